# Rules that every policy shares: who is paid what beside the policy's formulas, last year's comparison,
# the loss test, the schedule of payment, and the checks that come from general law.
#
# A policy that includes this file defines the rules post_basic and performance_assessed. It may define its own
# version of any citation, and of any rule marked replaceable. A version in the short form that has no when takes
# default_when, which keeps it to the people whom the policy covers.
citations:
  governance_code: {zh: 《上市公司治理准则》, en: Code of Corporate Governance}
  scope: []
  in_force: []
  annual_pay: [post_basic, performance_assessed]
  post_change: months
  deduction: []
  personal_deduction: deduction
  payment: schedule
  term: [term_ceiling, term_schedule]
  concurrent_pay: []
  loss: governance_code 59
  comparison: loss
  procedure: []
  committee_first: procedure

posts:
  main_role: by_rank

inputs:
  post.allowance_paid:
    kind: money
    bare_min: 100
    label: {zh: 本年实际津贴, en: Allowance for the months served}
    hint: {zh: 任职月份的税前金额，不再按月折算。可代替年度津贴标准填写。, en: "The amount before tax, which is not prorated. It may stand in place of the yearly allowance."}
  post.meeting_fees:
    kind: money
    label: {zh: 本年会议津贴, en: Meeting fees for the year}
    hint: {zh: 董事、监事按次领取的津贴，填写本年合计。, en: "What a director or a supervisor was paid by the meeting, in all."}

readings:
  comparison:
    zh: 个人同比以上年个人扣罚前的绩效年薪为基数，并按本年计薪月数折算，使一次扣罚不致延续到以后年度；两年内主要职务不止一个或上年绩效年薪为零的，不作比较。
    en: A person's pay is compared with last year's performance pay before personal penalties, scaled to this year's months, so that a penalty is not made permanent. Nobody is compared who had more than one main role over the two years, or no performance pay last year.
  average_performance:
    zh: 平均绩效薪酬为领取绩效薪酬的董事、高级管理人员的绩效年薪合计除以其任职人年数，精确到分；不含独立董事、外部董事、职工董事和专职党组织负责人，也不含不在公司领薪的人员和月份，含绩效年薪被扣发的人员。
    en: Average performance pay is the total performance pay of the directors and senior managers who are on performance pay, divided by their person-years and rounded to the fen. Independent, external and staff directors and full-time Party officers are left out, as are people and months that the Company does not pay; those whose pay was forfeited stay in.
  weighted_by_months:
    zh: 各项系数的平均值按计薪月数加权。
    en: Averages of coefficients are weighted by months paid.

parameters:
  least_performance_share: {value: 50%, article: governance_code 57, label: {zh: 绩效薪酬占比下限, en: Least share of performance pay}}

