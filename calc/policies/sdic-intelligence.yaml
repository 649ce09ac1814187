# 国投智能: a standard per post, a pool for the deputies, deferral over three years, and a tenure incentive.
format: 1
id: sdic-intelligence
also: [国投智能, 国投智能信息科技股份有限公司]
title: {zh: 企业负责人薪酬管理办法, en: Measures for the Remuneration of Company Leaders}
exchange: shenzhen
include: [common, wage-freeze]

citations:
  scope: 3
  in_force: 35
  annual_pay: 7
  post_change: [27, 28]
  deduction: [32, 33]
  personal_deduction: {zh: 扣减决定, en: The decision to deduct}
  payment: [12, 24]
  term: 15
  concurrent_pay: 31
  loss: [9(3), governance_code 59]
  procedure: 6
  wage_freeze: 9(4)
  comparison: [9(3), 9(4)]

months: {starts: month_after, article: [27, 28]}
schedule: deferral_shares
recovery: {article: [12, 32, 33], prepayment_article: 24(2), restatement_article: 12}

readings:
  grade_a:
    zh: A级副职的核定总额以副职绩效年薪总额为限，按“绩效年薪标准×考核得分”分配到人；B、C级可分配的余额不低于零。
    en: The grade A deputies' part is at most the whole pool, and is split by performance standard × score. What is left for grades B and C is never below zero.
  no_redistribution:
    zh: 因不称职或本人原因离任而扣发的份额，不再分配给其他人。
    en: A share that is forfeited for incompetence or for leaving for personal reasons is not redistributed.
  main_post:
    zh: 党建奖惩的“主要职务”，取本年任职最长的岗位（时间相同的取后任岗位）中排在最前的、第十一条所列的职务。
    en: For Party building, the main post is the first role that Art. 11 names in the post held longest that year, the later post on a tie.
  falling_profit:
    zh: “减利增亏”指归母净利润的任何下降。办法未规定降幅，故不自动扣减，由董事会确定调减额；调减不属个人扣罚，相应降低次年的比较基数。
    en: Any fall in attributable net profit counts as lower profit or a wider loss. The policy names no amount, so the board enters the reduction. It is no personal penalty, and so lowers next year's comparison.
  term_pool:
    zh: 副职任期激励总额以任期各年“标杆岗位年度薪酬标准×平均在岗副职人数”之和为基数，分配方法与年度相同，A级不低于本人标准；第十五条第（三）项第2目、第4目中的“绩效年薪”指任期激励。
    en: The deputies' term pool rests on the sum over the years of benchmark standard × average headcount, and is split as the yearly one, with the floor for grade A. "Performance pay" in Art. 15(3)2 and 4 means the tenure incentive.
  years_served:
    zh: 专职党组织负责人的个人任期激励系数，按其任期内实际任职的年度加权。
    en: A Party officer's yearly coefficients are weighted over the years that they served as one.

