# 风险抵押金与分期兑现的任期激励。 A risk deposit beside a tenure incentive in instalments. The policy is fictional.
format: 1
id: deposit
title: 经理层成员薪酬管理办法
exchange: shenzhen
include: [common]
months: {starts: month_after, article: 十}
names: {basic: 岗位工资, performance: 效益年薪, term_incentive: 任期奖励}
held_returned: term_end_or_leaving
term_schedule: {shares: "4:3:3", article: 八}

inputs:
  post.standard: {kind: amount, standing: true, article: 四, label: 岗位工资标准}
  person.score: {kind: number, max: 120, article: 五, label: 年度考核得分}
  term.score: {kind: number, max: 120, article: 八, label: 任期考核得分}

rules:
  post_basic: {article: 四, formula: post.standard * post.months / 12}
  performance_assessed: {article: 五, formula: basic_in_posts * 1.5 * person.score / 100}
  held: {article: 七, label: 风险抵押金, when: covered, formula: performance_under_policy * 20%}
  term_ceiling: {article: 八, formula: 'SUM(member.years, annual_under_policy) * 10% * term.score / 100'}

examples:
  - name: 效益年薪60万元，留存12万元；任期奖励10万元，分三年兑现
    inputs:
      people: [{id: cfo, score: 100, posts: [{roles: [cfo], standard: 40万}]}]
      term: {from: 2030, score: 100}
    expect:
      cfo.held: 12万
      cfo.first_instalment: 48万
      term.cfo.term_incentive: 10万
      term.cfo.instalments.2031.term_instalment_amount: 4万
      term.cfo.instalments.2033.term_instalment_amount: 3万