rules:
  # Posts
  post_has_seat:
    per: post
    kind: flag
    article: scope
    label: {zh: 担任董事或监事, en: A director or a supervisor}
    formula: HAS(post.classes, "director", "independent_director", "external_director", "staff_director", "supervisor")
  post_has_allowance:
    per: post
    kind: flag
    article: scope
    label: {zh: 填有津贴, en: An allowance is entered}
    formula: OR(GIVEN(post.allowance), GIVEN(post.allowance_paid))
  post_allowance_only:
    per: post
    kind: flag
    replaceable: true
    article: scope
    label: {zh: 仅领取津贴, en: Paid only an allowance}
    when: AND(OR(post_has_allowance, GIVEN(post.meeting_fees)), NOT(GIVEN(post.stated)), NOT(post_in_policy))
    formula: NOT(HAS(post.classes, "staff_director", "senior_manager", "party_officer", "core_technical", "other_staff"))
    otherwise: FALSE
  post_executive:
    per: post
    kind: flag
    article: scope
    label: {zh: 本年在公司任职取酬, en: Paid as an executive this year}
    formula: AND(post.months > 0, NOT(HAS(post.classes, "independent_director", "external_director")), NOT(post_allowance_only))
  post_in_policy:
    per: post
    kind: flag
    replaceable: true
    article: scope
    label: {zh: 适用本办法, en: Covered by the policy}
    formula: OR(HAS(post.roles, "chair"), HAS(post.classes, "senior_manager"))
  post_covered:
    per: post
    kind: flag
    replaceable: true
    article: scope
    label: {zh: 按本办法公式核定, en: Paid by the policy's formulas}
    formula: AND(post_executive, post_in_policy)
  post_stated:
    per: post
    kind: flag
    replaceable: true
    article: scope
    label: {zh: 薪酬另行确定, en: Pay is set separately}
    formula: AND(post_executive, NOT(post_in_policy))
  post_basic:
    per: post
    kind: money
    replaceable: true
    label: {zh: 基本年薪, en: Basic pay}
    default_when: post_covered
    example: post.basic * post.months / 12
  post_stated_basic:
    per: post
    kind: money
    replaceable: true
    article: scope
    label: {zh: 另行确定的基本年薪, en: Stated basic pay}
    formula: post.stated.basic
  post_stated_performance:
    per: post
    kind: money
    replaceable: true
    article: scope
    label: {zh: 另行确定的绩效年薪, en: Stated performance pay}
    formula: post.stated.performance
  post_under_deferral:
    per: post
    kind: flag
    replaceable: true
    article: scope
    label: {zh: 适用递延支付, en: Subject to deferral}
    formula: post_in_policy
  post_allowance_by_months:
    per: post
    kind: money
    replaceable: true
    article: scope
    label: {zh: 津贴, en: Allowance}
    when: AND(post.months > 0, OR(HAS(post.classes, "independent_director"), AND(post_has_allowance, post_has_seat)))
    formula: IF(GIVEN(post.allowance_paid), post.allowance_paid, post.allowance * post.months / 12)
    otherwise: 0
  post_fees_for_meetings:
    per: post
    kind: money
    article: scope
    label: {zh: 会议津贴, en: Meeting fees}
    when: AND(GIVEN(post.meeting_fees), post_has_seat)
    formula: post.meeting_fees
    otherwise: 0
  post_allowance:
    per: post
    kind: money
    replaceable: true
    article: scope
    label: {zh: 津贴, en: Allowance}
    formula: post_allowance_by_months + post_fees_for_meetings
    otherwise: 0
  post_basic_paid:
    per: post
    kind: money
    article: annual_pay
    label: {zh: 按月发放的基本年薪, en: Basic pay paid monthly}
    formula: IFS(post_covered, post_basic, post_stated, post_stated_basic, TRUE, 0)
  post_stated_as_unpaid:
    per: post
    kind: flag
    article: scope
    label: {zh: 另行确定为不领薪, en: Stated to be unpaid}
    formula: AND(post_stated, post_stated_basic = 0, post_stated_performance = 0, NOT(post_has_allowance), NOT(GIVEN(post.meeting_fees)))

  # Service
  months:
    per: person
    kind: count
    report: months
    article: post_change
    label: {zh: 计薪月数, en: Months paid}
    formula: SUM(person.posts, post.months, NOT(post_stated_as_unpaid))
  executive_months:
    per: person
    kind: count
    article: post_change
    label: {zh: 任职月数, en: Months in office}
    formula: SUM(person.posts, post.months, post_executive)
  covered:
    per: person
    kind: flag
    article: scope
    label: {zh: 按本办法公式核定, en: Paid by the policy's formulas}
    hint: {zh: "该年有岗位的薪酬按本办法的公式核定的，填“是”；全年薪酬另行确定或只领津贴的，填“否”。", en: "Type yes if the formulas of the policy set the pay of any of their posts that year, and no if all was stated or an allowance."}
    formula: ANY(person.posts, post_covered)
  post_still_covered:
    per: post
    kind: flag
    article: post_change
    label: {zh: 年末之后仍适用本办法, en: Covered by the policy beyond the end of the year}
    formula: AND(IF(post.months > 0, post_covered, post_in_policy), OR(NOT(GIVEN(post.left)), YEAR(post.left) > year))
  last_covered_month:
    per: person
    kind: count
    article: post_change
    label: {zh: 不再适用本办法的止薪月, en: Last month paid under the policy}
    when: AND(covered, NOT(ANY(person.posts, post_still_covered)))
    formula: MAX(person.posts, post.last_month, post_covered)
    otherwise: 0
  post_left_for_good:
    per: post
    kind: flag
    article: post_change
    label: {zh: 自该岗位离任, en: Left the management or the policy from this post}
    formula: OR(post.departure, AND(post_covered, post.last_month = last_covered_month))
  has_left:
    per: person
    kind: flag
    article: post_change
    label: {zh: 本年离任, en: Left this year}
    formula: ANY(person.posts, post_left_for_good)
  left_for_own_reasons:
    per: person
    kind: flag
    article: post_change
    label: {zh: 因本人原因离任, en: Left for personal reasons}
    hint: {zh: "该年因辞职或被解聘而离任的，填“是”；仍在任，或因退休、调动、届满离任的，填“否”。", en: "Type yes if they resigned or were dismissed that year, and no if they stayed, retired, were transferred or served out their term."}
    formula: ANY(person.posts, AND(post_left_for_good, HAS(post.reason, "resigned", "dismissed")))

  # Last year
  # A year that is known only from last_year, or from a record of format 1, may name its first role as the main one.
  main_role_unchanged:
    per: person
    kind: flag
    article: comparison
    label: {zh: 两年主要职务相同, en: One main role over both years}
    formula: >-
      AND(person.one_role, person.last_year.one_role,
      OR(NOT(GIVEN(person.last_year.role)), person.last_year.role = person.role,
      AND(NOT(GIVEN(PREVIOUS(person.in_office))), ANY(person.posts, AND(post.longest, post.main_role = person.last_year.role)))))
  comparable:
    per: person
    kind: flag
    article: comparison
    reading: comparison
    label: {zh: 可与上年比较, en: Comparable with last year}
    formula: AND(covered, GIVEN(person.last_year.performance), person.last_year.performance > 0, main_role_unchanged)
  comparable_performance:
    per: person
    kind: money
    article: comparison
    reading: comparison
    label: {zh: 上年可比绩效年薪, en: Last year's comparable performance pay}
    when: comparable
    formula: person.last_year.performance * executive_months / person.last_year.months

  # The stages of performance pay. A policy replaces those in which something happens.
  company_factor:
    replaceable: true
    article: annual_pay
    label: {zh: 公司绩效系数, en: Company coefficient}
    otherwise: 1
  company_factor_compounds:
    kind: flag
    replaceable: true
    article: annual_pay
    label: {zh: 公司绩效系数以上年薪酬为基数, en: The company coefficient applies to last year's pay}
    otherwise: false
  performance_standard:
    per: person
    kind: amount
    replaceable: true
    article: annual_pay
    label: {zh: 绩效年薪基数, en: Base of performance pay}
    default_when: covered
    otherwise: basic_in_posts
  performance_assessed:
    per: person
    kind: money
    replaceable: true
    label: {zh: 考核核定的绩效年薪, en: Assessed performance pay}
    default_when: covered
    example: basic_in_posts * person.score / 100
    otherwise: 0
  performance_awarded:
    per: person
    kind: money
    replaceable: true
    article: annual_pay
    label: {zh: 计入奖惩后的绩效年薪, en: Performance pay after awards}
    default_when: covered
    otherwise: performance_assessed
  performance_before_penalties:
    per: person
    kind: money
    replaceable: true
    article: annual_pay
    label: {zh: 个人扣罚前的绩效年薪, en: Performance pay before personal penalties}
    default_when: covered
    otherwise: performance_awarded
  performance_after_penalties:
    per: person
    kind: money
    replaceable: true
    article: annual_pay
    label: {zh: 个人扣罚后的绩效年薪, en: Performance pay after personal penalties}
    default_when: covered
    otherwise: performance_before_penalties
  basic_settlement:
    per: person
    kind: money
    replaceable: true
    article: annual_pay
    label: {zh: 基本年薪清算额, en: Settlement of basic pay}
    otherwise: 0

  # The year's pay
  basic_in_posts:
    per: person
    kind: money
    article: annual_pay
    label: {zh: 各岗位基本年薪合计, en: Basic pay in all posts}
    formula: SUM(person.posts, post_basic, post_covered)
  stated_basic:
    per: person
    kind: money
    article: scope
    label: {zh: 另行确定的基本年薪, en: Stated basic pay}
    formula: SUM(person.posts, post_stated_basic, post_stated)
  stated_performance:
    per: person
    kind: money
    article: scope
    label: {zh: 另行确定的绩效年薪, en: Stated performance pay}
    formula: SUM(person.posts, post_stated_performance, post_stated)
  performance_before_deduction:
    per: person
    kind: money
    article: annual_pay
    label: {zh: 责任扣减前的绩效年薪, en: Performance pay before the deduction}
    formula: performance_after_penalties + stated_performance
  deduction:
    per: person
    kind: money
    replaceable: true
    article: personal_deduction
    label: {zh: 实际扣减额, en: Amount deducted}
    default_when: covered
    when: GIVEN(person.deduction)
    formula: MIN(person.deduction, performance_before_deduction)
    otherwise: 0
  basic:
    per: person
    kind: money
    report: basic
    replaceable: true
    article: annual_pay
    label: {zh: 基本年薪, en: Basic pay}
    formula: basic_in_posts + stated_basic
  performance:
    per: person
    kind: money
    report: performance
    article: annual_pay
    label: {zh: 绩效年薪, en: Performance pay}
    hint: {zh: "该年核定的绩效年薪，税前，含递延部分。如 55万。", en: "Performance pay as assessed for that year, before tax, with what was deferred. For example 55万."}
    formula: performance_before_deduction - deduction
  performance_under_policy:
    per: person
    kind: money
    article: scope
    label: {zh: 适用本办法的绩效年薪, en: Performance pay under the policy}
    when: stated_performance > 0
    formula: MAX(0, performance - stated_performance)
    otherwise: performance
  annual:
    per: person
    kind: money
    report: annual
    article: annual_pay
    label: {zh: 年度薪酬, en: Annual pay}
    hint: {zh: "该年核定的基本年薪与绩效年薪之和，税前，含递延部分，不含任期激励和津贴；任职不满一年的不折成全年。如 95万。", en: "Basic plus performance pay as assessed for that year, before tax, with what was deferred and without tenure incentive or allowances. A part year is not scaled up. For example 95万."}
    formula: basic + performance
  allowance:
    per: person
    kind: money
    report: allowance
    article: scope
    label: {zh: 津贴, en: Allowance}
    formula: SUM(person.posts, post_allowance)
  award:
    per: person
    kind: money
    replaceable: true
    article: annual_pay
    label: {zh: 年度薪酬之外的专项奖励, en: Award beside annual pay}
    default_when: covered
    otherwise: 0

  # Payment
  held:
    per: person
    kind: money
    replaceable: true
    article: payment
    label: {zh: 留待任期兑现的绩效年薪, en: Performance pay held until the term ends}
    default_when: covered
    otherwise: 0
  payable:
    per: person
    kind: money
    article: payment
    label: {zh: 按期兑现的绩效年薪, en: Performance pay payable by the schedule}
    formula: performance - held
  performance_outside_deferral:
    per: person
    kind: money
    article: scope
    label: {zh: 不适用递延支付的绩效年薪, en: Performance pay that is not subject to deferral}
    when: AND(COUNT(person.instalments) > 1, ANY(person.posts, AND(post_stated, NOT(post_under_deferral))))
    formula: MIN(payable, SUM(person.posts, post_stated_performance, AND(post_stated, NOT(post_under_deferral))))
    otherwise: 0
  instalment_outside_deferral:
    per: instalment
    kind: money
    article: scope
    label: {zh: 一次兑现的绩效年薪, en: Performance pay payable at once}
    when: instalment.first
    formula: performance_outside_deferral
    otherwise: 0
  instalment_by_share:
    per: instalment
    kind: money
    article: payment
    label: {zh: 兑现额, en: Instalment}
    formula: (payable - performance_outside_deferral) * instalment.share + instalment_outside_deferral
  instalment_remainder:
    per: instalment
    kind: money
    article: payment
    label: {zh: 兑现额, en: Instalment}
    formula: payable - SUM(person.instalments, instalment_by_share, NOT(instalment.last))
  instalment_amount:
    per: instalment
    kind: money
    article: payment
    label: {zh: 兑现额, en: Instalment}
    when: instalment.last
    formula: instalment_remainder
    otherwise: instalment_by_share
  first_instalment:
    per: person
    kind: money
    article: payment
    label: {zh: 首期兑现额, en: First instalment}
    formula: SUM(person.instalments, instalment_amount, instalment.first)
  post_prepaid_months:
    per: post
    kind: count
    replaceable: true
    article: payment
    label: {zh: 预发月数, en: Months of prepayment}
    otherwise: post.months
  post_prepayment:
    per: post
    kind: amount
    replaceable: true
    article: payment
    label: {zh: 预发绩效, en: Prepaid}
    default_when: post_covered
    otherwise: 0
  prepayment_by_rule:
    per: person
    kind: money
    article: payment
    label: {zh: 预发绩效, en: Prepaid}
    formula: SUM(person.posts, post_prepayment)
  prepaid:
    per: person
    kind: money
    report: prepaid
    replaceable: true
    article: payment
    label: {zh: 预发绩效, en: Prepaid}
    when: GIVEN(person.prepaid)
    formula: person.prepaid
    otherwise: prepayment_by_rule
  settlement:
    per: person
    kind: money
    report: settlement
    replaceable: true
    article: payment
    label: {zh: 清算补发额, en: Settlement}
    formula: first_instalment - prepaid

  # The loss test
  post_director_or_manager:
    per: post
    kind: flag
    article: loss
    label: {zh: 在公司任职的董事、高级管理人员, en: A senior manager or an inside director}
    formula: >-
      OR(HAS(post.roles, "chair", "vice_chair"), HAS(post.classes, "senior_manager"),
      AND(HAS(post.classes, "director"), NOT(HAS(post.classes, "staff_director")), NOT(HAS(post.roles, "party_deputy_secretary", "discipline_secretary"))))
  post_unpaid:
    per: post
    kind: flag
    article: loss
    label: {zh: 不在公司领薪, en: Not paid by the Company}
    formula: AND(post_executive, post_basic_paid = 0, IF(post_stated, post_stated_performance = 0, AND(post_covered, performance_before_penalties = 0)))
  paid_executive_months:
    per: person
    kind: count
    article: loss
    label: {zh: 在公司领薪的任职月数, en: Months in office that the Company paid for}
    formula: SUM(person.posts, post.months, AND(post_executive, NOT(post_unpaid)))
  # A post whose performance pay is not known apart from the rest stays in the average, with its months.
  post_outside_average:
    per: post
    kind: flag
    replaceable: true
    article: loss
    label: {zh: 不计入平均绩效薪酬的其他职务, en: "Another post, which the average leaves out"}
    formula: AND(post_stated, NOT(post_director_or_manager))
  in_average:
    per: person
    kind: flag
    article: loss
    label: {zh: 计入平均绩效薪酬, en: Counted in average performance pay}
    formula: ANY(person.posts, AND(post_director_or_manager, OR(post_covered, AND(post_stated, post_stated_performance > 0)), NOT(post_unpaid)))
  months_in_average:
    per: person
    kind: count
    article: loss
    label: {zh: 计入平均数的任职月数, en: Months that count in the average}
    when: AND(in_average, ANY(person.posts, post_outside_average))
    formula: SUM(person.posts, post.months, AND(post_executive, NOT(post_unpaid), NOT(post_outside_average)))
    otherwise: paid_executive_months
  performance_in_average:
    per: person
    kind: money
    article: loss
    label: {zh: 计入平均数的绩效年薪, en: Performance pay that counts in the average}
    when: AND(in_average, ANY(person.posts, post_outside_average))
    formula: MAX(0, performance - SUM(person.posts, post_stated_performance, AND(post_outside_average, OR(post_stated, post_covered))))
    otherwise: performance
  total_performance:
    kind: money
    article: loss
    label: {zh: 董事、高级管理人员绩效年薪合计, en: Performance pay of directors and senior managers}
    formula: SUM(people, performance_in_average, in_average)
  person_months:
    kind: count
    article: loss
    label: {zh: 董事、高级管理人员任职月数合计, en: Months served by directors and senior managers}
    formula: SUM(people, months_in_average, in_average)
  average_performance:
    kind: money
    report: average_performance
    replaceable: true
    article: loss
    reading: average_performance
    label: {zh: 平均绩效薪酬, en: Average performance pay}
    when: person_months > 0
    formula: total_performance * 12 / person_months
  loss_worsened:
    kind: flag
    replaceable: true
    article: loss
    label: {zh: 由盈转亏或亏损扩大, en: A loss appeared or widened}
    formula: AND(financials.net_profit < 0, financials.net_profit < last_year.net_profit)
  loss_note_required:
    kind: flag
    article: loss
    label: {zh: 须披露平均绩效薪酬未下降的原因, en: Reasons must be disclosed}
    formula: AND(loss_worsened, GIVEN(average_performance), average_performance >= last_year.average_performance)

  # The term
  term_months:
    kind: count
    article: term
    label: {zh: 任期月数, en: Months in the term}
    when: GIVEN(term)
    formula: (year - term.from + 1) * 12
  member_left_for_own_reasons:
    per: member
    kind: flag
    article: term
    label: {zh: 因本人原因任期未满, en: Left during the term for personal reasons}
    formula: ANY(member.years, THAT_YEAR(left_for_own_reasons))
  # Opening figures that give no stated pay have none in their annual pay.
  annual_under_policy:
    per: service
    kind: money
    article: term
    label: {zh: 适用本办法的年度薪酬, en: Annual pay under the policy}
    when: AND(GIVEN(THAT_YEAR(stated_basic)), GIVEN(THAT_YEAR(stated_performance)), THAT_YEAR(stated_basic) + THAT_YEAR(stated_performance) > 0)
    formula: THAT_YEAR(annual) - THAT_YEAR(stated_basic) - MIN(THAT_YEAR(stated_performance), THAT_YEAR(performance))
    otherwise: THAT_YEAR(annual)
  term_ceiling:
    per: member
    kind: money
    replaceable: true
    article: term
    label: {zh: 按办法核定的任期激励, en: Tenure incentive by the policy}
    default_when: ANY(member.years, THAT_YEAR(covered))
    when: FALSE
    formula: 0
  term_adjustment:
    per: member
    kind: money
    article: term
    label: {zh: 董事会调整额, en: Adjustment by the board}
    when: AND(GIVEN(member.amount), GIVEN(term_ceiling))
    formula: member.amount - term_ceiling
    otherwise: 0
  term_incentive:
    per: member
    kind: money
    report: amount
    article: term
    label: {zh: 任期激励, en: Tenure incentive}
    when: OR(GIVEN(member.amount), GIVEN(term_ceiling))
    formula: IF(GIVEN(term_ceiling), term_ceiling + term_adjustment, member.amount)
    otherwise: 0
  term_instalment_by_share:
    per: term_instalment
    kind: money
    article: term
    label: {zh: 任期激励兑现额, en: Instalment of the tenure incentive}
    formula: term_incentive * term_instalment.share
  term_instalment_amount:
    per: term_instalment
    kind: money
    article: term
    label: {zh: 任期激励兑现额, en: Instalment of the tenure incentive}
    when: term_instalment.last
    formula: term_incentive - SUM(member.instalments, term_instalment_by_share, NOT(term_instalment.last))
    otherwise: term_instalment_by_share

checks:
  before-effective:
    needs: effective_year
    level: note
    article: in_force
    label: {zh: 考核年度在薪酬制度施行期内, en: The policy was in force in the year}
    when: year < effective_year
    message:
      zh: 所依据的薪酬制度自{effective_year}年起施行，{year}年度薪酬参照其规定核定。
      en: The policy took effect in {effective_year}. Pay for {year} is determined by reference to it.
  no-people:
    level: error
    article: scope
    label: {zh: 列有人员, en: People are listed}
    when: AND(COUNT(people) = 0, stage = "results")
    message: {zh: 没有列出任何人员, en: nobody is listed}
    hint: {zh: 请在 people 下列出董事和高级管理人员。, en: List the directors and senior managers under people.}
  deduction-without-reason:
    per: person
    level: error
    article: deduction
    label: {zh: 扣减注明原因, en: A deduction has its reason}
    when: AND(GIVEN(person.deduction), person.deduction > 0, NOT(GIVEN(person.deduction_reason)))
    message: {zh: 个人责任扣减没有注明原因, en: the deduction has no reason}
    hint: {zh: 请填写 deduction_reason；使用名册的，请另设“扣减原因”一列。, en: "Enter deduction_reason. In a roster, add a column headed Reason for the deduction."}
  deduction-exceeds-pay:
    per: person
    level: note
    article: personal_deduction
    label: {zh: 个人责任扣减足额执行, en: "The personal deduction is taken in full"}
    applies: AND(GIVEN(person.deduction), person.deduction > 0)
    when: AND(person.deduction > deduction, performance <= 0)
    message:
      zh: 应扣减{person.deduction}，绩效年薪扣至零为止，实际扣减{deduction}。
      en: The deduction is {person.deduction}, but performance pay stops at zero, so {deduction} was taken.
  deduction-not-taken:
    per: person
    level: explain
    article: personal_deduction
    label: {zh: 个人责任扣减足额执行, en: "The personal deduction is taken in full"}
    applies: AND(GIVEN(person.deduction), person.deduction > 0)
    when: AND(person.deduction > deduction, performance > 0)
    message:
      zh: 所填扣减额为{person.deduction}，按办法的扣减规则实际扣减{deduction}。
      en: The deduction entered is {person.deduction}, but the policy's rule takes {deduction}.
  related-party-pay-denied:
    per: person
    level: explain
    article: []
    label: {zh: 关联方报酬的两项填写一致, en: The two entries on pay from related parties agree}
    applies: AND(GIVEN(person.related_party), GIVEN(person.related_party_pay))
    when: AND(NOT(person.related_party), person.related_party_pay > 0)
    message:
      zh: related_party 填为否，related_party_pay 却为{person.related_party_pay}。请更正其中一项。
      en: related_party says no, but related_party_pay is {person.related_party_pay}. Correct one of them.
  loss-note-required:
    level: explain
    article: loss
    label: {zh: 由盈转亏或亏损扩大的，平均绩效薪酬相应下降，否则披露原因, en: "After a new or wider loss, average performance pay falls or reasons are disclosed"}
    applies: AND(loss_worsened, GIVEN(average_performance))
    when: loss_note_required
    message:
      zh: 归母净利润由{last_year.net_profit}降至{financials.net_profit}，董事、高级管理人员平均绩效薪酬为{average_performance}，不低于上年的{last_year.average_performance}，应当披露原因。
      en: Attributable net profit fell from {last_year.net_profit} to {financials.net_profit}, while the average performance pay of directors and senior managers, {average_performance}, is not below last year's {last_year.average_performance}. The reasons must be disclosed.
  loss-and-pay-fell:
    level: note
    article: loss
    label: {zh: 平均绩效薪酬降幅与亏损相称, en: The fall in average performance pay corresponds to the loss}
    applies: AND(loss_worsened, GIVEN(average_performance), NOT(loss_note_required))
    when: NOT(loss_note_required)
    message:
      zh: 归母净利润由{last_year.net_profit}降至{financials.net_profit}，平均绩效薪酬由{last_year.average_performance}降至{average_performance}；降幅是否相应，由委员会判断。
      en: Attributable net profit fell from {last_year.net_profit} to {financials.net_profit}, and average performance pay from {last_year.average_performance} to {average_performance}. Whether the fall corresponds is for the pay committee to judge.
  performance-share:
    per: person
    level: explain
    article: governance_code 57
    label: {zh: 扣罚前的绩效薪酬原则上不低于基本薪酬与绩效薪酬总额的50%（按员工岗位或党组织职务取酬的人员、本年无绩效薪酬的人员不在核查之列）, en: "Performance pay before penalties is in principle at least 50% of basic and performance pay (not tested for those paid for a staff or Party post, or with no performance pay)"}
    applies: AND(in_average, performance_before_penalties + stated_performance > 0)
    when: performance_before_penalties + stated_performance < least_performance_share * (basic + performance_before_penalties + stated_performance)
    message:
      zh: 基本年薪为{basic}，绩效年薪为{performance}，绩效年薪占比低于{least_performance_share}。
      en: Basic pay is {basic} and performance pay {performance}, which is less than {least_performance_share} of the two together.
  concurrent-pay:
    needs: concurrent_pay
    per: person
    level: breach
    article: concurrent_pay
    label: {zh: 不在兼职单位领取报酬, en: No pay is drawn from a concurrent post}
    applies: AND(covered, GIVEN(person.concurrent_pay))
    when: person.concurrent_pay > 0
    message:
      zh: 在兼职单位领取报酬{person.concurrent_pay}，不符合规定。
      en: "{person.concurrent_pay} was drawn from a concurrent post, which is not allowed."
  party-study-first:
    level: breach
    article: procedure
    label: {zh: 党组织前置研究先于董事会审议, en: The Party organisation studies the plan before the board decides}
    applies: AND(GIVEN(procedure.party.date), GIVEN(procedure.board.date))
    when: procedure.party.date > procedure.board.date
    message:
      zh: 党组织于{procedure.party.date}研究，晚于{procedure.board.date}的董事会会议。
      en: The Party organisation studied the plan on {procedure.party.date}, after the board meeting of {procedure.board.date}.
  committee-review-first:
    level: breach
    article: committee_first
    label: {zh: 薪酬与考核委员会审议先于董事会审议, en: The pay committee reviews the plan before the board decides}
    applies: AND(GIVEN(procedure.committee.date), GIVEN(procedure.board.date))
    when: procedure.committee.date > procedure.board.date
    message:
      zh: 委员会于{procedure.committee.date}审议，晚于{procedure.board.date}的董事会会议。
      en: The committee met on {procedure.committee.date}, after the board meeting of {procedure.board.date}.
  audit-first:
    level: breach
    article: governance_code 61
    label: {zh: 薪酬与考核委员会审议不早于审计报告日, en: "The pay committee meets no earlier than the date of the audit report"}
    applies: AND(stage = "results", GIVEN(procedure.audit.date), GIVEN(procedure.committee.date))
    when: procedure.committee.date < procedure.audit.date
    message:
      zh: 委员会于{procedure.committee.date}审议，早于{procedure.audit.date}的审计报告。
      en: The committee met on {procedure.committee.date}, before the auditor's report of {procedure.audit.date}.
  board-before-shareholders:
    level: breach
    article: governance_code 60
    label: {zh: 董事会审议先于股东会审议, en: The board decides before the shareholders meet}
    applies: AND(GIVEN(procedure.board.date), GIVEN(procedure.shareholders.date))
    when: procedure.shareholders.date < procedure.board.date
    message:
      zh: 股东会于{procedure.shareholders.date}召开，早于{procedure.board.date}的董事会会议。
      en: The shareholders met on {procedure.shareholders.date}, before the board meeting of {procedure.board.date}.
  planned-performance-share:
    per: planned
    level: explain
    article: governance_code 57
    label: {zh: 下年度方案中绩效薪酬原则上不低于50%, en: "In next year's plan, performance pay is in principle at least half"}
    applies: AND(GIVEN(planned.basic), GIVEN(planned.performance))
    when: planned.performance < least_performance_share * (planned.basic + planned.performance)
    message:
      zh: 下年度{planned.role}的基本年薪标准为{planned.basic}，绩效年薪标准为{planned.performance}，绩效年薪占比低于{least_performance_share}。
      en: Next year's standard for the {planned.role} is basic pay of {planned.basic} and performance pay of {planned.performance}, which is less than {least_performance_share} of the two together.
  recusal:
    per: person
    level: breach
    article: governance_code 60
    label: {zh: 讨论董事本人薪酬时该董事回避, en: A director is recused when their own pay is discussed}
    applies: GIVEN(person.recused)
    when: NOT(person.recused)
    message:
      zh: 讨论本人薪酬时未回避。
      en: Was not recused when their own pay was discussed.
  term-above-ceiling:
    per: member
    level: breach
    article: term
    label: {zh: 董事会确定的任期激励不超过核定额, en: The board's tenure incentive is within the policy's figure}
    applies: AND(GIVEN(member.amount), GIVEN(term_ceiling))
    when: member.amount > term_ceiling
    message:
      zh: 董事会确定的任期激励{member.amount}，超过按办法核定的{term_ceiling}。
      en: The board's tenure incentive of {member.amount} is above the policy's {term_ceiling}.
  term-amount-not-stated:
    per: member
    level: explain
    article: term
    label: {zh: 未按公式核定的任期激励已确定金额, en: A tenure incentive that no formula gives has its amount stated}
    # Opening figures and older records have only the role, and each class is also a role. An unpaid post has no months.
    applies: >-
      AND(NOT(GIVEN(term_ceiling)), ANY(member.years, AND(OR(NOT(GIVEN(THAT_YEAR(months))), THAT_YEAR(months) > 0), NOT(IF(GIVEN(THAT_YEAR(person.class)),
      HAS(THAT_YEAR(person.class), "staff_director", "supervisor", "core_technical", "other_staff"),
      HAS(THAT_YEAR(person.role), "staff_director", "supervisor", "core_technical", "other_staff"))))))
    when: NOT(GIVEN(member.amount))
    message:
      zh: 其任期激励未按公式核定，也未填写董事会确定的金额，故未计任期激励。
      en: No formula gives this tenure incentive and no amount is stated, so none is counted.
    mend:
      zh: "董事会已确定金额的，请在 term.people 下本人的编号后填写 amount，如 编号: {amount: 10万}；不发放的填0。"
      en: "Enter the board's amount under the person's id in term.people, as in ID: {amount: 100000}, or 0 if there is none."