inputs:
  assessment.benchmark_standard: {kind: amount, bare_min: 1万, standing: true, article: 7, label: {zh: 标杆岗位年度薪酬标准, en: Benchmark standard}, hint: {zh: "标杆岗位全年的薪酬标准，不按月折算，如 100万。", en: "The standard of the benchmark post for a whole year, such as 100万."}}
  assessment.score: {kind: number, scale: 100, article: 10(1), label: {zh: 公司年度绩效考核得分, en: Company score}}
  assessment.k: {kind: number, article: 10(1), label: {zh: 调节系数K, en: Adjustment factor K}}
  assessment.j: {kind: number, article: 10(3)4, occasional: true, label: {zh: C级系数J, en: Grade C factor J}}
  assessment.party_grade: {kind: choice, choices: grades, article: 11, label: {zh: 党建考核结果, en: Party-building grade}}
  assessment.prepay_rate: {kind: rate, default: 0%, standing: true, article: 24(2), label: {zh: 预发比例, en: Prepayment rate}}
  assessment.profit_budget: {kind: money, signed: true, article: 24(2), label: {zh: 全年利润总额预算, en: Budget for total profit}}
  assessment.monthly_profit: {kind: list, row: period, article: 24(2), label: {zh: 各月累计利润总额, en: Cumulative total profit by month}}
  period.month: {kind: count, required: true, rising: true, min: 1, max: 12, label: {zh: 月份, en: Month}}
  period.cumulative: {kind: money, required: true, signed: true, label: {zh: 累计利润总额, en: Cumulative total profit}}
  period.last_year: {kind: money, required: true, signed: true, label: {zh: 上年同期累计, en: Same period last year}}
  assessment.results_below_last_year: {kind: flag, article: 9(3), occasional: true, label: {zh: 业绩完成值低于上年, en: Results are below last year's}}
  assessment.staff_average_annuity: {kind: amount, article: 20, label: {zh: 职工年金单位缴费平均额, en: Average annuity contribution for staff}}
  assessment.annuity_in_contributions:
    kind: flag
    standing: true
    article: 20
    label: {zh: 单位缴存部分已含年金, en: The employer contributions include the annuity}
    hint: {zh: 填有年金单位缴费的须填写。填“否”的，披露和报送时两项相加。, en: "Needed with annuity contributions. If it is no, the published and filed figures add the two."}
  post.standard:
    kind: amount
    bare_min: 1万
    standing: true
    article: 7(1)
    label: {zh: 年度薪酬标准, en: Annual standard}
    hint: {zh: 董事长、党委书记、总经理填写。, en: "For the chair, the Party secretary and the general manager."}
  post.coefficient:
    kind: number
    standing: true
    article: [7(2), 7(3)]
    label: {zh: 岗位分配系数, en: Post coefficient}
    hint: {zh: 专职党组织负责人和经理层副职填写。, en: For Party officers and deputies.}
  person.grade: {kind: choice, choices: grades, article: 10(3), label: {zh: 年度考核等级, en: Grade}}
  person.score: {kind: number, scale: 100, article: 10(3), label: {zh: 个人考核得分, en: Personal score}}
  person.rating: {kind: choice, choices: ratings, article: 9(5), label: {zh: 综合考核评价, en: Overall rating}}
  person.party_coefficient: {kind: number, article: 10(2), label: {zh: 党建考核系数, en: Party-building coefficient}}
  person.discipline_coefficient: {kind: number, article: 10(2), label: {zh: 纪委书记考核系数, en: Discipline coefficient}}
  person.party_rate:
    kind: rate
    bare_max: 0.2
    article: [11, 12]
    also: [党建奖励比例]
    label: {zh: 党建奖惩比例, en: Party-building rate}
    hint: {zh: 经理层副职和纪委书记填写，扣减也填正数；其他职务的比例由办法规定，所填的不采用。, en: "For deputies and the discipline secretary, since the policy fixes the others' rates. It is positive also when it is taken off."}
  person.special_award: {kind: money, bare_min: 100, article: 9(2), occasional: true, label: {zh: 专项奖励, en: Special award}}
  person.reduction: {kind: money, bare_min: 100, article: 9(3), reading: falling_profit, occasional: true, label: {zh: 效益下降调减额, en: Reduction for weaker results}}
  person.performance_decided:
    kind: money
    bare_min: 1000
    article: [10(1), 10(3)4]
    occasional: true
    label: {zh: 董事会确定的绩效年薪, en: Performance pay decided by the board}
    hint: {zh: 仅用于总经理或C级副职，替代其公式上限，不含党建奖惩。, en: "Only for a general manager or a grade C deputy, in place of the ceiling and before Party building."}
  person.waiver: {kind: group, article: 29, occasional: true, label: {zh: 免予扣发, en: Waiver of the forfeit}}
  person.waiver.approved_by: {kind: text, required: true, label: {zh: 免予扣发的批准机构, en: Body that approved the waiver}}
  person.waiver.reason: {kind: text, required: true, label: {zh: 免予扣发的理由, en: Reason for the waiver}}
  person.annuity: {kind: money, article: 20, label: {zh: 年金单位缴费, en: Annuity contribution}, hint: {zh: 是否另行计入单位缴存部分，由 annuity_in_contributions 决定。, en: annuity_in_contributions says whether it is added to the employer contributions.}}
  person.long_term_incentives: {kind: count, article: 17, label: {zh: 参与的中长期激励方式数, en: Kinds of long-term incentive taken}}
  person.subsidiary_equity: {kind: flag, article: 17, label: {zh: 参与下级企业股权型激励, en: Holds an equity incentive in a subsidiary}}
  person.retained_basic:
    kind: money
    bare_min: 100
    article: 28
    occasional: true
    label: {zh: 离岗后保留的基本年薪, en: Basic pay kept after leaving the post}
    hint: {zh: 因在人大、政协任职或病休等离岗而工资关系保留的，填写本年离岗期间的金额。, en: "For the months after leaving for a people's congress, a consultative conference or sick leave while staying on the payroll."}
  term.score: {kind: number, scale: 100, article: 15(1), label: {zh: 公司任期考核得分, en: Company score for the term}}
  term.extraction_rate: {kind: rate, article: 14, label: {zh: 提取比例, en: Tenure incentive rate}}
  term.j: {kind: number, article: 15(3)4, label: {zh: 任期C级系数J, en: Grade C factor J for the term}}
  member.grade: {kind: choice, choices: grades, article: 15(3), label: {zh: 任期考核等级, en: Grade for the term}}
  member.score: {kind: number, scale: 100, article: 15(3), label: {zh: 个人任期考核得分, en: Personal score for the term}}
  member.rating: {kind: choice, choices: ratings, article: 14, label: {zh: 任期综合考核评价, en: Overall rating for the term}}
  member.waiver: {kind: group, article: 29, label: {zh: 免予扣发, en: Waiver of the forfeit}}
  member.waiver.approved_by: {kind: text, required: true, label: {zh: 免予扣发的批准机构, en: Body that approved the waiver}}
  member.waiver.reason: {kind: text, required: true, label: {zh: 免予扣发的理由, en: Reason for the waiver}}

parameters:
  effective_year: {value: 2025, kind: count, article: [1, 35], label: {zh: 施行年度, en: First year in force}}
  lowest_coefficient: {value: 0.6, article: [7(2), 7(3)], label: {zh: 岗位分配系数下限, en: Lowest post coefficient}}
  highest_coefficient: {value: 0.9, article: [7(2), 7(3)], label: {zh: 岗位分配系数上限, en: Highest post coefficient}}
  highest_average_coefficient: {value: 0.85, article: 7(3), label: {zh: 平均分配系数上限, en: Highest average coefficient}}
  least_spread: {value: 0.1, article: 7(3), label: {zh: 分配系数最小差距, en: Least spread of coefficients}}
  basic_share: {value: 40%, article: 8, label: {zh: 基本年薪占比, en: Basic share}}
  performance_share: {value: 60%, article: 9(1), label: {zh: 绩效年薪占比, en: Performance share}}
  highest_award_share: {value: 20%, article: 9(2), label: {zh: 专项奖励上限比例, en: Highest special award}}
  company_weight: {value: 50%, article: [10(2), 15(2)], label: {zh: 公司系数权重, en: Weight of the company's coefficient}}
  personal_weight: {value: 50%, article: [10(2), 15(2)], label: {zh: 个人系数权重, en: Weight of the personal coefficient}}
  pool_factor: {value: 0.85, article: [10(3)1, 15(3)1], label: {zh: 副职总额系数, en: Pool factor}}
  grade_a_premium: {value: 10%, article: [10(3)3, 15(3)3], label: {zh: A级加成, en: Grade A premium}}
  secretary_rate_a: {value: 5%, article: 11, label: {zh: 书记、副书记A级奖励比例, en: Secretaries' award at grade A}}
  secretary_rate_b: {value: 3%, article: 11, label: {zh: 书记、副书记B级奖励比例, en: Secretaries' award at grade B}}
  secretary_rate_d: {value: 5%, article: 12, label: {zh: 书记、副书记D级扣减比例, en: Secretaries' cut at grade D}}
  deferral_shares: {value: [85%, 5%, 5%, 5%], article: 12, label: {zh: 各期兑现比例, en: Shares of the instalments}}
  highest_annuity_multiple: {value: 5, article: 20, label: {zh: 年金缴费倍数上限, en: Highest annuity multiple}}
  highest_prepay_rate: {value: 25%, article: 24(2), label: {zh: 预发比例上限, en: Highest prepayment rate}}

rules:
  # Classes of post (Arts. 3 and 7)
  post_principal:
    per: post
    kind: flag
    article: 7(1)
    label: {zh: 董事长、党委书记或总经理, en: "Chair, Party secretary or general manager"}
    formula: AND(post_executive, HAS(post.roles, "chair", "party_secretary", "general_manager"))
  post_party_officer:
    per: post
    kind: flag
    article: 7(2)
    label: {zh: 专职党组织负责人, en: Full-time Party officer}
    formula: AND(post_executive, NOT(post_principal), NOT(post_deputy), HAS(post.classes, "party_officer"))
  post_deputy:
    per: post
    kind: flag
    article: 7(3)
    label: {zh: 经理层副职, en: Deputy}
    formula: AND(post_executive, NOT(post_principal), HAS(post.classes, "senior_manager"))
  post_in_policy:
    per: post
    kind: flag
    article: [3, 7(4)]
    label: {zh: 适用本办法, en: Covered by the policy}
    formula: OR(HAS(post.roles, "chair"), HAS(post.classes, "senior_manager", "party_officer"))
  post_under_deferral:
    per: post
    kind: flag
    article: [3, 12]
    label: {zh: 适用递延支付, en: Subject to deferral}
    formula: OR(post_in_policy, AND(HAS(post.classes, "director"), NOT(HAS(post.classes, "staff_director"))))

  # Standards and basic pay (Arts. 7 and 8)
  post_standard:
    per: post
    kind: amount
    article: [7(2), 7(3)]
    label: {zh: 年度薪酬标准, en: Annual standard}
    when: NOT(post_principal)
    formula: assessment.benchmark_standard * post.coefficient
    otherwise: post.standard
  post_served_standard:
    per: post
    kind: amount
    article: [27, 28]
    label: {zh: 按月折算的薪酬标准, en: Standard for the months paid}
    when: post.months < 12
    formula: post_standard * post.months / 12
    otherwise: post_standard
  post_basic:
    per: post
    kind: money
    article: 8
    label: {zh: 基本年薪, en: Basic pay}
    when: post_covered
    formula: post_served_standard * basic_share
  principal_standard:
    per: person
    kind: amount
    article: 7(1)
    label: {zh: 正职薪酬标准, en: Standard as a principal}
    hint: {zh: "任董事长、党委书记或总经理的年度薪酬标准×计薪月数÷12，不是实发数。如标准120万、任6个月的，填 60万；未任的填 0。", en: "The yearly standard as chair, Party secretary or general manager × months paid ÷ 12, and not what was paid: 60万 for 6 months at 120万. For anyone else, 0."}
    formula: SUM(person.posts, post_served_standard, post_principal)
  party_standard:
    per: person
    kind: amount
    article: 7(2)
    label: {zh: 专职党组织负责人薪酬标准, en: Standard as a Party officer}
    hint: {zh: "任专职副书记、纪委书记等的标杆岗位标准×岗位分配系数×计薪月数÷12。如 100万×0.8、全年的，填 80万；正职和经理层副职填 0。", en: "For a full-time Party officer, the benchmark standard × post coefficient × months paid ÷ 12: 80万 for a year at 100万 × 0.8. For a principal or a deputy manager, 0."}
    formula: SUM(person.posts, post_served_standard, post_party_officer)
  deputy_standard:
    per: person
    kind: amount
    article: 7(3)
    label: {zh: 副职薪酬标准, en: Standard as a deputy}
    hint: {zh: "任经理层副职的标杆岗位标准×岗位分配系数×计薪月数÷12，不是实发数。如 100万×0.8、任6个月的，填 40万；未任的填 0。", en: "For a deputy manager, the benchmark standard × post coefficient × months paid ÷ 12, and not what was paid: 40万 for 6 months at 100万 × 0.8. For anyone else, 0."}
    formula: SUM(person.posts, post_served_standard, post_deputy)
  deputy_months:
    per: person
    kind: count
    article: 10(3)
    label: {zh: 任副职月数, en: Months as a deputy}
    hint: {zh: "该年任经理层副职的计薪月数，全年的填 12；正职和专职党组织负责人填 0。", en: "Months paid as a deputy manager that year, 12 for all of it. For a principal or a full-time Party officer, 0."}
    formula: SUM(person.posts, post.months, post_deputy)
  performance_standard:
    per: person
    kind: amount
    article: 9(1)
    label: {zh: 绩效年薪标准, en: Performance standard}
    formula: (principal_standard + party_standard + deputy_standard) * performance_share
  total_deputy_months:
    kind: count
    article: 10(3)1
    label: {zh: 副职在岗月数合计, en: Months served by all deputies}
    hint: {zh: "该年全部经理层副职的计薪月数之和，含已离任的。如三人全年、一人半年的，填 42。", en: "The months paid of all deputy managers that year, leavers included: 42 for three all year and one for half of it."}
    formula: SUM(people, deputy_months)
  average_deputy_coefficient:
    article: 7(3)
    reading: weighted_by_months
    label: {zh: 副职平均分配系数, en: Deputies' average coefficient}
    when: total_deputy_months > 0
    formula: SUM(people, SUM(person.posts, post.coefficient * post.months, post_deputy)) / total_deputy_months
  deputy_spread:
    article: 7(3)
    label: {zh: 副职分配系数差距, en: Spread of the deputies' coefficients}
    when: COUNT(people, deputy_months > 0) >= 2
    formula: >-
      MAX(people, MAX(person.posts, post.coefficient, post_deputy), deputy_months > 0)
      - MIN(people, MIN(person.posts, post.coefficient, post_deputy), deputy_months > 0)

  # Principals (Art. 10(1))
  company_factor:
    report: coefficient
    article: 10(1)
    label: {zh: 公司年度绩效系数, en: Company performance coefficient}
    formula: assessment.score / 100 * assessment.k
  graded_d:
    per: person
    kind: flag
    article: 9(5)
    label: {zh: 年度考核为D级, en: Graded D}
    formula: HAS(person.grade, "D")
  principal_by_formula:
    per: person
    kind: money
    article: 10(1)
    label: {zh: 正职绩效年薪核定值, en: Performance pay as a principal}
    when: principal_standard > 0
    formula: principal_standard * performance_share * company_factor
    otherwise: 0
  manager_decided:
    per: person
    kind: flag
    article: 10(1)
    label: {zh: 总经理绩效年薪由董事会确定, en: The board decided the general manager's figure}
    formula: AND(GIVEN(person.performance_decided), ANY(person.posts, AND(post_principal, HAS(post.roles, "general_manager"))))
  manager_cut:
    per: person
    kind: money
    article: 10(1)
    label: {zh: 董事会核减额, en: Taken off by the board}
    when: manager_decided
    formula: principal_by_formula - person.performance_decided
    otherwise: 0
  principal_performance:
    per: person
    kind: money
    article: 10(1)
    label: {zh: 董事会核定后的正职绩效年薪, en: "Performance pay as a principal, after the board's decision"}
    formula: principal_by_formula - manager_cut

  # Party officers (Art. 10(2))
  post_personal_coefficient:
    per: post
    article: 10(2)
    label: {zh: 个人考核评价系数, en: Personal coefficient}
    when: post_party_officer
    formula: >-
      IFS(NOT(HAS(post.roles, "discipline_secretary")), person.party_coefficient,
      HAS(post.roles, "party_deputy_secretary"), (person.party_coefficient + person.discipline_coefficient) / 2,
      TRUE, person.discipline_coefficient)
  party_performance:
    per: person
    kind: money
    article: 10(2)
    label: {zh: 专职党组织负责人绩效年薪核定值, en: Performance pay as a Party officer}
    when: party_standard > 0
    formula: >-
      SUM(person.posts, post_served_standard * performance_share
      * (company_factor * company_weight + post_personal_coefficient * personal_weight), post_party_officer)
    otherwise: 0
  yearly_party_coefficient:
    per: person
    article: 15(2)
    label: {zh: 年度个人考核评价系数, en: Personal coefficient for the year}
    hint: {zh: "该年的党建考核系数；纪委书记填纪委书记考核系数，兼任副书记的填两者的平均数。不乘月数，如 1.05。", en: "The Party-building coefficient of that year; for a discipline secretary the discipline coefficient, or the mean of the two if also deputy secretary. It is not multiplied by months. For example 1.05."}
    when: party_standard > 0
    formula: SUM(person.posts, post_personal_coefficient * post.months, post_party_officer) / SUM(person.posts, post.months, post_party_officer)

  # Deputies (Art. 10(3))
  deputy_headcount:
    article: 10(3)1
    label: {zh: 平均在岗副职人数, en: Average number of deputies}
    formula: total_deputy_months / 12
  deputy_pool:
    kind: money
    report: deputy_pool
    article: 10(3)1
    label: {zh: 副职绩效年薪总额, en: Deputies' pool}
    when: total_deputy_months > 0
    formula: assessment.benchmark_standard * performance_share * pool_factor * deputy_headcount * company_factor
    otherwise: 0
  deputy_a: {per: person, kind: flag, article: 10(3)3, label: {zh: A级副职, en: Grade A deputy}, formula: 'AND(deputy_months > 0, person.grade = "A")'}
  deputy_b: {per: person, kind: flag, article: 10(3)5, label: {zh: B级副职, en: Grade B deputy}, formula: 'AND(deputy_months > 0, person.grade = "B")'}
  deputy_c: {per: person, kind: flag, article: 10(3)4, label: {zh: C级副职, en: Grade C deputy}, formula: 'AND(deputy_months > 0, person.grade = "C")'}
  deputy_performance_standard:
    per: person
    kind: amount
    article: 9(1)
    label: {zh: 绩效年薪标准, en: Performance standard}
    when: deputy_months > 0
    formula: deputy_standard * performance_share
  deputy_weight:
    per: person
    kind: amount
    article: 10(3)
    label: {zh: 分配权重, en: Weight}
    when: OR(deputy_a, deputy_b, deputy_c)
    formula: deputy_performance_standard * person.score / 100
  a_months:
    kind: count
    article: 10(3)3
    label: {zh: A级副职在岗月数, en: Months served by grade A deputies}
    formula: SUM(people, deputy_months, deputy_a)
  a_pool:
    kind: money
    article: 10(3)3
    reading: grade_a
    label: {zh: A级副职核定总额, en: Grade A's part of the pool}
    when: a_months > 0
    formula: deputy_pool * MIN(100%, a_months / total_deputy_months + grade_a_premium)
    otherwise: 0
  a_share:
    per: person
    kind: money
    article: 10(3)3
    label: {zh: A级核定值, en: Share at grade A}
    when: deputy_a
    formula: SHARE(a_pool, deputy_weight)
  a_performance:
    per: person
    kind: money
    article: 10(3)3
    label: {zh: A级副职绩效年薪, en: Performance pay at grade A}
    when: deputy_a
    formula: MAX(a_share, deputy_performance_standard)
    otherwise: 0
  a_total:
    kind: money
    confidential: true
    article: 10(3)3
    label: {zh: A级副职绩效年薪合计, en: Total at grade A}
    formula: SUM(people, a_performance)
  bc_pool:
    kind: money
    article: 10(3)4
    label: {zh: B、C级可分配总额, en: Left for grades B and C}
    when: a_months > 0
    formula: MAX(0, deputy_pool - a_total)
    otherwise: deputy_pool
  bc_weights:
    kind: amount
    article: 10(3)4
    label: {zh: B、C级分配权重合计, en: Weights of grades B and C}
    formula: SUM(people, deputy_weight, OR(deputy_b, deputy_c))
  c_share:
    per: person
    kind: money
    article: 10(3)4
    label: {zh: C级核定值, en: Share at grade C}
    when: deputy_c
    formula: bc_pool * deputy_weight / bc_weights
  c_ceiling:
    per: person
    kind: money
    article: 10(3)4
    label: {zh: C级副职绩效年薪上限, en: Ceiling at grade C}
    when: deputy_c
    formula: IF(c_share >= deputy_performance_standard, deputy_performance_standard * assessment.j, c_share)
    otherwise: 0
  c_decided:
    per: person
    kind: flag
    article: 10(3)4
    label: {zh: C级副职绩效年薪由董事会确定, en: The board decided the grade C figure}
    formula: AND(GIVEN(person.performance_decided), deputy_c, NOT(manager_decided))
  c_cut:
    per: person
    kind: money
    article: 10(3)4
    label: {zh: 董事会核减额, en: Taken off by the board}
    when: c_decided
    formula: c_ceiling - person.performance_decided
    otherwise: 0
  c_performance:
    per: person
    kind: money
    article: 10(3)4
    label: {zh: C级副职绩效年薪, en: Performance pay at grade C}
    formula: c_ceiling - c_cut
  c_total:
    kind: money
    confidential: true
    article: 10(3)5
    label: {zh: C级副职绩效年薪合计, en: Total at grade C}
    formula: SUM(people, c_performance)
  b_pool:
    kind: money
    article: 10(3)5
    label: {zh: B级副职绩效年薪总额, en: Grade B's part of the pool}
    when: ANY(people, deputy_c)
    formula: MAX(0, bc_pool - c_total)
    otherwise: bc_pool
  b_performance:
    per: person
    kind: money
    article: 10(3)5
    label: {zh: B级副职绩效年薪, en: Performance pay at grade B}
    when: deputy_b
    formula: SHARE(b_pool, deputy_weight)
    otherwise: 0
  undistributed:
    kind: money
    report: undistributed
    article: 10(3)5
    label: {zh: 未分配的副职绩效年薪, en: Left undistributed}
    when: AND(total_deputy_months > 0, NOT(ANY(people, deputy_b)), b_pool > 0)
    formula: b_pool

  # Awards, limits and penalties, in their order (Arts. 9, 11, 12 and 29)
  performance_by_class:
    per: person
    kind: money
    article: 10
    label: {zh: 考核核定的绩效年薪, en: Assessed performance pay}
    formula: principal_performance + party_performance + a_performance + b_performance + c_performance
  performance_assessed:
    per: person
    kind: money
    article: 9(5)
    label: {zh: 考核核定的绩效年薪（D级为零）, en: Assessed performance pay (none at grade D)}
    when: AND(covered, graded_d)
    formula: 0
    otherwise: performance_by_class
  post_party_role:
    per: post
    kind: word
    article: 11
    label: {zh: 党建奖惩所依据的职务, en: Role for Party building}
    formula: FIRST(post.roles, "party_secretary", "party_deputy_secretary", "discipline_secretary", "deputy_general_manager", "cfo", "board_secretary", "senior_manager")
  party_rate_fixed:
    per: person
    kind: flag
    article: 11
    label: {zh: 主要职务为党委书记或副书记, en: Main post is Party secretary or deputy secretary}
    formula: ANY(person.posts, AND(post.longest, post_covered, HAS(post_party_role, "party_secretary", "party_deputy_secretary")))
  party_rate_decided:
    per: person
    kind: flag
    article: 11
    label: {zh: 主要职务为经理层副职或纪委书记, en: Main post is deputy or discipline secretary}
    # The second test finds a management role that a company has added.
    formula: >-
      ANY(person.posts, AND(post.longest, post_covered,
      OR(HAS(post_party_role, "discipline_secretary", "deputy_general_manager", "cfo", "board_secretary", "senior_manager"),
      AND(HAS(post.classes, "senior_manager"), NOT(HAS(post.roles, "general_manager", "party_secretary", "party_deputy_secretary"))))))
  party_rate:
    per: person
    kind: rate
    article: [11, 12]
    label: {zh: 党建奖惩比例, en: Party-building rate}
    when: party_rate_fixed
    formula: IFS(assessment.party_grade = "A", secretary_rate_a, assessment.party_grade = "B", secretary_rate_b, assessment.party_grade = "D", secretary_rate_d)
    otherwise: person.party_rate
  party_adjustment:
    per: person
    kind: money
    article: [11, 12]
    reading: main_post
    label: {zh: 党建奖惩, en: Party-building adjustment}
    when: AND(OR(party_rate_fixed, party_rate_decided), performance_assessed > 0, assessment.party_grade <> "C")
    formula: IF(assessment.party_grade = "D", -performance_assessed * party_rate, performance_assessed * party_rate)
    otherwise: 0
  special_award:
    per: person
    kind: money
    article: 9(2)
    label: {zh: 专项奖励, en: Special award}
    when: AND(covered, GIVEN(person.special_award), NOT(graded_d))
    formula: person.special_award
    otherwise: 0
  performance_awarded:
    per: person
    kind: money
    article: [9(2), 11]
    label: {zh: 计入奖惩后的绩效年薪, en: Performance pay after awards}
    formula: performance_assessed + party_adjustment + special_award
  performance_before_freeze:
    per: person
    kind: money
    article: 9(3)
    label: {zh: 调减后的绩效年薪, en: Performance pay after the reduction}
    when: AND(GIVEN(person.reduction), covered)
    formula: MAX(0, performance_awarded - person.reduction)
    otherwise: performance_awarded
  performance_before_penalties:
    per: person
    kind: money
    article: 9
    label: {zh: 个人扣罚前的绩效年薪, en: Performance pay before personal penalties}
    formula: performance_after_freeze
  leaving_forfeits:
    per: person
    kind: flag
    article: 29
    label: {zh: 因本人原因离任而不再发放, en: Forfeited by leaving for personal reasons}
    formula: AND(left_for_own_reasons, NOT(GIVEN(person.waiver)))
  forfeit:
    per: person
    kind: money
    article: [9(5), 29]
    reading: no_redistribution
    label: {zh: 不予发放的绩效年薪, en: Performance pay forfeited}
    when: AND(covered, OR(HAS(person.rating, "incompetent"), leaving_forfeits))
    formula: performance_before_penalties
    otherwise: 0
  performance_after_penalties:
    per: person
    kind: money
    article: [9(5), 29]
    label: {zh: 扣发后的绩效年薪, en: Performance pay after the forfeit}
    formula: performance_before_penalties - forfeit
  retained_basic:
    per: person
    kind: money
    article: 28
    label: {zh: 离岗后保留的基本年薪, en: Basic pay kept after leaving the post}
    when: GIVEN(person.retained_basic)
    formula: person.retained_basic
    otherwise: 0
  basic:
    per: person
    kind: money
    report: basic
    article: 8
    label: {zh: 基本年薪, en: Basic pay}
    formula: basic_in_posts + stated_basic + retained_basic
  profit_fell:
    kind: flag
    article: 9(3)
    reading: falling_profit
    label: {zh: 减利或增亏, en: Profit fell or the loss widened}
    formula: financials.net_profit < last_year.net_profit

  # Prepayment (Art. 24(2))
  period_behind:
    per: period
    kind: flag
    article: 24(2)
    label: {zh: 同比下降且低于预算进度, en: Below last year and behind budget}
    formula: AND(period.cumulative < period.last_year, period.cumulative < assessment.profit_budget * period.month / 12)
  period_third_behind:
    per: period
    kind: flag
    article: 24(2)
    label: {zh: 连续三个月同比下降且低于预算进度, en: Third month running below last year and behind budget}
    formula: >-
      AND(period_behind, GIVEN(ROW_ABOVE(period.month, 2)), ROW_ABOVE(period.month, 2) = period.month - 2,
      ROW_ABOVE(period_behind), ROW_ABOVE(period_behind, 2))
  further_contributions:
    per: person
    kind: money
    article: 20
    label: {zh: 另列的年金单位缴费, en: Annuity contribution that is entered apart}
    when: AND(GIVEN(person.annuity), GIVEN(assessment.annuity_in_contributions), NOT(assessment.annuity_in_contributions))
    formula: person.annuity
    otherwise: 0
  last_prepaid_month:
    kind: count
    article: 24(2)
    label: {zh: 暂停预发前的最后月份, en: Last month before prepayment stopped}
    when: ANY(assessment.monthly_profit, period_third_behind)
    formula: MIN(assessment.monthly_profit, period.month, period_third_behind)
  post_prepaid_months:
    per: post
    kind: count
    article: 24(2)
    label: {zh: 预发月数, en: Months of prepayment}
    when: AND(assessment.prepay_rate > 0, GIVEN(last_prepaid_month), last_prepaid_month < post.last_month)
    formula: MAX(0, last_prepaid_month - post.first_month + 1)
    otherwise: post.months
  post_prepayment:
    per: post
    kind: amount
    article: 24(2)
    label: {zh: 预发绩效, en: Prepaid}
    when: AND(post_covered, assessment.prepay_rate > 0)
    formula: post_standard * performance_share * assessment.prepay_rate * post_prepaid_months / 12
    otherwise: 0

  # The tenure incentive (Arts. 14 and 15)
  term_factor:
    article: 15(1)
    label: {zh: 公司任期考核系数, en: Company coefficient for the term}
    when: GIVEN(term)
    formula: term.score / 100
  term_principal_standard:
    per: member
    kind: amount
    article: 14
    label: {zh: 正职任期激励标准, en: Term standard as a principal}
    when: ANY(member.years, THAT_YEAR(principal_standard) > 0)
    formula: SUM(member.years, THAT_YEAR(principal_standard)) * term.extraction_rate
  term_principal:
    per: member
    kind: money
    article: 15(1)
    label: {zh: 正职任期激励核定值, en: Tenure incentive as a principal}
    when: GIVEN(term_principal_standard)
    formula: term_principal_standard * term_factor
    otherwise: 0
  service_party: {per: service, kind: flag, article: 15(2), label: {zh: 当年任专职党组织负责人, en: A Party officer that year}, formula: THAT_YEAR(party_standard) > 0}
  party_years:
    per: member
    kind: count
    article: 15(2)
    label: {zh: 任专职党组织负责人的年数, en: Years as a Party officer}
    formula: COUNT(member.years, service_party)
  service_latest:
    per: service
    kind: flag
    article: 15(2)
    label: {zh: 最后一个任职年度, en: The last year served}
    when: service_party
    formula: service.year = MAX(member.years, service.year, service_party)
    otherwise: FALSE
  service_weight:
    per: service
    kind: rate
    article: 15(2)
    label: {zh: 年度权重, en: Weight of the year}
    when: service_party
    formula: >-
      IF(service_latest,
      IFS(party_years = 1, 100%, party_years = 2, 60%, party_years = 3, 40%),
      IFS(party_years = 2, 40%, party_years = 3, 30%))
  term_personal_coefficient:
    per: member
    article: 15(2)
    reading: years_served
    label: {zh: 个人任期激励系数, en: Personal coefficient for the term}
    when: party_years > 0
    formula: SUM(member.years, THAT_YEAR(yearly_party_coefficient) * service_weight, service_party)
  term_party_standard:
    per: member
    kind: amount
    article: 14
    label: {zh: 专职党组织负责人任期激励标准, en: Term standard as a Party officer}
    when: party_years > 0
    formula: SUM(member.years, THAT_YEAR(party_standard)) * term.extraction_rate
  term_party:
    per: member
    kind: money
    article: 15(2)
    label: {zh: 专职党组织负责人任期激励核定值, en: Tenure incentive as a Party officer}
    when: party_years > 0
    formula: term_party_standard * (term_factor * company_weight + term_personal_coefficient * personal_weight)
    otherwise: 0
  term_deputy_months:
    per: member
    kind: count
    article: 15(3)
    label: {zh: 任期内任副职月数, en: Months as a deputy in the term}
    formula: SUM(member.years, THAT_YEAR(deputy_months))
  term_total_months:
    kind: count
    article: 15(3)1
    label: {zh: 任期内副职在岗月数合计, en: Months served by all deputies in the term}
    formula: SUM(term.people, term_deputy_months)
  term_pool_base:
    kind: amount
    article: 15(3)1
    reading: term_pool
    label: {zh: 副职任期激励基数, en: Base of the deputies' term pool}
    when: GIVEN(term)
    formula: SUM(term.years, THAT_YEAR(assessment.benchmark_standard) * THAT_YEAR(total_deputy_months) / 12, THAT_YEAR(total_deputy_months) > 0)
  term_pool:
    kind: money
    report: term_pool
    article: 15(3)1
    label: {zh: 副职任期激励总额, en: Deputies' term pool}
    when: GIVEN(term)
    formula: term_pool_base * term.extraction_rate * pool_factor * term_factor
  term_a: {per: member, kind: flag, article: 15(3)3, label: {zh: 任期A级副职, en: Grade A deputy for the term}, formula: 'AND(term_deputy_months > 0, member.grade = "A")'}
  term_b: {per: member, kind: flag, article: 15(3)5, label: {zh: 任期B级副职, en: Grade B deputy for the term}, formula: 'AND(term_deputy_months > 0, member.grade = "B")'}
  term_c: {per: member, kind: flag, article: 15(3)4, label: {zh: 任期C级副职, en: Grade C deputy for the term}, formula: 'AND(term_deputy_months > 0, member.grade = "C")'}
  term_deputy_standard:
    per: member
    kind: amount
    article: 14
    label: {zh: 副职任期激励标准, en: Term standard as a deputy}
    when: term_deputy_months > 0
    formula: SUM(member.years, THAT_YEAR(deputy_standard)) * term.extraction_rate
  term_weight:
    per: member
    kind: amount
    article: 15(3)
    label: {zh: 任期分配权重, en: Weight for the term}
    when: OR(term_a, term_b, term_c)
    formula: term_deputy_standard * member.score / 100
  term_a_months:
    kind: count
    article: 15(3)3
    label: {zh: 任期A级副职在岗月数, en: Months served by the term's grade A deputies}
    formula: SUM(term.people, term_deputy_months, term_a)
  term_a_pool:
    kind: money
    article: 15(3)3
    label: {zh: A级副职任期激励核定总额, en: Grade A's part of the term pool}
    when: term_a_months > 0
    formula: term_pool * MIN(100%, term_a_months / term_total_months + grade_a_premium)
    otherwise: 0
  term_a_share:
    per: member
    kind: money
    article: 15(3)3
    label: {zh: 任期A级核定值, en: Share of the term pool at grade A}
    when: term_a
    formula: SHARE(term_a_pool, term_weight)
  term_a_amount:
    per: member
    kind: money
    article: 15(3)3
    label: {zh: A级副职任期激励, en: Tenure incentive at grade A}
    when: term_a
    formula: MAX(term_a_share, term_deputy_standard)
    otherwise: 0
  term_a_total:
    kind: money
    confidential: true
    article: 15(3)3
    label: {zh: A级副职任期激励合计, en: Total at grade A for the term}
    formula: SUM(term.people, term_a_amount)
  term_bc_pool:
    kind: money
    article: 15(3)4
    label: {zh: B、C级可分配任期激励, en: Left of the term pool for grades B and C}
    when: term_a_months > 0
    formula: MAX(0, term_pool - term_a_total)
    otherwise: term_pool
  term_bc_weights:
    kind: amount
    article: 15(3)4
    label: {zh: B、C级任期分配权重合计, en: Weights of grades B and C for the term}
    formula: SUM(term.people, term_weight, OR(term_b, term_c))
  term_c_share:
    per: member
    kind: money
    article: 15(3)4
    label: {zh: 任期C级核定值, en: Share of the term pool at grade C}
    when: term_c
    formula: term_bc_pool * term_weight / term_bc_weights
  term_c_ceiling:
    per: member
    kind: money
    article: 15(3)4
    label: {zh: C级副职任期激励上限, en: Ceiling at grade C for the term}
    when: term_c
    formula: IF(term_c_share >= term_deputy_standard, term_deputy_standard * term.j, term_c_share)
    otherwise: 0
  year_forfeited:
    per: member
    kind: count
    article: 29
    label: {zh: 因本人原因离任而不发绩效年薪的以前年度, en: Earlier year whose performance pay was forfeited by leaving}
    when: ANY(member.years, AND(service.year < year, GIVEN(THAT_YEAR(leaving_forfeits)), THAT_YEAR(leaving_forfeits)))
    formula: MAX(member.years, service.year, AND(service.year < year, GIVEN(THAT_YEAR(leaving_forfeits)), THAT_YEAR(leaving_forfeits)))
  term_c_taken:
    per: member
    kind: money
    article: 15(3)4
    label: {zh: C级副职占用的任期激励, en: Taken from the term pool at grade C}
    when: AND(term_c, GIVEN(member.amount), NOT(term_forfeited))
    formula: MAX(0, member.amount - term_principal - term_party)
    otherwise: term_c_ceiling
  term_c_total:
    kind: money
    confidential: true
    article: 15(3)5
    label: {zh: C级副职任期激励合计, en: Total at grade C for the term}
    formula: SUM(term.people, term_c_taken)
  term_b_pool:
    kind: money
    article: 15(3)5
    label: {zh: B级副职任期激励总额, en: Grade B's part of the term pool}
    when: ANY(term.people, term_c)
    formula: MAX(0, term_bc_pool - term_c_total)
    otherwise: term_bc_pool
  term_b_amount:
    per: member
    kind: money
    article: 15(3)5
    label: {zh: B级副职任期激励, en: Tenure incentive at grade B}
    when: term_b
    formula: SHARE(term_b_pool, term_weight)
    otherwise: 0
  term_by_class:
    per: member
    kind: money
    article: 15
    label: {zh: 考核核定的任期激励, en: Assessed tenure incentive}
    formula: term_principal + term_party + term_a_amount + term_b_amount + term_c_ceiling
  term_forfeited:
    per: member
    kind: flag
    article: [14, 29]
    label: {zh: 不得兑现任期激励, en: The tenure incentive is forfeited}
    formula: OR(HAS(member.grade, "D"), HAS(member.rating, "incompetent"), AND(member_left_for_own_reasons, NOT(GIVEN(member.waiver))))
  term_forfeit:
    per: member
    kind: money
    article: [14, 29]
    reading: no_redistribution
    label: {zh: 不予发放的任期激励, en: Tenure incentive forfeited}
    when: term_forfeited
    formula: term_by_class
    otherwise: 0
  term_ceiling:
    per: member
    kind: money
    article: 15
    label: {zh: 按办法核定的任期激励, en: Tenure incentive by the policy}
    when: OR(GIVEN(term_principal_standard), party_years > 0, term_deputy_months > 0)
    formula: term_by_class - term_forfeit

checks:
  coefficient-range:
    id: out-of-range
    per: post
    level: breach
    article: [7(2), 7(3)]
    label: {zh: 岗位分配系数在0.6至0.9之间, en: Post coefficients lie between 0.6 and 0.9}
    applies: OR(post_party_officer, post_deputy)
    when: OR(post.coefficient < lowest_coefficient, post.coefficient > highest_coefficient)
    message:
      zh: 岗位分配系数为{post.coefficient}，不在{lowest_coefficient}至{highest_coefficient}之间。
      en: The post coefficient of {post.coefficient} is outside {lowest_coefficient} to {highest_coefficient}.
  coefficient-average:
    level: explain
    article: 7(3)
    label: {zh: 副职平均分配系数原则上不高于0.85, en: The deputies' average coefficient is in principle at most 0.85}
    applies: GIVEN(average_deputy_coefficient)
    when: average_deputy_coefficient > highest_average_coefficient
    message:
      zh: 经理层副职平均分配系数（按月加权）为{average_deputy_coefficient}，高于{highest_average_coefficient}。
      en: The deputies' average coefficient, weighted by months, is {average_deputy_coefficient}, above {highest_average_coefficient}.
  coefficient-spread:
    level: explain
    article: 7(3)
    label: {zh: 副职分配系数差距一般不小于0.1, en: The deputies' coefficients generally differ by at least 0.1}
    applies: GIVEN(deputy_spread)
    when: deputy_spread < least_spread
    message:
      zh: 经理层副职最高与最低分配系数相差{deputy_spread}，小于{least_spread}。
      en: The deputies' highest and lowest coefficients differ by {deputy_spread}, less than {least_spread}.
  special-award-limit:
    per: person
    level: explain
    article: 9(2)
    label: {zh: 专项奖励原则上不超过年度薪酬标准的20%, en: A special award is in principle at most 20% of the standard}
    applies: GIVEN(special_award)
    when: special_award > highest_award_share * (principal_standard + party_standard + deputy_standard)
    message:
      zh: 专项奖励{special_award}，超过年度薪酬标准的{highest_award_share}。
      en: The special award of {special_award} is more than {highest_award_share} of the annual standard.
  pay-must-fall:
    per: person
    level: breach
    article: 9(3)
    label: {zh: 盈转亏、减利增亏的，绩效年薪应当下降, en: "Performance pay falls when profit falls or turns to loss, or a loss widens"}
    applies: AND(comparable, profit_fell)
    when: AND(performance > 0, performance >= comparable_performance)
    message:
      zh: '{IFS(financials.net_profit >= 0, "归母净利润同比下降", last_year.net_profit > 0, "公司由盈转亏", TRUE, "公司亏损增加")}，绩效年薪{performance}，较上年可比水平{comparable_performance}{IF(performance > comparable_performance, "不降反升", "没有下降")}。'
      en: >-
        {IFS(financials.net_profit >= 0, "Attributable net profit fell", last_year.net_profit > 0, "The Company went from profit to loss", TRUE, "The loss grew")},
        but performance pay of {performance} is {IF(performance > comparable_performance, "above", "equal to")} last year's comparable {comparable_performance}.
  fall-not-comparable:
    per: person
    level: note
    article: 9(3)
    label: {zh: 盈转亏、减利增亏的，绩效年薪应当下降, en: "Performance pay falls when profit falls or turns to loss, or a loss widens"}
    applies: AND(covered, GIVEN(last_year.net_profit), profit_fell)
    event: true
    when: AND(NOT(comparable), performance > 0, AND(GIVEN(person.last_year.performance), person.last_year.performance > 0))
    message:
      zh: 两年间职务有变动，绩效年薪不与上年比较。
      en: Performance pay is not compared with last year's, as the post changed during the two years.
  fall-without-last-year:
    id: fall-not-comparable
    per: person
    level: note
    article: 9(3)
    label: {zh: 盈转亏、减利增亏的，绩效年薪应当下降, en: "Performance pay falls when profit falls or turns to loss, or a loss widens"}
    applies: AND(covered, GIVEN(last_year.net_profit), profit_fell)
    event: true
    when: AND(NOT(comparable), performance > 0, NOT(AND(GIVEN(person.last_year.performance), person.last_year.performance > 0)))
    message:
      zh: 没有上年绩效年薪，故不与上年比较。
      en: There is no performance pay of last year to compare with.
  pay-rose-on-weaker-results:
    per: person
    level: explain
    article: 9(3)
    label: {zh: 业绩完成值低于上年的，绩效年薪原则上不得增长, en: Performance pay in principle does not rise when results are below last year's}
    applies: AND(comparable, GIVEN(assessment.results_below_last_year), assessment.results_below_last_year)
    when: performance > comparable_performance
    message:
      zh: 业绩完成值低于上年，绩效年薪{performance}高于上年可比水平{comparable_performance}。
      en: Results are below last year's, but performance pay of {performance} is above last year's comparable {comparable_performance}.
  decided-above-ceiling:
    per: person
    level: breach
    article: [10(1), 10(3)4]
    label: {zh: 董事会另定绩效年薪金额的，不超过上限, en: Any other figure that the board sets is within the ceiling}
    applies: OR(manager_decided, c_decided)
    when: person.performance_decided > IF(manager_decided, principal_by_formula, c_ceiling)
    message:
      zh: 董事会确定的绩效年薪{person.performance_decided}，超过上限{IF(manager_decided, principal_by_formula, c_ceiling)}。
      en: The board's figure of {person.performance_decided} is above the ceiling of {IF(manager_decided, principal_by_formula, c_ceiling)}.
  pool-exceeded:
    level: breach
    article: 10(3)
    label: {zh: A级副职的绩效年薪合计不超过副职绩效年薪总额, en: "The performance pay of deputies at grade A is within the deputies' pool"}
    applies: AND(total_deputy_months > 0, a_total > 0)
    when: a_total > deputy_pool
    message:
      zh: A级副职按不低于本人标准核定后合计{a_total}，超过副职绩效年薪总额{deputy_pool}。
      en: With their floors, the grade A deputies receive {a_total}, more than the pool of {deputy_pool}.
  j-below-one:
    level: breach
    article: 10(3)4
    label: {zh: C级系数J小于1, en: The grade C factor J is below 1}
    applies: AND(GIVEN(assessment.j), OR(assessment.j >= 1, ANY(people, AND(deputy_c, c_share >= deputy_performance_standard))))
    when: assessment.j >= 1
    message: {zh: "C级系数J为{assessment.j}，应小于1。", en: "The grade C factor J is {assessment.j}, and must be below 1."}
  party-rate-range:
    id: out-of-range
    per: person
    level: breach
    article: [11, 12]
    label: {zh: 党建奖惩比例在规定范围内, en: Party-building rates are within their range}
    applies: AND(party_rate_decided, GIVEN(person.party_rate), assessment.party_grade <> "C")
    when: >-
      IF(assessment.party_grade = "B", OR(person.party_rate < 1%, person.party_rate > 3%),
      OR(person.party_rate < 2%, person.party_rate > 4%))
    message:
      zh: 党建考核结果为{assessment.party_grade}，奖惩比例{person.party_rate}不在{IF(assessment.party_grade = "B", 1%, 2%)}至{IF(assessment.party_grade = "B", 3%, 4%)}之间。
      en: At Party-building grade {assessment.party_grade}, the rate of {person.party_rate} is outside {IF(assessment.party_grade = "B", 1%, 2%)} to {IF(assessment.party_grade = "B", 3%, 4%)}.
  opening-months-disagree:
    level: explain
    article: 15(3)
    label: {zh: 任期各年的副职在岗月数合计与各人月数相符, en: The deputies' months of the term agree with each person's}
    applies: GIVEN(term)
    when: SUM(term.years, THAT_YEAR(total_deputy_months)) <> term_total_months
    message:
      zh: 任期各年的副职在岗月数合计为{SUM(term.years, THAT_YEAR(total_deputy_months))}个月，所列各人任副职的月数之和为{term_total_months}个月；任期激励总额按前者计算。
      en: The deputies' months of the term's years come to {SUM(term.years, THAT_YEAR(total_deputy_months))}, and those of the people listed to {term_total_months}. The pool rests on the former.
  term-pool-exceeded:
    level: breach
    article: 15(3)
    label: {zh: A级副职的任期激励合计不超过副职任期激励总额, en: "The tenure incentives of deputies at grade A are within the deputies' pool"}
    applies: AND(GIVEN(term), term_a_total > 0)
    when: term_a_total > term_pool
    message:
      zh: A级副职任期激励合计{term_a_total}，超过副职任期激励总额{term_pool}。
      en: The grade A deputies' tenure incentives of {term_a_total} are more than the pool of {term_pool}.
  term-too-long:
    per: member
    level: error
    article: 15(2)
    label: {zh: 任期不超过三年, en: A term is at most three years}
    when: party_years > 3
    message: {zh: "任专职党组织负责人{party_years}年，而办法只规定了一至三年的权重", en: "served {party_years} years as a Party officer, and the policy has weights for three at most"}
    hint: {zh: 请核对 term.from。, en: Check term.from.}
  term-j-below-one:
    level: breach
    article: 15(3)4
    label: {zh: 任期C级系数J小于1, en: The grade C factor J for the term is below 1}
    applies: AND(GIVEN(term.j), OR(term.j >= 1, ANY(term.people, AND(term_c, term_c_share >= term_deputy_standard))))
    when: term.j >= 1
    message: {zh: "任期C级系数J为{term.j}，应小于1。", en: "The grade C factor J for the term is {term.j}, and must be below 1."}
  one-long-term-incentive:
    per: person
    level: explain
    article: 17
    label: {zh: 原则上只采取一种中长期激励方式, en: In principle only one kind of long-term incentive is taken}
    applies: GIVEN(person.long_term_incentives)
    when: person.long_term_incentives > 1
    message: {zh: "同时参与{person.long_term_incentives}种中长期激励。", en: "Takes part in {person.long_term_incentives} kinds of long-term incentive."}
  subsidiary-equity:
    per: person
    level: breach
    article: 17
    label: {zh: 不参与下级企业股权型激励, en: No equity incentive is held in a subsidiary}
    applies: GIVEN(person.subsidiary_equity)
    when: person.subsidiary_equity
    message: {zh: 参与下级企业股权型激励，须经董事会或股东会批准。, en: "Holds an equity incentive in a subsidiary, which needs the board's or the shareholders' approval."}
  allowance-not-permitted:
    per: post
    level: breach
    article: 18
    label: {zh: 企业负责人不领取董事津贴, en: "Company leaders draw no director's allowance"}
    applies: AND(post_under_deferral, NOT(HAS(post.classes, "external_director")), OR(post_has_allowance, GIVEN(post.meeting_fees)))
    when: post_allowance > 0
    message:
      zh: 领取董事津贴{post_allowance}，不属于允许领取的货币性收入。
      en: A director's allowance of {post_allowance} was drawn, which is not among the permitted kinds of income.
  income-not-permitted:
    per: income
    level: breach
    article: 18
    label: {zh: 不领取规定之外的货币性收入, en: No cash income is drawn outside the permitted list}
    applies: covered
    when: NOT(HAS(income.kind, "heating", "hot_weather", "state_award", "overseas", "communication", "transport", "car_reform", "outside_fee"))
    message: {zh: "领取{income.amount}，不属于允许领取的货币性收入。", en: "{income.amount} was drawn, which is not among the permitted kinds of income."}
  annuity-limit:
    per: person
    level: breach
    article: 20
    label: {zh: 年金单位缴费不超过职工平均水平的5倍, en: Annuity contributions are at most five times the staff average}
    applies: GIVEN(person.annuity)
    when: person.annuity > highest_annuity_multiple * assessment.staff_average_annuity
    message:
      zh: 年金单位缴费{person.annuity}，超过职工平均水平{assessment.staff_average_annuity}的{highest_annuity_multiple}倍。
      en: The annuity contribution of {person.annuity} is more than {highest_annuity_multiple} times the staff average of {assessment.staff_average_annuity}.
  annuity-not-placed:
    level: explain
    article: []
    label: {zh: 已写明单位缴存部分是否含年金, en: It is stated whether the contributions include the annuity}
    applies: ANY(people, AND(GIVEN(person.annuity), GIVEN(person.contributions), person.annuity > 0))
    when: NOT(GIVEN(assessment.annuity_in_contributions))
    message:
      zh: 年金单位缴费与单位缴存部分分别填写，未写明后者是否已含年金；披露和报送的金额现未另加年金。
      en: The annuity is entered beside the employer contributions, and nothing says whether they include it. For now it is not added to the published and filed figures.
    mend:
      zh: "请在 assessment 下填写：两项应当相加的，annuity_in_contributions: 否；已含年金的，填“是”。"
      en: "Under assessment, enter annuity_in_contributions: no to add the two, or yes if it is already included."
  annuity-above-contributions:
    per: person
    level: explain
    article: []
    label: {zh: 年金不多于包含它的单位缴存部分, en: The annuity is no more than the contributions that include it}
    applies: AND(GIVEN(person.annuity), GIVEN(person.contributions), GIVEN(assessment.annuity_in_contributions), assessment.annuity_in_contributions)
    when: person.annuity > person.contributions
    message:
      zh: 年金单位缴费{person.annuity}，多于应已包含它的单位缴存部分{person.contributions}。
      en: The annuity contribution of {person.annuity} is more than the {person.contributions} of contributions that are said to include it.
    mend: {zh: 请改正金额，或把 annuity_in_contributions 改为“否”。, en: "Correct the amounts, or set annuity_in_contributions to no."}
  banned-insurance:
    per: person
    level: breach
    article: 22
    label: {zh: 不购买商业性补充养老、分红型及高端商业保险, en: "No commercial pension, participating or high-end insurance is bought"}
    applies: GIVEN(person.insurance)
    when: HAS(person.insurance, "pension", "investment", "high_end")
    message: {zh: "公司为其购买了{person.insurance}，其中含有不得购买的险种。", en: "The company bought insurance of a kind that is banned ({person.insurance})."}
  prepay-rate-not-stated:
    per: person
    level: explain
    article: []
    label: {zh: 有预发的，各人的预发额均已写明, en: "Where pay is prepaid, each person's prepayment is known"}
    applies: AND(covered, NOT(GIVEN(assessment.prepay_rate)), NOT(GIVEN(person.prepaid)))
    when: OR(GIVEN(assessment.monthly_profit), ANY(people, AND(covered, GIVEN(person.prepaid), person.prepaid > 0)))
    message:
      zh: 已填写他人的预发额或用于暂停预发的各月利润，而此人未填实际预发绩效，也未填预发比例，现按未预发清算。
      en: Others' prepayments, or the monthly profits that suspend them, are entered, but this person has no prepaid amount and there is no prepayment rate. They are settled as if nothing was prepaid.
    mend:
      zh: 请填写此人的实际预发绩效（prepaid），没有的填0；或在 assessment 下填写 prepay_rate，不预发的填0%。
      en: Enter the person's prepaid, or 0. Or enter prepay_rate under assessment, which may be 0%.
  prepay-limit:
    level: explain
    article: 24(2)
    label: {zh: 所定的预发比例原则上不超过25%, en: "The rate set for prepayment is in principle at most 25%"}
    applies: assessment.prepay_rate > 0
    when: assessment.prepay_rate > highest_prepay_rate
    message: {zh: "预发比例为{assessment.prepay_rate}，超过{highest_prepay_rate}。", en: "The prepayment rate of {assessment.prepay_rate} is above {highest_prepay_rate}."}
  prepaid-above-limit:
    per: person
    level: explain
    article: 24(2)
    label: {zh: 实际预发额原则上不超过绩效年薪标准的25%, en: What was prepaid is in principle at most 25% of the performance standard}
    applies: AND(covered, GIVEN(person.prepaid), person.prepaid > 0)
    when: person.prepaid > ROUND(performance_standard * highest_prepay_rate, 2)
    message:
      zh: 实际预发{person.prepaid}，超过绩效年薪标准{performance_standard}的{highest_prepay_rate}。
      en: "{person.prepaid} was prepaid, more than {highest_prepay_rate} of the performance standard of {performance_standard}."
  prepay-suspended:
    level: note
    article: 24(2)
    label: {zh: 利润连续三个月同比下降且低于预算进度的，暂停预发, en: Prepayment stops after three months running below last year and behind budget}
    applies: GIVEN(assessment.monthly_profit)
    event: true
    when: AND(GIVEN(last_prepaid_month), last_prepaid_month < 12)
    message:
      zh: 截至{last_prepaid_month}月，累计利润总额连续三个月同比下降且低于预算进度，自{last_prepaid_month + 1}月起暂停预发绩效年薪。
      en: After {last_prepaid_month} months of the year, cumulative total profit had been below last year's and behind budget for three months running, so prepayment was suspended from the following month.
  basic-kept-after-leaving:
    per: person
    level: explain
    article: 28
    label: {zh: 离岗后仅在规定情形下继续领取基本年薪, en: Basic pay continues after leaving only in the cases allowed}
    applies: OR(has_left, GIVEN(person.retained_basic))
    event: true
    when: retained_basic > 0
    message:
      zh: 离岗后继续领取基本年薪{retained_basic}，须说明属于在人大、政协等机构任职或病休等情形。
      en: Basic pay of {retained_basic} continued after leaving the post. The ground, such as public office or sick leave, must be stated.
  forfeited-on-leaving:
    per: person
    level: note
    article: 29
    label: {zh: 因本人原因离任的，原则上不再发放绩效年薪, en: Those who leave for personal reasons in principle receive no performance pay}
    applies: AND(covered, left_for_own_reasons)
    event: true
    when: leaving_forfeits
    message:
      zh: 因本人原因离任，本年绩效年薪不再发放；以往年度递延部分符合兑现条件的仍可支付。
      en: Left for personal reasons, so this year's performance pay is forfeited. Pay deferred from earlier years may still be paid if its conditions are met.
  forfeit-waived:
    per: person
    level: note
    article: 29
    label: {zh: 免予扣发绩效年薪的，已经批准, en: A waiver of the forfeit is approved}
    applies: AND(covered, left_for_own_reasons, GIVEN(person.waiver))
    when: TRUE
    message:
      zh: 因本人原因离任，经{person.waiver.approved_by}批准仍发放绩效年薪，理由：{person.waiver.reason}
      en: "Left for personal reasons, and keeps performance pay with the approval of {person.waiver.approved_by}. Reason: {person.waiver.reason}"
  term-forfeited-on-leaving:
    per: member
    level: note
    article: 29
    label: {zh: 因本人原因离任的，原则上不再发放任期激励, en: Those who leave for personal reasons in principle receive no tenure incentive}
    applies: member_left_for_own_reasons
    event: true
    when: NOT(GIVEN(member.waiver))
    message: {zh: 因本人原因离任，任期激励不再发放。, en: "Left for personal reasons, so the tenure incentive is forfeited."}
  year-forfeited-on-leaving:
    id: term-forfeited-on-leaving
    per: member
    level: note
    article: 29
    label: {zh: 因本人原因离任的，原则上不再发放任期激励, en: Those who leave for personal reasons in principle receive no tenure incentive}
    applies: member_left_for_own_reasons
    event: true
    when: AND(NOT(GIVEN(member.waiver)), GIVEN(year_forfeited))
    message: {zh: "离任当年（{year_forfeited}年）的绩效年薪亦不予发放。", en: "So is the performance pay for {year_forfeited}, the year of leaving."}
  term-forfeit-waived:
    per: member
    level: note
    article: 29
    label: {zh: 免予扣发任期激励的，已经批准, en: A waiver of the term's forfeit is approved}
    applies: AND(member_left_for_own_reasons, GIVEN(member.waiver))
    when: TRUE
    message:
      zh: 因本人原因离任，经{member.waiver.approved_by}批准仍发放任期激励，理由：{member.waiver.reason}
      en: "Left for personal reasons, and keeps the tenure incentive with the approval of {member.waiver.approved_by}. Reason: {member.waiver.reason}"

filing:
  parent: {zh: 国家开发投资集团有限公司, en: "State Development and Investment Group Co., Ltd."}
  short: {zh: 国投集团, en: SDIC}
  form: report
  article: 5

board_decides: [assessment.k, person.performance_decided, term_factor, term_pool]

procedure:
  - {record: procedure.party, article: 6, label: {zh: 党委前置研究讨论, en: Prior deliberation by the Party Committee}}
  - {record: procedure.committee, article: 6, label: {zh: 薪酬与考核委员会审议, en: Review by the Committee}}
  - {record: procedure.board, article: 6, label: {zh: 董事会审议, en: Decision by the board}}
  - {record: procedure.shareholders, article: governance_code 60, label: {zh: 股东会审议董事薪酬, en: Shareholders' decision on directors' pay}}
  - {record: procedure.parent, article: 5, label: {zh: 提交上级单位审核备案, en: Filing with the parent for review and record}}

presentation:
  - title: {zh: 公司考核结果, en: The Company's assessment}
    show: [assessment.score, assessment.k, company_factor, assessment.party_grade, assessment.benchmark_standard, deputy_headcount, deputy_pool, undistributed]
  - title: {zh: 个人考核结果, en: Personal assessments}
    per: person
    show: [person.grade, person.score, yearly_party_coefficient, person.rating]
  - title: {zh: 公司任期考核结果, en: The Company's assessment for the term}
    term: true
    show: [term.score, term_factor, term.extraction_rate, term_pool]
  - title: {zh: 个人任期考核结果, en: Personal assessments for the term}
    term: true
    per: member
    show: [member.grade, member.score, term_personal_coefficient, member.rating]

wording:
  structure:
    zh: 年度薪酬由基本年薪和绩效年薪构成，基本年薪为年度薪酬标准的{basic_share}，绩效年薪标准为年度薪酬标准的{performance_share}；任期激励于任期结束后另行考核确定。
    en: Annual remuneration consists of basic annual remuneration (basic pay), which is {basic_share} of the post's annual standard, and performance-based annual remuneration (performance pay), for which the standard is {performance_share}. A tenure incentive depends on the assessment of the term.
  assessment:
    zh: 绩效年薪根据公司年度经营业绩、党建考核和个人考核的结果核定。
    en: Performance pay follows the Company's results for the year, the assessment of its Party-building work and each person's own assessment.
  payment:
    zh: 基本年薪按月支付；绩效年薪的{INDEX(deferral_shares, 1)}在考核结果确定当年兑现，其余部分在后续三年内结合兑现条件达成情况分期支付。
    en: Basic pay is paid monthly. Of performance pay, {INDEX(deferral_shares, 1)} is paid in the year in which the assessment is settled, and the rest over the next three years as its conditions are met.
  term:
    zh: 任期激励以任期内年度薪酬标准之和乘以提取比例为标准，根据公司和个人任期考核结果核定，任期结束后兑现。
    en: The tenure incentive rests on the sum of the annual standards over the term, times the incentive rate. It follows the Company's and the individual's assessments for the term, and is paid after the term ends.
  plan:
    zh: 绩效年薪根据公司年度经营业绩、党建考核和个人考核的结果核定，可按月预发，在考核结果确定当年清算{IF(INDEX(deferral_shares, 1) < 100%, "，其中一部分递延至以后年度支付", "")}。
    en: Performance pay follows the Company's results, the assessment of its Party-building work and each person's own assessment. It may be advanced monthly, and is settled in the year in which the assessment is completed{IF(INDEX(deferral_shares, 1) < 100%, ", with part deferred to later years", "")}.
  motion:
    zh: 薪酬制度只规定上限的绩效年薪{IF(GIVEN(term), "和任期激励", "")}，按本议案所列金额核定。
    en: To set at the amount in the proposal any performance pay{IF(GIVEN(term), " or tenure incentive", "")} for which the pay policy gives only a ceiling.
  filing:
    zh: 本报告根据《办法》第五条报送审核备案。经理层副职薪酬核定方案为：调节系数K取{assessment.k}，绩效年薪总额{deputy_pool}（不含党建奖惩和专项奖励），各人分配情况见附件3。{IF(GIVEN(term), "副职任期激励总额见附件2。", "")}
    en: This report is filed for review and record under Art. 5 of the Policy. With K at {assessment.k}, the deputy managers' performance pay is allocated from a total of {deputy_pool}, before Party-building adjustments and special awards.{IF(GIVEN(term), " Annex 2 gives the total for their tenure incentives.", "")} Annex 3 shows each person's allocation.

# What a statement tells someone whose pay is withheld, capped or cut.
withheld:
  - when: AND(covered, graded_d)
    article: 9(5)
    text:
      zh: 您的年度考核等级为D级，不发放绩效年薪。
      en: Your grade for the year is D, so no performance pay is due.
  - when: party_adjustment < 0
    article: 11
    text:
      zh: 公司党建考核结果为D级，您的绩效年薪扣减{-party_adjustment}。
      en: The Company's grade for Party building is D, so {-party_adjustment} is taken off your performance pay.
  - when: performance_before_freeze < performance_awarded
    article: 9(3)
    text:
      zh: 因公司效益下降，您的绩效年薪调减{performance_awarded - performance_before_freeze}。
      en: The Company's results fell, so your performance pay is reduced by {performance_awarded - performance_before_freeze}.
  - when: performance_after_freeze < performance_before_freeze
    article: wage_freeze
    text:
      zh: 公司在岗职工平均工资未增长，您的绩效年薪以上年可比水平为限，减少{performance_before_freeze - performance_after_freeze}。
      en: The staff's average wage did not rise, so your performance pay is held at last year's comparable level, which takes off {performance_before_freeze - performance_after_freeze}.
  - when: AND(forfeit > 0, leaving_forfeits)
    article: 29
    text:
      zh: 您因本人原因离任，本年绩效年薪{forfeit}不予发放。
      en: You left for personal reasons, so this year's performance pay of {forfeit} is not paid.
  - when: AND(forfeit > 0, NOT(leaving_forfeits))
    article: 9(5)
    text:
      zh: 您的综合考核评价为“不称职”，本年绩效年薪{forfeit}不予发放。
      en: You were rated incompetent, so this year's performance pay of {forfeit} is not paid.
  - per: member
    when: AND(GIVEN(term_ceiling), member_left_for_own_reasons, NOT(GIVEN(member.waiver)))
    article: 29
    text:
      zh: 您因本人原因在任期内离任，不发放任期激励。
      en: You left during the term for personal reasons, so no tenure incentive is paid.
  - per: member
    when: AND(GIVEN(year_forfeited), NOT(GIVEN(member.waiver)))
    article: 29
    text:
      zh: 您于{year_forfeited}年因本人原因离任，当年的绩效年薪不予发放。
      en: You left in {year_forfeited} for personal reasons, so that year's performance pay is forfeited.
  - per: member
    when: AND(GIVEN(term_ceiling), HAS(member.grade, "D"))
    article: 14
    text:
      zh: 您的任期考核等级为D级，不发放任期激励。
      en: Your grade for the term is D, so no tenure incentive is paid.
  - per: member
    when: AND(GIVEN(term_ceiling), HAS(member.rating, "incompetent"))
    article: 14
    text:
      zh: 您的任期综合考核评价为“不称职”，不发放任期激励。
      en: You were rated incompetent for the term, so no tenure incentive is paid.
