# For any listed company whose board or parent decides the amounts. Nothing is worked out by a formula: a post has
# a total alone, or basic and performance pay, and the year file names the company's own policy and its articles.
format: 1
id: decided
title: {zh: 薪酬由董事会或上级单位确定, en: Pay decided by the board or the parent}
exchange: shenzhen
include: [common]
named_by: pay_policy
asks: [company.exchange, pay_policy.title, financials.net_profit, post.total]
names:
  basic: {zh: 基本薪酬, en: Basic pay}
  performance: {zh: 绩效薪酬, en: Performance pay}

citations:
  scope: []
  annual_pay: []
  post_change: []
  deduction: []
  payment: []
  term: []
  procedure: []
  committee_first: governance_code 60

readings:
  entered:
    zh: 薪酬金额按已确定的数额填列。所注条款是公司制度中有关该项目的条款；算式是汇总、折算时采用的方法，不是条款的内容。
    en: Pay is entered as it was decided. An article that is cited is where the Company's policy deals with the item. A formula shows how amounts were added up or prorated here, and is not the text of that article.

# A company's own pay_policy.months takes the place of this rule, and cites post_change.
months: {starts: month_after}
schedule: pay_policy.deferral
term_schedule: pay_policy.term_shares
recovery: {article: deduction}

