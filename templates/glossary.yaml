# Words that several papers share. A template prints one with {{term "key"}}.
# The name in a paper's front matter is a term too, as in {{term "ledger"}}.

# Marks on every page
draft: {zh: 草案, en: Draft}
sample: {zh: 示例, en: Sample}
trial: {zh: 测算, en: Trial}
confidential: {zh: 内部资料, en: Confidential}

chinese_governs: {zh: 本文件以中文为准。, en: The English is a translation. The Chinese text governs.}
annex: {zh: 附件, en: Annex}
missing: {zh: 待补充, en: to be supplied}
withheld: {zh: 从略, en: withheld}

# Bodies, unless the year file names them
committee: {zh: 薪酬与考核委员会, en: Remuneration and Assessment Committee}
independent_meeting: {zh: 独立董事专门会议, en: Independent Directors' Meeting}
party_body: {zh: 党委, en: Party Committee}

# Groups of people
managers: {zh: 高级管理人员, en: Senior management}
directors: {zh: 董事, en: Directors}
others: {zh: 监事及其他人员, en: Supervisors and others}
party_officers: {zh: 专职党组织负责人, en: Full-time Party officers}
everyone: {zh: 董事、高级管理人员和专职党组织负责人, en: "Directors, senior management and Party officers"}
the_managers: {zh: 高级管理人员, en: senior management}
the_directors: {zh: 董事, en: the directors}
the_others: {zh: 监事及其他人员, en: the supervisors and others}
the_party_officers: {zh: 专职党组织负责人, en: the full-time Party officers}
the_leaders: {zh: 企业负责人, en: the Company leaders}
counted_managers: {zh: 高级管理人员, en: senior managers}
counted_directors: {zh: 董事, en: directors}
counted_party_officers: {zh: 专职党组织负责人, en: full-time Party officers}
counted_leaders: {zh: 企业负责人, en: Company leaders}
titled_managers: {zh: 高级管理人员, en: Senior Management}
titled_directors: {zh: 董事, en: Directors}

# Kinds of pay
basic: {zh: 基本年薪, en: Basic pay}
performance: {zh: 绩效年薪, en: Performance pay}
award: {zh: 专项奖励, en: Special award}
allowance: {zh: 津贴, en: Allowance}
term_incentive: {zh: 任期激励, en: Tenure incentive}
held: {zh: 任期留存, en: Held for the term}
further: {zh: 其他薪酬项目, en: Further pay items}
prepaid: {zh: 已预发, en: Prepaid}
settlement: {zh: 清算额, en: Settlement}
basic_settlement: {zh: 基本年薪清算额, en: Settlement of basic pay}

# Where a working's figures come from
source_company: {zh: 公司数据, en: Company data}
source_policy: {zh: 办法规定, en: Set by the policy}
source_default: {zh: 公司未另行确定，按既定标准, en: "Standard values, which the Company has not varied"}
source_earlier: {zh: 以前年度记录, en: Earlier year}
source_trial: {zh: 测算假设, en: Assumed for the trial}
source_calculated: {zh: 按办法计算, en: Calculated}

# Tables
amounts_in_wan: {zh: 金额单位：万元, en: "Amounts in RMB 10,000"}
amounts_in_yuan: {zh: 金额单位：元, en: Amounts in RMB}
change: {zh: 增减, en: Change}
subtotal: {zh: 小计, en: Subtotal}
numbers: {zh: 代入数值, en: Numbers}
because: {zh: 条件：, en: "Given: "}
result: {zh: 结果, en: Result}
in_wan: {zh: 单位：万元, en: "Unit: RMB 10,000"}
in_yuan: {zh: 单位：元, en: "Unit: RMB"}
name: {zh: 姓名, en: Name}
position: {zh: 职务, en: Position}
item: {zh: 项目, en: Item}
total: {zh: 合计, en: Total}
article: {zh: 条款, en: Article}
basis: {zh: 依据, en: Basis}
rounding: {zh: 合计数按精确金额计算后四舍五入，与各分项之和的差异为尾差。, en: "Totals are rounded from the exact amounts, and so may differ from the sum of the figures shown."}

# The index's audiences
for_board: {zh: 提交董事会, en: For the Board}
for_public: {zh: 公开披露, en: For publication}
for_parent: {zh: 报送上级单位, en: For the parent}
for_finance: {zh: 送财务部门, en: For finance}
for_signatories: {zh: 责任书（仅送签署双方）, en: "Contracts, each for the two who sign it"}
for_individual: {zh: 个人薪酬通知书（仅送本人）, en: "Statements, each for its addressee alone"}

# A change in profit that has no percentage
into_loss: {zh: 由盈转亏, en: Profit to loss}
new_loss: {zh: 出现亏损, en: New loss}
into_profit: {zh: 扭亏为盈, en: Loss to profit}
loss_widened: {zh: 亏损扩大, en: Loss widened}
last_year_restated: {zh: 上年数为重述后的数据。, en: Last year's figures are as restated.}
loss_narrowed: {zh: 亏损收窄, en: Loss narrowed}
loss_unchanged: {zh: 亏损持平, en: Loss unchanged}
pay_without_contributions: {zh: 不含单位缴存部分的薪酬, en: remuneration excluding the employer's contributions}
pay_without_other_income: {zh: 不含其他货币性收入的薪酬, en: remuneration excluding other cash income}
pay_without_either: {zh: 不含单位缴存部分和其他货币性收入的薪酬, en: remuneration excluding the employer's contributions and other cash income}
pre_tax_pay: {zh: 税前薪酬, en: pre-tax remuneration}
pre_tax_pay_alone: {zh: 税前薪酬（不含单位缴存部分）, en: pre-tax remuneration excluding the employer's contributions}
before_tax: {zh: 税前, en: before tax}
before_tax_alone: {zh: 税前（不含单位缴存部分）, en: "before tax, excluding the employer's contributions"}
the_code: {zh: 《上市公司治理准则》, en: Code of Corporate Governance}

# The loss note. Each cause has its name and, for each way that it can move the
# average, a subject for a sentence and a clause that says what changed. A stage of
# performance pay also says what part of one year's average it is.
cause_policy: {zh: 薪酬制度, en: Pay policy}
policy_up: &policy {zh: 薪酬制度的调整, en: changes to the pay policy}
policy_down: *policy
policy_up_why: &policy_why {zh: 薪酬制度或其参数有所调整, en: the pay policy or its parameters changed}
policy_down_why: *policy_why
cause_base: {zh: 比较基数, en: Base figures}
base_up: &base {zh: 核定所依据的上年数据变化, en: changes in the prior-year figures on which pay is based}
base_down: *base
base_up_why: &base_why {zh: 核定所依据的上年数据不同, en: "the prior-year figures on which pay is based were different"}
base_down_why: *base_why
cause_wages: {zh: 职工工资, en: Staff wages}
wages_up: &wages {zh: 与职工工资增长挂钩的安排, en: the link to growth in staff wages}
wages_down: *wages
wages_up_why: &wages_why {zh: 职工平均工资有变化，绩效薪酬与之挂钩, en: "the average staff wage, to which performance pay is tied, changed"}
wages_down_why: *wages_why
cause_company_score: {zh: 公司业绩, en: Company performance}
company_score_up: &company_score {zh: 公司业绩及其考核结果的变化, en: changes in the Company's results and their assessment}
company_score_down: *company_score
company_score_up_why: &company_score_why {zh: 公司业绩及其考核结果与上年不同, en: the Company's results and their assessment changed}
company_score_down_why: *company_score_why
company_score_part: {zh: 按公司业绩系数所作的调整, en: Adjustment by the Company's performance coefficient}
cause_standards: {zh: 薪酬标准, en: Pay standards}
standards_up: &standards {zh: 薪酬标准的调整, en: changes in pay standards}
standards_down: *standards
standards_up_why: &standards_why {zh: 薪酬标准、岗位系数或考核参数有所调整, en: "pay standards, post coefficients or the terms of assessment were revised"}
standards_down_why: *standards_why
standards_part: {zh: 考核前的绩效薪酬基数, en: The base of performance pay before assessment}
cause_personal: {zh: 个人考核, en: Individual results}
personal_up: &personal {zh: 个人考核与分配结果的变化, en: changes in individual results and allocations}
personal_down: *personal
personal_up_why: &personal_why {zh: 个人考核结果或分配系数与上年不同, en: individual results or allocations changed}
personal_down_why: *personal_why
personal_part: {zh: 按个人考核结果和分配系数所作的调整, en: Adjustment for individual results and allocations}
cause_stated: {zh: 直接核定的薪酬, en: Amounts set directly}
stated_up: &stated {zh: 直接核定的绩效薪酬的变化, en: changes in performance pay that is set directly}
stated_down: *stated
stated_up_why: &stated_why {zh: 不按公式计算的绩效薪酬金额与上年不同, en: the amounts that follow no formula changed}
stated_down_why: *stated_why
cause_awards: {zh: 奖惩与调节, en: Awards and adjustments}
awards_up: {zh: 奖惩、调节净额增加, en: higher net awards and adjustments}
awards_down: {zh: 奖惩、调节净额减少, en: lower net awards and adjustments}
awards_up_why: &awards_why {zh: 计入绩效薪酬的奖惩或调节（如党建考核）与上年不同, en: "an award or adjustment within performance pay, such as that for Party building, changed"}
awards_down_why: *awards_why
awards_part: {zh: 计入绩效薪酬的奖惩净额, en: Net awards within performance pay}
cause_limits: {zh: 调减与封顶, en: Reductions and caps}
limits_up: {zh: 调减金额减少, en: smaller reductions}
limits_down: {zh: 调减金额增加, en: larger reductions}
limits_up_why: &limits_why {zh: 不涉及个人责任的调减与上年不同, en: the reductions that imply no personal fault changed}
limits_down_why: *limits_why
limits_part: {zh: 不涉及个人责任的调减和封顶, en: Reductions and caps that imply no personal fault}
cause_penalties: {zh: 扣发与扣减, en: Forfeits and deductions}
penalties_up: {zh: 扣发、扣减金额减少, en: lower forfeits and deductions}
penalties_down: {zh: 扣发、扣减金额增加, en: higher forfeits and deductions}
penalties_up_why: &penalties_why {zh: 因个人原因的扣发、扣减与上年不同, en: the forfeits and deductions on individual grounds changed}
penalties_down_why: *penalties_why
penalties_part: {zh: 因个人原因扣发、扣减, en: Forfeits and deductions on individual grounds}
cause_team: {zh: 人员变动, en: Changes in office}
team_up: &team {zh: 人员变动, en: changes in personnel}
team_down: *team
team_up_why: &team_why {zh: 有人员新任、离任或职务变动，含因离任而不予发放的绩效薪酬, en: "people joined, left or changed posts, which includes any pay forfeited on leaving"}
team_down_why: *team_why
cause_several: {zh: 其他因素, en: Other factors}
several_up: &several {zh: 多项因素的共同作用, en: several factors acting together}
several_down: *several
several_up_why: &several_why {zh: 其余各项输入相互依存，无法分别测算, en: "the remaining inputs depend on each other, and cannot be replaced one by one"}
several_down_why: *several_why
cohort_stayed: {zh: 两年均在任, en: Served in both years}
cohort_left: {zh: 仅上年在任, en: Served last year only}
cohort_joined: {zh: 仅本年在任, en: Served this year only}

# The public papers and the filing
leaders: {zh: 企业负责人, en: Company leaders}
status: {zh: 任职状态, en: Status}
other_income: {zh: 其他货币性收入, en: Other cash income}
number: {zh: 序号, en: "No."}
own_form: {zh: 本材料的附件采用 nianxin 工具自定的格式，并非上级单位的制式表格。, en: "The annexes are in the nianxin tool's own form, not one issued by the parent."}
annex_leaders: {zh: 企业负责人薪酬情况表, en: Remuneration of the Company's leaders}
annex_assessment: {zh: 经营业绩考核结果, en: Results of the assessment}
annex_comparison: {zh: 与上年薪酬及职工工资的对比, en: Comparison with last year and with staff wages}
annex_ledger: {zh: 递延支付台账, en: Ledger of deferred pay}
annex_compliance: {zh: 合规核查清单, en: Compliance list}
annex_procedure: {zh: 决策程序履行情况, en: Record of the procedure}
annex_files: {zh: 随附文件清单, en: List of attached files}
annex_targets: {zh: 经营业绩考核目标建议值, en: Proposed performance targets}
outcome_passed: {zh: 符合, en: Met}
outcome_untested: {zh: 未核查, en: Not tested}
outcome_moot: {zh: 不适用, en: Not applicable}
outcome_applied: {zh: 符合（已封顶）, en: Met by applying the cap}
outcome_pending: {zh: 待后续程序确认, en: Awaits a later step}
outcome_noted: {zh: 见说明, en: See the explanation}
outcome_explained: {zh: 已说明原因, en: Explained}
outcome_linkage_met: {zh: 符合业绩联动要求, en: The linkage requirement is met}
outcome_linkage_unmet: {zh: 不符合业绩联动要求，已说明原因, en: "The linkage requirement is not met, as explained"}
outcome_excepted: {zh: 经批准例外, en: Approved exception}
outcome_open: {zh: 尚待答复, en: To be answered}
sheet_disclosure: {zh: 年报披露表, en: Disclosure}
sheet_leaders: {zh: 负责人薪酬表, en: Filing}
sheet_ledger: {zh: 台账, en: Ledger}

# The ledger, and the states of pay in it
the_ledger: {zh: 台账, en: ledger}
paid: {zh: 已付, en: Paid}
due: {zh: 应付, en: Due}
not_yet_due: {zh: 未到期, en: Not yet due}
unapproved: {zh: 未获批准, en: Not approved}
stopped: {zh: 止付, en: Stopped}
forfeited: {zh: 扣发, en: Forfeited}
owed_back: {zh: 应退回, en: Owed back}
recovered: {zh: 已追回, en: Recovered}
converted: {zh: 转入任期激励, en: Into tenure incentive}
its_basic: {zh: 基本年薪, en: basic pay}
its_instalment: {zh: 绩效年薪, en: performance pay}
its_prepaid: {zh: 预发绩效, en: prepaid performance pay}
its_held: {zh: 留存的绩效年薪, en: held pay}
its_allowance: {zh: 津贴, en: allowance}
its_award: {zh: 专项奖励, en: special award}
its_further: {zh: 其他薪酬项目, en: further pay}
its_term_incentive: {zh: 任期激励, en: tenure incentive}
