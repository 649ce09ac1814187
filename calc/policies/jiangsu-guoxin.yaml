# 江苏国信: the general manager's pay follows a scored year and the company's size, and the deputies' follows that.
format: 1
id: jiangsu-guoxin
also: [江苏国信, 江苏国信股份有限公司]
title: {zh: 董事、高级管理人员薪酬管理制度, en: Rules for the Remuneration of Directors and Senior Management}
exchange: shenzhen
include: [common, wage-freeze]
asks: [category.better]

citations:
  annex1: {zh: 附件1, en: Annex 1}
  annex2: {zh: 附件2, en: Annex 2}
  size_table: {zh: 附件1调节系数表, en: "Annex 1 table"}
  scoring: {zh: 附件2实施细则, en: "Annex 2 scoring rules"}
  scope: [2, 9]
  in_force: 20
  annual_pay: 10
  post_change: [13, annex1 21]
  deduction: [16, annex1 26]
  personal_deduction: {zh: 扣减决定, en: The decision to deduct}
  payment: [11, annex1 20]
  term: [10(3), 11]
  concurrent_pay: annex1 23
  loss: 14
  procedure: [5, 6, annex2 8]
  wage_freeze: annex1 10
  comparison: wage_freeze

months: {starts: month_after, article: [13, annex1 21]}
schedule: deferral_shares
term_schedule: term.shares
recovery: {article: 16, prepayment: next_basic, prepayment_article: annex1 20, reassess_everyone: true, restatement_article: 15, allowance_paid: half_yearly, term_years: 3}

readings:
  profit_steps:
    zh: 利润总额计分只计完整的档距，加0.5分看扣除完整档距后的余数；第一档的加分在满分60分之外；各项指标得分不低于零。
    en: Only whole steps count in scoring total profit, and the half point looks at what is left after them. The first-tier bonus comes on top of the 60, and no indicator goes below zero.
  growth_after_loss:
    zh: 上年利润总额不大于零的，判断目标值是否进入第一档时，增幅按上年完成值的绝对值计算。
    en: Where last year's total profit was zero or less, the growth that puts a target in the first tier is measured against its absolute value.
  extra_points:
    zh: 创历史最高水平加5分，以利润总额和各项分类指标均完成目标为前提；此项及其他额外加减分计入后，再按80至120分封顶保底。
    en: The five points for a record year need total profit and every category to meet their targets. They and any other extra points come before the limits of 80 and 120.
  grade_d:
    zh: D级公式按原文计算，89分时系数为1.8，高于C级90分时的1.0。除公司确认按原文执行外，按与C级衔接的“0.9＋0.1×（得分－80）÷10”计算。
    en: As printed, the grade D formula gives 1.8 at 89 points, where grade C gives 1.0 at 90. Unless the company confirms the printed formula, it is read as 0.9 + 0.1 × (score − 80) ÷ 10, which joins grade C.
  deputy_base:
    zh: 副职的绩效年薪以总经理封顶前的全年绩效年薪为基数，再各自与本人上年水平比较。
    en: A deputy's performance pay starts from the general manager's for a full year before any cap, and is then compared with the deputy's own of last year.
  size_year:
    zh: 企业规模调节系数按考核年度的数据确定，乘以行业调节系数后保持在0.7至1.5之间。
    en: The size coefficient uses the figures of the year assessed. Multiplied by the industry coefficient, it is kept within 0.7 to 1.5.

