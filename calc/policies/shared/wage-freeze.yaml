# Performance pay does not rise in a year in which the staff's average wage did not.
#
# A policy that includes this file, after common, defines the citation wage_freeze and the rule
# performance_before_freeze per person, and uses performance_after_freeze.
rules:
  wages_frozen:
    kind: flag
    article: wage_freeze
    label: {zh: 职工平均工资未增长, en: The average staff wage did not rise}
    formula: financials.staff_average_wage <= last_year.staff_average_wage
  performance_after_freeze:
    per: person
    kind: money
    article: wage_freeze
    label: {zh: 按上年封顶后的绩效年薪, en: Performance pay capped at last year's}
    when: AND(comparable, wages_frozen, performance_before_freeze > comparable_performance)
    formula: MIN(performance_before_freeze, comparable_performance)
    otherwise: performance_before_freeze

checks:
  wage-freeze-applied:
    per: person
    level: note
    article: wage_freeze
    label: {zh: 职工平均工资未增长的，绩效年薪不得增长, en: Performance pay does not rise unless the average staff wage does}
    applies: comparable
    when: GIVEN(performance_after_freeze)
    message:
      zh: 职工平均工资未增长，绩效年薪由{performance_before_freeze}降至上年可比水平{comparable_performance}。
      en: The average staff wage did not rise, so performance pay of {performance_before_freeze} was capped at last year's comparable {comparable_performance}.
  wage-freeze-not-comparable:
    per: person
    level: note
    article: wage_freeze
    label: {zh: 职工平均工资未增长的，逐人与上年比较, en: "When the average staff wage did not rise, each person is compared with last year"}
    applies: AND(covered, GIVEN(financials.staff_average_wage), GIVEN(last_year.staff_average_wage), wages_frozen)
    when: AND(NOT(comparable), performance_before_freeze > 0)
    message:
      zh: 职工平均工资未增长，但因新任职、职务变动或没有上年绩效年薪而不可比，未予封顶。
      en: The average staff wage did not rise, but no cap was applied, as a new post, a change of role or the lack of performance pay last year leaves nothing to compare with.
