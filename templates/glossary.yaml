# Words that several papers share. A template prints one with {{term "key"}}.

# Marks on every page
draft: {zh: 草案, en: Draft}
sample: {zh: 示例, en: Sample}
trial: {zh: 测算, en: Trial}

annex: {zh: 附件, en: Annex}
missing: {zh: 待补充, en: to be supplied}
withheld: {zh: 从略, en: withheld}

# Bodies, unless the year file names them
committee: {zh: 薪酬与考核委员会, en: Remuneration and Assessment Committee}
party_body: {zh: 党委, en: Party Committee}

# Groups of people
managers: {zh: 高级管理人员, en: Senior management}
directors: {zh: 董事, en: Directors}
party_officers: {zh: 专职党组织负责人, en: Full-time Party officers}
everyone: {zh: 董事、高级管理人员和专职党组织负责人, en: "Directors, senior management and Party officers"}
the_managers: {zh: 高级管理人员, en: senior management}
the_directors: {zh: 董事, en: the directors}
the_party_officers: {zh: 专职党组织负责人, en: the full-time Party officers}

# Kinds of pay
basic: {zh: 基本年薪, en: Basic pay}
performance: {zh: 绩效年薪, en: Performance pay}
award: {zh: 专项奖励, en: Special award}
allowance: {zh: 津贴, en: Allowance}
term_incentive: {zh: 任期激励, en: Tenure incentive}
held: {zh: 任期留存, en: Held for the term}
prepaid: {zh: 已预发, en: Prepaid}
settlement: {zh: 清算额, en: Settlement}
basic_settlement: {zh: 基本年薪清算额, en: Settlement of basic pay}

# Where a working's figures come from
source_company: {zh: 公司提供, en: Supplied by the company}
source_policy: {zh: 办法规定, en: Set by the policy}
source_default: {zh: 未填，取默认值, en: Default}
source_earlier: {zh: 以前年度记录, en: Earlier year}
source_trial: {zh: 测算假设, en: Assumed for the trial}
source_calculated: {zh: 按办法计算, en: Calculated}

# Tables
amounts_in_wan: {zh: 金额单位：万元, en: "Amounts in RMB 10,000"}
change: {zh: 增减, en: Change}
subtotal: {zh: 小计, en: Subtotal}
step: {zh: 项目及公式, en: Item and formula}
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

# The papers, as other papers refer to them
proposal-managers: {zh: 高级管理人员薪酬议案, en: Proposal on senior management's remuneration}
proposal-directors: {zh: 董事薪酬议案, en: Proposal on directors' remuneration}
calculation-sheet: {zh: 薪酬计算表, en: Calculation sheet}
statement: {zh: 个人薪酬通知书, en: Remuneration statement}

# The index's audiences
for_board: {zh: 提交董事会, en: For the Board}
for_public: {zh: 公开披露, en: For publication}
for_parent: {zh: 报送上级单位, en: For the parent}
for_individual: {zh: 个人薪酬通知书（仅送本人）, en: "Statements, each for its addressee alone"}

# A change in profit that has no percentage
into_loss: {zh: 由盈转亏, en: Profit to loss}
new_loss: {zh: 出现亏损, en: New loss}
into_profit: {zh: 扭亏为盈, en: Loss to profit}
loss_widened: {zh: 亏损扩大, en: Loss widened}
loss_narrowed: {zh: 亏损收窄, en: Loss narrowed}
loss_unchanged: {zh: 亏损持平, en: Loss unchanged}
