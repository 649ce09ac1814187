# 国睿科技: the policy gives the structure, and the board sets every number.
format: 1
id: glarun
also: [国睿科技, 国睿科技股份有限公司]
title: {zh: 高级管理人员薪酬考核制度, en: Rules for the Remuneration and Assessment of Senior Management}
exchange: shanghai
include: [common]

names:
  award: {zh: 特别奖励, en: Special award}

citations:
  scope: [3, 22]
  annual_pay: 14
  post_change: 18
  deduction: 20
  personal_deduction: {zh: 扣减决定, en: The decision to deduct}
  payment: 15
  term: [14(4), 16, 18]
  state_rules: {zh: 国资监管规定, en: State-asset rules}
  concurrent_pay: [19, 21]
  loss: governance_code 59
  procedure: [4, 10, state_rules]

months: {starts: month_after, article: 18, reading: months}
schedule: deferral_shares
recovery: {article: 20, overpayment_multiple: 2, overpayment_article: 21, prepayment_article: 15, restatement_article: 21, term_years: 3}
filing: {form: report}  # The text has no clause on filing, and names no parent.

readings:
  months:
    zh: 制度未规定任职时间的起止：自任职通知的次月起薪，计至离任通知的当月，同一月份只由前一岗位计薪。
    en: The rules do not say when time in post begins and ends. Pay starts in the month after the notice of appointment and runs through the month of leaving, and the earlier post keeps a shared month.
  manager_standard:
    zh: 总经理绩效工资标准为“上年绩效工资×（1＋挂钩系数×净利润增长率）”，或“上年绩效工资＋提取比例×净利润增加额”，不低于零。
    en: The general manager's standard is last year's performance pay × (1 + link × net profit growth), or last year's plus a share of the increase in net profit, and is not below zero.

