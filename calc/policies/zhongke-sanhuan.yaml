# 中科三环: basic pay from the group's average wage, prepayment within a limit, and deferral over three years.
format: 1
id: zhongke-sanhuan
also: [中科三环, 北京中科三环高技术股份有限公司]
title: {zh: 企业负责人薪酬管理办法, en: Measures for the Remuneration of Company Leaders}
exchange: shenzhen
include: [common]

citations:
  scope: 3
  in_force: 36
  annual_pay: 10
  post_change: [20, 25]
  deduction: [32, 33]
  personal_deduction: {zh: 扣减决定, en: The decision to deduct}
  payment: 19
  term: [13, 14, 15]
  concurrent_pay: 23
  loss: governance_code 59
  procedure: [7, 12]

months: {starts: same_month, article: [20, 25]}
schedule: deferral_shares
recovery: {article: [19, 32, 33], withhold_first: true, prepayment_article: 19, restatement_article: 19}

readings:
  prepay_limit:
    zh: “上年度年薪月标准”按本人上年实际年度薪酬除以计薪月数计算；超过限额时只压减预发绩效，不压减基本年薪；新任职人员不受此限。
    en: Last year's monthly pay is the person's actual annual pay divided by the months paid. Only the prepayment is cut to meet the limit, never basic pay, and a newcomer has no limit.
  first_year:
    zh: “按原制度已发放的薪酬总额”按全年已发的全部薪酬计算，先抵基本年薪，超出部分为已预发的绩效年薪，不再另按第十八条计算预发额。
    en: What was paid under the old policy is taken as all that was paid in the year. It covers basic pay first, and the rest is prepaid performance pay, in place of the prepayment of Art. 18.
  promotion:
    zh: 年内既任董事长或书记、又任其他职务的，任董事长、书记期间的分配系数为1，所填的分配系数只适用于其他职务。
    en: For someone who is chair or secretary for part of the year, the allocation is 1 for those months, and the one entered applies to the other posts only.
  term_base:
    zh: 其他负责人的任期激励，以董事长岗位（不论由谁担任）整个任期的任期激励为基数，乘以“Σ（岗位系数×计薪月数）÷任期月数”；一年内任多个岗位的，年度薪酬按基本年薪分摊；各人均以本人任期内核定的年度薪酬（追索扣回前）的10%为限。
    en: The others' tenure incentive rests on that of the chair's post over the term, whoever held it, times Σ(post coefficient × months) ÷ the term's months. A year's pay is split over posts by basic pay, and each incentive is at most 10% of the person's own annual pay over the term, as assessed and before any clawback.

