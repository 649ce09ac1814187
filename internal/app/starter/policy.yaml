# 薪酬办法文件。以下数值、条款号和公式都只是示例，请逐项改成本公司办法的规定。
# “#”之后是注释。以“#-”开头的行是可选内容，删去行首的“#-”即生效。缩进用空格，同一层的行须对齐。
# 改完后运行：nianxin policy test 本文件（检查算例）；nianxin policy show 本文件（生成核对稿）。
# 详细说明见 docs/writing-a-policy.zh.md。

format: 1
id: ours                        # 办法的简短代号
title: 高级管理人员薪酬管理办法   # 不加书名号。需要英文的，任何文字都可写作 {zh: 中文, en: English}
exchange: shenzhen              # shenzhen（深交所）或 shanghai（上交所）
include: [common]               # 共用规则：计薪月数、独立董事津贴、扣减、分期、亏损年度核查等

# 计薪月数。article 是所依据的条款，可写作 5、五、第五条 或 5(2)。
# starts：month_after 任职次月起薪；same_month 任职当月起薪；half_month 以15日为界；by_halves 按半月；by_days 按天。
months: {starts: month_after, article: 九}

# 绩效年薪自考核次年起各年兑现的比例，也可写作 "4:3:3"。次年一次付清的，删去此行。
schedule: {shares: [80%, 20%], article: 七}

# 任期激励分期兑现的比例。
#-term_schedule: {shares: "4:3:3", article: 八}

# 本公司对薪酬项目的叫法。
#-names: {basic: 岗位工资, performance: 绩效工资}

# 每年填写的数据。名称的开头决定填在哪里：assessment. 公司；person. 每人；post. 每个岗位；member. 任期内每人。
# kind：amount 金额；number 得分或系数；rate 百分比；choice 选项。standing: true 表示各年通常不变。
# 营业收入（financials.revenue）、归母净利润（financials.net_profit）、人员和任职日期已有，不必再写。
inputs:
  post.standard: {kind: amount, standing: true, article: 四, label: 基本年薪标准}
  assessment.score: {kind: number, max: 120, article: 五, label: 公司考核得分}
  person.grade: {kind: choice, choices: [A, B, C, D], article: 六, label: 个人考核等级}

# 办法规定的固定数值。
parameters:
  multiple: {value: 1.5, article: 五, label: 绩效年薪倍数}

# 分档表，由低到高。from、up_to 含本数；above、below 不含本数。
bands:
  company_bands:
    article: 五
    label: 公司考核系数表
    rows:
      - {below: 70, value: 0}
      - {from: 70, below: 90, value: 0.8}
      - {from: 90, value: 1}

# 计算规则，公式的写法同 Excel。post_basic 和 performance_assessed 两条必须有；其他规则被它们引用才计入薪酬。
# 自己命名的规则要写 label；每人一个数的写 per: person；金额写 kind: money，结果四舍五入到分。
rules:
  post_basic:                   # 每个岗位本年的基本年薪
    article: 四
    formula: post.standard * post.months / 12
  company_factor:               # 公司层面的系数，亏损年度的说明会用到
    article: 五
    label: 公司考核系数
    formula: BAND(company_bands, assessment.score)
  personal_factor:
    per: person
    article: 六
    label: 个人考核系数
    formula: SWITCH(person.grade, "A", 1.2, "B", 1, "C", 0.8, "D", 0)
  performance_assessed:         # 每人的绩效年薪；basic_in_posts 是其各岗位基本年薪之和
    article: 五
    formula: basic_in_posts * multiple * company_factor * personal_factor

  # 任期激励：任期内年度薪酬之和的一定比例。没有公式的，由董事会确定金额，不必写。
#-  term_ceiling:
#-    article: 八
#-    formula: SUM(member.years, annual_under_policy) * 20%

  # 其他薪酬项目。paid 是自次年起各年的支付比例。
#-  profit_share:
#-    per: person
#-    kind: money
#-    article: 十
#-    label: 超额利润分享
#-    when: covered
#-    formula: MAX(0, financials.net_profit - 1亿) * 0.1%
#-    paid: [50%, 30%, 20%]

# 议案中列示的考核结果。show 是输入项或规则的名称。
presentation:
  - {title: 公司考核结果, show: [assessment.score, company_factor]}
  - {title: 个人考核结果, per: person, show: [person.grade, personal_factor]}

# 算例：请按办法原文手算后填入。inputs 是年度文件的一部分，expect 是应得的结果。
examples:
  - name: 全年任职，公司得分85，个人A级
    inputs:
      assessment: {score: 85}
      people:
        - {id: cfo, grade: A, posts: [{roles: [cfo], standard: 40万}]}
    expect: {cfo.basic: 40万, cfo.performance: 57.6万}   # 40万 × 1.5 × 0.8 × 1.2