inputs:
  assessment.gm_basic: {kind: amount, bare_min: 1万, standing: true, confidential: true, article: annex1 6, label: {zh: 总经理基本年薪, en: The general manager's basic pay}}
  assessment.industry_coefficient: {kind: number, article: size_table, label: {zh: 行业调节系数, en: Industry coefficient}}
  assessment.profit: {kind: group, article: annex2 16, label: {zh: 利润总额考核, en: Total profit}}
  assessment.profit.target: {kind: money, signed: true, article: annex2 16, label: {zh: 利润总额目标值, en: Target for total profit}}
  assessment.profit.earlier:
    kind: money
    many: true
    length: 3
    signed: true
    repeats: financials.total_profit
    article: annex2 16
    label: {zh: 前三年利润总额, en: Total profit of the three years before}
    hint: {zh: "在方括号中由近及远填写三个数，如 [9.7亿, 8.9亿, 7.6亿]。", en: "Three amounts in brackets, the nearest year first, such as [9.7亿, 8.9亿, 7.6亿]."}
  assessment.profit.group_growth_goal: {kind: rate, signed: true, article: annex2 16, label: {zh: 集团利润增长目标, en: The group's growth goal}}
  assessment.profit.industry_leading: {kind: flag, default: false, article: annex2 16, label: {zh: 目标值处于省内行业领先水平, en: The target leads the province's industry}}
  assessment.profit.record_high: {kind: flag, default: false, article: annex2 19, occasional: true, label: {zh: 利润达到历史最高水平, en: Profit is at a record high}}
  assessment.profit.points:
    kind: number
    article: scoring
    occasional: true
    label: {zh: 董事会评定的利润总额得分, en: Points for profit stated by the board}
    hint: {zh: 目标值（或视同目标值的基准值）不大于零或在零附近的，由董事会评定。, en: "The board states them where the target, or a baseline used as one, is zero or less, or near zero."}
  assessment.profit.first_tier_bonus:
    kind: number
    article: scoring
    occasional: true
    label: {zh: 董事会评定的第一档加分, en: First-tier bonus stated by the board}
    hint: {zh: 上年完成值不大于零或在零附近的，由董事会评定。, en: "The board states it where last year's profit was zero or less, or near zero."}
  assessment.categories: {kind: list, row: category, standing: true, article: annex2 14(2), label: {zh: 分类指标, en: Category indicators}}
  category.name: {kind: text, required: true, standing: true, label: {zh: 指标名称, en: Indicator}}
  category.weight: {kind: number, standing: true, article: annex2 15(2), label: {zh: 约定的基本分, en: Agreed base points}}
  category.better:
    kind: choice
    default: higher
    standing: true
    label: {zh: 指标方向, en: Better when}
    hint: {zh: 能耗、成本、负债率等指标填“越低越好”。, en: "Lower for energy use, costs, debt ratios and the like."}
    choices:
      higher: {zh: 越高越好, en: Higher}
      lower: {zh: 越低越好, en: Lower}
  category.target: {kind: measure, signed: true, article: annex2 14(2), label: {zh: 目标值, en: Target}}
  category.actual: {kind: measure, signed: true, article: annex2 14(2), label: {zh: 完成值, en: Actual}}
  category.last_year: {kind: measure, signed: true, article: scoring, label: {zh: 上年完成值, en: Last year}}
  category.points_per_unit:
    kind: number
    standing: true
    article: scoring
    label: {zh: 每单位差额的分值, en: Points per unit}
    hint: {zh: 差额按所填数值计算；按百分点计分的，目标值和完成值不写百分号。, en: "The gap is taken as entered, so to score by the percentage point, leave out the percent sign."}
  assessment.comprehensive:
    kind: group
    article: annex2 14(3)
    label: {zh: 综合评价, en: Comprehensive evaluation}
    hint: {zh: "下列各项至少填写一项；没有加减分的，deductions 填0。", en: "Give at least one of its keys; with nothing added or deducted, deductions is 0."}
  assessment.comprehensive.bonus: {kind: number, article: scoring, label: {zh: 综合评价加分, en: Points added}}
  assessment.comprehensive.deductions: {kind: number, article: scoring, label: {zh: 综合评价扣分, en: Points deducted}}
  assessment.comprehensive.items: {kind: list, row: lapse, article: annex2 15(3), label: {zh: 逐项扣分, en: Deductions by item}}
  lapse.name: {kind: text, required: true, label: {zh: 扣分事项, en: Item}}
  lapse.weighted: {kind: flag, default: false, article: annex2 15(3), label: {zh: 加重考核事项, en: An aggravated item}}
  lapse.points: {kind: number, required: true, article: annex2 15(3), label: {zh: 扣分, en: Points deducted}}
  assessment.extra_points: {kind: number, signed: true, article: [annex2 19, annex2 27], occasional: true, label: {zh: 额外加减分, en: Extra points}}
  assessment.grade_lines: {kind: group, standing: true, article: scoring, label: {zh: 等级起点分数, en: Grade lines}}
  assessment.grade_lines.a: {kind: number, default: 110, standing: true, article: scoring, label: {zh: A级起点分数, en: Line for grade A}}
  assessment.grade_lines.b: {kind: number, default: 100, standing: true, article: scoring, label: {zh: B级起点分数, en: Line for grade B}}
  assessment.grade_lines.c: {kind: number, default: 90, standing: true, article: scoring, label: {zh: C级起点分数, en: Line for grade C}}
  assessment.grade_lines.d: {kind: number, default: 80, standing: true, article: scoring, label: {zh: D级起点分数, en: Line for grade D}}
  assessment.prepay_rate: {kind: rate, default: 0%, standing: true, article: annex1 20, label: {zh: 预发比例（占基本年薪）, en: "Prepayment, as a share of basic pay"}}
  readings.grade_d:
    kind: choice
    default: continuous
    standing: true
    article: scoring
    label: {zh: D级系数公式, en: Formula for grade D}
    choices:
      continuous: {zh: 与C级衔接, en: Continuous}
      as_printed: {zh: 按原文, en: As printed}
  post.basic_ratio: {kind: number, standing: true, article: annex1 6, label: {zh: 基本年薪倍数, en: Basic pay ratio}}
  post.contribution: {kind: number, also: [贡献系数], article: annex1 9, label: {zh: 业绩贡献系数, en: Contribution coefficient}}
  person.score: {kind: number, scale: 100, article: annex2 18, label: {zh: 个性化指标得分, en: Score on personal indicators}}
  person.rating: {kind: choice, choices: ratings, article: annex1 11, label: {zh: 综合考核评价, en: Overall rating}}
  person.rating_cut: {kind: rate, max: 100%, article: annex1 11, occasional: true, label: {zh: 基本称职扣减比例, en: Cut for a basically competent rating}}
  person.special_award: {kind: money, bare_min: 100, article: annex1 12, occasional: true, label: {zh: 专项奖励, en: Special award}}
  person.housing_fund_rate: {kind: rate, standing: true, article: annex1 14, label: {zh: 住房公积金缴存比例, en: Housing fund rate}}
  term.shares:
    kind: rate
    many: true
    article: 11
    label: {zh: 任期激励各期兑现比例, en: Shares of the tenure incentive's instalments}
    hint: {zh: "分期兑现的填写，如 [40%, 30%, 30%]；不填的，于任期结束次年一次兑现。", en: "For instalments, such as [40%, 30%, 30%]. Without it, all is paid in the year after the term."}

parameters:
  effective_year: {value: 2026, kind: count, article: 20, label: {zh: 施行年度, en: First year in force}}
  lowest_ratio: {value: 0.6, article: [annex1 6, annex1 9], label: {zh: 副职系数下限, en: Lowest ratio of a deputy}}
  highest_ratio: {value: 0.9, article: [annex1 6, annex1 9], label: {zh: 副职系数上限, en: Highest ratio of a deputy}}
  highest_average: {value: 0.85, article: [annex1 6, annex1 9], label: {zh: 副职平均系数上限, en: Highest average ratio}}
  highest_uniform: {value: 0.75, article: annex1 9, label: {zh: 贡献系数相同时的上限, en: Highest contribution when all are equal}}
  least_rating_cut: {value: 30%, article: annex1 11, label: {zh: 基本称职最低扣减比例, en: Least cut for a basically competent rating}}
  highest_housing_rate: {value: 12%, article: annex1 14, label: {zh: 住房公积金比例上限, en: Highest housing fund rate}}
  lowest_industry: {value: 0.9, article: size_table, label: {zh: 行业调节系数下限, en: Lowest industry coefficient}}
  highest_industry: {value: 1.1, article: size_table, label: {zh: 行业调节系数上限, en: Highest industry coefficient}}
  lowest_adjustment: {value: 0.7, article: annex2 21, label: {zh: 调节系数下限, en: Lowest adjustment}}
  highest_adjustment: {value: 1.5, article: annex2 21, label: {zh: 调节系数上限, en: Highest adjustment}}
  profit_base: {value: 50, article: annex2 15(1), label: {zh: 利润总额基本分, en: Base points for profit}}
  categories_base: {value: 30, article: annex2 15(2), label: {zh: 分类指标基本分合计, en: Base points for all categories}}
  comprehensive_base: {value: 20, article: annex2 15(3), label: {zh: 综合评价基本分, en: Base points for the comprehensive evaluation}}
  full_marks: {value: 120%, article: scoring, label: {zh: 满分比例, en: Full marks}}
  second_tier_marks: {value: 110%, article: scoring, label: {zh: 第二档完成得分比例, en: Marks for meeting a second-tier target}}
  limited_marks: {value: 115%, article: scoring, label: {zh: 受限得分比例, en: Limited marks}}
  highest_bonus: {value: 2, article: scoring, label: {zh: 综合评价加分上限, en: Most points added}}
  highest_deductions: {value: 10, article: scoring, label: {zh: 综合评价扣分上限, en: Most points deducted}}
  record_points: {value: 5, article: annex2 19, label: {zh: 创历史最高加分, en: Points for a record year}}
  lowest_score: {value: 80, article: scoring, label: {zh: 最低得分, en: Lowest score}}
  highest_score: {value: 120, article: [scoring, annex2 18], label: {zh: 最高得分, en: Highest score}}
  least_manager_share: {value: 60%, article: annex2 25, label: {zh: 经理层绩效年薪占比下限, en: Least share of performance pay for managers}}
  deferral_shares: {value: [100%], article: annex1 20, label: {zh: 各期兑现比例, en: Shares of the instalments}}

bands:
  first_tier_bonuses:
    article: scoring
    label: {zh: 第一档加分标准, en: First-tier bonus}
    rows:
      - {below: 10%, value: 0}
      - {from: 10%, below: 15%, value: 1}
      - {from: 15%, below: 20%, value: 1.5}
      - {from: 20%, value: 2}
  third_tier_limits:
    article: scoring
    label: {zh: 第三档得分上限比例, en: Third-tier limit}
    rows:
      - {up_to: 20%, value: 115%}
      - {above: 20%, up_to: 50%, value: 110%}
      - {above: 50%, value: 105%}
  profit_sizes:
    article: size_table
    label: {zh: 利润总额规模系数, en: Size by total profit}
    rows:
      - {below: -1000万, value: 0.7}
      - {from: -1000万, below: 0元, value: 0.8}
      - {from: 0元, below: 1000万, value: 0.9}
      - {from: 1000万, below: 5000万, value: 1}
      - {from: 5000万, below: 10000万, value: 1.1}
      - {from: 10000万, below: 30000万, value: 1.2}
      - {from: 30000万, below: 50000万, value: 1.3}
      - {from: 50000万, below: 100000万, value: 1.4}
      - {from: 100000万, value: 1.5}
  asset_sizes:
    article: size_table
    label: {zh: 净资产规模系数, en: Size by net assets}
    rows:
      - {below: 0元, value: 0.7}
      - {from: 0元, below: 1亿, value: 0.8}
      - {from: 1亿, below: 5亿, value: 0.9}
      - {from: 5亿, below: 10亿, value: 1}
      - {from: 10亿, below: 20亿, value: 1.1}
      - {from: 20亿, below: 30亿, value: 1.2}
      - {from: 30亿, below: 40亿, value: 1.3}
      - {from: 40亿, below: 50亿, value: 1.4}
      - {from: 50亿, value: 1.5}
  staff_sizes:
    article: size_table
    label: {zh: 职工人数规模系数, en: Size by employees}
    rows:
      - {below: 50, value: 0.7}
      - {from: 50, below: 100, value: 0.8}
      - {from: 100, below: 200, value: 0.9}
      - {from: 200, below: 300, value: 1}
      - {from: 300, below: 500, value: 1.1}
      - {from: 500, below: 1000, value: 1.2}
      - {from: 1000, below: 1500, value: 1.3}
      - {from: 1500, below: 2000, value: 1.4}
      - {from: 2000, value: 1.5}

rules:
  # Total profit (annex 2 Art. 16, and the scoring rules)
  last_profit:
    kind: money
    article: annex2 16
    label: {zh: 上年利润总额, en: Last year's total profit}
    formula: INDEX(assessment.profit.earlier, 1)
  baseline:
    kind: amount
    article: annex2 16
    label: {zh: 利润总额基准值, en: Baseline for total profit}
    formula: INDEX(assessment.profit.earlier, 1) * 50% + INDEX(assessment.profit.earlier, 2) * 30% + INDEX(assessment.profit.earlier, 3) * 20%
  target_growth:
    kind: rate
    article: annex2 16
    label: {zh: 目标值较上年增幅, en: Growth that the target asks for}
    when: last_profit > 0
    formula: (assessment.profit.target - last_profit) / last_profit
  goal_met_after_loss:
    kind: flag
    article: annex2 16
    reading: growth_after_loss
    label: {zh: 目标值增幅不低于集团增长目标, en: The target meets the group's growth goal}
    formula: assessment.profit.target - last_profit >= assessment.profit.group_growth_goal * ABS(last_profit)
  target_tier:
    kind: count
    report: tier
    article: annex2 16
    label: {zh: 目标值档次, en: Tier of the target}
    formula: >-
      IFS(AND(assessment.profit.target >= 0, assessment.profit.target > baseline,
      IF(GIVEN(target_growth), target_growth >= assessment.profit.group_growth_goal, goal_met_after_loss)), 1,
      OR(assessment.profit.target >= baseline, assessment.profit.target >= last_profit, assessment.profit.industry_leading), 2,
      TRUE, 3)
  profit_target_met:
    kind: flag
    article: scoring
    label: {zh: 完成利润总额目标, en: The profit target was met}
    formula: financials.total_profit >= assessment.profit.target
  scoring_target:
    kind: amount
    article: scoring
    label: {zh: 视同目标值的基准值, en: Baseline used as the target}
    when: AND(target_tier = 1, NOT(profit_target_met))
    formula: baseline
    otherwise: assessment.profit.target
  points_stated:
    kind: flag
    article: scoring
    label: {zh: 利润总额得分由董事会评定, en: The board states the points for profit}
    formula: OR(GIVEN(assessment.profit.points), assessment.profit.target <= 0, scoring_target <= 0)
  first_tier_bonus:
    article: scoring
    label: {zh: 第一档加分, en: First-tier bonus}
    when: AND(GIVEN(target_growth), NOT(GIVEN(assessment.profit.first_tier_bonus)))
    formula: BAND(first_tier_bonuses, target_growth)
    otherwise: assessment.profit.first_tier_bonus
  profit_excess:
    kind: rate
    article: scoring
    label: {zh: 完成值超目标幅度, en: Profit above the target}
    when: AND(NOT(points_stated), financials.total_profit >= scoring_target)
    formula: (financials.total_profit - scoring_target) / scoring_target
  profit_shortfall:
    kind: rate
    article: scoring
    label: {zh: 完成值低于目标幅度, en: Profit below the target}
    when: AND(NOT(points_stated), financials.total_profit < scoring_target)
    formula: (scoring_target - financials.total_profit) / scoring_target
  excess_step:
    kind: rate
    article: scoring
    label: {zh: 加分档距, en: Step for a point}
    formula: IF(target_tier = 3, 10%, 5%)
  whole_steps:
    kind: count
    article: scoring
    label: {zh: 整档加分, en: Points for whole steps}
    when: GIVEN(profit_excess)
    formula: INT(profit_excess / excess_step)
  half_point:
    article: scoring
    label: {zh: 余数加分, en: Half point for the rest}
    when: GIVEN(profit_excess)
    formula: IF(profit_excess - whole_steps * excess_step >= IF(target_tier = 3, 5%, 3%), 0.5, 0)
  second_tier_points:
    article: scoring
    label: {zh: 按第二档计算的得分, en: Points in the second tier}
    formula: >-
      IF(GIVEN(profit_excess), MIN(profit_base * second_tier_marks + whole_steps + half_point, profit_base * full_marks),
      MAX(0, profit_base * second_tier_marks - INT(profit_shortfall / 3%)))
  third_tier_limit:
    kind: rate
    article: scoring
    label: {zh: 第三档得分上限比例, en: Third-tier limit}
    formula: BAND(third_tier_limits, target_discount)
  target_discount:
    kind: rate
    article: scoring
    label: {zh: 目标值低于基准值幅度, en: Target below the baseline}
    when: target_tier = 3
    formula: (baseline - assessment.profit.target) / baseline
  third_tier_points:
    article: scoring
    label: {zh: 按第三档计算的得分, en: Points in the third tier}
    formula: >-
      IF(GIVEN(profit_excess), MIN(profit_base + whole_steps + half_point, profit_base * third_tier_limit),
      MAX(0, profit_base - INT(profit_shortfall / 2%)))
  profit_points_by_rule:
    article: scoring
    reading: profit_steps
    label: {zh: 利润总额得分, en: Points for total profit}
    when: NOT(points_stated)
    formula: >-
      IFS(AND(target_tier = 1, profit_target_met), profit_base * full_marks + first_tier_bonus,
      target_tier <= 2, second_tier_points, target_tier = 3, third_tier_points)
    otherwise: assessment.profit.points
  profit_points:
    report: profit_points
    article: scoring
    label: {zh: 利润总额得分, en: Points for total profit}
    formula: profit_points_by_rule

  # Categories and the comprehensive evaluation (annex 2 Arts. 14 and 15, and the scoring rules)
  category_base:
    per: category
    article: annex2 15(2)
    label: {zh: 基本分, en: Base points}
    when: NOT(GIVEN(category.weight))
    formula: categories_base / COUNT(assessment.categories)
    otherwise: category.weight
  category_lead:
    per: category
    article: scoring
    label: {zh: 完成值优于目标的差额, en: Actual better than the target by}
    formula: IF(category.better = "lower", category.target - category.actual, category.actual - category.target)
  category_ambitious:
    per: category
    kind: flag
    article: scoring
    label: {zh: 目标值不差于上年, en: The target is no worse than last year}
    formula: IF(category.better = "lower", category.target <= category.last_year, category.target >= category.last_year)
  category_points:
    per: category
    article: scoring
    label: {zh: 指标得分, en: Points}
    formula: >-
      IFS(AND(category_ambitious, category_lead >= 0), category_base * full_marks,
      category_ambitious, MAX(0, category_base * full_marks + category_lead * category.points_per_unit),
      category_lead >= 0, MIN(category_base + category_lead * category.points_per_unit, category_base * limited_marks),
      TRUE, MAX(0, category_base + category_lead * category.points_per_unit))
  categories_points:
    article: scoring
    label: {zh: 分类指标得分, en: Points for the categories}
    formula: SUM(assessment.categories, category_points)
  comprehensive_bonus:
    article: scoring
    label: {zh: 综合评价加分, en: Points added}
    when: GIVEN(assessment.comprehensive.bonus)
    formula: assessment.comprehensive.bonus
    otherwise: 0
  stated_deductions:
    article: scoring
    label: {zh: 综合评价扣分, en: Points deducted}
    when: GIVEN(assessment.comprehensive.deductions)
    formula: assessment.comprehensive.deductions
    otherwise: 0
  itemised_deductions:
    article: annex2 15(3)
    label: {zh: 逐项扣分合计, en: Deductions by item in total}
    formula: SUM(assessment.comprehensive.items, lapse.points)
  # Items stop counting at the limit. A stated total above it is used as entered, and is a breach.
  comprehensive_deductions:
    article: [annex2 15(3), scoring]
    label: {zh: 综合评价扣分, en: Points deducted}
    when: itemised_deductions > 0
    formula: IF(stated_deductions > highest_deductions, stated_deductions, MIN(stated_deductions + itemised_deductions, highest_deductions))
    otherwise: stated_deductions
  comprehensive_points:
    article: scoring
    label: {zh: 综合评价得分, en: Points for the comprehensive evaluation}
    formula: MAX(0, comprehensive_base + comprehensive_bonus - comprehensive_deductions)

  # The score and its coefficient (annex 2 Art. 19, and the scoring rules)
  record_bonus:
    article: annex2 19
    reading: extra_points
    label: {zh: 创历史最高加分, en: Points for a record year}
    when: AND(assessment.profit.record_high, profit_target_met, ALL(assessment.categories, category_lead >= 0))
    formula: record_points
    otherwise: 0
  extra_points:
    article: annex2 19
    reading: extra_points
    label: {zh: 额外加减分, en: Extra points}
    when: GIVEN(assessment.extra_points)
    formula: assessment.extra_points
    otherwise: 0
  points_total:
    article: scoring
    label: {zh: 各项得分合计, en: Points in total}
    formula: profit_points + categories_points + comprehensive_points + record_bonus + extra_points
  company_score:
    report: score
    article: scoring
    label: {zh: 综合得分, en: Score}
    formula: IFS(points_total > highest_score, highest_score, points_total < lowest_score, lowest_score, TRUE, points_total)
  company_grade:
    kind: choice
    choices: grades
    report: grade
    article: scoring
    label: {zh: 考核等级, en: Grade}
    formula: >-
      IFS(company_score >= assessment.grade_lines.a, "A", company_score >= assessment.grade_lines.b, "B",
      company_score >= assessment.grade_lines.c, "C", TRUE, "D")
  d_progress:
    article: scoring
    label: {zh: D级区间内位置, en: Position within grade D}
    when: company_grade = "D"
    formula: (company_score - assessment.grade_lines.d) / (assessment.grade_lines.c - assessment.grade_lines.d)
  d_continuous: {article: scoring, reading: grade_d, label: {zh: D级系数（与C级衔接）, en: "Grade D coefficient, continuous"}, formula: 0.9 + 0.1 * d_progress}
  d_as_printed: {article: scoring, reading: grade_d, label: {zh: D级系数（按原文）, en: "Grade D coefficient, as printed"}, formula: 0.9 + d_progress}
  company_factor:
    report: coefficient
    article: scoring
    label: {zh: 年度考核评价系数, en: Assessment coefficient}
    formula: >-
      IFS(company_grade = "A", 1.7 + 0.3 * (company_score - assessment.grade_lines.a) / (highest_score - assessment.grade_lines.a),
      company_grade = "B", 1.3 + 0.4 * (company_score - assessment.grade_lines.b) / (assessment.grade_lines.a - assessment.grade_lines.b),
      company_grade = "C", 1 + 0.3 * (company_score - assessment.grade_lines.c) / (assessment.grade_lines.b - assessment.grade_lines.c),
      readings.grade_d = "as_printed", d_as_printed, readings.grade_d = "continuous", d_continuous)

  # The adjustment for size and industry (the table of annex 1)
  profit_size: {article: size_table, label: {zh: 利润总额规模系数, en: Size by total profit}, formula: "BAND(profit_sizes, financials.total_profit)"}
  asset_size: {article: size_table, label: {zh: 净资产规模系数, en: Size by net assets}, formula: "BAND(asset_sizes, financials.net_assets)"}
  staff_size: {article: size_table, label: {zh: 职工人数规模系数, en: Size by employees}, formula: "BAND(staff_sizes, financials.employees)"}
  size_coefficient:
    article: size_table
    reading: size_year
    label: {zh: 企业规模调节系数, en: Size coefficient}
    formula: profit_size * 0.4 + asset_size * 0.3 + staff_size * 0.3
  adjustment:
    report: adjustment
    article: [size_table, annex2 21]
    label: {zh: 绩效年薪调节系数, en: Adjustment coefficient}
    formula: MIN(MAX(lowest_adjustment, size_coefficient * assessment.industry_coefficient), highest_adjustment)

  # Pay (annex 1 Arts. 6 to 12 and 20)
  post_manager: {per: post, kind: flag, article: annex1 2, label: {zh: 总经理, en: General manager}, formula: 'HAS(post.roles, "general_manager")'}
  post_in_policy:
    per: post
    kind: flag
    article: [2, annex1 2]
    label: {zh: 经理层成员, en: Member of management}
    formula: >-
      OR(HAS(post.classes, "senior_manager"),
      AND(HAS(post.roles, "party_deputy_secretary", "discipline_secretary", "party_member"), NOT(GIVEN(post.stated))))
  post_deputy: {per: post, kind: flag, article: annex1 2, label: {zh: 副职经理层成员, en: Deputy}, formula: "AND(post_covered, NOT(post_manager))"}
  post_allowance_beyond_policy:
    per: post
    kind: money
    article: 9
    label: {zh: 制度规定之外的津贴, en: Allowance that the policy does not provide for}
    formula: IF(HAS(post.classes, "independent_director"), post_fees_for_meetings, post_allowance)
  post_basic_ratio: {per: post, article: annex1 6, label: {zh: 基本年薪倍数, en: Basic pay ratio}, when: post_deputy, formula: post.basic_ratio, otherwise: 1}
  post_contribution: {per: post, article: annex1 9, label: {zh: 业绩贡献系数, en: Contribution coefficient}, when: post_deputy, formula: post.contribution, otherwise: 1}
  post_basic:
    per: post
    kind: money
    article: annex1 6
    label: {zh: 基本年薪, en: Basic pay}
    when: post_covered
    formula: assessment.gm_basic * post_basic_ratio * post.months / 12
  manager_performance:
    kind: amount
    confidential: true
    article: annex1 8
    label: {zh: 总经理全年绩效年薪, en: The general manager's performance pay for a year}
    formula: assessment.gm_basic * company_factor * adjustment
  post_performance:
    per: post
    kind: money
    article: [annex1 8, annex1 9]
    reading: deputy_base
    label: {zh: 考核核定的绩效年薪, en: Assessed performance pay}
    when: post_covered
    formula: manager_performance * post_contribution * post.months / 12
    otherwise: 0
  performance_standard:
    per: person
    kind: amount
    article: annex1 7
    label: {zh: 绩效年薪基数, en: Base of performance pay}
    formula: SUM(person.posts, assessment.gm_basic * adjustment * post_contribution * post.months / 12, post_covered)
  performance_assessed:
    per: person
    kind: money
    article: annex1 7
    label: {zh: 考核核定的绩效年薪, en: Assessed performance pay}
    formula: SUM(person.posts, post_performance)
  performance_for_a_year:
    per: person
    kind: money
    article: annex1 7
    label: {zh: 折合全年的绩效年薪, en: Assessed performance pay at a yearly rate}
    when: AND(covered, executive_months > 0)
    formula: performance_assessed * 12 / executive_months
  performance_before_freeze:
    per: person
    kind: money
    article: annex1 7
    label: {zh: 考核核定的绩效年薪, en: Assessed performance pay}
    formula: performance_assessed
  performance_before_penalties:
    per: person
    kind: money
    article: annex1 10
    label: {zh: 个人扣罚前的绩效年薪, en: Performance pay before personal penalties}
    formula: performance_after_freeze
  rating_cut:
    per: person
    kind: rate
    article: annex1 11
    label: {zh: 综合考核扣减比例, en: Cut for the rating}
    when: AND(covered, HAS(person.rating, "incompetent", "basically_competent"))
    formula: IF(person.rating = "incompetent", 100%, IF(GIVEN(person.rating_cut), MAX(least_rating_cut, person.rating_cut), least_rating_cut))
  performance_after_penalties:
    per: person
    kind: money
    article: annex1 11
    label: {zh: 按综合考核扣减后的绩效年薪, en: Performance pay after the cut for the rating}
    when: GIVEN(rating_cut)
    formula: performance_before_penalties * (1 - rating_cut)
    otherwise: performance_before_penalties
  award:
    per: person
    kind: money
    report: special_award
    article: annex1 12
    label: {zh: 专项奖励, en: Special award}
    when: GIVEN(person.special_award)
    formula: person.special_award
    otherwise: 0
  post_prepayment:
    per: post
    kind: amount
    article: annex1 20
    label: {zh: 预发绩效, en: Prepaid}
    when: AND(post_covered, assessment.prepay_rate > 0)
    formula: post_basic * assessment.prepay_rate
    otherwise: 0

  # The deputies (annex 1 Arts. 6 and 9, annex 2 Art. 18)
  deputy_months:
    per: person
    kind: count
    article: annex1 6
    label: {zh: 任副职月数, en: Months as a deputy}
    formula: SUM(person.posts, post.months, post_deputy)
  blended_score:
    per: person
    report: score
    article: annex2 18
    label: {zh: 副职考核得分, en: The deputy's score}
    when: AND(deputy_months > 0, GIVEN(person.score))
    formula: company_score * 50% + person.score * 50%
  own_contribution:
    per: person
    article: annex1 9
    label: {zh: 业绩贡献系数, en: Contribution coefficient}
    when: deputy_months > 0
    formula: SUM(person.posts, post.contribution * post.months, post_deputy) / deputy_months
  total_deputy_months:
    kind: count
    article: annex1 6
    label: {zh: 副职在岗月数合计, en: Months served by all deputies}
    formula: SUM(people, deputy_months)
  average_basic_ratio:
    article: annex1 6
    reading: weighted_by_months
    label: {zh: 副职平均基本年薪倍数, en: Deputies' average basic pay ratio}
    when: total_deputy_months > 0
    formula: SUM(people, SUM(person.posts, post.basic_ratio * post.months, post_deputy)) / total_deputy_months
  average_contribution:
    article: annex1 9
    reading: weighted_by_months
    label: {zh: 副职平均业绩贡献系数, en: Deputies' average contribution}
    when: total_deputy_months > 0
    formula: SUM(people, own_contribution * deputy_months, deputy_months > 0) / total_deputy_months
  contribution_limit:
    article: annex1 9
    label: {zh: 平均业绩贡献系数上限, en: Limit on the average contribution}
    when: total_deputy_months > 0
    formula: >-
      IF(AND(COUNT(people, deputy_months > 0) >= 2,
      ALL(people, ALL(person.posts, OR(NOT(post_deputy), post.contribution = average_contribution)))), highest_uniform, highest_average)

  # For the checks (annex 2 Arts. 8 and 19)
  comparable_annual:
    per: person
    kind: money
    article: annex2 19
    label: {zh: 上年可比年度薪酬, en: Last year's comparable annual pay}
    when: comparable
    formula: person.last_year.annual * executive_months / person.last_year.months
  pay_fell: {per: person, kind: flag, article: annex2 19, label: {zh: 年度薪酬低于上年, en: Annual pay is below last year's}, formula: annual < comparable_annual}
  pay_if_continuous:
    kind: money
    confidential: true
    article: scoring
    label: {zh: 与C级衔接时的总经理绩效年薪, en: The general manager's pay if grade D is continuous}
    formula: assessment.gm_basic * d_continuous * adjustment
  pay_if_as_printed:
    kind: money
    confidential: true
    article: scoring
    label: {zh: 按原文时的总经理绩效年薪, en: The general manager's pay if grade D is as printed}
    formula: assessment.gm_basic * d_as_printed * adjustment
  assessment_deadline:
    kind: date
    article: annex2 8
    label: {zh: 完成考核的期限, en: Last day for the assessment}
    when: GIVEN(procedure.audit.date)
    formula: EDATE(procedure.audit.date, 1)

checks:
  no-categories:
    level: error
    article: annex2 14
    label: {zh: 列有分类指标, en: Category indicators are listed}
    when: COUNT(assessment.categories) = 0
    message: {zh: 没有列出分类指标, en: no category indicators are listed}
    hint: {zh: 请在 assessment 下填写 categories。, en: Enter categories under assessment.}
  no-comprehensive:
    level: error
    article: annex2 14(3)
    label: {zh: 已作综合评价, en: The comprehensive evaluation is given}
    when: AND(stage = "results", NOT(GIVEN(assessment.comprehensive)))
    message: {zh: 没有填写综合评价, en: the comprehensive evaluation is missing}
    hint: {zh: "请在 assessment 下填写 comprehensive；没有加减分的写 {deductions: 0}。", en: "Enter comprehensive under assessment; with nothing added or deducted, write {deductions: 0}."}
  grade-lines-order:
    level: error
    article: scoring
    label: {zh: 等级起点分数由高到低, en: The grade lines fall from A to D}
    when: >-
      NOT(AND(highest_score > assessment.grade_lines.a, assessment.grade_lines.a > assessment.grade_lines.b,
      assessment.grade_lines.b > assessment.grade_lines.c, assessment.grade_lines.c > assessment.grade_lines.d))
    message: {zh: 等级起点分数未由A至D递减，或A级不低于最高得分, en: "the grade lines do not fall from A to D, below the highest score"}
    hint: {zh: 请核对 grade_lines。, en: Check grade_lines.}
  negative-coefficient:
    level: error
    article: scoring
    label: {zh: 年度考核评价系数不为负数, en: The assessment coefficient is not negative}
    when: company_factor < 0
    message: {zh: 综合得分远低于D级起点分数，算得的系数为负数, en: the score is so far below the line for grade D that the coefficient is negative}
    hint: {zh: 请核对 grade_lines 和 readings.grade_d。, en: Check grade_lines and readings.grade_d.}
  below-grade-d:
    level: explain
    article: scoring
    label: {zh: 综合得分不低于D级起点分数, en: The score reaches the line for grade D}
    applies: company_grade = "D"
    when: company_score < assessment.grade_lines.d
    message:
      zh: 综合得分{company_score}低于D级起点{assessment.grade_lines.d}分，制度对此未作规定，现沿用D级公式，系数为{company_factor}。
      en: The score of {company_score} is below the line for grade D, {assessment.grade_lines.d}. The rules do not provide for this, so the grade D formula is extended, and gives {company_factor}.
  score-limited:
    level: note
    article: scoring
    label: {zh: 综合得分在80至120分之间, en: The score lies between 80 and 120}
    when: points_total <> company_score
    message: {zh: "各项得分合计{points_total}分，综合得分按{company_score}分计。", en: "The points add up to {points_total}, and the score is taken as {company_score}."}
  adjustment-limited:
    level: note
    article: annex2 21
    label: {zh: 绩效年薪调节系数在0.7至1.5之间, en: The adjustment coefficient lies between 0.7 and 1.5}
    when: size_coefficient * assessment.industry_coefficient <> adjustment
    message:
      zh: 企业规模调节系数与行业调节系数之积为{size_coefficient * assessment.industry_coefficient}，绩效年薪调节系数按{adjustment}计。
      en: The size and industry coefficients multiply to {size_coefficient * assessment.industry_coefficient}, and the adjustment coefficient is taken as {adjustment}.
  deductions-limited:
    level: note
    article: scoring
    label: {zh: 逐项扣分合计以10分为限, en: Deductions by item stop at 10 points}
    applies: itemised_deductions > 0
    when: stated_deductions + itemised_deductions > comprehensive_deductions
    message:
      zh: 综合评价各项扣分合计{stated_deductions + itemised_deductions}分，按{comprehensive_deductions}分计。
      en: The deductions add up to {stated_deductions + itemised_deductions} points, of which {comprehensive_deductions} count.
  prepay-rate-not-stated:
    per: person
    level: explain
    article: []
    label: {zh: 有预发的，各人的预发额均已写明, en: "Where pay is prepaid, each person's prepayment is known"}
    applies: AND(covered, NOT(GIVEN(assessment.prepay_rate)), NOT(GIVEN(person.prepaid)))
    when: ANY(people, AND(covered, GIVEN(person.prepaid), person.prepaid > 0))
    message:
      zh: 已填写他人的预发额，而此人未填实际预发绩效，也未填预发比例，现按未预发清算。
      en: Others' prepayments are entered, but this person has no prepaid amount and there is no prepayment rate. They are settled as if nothing was prepaid.
    mend:
      zh: 请填写此人的实际预发绩效（prepaid），没有的填0；或在 assessment 下填写 prepay_rate，不预发的填0%。
      en: Enter the person's prepaid, or 0. Or enter prepay_rate under assessment, which may be 0%.
  points-for-a-fraction:
    per: category
    level: explain
    article: []
    label: {zh: 按百分点计分的指标不带百分号, en: An indicator that is scored by percentage points is entered without %}
    applies: AND(GIVEN(category.points_per_unit), GIVEN(category.target), GIVEN(category.actual))
    when: AND(ABS(category.target) < 1, ABS(category.actual) < 1, category.target <> category.actual, category.points_per_unit < 10)
    message:
      zh: 目标值为{category.target}，完成值为{category.actual}，每单位差额计{category.points_per_unit}分；这里的一个单位是100个百分点。
      en: The target is {category.target} and the result {category.actual}, and each unit of difference counts {category.points_per_unit}. A unit here is 100 percentage points.
    hint: {zh: 按百分点计分的，请去掉百分号，如填8.6。, en: "To score by percentage points, leave out the %, as in 8.6."}
  direction-not-stated:
    per: category
    level: explain
    article: []
    label: {zh: 目标值低于上年的指标已写明方向, en: An indicator whose target is below last year says which way is better}
    applies: AND(NOT(GIVEN(category.better)), GIVEN(category.target), GIVEN(category.last_year))
    when: AND(category.target < category.last_year, IF(GIVEN(category.actual), category.actual < category.last_year, TRUE))
    message:
      zh: 目标值{category.target}低于上年完成值{category.last_year}，而未填指标方向，现按越高越好计分。
      en: The target of {category.target} is below last year's {category.last_year}, and no direction is entered. It is scored as if higher were better.
    mend: {zh: "请为该指标填写 better: 越低越好，或 better: 越高越好。", en: "Give the indicator better: lower, or better: higher."}
  record-bonus-withheld:
    level: note
    article: annex2 19
    label: {zh: 创历史最高加分以完成各项目标为前提, en: The points for a record year need every target to be met}
    applies: assessment.profit.record_high
    when: NOT(GIVEN(record_bonus))
    message: {zh: 利润达到历史最高水平，但有指标未完成目标，不予加分。, en: "Profit is at a record high, but a target was missed, so no points are added."}
  party-officer-as-deputy:
    per: post
    level: explain
    article: annex1 2
    label: {zh: 按经理层成员取酬的党委班子成员参与经营管理分工, en: A Party officer who is paid as a manager has management duties}
    applies: AND(post_covered, NOT(HAS(post.classes, "senior_manager")))
    when: TRUE
    message:
      zh: 未担任高级管理人员，按副职经理层成员核定薪酬，应说明其经营管理分工。
      en: Is not a senior manager, and is paid as a deputy. Their management duties must be stated.
  basic-ratio-range:
    id: out-of-range
    per: post
    level: breach
    article: annex1 6
    label: {zh: 副职基本年薪为总经理的0.6至0.9倍, en: A deputy's basic pay is 0.6 to 0.9 of the general manager's}
    applies: post_deputy
    when: OR(post.basic_ratio < lowest_ratio, post.basic_ratio > highest_ratio)
    message: {zh: "基本年薪倍数为{post.basic_ratio}，不在{lowest_ratio}至{highest_ratio}之间。", en: "The basic pay ratio of {post.basic_ratio} is outside {lowest_ratio} to {highest_ratio}."}
  coefficient-average:
    level: breach
    article: annex1 6
    label: {zh: 副职基本年薪倍数平均不高于0.85, en: The deputies' average basic pay ratio is at most 0.85}
    applies: total_deputy_months > 0
    when: average_basic_ratio > highest_average
    message:
      zh: 副职平均基本年薪倍数（按月加权）为{average_basic_ratio}，高于{highest_average}。
      en: The deputies' average basic pay ratio, weighted by months, is {average_basic_ratio}, above {highest_average}.
  contribution-range:
    id: out-of-range
    per: post
    level: breach
    article: annex1 9
    label: {zh: 业绩贡献系数在0.6至0.9之间, en: Contribution coefficients lie between 0.6 and 0.9}
    applies: post_deputy
    when: OR(post.contribution < lowest_ratio, post.contribution > highest_ratio)
    message: {zh: "业绩贡献系数为{post.contribution}，不在{lowest_ratio}至{highest_ratio}之间。", en: "The contribution coefficient of {post.contribution} is outside {lowest_ratio} to {highest_ratio}."}
  contribution-average:
    level: breach
    article: annex1 9
    label: {zh: 业绩贡献系数平均不超过0.85，全部相同时不超过0.75, en: "The average contribution is at most 0.85, or 0.75 if all are equal"}
    applies: total_deputy_months > 0
    when: average_contribution > contribution_limit
    message:
      zh: 副职平均业绩贡献系数（按月加权）为{average_contribution}，超过{contribution_limit}；各副职系数相同时上限为{highest_uniform}。
      en: The deputies' average contribution, weighted by months, is {average_contribution}, above {contribution_limit}. The limit is {highest_uniform} when all are equal.
  deputy-on-uncapped-base:
    id: wage-freeze-not-comparable
    per: person
    level: note
    article: wage_freeze
    label: {zh: 职工平均工资未增长的，绩效年薪不得增长, en: Performance pay does not rise unless the average staff wage does}
    applies: AND(covered, NOT(comparable), ANY(person.posts, post_deputy), NOT(ANY(person.posts, post_manager)))
    event: true
    when: AND(performance_assessed > 0, ANY(people, AND(ANY(person.posts, post_manager), GIVEN(performance_after_freeze))))
    message:
      zh: 绩效年薪以总经理封顶前的全年绩效年薪{manager_performance}为基数，{executive_months}个月核定{performance_assessed}，折合全年{performance_for_a_year}。
      en: Performance pay starts from the general manager's {manager_performance} for a year before the cap, and comes to {performance_assessed} for {executive_months} months, or {performance_for_a_year} a year.
  rating-cut-low:
    per: person
    level: note
    article: annex1 11
    label: {zh: 基本称职的，扣减30%以上绩效年薪, en: A basically competent rating cuts at least 30%}
    applies: AND(HAS(person.rating, "basically_competent"), GIVEN(person.rating_cut))
    when: person.rating_cut < least_rating_cut
    message: {zh: "所填扣减比例{person.rating_cut}低于制度下限，已按{least_rating_cut}扣减。", en: "The stated cut of {person.rating_cut} is below the least allowed, so {least_rating_cut} was taken."}
  rating-on-stated-pay:
    per: person
    level: explain
    article: annex1 11
    label: {zh: 另行确定的绩效年薪已计入综合考核评价, en: Stated performance pay allows for the rating}
    applies: HAS(person.rating, "incompetent", "basically_competent")
    event: true
    when: stated_performance > 0
    message:
      zh: 综合考核评价为{person.rating}，另行确定的绩效年薪按所填金额计算，未自动扣减，须说明是否已作相应扣减。
      en: The rating is "{person.rating}", but stated performance pay is used as entered. It must be stated whether it has been cut accordingly.
  housing-fund-limit:
    per: person
    level: breach
    article: annex1 14
    label: {zh: 住房公积金缴存比例不超过12%, en: The housing fund rate is at most 12%}
    applies: GIVEN(person.housing_fund_rate)
    when: person.housing_fund_rate > highest_housing_rate
    message: {zh: "住房公积金缴存比例为{person.housing_fund_rate}，超过{highest_housing_rate}。", en: "The housing fund rate of {person.housing_fund_rate} is above {highest_housing_rate}."}
  banned-insurance:
    per: person
    level: breach
    article: annex1 15
    label: {zh: 不购买商业性补充养老保险, en: No commercial pension insurance is bought}
    applies: GIVEN(person.insurance)
    when: HAS(person.insurance, "pension")
    message: {zh: 公司为其购买了商业性补充养老保险。, en: The company bought commercial pension insurance.}
  allowance-not-permitted:
    per: post
    level: breach
    article: 9
    label: {zh: 除独立董事的固定津贴外，董事不领取津贴, en: "No director draws an allowance but an independent director's fixed one"}
    applies: AND(post_has_seat, NOT(HAS(post.classes, "supervisor")), OR(GIVEN(post.meeting_fees), AND(post_has_allowance, NOT(HAS(post.classes, "independent_director")))))
    when: post_allowance_beyond_policy > 0
    message:
      zh: 在制度规定之外领取津贴{post_allowance_beyond_policy}。
      en: An allowance of {post_allowance_beyond_policy} was drawn that the policy does not provide for.
  income-not-permitted:
    per: income
    level: breach
    article: annex1 18
    label: {zh: 除车改补贴外不在公司领取福利性货币收入, en: No cash welfare is drawn from the company but the car-reform allowance}
    applies: covered
    when: NOT(HAS(income.kind, "car_reform", "state_award", "parent_award", "outside_fee"))
    message: {zh: "领取{income.amount}，不属于允许领取的货币性收入。", en: "{income.amount} was drawn, which is not among the permitted kinds of income."}
  prepay-limit:
    level: breach
    article: annex1 20
    label: {zh: 预发绩效不超过基本年薪, en: Prepayment is at most basic pay}
    applies: OR(assessment.prepay_rate > 0, ANY(people, AND(covered, prepaid > 0)))
    when: OR(assessment.prepay_rate > 100%, ANY(people, AND(covered, prepaid > basic)))
    message: {zh: 预发的绩效年薪超过基本年薪标准。, en: More performance pay is prepaid than basic pay.}
  industry-range:
    level: breach
    article: size_table
    label: {zh: 行业调节系数在0.9至1.1之间, en: The industry coefficient lies between 0.9 and 1.1}
    when: OR(assessment.industry_coefficient < lowest_industry, assessment.industry_coefficient > highest_industry)
    message: {zh: "行业调节系数为{assessment.industry_coefficient}，不在{lowest_industry}至{highest_industry}之间。", en: "The industry coefficient of {assessment.industry_coefficient} is outside {lowest_industry} to {highest_industry}."}
  assessment-late:
    level: breach
    article: annex2 8
    label: {zh: 审计完成后一个月内完成考核, en: The assessment is completed within a month of the audit}
    applies: AND(GIVEN(assessment_deadline), GIVEN(procedure.board.date))
    when: procedure.board.date > assessment_deadline
    message: {zh: "董事会于{procedure.board.date}审议，晚于{assessment_deadline}的期限。", en: "The board met on {procedure.board.date}, after the last day, {assessment_deadline}."}
  too-many-categories:
    level: explain
    article: annex2 14(2)
    label: {zh: 分类指标一般不超过3项, en: There are generally at most three categories}
    when: COUNT(assessment.categories) > 3
    message: {zh: "分类指标有{COUNT(assessment.categories)}项，超过3项。", en: "There are {COUNT(assessment.categories)} category indicators, more than three."}
  category-weights:
    level: breach
    article: annex2 15(2)
    label: {zh: 分类指标基本分合计为30分, en: The categories' base points add up to 30}
    applies: ANY(assessment.categories, GIVEN(category.weight))
    when: SUM(assessment.categories, category_base) <> categories_base
    message:
      zh: 分类指标基本分合计为{SUM(assessment.categories, category_base)}，应为{categories_base}。
      en: The categories' base points add up to {SUM(assessment.categories, category_base)}, not {categories_base}.
  item-deduction-range:
    per: lapse
    level: breach
    article: annex2 15(3)
    label: {zh: 一般事项每项扣1分，加重事项每项扣2至5分, en: "An ordinary item costs one point, and an aggravated one two to five"}
    when: IF(lapse.weighted, OR(lapse.points < 2, lapse.points > 5), lapse.points <> 1)
    message: {zh: "扣{lapse.points}分，不符合扣分标准。", en: "A deduction of {lapse.points} does not fit the scale."}
  comprehensive-limits:
    level: breach
    article: scoring
    label: {zh: 综合评价加分不超过2分，扣分不超过10分, en: The comprehensive evaluation adds at most 2 points and deducts at most 10}
    when: OR(comprehensive_bonus > highest_bonus, comprehensive_deductions > highest_deductions)
    message:
      zh: 综合评价加{comprehensive_bonus}分、扣{comprehensive_deductions}分，超出加{highest_bonus}分、扣{highest_deductions}分的限度。
      en: The comprehensive evaluation adds {comprehensive_bonus} and deducts {comprehensive_deductions}, beyond the limits of {highest_bonus} and {highest_deductions}.
  stated-points-limit:
    level: breach
    article: scoring
    label: {zh: 特殊处理的利润总额得分不超过基本分的115%, en: Stated points for profit are at most 115% of the base}
    applies: points_stated
    when: assessment.profit.points > profit_base * limited_marks
    message: {zh: "董事会评定{assessment.profit.points}分，超过{profit_base * limited_marks}分。", en: "The board stated {assessment.profit.points} points, more than {profit_base * limited_marks}."}
  stated-bonus-limit:
    level: breach
    article: scoring
    label: {zh: 第一档加分不超过2分, en: The first-tier bonus is at most 2 points}
    applies: GIVEN(assessment.profit.first_tier_bonus)
    when: assessment.profit.first_tier_bonus > 2
    message: {zh: "第一档加{assessment.profit.first_tier_bonus}分，超过2分。", en: "The first-tier bonus of {assessment.profit.first_tier_bonus} is more than 2."}
  earlier-profit-differs:
    level: note
    article: annex2 16
    label: {zh: 前三年利润总额与已有的各年记录一致, en: "The three earlier years' total profit agrees with such records as there are"}
    applies: GIVEN(PREVIOUS(financials.total_profit))
    when: >-
      OR(PREVIOUS(financials.total_profit) <> last_profit,
      AND(GIVEN(PREVIOUS(financials.total_profit, 2)), PREVIOUS(financials.total_profit, 2) <> INDEX(assessment.profit.earlier, 2)),
      AND(GIVEN(PREVIOUS(financials.total_profit, 3)), PREVIOUS(financials.total_profit, 3) <> INDEX(assessment.profit.earlier, 3)))
    message:
      zh: 所填前三年利润总额与以前年度的记录不一致，已按所填数值计算。
      en: The total profit stated for earlier years differs from those years' records, and is used as stated.
  reading-unconfirmed:
    level: explain
    article: scoring
    label: {zh: D级系数公式的理解已经确认, en: The reading of the grade D formula is confirmed}
    applies: AND(company_grade = "D", d_continuous <> d_as_printed)
    when: NOT(GIVEN(readings.grade_d))
    message:
      zh: D级系数按与C级衔接的公式为{d_continuous}，总经理全年绩效年薪{pay_if_continuous}；按原文为{d_as_printed}，{pay_if_as_printed}。现按前者计算，尚待公司确认。
      en: Read as continuous, the grade D coefficient is {d_continuous} and the general manager's performance pay for a year {pay_if_continuous}; as printed, they are {d_as_printed} and {pay_if_as_printed}. The first is used, and the company has yet to confirm it.
  deputy-score-limit:
    per: person
    level: breach
    article: annex2 18
    label: {zh: 副职考核得分不超过120分, en: A deputy's score is at most 120}
    applies: GIVEN(blended_score)
    when: person.score > highest_score
    message: {zh: "个性化指标得分{person.score}，超过满分{highest_score}。", en: "The score of {person.score} on personal indicators is above the highest, {highest_score}."}
  pay-fell-as-profit-grew:
    per: person
    level: explain
    article: annex2 19
    label: {zh: 利润总额增长的，年度薪酬原则上不低于上年（绩效年薪已封顶的人员除外）, en: "If total profit grew, annual pay is in principle no lower than last year's (except where performance pay was capped)"}
    applies: AND(comparable, GIVEN(person.last_year.annual), financials.total_profit > last_profit, NOT(GIVEN(performance_after_freeze)))
    when: pay_fell
    message:
      zh: 利润总额较上年增长，年度薪酬{annual}低于上年可比水平{comparable_annual}。
      en: Total profit grew, but annual pay of {annual} is below last year's comparable {comparable_annual}.
  pay-fell-under-freeze:
    per: person
    level: note
    article: [annex2 19, annex1 10]
    label: {zh: 职工平均工资未增长的，封顶规定优先, en: The wage freeze prevails over the floor on annual pay}
    applies: AND(comparable, GIVEN(person.last_year.annual), financials.total_profit > last_profit, GIVEN(performance_after_freeze))
    event: true
    when: pay_fell
    message:
      zh: 利润总额较上年增长，年度薪酬{annual}低于上年可比水平{comparable_annual}；因职工平均工资未增长，绩效年薪不得增长的规定优先适用。
      en: Total profit grew, but annual pay of {annual} is below last year's comparable {comparable_annual}. The average staff wage did not rise, and the wage freeze prevails.
  manager-performance-share:
    per: person
    level: breach
    article: annex2 25
    label: {zh: 经理层成员扣罚前的绩效年薪占年度薪酬不低于60%, en: "Managers' performance pay before penalties is at least 60% of annual pay"}
    applies: covered
    when: performance_before_penalties < least_manager_share * (basic_in_posts + performance_before_penalties)
    message:
      zh: 基本年薪为{basic_in_posts}，个人扣罚前的绩效年薪为{performance_before_penalties}，绩效年薪占比低于{least_manager_share}。
      en: Basic pay is {basic_in_posts} and performance pay before penalties {performance_before_penalties}, which is less than {least_manager_share} of the two together.

filing: {form: report, article: annex2 24}

board_decides: [assessment.profit.points, assessment.profit.first_tier_bonus, post.contribution]

procedure:
  - {record: procedure.audit, article: annex2 8, label: {zh: 会计师事务所完成审计, en: Completion of the audit}}
  - {record: procedure.party, article: annex2 8, label: {zh: 党委会前置把关, en: Prior review by the Party Committee}}
  - {record: procedure.committee, article: [4, 6], label: {zh: 薪酬与考核委员会考核并提出建议, en: Assessment and recommendation by the Committee}}
  - {record: procedure.board, article: [5, annex2 8], deadline: assessment_deadline, label: {zh: 董事会审议, en: Decision by the board}}
  - {record: procedure.feedback, article: annex2 20(4), label: {zh: 向经理层成员反馈结果, en: Notice of the results to the managers}}
  - {record: procedure.shareholders, article: 5, label: {zh: 股东会审议董事薪酬并听取高级管理人员薪酬说明, en: "Shareholders' decision on directors' pay, with a report on the managers'"}}
  - {record: procedure.parent, article: annex2 24, label: {zh: 按要求备案, en: Filing for the record}}

presentation:
  - title: {zh: 利润总额考核, en: Total profit}
    show: [baseline, last_profit, assessment.profit.target, target_tier, financials.total_profit, profit_points]
  - title: {zh: 分类指标, en: Category indicators}
    per: category
    show: [category_base, category.last_year, category.target, category.actual, category_points]
  - title: {zh: 综合评价扣分事项, en: Deductions in the comprehensive evaluation}
    per: lapse
    show: [lapse.points]
  - title: {zh: 公司考核结果, en: The Company's assessment}
    show: [profit_points, categories_points, comprehensive_points, record_bonus, extra_points, company_score, company_grade, company_factor, size_coefficient, assessment.industry_coefficient, adjustment]
  - title: {zh: 个人考核结果, en: Personal assessments}
    per: person
    show: [person.score, blended_score, own_contribution, person.rating]

wording:
  assessed_under: {zh: 经理层成员年度经营业绩考核办法, en: Measures for the Annual Performance Assessment of the Management Team}
  structure:
    zh: 经理层成员的薪酬由基本年薪、绩效年薪和任期激励构成，副职的基本年薪为总经理的{lowest_ratio}至{highest_ratio}倍。
    en: The remuneration of the management team consists of basic annual remuneration (basic pay), performance-based annual remuneration (performance pay) and a tenure incentive. A deputy's basic pay is {lowest_ratio} to {highest_ratio} times the general manager's.
  share:
    zh: 绩效年薪不低于年度薪酬的60%。
    en: Performance pay is at least 60% of annual remuneration.
  assessment:
    zh: 年度考核由利润总额、分类指标和综合评价三部分计分；绩效年薪根据考核结果核定，在岗职工平均工资未增长的，绩效年薪不增长。
    en: The year is scored on total profit, category indicators and a comprehensive evaluation. Performance pay depends on the result, and does not rise in a year in which the average staff wage does not.
  payment:
    zh: 基本年薪按月发放；绩效年薪可以按月预发，其余在年度报告披露和考核结束后兑现，多预发的部分在次年基本年薪中扣回。
    en: Basic pay and any prepayment are paid monthly, and the rest of performance pay after the annual report and the assessment. Any excess prepayment is recovered from next year's basic pay.
  term:
    zh: 任期激励在任期经营业绩考核完成后，按审议通过的金额兑现；制度未规定其计算公式。
    en: The tenure incentive is paid after the assessment of the term, in the amount that is approved. No formula is prescribed for it.

contracts:
  title: {zh: 经营业绩责任书, en: Performance Contract}
  article: [annex2 9, annex2 20(2)]
  for: AND(post_covered, HAS(post.roles, "general_manager", "deputy_general_manager", "cfo", "board_secretary"))
  with_chair: post_manager
  own_goals: post_deputy
  targets:
    - article: [annex2 15(1), annex2 16]
      text:
        zh: 公司利润总额目标值为{assessment.profit.target}，基准值为{baseline}，属第{target_tier}档目标，基本分{profit_base}分。
        en: The Company's target for profit before tax is {assessment.profit.target}, against a baseline of {baseline}. It is a tier {target_tier} target, and carries {profit_base} base points.
    - per: category
      text:
        zh: "{category.name}目标值为{category.target}（上年完成{category.last_year}，{category.better}），基本分{category_base}分，每差一个单位计{category.points_per_unit}分。"
        en: "{category.name}: the target is {category.target}, against {category.last_year} last year. It carries {category_base} base points, and each unit of difference counts {category.points_per_unit}."
    - article: annex2 15(3)
      text:
        zh: 综合评价基本分{comprehensive_base}分，按重点工作和专项管理事项加减分，加分至多{highest_bonus}分，扣分至多{highest_deductions}分。
        en: The overall evaluation of key tasks and special matters carries {comprehensive_base} base points. At most {highest_bonus} points are added, and at most {highest_deductions} deducted.
  scoring:
    - article: scoring
      text:
        zh: 公司得分为上述各项得分之和，最低{lowest_score}分，最高{highest_score}分。{assessment.grade_lines.a}分及以上为A级，{assessment.grade_lines.b}分及以上为B级，{assessment.grade_lines.c}分及以上为C级，其余为D级。
        en: The Company's score is the sum of those points, within {lowest_score} to {highest_score}. Grade A starts at {assessment.grade_lines.a}, grade B at {assessment.grade_lines.b} and grade C at {assessment.grade_lines.c}; a lower score is grade D.
    - when: post_manager
      article: annex2 14
      text: {zh: 乙方的年度得分即公司得分。, en: Party B's score is the Company's.}
    - when: post_deputy
      article: annex2 18
      text: {zh: 乙方的年度得分中，公司得分和个人考核指标得分各占一半。, en: "Half of Party B's score is the Company's, and half is for their own indicators."}
  pay:
    - when: post_manager
      article: annex2 21
      text:
        zh: 乙方的绩效年薪为基本年薪乘以年度考核评价系数，再乘以调节系数。前者按得分确定，不超过2；后者按公司效益和规模在{lowest_adjustment}至{highest_adjustment}之间确定。
        en: Party B's performance-based remuneration is their basic remuneration times two coefficients. One follows the score, and is at most 2. The other follows the Company's profit and size, between {lowest_adjustment} and {highest_adjustment}.
    - when: post_deputy
      article: annex2 23
      text:
        zh: 乙方的绩效年薪为总经理绩效年薪乘以业绩贡献系数，该系数由董事会在{lowest_ratio}至{highest_ratio}之间确定。
        en: Party B's performance-based remuneration is the General Manager's times a contribution coefficient, which the Board sets between {lowest_ratio} and {highest_ratio}.
    - article: annex1 10
      text:
        zh: 在岗职工平均工资未增长的，乙方的绩效年薪不高于上年。
        en: If the average wage of the staff does not rise, Party B's performance-based remuneration is no higher than last year's.
    - article: annex1 20
      text:
        zh: 绩效年薪在年度报告披露、考核结束后清算，多预发的部分从次年基本年薪中扣回。
        en: Performance-based remuneration is settled after the annual report and the assessment. Any excess prepayment is taken from the next year's basic remuneration.
  penalties:
    - article: annex2 26
      text:
        zh: 乙方年度综合考核评价为“不称职”的，不发绩效年薪；为“基本称职”的，至少扣减{least_rating_cut}。
        en: If Party B is rated incompetent, no performance-based remuneration is paid. If they are rated basically competent, at least {least_rating_cut} of it is deducted.
    - article: annex2 27
      text:
        zh: 公司财务状况不实，或因违规、失职造成重大事故或重大损失，乙方负有责任的，公司额外扣分，并扣发或追回其绩效年薪。
        en: If Party B is responsible for false accounts, or for a major accident or loss through breach or neglect of duty, the Company deducts further points, and withholds or claws back their performance-based remuneration.

# What a statement tells someone whose pay is withheld, capped or cut.
withheld:
  - when: performance_after_freeze < performance_before_freeze
    article: wage_freeze
    text:
      zh: 公司在岗职工平均工资未增长，您的绩效年薪以上年可比水平为限，减少{performance_before_freeze - performance_after_freeze}。
      en: The staff's average wage did not rise, so your performance pay is held at last year's comparable level, which takes off {performance_before_freeze - performance_after_freeze}.
  - when: AND(covered, HAS(person.rating, "incompetent"))
    article: annex1 11
    text:
      zh: 您的综合考核评价为“不称职”，绩效年薪{performance_before_penalties}不予发放。
      en: You were rated incompetent, so your performance pay of {performance_before_penalties} is not paid.
  - when: AND(covered, HAS(person.rating, "basically_competent"))
    article: annex1 11
    text:
      zh: 您的综合考核评价为“基本称职”，绩效年薪扣减{rating_cut}，计{performance_before_penalties - performance_after_penalties}。
      en: You were rated basically competent, so your performance pay is cut by {rating_cut}, or {performance_before_penalties - performance_after_penalties}.