inputs:
  assessment.system_average_wage: {kind: amount, bare_min: 1000, article: 11(1), label: {zh: 上年度国科控股系统在岗职工平均工资, en: Prior-year average wage in the parent's group}}
  assessment.coefficient: {kind: number, article: 11(2), label: {zh: 经营业绩考核系数, en: Performance coefficient}}
  assessment.audit_opinion:
    kind: choice
    article: 34
    label: {zh: 审计意见, en: Audit opinion}
    choices:
      unqualified: {zh: 无保留意见, en: Unqualified, also: [标准无保留意见, 带强调事项段的无保留意见]}
      qualified: {zh: 保留意见, en: Qualified}
      adverse: {zh: 否定意见, en: Adverse}
      disclaimer: {zh: 无法表示意见, en: Disclaimer}
  assessment.waiver: {kind: group, article: 34, occasional: true, label: {zh: 免予扣发, en: Waiver of the forfeit}}
  assessment.waiver.approved_by: {kind: text, required: true, label: {zh: 免予扣发的批准机构, en: Body that approved the waiver}}
  assessment.waiver.reason: {kind: text, required: true, label: {zh: 免予扣发的理由, en: Reason for the waiver}}
  post.coefficient:
    kind: number
    standing: true
    article: 11(1)
    label: {zh: 岗位系数, en: Post coefficient}
    hint: {zh: 董事长、党总支书记为1，无需填写。, en: "It is 1 for the chair and the Party secretary, who need none."}
  person.allocation:
    kind: number
    article: 11(2)
    occasional: true
    label: {zh: 分配系数, en: Allocation coefficient}
    hint: {zh: 董事长、党总支书记为1，无需填写。, en: "It is 1 for the chair and the Party secretary, who need none."}
  person.proposed_by: {kind: choice, choices: roles, standing: true, article: 12, label: {zh: 系数提议人, en: Coefficients proposed by}}
  person.paid_under_old_policy:
    kind: money
    bare_min: 1000
    article: 20
    reading: first_year
    occasional: true
    label: {zh: 按原制度已发薪酬, en: Paid under the old policy}
    hint: {zh: 仅在执行本办法的第一年填写，为全年已发的本年度基本年薪和绩效年薪总额，含改按本办法发放的月份。, en: "Only in the policy's first year. It is all the basic and performance pay for the year that was paid in it, with any months under the new rules."}
  term.score: {kind: number, scale: 100, article: 14, label: {zh: 任期经营业绩考核得分, en: Score for the term}}

parameters:
  effective_year: {value: 2025, kind: count, article: 36, label: {zh: 施行年度, en: First year in force}}
  top_coefficient: {value: 1, article: 11, label: {zh: 董事长、书记的系数, en: Coefficient of the chair and the secretary}}
  lowest_manager_coefficient: {value: 0.9, article: 11(1), label: {zh: 总经理岗位系数下限, en: Lowest coefficient of the general manager}}
  lowest_coefficient: {value: 0.6, article: 11(1), label: {zh: 其他负责人岗位系数下限, en: Lowest coefficient of the others}}
  term_rate: {value: 10%, article: [13, 14], label: {zh: 任期激励比例, en: Tenure incentive rate}}
  prepay_limit: {value: 70%, article: 18, label: {zh: 月发放上限比例, en: Limit on monthly payments}}
  deferral_shares: {value: [70%, 20%, 10%], article: 19, label: {zh: 各期兑现比例, en: Shares of the instalments}}

bands:
  tiers:
    article: 11(1)
    label: {zh: 经营规模档次, en: Tier by size}
    rows:
      - {below: 15亿, value: I}
      - {from: 15亿, value: II}

rules:
  # Basic pay (Art. 11(1))
  post_in_policy:
    per: post
    kind: flag
    article: 3
    label: {zh: 适用本办法, en: Covered by the policy}
    formula: >-
      OR(HAS(post.roles, "party_secretary", "party_deputy_secretary", "chair", "vice_chair"), HAS(post.classes, "senior_manager"))
  post_top:
    per: post
    kind: flag
    article: 11
    label: {zh: 董事长或党总支书记, en: Chair or Party secretary}
    formula: AND(post_covered, HAS(post.roles, "chair", "party_secretary"))
  tier:
    kind: choice
    choices: [I, II]
    report: tier
    article: 11(1)
    label: {zh: 基本年薪档次, en: Tier of basic pay}
    formula: BAND(tiers, last_year.revenue)
  base_pay:
    kind: amount
    article: 11(1)
    label: {zh: 基本年薪基数, en: Base of basic pay}
    formula: IF(tier = "I", 1, 2) * assessment.system_average_wage
  post_coefficient:
    per: post
    article: 11(1)
    label: {zh: 岗位系数, en: Post coefficient}
    when: AND(post_top, NOT(GIVEN(post.coefficient)))
    formula: top_coefficient
    otherwise: post.coefficient
  post_basic:
    per: post
    kind: money
    article: [11(1), 20]
    label: {zh: 基本年薪, en: Basic pay}
    when: post_covered
    formula: base_pay * post_coefficient * post.months / 12

  # Performance pay (Arts. 11(2) and 34)
  company_factor:
    report: coefficient
    article: 11(2)
    label: {zh: 经营业绩考核系数, en: Performance coefficient}
    formula: assessment.coefficient
  performance_standard:
    per: person
    kind: amount
    article: 11(2)
    label: {zh: 绩效年薪基数, en: Base of performance pay}
    formula: basic_in_posts
  top_basic:
    per: person
    kind: money
    article: 11(1)
    label: {zh: 任董事长、书记期间的基本年薪, en: Basic pay as chair or secretary}
    formula: SUM(person.posts, post_basic, post_top)
  other_basic:
    per: person
    kind: money
    article: 11(1)
    label: {zh: 其他岗位的基本年薪, en: Basic pay in other posts}
    formula: SUM(person.posts, post_basic, AND(post_covered, NOT(post_top)))
  only_top:
    per: person
    kind: flag
    article: 11(2)
    label: {zh: 全年均任董事长或书记, en: Chair or secretary throughout}
    formula: AND(covered, ALL(person.posts, OR(post_top, NOT(post_covered))))
  allocated_other:
    per: person
    kind: amount
    article: 11(2)
    label: {zh: 计入分配系数的基本年薪, en: Basic pay times the allocation}
    when: covered
    formula: other_basic * person.allocation
  allocated_by_post:
    per: person
    kind: amount
    article: 11(2)
    reading: promotion
    label: {zh: 分岗位计入分配系数的基本年薪, en: "Basic pay times the allocation, post by post"}
    when: AND(top_basic > 0, NOT(only_top))
    formula: top_basic * top_coefficient + allocated_other
    otherwise: allocated_other
  allocated_basic:
    per: person
    kind: amount
    article: 11(2)
    label: {zh: 计入分配系数的基本年薪, en: Basic pay times the allocation}
    when: only_top
    formula: top_basic * IF(GIVEN(person.allocation), person.allocation, top_coefficient)
    otherwise: allocated_by_post
  performance_assessed:
    per: person
    kind: money
    article: 11(2)
    label: {zh: 考核核定的绩效年薪, en: Assessed performance pay}
    when: covered
    formula: allocated_basic * company_factor
    otherwise: 0
  opinion_against:
    kind: flag
    article: 34
    label: {zh: 被出具否定意见或无法表示意见, en: The opinion is adverse or disclaimed}
    formula: OR(assessment.audit_opinion = "adverse", assessment.audit_opinion = "disclaimer")
  opinion_forfeit:
    per: person
    kind: money
    article: 34
    label: {zh: 因审计意见不予兑现, en: Forfeited for the audit opinion}
    when: AND(covered, opinion_against, NOT(GIVEN(assessment.waiver)))
    formula: performance_assessed
    otherwise: 0
  performance_after_penalties:
    per: person
    kind: money
    article: 34
    label: {zh: 扣发后的绩效年薪, en: Performance pay after the forfeit}
    formula: performance_before_penalties - opinion_forfeit

  # Payment (Arts. 18 to 20)
  prepay_multiple:
    article: 18
    label: {zh: 预发倍数, en: Prepayment multiple}
    formula: IF(tier = "I", 2, 1)
  monthly_limit:
    per: person
    kind: amount
    article: 18
    reading: prepay_limit
    label: {zh: 月发放上限, en: Monthly limit}
    when: AND(GIVEN(person.last_year.annual), person.last_year.months > 0)
    formula: person.last_year.annual / person.last_year.months * prepay_limit
  monthly_basic:
    per: post
    kind: amount
    article: 18
    label: {zh: 月基本年薪, en: Monthly basic pay}
    when: post_covered
    formula: base_pay * post_coefficient / 12
  monthly_prepayment:
    per: post
    kind: amount
    article: 18
    label: {zh: 月预发绩效, en: Monthly prepayment}
    when: post_covered
    formula: IF(GIVEN(monthly_limit), MIN(monthly_basic * prepay_multiple, MAX(0, monthly_limit - monthly_basic)), monthly_basic * prepay_multiple)
  post_prepayment:
    per: post
    kind: amount
    article: 18
    label: {zh: 预发绩效, en: Prepaid}
    when: AND(post_covered, NOT(GIVEN(person.paid_under_old_policy)))
    formula: monthly_prepayment * post.months
    otherwise: 0
  paid_beyond_basic:
    per: person
    kind: money
    article: 20
    reading: first_year
    label: {zh: 已发薪酬中超出基本年薪的部分, en: What was paid beyond basic pay}
    when: GIVEN(person.paid_under_old_policy)
    formula: MAX(0, person.paid_under_old_policy - basic)
  prepaid:
    per: person
    kind: money
    report: prepaid
    article: payment
    label: {zh: 预发绩效, en: Prepaid}
    when: OR(GIVEN(paid_beyond_basic), GIVEN(person.prepaid))
    formula: IF(GIVEN(paid_beyond_basic), paid_beyond_basic, person.prepaid)
    otherwise: prepayment_by_rule
  settlement:
    per: person
    kind: money
    report: settlement
    article: [19, 20]
    label: {zh: 清算补发额, en: Settlement}
    formula: IF(GIVEN(person.paid_under_old_policy), basic + first_instalment - person.paid_under_old_policy, first_instalment - prepaid)

  records_until: {kind: count, article: 28, label: {zh: 资料保存截止年度, en: Last year to keep the records}, formula: year + 15}

  # What the term needs of each year
  top_share:
    per: person
    kind: rate
    article: 14
    label: {zh: 董事长、书记岗位所占比重, en: Share of the posts of chair and secretary}
    when: AND(top_basic > 0, top_basic < basic)
    formula: top_basic / basic
    otherwise: 1
  chair_basic:
    per: person
    kind: money
    article: 15
    label: {zh: 任董事长期间的基本年薪, en: Basic pay as chair}
    formula: SUM(person.posts, post_basic, AND(post_covered, HAS(post.roles, "chair")))
  chair_share:
    per: person
    kind: rate
    article: 15
    label: {zh: 董事长岗位所占比重, en: Share of the chair's post}
    when: AND(chair_basic > 0, chair_basic < basic)
    formula: chair_basic / basic
    otherwise: 1
  top_annual:
    per: person
    kind: amount
    article: 14
    label: {zh: 任董事长、书记期间的年度薪酬, en: Annual pay as chair or secretary}
    hint: {zh: "全年任董事长或书记的，填其该年的年度薪酬，如 95万；只任部分月份的，填这些月份的部分；未任的填 0。", en: "For a chair or secretary all year, their annual pay, such as 95万. For some months, the part for those months. For anyone else, 0."}
    when: top_basic > 0
    formula: annual * top_share
    otherwise: 0
  own_chair_annual:
    per: person
    kind: amount
    article: 15
    label: {zh: 任董事长期间的年度薪酬, en: Annual pay as chair}
    when: chair_basic > 0
    formula: annual * chair_share
    otherwise: 0
  chair_annual:
    kind: amount
    confidential: true
    article: 15
    label: {zh: 董事长岗位年度薪酬, en: Annual pay of the chair's post}
    hint: {zh: "该年董事长岗位的基本年薪与绩效年薪之和，如 95万；年内换人的，各人任董事长期间的部分相加。", en: "Basic plus performance pay of the chair that year, such as 95万. If the chair changed, add up what each had as chair."}
    formula: SUM(people, own_chair_annual)
  coefficient_months:
    per: person
    article: 15
    label: {zh: 岗位系数与月数之积, en: Post coefficient times months}
    hint: {zh: "只算董事长、书记以外的岗位：全年任董事长或书记的填 0。其他人填岗位系数×计薪月数，如 0.8×12 填 9.6；有几个岗位的相加。", en: "Only posts other than chair and secretary count, so type 0 for someone who was either all year. Otherwise post coefficient × months paid, added over posts: 9.6 for 0.8 × 12."}
    formula: SUM(person.posts, post_coefficient * post.months, AND(post_covered, NOT(post_top)))

  # The tenure incentive (Arts. 13 to 15 and 25)
  term_factor:
    report: term_coefficient
    article: 14
    label: {zh: 任期考核系数, en: Coefficient for the term}
    when: GIVEN(term)
    formula: MIN(term.score / 100, 1)
  term_top:
    per: member
    kind: money
    article: 14
    label: {zh: 任董事长、书记的任期激励, en: Tenure incentive as chair or secretary}
    when: ANY(member.years, THAT_YEAR(top_annual) > 0)
    formula: SUM(member.years, THAT_YEAR(top_annual)) * term_rate * term_factor
    otherwise: 0
  term_base:
    kind: money
    confidential: true
    article: [14, 15]
    reading: term_base
    label: {zh: 董事长岗位任期激励, en: Tenure incentive of the chair's post}
    when: GIVEN(term)
    formula: SUM(term.years, THAT_YEAR(chair_annual)) * term_rate * term_factor
  term_other:
    per: member
    kind: money
    article: 15
    label: {zh: 按岗位系数折算的任期激励, en: Tenure incentive by post coefficient}
    when: ANY(member.years, THAT_YEAR(coefficient_months) > 0)
    formula: term_base * SUM(member.years, THAT_YEAR(coefficient_months)) / term_months
    otherwise: 0
  term_cap:
    per: member
    kind: money
    article: 13
    label: {zh: 任期激励上限, en: Cap on the tenure incentive}
    formula: SUM(member.years, THAT_YEAR(annual)) * term_rate
  term_ceiling:
    per: member
    kind: money
    article: [13, 25]
    label: {zh: 按办法核定的任期激励, en: Tenure incentive by the policy}
    when: OR(GIVEN(term_top), GIVEN(term_other))
    formula: IF(member_left_for_own_reasons, 0, MIN(term_top + term_other, term_cap))

checks:
  coefficient-range:
    id: out-of-range
    per: post
    level: breach
    article: 11(1)
    label: {zh: 岗位系数在规定范围内, en: Post coefficients are within their range}
    applies: post_covered
    when: >-
      OR(post_coefficient > top_coefficient,
      post_coefficient < IFS(post_top, top_coefficient, HAS(post.roles, "general_manager"), lowest_manager_coefficient, TRUE, lowest_coefficient))
    message:
      zh: 岗位系数为{post_coefficient}；董事长、书记应为{top_coefficient}，总经理应在{lowest_manager_coefficient}至{top_coefficient}之间，其他负责人应在{lowest_coefficient}至{top_coefficient}之间。
      en: The post coefficient is {post_coefficient}. It must be {top_coefficient} for the chair and the secretary, {lowest_manager_coefficient} to {top_coefficient} for the general manager, and {lowest_coefficient} to {top_coefficient} for the others.
  allocation-range:
    id: out-of-range
    per: person
    level: breach
    article: 11(2)
    label: {zh: 分配系数在规定范围内, en: Allocation coefficients are within their range}
    applies: AND(covered, GIVEN(person.allocation))
    when: IF(only_top, person.allocation <> top_coefficient, person.allocation > top_coefficient)
    message:
      zh: 分配系数为{person.allocation}；董事长、书记应为{top_coefficient}，其他负责人应在0至{top_coefficient}之间。
      en: The allocation coefficient is {person.allocation}. It must be {top_coefficient} for the chair and the secretary, and 0 to {top_coefficient} for the others.
  wrong-proposer:
    per: person
    level: breach
    article: 12
    label: {zh: 岗位系数、分配系数由规定人员提议, en: Coefficients are proposed by the right person}
    applies: AND(covered, NOT(only_top), GIVEN(person.proposed_by))
    when: >-
      NOT(ANY(person.posts, AND(post_covered, NOT(post_top),
      person.proposed_by = IFS(HAS(post.roles, "general_manager"), "chair",
      HAS(post.roles, "party_deputy_secretary"), "party_secretary", TRUE, "general_manager"))))
    message:
      zh: 系数由{person.proposed_by}提议；总经理的应由董事长提议，党总支副书记的应由书记提议，其他副职的应由总经理提议。
      en: The coefficients were proposed by the {person.proposed_by}. The chair proposes the general manager's, the Party secretary the deputy secretary's, and the general manager the other deputies'.
  parent-review-first:
    level: breach
    article: [9, 12]
    label: {zh: 上级单位审核先于董事会审议, en: The parent reviews the plan before the board decides}
    applies: AND(GIVEN(procedure.parent.date), GIVEN(procedure.board.date))
    when: procedure.parent.date > procedure.board.date
    message:
      zh: 上级单位于{procedure.parent.date}审核，晚于{procedure.board.date}的董事会会议。
      en: The parent reviewed the plan on {procedure.parent.date}, after the board meeting of {procedure.board.date}.
  term-score-capped:
    level: note
    article: 14
    label: {zh: 任期考核系数在0至1之间, en: The coefficient for the term lies between 0 and 1}
    applies: GIVEN(term)
    when: term.score > 100
    message: {zh: "任期考核得分为{term.score}，任期考核系数按1计。", en: "The score for the term is {term.score}, and its coefficient is taken as 1."}
  term-without-chair:
    level: explain
    article: 15
    label: {zh: 任期各年均有董事长岗位薪酬作为基数, en: The chair's post was paid in every year of the term}
    applies: AND(GIVEN(term), ANY(term.people, GIVEN(term_other)))
    when: ANY(term.years, THAT_YEAR(chair_annual) = 0)
    message:
      zh: 任期内有年度没有董事长岗位的薪酬，其他负责人的任期激励基数因此偏低。
      en: In some year of the term the chair's post was not paid, which lowers the base of the others' tenure incentives.
  opening-figures-disagree:
    per: service
    level: error
    article: [14, 15]
    label: {zh: 任董事长、书记的月份不再按岗位系数折算, en: Months as chair or secretary do not also count by post coefficient}
    applies: AND(service.year < year, THAT_YEAR(top_annual) > 0)
    when: AND(THAT_YEAR(top_annual) = THAT_YEAR(annual), THAT_YEAR(coefficient_months) > 0)
    message:
      zh: "{service.year}年的年度薪酬为{THAT_YEAR(annual)}，任董事长、书记期间的为{THAT_YEAR(top_annual)}，岗位系数与月数之积为{THAT_YEAR(coefficient_months)}，三者不符，任期激励会多算。"
      en: "For {service.year}, annual pay of {THAT_YEAR(annual)}, pay as chair or secretary of {THAT_YEAR(top_annual)} and post coefficient times months of {THAT_YEAR(coefficient_months)} disagree, and overstate the tenure incentive."
    hint:
      zh: 请在 earlier_years 中更正：全年任董事长或书记的，两项薪酬相同，岗位系数与月数之积填0。
      en: Correct them under earlier_years. For a chair or secretary all year, the two amounts are the same and post coefficient times months is 0.
  term-forfeited-on-leaving:
    per: member
    level: note
    article: 25
    label: {zh: 因本人原因任期未满的，不实行任期激励, en: Those who leave early for personal reasons receive no tenure incentive}
    applies: GIVEN(term_ceiling)
    event: true
    when: member_left_for_own_reasons
    message: {zh: 因本人原因任期未满，不实行任期激励。, en: "Left before the end of the term for personal reasons, so no tenure incentive is due."}
  prepay-limit-unknown:
    per: person
    level: explain
    article: 18
    label: {zh: 上年已在任的，已提供据以计算月发放上限的上年年度薪酬, en: "Last year's pay, which sets the monthly limit, is given for those then in office"}
    applies: AND(covered, NOT(GIVEN(person.paid_under_old_policy)), ANY(person.posts, AND(post_covered, NOT(post.new))))
    when: NOT(GIVEN(person.last_year.annual))
    message:
      zh: 上年已在任，但未提供上年年度薪酬（last_year.annual），预发绩效未按{prepay_limit}的上限检验。
      en: Was in office last year, but last year's annual pay (last_year.annual) is not given, so the prepayment was not held to the {prepay_limit} limit.
  prepaid-above-rule:
    per: person
    level: breach
    article: 18
    label: {zh: 实际预发额不超过办法标准, en: What was prepaid is within the policy's figure}
    applies: AND(covered, GIVEN(person.prepaid), person.prepaid > 0, NOT(GIVEN(person.paid_under_old_policy)))
    when: person.prepaid > prepayment_by_rule
    message: {zh: "实际预发{person.prepaid}，超过按办法计算的{prepayment_by_rule}。", en: "{person.prepaid} was prepaid, more than the policy's {prepayment_by_rule}."}
  old-policy-whole-year:
    level: explain
    article: 20
    label: {zh: 首年清算扣减全年已发的薪酬, en: The first year's settlement deducts all that was paid in the year}
    applies: ANY(people, GIVEN(person.paid_under_old_policy))
    when: TRUE
    message:
      zh: 清算以“按原制度已发薪酬”为全年已发的全部薪酬，其中包括年内改按本办法发放的各月基本年薪和预发绩效。
      en: The settlement takes what was paid under the old policy as all that was paid in the year, including the basic pay and prepayments of any months under the new rules.
  old-policy-after-first-year:
    per: person
    level: explain
    article: []
    label: {zh: 按原制度已发薪酬只在施行的第一年填写, en: Pay under the old policy is entered in the first year only}
    applies: GIVEN(person.paid_under_old_policy)
    when: AND(person.paid_under_old_policy >= 0, year > effective_year)
    message:
      zh: 本办法自{effective_year}年起施行，{year}年度不是第一年，却填了按原制度已发薪酬；清算把它当作全年已发的全部薪酬，填0即再发一遍基本年薪。
      en: The policy took effect in {effective_year}, so {year} is not its first year. The settlement takes what is entered as paid under the old policy for all that was paid, so 0 pays basic pay again.
    mend:
      zh: 请清空按原制度已发薪酬（paid_under_old_policy），不要填0。实发数与办法不同的，填写实际预发绩效和实际已发基本年薪。
      en: Remove paid_under_old_policy, and do not enter 0. If what was paid differs from the policy's figures, enter the prepayment and the basic pay actually paid.
  old-policy-below-basic:
    per: person
    level: explain
    article: 20
    label: {zh: 首年已发薪酬不低于基本年薪, en: What was paid in the first year covers basic pay}
    applies: AND(GIVEN(person.paid_under_old_policy), year <= effective_year)
    when: person.paid_under_old_policy < basic
    message:
      zh: 全年已发薪酬为{person.paid_under_old_policy}，低于基本年薪{basic}，差额在清算时补发。
      en: All that was paid in the year is {person.paid_under_old_policy}, less than the basic pay of {basic}, and the settlement makes up the difference.
  old-policy-not-entered:
    level: explain
    article: 20
    label: {zh: 首年清算以实际已发的薪酬为准, en: The first year's settlement rests on what was paid}
    applies: AND(year = effective_year, NOT(GIVEN(PREVIOUS(tier))), ANY(people, covered))
    event: true
    when: NOT(ANY(people, OR(GIVEN(person.paid_under_old_policy), GIVEN(person.prepaid))))
    message:
      zh: 本年是本办法施行的第一年，未填写按原制度已发薪酬，清算按全年均依本办法发放和预发计算。
      en: This is the policy's first year, and nothing is entered as paid under the old policy. The settlement takes the whole year as paid and prepaid under the new rules.
  old-policy-and-payments:
    per: person
    level: explain
    article: []
    label: {zh: 年内已发薪酬只填一处, en: What was paid in the year is entered once}
    applies: GIVEN(person.paid_under_old_policy)
    when: OR(AND(GIVEN(person.prepaid), person.prepaid > 0), GIVEN(person.basic_paid))
    message:
      zh: 既填了按原制度已发薪酬，又填了实际预发绩效或实际已发基本年薪；清算额只扣减了前者。
      en: Prepaid or basic pay actually paid is entered beside what was paid under the old policy, which alone the settlement deducts.
    mend:
      zh: 请把全年已发的基本年薪和绩效年薪合计填入按原制度已发薪酬（paid_under_old_policy），并删去 prepaid 和 basic_paid。
      en: Enter all the basic and performance pay that was paid in the year as paid_under_old_policy, and remove prepaid and basic_paid.
  welfare-outside-pay:
    per: income
    level: breach
    article: 22
    label: {zh: 不在年度薪酬之外领取福利性货币收入, en: "No cash benefits are drawn beside annual pay"}
    applies: covered
    when: HAS(income.kind, "heating", "hot_weather", "communication", "transport", "car_reform", "housing")
    message: {zh: "在年度薪酬之外领取{income.amount}，应在年度薪酬中列支。", en: "{income.amount} was paid beside annual pay, and must be counted inside it."}
  banned-insurance:
    per: person
    level: breach
    article: 22
    label: {zh: 不购买投资型保险产品、高端医疗服务, en: No investment insurance or high-end medical services are bought}
    applies: GIVEN(person.insurance)
    when: HAS(person.insurance, "investment", "high_end")
    message: {zh: "公司为其购买了{person.insurance}，其中含有不得购买的险种。", en: "The company bought insurance of a kind that is banned ({person.insurance})."}
  income-to-file:
    per: income
    level: note
    article: 24
    label: {zh: 国家及上级单位的奖励、津贴随方案备案, en: State and parent awards are filed with the plan}
    applies: covered
    event: true
    when: HAS(income.kind, "state_award", "parent_award")
    message: {zh: "在年度薪酬之外另领取{income.amount}，随薪酬分配方案报送备案。", en: "{income.amount} was received beside annual pay, and is filed for the record with the plan."}
  income-not-approved:
    per: income
    level: breach
    article: 24
    label: {zh: 须经上级单位一事一批的其他货币性收入，已写明批准单位, en: "Other cash income that needs the parent's approval has its approving body named"}
    applies: AND(covered, HAS(income.kind, "overseas", "outside_fee", "other"))
    when: NOT(GIVEN(income.approved_by))
    message: {zh: "领取{income.amount}，未记录上级单位的批准。", en: "{income.amount} was received, and no approval by the parent is recorded."}
  allowance-not-permitted:
    per: post
    level: breach
    article: 24
    label: {zh: 企业负责人领取董事津贴须经上级单位审核, en: "A company leader draws a director's allowance only with the parent's approval"}
    applies: AND(post_covered, OR(post_has_allowance, GIVEN(post.meeting_fees)))
    when: post_allowance > 0
    message:
      zh: 在办法规定的薪酬之外领取董事津贴{post_allowance}，须经上级单位审核通过。
      en: A director's allowance of {post_allowance} was drawn beside the pay that the policy provides, which needs the parent's approval.
  income-not-permitted:
    per: income
    level: breach
    article: 24
    label: {zh: 不领取本企业评审讲课费及地方政府给予企业的奖金, en: "No in-house fees, and no local government awards made to the company, are drawn"}
    applies: covered
    when: HAS(income.kind, "inside_fee", "local_award")
    message: {zh: "领取{income.amount}，属于不得领取的收入。", en: "{income.amount} was drawn, which is not allowed."}
  records-kept:
    per: person
    level: note
    article: []
    label: {zh: 负责人离任后，薪酬资料至少保存15年, en: Pay records are kept for at least 15 years after a person leaves}
    applies: AND(covered, has_left)
    when: TRUE
    message:
      zh: 本年离任，其薪酬方案和考核兑现的原始资料按第二十八条应至少保存至{records_until}年。
      en: Left this year, so under Art. 28 the records of their pay and assessments must be kept until at least {records_until}.
  opinion-forfeit:
    level: note
    article: 34
    label: {zh: 被出具否定意见或无法表示意见的，原则上不兑现绩效年薪, en: In principle no performance pay follows an adverse opinion or a disclaimer}
    event: true
    when: AND(opinion_against, NOT(GIVEN(assessment.waiver)))
    message: {zh: "年度财务决算报告被出具{assessment.audit_opinion}，绩效年薪不予兑现。", en: "The audit opinion is \"{assessment.audit_opinion}\", so no performance pay is due."}
  opinion-waived:
    level: note
    article: 34
    label: {zh: 例外兑现绩效年薪的，已经批准, en: A waiver of the forfeit is approved}
    applies: AND(opinion_against, GIVEN(assessment.waiver))
    when: TRUE
    message:
      zh: 年度财务决算报告被出具{assessment.audit_opinion}，经{assessment.waiver.approved_by}批准仍兑现绩效年薪，理由：{assessment.waiver.reason}
      en: "The audit opinion is \"{assessment.audit_opinion}\", and performance pay is kept with the approval of {assessment.waiver.approved_by}. Reason: {assessment.waiver.reason}"

filing:
  parent: {zh: 中国科学院控股有限公司, en: "Chinese Academy of Sciences Holdings Co., Ltd."}
  short: {zh: 国科控股, en: CASH}
  form: request
  article: [9, 12]

board_decides: [assessment.system_average_wage]

party_body: {zh: 党总支, en: General Party Branch}

procedure:
  - {record: procedure.party, article: 7, label: {zh: 党总支前置研究讨论, en: Prior deliberation by the General Party Branch}}
  - {record: procedure.parent, article: [9, 12], label: {zh: 上级单位审核, en: Review by the parent}}
  - {record: procedure.committee, article: 12, label: {zh: 薪酬与考核委员会形成议案, en: Proposal by the Committee}}
  - {record: procedure.board, article: 7, label: {zh: 董事会审议，外部董事发表明确意见, en: "Decision by the board, with the external directors' opinions"}}
  - {record: procedure.shareholders, article: governance_code 60, label: {zh: 股东会审议董事薪酬, en: Shareholders' decision on directors' pay}}

presentation:
  - title: {zh: 公司考核结果, en: The Company's assessment}
    show: [last_year.revenue, tier, assessment.system_average_wage, assessment.coefficient, assessment.audit_opinion]
  - title: {zh: 岗位系数, en: Post coefficients}
    per: post
    show: [post_coefficient]
  - title: {zh: 个人分配系数, en: Allocation coefficients}
    per: person
    show: [person.allocation, person.proposed_by]
  - title: {zh: 公司任期考核结果, en: The Company's assessment for the term}
    term: true
    show: [term.score, term_factor, term_rate]

wording:
  assessed_under: {zh: 企业负责人经营业绩考核管理办法, en: Measures for the Performance Assessment of Company Leaders}
  structure:
    zh: 年度薪酬由基本年薪和绩效年薪构成；基本年薪按上年度国科控股系统在岗职工平均工资、经营规模档次和岗位系数确定；任期激励于任期结束后另行考核确定。
    en: Annual remuneration consists of basic annual remuneration (basic pay) and performance-based annual remuneration (performance pay). Basic pay follows last year's average wage in the group of Chinese Academy of Sciences Holdings (CASH), the Company's tier by size, and the post coefficient. A tenure incentive depends on the assessment of the term.
  assessment:
    zh: 绩效年薪按基本年薪、经营业绩考核系数和个人分配系数核定。
    en: Performance pay is basic pay times the Company's performance coefficient and the person's allocation coefficient.
  payment:
    zh: 基本年薪按月发放，绩效年薪按月预发；考核确定后分三年按{deferral_shares}兑现，首期与预发额的差额多退少补。
    en: Basic pay and a prepayment of performance pay are paid monthly. Once assessed, performance pay is paid over three years ({deferral_shares}), and the first instalment is settled against the prepayment either way.
  term:
    zh: 任期激励在本人任期内年度薪酬总额的{term_rate}以内，根据任期经营业绩考核结果确定，任期考核后一次性兑现。
    en: The tenure incentive is at most {term_rate} of the person's annual remuneration over the term. It follows the assessment of the term, and is paid in one sum afterwards.
  plan:
    zh: 绩效年薪按基本年薪、经营业绩考核系数和个人分配系数核定，按月预发，考核后清算{IF(INDEX(deferral_shares, 1) < 100%, "并分年递延支付", "")}。
    en: Performance pay is basic pay times the Company's performance coefficient and the person's allocation coefficient. It is prepaid monthly and settled after the assessment{IF(INDEX(deferral_shares, 1) < 100%, ", with part deferred to later years", "")}.
  meeting:
    zh: 根据《办法》第七条，请外部董事对本议案发表明确意见。
    en: Under Art. 7 of the Policy, the external directors are asked to state their opinion on this proposal.

# What a statement tells someone whose pay is withheld, capped or cut.
withheld:
  - when: opinion_forfeit > 0
    article: 34
    text:
      zh: 公司年度财务决算报告被出具{assessment.audit_opinion}，您本年的绩效年薪{opinion_forfeit}不予兑现。
      en: The auditors did not give the Company's accounts a favourable opinion, so your performance pay of {opinion_forfeit} is not paid.
  - per: member
    when: AND(GIVEN(term_ceiling), member_left_for_own_reasons)
    article: 25
    text:
      zh: 您因本人原因在任期内离任，不发放任期激励。
      en: You left during the term for personal reasons, so no tenure incentive is paid.
  - per: member
    when: AND(GIVEN(term_ceiling), NOT(member_left_for_own_reasons), term_top + term_other > term_cap)
    article: 13
    text:
      zh: 您的任期激励以任期内年度薪酬总额的{term_rate}为限。
      en: Your tenure incentive is capped at {term_rate} of your annual pay over the term.