inputs:
  pay_policy: {kind: group, standing: true, fact: true, label: {zh: 本公司的薪酬制度, en: The company's pay policy}}
  pay_policy.title: {kind: text, standing: true, fact: true, label: {zh: 薪酬制度名称, en: Title of the pay policy}, hint: {zh: 不带书名号。, en: Without title marks.}}
  pay_policy.articles:
    kind: group
    standing: true
    fact: true
    label: {zh: 文件引用的条款, en: Articles that the papers cite}
    hint: {zh: 如 7、十二 或 第十条第（三）项。不填的，文件不引用条款。, en: "Such as 7 or 10(3). Where none is given, the papers cite none."}
  pay_policy.articles.scope: {kind: word, many: true, standing: true, fact: true, label: {zh: 适用范围与津贴, en: Scope and allowances}}
  pay_policy.articles.annual_pay: {kind: word, many: true, standing: true, fact: true, label: {zh: 年度薪酬, en: Annual pay}}
  pay_policy.articles.payment: {kind: word, many: true, standing: true, fact: true, label: {zh: 支付与递延, en: Payment and deferral}}
  pay_policy.articles.post_change: {kind: word, many: true, standing: true, fact: true, label: {zh: 岗位变动, en: Changes of post}}
  pay_policy.articles.term: {kind: word, many: true, standing: true, fact: true, label: {zh: 任期激励, en: Tenure incentive}}
  pay_policy.articles.deduction: {kind: word, many: true, standing: true, fact: true, label: {zh: 扣减、止付与追索, en: "Deductions, cessation and clawback"}}
  pay_policy.articles.procedure: {kind: word, many: true, standing: true, fact: true, label: {zh: 审议程序, en: Procedure}}
  pay_policy.structure: {kind: text, standing: true, fact: true, label: {zh: 薪酬构成的表述, en: What pay consists of}, hint: {zh: 文件照此引述的一两句话。, en: A sentence or two that the papers quote.}}
  pay_policy.assessment: {kind: text, standing: true, fact: true, label: {zh: 考核依据的表述, en: How pay is assessed}, hint: {zh: 文件照此引述的一两句话。, en: A sentence or two that the papers quote.}}
  pay_policy.months:
    kind: choice
    standing: true
    fact: true
    choices:
      month_after: {zh: 任职次月起薪, en: From the month after appointment}
      same_month: {zh: 任职当月起薪, en: From the month of appointment}
      half_month: {zh: 以15日为界, en: By the 15th of the month}
      by_halves: {zh: 按半月计, en: By half months}
      by_days: {zh: 按天计, en: By days}
    label: {zh: 计薪月数的算法, en: How months are counted}
    hint: {zh: 不填的，自任职的次月起计，文件不为此引用条款。, en: "If absent, from the month after appointment, for which the papers cite no article."}
  pay_policy.deferral:
    kind: rate
    many: true
    default: [100%]
    standing: true
    article: payment
    label: {zh: 绩效薪酬各年兑现比例, en: Shares in which performance pay is paid}
    hint: {zh: "自考核年度的次年起，每年一个比例，如 [70%, 20%, 10%]；不递延的填 [100%]。", en: "One for each year from the next, such as [70%, 20%, 10%], or [100%] if nothing is deferred."}
  pay_policy.term_shares:
    kind: rate
    many: true
    standing: true
    fact: true
    article: term
    label: {zh: 任期激励各年兑现比例, en: Shares in which the tenure incentive is paid}
    hint: {zh: "分期兑现的填写，如 [40%, 30%, 30%]。", en: "If it is paid in instalments, such as [40%, 30%, 30%]."}

  assessment.score: {kind: number, label: {zh: 公司考核得分, en: Company score}}
  assessment.grade: {kind: text, label: {zh: 公司考核等级, en: Company grade}}
  assessment.average_performance:
    kind: money
    bare_min: 1000
    article: loss
    occasional: true
    label: {zh: 本年平均绩效薪酬, en: This year's average performance pay}
    hint: {zh: 有董事、高级管理人员只填薪酬总额的，由盈转亏或亏损扩大时须填写。, en: Needed after a new or wider loss if a director or a senior manager has a total alone.}

  post.total:
    kind: money
    bare_min: 100
    article: annual_pay
    also: [从公司获得的税前报酬总额, 报告期内从公司获得的税前薪酬总额, 税前报酬总额, 薪酬总额, 合计]
    label: {zh: 税前薪酬总额, en: Total pre-tax pay}
    hint: {zh: 年度报告列示的金额，含津贴和单位缴存部分。可以只填此项，也可以改填基本薪酬（basic）和绩效薪酬（performance）。, en: "As the annual report gives it, with allowances and contributions. Enter it alone, or basic and performance pay in its place."}
  post.basic: {kind: money, bare_min: 100, article: annual_pay, also: [基本年薪, 基本工资, 岗位工资], label: {zh: 基本薪酬, en: Basic pay}, hint: {zh: 任职月份的实际金额。, en: The amount for the months served.}}
  post.performance: {kind: money, bare_min: 100, article: annual_pay, also: [绩效年薪, 绩效工资], label: {zh: 绩效薪酬, en: Performance pay}, hint: {zh: 任职月份的核定金额，含递延部分。, en: "The amount for the months served, with what is deferred."}}
  post.set_by_parent:
    kind: flag
    default: false
    standing: true
    label: {zh: 薪酬由上级单位另行核定, en: Pay is set by a higher authority}
    hint: {zh: 文件不称其依据本公司制度核定；绩效薪酬仍按相同比例递延。, en: The papers do not say that it follows the company's policy. Performance pay is still deferred in the same shares.}
  person.special_award: {kind: money, bare_min: 100, article: annual_pay, occasional: true, label: {zh: 专项奖励, en: Special award}}
  person.score: {kind: number, label: {zh: 个人考核得分, en: Personal score}}
  person.grade: {kind: text, label: {zh: 个人考核等级, en: Personal grade}}

parameters:
  rounding_allowed: {value: 200, kind: money, article: [], label: {zh: 总额与各项之和的允许尾差, en: Difference that rounding to 100 yuan can make}}
  part_year_ratio: {value: 1.5, article: [], label: {zh: 折合全年的基本薪酬超过全年任职者最高额多少倍时须核对, en: Multiple of the highest basic pay above which a part year's rate is questioned}}

rules:
  # What each post has
  post_in_parts:
    per: post
    kind: flag
    article: annual_pay
    label: {zh: 薪酬分项确定, en: Pay is decided in parts}
    formula: OR(GIVEN(post.basic), GIVEN(post.performance))
  post_in_policy:
    per: post
    kind: flag
    article: scope
    label: {zh: 适用本办法, en: Covered by the policy}
    formula: OR(HAS(post.classes, "senior_manager", "party_officer"), AND(HAS(post.classes, "director"), NOT(HAS(post.classes, "staff_director"))))
  post_allowance_only:
    per: post
    kind: flag
    article: scope
    label: {zh: 仅领取津贴, en: Paid only an allowance}
    when: AND(NOT(post_in_parts), NOT(GIVEN(post.stated)), NOT(AND(GIVEN(post.total), post.total > 0)))
    formula: >-
      OR(NOT(OR(post_has_allowance, GIVEN(post.meeting_fees))),
      NOT(HAS(post.classes, "staff_director", "senior_manager", "party_officer", "core_technical", "other_staff")))
    otherwise: FALSE
  post_covered:
    per: post
    kind: flag
    article: scope
    label: {zh: 按本公司制度分项确定, en: Paid in parts under the Company's policy}
    when: AND(post_executive, post_in_policy, post_in_parts, NOT(post.set_by_parent))
    formula: NOT(AND(GIVEN(post.basic), GIVEN(post.performance), post.basic + post.performance = 0))
    otherwise: FALSE
  post_stated:
    per: post
    kind: flag
    article: scope
    label: {zh: 薪酬另行确定, en: Pay is set separately}
    formula: AND(post_executive, NOT(post_covered), OR(post_in_parts, GIVEN(post.stated)))
  post_under_deferral:
    per: post
    kind: flag
    article: scope
    label: {zh: 适用递延支付, en: Subject to deferral}
    formula: OR(post_covered, AND(post_stated, post.set_by_parent))

  # Basic and performance pay
  post_basic:
    per: post
    kind: money
    article: annual_pay
    label: {zh: 基本薪酬, en: Basic pay}
    when: post_covered
    formula: post.basic
  post_stated_basic:
    per: post
    kind: money
    article: scope
    label: {zh: 另行确定的基本薪酬, en: Stated basic pay}
    formula: IF(post_in_parts, post.basic, post.stated.basic)
  post_stated_performance:
    per: post
    kind: money
    article: scope
    label: {zh: 另行确定的绩效薪酬, en: Stated performance pay}
    formula: IF(post_in_parts, post.performance, post.stated.performance)
  highest_basic:
    kind: money
    article: annual_pay
    label: {zh: 全年任职者的最高基本薪酬, en: Highest basic pay for a whole year}
    when: ANY(people, ANY(person.posts, post.months = 12))
    formula: MAX(people, SUM(person.posts, post_basic_paid, post.months = 12))
    otherwise: 0
  performance_assessed:
    per: person
    kind: money
    article: annual_pay
    label: {zh: 考核核定的绩效薪酬, en: Assessed performance pay}
    when: covered
    formula: SUM(person.posts, post.performance, post_covered)
    otherwise: 0
  performance_standard:
    per: person
    kind: amount
    article: annual_pay
    label: {zh: 绩效薪酬基数, en: Base of performance pay}
    formula: performance_assessed
    otherwise: basic_in_posts
  award:
    per: person
    kind: money
    report: special_award
    article: annual_pay
    label: {zh: 年度薪酬之外的专项奖励, en: Award beside annual pay}
    when: GIVEN(person.special_award)
    formula: person.special_award
    otherwise: 0
  post_allowance_by_months:
    per: post
    kind: money
    article: scope
    label: {zh: 津贴, en: Allowance}
    when: AND(post.months > 0, post_has_allowance, post_has_seat)
    formula: IF(GIVEN(post.allowance_paid), post.allowance_paid, post.allowance * post.months / 12)
    otherwise: 0

  # A total alone
  post_total_alone:
    per: post
    kind: flag
    article: annual_pay
    label: {zh: 只列薪酬总额, en: Pay is a total alone}
    formula: AND(GIVEN(post.total), NOT(post_covered), NOT(post_stated))
  post_unsplit:
    per: post
    kind: money
    article: annual_pay
    label: {zh: 税前薪酬总额, en: Total pre-tax pay}
    when: post_total_alone
    formula: post.total
    otherwise: 0
  total_alone:
    per: person
    kind: flag
    article: annual_pay
    label: {zh: 只列薪酬总额, en: Pay is a total alone}
    formula: NOT(ANY(person.posts, OR(post_covered, post_stated, post_has_allowance)))
  stated_total:
    per: person
    kind: money
    report: stated_total
    article: annual_pay
    label: {zh: 税前薪酬总额, en: Total pre-tax pay}
    when: ANY(person.posts, GIVEN(post.total))
    formula: SUM(person.posts, post.total, GIVEN(post.total))
  income_beside_pay:
    per: person
    kind: money
    article: annual_pay
    label: {zh: 单位缴存部分及其他收入, en: Contributions and other income}
    when: OR(GIVEN(person.contributions), GIVEN(person.other_income))
    formula: >-
      IF(GIVEN(person.contributions), person.contributions, 0)
      + SUM(person.other_income, income.amount, NOT(HAS(income.kind, "state_award", "parent_award", "outside_fee")))
    otherwise: 0
  named_within_total:
    per: person
    kind: money
    article: annual_pay
    label: {zh: 总额中另行列示的部分, en: Parts of the total that are shown apart}
    when: NOT(ANY(person.posts, OR(post_covered, post_stated)))
    formula: SUM(person.posts, post_allowance, post_total_alone) + award + income_beside_pay
    otherwise: SUM(person.posts, post_allowance, post_total_alone)
  unsplit:
    per: person
    kind: money
    paid: in_year
    article: annual_pay
    label: {zh: 未分项列示的薪酬, en: Pay that is not itemised}
    when: ANY(person.posts, post_total_alone)
    formula: SUM(person.posts, post_unsplit) - named_within_total
    otherwise: 0

  # The loss test
  post_outside_average:
    per: post
    kind: flag
    article: loss
    label: {zh: 不计入平均绩效薪酬的其他职务, en: "Another post, which the average leaves out"}
    formula: AND(post_executive, NOT(post_director_or_manager))
  average_needs_stating:
    kind: flag
    article: loss
    label: {zh: 有董事、高级管理人员只列薪酬总额, en: A director or a senior manager has a total alone}
    formula: ANY(people, ANY(person.posts, AND(post_total_alone, post.total > 0, post_executive, post_director_or_manager)))
  average_performance:
    kind: money
    report: average_performance
    article: loss
    reading: average_performance
    label: {zh: 平均绩效薪酬, en: Average performance pay}
    when: IF(average_needs_stating, OR(loss_worsened, GIVEN(assessment.average_performance)), person_months > 0)
    formula: IF(average_needs_stating, assessment.average_performance, total_performance * 12 / person_months)
  loss_worsened:
    kind: flag
    article: loss
    label: {zh: 由盈转亏或亏损扩大, en: A loss appeared or widened}
    formula: AND(GIVEN(financials.net_profit), financials.net_profit < 0, financials.net_profit < last_year.net_profit)

checks:
  pay-not-stated:
    per: post
    level: explain
    article: []
    label: {zh: 各岗位的薪酬均已填写, en: The pay of every post is stated}
    applies: AND(post.months > 0, NOT(HAS(post.classes, "external_director")), NOT(AND(GIVEN(person.related_party), person.related_party)))
    when: NOT(OR(GIVEN(post.total), post_in_parts, GIVEN(post.stated), post_has_allowance, GIVEN(post.meeting_fees)))
    message:
      zh: 未填写薪酬，现按未从公司领取薪酬处理。名册中有未读取的薪酬列的，请先指定该列；确未领取，或已含在本人另一岗位的金额中的，请将税前薪酬总额填为0。
      en: No pay is entered, so none is counted. If a column of pay in the roster was not read, map it first. If none was drawn, or it is in the amount of another of their posts, enter a total of 0.
  pay-not-prorated:
    per: post
    level: explain
    article: []
    label: {zh: 任职不满一年的，填写任职月份的实际金额, en: Pay for a part of the year is the amount for the months served}
    applies: AND(post_basic_paid > 0, post.months < 12, highest_basic > 0)
    when: post_basic_paid * 12 / post.months > part_year_ratio * highest_basic
    message:
      zh: 任职{post.months}个月，基本薪酬为{post_basic_paid}，而全年任职者最高为{highest_basic}。填的是全年标准的，请把基本薪酬和绩效薪酬改为任职月份的实际金额。
      en: "Basic pay is {post_basic_paid} (months served: {post.months}), while the highest for a whole year is {highest_basic}. If these are yearly rates, enter basic and performance pay for the months served."
  no-performance-pay:
    per: person
    level: explain
    article: loss
    label: {zh: 计入平均绩效薪酬的人员均实行绩效薪酬, en: Everyone in the average is on performance pay}
    applies: AND(loss_worsened, in_average, NOT(average_needs_stating))
    when: performance_before_deduction = 0
    message:
      zh: "绩效薪酬为0，现按被扣发处理，计入平均绩效薪酬。"
      en: Performance pay is 0, which is taken as forfeited and so counts in the average.
    hint:
      zh: 本就不实行绩效薪酬的，请改填 stated（另行确定的薪酬），即不计入。
      en: If they are not on performance pay at all, enter their pay under stated, which leaves them out.
  total-below-parts:
    per: person
    level: error
    article: []
    label: {zh: 薪酬总额不少于其中各项, en: A total is no less than its parts}
    when: unsplit < 0
    message: {zh: "税前薪酬总额{stated_total}少于其中另行填写的{named_within_total}", en: "the total of {stated_total} is less than the {named_within_total} that is entered as parts of it"}
    hint: {zh: 总额应包含津贴、专项奖励、单位缴存部分和其他收入，请核对。, en: "Check it: a total includes allowances, awards, contributions and other income."}
  total-above-allowance:
    per: person
    level: explain
    article: []
    label: {zh: 只领取津贴的，薪酬总额与津贴相符, en: The total of someone on an allowance agrees with it}
    applies: ANY(person.posts, AND(post_total_alone, post_has_allowance, HAS(post.classes, "independent_director", "external_director")))
    when: AND(executive_months = 0, unsplit > rounding_allowed)
    message:
      zh: 税前薪酬总额{stated_total}比津贴等各项之和{named_within_total}多{unsplit}。请核对任职日期；津贴不是按月折算的，请填写本年实际津贴（allowance_paid）。
      en: The total of {stated_total} is {unsplit} more than the {named_within_total} of the allowance and other parts. Check the dates. If the allowance does not go by months, enter its amount as allowance_paid.
  total-has-no-parts:
    per: person
    level: error
    article: []
    label: {zh: 只列总额的不另填预发、扣减或已发基本薪酬, en: "A total alone has no prepayment, deduction or basic pay beside it"}
    applies: AND(ANY(person.posts, post_total_alone), NOT(ANY(person.posts, OR(post_covered, post_stated))))
    when: OR(prepaid > 0, AND(GIVEN(person.deduction), person.deduction > 0), AND(GIVEN(person.basic_paid), person.basic_paid > 0))
    message:
      zh: 只填了税前薪酬总额，没有可与预发绩效、扣减额或实际已发基本薪酬相抵的分项
      en: a total alone has no part against which a prepayment, a deduction or basic pay actually paid can be set
    hint:
      zh: 请改填基本薪酬（basic）和绩效薪酬（performance）；或只填扣减后的总额，删去 prepaid、deduction 和 basic_paid。
      en: Enter basic and performance pay. Or enter only the total after any deduction, and remove prepaid, deduction and basic_paid.
  total-differs:
    per: person
    level: explain
    article: []
    label: {zh: 薪酬总额与各项之和相符, en: A total agrees with its parts}
    applies: ANY(person.posts, AND(GIVEN(post.total), NOT(post_total_alone)))
    when: ABS(stated_total - (annual + allowance + award + unsplit + income_beside_pay)) > rounding_allowed
    message:
      zh: 税前薪酬总额填写为{stated_total}，各项之和为{annual + allowance + award + unsplit + income_beside_pay}（不含任期激励），文件按后者列示。
      en: The total is entered as {stated_total}, but its parts add up to {annual + allowance + award + unsplit + income_beside_pay} without any tenure incentive, which the papers state.
    mend:
      zh: 总额应包含单位缴存部分和其他收入，不含任期激励。总额较大的，请核对差额是否为任期激励或漏填的项目。所填的是含任期激励的合计，或不含单位缴存的“应发合计”的，请删去总额，或在 roster.columns 中把该列写为 ignore。
      en: A total includes employer contributions and other income, and no tenure incentive. If this one is higher, see whether the difference is the incentive or a missing part. If it has the incentive, or is gross pay without contributions, remove it, or map its column to ignore under roster.columns.
  listed-beyond-the-rules:
    per: person
    level: explain
    article: []
    label: {zh: 年度报告只列示须披露薪酬的人员, en: The annual report lists only those whose pay must be published}
    applies: total_alone
    when: NOT(ANY(person.posts, OR(post_has_seat, HAS(post.classes, "senior_manager", "core_technical"))))
    message:
      zh: 不是董事、监事、高级管理人员或核心技术人员，因只填了薪酬总额而列入年度报告。不拟披露的，请改填基本薪酬和绩效薪酬，或从名册中删去。
      en: Is not a director, a supervisor, a senior manager or core technical staff, but has a total alone and so is in the annual report. To leave them out, enter basic and performance pay, or take them off the roster.
  deferral-not-stated:
    level: explain
    article: []
    label: {zh: 绩效薪酬的兑现比例已填写, en: The shares in which performance pay is paid are stated}
    applies: ANY(people, AND(ANY(person.posts, post_under_deferral), performance > 0))
    when: NOT(GIVEN(pay_policy.deferral))
    message:
      zh: 未填写绩效薪酬各年兑现比例（pay_policy.deferral），现按次年一次兑现处理。
      en: The shares are not entered (pay_policy.deferral), so performance pay is taken to be paid at once next year.
    mend:
      zh: "请在 pay_policy 下填写 deferral，如 [70%, 20%, 10%]；不递延的填 [100%]。"
      en: "Enter deferral under pay_policy, such as [70%, 20%, 10%], or [100%] if nothing is deferred."
  profit-not-stated:
    level: explain
    article: []
    label: {zh: 本年归母净利润已填写, en: The year's net profit is stated}
    applies: stage <> "targets"
    when: NOT(GIVEN(financials.net_profit))
    message:
      zh: 未填写归母净利润（financials.net_profit），无法判断是否须就亏损作出说明。
      en: Net profit is not entered (financials.net_profit), so it is not known whether a loss must be explained.
    mend: {zh: 请在 financials 下填写 net_profit。, en: Enter net_profit under financials.}
  exchange-not-stated:
    level: explain
    article: []
    label: {zh: 上市交易所已填写, en: The exchange is stated}
    when: NOT(GIVEN(company.exchange))
    message:
      zh: 未填写上市交易所（company.exchange），年度报告现按深圳证券交易所的格式编写。
      en: The exchange is not entered (company.exchange), so the annual report's section takes Shenzhen's form.
    mend: {zh: 请在 company 下填写 exchange。, en: Enter exchange under company.}
  all-prepaid:
    per: person
    level: explain
    article: governance_code 61
    label: {zh: 绩效薪酬未在年内全部预发, en: "Not all performance pay is prepaid during the year"}
    applies: AND(ANY(person.posts, post_under_deferral), performance > 0)
    when: prepaid >= performance
    message:
      zh: 绩效薪酬{performance}已在年内全部预发（{prepaid}）。
      en: Performance pay of {performance} was all paid in advance ({prepaid}).

procedure:
  - {record: procedure.committee, label: {zh: 薪酬与考核委员会审议, en: Review by the pay committee}, article: [procedure, governance_code 60]}
  - {record: procedure.board, label: {zh: 董事会审议, en: Board meeting}, article: [procedure, governance_code 60]}
  - {record: procedure.shareholders, label: {zh: 股东会审议董事薪酬, en: Shareholders' vote on directors' pay}, article: governance_code 60}

presentation:
  - title: {zh: 公司考核结果, en: The Company's assessment}
    show: [assessment.score, assessment.grade]
  - title: {zh: 个人考核结果, en: Personal assessments}
    per: person
    show: [person.score, person.grade]
