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
    applies: AND(comparable, wages_frozen)
    when: GIVEN(performance_after_freeze)
    takes: performance_before_freeze - performance_after_freeze
    summary:
      zh: 因职工平均工资未增长，绩效年薪按上年可比水平封顶。
      en: As the average staff wage did not rise, performance pay was capped at last year's comparable level.
    message:
      zh: 职工平均工资未增长，绩效年薪由{performance_before_freeze}降至上年可比水平{comparable_performance}。
      en: The average staff wage did not rise, so performance pay of {performance_before_freeze} was capped at last year's comparable {comparable_performance}.
  wage-freeze-not-comparable:
    per: person
    level: note
    article: wage_freeze
    label: {zh: 职工平均工资未增长的，绩效年薪不得增长, en: Performance pay does not rise unless the average staff wage does}
    applies: AND(covered, GIVEN(financials.staff_average_wage), GIVEN(last_year.staff_average_wage), wages_frozen)
    event: true
    when: AND(NOT(comparable), performance_before_freeze > 0, AND(GIVEN(person.last_year.performance), person.last_year.performance > 0))
    message:
      zh: 因两年间职务有变动，绩效年薪未按上年水平封顶。
      en: Performance pay was not capped at last year's level, as the post changed during the two years.
  wage-freeze-without-last-year:
    id: wage-freeze-not-comparable
    per: person
    level: note
    article: wage_freeze
    label: {zh: 职工平均工资未增长的，绩效年薪不得增长, en: Performance pay does not rise unless the average staff wage does}
    applies: AND(covered, GIVEN(financials.staff_average_wage), GIVEN(last_year.staff_average_wage), wages_frozen)
    event: true
    when: AND(NOT(comparable), performance_before_freeze > 0, NOT(AND(GIVEN(person.last_year.performance), person.last_year.performance > 0)))
    message:
      zh: 因没有上年绩效年薪可供比较，未按上年水平封顶。
      en: Performance pay was not capped at last year's level, as there is none of that year to compare with.
