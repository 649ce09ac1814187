# 其他薪酬项目、津贴、扣减和按天计薪。 Further pay items, allowances, deductions and pay by days. The policy is fictional.
format: 1
id: items
title: 董事、高级管理人员薪酬制度
exchange: shenzhen
include: [common]
months: {starts: by_days, article: 十二}

inputs:
  post.standard: {kind: amount, standing: true, article: 四, label: 基本年薪标准}
  post.meetings: {kind: count, default: 0, article: 三, label: 出席会议次数}
  assessment.monthly_profit: {kind: money, many: true, length: 12, signed: true, article: 五, label: 各月利润}
  assessment.profit_target: {kind: money, article: 七, label: 目标利润}
  person.accidents: {kind: count, default: 0, article: 九, label: 责任事故次数}

rules:
  post_basic: {article: 四, formula: post.standard * post.months / 12}
  profit_in_post:
    per: post
    kind: money
    article: 五
    label: 任职各月的利润
    formula: SUM(assessment.monthly_profit, post.first_month, post.last_month)
  performance_assessed: {article: 五, formula: 'MAX(0, SUM(person.posts, profit_in_post, post_covered)) * 0.5%'}

  post_allowance:
    article: 三
    when: HAS(post.roles, "independent_director")
    formula: 8万 * post.months / 12 + 3000 * post.meetings
  deduction:
    article: 九
    when: person.accidents > 0
    formula: performance_before_deduction * MIN(100%, 10% * person.accidents)

  profit_pool: {kind: money, article: 七, label: 超额利润分享总额, formula: 'MAX(0, financials.net_profit - assessment.profit_target) * 2%'}
  profit_share:
    per: person
    kind: money
    article: 七
    label: 超额利润分享
    when: covered
    formula: SHARE(profit_pool, basic_in_posts)
    paid: [50%, 30%, 20%]
  long_term:
    per: person
    kind: money
    article: 八
    label: 中长期现金激励
    when: covered
    formula: performance_under_policy * 25%
    paid: [0, 0, 100%]

examples:
  - name: 财务总监7月1日到任，发生一次责任事故；独立董事出席四次会议
    inputs:
      financials: {net_profit: 1.2亿}
      assessment:
        profit_target: 1亿
        monthly_profit: [1000万, 1000万, 1000万, 1000万, 1000万, 1000万, 1000万, 1000万, 1000万, 1000万, 1000万, 1000万]
      people:
        - {id: gm, posts: [{roles: [general_manager], standard: 60万}]}
        - {id: cfo, accidents: 1, posts: [{roles: [cfo], standard: 40万, appointed: 2030-07-01}]}
        - {id: ind, posts: [{roles: [independent_director], meetings: 4}]}
    expect: {cfo.basic: 20万, cfo.performance: 27万, gm.profit_share: 30万, cfo.profit_share: 10万, gm.long_term: 15万, ind.allowance: 9.2万}