inputs:
  assessment.gm_post_wage: {kind: amount, bare_min: 1万, standing: true, article: 14(1), label: {zh: 总经理岗位工资, en: The general manager's post wage}}
  assessment.wage_ratios: {kind: group, standing: true, article: 14(1), label: {zh: 各职务岗位工资比例, en: Wage ratios by role}}
  assessment.wage_ratios.deputy_general_manager: {kind: number, standing: true, article: 14(1), label: {zh: 副总经理岗位工资比例, en: Wage ratio of a deputy general manager}}
  assessment.wage_ratios.cfo: {kind: number, standing: true, article: 14(1), label: {zh: 财务总监岗位工资比例, en: Wage ratio of the CFO}}
  assessment.wage_ratios.board_secretary: {kind: number, standing: true, article: 14(1), label: {zh: 董事会秘书岗位工资比例, en: Wage ratio of the board secretary}}
  assessment.wage_ratios.party_deputy_secretary: {kind: number, standing: true, article: 22, label: {zh: 党委副书记岗位工资比例, en: Wage ratio of the deputy Party secretary}}
  assessment.wage_ratios.discipline_secretary: {kind: number, standing: true, article: 22, label: {zh: 纪委书记岗位工资比例, en: Wage ratio of the discipline secretary}}
  assessment.gm_last_performance: {kind: amount, repeats: manager_performance, bare_min: 1000, confidential: true, article: 14(2), label: {zh: 总经理上年绩效工资, en: The general manager's performance pay last year}}
  assessment.growth_link: {kind: number, standing: true, article: 14(2), label: {zh: 净利润增长率挂钩系数, en: Link to net profit growth}}
  assessment.increment_rate:
    kind: rate
    bare_max: 0.1
    standing: true
    article: 14(2)
    label: {zh: 净利润增加额提取比例, en: Share of the increase in net profit}
    hint: {zh: 与 growth_link 二选一；上年净利润不大于零时增长率无意义，只能用本项。, en: "Give this or growth_link. Growth from a loss or from zero is undefined, so then only this will do."}
  assessment.net_profit_target: {kind: money, signed: true, article: 11(2), label: {zh: 净利润考核目标, en: Net profit target}}
  assessment.weights: {kind: group, standing: true, article: 8, label: {zh: 考核权重, en: Weights}}
  assessment.weights.business: {kind: rate, standing: true, article: 8, label: {zh: 经营业绩权重, en: Weight of business results}}
  assessment.weights.sustainability: {kind: rate, standing: true, article: 8, label: {zh: 可持续发展权重, en: Weight of sustainability}}
  assessment.weights.key_tasks: {kind: rate, standing: true, article: 8, label: {zh: 重点任务权重, en: Weight of key tasks}}
  assessment.weights.management: {kind: rate, standing: true, article: 8, label: {zh: 管理发展权重, en: Weight of management}}
  assessment.weights.conduct: {kind: rate, standing: true, article: 8, label: {zh: 态度及成效权重, en: Weight of conduct}}
  assessment.grade_lines: {kind: group, standing: true, article: 11(1), label: {zh: 等级起点分数, en: Grade lines}}
  assessment.grade_lines.a: {kind: number, standing: true, article: 11(1), label: {zh: A级起点分数, en: Line for grade A}}
  assessment.grade_lines.b: {kind: number, standing: true, article: 11(1), label: {zh: B级起点分数, en: Line for grade B}}
  assessment.grade_coefficients: {kind: group, standing: true, article: 12(1), label: {zh: 各等级系数, en: Coefficients by grade}}
  assessment.grade_coefficients.a: {kind: number, standing: true, article: 12(1), label: {zh: A级系数, en: Coefficient at grade A}}
  assessment.grade_coefficients.b: {kind: number, standing: true, article: 12(1), label: {zh: B级系数, en: Coefficient at grade B}}
  assessment.grade_coefficients.c: {kind: number, standing: true, article: 12(1), label: {zh: C级系数, en: Coefficient at grade C}}
  assessment.term_share: {kind: rate, max: 100%, standing: true, article: 14(2), label: {zh: 任期兑现比例, en: Share held for the term}}
  post.wage_ratio: {kind: number, standing: true, article: 14(1), label: {zh: 本岗位工资比例, en: This post's wage ratio}}
  post.performance_ratio:
    kind: number
    standing: true
    article: 14(2)
    label: {zh: 绩效工资比例, en: Performance ratio}
    hint: {zh: 总经理为1，无需填写。, en: "It is 1 for the general manager, who needs none."}
  person.scores: {kind: group, article: 8, label: {zh: 各方面得分, en: Scores}}
  person.scores.business: {kind: number, article: 8, label: {zh: 经营业绩, en: Business results}, hint: {zh: 按百分制填写，不乘权重。, en: "Out of 100, before weighting."}}
  person.scores.sustainability: {kind: number, article: 8, label: {zh: 可持续发展, en: Sustainability}, hint: {zh: 按百分制填写，不乘权重。, en: "Out of 100, before weighting."}}
  person.scores.key_tasks: {kind: number, article: 8, label: {zh: 重点任务, en: Key tasks}, hint: {zh: 按百分制填写，不乘权重。, en: "Out of 100, before weighting."}}
  person.scores.management: {kind: number, article: 8, label: {zh: 管理发展, en: Management}, hint: {zh: 按百分制填写，不乘权重。, en: "Out of 100, before weighting."}}
  person.scores.conduct: {kind: number, article: 8, label: {zh: 态度及成效, en: Conduct}, hint: {zh: 按百分制填写，不乘权重。, en: "Out of 100, before weighting."}}
  person.weights: {kind: group, standing: true, article: [2(3), 8], label: {zh: 本人考核权重, en: The person's own weights}}
  person.weights.business: {kind: rate, standing: true, article: 8, label: {zh: 本人经营业绩权重, en: Own weight of business results}}
  person.weights.sustainability: {kind: rate, standing: true, article: 8, label: {zh: 本人可持续发展权重, en: Own weight of sustainability}}
  person.weights.key_tasks: {kind: rate, standing: true, article: 8, label: {zh: 本人重点任务权重, en: Own weight of key tasks}}
  person.weights.management: {kind: rate, standing: true, article: 8, label: {zh: 本人管理发展权重, en: Own weight of management}}
  person.weights.conduct: {kind: rate, standing: true, article: 8, label: {zh: 本人态度及成效权重, en: Own weight of conduct}}
  person.severe_event: {kind: flag, article: 11(3), occasional: true, label: {zh: 发生情节特别严重的事件, en: A severe event occurred}}
  person.exit_ground:
    kind: choice
    article: 12(2)
    occasional: true
    label: {zh: 其他退出情形, en: Other ground for exit}
    choices:
      discipline: {zh: 严重违纪违法, en: Serious breach of discipline or law}
      loss: {zh: 对重大失误或损失负有责任, en: Responsibility for a major error or loss}
      health: {zh: 因健康原因无法履职, en: Ill health}
      agreed: {zh: 协商解除或不再续聘, en: Agreed end or no renewal}
      board: {zh: 董事会认为不适合任职, en: The board's judgement}
  person.special_award: {kind: money, bare_min: 100, article: 14(5), occasional: true, label: {zh: 特别奖励, en: Special award}}
  member.coefficient: {kind: number, article: 14(4), label: {zh: 任期业绩考核系数, en: Coefficient for the term}}
  member.grade: {kind: choice, choices: [A, B, C], article: 11, label: {zh: 任期考核等级, en: Grade for the term}}
  member.rating: {kind: choice, choices: ratings, article: 12(2)2, label: {zh: 任期综合考核评价, en: Overall rating for the term}}
  term.net_profit_target_met: {kind: flag, article: 11(2), label: {zh: 完成任期净利润目标, en: The term's net profit target was met}}

parameters:
  effective_year: {value: 2023, kind: count, article: {zh: 2023年8月修订, en: Revised August 2023}, label: {zh: 施行年度, en: First year in force}}
  exit_score: {value: 70, article: 12(2)1, label: {zh: 退出分数线, en: Score below which a term ends}}
  term_length: {value: 3, kind: count, article: 6, label: {zh: 任期年数, en: Years in a term}}
  deferral_shares: {value: [100%], article: 15, label: {zh: 各期兑现比例, en: Shares of the instalments}}

rules:
  # Post wage (Art. 14(1))
  post_manager: {per: post, kind: flag, article: 14, label: {zh: 总经理, en: General manager}, formula: 'HAS(post.roles, "general_manager")'}
  post_senior:
    per: post
    kind: flag
    article: 3
    label: {zh: 高级管理人员, en: Senior manager}
    formula: HAS(post.classes, "senior_manager")
  post_in_policy:
    per: post
    kind: flag
    article: [3, 22]
    label: {zh: 适用或参照本制度, en: Covered by the rules}
    formula: OR(post_senior, AND(HAS(post.roles, "party_deputy_secretary", "discipline_secretary"), NOT(GIVEN(post.stated))))
  post_other: {per: post, kind: flag, article: 14(1), label: {zh: 总经理以外的高管人员, en: Another senior manager}, formula: "AND(post_covered, NOT(post_manager))"}
  ratio_as_deputy:
    per: post
    article: 14(1)
    label: {zh: 副总经理岗位工资比例, en: Wage ratio of a deputy general manager}
    when: HAS(post.roles, "deputy_general_manager")
    formula: assessment.wage_ratios.deputy_general_manager
    otherwise: 0
  ratio_as_cfo:
    per: post
    article: 14(1)
    label: {zh: 财务总监岗位工资比例, en: Wage ratio of the CFO}
    when: HAS(post.roles, "cfo")
    formula: assessment.wage_ratios.cfo
    otherwise: 0
  ratio_as_secretary:
    per: post
    article: 14(1)
    label: {zh: 董事会秘书岗位工资比例, en: Wage ratio of the board secretary}
    when: HAS(post.roles, "board_secretary")
    formula: assessment.wage_ratios.board_secretary
    otherwise: 0
  ratio_as_party_deputy:
    per: post
    article: 22
    label: {zh: 党委副书记岗位工资比例, en: Wage ratio of the deputy Party secretary}
    when: AND(HAS(post.roles, "party_deputy_secretary"), OR(NOT(post_senior), GIVEN(assessment.wage_ratios.party_deputy_secretary)))
    formula: assessment.wage_ratios.party_deputy_secretary
    otherwise: 0
  ratio_as_discipline:
    per: post
    article: 22
    label: {zh: 纪委书记岗位工资比例, en: Wage ratio of the discipline secretary}
    when: AND(HAS(post.roles, "discipline_secretary"), OR(NOT(post_senior), GIVEN(assessment.wage_ratios.discipline_secretary)))
    formula: assessment.wage_ratios.discipline_secretary
    otherwise: 0
  post_wage_ratio:
    per: post
    article: 14(1)
    label: {zh: 岗位工资比例, en: Wage ratio}
    when: OR(GIVEN(post.wage_ratio), NOT(post_manager))
    formula: >-
      IF(OR(GIVEN(post.wage_ratio), AND(post_senior, NOT(HAS(post.roles, "deputy_general_manager", "cfo", "board_secretary")))),
      post.wage_ratio, MAX(ratio_as_deputy, ratio_as_cfo, ratio_as_secretary, ratio_as_party_deputy, ratio_as_discipline))
    otherwise: 1
  post_basic:
    per: post
    kind: money
    article: [14(1), 18]
    label: {zh: 岗位工资, en: Post wage}
    when: post_covered
    formula: assessment.gm_post_wage * post_wage_ratio * post.months / 12

  # Assessment (Arts. 8 and 11)
  personal_score:
    per: person
    report: score
    article: 8
    label: {zh: 考核得分, en: Score}
    when: covered
    formula: >-
      IF(GIVEN(person.weights),
      person.scores.business * person.weights.business + person.scores.sustainability * person.weights.sustainability
      + person.scores.key_tasks * person.weights.key_tasks + person.scores.management * person.weights.management
      + person.scores.conduct * person.weights.conduct,
      person.scores.business * assessment.weights.business + person.scores.sustainability * assessment.weights.sustainability
      + person.scores.key_tasks * assessment.weights.key_tasks + person.scores.management * assessment.weights.management
      + person.scores.conduct * assessment.weights.conduct)
  weights_total:
    per: person
    kind: rate
    article: 8
    label: {zh: 权重合计, en: Weights in total}
    when: covered
    formula: >-
      IF(GIVEN(person.weights),
      person.weights.business + person.weights.sustainability + person.weights.key_tasks + person.weights.management + person.weights.conduct,
      assessment.weights.business + assessment.weights.sustainability + assessment.weights.key_tasks + assessment.weights.management + assessment.weights.conduct)
  target_met:
    kind: flag
    article: 11(2)
    label: {zh: 完成净利润目标, en: The net profit target was met}
    formula: financials.net_profit >= assessment.net_profit_target
  personal_grade:
    per: person
    kind: choice
    choices: [A, B, C]
    report: grade
    article: 11
    label: {zh: 考核等级, en: Grade}
    when: covered
    formula: >-
      IFS(AND(GIVEN(person.severe_event), person.severe_event), "C",
      personal_score < assessment.grade_lines.b, "C",
      personal_score < assessment.grade_lines.a, "B",
      NOT(target_met), "B",
      personal_score >= assessment.grade_lines.a, "A")
  grade_coefficient:
    per: person
    article: 12(1)
    label: {zh: 考核等级系数, en: Coefficient of the grade}
    when: covered
    formula: IFS(personal_grade = "A", assessment.grade_coefficients.a, personal_grade = "B", assessment.grade_coefficients.b, personal_grade = "C", assessment.grade_coefficients.c)

  # Performance pay (Arts. 14(2), 14(5) and 15)
  profit_growth:
    kind: rate
    article: 14(2)
    label: {zh: 净利润增长率, en: Net profit growth}
    when: AND(GIVEN(assessment.growth_link), last_year.net_profit > 0)
    formula: (financials.net_profit - last_year.net_profit) / last_year.net_profit
  linked_standard:
    kind: amount
    confidential: true
    article: 14(2)
    label: {zh: 与净利润挂钩后的绩效工资, en: Last year's pay linked to net profit}
    formula: >-
      IF(GIVEN(profit_growth), assessment.gm_last_performance * (1 + assessment.growth_link * profit_growth),
      assessment.gm_last_performance + assessment.increment_rate * (financials.net_profit - last_year.net_profit))
  manager_standard:
    kind: amount
    report: gm_standard
    confidential: true
    article: 14(2)
    reading: manager_standard
    label: {zh: 总经理绩效工资标准, en: The general manager's standard}
    formula: MAX(0, linked_standard)
  post_performance_ratio:
    per: post
    article: 14(2)
    label: {zh: 绩效工资比例, en: Performance ratio}
    when: OR(GIVEN(post.performance_ratio), NOT(post_manager))
    formula: post.performance_ratio
    otherwise: 1
  post_performance:
    per: post
    kind: money
    article: [14(2), 18]
    label: {zh: 绩效工资, en: Performance wage}
    when: post_covered
    formula: manager_standard * post_performance_ratio * post.months / 12 * grade_coefficient
    otherwise: 0
  performance_assessed:
    per: person
    kind: money
    article: 14(2)
    label: {zh: 考核核定的绩效工资, en: Assessed performance wage}
    formula: SUM(person.posts, post_performance)
  # These three only serve to explain a change from last year: the link to profit is the company's part in it.
  company_factor:
    article: 14(2)
    label: {zh: 净利润挂钩倍数, en: Effect of the link to profit}
    when: assessment.gm_last_performance > 0
    formula: manager_standard / assessment.gm_last_performance
    otherwise: 1
  company_factor_compounds:
    kind: flag
    article: 14(2)
    label: {zh: 以上年绩效工资为挂钩基数, en: The link applies to last year's pay}
    formula: assessment.gm_last_performance > 0
  performance_standard:
    per: person
    kind: amount
    article: 14(2)
    label: {zh: 挂钩前的绩效工资标准, en: Standard before the link to profit}
    formula: >-
      SUM(person.posts, IF(assessment.gm_last_performance > 0, assessment.gm_last_performance, manager_standard)
      * post_performance_ratio * post.months / 12, post_covered)
  performance_stated_apart:
    per: person
    kind: money
    article: 3
    label: {zh: 另行确定的绩效年薪, en: Stated performance pay}
    when: stated_performance > 0
    formula: MIN(performance, stated_performance)
    otherwise: 0
  held:
    per: person
    kind: money
    report: held
    article: 14(2)
    label: {zh: 任期兑现部分, en: Held until the term ends}
    hint: {zh: "该年绩效工资中留待任期结束后兑现的金额，不是比例。如绩效工资60万、留存20%的，填 12万；没有的填 0。", en: "The amount of the performance pay of that year that was held for the end of the term: 12万 for 20% of 60万, or 0 if none was."}
    when: covered
    formula: (performance - performance_stated_apart) * assessment.term_share
    otherwise: 0
  award:
    per: person
    kind: money
    report: special_award
    article: 14(5)
    label: {zh: 特别奖励, en: Special award}
    when: GIVEN(person.special_award)
    formula: person.special_award
    otherwise: 0
  own_manager_performance:
    per: person
    kind: money
    article: 14(2)
    label: {zh: 任总经理期间的绩效工资, en: Performance wage as general manager}
    formula: SUM(person.posts, post_performance, post_manager)
  manager_performance:
    kind: money
    confidential: true
    article: 14(2)
    label: {zh: 总经理绩效工资, en: The general manager's performance wage}
    formula: SUM(people, own_manager_performance)

  # The tenure incentive (Arts. 14(4) and 18)
  term_held:
    per: member
    kind: money
    article: 14(4)
    label: {zh: 任期兑现部分合计, en: Held over the term}
    formula: SUM(member.years, THAT_YEAR(held))
  term_ceiling:
    per: member
    kind: money
    article: [14(4), 18]
    label: {zh: 按制度核定的任期激励, en: Tenure incentive by the rules}
    when: >-
      AND(ANY(member.years, THAT_YEAR(covered)),
      OR(GIVEN(member.coefficient), NOT(GIVEN(member.amount)), member_left_for_own_reasons))
    formula: IF(member_left_for_own_reasons, 0, term_held * member.coefficient)

checks:
  two-links:
    level: error
    article: 14(2)
    label: {zh: 只用一种挂钩方式, en: One link to profit is used}
    when: AND(GIVEN(assessment.growth_link), GIVEN(assessment.increment_rate), last_year.net_profit > 0)
    message: {zh: 同时填写了 growth_link 和 increment_rate, en: both growth_link and increment_rate are given}
    hint: {zh: 请只保留董事会采用的一种。, en: Keep only the one that the board uses.}
  weights-total:
    per: person
    level: error
    article: 8
    label: {zh: 权重合计为100%, en: The weights add up to 100%}
    applies: covered
    when: weights_total <> 100%
    message: {zh: "五个方面的权重合计为{weights_total}", en: "the weights of the five aspects add up to {weights_total}"}
    hint: {zh: 权重合计应为 100%。, en: They must add up to 100%.}
  grade-lines-order:
    level: error
    article: 11(1)
    label: {zh: A级起点高于B级, en: Grade A starts above grade B}
    when: assessment.grade_lines.a <= assessment.grade_lines.b
    message: {zh: A级起点分数不高于B级, en: the line for grade A is not above that for grade B}
    hint: {zh: 请核对 grade_lines。, en: Check grade_lines.}
  scores-look-weighted:
    per: person
    level: explain
    article: []
    label: {zh: 各方面得分按百分制填写, en: Each aspect is scored out of 100}
    applies: covered
    # Weighted scores add up to about 100, and a little more with bonus points.
    when: AND(personal_score > 0, person.scores.business + person.scores.sustainability + person.scores.key_tasks + person.scores.management + person.scores.conduct <= 120)
    message:
      zh: 五个方面的得分合计不超过120分，像是已乘过权重，再次加权后考核得分为{personal_score}。各项应按百分制、未乘权重填写，如权重50%、得48分的，填96。
      en: The five scores add up to 120 or less, as if already weighted, and weighting them again gives {personal_score}. Enter each out of 100, so that 48 points at a weight of 50% is 96.
  growth-link-unused:
    level: note
    article: 14(2)
    label: {zh: 上年盈利的，方可与净利润增长率挂钩, en: Pay is linked to the growth rate only after a year of profit}
    applies: GIVEN(assessment.growth_link)
    when: last_year.net_profit <= 0
    message:
      zh: 上年净利润不大于零，增长率无意义，改按净利润增加额挂钩。
      en: Last year made no profit, so there is no growth rate, and pay is linked to the increase in net profit instead.
  standard-at-zero:
    level: note
    article: 14(2)
    label: {zh: 绩效工资标准不低于零, en: The performance standard is not below zero}
    when: linked_standard < 0
    message: {zh: 与净利润挂钩后的绩效工资为负数，绩效工资标准按零计。, en: "The link to net profit gives a negative figure, so the performance standard is zero."}
  severe-event:
    per: person
    level: note
    article: 11(3)
    label: {zh: 发生情节特别严重事件的，直接评为C级, en: A severe event means grade C}
    applies: AND(covered, GIVEN(person.severe_event))
    event: true
    when: person.severe_event
    message: {zh: 发生情节特别严重的事件，不论得分，直接评为C级。, en: "A severe event occurred, so the grade is C whatever the score."}
  no-grade-a:
    per: person
    level: note
    article: 11(2)
    label: {zh: 未完成净利润目标的，不得进入A级, en: Nobody is graded A if net profit missed its target}
    applies: AND(covered, NOT(target_met))
    when: AND(personal_grade = "B", personal_score >= assessment.grade_lines.a)
    message: {zh: "得分{personal_score}达到A级起点，但净利润未完成目标，评为B级。", en: "The score of {personal_score} reaches grade A, but net profit missed its target, so the grade is B."}
  term-grade-a:
    per: member
    level: breach
    article: 11(2)
    label: {zh: 未完成任期净利润目标的，任期不得进入A级, en: Nobody is graded A for a term that missed its net profit target}
    applies: AND(GIVEN(member.grade), GIVEN(term.net_profit_target_met), NOT(term.net_profit_target_met))
    when: member.grade = "A"
    message: {zh: 任期净利润目标未完成，任期考核却为A级。, en: Is graded A for a term that missed its net profit target.}
  exit-review:
    per: person
    level: breach
    article: 12(2)1
    label: {zh: 年度得分未达70分的，中止任期或不再续聘, en: A score under 70 ends the term or its renewal}
    applies: AND(covered, personal_score < exit_score)
    when: AND(personal_score < exit_score, NOT(has_left))
    message: {zh: "年度考核得分{personal_score}，未达{exit_score}分，应当中止任期或不再续聘。", en: "The score of {personal_score} is under {exit_score}, so the term must be ended or not renewed."}
  exit-ground:
    per: person
    level: breach
    article: 12(2)
    label: {zh: 出现其他退出情形的，中止任期或不再续聘, en: Any other ground for exit ends the term or its renewal}
    applies: GIVEN(person.exit_ground)
    when: NOT(has_left)
    message: {zh: "存在“{person.exit_ground}”的情形，应当中止任期或不再续聘。", en: "There is a ground for exit ({person.exit_ground}), so the term must be ended or not renewed."}
  term-exit-review:
    per: member
    level: explain
    article: 12(2)2
    label: {zh: 任期综合考核不合格的，研判是否续聘, en: A failed rating for the term calls for a review of the appointment}
    applies: GIVEN(member.rating)
    event: true
    when: member.rating = "incompetent"
    message: {zh: 任期综合考核评价不合格，须说明是否胜任及续聘的研判意见。, en: "Failed the overall rating for the term. Whether they are fit to stay must be stated."}
  term-forfeited-on-leaving:
    per: member
    level: note
    article: 18
    label: {zh: 因本人原因任期未满的，不实行任期激励, en: Those who leave for personal reasons receive no tenure incentive}
    applies: GIVEN(term_ceiling)
    event: true
    when: member_left_for_own_reasons
    message:
      zh: 因本人原因任期未满，不实行任期激励，留待任期兑现的{term_held}不再发放。
      en: Left during the term for personal reasons, so there is no tenure incentive, and the {term_held} that was held is forfeited.
  term-length:
    level: note
    article: 6
    label: {zh: 任期考核以三年为一个周期, en: A term runs for three years}
    applies: GIVEN(term)
    when: year - term.from + 1 <> term_length
    message: {zh: "本任期为{year - term.from + 1}年，制度规定为{term_length}年。", en: "The term's length in years is {year - term.from + 1}, where the rules provide for {term_length}."}
  wages-alike:
    level: explain
    article: 14(1)
    label: {zh: 总经理以外高管人员的岗位工资不完全相同, en: "The post wages of executives other than the general manager are not all the same"}
    applies: COUNT(people, ANY(person.posts, post_other)) >= 2
    when: >-
      MAX(people, MAX(person.posts, post_wage_ratio, post_other), ANY(person.posts, post_other))
      = MIN(people, MIN(person.posts, post_wage_ratio, post_other), ANY(person.posts, post_other))
    message: {zh: 总经理以外各高管人员的岗位工资比例相同，未拉开差距。, en: All senior managers other than the general manager have the same wage ratio.}
  manager-ratio-stated:
    per: post
    level: note
    article: 14(2)
    label: {zh: 总经理的绩效工资比例为1, en: The general manager's performance ratio is 1}
    applies: AND(post_manager, GIVEN(post.performance_ratio))
    when: post.performance_ratio <> 1
    message:
      zh: 总经理的绩效工资比例按所填的{post.performance_ratio}计算；不填即为1。
      en: The general manager's performance ratio is used as stated, {post.performance_ratio}. Left empty, it is 1.
  last-performance-differs:
    level: note
    article: 14(2)
    label: {zh: 总经理上年绩效工资与上年记录一致, en: The general manager's pay last year agrees with that year's record}
    applies: GIVEN(PREVIOUS(manager_performance))
    when: assessment.gm_last_performance <> PREVIOUS(manager_performance)
    message:
      zh: 总经理上年绩效工资按所填的{assessment.gm_last_performance}计算，上年记录为{PREVIOUS(manager_performance)}。
      en: The general manager's performance pay last year is used as stated, {assessment.gm_last_performance}. That year's record has {PREVIOUS(manager_performance)}.
  party-officer-by-reference:
    per: post
    level: note
    article: 22
    label: {zh: 党委副书记、纪委书记可参照执行, en: The policy may be applied to the deputy Party secretary and the discipline secretary}
    applies: AND(post_covered, NOT(post_senior))
    when: TRUE
    message:
      zh: 不是高级管理人员，其薪酬参照本办法核定。
      en: Is not a senior manager, and is paid by reference to the policy.
  part-year-approval:
    per: person
    level: explain
    article: 18
    label: {zh: 任职不满一年的薪酬经董事会批准, en: The board approves pay for part of a year}
    applies: covered
    event: true
    when: ANY(person.posts, AND(post_covered, post.months < 12))
    message: {zh: 在岗位任职不满一个会计年度，按任职时段计算薪酬须经董事会批准。, en: "Held a post for less than the year, and pay for that part needs the board's approval."}
  allowance-not-permitted:
    per: post
    level: breach
    article: 21
    label: {zh: 高管人员不在年薪之外领取董事津贴, en: "Senior managers draw no director's allowance beside annual pay"}
    applies: AND(post_covered, OR(post_has_allowance, GIVEN(post.meeting_fees)))
    when: post_allowance > 0
    message:
      zh: 在年薪之外领取董事津贴{post_allowance}，不符合规定。
      en: A director's allowance of {post_allowance} was drawn beside annual pay, which is not allowed.
  income-not-permitted:
    per: income
    level: breach
    article: [14(3), 21]
    label: {zh: 除按政策发放的津补贴和董事会批准的奖励外，不领取其他收入, en: No income is drawn beyond local allowances and awards that the board approved}
    applies: covered
    when: AND(HAS(income.kind, "parent_award", "local_award", "inside_fee", "other"), NOT(GIVEN(income.approved_by)))
    message: {zh: "在年薪和任期激励之外领取{income.amount}，未记录董事会的批准。", en: "{income.amount} was drawn beside annual pay and the tenure incentive, and no approval by the board is recorded."}

committee: {zh: 提名与薪酬考核委员会, en: "Nomination, Remuneration and Assessment Committee"}

procedure:
  - {record: procedure.audit, article: 6, label: {zh: 年度决算审计通过, en: Audit of the annual accounts}}
  - {record: procedure.party, article: state_rules, label: {zh: 党委前置研究讨论, en: Prior deliberation by the Party Committee}}
  - {record: procedure.committee, article: 10(3)1, label: {zh: 提名与薪酬考核委员会考核评价, en: Assessment by the Committee}}
  - {record: procedure.feedback, article: 10(3)2, label: {zh: 向高管人员反馈结果, en: Notice of the results to the executives}}
  - {record: procedure.board, article: [10(3)3, 15], label: {zh: 董事会审议, en: Decision by the board}}
  - {record: procedure.shareholders, article: governance_code 60, label: {zh: 股东会审议董事薪酬, en: Shareholders' decision on directors' pay}}

presentation:
  - title: {zh: 公司考核结果, en: The Company's assessment}
    show: [assessment.net_profit_target, financials.net_profit, target_met, profit_growth, assessment.growth_link, assessment.increment_rate, manager_standard, assessment.term_share]
  - title: {zh: 个人考核结果, en: Personal assessments}
    per: person
    show: [person.scores.business, person.scores.sustainability, person.scores.key_tasks, person.scores.management, person.scores.conduct, personal_score, personal_grade, grade_coefficient]
  - title: {zh: 个人任期考核结果, en: Personal assessments for the term}
    term: true
    per: member
    show: [member.grade, member.coefficient, term_held]

wording:
  assessed_under: {zh: 高级管理人员薪酬考核制度, en: Rules for the Remuneration and Assessment of Senior Management}
  structure:
    zh: 薪酬主要由岗位工资（即基本年薪）、绩效工资（即绩效年薪）、任期激励和特别奖励构成；其他高级管理人员的岗位工资和绩效工资标准按总经理的一定比例确定。
    en: Remuneration consists mainly of a post wage (basic pay), a performance wage (performance pay), a tenure incentive and special awards. The other senior managers' standards are ratios of the general manager's.
  assessment:
    zh: 绩效工资标准与净利润增长挂钩；个人从经营业绩、可持续发展、重点任务、管理发展、态度及成效五个方面考核，分为A、B、C三级，按等级系数核定绩效工资。
    en: The standard for performance pay is linked to growth in net profit. Each person is scored on business results, sustainability, key tasks, management and conduct, graded A, B or C, and paid by the grade's coefficient.
  payment:
    zh: 岗位工资按月发放；绩效工资的一部分（{year}年度为{assessment.term_share}）留待任期兑现，其余部分在考核后与按月预支的金额清算。
    en: The post wage is paid monthly. Part of performance pay ({assessment.term_share} for {year}) is held until the term ends, and the rest is settled against the monthly advances after the assessment.
  term:
    zh: 任期激励为任期内留存的绩效工资乘以任期业绩考核系数，任期考核结束后一次性支付。
    en: The tenure incentive is the performance pay held over the term, times the person's coefficient for the term, and is paid in one sum after the term's assessment.
  plan:
    zh: 绩效工资根据年度考核结果核定，当期兑现部分按月预支、考核后清算{IF(assessment.term_share > 0, "；其余部分留存至任期结束，根据任期考核结果通过任期激励兑现", "")}。
    en: Performance pay follows the annual assessment. What is payable for the year is advanced monthly and settled after the assessment.{IF(assessment.term_share > 0, " The rest is retained until the term ends, and is paid through the tenure incentive according to the assessment of the term.", "")}

contracts:
  title: {zh: 经营业绩目标责任书, en: Performance Contract}
  article: [7, 10(1)]
  for: post_senior
  with_chair: HAS(post.roles, "general_manager", "board_secretary")
  own_goals: TRUE
  targets:
    - article: 11(2)
      text: {zh: "公司本年度净利润考核目标为{assessment.net_profit_target}。", en: "The Company's net profit target for the year is {assessment.net_profit_target}."}
    - when: NOT(GIVEN(person.weights))
      article: 8
      text:
        zh: 乙方按五个方面考核，权重为：经营业绩{assessment.weights.business}，可持续发展{assessment.weights.sustainability}，重点任务{assessment.weights.key_tasks}，管理发展{assessment.weights.management}，态度及成效{assessment.weights.conduct}。
        en: "Party B is assessed on five aspects, weighted as follows: business results {assessment.weights.business}, sustainability {assessment.weights.sustainability}, key tasks {assessment.weights.key_tasks}, management {assessment.weights.management} and conduct {assessment.weights.conduct}."
    - when: GIVEN(person.weights)
      article: 8
      text:
        zh: 乙方按五个方面考核，权重为：经营业绩{person.weights.business}，可持续发展{person.weights.sustainability}，重点任务{person.weights.key_tasks}，管理发展{person.weights.management}，态度及成效{person.weights.conduct}。
        en: "Party B is assessed on five aspects, weighted as follows: business results {person.weights.business}, sustainability {person.weights.sustainability}, key tasks {person.weights.key_tasks}, management {person.weights.management} and conduct {person.weights.conduct}."
    - article: 10(2)
      text:
        zh: 指标下达后原则上不再调整；因客观原因确需调整的，由董事会决定。
        en: The indicators are in principle fixed once they are set. Only the Board may adjust them, for reasons beyond Party B's control.
  scoring:
    - article: 11(1)
      text:
        zh: 年度得分为各方面得分的加权合计。{assessment.grade_lines.a}分及以上为A级，{assessment.grade_lines.b}分及以上为B级，其余为C级。
        en: The score is the weighted sum of the five aspects. Grade A starts at {assessment.grade_lines.a} and grade B at {assessment.grade_lines.b}; a lower score is grade C.
    - article: 11(2)
      text: {zh: 公司净利润未达到目标的，乙方至多评为B级。, en: "If the Company misses its net profit target, Party B's grade is at most B."}
    - article: 11(3)
      text:
        zh: 发生情节特别严重的责任事故、资金损失、违规违纪违法或其他损害公司的事件的，不论得分，评为C级。
        en: An especially serious accident, loss of funds, breach of rules or law, or other harm to the Company means grade C, whatever the score.
  pay:
    - when: post_manager
      article: 14(2)
      text:
        zh: 乙方的绩效工资（即绩效年薪）标准以上年绩效工资为基础，随公司净利润增减。
        en: The standard of Party B's performance-based remuneration starts from last year's, and moves with the Company's net profit.
    - when: NOT(post_manager)
      article: 14(2)
      text:
        zh: 乙方的绩效工资（即绩效年薪）标准为总经理标准的{post_performance_ratio}倍。
        en: The standard of Party B's performance-based remuneration is {post_performance_ratio} times the General Manager's.
    - article: [12(1), 14(2)]
      text:
        zh: 绩效工资为该标准乘以等级系数：A级{assessment.grade_coefficients.a}，B级{assessment.grade_coefficients.b}，C级{assessment.grade_coefficients.c}。其中{assessment.term_share}留待任期考核后兑现。
        en: That standard is multiplied by {assessment.grade_coefficients.a} for grade A, {assessment.grade_coefficients.b} for grade B and {assessment.grade_coefficients.c} for grade C. Of the result, {assessment.term_share} is held until the term has been assessed.
  penalties:
    - article: 12(2)1
      text: {zh: "年度得分低于{exit_score}分的，公司中止乙方任期或不再续聘。", en: "If the score is under {exit_score}, the Company ends Party B's term or does not renew it."}
    - article: 20
      text:
        zh: 乙方对重大失误造成的重大损失负有责任的，公司按其责任扣减绩效工资和任期激励，并追回已发的部分或全部。
        en: If Party B is responsible for a serious error that causes a major loss, the Company reduces their performance-based remuneration and tenure incentive accordingly, and claws back some or all of what it has paid.
    - article: 21
      text: {zh: 因违规违纪而超发的薪酬，加倍扣罚。, en: Remuneration that was overpaid through a breach of rules is recovered twice over.}

# What a statement tells someone whose pay is withheld, capped or cut.
withheld:
  - when: AND(covered, GIVEN(person.severe_event), person.severe_event)
    article: 11(3)
    text:
      zh: 因发生情节特别严重的事件，您的考核等级定为C级。
      en: Your grade is C because of an especially serious event.
  - when: AND(covered, personal_grade = "B", personal_score >= assessment.grade_lines.a)
    article: 11(2)
    text:
      zh: 您的得分达到A级，但公司净利润未完成目标，等级定为B级。
      en: Your score reaches grade A, but the Company missed its net profit target, so your grade is B.
  - per: member
    when: AND(GIVEN(term_ceiling), member_left_for_own_reasons)
    article: 18
    text:
      zh: 您因本人原因任期未满，不发放任期激励，留待任期兑现的{term_held}不再支付。
      en: You left during the term for personal reasons, so no tenure incentive is paid, nor the {term_held} that was held for it.
