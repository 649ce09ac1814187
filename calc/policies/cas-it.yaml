# 中科信息: an assessment policy. Its scoring annex and the pay policy that it refers to are not public,
# so the company supplies what they would hold.
format: 1
id: cas-it
also: [中科信息, 中科院成都信息技术股份有限公司]
title: {zh: 高管人员经营业绩考核管理办法, en: Measures for the Performance Assessment of Senior Executives}
exchange: shenzhen
include: [common]

citations:
  scope: 2
  in_force: 34
  annual_pay: [3, 13]
  deduction: 28
  personal_deduction: {zh: 扣减决定, en: The decision to deduct}
  payment: {zh: 公司薪酬管理办法, en: The company's pay policy}
  term: [21, 22]
  state_rules: {zh: 国资监管规定, en: State-asset rules}
  concurrent_pay: state_rules
  loss: governance_code 59
  procedure: [16, state_rules]

months: {starts: month_after, reading: months}
schedule: assessment.deferral
recovery: {article: [27, 28], reassess_everyone: true, prepayment_article: 27, restatement_article: 27}

readings:
  months:
    zh: 办法未规定任职不满一年的计薪方法：自任职通知的次月起薪，计至离任通知的当月，同一月份只由前一岗位计薪。
    en: The policy does not say how part of a year is paid. Pay starts in the month after the notice of appointment and runs through the month of leaving, and the earlier post keeps a shared month.
  proportional:
    zh: 未直接给出得分的指标，按“权重×完成值÷目标值”计分，不低于零，不高于公司设定的封顶比例。
    en: An indicator without stated points scores weight × actual ÷ target, not below zero and not above the company's cap.
  loss_cap:
    zh: 亏损年度的得分上限，按亏损额占上年末净资产的比例在90分与70分之间线性插值，达到10%的为70分；先扣分，后封顶。
    en: In a loss year the cap on the score falls in a straight line from 90 to 70 as the loss approaches 10% of last year's net assets. The cap comes after deductions.
  pay_formula:
    zh: 绩效年薪按“基本年薪×考核系数×分配系数”计算，考核系数按公司确定的对照表插值，两端之外取端点值。
    en: Performance pay is basic pay × coefficient × allocation, with the coefficient read off the company's line, flat beyond its ends.
  split_allocation:
    zh: 年内各岗位的分配系数不同的，各岗位的基本年薪分别乘以该岗位的分配系数，相加后再乘以考核系数。
    en: Where a person's posts have different allocation coefficients, each post's basic pay is multiplied by its own, and the sum by the performance coefficient.
  cfo_blend:
    zh: 财务总监的得分，由封顶后的公司得分与国科控股对其的考核得分加权得出，不再封顶；年内只有部分月份任财务总监的，该得分适用于其全年。
    en: The CFO's score blends the company's capped score with the parent's assessment, and is not capped again. For someone who was CFO for part of the year, it applies to the whole of their year.
  early_in_year:
    zh: 办法未规定“考核期初”的具体期限：考核目标在考核年度上半年之后报送的，须说明原因。
    en: The policy sets no date for filing the targets early in the year. A filing after the first half of the year needs a reason.
  term_scoring:
    zh: 任期两项指标各按“50×年化增长率÷目标值”计分，在0至50分之间；总分在0至100分之间；收入档次按任期前一年确定；等级起点为80、70、60分。
    en: Each term indicator scores 50 × annual growth ÷ target, within 0 to 50, and the total lies within 0 to 100. The revenue tier goes by the year before the term, and the grades start at 80, 70 and 60.
  term_amount:
    zh: 任期激励按“任期内年度薪酬之和×提取比例×任期得分÷100”计算；第二十二条所引条款指第二十七条和第二十八条，任期内有其中任一情形的，不发放任期激励。
    en: The tenure incentive is annual pay over the term × rate × score ÷ 100. Art. 22 is taken to mean Arts. 27 and 28, so any misconduct in the term forfeits it.

inputs:
  assessment.proportional_cap:
    kind: rate
    bare_max: 3
    standing: true
    article: 13
    label: {zh: 单项得分封顶比例, en: Cap on an indicator's points}
    hint: {zh: 不按完成比例计分的，改为逐项填写 points。, en: Or state points for each indicator instead.}
  assessment.eva: {kind: group, article: 10(1)2, label: {zh: 经济增加值, en: Economic value added}}
  assessment.eva.nopat: {kind: money, signed: true, article: 10(1)2, label: {zh: 税后净营业利润, en: Net operating profit after tax}}
  assessment.eva.capital: {kind: money, article: 10(1)2, label: {zh: 调整后资本, en: Capital employed}}
  assessment.eva.capital_cost_rate: {kind: rate, standing: true, article: 10(1)2, label: {zh: 资本成本率, en: Cost of capital}}
  assessment.indicators: {kind: list, row: indicator, standing: true, article: 10, label: {zh: 考核指标, en: Indicators}}
  indicator.key:
    kind: choice
    unique: true
    standing: true
    article: 10(1)
    label: {zh: 指标代码, en: Indicator key}
    hint: {zh: 这三项指标自动取得完成值；其他指标填写 name。, en: These three find their own actuals; any other indicator has a name.}
    choices:
      revenue: {zh: 营业总收入, en: Revenue, also: [营业收入]}
      net_profit: {zh: 净利润, en: Net profit}
      eva: {zh: 经济增加值, en: Economic value added}
  indicator.name: {kind: text, standing: true, label: {zh: 指标名称, en: Indicator}}
  indicator.qualitative: {kind: flag, standing: true, article: 10(2), label: {zh: 定性指标, en: Qualitative}}
  indicator.weight: {kind: number, required: true, standing: true, article: 13, label: {zh: 权重, en: Weight}}
  indicator.target: {kind: measure, signed: true, article: 15, label: {zh: 目标值, en: Target}}
  indicator.actual: {kind: measure, signed: true, article: 16(1), label: {zh: 完成值, en: Actual}}
  indicator.non_recurring:
    kind: measure
    signed: true
    article: 14
    occasional: true
    label: {zh: 剔除的非经常性因素, en: Non-recurring part removed}
    hint: {zh: 经薪酬与考核委员会认定，从完成值中剔除的数额。, en: What the pay committee has decided to take out of the actual.}
  indicator.points:
    kind: number
    article: 13
    label: {zh: 评定得分, en: Stated points}
    hint: {zh: 定性指标和目标值不大于零的指标必须填写。其他指标要按完成比例自动计分的，此项留空，改填单项得分封顶比例。, en: "Needed for a qualitative indicator and for a target of zero or less. To have any other scored in proportion, leave this blank and enter the cap on an indicator's points."}
  assessment.deductions: {kind: number, article: 11, label: {zh: 扣分, en: Points deducted}}
  assessment.coefficient_line: {kind: list, row: point, standing: true, article: 13, label: {zh: 得分与考核系数对照, en: Line from score to coefficient}}
  point.score: {kind: number, required: true, rising: true, standing: true, label: {zh: 得分, en: Score}}
  point.coefficient: {kind: number, required: true, standing: true, label: {zh: 考核系数, en: Coefficient}}
  assessment.party_coefficient: {kind: number, article: 23, label: {zh: 党建纪检调节系数, en: Party and discipline coefficient}}
  assessment.cfo_parent_weight: {kind: rate, max: 100%, standing: true, article: 24, label: {zh: 国科控股考核权重, en: Weight of the parent's assessment}}
  assessment.wage_bill_cut: {kind: rate, max: 100%, article: 26, occasional: true, label: {zh: 工资总额违规扣减比例, en: Cut for mismanaging the wage bill}}
  assessment.deferral:
    kind: rate
    many: true
    standing: true
    article: payment
    label: {zh: 各期兑现比例, en: Shares of the instalments}
    hint: {zh: "自考核次年起逐年填写，合计100%，如 [70%, 20%, 10%]。", en: "One for each year from the next, adding up to 100%, such as [70%, 20%, 10%]."}
  post.basic: {kind: amount, bare_min: 1万, standing: true, article: payment, label: {zh: 基本年薪标准, en: Yearly basic pay}}
  post.split_allocation:
    kind: number
    article: 13
    occasional: true
    label: {zh: 分段分配系数, en: Split allocation coefficient}
    hint: {zh: 年内各岗位的分配系数不同的，在此按岗位填写；未填的岗位用本人的分配系数。, en: "For someone whose posts have different coefficients. A post without one takes the person's."}
  person.allocation:
    kind: number
    article: 13
    label: {zh: 分配系数, en: Allocation coefficient}
    hint: {zh: 适用于全年各岗位；各岗位不同的，改填岗位的分段分配系数。, en: "It applies to every post of the year. If the posts differ, give each its split allocation coefficient instead."}
  person.parent_score: {kind: number, scale: 100, article: 24, label: {zh: 国科控股考核得分, en: Parent's score}}
  person.misconduct:
    kind: choice
    article: [27, 28]
    occasional: true
    label: {zh: 责任追究情形, en: Misconduct}
    choices:
      falsified_accounts: {zh: 财务数据造假, en: Falsified accounts}
      negligent_accounts: {zh: 疏于职守致财务数据失真, en: Negligent accounts}
      major_incident: {zh: 重大责任事件, en: Major incident}
  person.misconduct_share: {kind: rate, max: 100%, article: 27, occasional: true, label: {zh: 失职扣减比例, en: Share cut for negligence}}
  term.state_capital_start: {kind: money, article: 17(1), label: {zh: 期初国有资本, en: State capital at the start}}
  term.state_capital_end: {kind: money, article: 17(1), label: {zh: 期末国有资本（扣除客观因素）, en: "State capital at the end, adjusted"}}
  term.main_revenue_before: {kind: money, article: 17(2), label: {zh: 任期前一年主营业务收入, en: Main revenue in the year before the term}}
  term.main_revenue_end: {kind: money, article: 17(2), label: {zh: 任期末年主营业务收入, en: Main revenue in the term's last year}}
  term.revenue_before: {kind: money, article: 18(2), label: {zh: 任期前一年营业总收入, en: Revenue in the year before the term}}
  term.adjustment: {kind: number, signed: true, article: 19, label: {zh: 任期加减分, en: Points added or deducted}}
  term.rate: {kind: rate, article: 21, label: {zh: 任期激励提取比例, en: Tenure incentive rate}}

parameters:
  effective_year: {value: 2024, kind: count, article: 34, label: {zh: 施行年度, en: First year in force}}
  quantitative_indicators: {value: 5, kind: count, article: 10(1), label: {zh: 定量指标项数, en: Number of quantitative indicators}}
  mild_loss_cap: {value: 90, article: 12, label: {zh: 亏损年度最高得分, en: Highest score in a loss year}}
  heavy_loss_cap: {value: 70, article: 12, label: {zh: 严重亏损年度最高得分, en: Highest score after a heavy loss}}
  heavy_loss: {value: 10%, article: 12, label: {zh: 严重亏损比例, en: Heavy loss}}
  draft_days: {value: 20, kind: count, article: 16(2), label: {zh: 草案提前天数, en: Days' notice of the draft}}
  objection_days: {value: 10, kind: count, article: 16(3), label: {zh: 异议期天数, en: Days for objections}}
  term_weight: {value: 50, article: 17, label: {zh: 任期单项满分, en: Points for each term indicator}}
  capital_growth_target: {value: 10%, article: 18(1), label: {zh: 保值增值目标, en: Target for capital growth}}
  falsified_basic_cut: {value: 30%, article: 27, label: {zh: 造假扣减基本年薪比例, en: Cut in basic pay for false accounts}}
  least_negligence_cut: {value: 50%, article: 27, label: {zh: 失职最低扣减比例, en: Least cut for negligence}}

bands:
  grade_bands:
    article: 13
    label: {zh: 年度考核等级标准, en: Grade lines}
    rows:
      - {below: 90, value: D}
      - {from: 90, below: 100, value: C}
      - {from: 100, below: 108, value: B}
      - {from: 108, value: A}
  revenue_growth_targets:
    article: 18(2)
    label: {zh: 主营业务收入增长目标分档, en: Growth targets by revenue}
    rows:
      - {up_to: 3亿, value: 12%}
      - {above: 3亿, below: 10亿, value: 10%}
      - {from: 10亿, value: 8%}
  term_grade_bands:
    article: 21
    label: {zh: 任期考核等级标准, en: Grade lines for the term}
    rows:
      - {below: 60, value: D}
      - {from: 60, below: 70, value: C}
      - {from: 70, below: 80, value: B}
      - {from: 80, value: A}

rules:
  # The year's score (Arts. 10 to 14)
  eva:
    kind: amount
    article: 10(1)2
    label: {zh: 经济增加值, en: Economic value added}
    formula: assessment.eva.nopat - assessment.eva.capital * assessment.eva.capital_cost_rate
  indicator_reported:
    per: indicator
    kind: measure
    article: 10(1)
    label: {zh: 完成值, en: Actual}
    when: AND(GIVEN(indicator.key), NOT(GIVEN(indicator.actual)))
    formula: IFS(indicator.key = "revenue", financials.revenue, indicator.key = "net_profit", financials.net_profit, TRUE, eva)
    otherwise: indicator.actual
  indicator_actual:
    per: indicator
    kind: measure
    article: 14
    label: {zh: 考核完成值, en: Actual as assessed}
    when: GIVEN(indicator.non_recurring)
    formula: indicator_reported - indicator.non_recurring
    otherwise: indicator_reported
  indicator_points:
    per: indicator
    article: 13
    reading: proportional
    label: {zh: 指标得分, en: Points}
    when: AND(NOT(GIVEN(indicator.points)), GIVEN(assessment.proportional_cap), GIVEN(indicator.target), indicator.target > 0)
    formula: MIN(MAX(0, indicator.weight * indicator_actual / indicator.target), indicator.weight * assessment.proportional_cap)
    otherwise: indicator.points
  points_deducted:
    article: 11
    label: {zh: 扣分, en: Points deducted}
    when: GIVEN(assessment.deductions)
    formula: assessment.deductions
    otherwise: 0
  points_total:
    article: [11, 13]
    label: {zh: 指标合计得分, en: Points in total}
    formula: SUM(assessment.indicators, indicator_points) - points_deducted
  loss_ratio:
    kind: rate
    article: 12
    label: {zh: 亏损比例, en: Loss as a share of net assets}
    when: AND(financials.net_profit < 0, last_year.net_assets > 0)
    formula: ABS(financials.net_profit) / last_year.net_assets
  loss_cap:
    article: 12
    reading: loss_cap
    label: {zh: 亏损年度得分上限, en: Cap in a loss year}
    when: financials.net_profit < 0
    formula: IF(AND(GIVEN(loss_ratio), loss_ratio < heavy_loss), mild_loss_cap - (mild_loss_cap - heavy_loss_cap) * loss_ratio / heavy_loss, heavy_loss_cap)
  company_score:
    report: score
    article: [12, 13]
    label: {zh: 综合得分, en: Score}
    formula: IF(GIVEN(loss_cap), MIN(points_total, loss_cap), points_total)
  company_grade:
    kind: choice
    choices: grades
    report: grade
    article: 13
    label: {zh: 考核等级, en: Grade}
    formula: BAND(grade_bands, company_score)
  company_factor:
    report: coefficient
    article: 13
    reading: pay_formula
    label: {zh: 经营业绩考核系数, en: Performance coefficient}
    formula: INTERPOLATE(company_score, assessment.coefficient_line, point.score, point.coefficient)

  # Pay (Arts. 13, 23 and 24)
  post_in_policy:
    per: post
    kind: flag
    article: 2
    label: {zh: 适用本办法, en: Covered by the policy}
    formula: >-
      OR(HAS(post.roles, "party_secretary", "party_deputy_secretary", "discipline_secretary", "chair", "vice_chair"), HAS(post.classes, "senior_manager"))
  post_basic:
    per: post
    kind: money
    article: payment
    label: {zh: 按月发放的基本年薪, en: Basic pay paid monthly}
    when: post_covered
    formula: post.basic * post.months / 12
  performance_standard:
    per: person
    kind: amount
    article: 13
    label: {zh: 绩效年薪基数, en: Base of performance pay}
    formula: basic_in_posts
  cfo_score:
    per: person
    article: 24
    reading: cfo_blend
    label: {zh: 财务总监考核得分, en: The CFO's score}
    when: ANY(person.posts, AND(post_covered, HAS(post.roles, "cfo")))
    formula: company_score * (1 - assessment.cfo_parent_weight) + person.parent_score * assessment.cfo_parent_weight
  own_factor:
    per: person
    article: [13, 24]
    label: {zh: 财务总监考核系数, en: The CFO's coefficient}
    when: GIVEN(cfo_score)
    formula: INTERPOLATE(cfo_score, assessment.coefficient_line, point.score, point.coefficient)
    otherwise: company_factor
  post_allocation:
    per: post
    article: 13
    label: {zh: 本岗位分配系数, en: Allocation coefficient in the post}
    when: AND(post_covered, ANY(person.posts, AND(post_covered, GIVEN(post.split_allocation))))
    formula: IF(GIVEN(post.split_allocation), post.split_allocation, person.allocation)
  basic_allocated:
    per: person
    kind: amount
    article: 13
    reading: split_allocation
    label: {zh: 按各岗位分配系数折算的基数, en: Base after each post's allocation}
    when: ANY(person.posts, GIVEN(post_allocation))
    formula: SUM(person.posts, post_basic * post_allocation, post_covered)
  performance_assessed:
    per: person
    kind: money
    article: 13
    label: {zh: 考核核定的绩效年薪, en: Assessed performance pay}
    when: covered
    formula: IF(GIVEN(basic_allocated), basic_allocated * own_factor, basic_in_posts * own_factor * person.allocation)
    otherwise: 0
  performance_awarded:
    per: person
    kind: money
    article: 23
    label: {zh: 不计扣罚时经党建调节的绩效年薪, en: "Performance pay after the Party coefficient, penalties aside"}
    when: covered
    formula: performance_assessed * assessment.party_coefficient
    otherwise: 0

  # Accountability (Arts. 26 to 28), and then the Party coefficient (Art. 23)
  performance_after_wage_bill:
    per: person
    kind: money
    article: 26
    label: {zh: 工资总额违规扣减后的绩效年薪, en: Performance pay after the wage-bill cut}
    when: AND(covered, GIVEN(assessment.wage_bill_cut))
    formula: performance_assessed * (1 - assessment.wage_bill_cut)
    otherwise: performance_assessed
  falsified: {per: person, kind: flag, article: 27, label: {zh: 财务数据造假, en: Falsified accounts}, formula: 'HAS(person.misconduct, "falsified_accounts")'}
  misconduct_cut:
    per: person
    kind: rate
    article: 27
    label: {zh: 责任追究扣减比例, en: Share cut for misconduct}
    when: HAS(person.misconduct, "falsified_accounts", "negligent_accounts")
    formula: IFS(falsified, 100%, GIVEN(person.misconduct_share), MAX(least_negligence_cut, person.misconduct_share), TRUE, least_negligence_cut)
  performance_after_misconduct:
    per: person
    kind: money
    article: 27
    label: {zh: 责任追究后的绩效年薪, en: Performance pay after the cut for misconduct}
    when: GIVEN(misconduct_cut)
    formula: performance_after_wage_bill * (1 - misconduct_cut)
    otherwise: performance_after_wage_bill
  performance_after_penalties:
    per: person
    kind: money
    article: 23
    label: {zh: 党建调节后的绩效年薪, en: Performance pay after the Party coefficient}
    when: covered
    formula: performance_after_misconduct * assessment.party_coefficient
    otherwise: 0
  basic_after_misconduct:
    per: person
    kind: money
    article: 27
    label: {zh: 责任追究后的基本年薪, en: Basic pay after the cut for misconduct}
    when: falsified
    formula: basic_in_posts * (1 - falsified_basic_cut)
    otherwise: basic_in_posts
  basic_adjusted:
    per: person
    kind: money
    article: 23
    label: {zh: 基本年薪, en: Basic pay}
    when: covered
    formula: basic_after_misconduct * assessment.party_coefficient
    otherwise: 0
  basic:
    per: person
    kind: money
    report: basic
    article: [3, 23]
    label: {zh: 基本年薪, en: Basic pay}
    formula: basic_adjusted + stated_basic
  basic_settlement:
    per: person
    kind: money
    report: basic_settlement
    article: [23, 27]
    label: {zh: 基本年薪清算额, en: Settlement of basic pay}
    formula: basic_adjusted - basic_in_posts
  at_fault:
    per: person
    kind: flag
    article: 22
    label: {zh: 本年有责任追究情形, en: Misconduct this year}
    hint: {zh: "该年有本办法所列责任追究情形的，填“是”，不再发放任期激励；没有的填“否”。", en: "Type yes if they were held to account under the policy that year, which forfeits the tenure incentive, and otherwise no."}
    formula: GIVEN(person.misconduct)

  # Deadlines (Arts. 15 and 16)
  targets_deadline:
    kind: date
    article: 15(1)
    reading: early_in_year
    label: {zh: 考核目标报送期限, en: Last day for filing the targets}
    formula: EDATE(year_start, 6) - 1
  draft_deadline:
    kind: date
    article: 16(2)
    label: {zh: 草案提交期限, en: Last day for the draft}
    when: GIVEN(procedure.board.date)
    formula: procedure.board.date - draft_days
  objection_deadline:
    kind: date
    article: 16(3)
    label: {zh: 异议截止日期, en: Last day for objections}
    formula: procedure.feedback.date + objection_days

  # The term (Arts. 17 to 22)
  term_years:
    kind: count
    article: 17
    label: {zh: 任期年数, en: Years in the term}
    when: GIVEN(term)
    formula: year - term.from + 1
  capital_growth:
    kind: rate
    article: 17(1)
    label: {zh: 国有资本保值增值年化增长率, en: Annual growth of state capital}
    when: GIVEN(term)
    formula: (term.state_capital_end / term.state_capital_start) ^ (1 / term_years) - 1
  revenue_growth:
    kind: rate
    article: 17(2)
    label: {zh: 主营业务收入年化增长率, en: Annual growth of main revenue}
    when: GIVEN(term)
    formula: (term.main_revenue_end / term.main_revenue_before) ^ (1 / term_years) - 1
  revenue_growth_target:
    kind: rate
    article: 18(2)
    label: {zh: 主营业务收入增长目标, en: Target for revenue growth}
    when: GIVEN(term)
    formula: BAND(revenue_growth_targets, term.revenue_before)
  capital_points:
    article: [17, 18(1)]
    label: {zh: 保值增值得分, en: Points for capital growth}
    when: GIVEN(term)
    formula: MIN(MAX(0, term_weight * capital_growth / capital_growth_target), term_weight)
  revenue_points:
    article: [17, 18(2)]
    label: {zh: 收入增长得分, en: Points for revenue growth}
    when: GIVEN(term)
    formula: MIN(MAX(0, term_weight * revenue_growth / revenue_growth_target), term_weight)
  term_extra_points:
    article: 19
    label: {zh: 任期加减分, en: Points added or deducted}
    when: GIVEN(term.adjustment)
    formula: term.adjustment
    otherwise: 0
  term_score:
    report: term_score
    article: [19, 21]
    reading: term_scoring
    label: {zh: 任期考核得分, en: Score for the term}
    when: GIVEN(term)
    formula: MIN(MAX(0, capital_points + revenue_points + term_extra_points), 100)
  term_grade:
    kind: choice
    choices: grades
    report: term_grade
    article: 21
    label: {zh: 任期考核等级, en: Grade for the term}
    when: GIVEN(term)
    formula: BAND(term_grade_bands, term_score)
  member_at_fault:
    per: member
    kind: flag
    article: 22
    label: {zh: 任期内有责任追究情形, en: Misconduct during the term}
    formula: ANY(member.years, THAT_YEAR(at_fault))
  term_ceiling:
    per: member
    kind: money
    article: [18, 21, 22]
    reading: term_amount
    label: {zh: 按办法核定的任期激励, en: Tenure incentive by the policy}
    when: >-
      AND(ANY(member.years, THAT_YEAR(covered)),
      OR(GIVEN(term.rate), NOT(GIVEN(member.amount)), capital_growth < 0, member_at_fault))
    formula: IFS(capital_growth < 0, 0, member_at_fault, 0, TRUE, SUM(member.years, annual_under_policy) * term.rate * term_score / 100)

checks:
  no-indicators:
    level: error
    article: 10
    label: {zh: 列有考核指标, en: Indicators are listed}
    when: COUNT(assessment.indicators) = 0
    message: {zh: 没有列出考核指标, en: no indicators are listed}
    hint: {zh: 请在 assessment 下填写 indicators。, en: Enter indicators under assessment.}
  no-coefficient-line:
    level: error
    article: 13
    label: {zh: 列有得分与考核系数的对照, en: The line from score to coefficient is given}
    when: AND(stage = "results", COUNT(assessment.coefficient_line) = 0)
    message: {zh: 没有填写得分与考核系数的对照, en: the line from score to coefficient is missing}
    hint: {zh: 请在 assessment 下填写 coefficient_line，每行一对 score 和 coefficient。, en: "Enter coefficient_line under assessment, with a score and its coefficient in each row."}
  unnamed-indicator:
    per: indicator
    level: error
    article: 10
    label: {zh: 指标有名称, en: An indicator has a name}
    when: NOT(OR(GIVEN(indicator.key), GIVEN(indicator.name)))
    message: {zh: 该指标没有名称, en: this indicator has no name}
    hint: {zh: 请填写 name 或 key。, en: Enter its name or its key.}
  allocation-twice:
    per: person
    level: error
    article: 13
    label: {zh: 分配系数不重复填写, en: The allocation coefficient is given once}
    applies: AND(GIVEN(person.allocation), ANY(person.posts, AND(post_covered, GIVEN(post.split_allocation))))
    when: NOT(ANY(person.posts, AND(post_covered, NOT(GIVEN(post.split_allocation)))))
    message: {zh: "各岗位都已填写分段分配系数，全年的分配系数{person.allocation}不会被采用", en: "every post has a split allocation coefficient, so the year's coefficient of {person.allocation} would not be used"}
    hint: {zh: 请删去其中一种。, en: Remove one or the other.}
  five-indicators:
    level: explain
    article: 10(1)
    label: {zh: 定量指标共五项，含营业总收入、净利润和经济增加值, en: "There are five quantitative indicators, among them revenue, net profit and economic value added"}
    when: >-
      OR(COUNT(assessment.indicators, GIVEN(indicator.key)) < 3, quantitative_indicators <>
      COUNT(assessment.indicators, IF(GIVEN(indicator.qualitative), NOT(indicator.qualitative), OR(GIVEN(indicator.key), GIVEN(indicator.target)))))
    message:
      zh: 所列定量指标不是营业总收入、净利润、经济增加值和两项财务比率这{quantitative_indicators}项。
      en: "The quantitative indicators listed are not the {quantitative_indicators} required: revenue, net profit, economic value added and two financial ratios."
  weights-total:
    level: explain
    article: 13
    label: {zh: 指标权重合计为100分, en: The weights add up to 100}
    when: SUM(assessment.indicators, indicator.weight) <> 100
    message:
      zh: 指标权重合计为{SUM(assessment.indicators, indicator.weight)}，不是100。
      en: The weights add up to {SUM(assessment.indicators, indicator.weight)}, not 100.
  points-above-cap:
    per: indicator
    level: note
    article: 13
    label: {zh: 评定得分不高于公司设定的封顶分, en: Stated points are within the company's cap}
    applies: AND(GIVEN(indicator.points), GIVEN(assessment.proportional_cap))
    when: indicator.points > indicator.weight * assessment.proportional_cap
    message:
      zh: 评定得分{indicator.points}高于封顶分{indicator.weight * assessment.proportional_cap}，已按所填得分计算。
      en: The stated {indicator.points} points are above the cap of {indicator.weight * assessment.proportional_cap}, and are used as stated.
  loss-cap-applied:
    level: note
    article: 12
    label: {zh: 亏损年度得分不高于上限, en: A loss year's score is within its cap}
    applies: GIVEN(loss_cap)
    when: points_total > loss_cap
    message: {zh: "本年亏损，指标合计{points_total}分，按上限{loss_cap}分计。", en: "The year made a loss, so {points_total} points are capped at {loss_cap}."}
  non-recurring:
    per: indicator
    level: explain
    article: 14
    label: {zh: 非经常性因素经薪酬与考核委员会判定, en: The pay committee has judged non-recurring items}
    applies: GIVEN(indicator.non_recurring)
    event: true
    when: indicator.non_recurring <> 0
    message:
      zh: 完成值剔除了非经常性因素{indicator.non_recurring}，须说明薪酬与考核委员会的判定意见。
      en: A non-recurring {indicator.non_recurring} was taken out of the actual. The pay committee's judgement must be stated.
  targets-filed-late:
    level: explain
    article: 15
    label: {zh: 考核目标在考核年度的上半年内报送上级单位, en: "The targets are filed with the parent in the first half of the year"}
    applies: GIVEN(procedure.targets.date)
    when: procedure.targets.date > targets_deadline
    message:
      zh: 考核目标于{procedure.targets.date}报送，已过考核年度的上半年。
      en: The targets were filed on {procedure.targets.date}, after the first half of the year that they cover.
  draft-late:
    level: breach
    article: 16(2)
    label: {zh: 草案于董事会会议20天前提交全体董事, en: The draft reaches the directors 20 days before the meeting}
    applies: AND(GIVEN(procedure.draft.date), GIVEN(draft_deadline))
    when: procedure.draft.date > draft_deadline
    message: {zh: "草案于{procedure.draft.date}提交，晚于{draft_deadline}的期限。", en: "The draft was sent on {procedure.draft.date}, after the last day, {draft_deadline}."}
  capital-shrank:
    level: note
    article: 18
    label: {zh: 国有资本未保值的，不发放任期激励, en: No tenure incentive is paid if state capital shrank}
    applies: GIVEN(term)
    event: true
    when: capital_growth < 0
    message: {zh: "国有资本保值增值年化增长率为{capital_growth}，不发放任期激励。", en: "The annual growth of state capital was {capital_growth}, so no tenure incentive is paid."}
  term-forfeited-for-misconduct:
    per: member
    level: note
    article: 22
    label: {zh: 任期内有责任追究情形的，不发放任期激励, en: No tenure incentive is paid after misconduct in the term}
    applies: GIVEN(term_ceiling)
    event: true
    when: member_at_fault
    message: {zh: 任期内有责任追究情形，不发放任期激励。, en: "There was misconduct during the term, so no tenure incentive is due."}
  wage-bill-cut:
    level: note
    article: 26
    label: {zh: 工资总额管理不到位的，扣减绩效年薪, en: Performance pay is cut for mismanaging the wage bill}
    applies: GIVEN(assessment.wage_bill_cut)
    event: true
    when: assessment.wage_bill_cut > 0
    message: {zh: "因工资总额管理问题，全体高管人员绩效年薪扣减{assessment.wage_bill_cut}。", en: "Everyone's performance pay is cut by {assessment.wage_bill_cut} for mismanaging the wage bill."}
  negligence-cut-low:
    per: person
    level: note
    article: 27
    label: {zh: 失职扣减不低于50%, en: The cut for negligence is at least 50%}
    applies: AND(HAS(person.misconduct, "negligent_accounts"), GIVEN(person.misconduct_share))
    when: person.misconduct_share < least_negligence_cut
    message:
      zh: 所填扣减比例{person.misconduct_share}低于办法下限，已按{least_negligence_cut}扣减。
      en: The stated cut of {person.misconduct_share} is below the policy's least, so {least_negligence_cut} was taken.
  misconduct-on-stated-pay:
    per: person
    level: explain
    article: 27
    label: {zh: 另行确定的薪酬已计入责任追究, en: Stated pay allows for any misconduct}
    applies: GIVEN(misconduct_cut)
    event: true
    when: stated_basic + stated_performance > 0
    message:
      zh: 另行确定的薪酬按所填金额计算，未自动扣减，须说明是否已计入责任追究。
      en: Stated pay is used as entered and was not cut. It must be stated whether it allows for the misconduct.
  reassess-everyone:
    level: explain
    article: 27
    label: {zh: 财务数据失真的，全体高管人员重新考核, en: Everyone is reassessed after false accounts}
    applies: ANY(people, GIVEN(misconduct_cut))
    when: TRUE
    message:
      zh: 本年存在财务数据造假或失真情形，须说明已按更正后的数据对全体高管人员重新考核，已发部分多退少补。
      en: The accounts were falsified or distorted. It must be stated that everyone was reassessed on corrected figures, and what was paid settled either way.
  major-incident:
    per: person
    level: note
    article: [22, 28]
    label: {zh: 重大责任事件由董事会决定扣发, en: The board decides the cut after a major incident}
    applies: GIVEN(person.misconduct)
    event: true
    when: HAS(person.misconduct, "major_incident")
    message:
      zh: 对重大责任事件负有责任，不发放任期激励；本年绩效年薪的扣发额由董事会确定。
      en: Is answerable for a major incident, and so receives no tenure incentive. The board decides what is deducted from this year's pay.

filing:
  parent: {zh: 中国科学院控股有限公司, en: "Chinese Academy of Sciences Holdings Co., Ltd."}
  short: {zh: 国科控股, en: CASH}
  form: request
  targets: true
  article: 15

procedure:
  - {record: procedure.targets, article: 15(1), label: {zh: 考核目标报送国科控股, en: Filing of the targets with the parent}}
  - {record: procedure.party, article: state_rules, label: {zh: 党委前置研究讨论, en: Prior deliberation by the Party Committee}}
  - {record: procedure.committee, article: 16(1), label: {zh: 薪酬与考核委员会测算评价, en: Assessment by the Committee}}
  - {record: procedure.draft, article: 16(2), deadline: draft_deadline, label: {zh: 草案提交全体董事, en: Draft sent to all directors}}
  - {record: procedure.board, article: 16(2), label: {zh: 董事会审议, en: Decision by the board}}
  - {record: procedure.feedback, article: 16(3), label: {zh: 向高管人员反馈结果, en: Notice of the results to the executives}}
  - {record: procedure.shareholders, article: governance_code 60, label: {zh: 股东会审议董事薪酬, en: Shareholders' decision on directors' pay}}

presentation:
  - title: {zh: 考核指标, en: Indicators}
    per: indicator
    targets: true
    show: [indicator.weight, indicator.target, indicator_actual, indicator_points]
  - title: {zh: 公司考核结果, en: The Company's assessment}
    show: [points_deducted, points_total, loss_ratio, loss_cap, company_score, company_grade, company_factor, assessment.party_coefficient, assessment.wage_bill_cut]
  - title: {zh: 个人考核结果, en: Personal assessments}
    per: person
    show: [person.allocation, person.parent_score, cfo_score, person.misconduct]
  - title: {zh: 各岗位分配系数, en: Allocation by post}
    per: post
    show: [post_allocation]
  - title: {zh: 公司任期考核结果, en: The Company's assessment for the term}
    term: true
    show: [capital_growth, capital_growth_target, capital_points, revenue_growth, revenue_growth_target, revenue_points, term_extra_points, term_score, term_grade, term.rate]

wording:
  assessed_under: {zh: 高管人员经营业绩考核管理办法, en: Measures for the Performance Assessment of Senior Executives}
  basis:
    zh: 薪酬根据经营业绩考核结果，按公司高管人员薪酬管理办法确定。
    en: Remuneration is determined under the Company's rules on executive pay, on the results of the performance assessment.
  structure:
    zh: 年度薪酬由基本年薪和绩效年薪构成，并按党建纪检考核结果确定的调节系数作相应调整；任期激励于任期结束后另行考核确定。
    en: Annual remuneration consists of basic annual remuneration (basic pay) and performance-based annual remuneration (performance pay), both adjusted by the coefficient from the Party and discipline assessment. A tenure incentive depends on the assessment of the term.
  assessment:
    zh: 年度经营业绩考核按定量指标和定性指标计分，分为A、B、C、D四档，亏损年度得分设有上限；绩效年薪根据考核结果核定。
    en: The year is scored on quantitative and qualitative indicators and graded A to D. The score is capped in a year of loss. Performance pay depends on the result.
  payment:
    zh: 绩效年薪自考核次年起按{assessment.deferral}的比例兑现。
    en: Performance pay is paid from the following year, in yearly shares of {assessment.deferral}.
  term:
    zh: 任期激励根据国有资本保值增值和主营业务收入的年化增长率考核结果确定；国有资本未能保值的，不予发放。
    en: The tenure incentive follows the annual growth of state capital and of main revenue over the term. None is paid if state capital shrank.

# What a statement tells someone whose pay is withheld, capped or cut.
withheld:
  - when: performance_after_wage_bill < performance_assessed
    article: 26
    text:
      zh: 因公司工资总额管理存在问题，全体高级管理人员的绩效年薪扣减{assessment.wage_bill_cut}。
      en: The Company broke the rules on its total wage bill, so every senior manager's performance pay is cut by {assessment.wage_bill_cut}.
  - when: AND(covered, falsified)
    article: 27
    text:
      zh: 您对财务数据造假负有责任，绩效年薪不予发放，基本年薪扣减{falsified_basic_cut}。
      en: You are responsible for falsified accounts, so no performance pay is due and your basic pay is cut by {falsified_basic_cut}.
  - when: AND(covered, HAS(person.misconduct, "negligent_accounts"))
    article: 27
    text:
      zh: 您疏于职守致使财务数据失真，绩效年薪扣减{misconduct_cut}。
      en: Your neglect of duty led to inaccurate accounts, so your performance pay is cut by {misconduct_cut}.
  - when: AND(covered, assessment.party_coefficient < 1)
    article: 23
    text:
      zh: 按党建纪检考核结果，您的基本年薪和绩效年薪均乘以{assessment.party_coefficient}。
      en: Following the assessment of Party building and discipline, your basic pay and performance pay are both multiplied by {assessment.party_coefficient}.
  - per: member
    when: AND(GIVEN(term_ceiling), capital_growth < 0)
    article: 18
    text:
      zh: 任期内国有资本未能保值，不发放任期激励。
      en: State capital shrank over the term, so no tenure incentive is paid.
  - per: member
    when: AND(GIVEN(term_ceiling), member_at_fault)
    article: 22
    text:
      zh: 您在任期内被追究责任，不发放任期激励。
      en: You were held responsible for misconduct during the term, so no tenure incentive is paid.
