# Worked examples, run by `nianxin policy test`. Each value comes from the policy's text, not from the program.
#
#   name         what the example shows
#   inputs       part of a year file: only what the expected figures need. format, policy, year (2030), company
#                and people's names are supplied. Share inputs with a YAML anchor: &team, then *team or <<: *team
#   given        changes to the inputs, as --set writes them (assessment.k, cfo.score, cfo.posts.1.left), and rules
#                or parameters fixed at a value, for everyone (company_factor) or one person (cfo.basic).
#                Where an input and a rule share a name, the input is meant
#   expect       figures: the company's (deputy_pool), a person's (cfo.annual), a row's by position, key or year
#                (cfo.posts.2.post_basic, cfo.instalments.1.instalment_amount), the term's (term.cfo.term_incentive).
#                Values are exact; ~0.333 is whatever rounds to that, and none is a rule that does not apply
#   findings     that must appear, by id or by the check's key: anywhere (pool-exceeded) or for one (cfo.out-of-range)
#   no_findings  that must not. It is a mistake if the inputs do not allow the check to be made
#   refused      the error that the year must end in: a check of level error, or a code such as division-by-zero
#   table        runs the example once per row. Its columns are given, then expect, then yes or no for each of
#                findings; none in a given column leaves that input as it is
examples:
  # Months and standards (Arts. 7, 8, 27 and 28)
  - name: Pay runs from the month after the appointment through the month of leaving
    inputs: &manager
      assessment: {score: 100, k: 1, party_grade: C}
      people: [{id: gm, posts: [{roles: [general_manager, director], standard: 120万}]}]
    table:
      given: [gm.posts.1.appointed, gm.posts.1.paid_from, gm.posts.1.left]
      expect: [gm.months, gm.basic, gm.performance]
      rows:
        - [2029-12-31, none, none, 12, 48万, 72万]
        - [2030-01-01, none, none, 11, 44万, 66万]
        - [2030-01-01, 2030-01, none, 12, 48万, 72万]
        - [2030-11-30, none, none, 1, 4万, 6万]
        - [2030-12-01, none, none, 0, 0, 0]
        - [none, none, 2030-04-30, 4, 16万, 24万]
        - [none, none, 2030-05-01, 5, 20万, 30万]

  - name: A deputy promoted in June gets the sum of both classes, and the later post decides Party building on a tie
    inputs:
      assessment: {benchmark_standard: 100万, score: 90, k: 1, party_grade: A}
      people:
        - id: li
          grade: B
          score: 100
          posts:
            - {roles: [deputy_general_manager], coefficient: 0.8, left: 2030-06-15}
            - {roles: [general_manager, party_deputy_secretary], standard: 120万, appointed: 2030-06-15}
    expect:
      li.basic: 40万 # 80万 × 40% ÷ 2 + 120万 × 40% ÷ 2
      deputy_pool: 229500 # 100万 × 60% × 0.85 × 0.5 × 0.9
      li.performance_assessed: 553500 # and 120万 × 60% ÷ 2 × 0.9
      li.party_adjustment: 27675
      li.has_left: no

  - name: Directors outside the formulas get an allowance, a stated amount or nothing
    inputs:
      people:
        - {id: independent, posts: [{roles: [independent_director], allowance: 12万, appointed: 2030-05-20}]}
        - {id: external, posts: [{roles: [external_director]}]}
        - {id: staff, posts: [{roles: [staff_director], stated: {basic: 20万, performance: 10万}}]}
    expect: {independent.allowance: 7万, independent.annual: 0, external.annual: 0, staff.annual: 30万, staff.in_average: no}

  - name: Deferral reaches an inside director, and not a staff director or a supervisor (Arts. 3 and 12)
    inputs:
      people:
        - {id: inside, posts: [{roles: [董事], stated: {basic: 20万, performance: 10万}}]}
        - {id: staff, posts: [{roles: [董事, 职工董事], stated: {basic: 20万, performance: 10万}}]}
        - {id: supervisor, posts: [{roles: [职工监事], stated: {basic: 20万, performance: 10万}}]}
    expect: {inside.first_instalment: 8.5万, staff.first_instalment: 10万, supervisor.first_instalment: 10万}

  - name: A management role makes a deputy, wherever it is listed (Arts. 3 and 7)
    inputs:
      people:
        - {id: deputy, posts: [{roles: [党委委员, 副总经理]}]}
        - {id: engineer, posts: [{roles: [党委副书记, 总工程师]}]}
        - {id: officer, posts: [{roles: [党委副书记, 工会主席]}]}
    expect: {deputy.deputy_months: 12, engineer.deputy_months: 12, officer.deputy_months: 0, officer.covered: yes}

  - name: A leader's allowance as a director is paid, and is a breach (Art. 18)
    inputs:
      people:
        - {id: gm, posts: [{roles: [总经理, 董事], allowance: 4万}]}
        - {id: external, posts: [{roles: [外部董事], allowance: 10万, meeting_fees: 6000}]}
    expect: {gm.allowance: 4万, external.allowance: 10.6万}
    findings: [gm.allowance-not-permitted]
    no_findings: [external.allowance-not-permitted]

  - name: A post coefficient lies between 0.6 and 0.9
    inputs: &pair
      assessment: &results {benchmark_standard: 100万, score: 100, k: 1, j: 0.9, party_grade: C}
      people:
        - {id: one, grade: B, score: 100, posts: [{roles: [deputy_general_manager], coefficient: 0.8}]}
        - {id: two, grade: B, score: 100, posts: [{roles: [cfo], coefficient: 0.8}]}
    table:
      given: [one.posts.1.coefficient]
      expect: [one.basic]
      findings: [one.out-of-range]
      rows:
        - [0.59, 236000, yes]
        - [0.6, 240000, no]
        - [0.9, 360000, no]
        - [0.91, 364000, yes]

  - name: The deputies' coefficients average at most 0.85 by months, and differ by at least 0.1
    inputs: *pair
    table:
      given: [one.posts.1.coefficient, two.posts.1.coefficient, two.posts.1.left]
      expect: [average_deputy_coefficient]
      findings: [coefficient-average, coefficient-spread]
      rows:
        - [0.9, 0.79, none, 0.845, no, no]
        - [0.9, 0.8, none, 0.85, no, no]
        - [0.9, 0.81, none, 0.855, yes, yes]
        - [0.9, 0.8, 2030-06-30, ~0.8667, yes, no]

  # Principals and Party officers (Art. 10(1) and (2))
  - name: The general manager's formula is a ceiling for the board
    inputs: *manager
    given: {assessment.score: 95, assessment.k: 1.1}
    expect: {company_factor: 1.045, gm.principal_by_formula: 752400}
    table:
      given: [gm.performance_decided]
      expect: [gm.performance]
      findings: [gm.decided-above-ceiling]
      rows:
        - [none, 752400, no]
        - [752399.99, 752399.99, no]
        - [752400, 752400, no]
        - [752400.01, 752400.01, yes]

  - name: A Party officer's coefficient is half the company's and half their own
    inputs:
      assessment: *results
      people: [{id: officer, party_coefficient: 1.2, discipline_coefficient: 0.9, posts: [{roles: [party_deputy_secretary], coefficient: 0.8}]}]
    table:
      given: [officer.posts.1.roles]
      expect: [officer.performance, officer.in_average]
      rows:
        - [[party_deputy_secretary], 528000, no] # 48万 × (0.5 + 0.6)
        - [[discipline_secretary], 456000, no]
        - [[party_deputy_secretary, discipline_secretary], 492000, no]
        - [[party_deputy_secretary, director], 528000, no]

  # The deputies' pool (Art. 10(3)). Each performance standard is 48万.
  - name: Grade A takes its headcount plus ten points, grade C its share of the rest, and grade B what remains
    inputs: &team
      assessment: *results
      people:
        - {id: a, grade: A, score: 110, posts: [{roles: [deputy_general_manager], coefficient: 0.8}]}
        - {id: b, grade: B, score: 100, posts: [{roles: [cfo], coefficient: 0.8}]}
        - {id: c, grade: C, score: 80, posts: [{roles: [board_secretary], coefficient: 0.8}]}
    expect: {deputy_pool: 153万, a.performance: 663000} # 153万 × (1/3 + 10%)
    table:
      given: [c.grade, c.performance_decided, c.rating]
      expect: [b.performance, c.performance]
      rows:
        - [C, none, none, 481666.67, 385333.33] # 867000 × 80 ÷ 180
        - [C, 30万, none, 567000, 30万] # what C gives up goes to B
        - [C, none, incompetent, 481666.67, 0] # a forfeit does not
        - [D, none, none, 867000, 0]

  - name: Grade A gets at least the standard, even beyond the pool
    inputs: *pair
    given: {one.grade: A}
    table:
      given: [deputy_pool]
      expect: [one.performance, two.performance]
      findings: [pool-exceeded]
      rows:
        - [800010, 480006, 320004, no]
        - [800000, 480000, 320000, no]
        - [799990, 480000, 319990, no]
        - [480000, 480000, 0, no]
        - [479999.99, 480000, 0, yes]

  - name: When all are grade A they share the whole pool and no more
    inputs: *pair
    given: {one.grade: A, two.grade: A}
    expect: {deputy_pool: 102万, one.performance: 51万, two.performance: 51万}

  - name: Grade C drops to the standard × J once its share reaches the standard
    inputs: *pair
    given: {two.grade: C}
    table:
      given: [deputy_pool]
      expect: [one.performance, two.performance]
      rows:
        - [959999.98, 479999.99, 479999.99]
        - [960000, 528000, 432000]
        - [960000.02, 528000.02, 432000]

  - name: With no grade B the rest stays undistributed
    inputs: *pair
    given: {one.grade: A, two.grade: C, deputy_pool: 150万}
    expect: {one.performance: 90万, two.performance: 432000, undistributed: 168000}

  - name: The odd fen goes to the first of equal shares
    inputs: *team
    given: {a.grade: B, a.score: 100, c.grade: B, c.score: 100, deputy_pool: 100万}
    expect: {a.performance: 333333.34, b.performance: 333333.33, c.performance: 333333.33}

  - name: J is below 1
    table:
      given: [assessment.j]
      findings: [j-below-one]
      rows: [[0.99, no], [1, yes], [1.01, yes]]

  # Party building (Arts. 11 and 12)
  - name: A secretary gets 5%, 3%, nothing or loses 5%, and a general manager with no Party post is untouched
    inputs:
      assessment: *results
      people:
        - {id: chair, posts: [{roles: [chair, party_secretary], standard: 100万}]}
        - {id: gm, posts: [{roles: [general_manager], standard: 100万}]}
    expect: {gm.performance: 60万}
    table:
      given: [assessment.party_grade]
      expect: [chair.performance]
      rows: [[A, 63万], [B, 618000], [C, 60万], [D, 57万]]

  - name: A deputy's rate is 2–4% at grade A, 1–3% at B, and 2–4% off at D
    inputs: *pair
    given: {one.performance_assessed: 50万}
    table:
      given: [assessment.party_grade, one.party_rate]
      expect: [one.party_adjustment]
      findings: [one.out-of-range]
      rows:
        - [A, 1.9%, 9500, yes]
        - [A, 2%, 10000, no]
        - [A, 4%, 20000, no]
        - [A, 4.1%, 20500, yes]
        - [B, 0.9%, 4500, yes]
        - [B, 1%, 5000, no]
        - [B, 3%, 15000, no]
        - [B, 3.1%, 15500, yes]
        - [C, 3%, 0, no]
        - [D, 1.9%, -9500, yes]
        - [D, 2%, -10000, no]
        - [D, 4%, -20000, no]
        - [D, 4.1%, -20500, yes]

  # Awards, limits and penalties (Arts. 9 and 29). The general manager's assessed pay is 72万.
  - name: A special award is in principle at most 20% of the standard
    inputs: *manager
    table:
      given: [gm.special_award]
      expect: [gm.performance]
      findings: [gm.special-award-limit]
      rows: [[239999.99, 959999.99, no], [24万, 96万, no], [240000.01, 960000.01, yes]]

  - name: Pay is capped at last year's unless the staff's average wage rose
    inputs: *manager
    given: {last_year.staff_average_wage: 20万}
    table:
      given: [financials.staff_average_wage, gm.last_year.performance, gm.last_year.months, gm.last_year.role]
      expect: [gm.performance]
      findings: [gm.wage-freeze-applied, gm.wage-freeze-not-comparable]
      rows:
        - [200000.01, 70万, none, none, 72万, no, no]
        - [20万, 70万, none, none, 70万, yes, no]
        - [199999.99, 70万, none, none, 70万, yes, no]
        - [20万, 72万, none, none, 72万, no, no]
        - [20万, 30万, 6, none, 60万, yes, no]
        - [20万, 0, none, none, 72万, no, yes]
        - [20万, 50万, none, cfo, 72万, no, yes]

  - name: The award and the reduction come before the freeze, and the deduction after it
    inputs: *manager
    given:
      financials.staff_average_wage: 20万
      last_year.staff_average_wage: 20万
      gm.last_year.performance: 75万
      gm.special_award: 10万
      gm.deduction_reason: 安全事件
    table:
      given: [gm.reduction, gm.deduction]
      expect: [gm.performance_before_penalties, gm.performance]
      findings: [gm.deduction-exceeds-pay]
      rows:
        - [4万, 2万, 75万, 73万, no]
        - [8万, 2万, 74万, 72万, no]
        - [8万, 74万, 74万, 0, no]
        - [8万, 740000.01, 74万, 0, yes]
        - [90万, none, 0, 0, no]

  - name: When net profit falls, performance pay must fall too
    inputs: *manager
    given: {last_year.net_profit: 1亿, wages_frozen: no}
    table:
      given: [financials.net_profit, gm.last_year.performance]
      findings: [gm.pay-must-fall]
      rows:
        - [1亿, 70万, no]
        - [99999999.99, 719999.99, yes]
        - [99999999.99, 72万, yes]
        - [99999999.99, 720000.01, no]

  - name: When results are below last year's, performance pay in principle does not rise
    inputs: *manager
    given: {assessment.results_below_last_year: yes, wages_frozen: no}
    table:
      given: [gm.last_year.performance]
      findings: [gm.pay-rose-on-weaker-results]
      rows: [[719999.99, yes], [72万, no]]

  - name: Grade D and incompetence forfeit awards too, but only grade D lowers next year's comparison
    inputs: *manager
    given: {gm.special_award: 5万}
    table:
      given: [gm.grade, gm.rating]
      expect: [gm.performance_before_penalties, gm.performance]
      rows:
        - [C, basically_competent, 77万, 77万]
        - [C, incompetent, 77万, 0]
        - [D, competent, 0, 0]

  - name: Leaving for own reasons forfeits the year's performance pay unless that is waived
    inputs: *manager
    given: {gm.posts.1.left: 2030-06-30}
    expect: {gm.basic: 24万}
    table:
      given: [gm.posts.1.reason, gm.waiver]
      expect: [gm.performance]
      findings: [gm.forfeited-on-leaving, gm.forfeit-waived]
      rows:
        - [retired, none, 36万, no, no]
        - [resigned, none, 0, yes, no]
        - [dismissed, none, 0, yes, no]
        - [resigned, {approved_by: 董事会, reason: 因病辞职}, 36万, no, yes]

  - name: Basic pay kept after leaving is added, and needs its ground
    inputs: *manager
    given: {gm.posts.1.left: 2030-06-30, gm.retained_basic: 24万}
    expect: {gm.basic: 48万, gm.performance: 36万}
    findings: [gm.basic-kept-after-leaving]

  - name: The loss note is due when a loss appears or widens and average performance pay does not fall
    given: {last_year.average_performance: 50万}
    table:
      given: [last_year.net_profit, financials.net_profit, average_performance]
      findings: [loss-note-required, loss-and-pay-fell]
      rows:
        - [1亿, 0, 50万, no, no]
        - [1亿, -0.01, 50万, yes, no]
        - [-1亿, -1亿, 50万, no, no]
        - [-1亿, -100000000.01, 50万, yes, no]
        - [-1亿, -100000000.01, 499999.99, no, yes]

  - name: The average is over person-years, and keeps those whose pay was forfeited
    inputs: *pair
    given: {two.posts.1.left: 2030-06-30, two.posts.1.reason: resigned}
    expect: {one.performance: 51万, two.performance: 0, average_performance: 34万}

  # Payment (Arts. 12 and 24)
  - name: 85% is paid first and settled against the prepayment, and the last instalment takes the odd fen
    inputs: *manager
    given: {assessment.prepay_rate: 25%, gm.performance: 100000.10}
    expect:
      gm.instalments.2031.instalment_amount: 85000.09
      gm.instalments.2032.instalment_amount: 5000.01
      gm.instalments.2033.instalment_amount: 5000.01
      gm.instalments.2034.instalment_amount: 4999.99
      gm.prepaid: 18万
      gm.settlement: -94999.91

  - name: Prepayment is in principle at most 25% of the performance standard
    inputs: *manager
    table:
      given: [assessment.prepay_rate, gm.prepaid]
      findings: [prepay-limit, gm.prepaid-above-limit]
      rows: [[25%, 18万, no, no], [25.1%, none, yes, no], [25%, 180000.01, no, yes]]

  - name: Prepayment stops after the third month running that is both below last year and behind budget
    inputs:
      <<: *manager
      assessment:
        prepay_rate: 25%
        profit_budget: 1200万
        monthly_profit:
          - {month: 1, cumulative: 90万, last_year: 100万}
          - {month: 2, cumulative: 190万, last_year: 200万}
          - {month: 3, cumulative: 290万, last_year: 300万}
    table:
      given: [assessment.monthly_profit.3, gm.posts.1.appointed]
      expect: [gm.prepaid]
      findings: [prepay-suspended]
      rows:
        - [{month: 3, cumulative: 2999999.99, last_year: 300万}, none, 45000, yes]
        - [{month: 3, cumulative: 300万, last_year: 310万}, none, 18万, no]
        - [{month: 3, cumulative: 290万, last_year: 290万}, none, 18万, no]
        - [{month: 4, cumulative: 290万, last_year: 300万}, none, 18万, no]
        - [none, 2030-02-10, 15000, yes]
        - [none, 2030-06-10, 0, yes]

  # Benefits and other income (Arts. 17 to 22 and 31)
  - name: The annuity is at most five times the staff average
    inputs: *manager
    given: {assessment.staff_average_annuity: 1万}
    table:
      given: [gm.annuity]
      findings: [gm.annuity-limit]
      rows: [[49999.99, no], [5万, no], [50000.01, yes]]

  - name: An annuity beside the contributions is added to them, or is said to be in them
    inputs: *manager
    given: {assessment.staff_average_annuity: 1万, gm.annuity: 3.9万}
    table:
      given: [gm.contributions, assessment.annuity_in_contributions]
      expect: [gm.further_contributions]
      findings: [annuity-not-placed, gm.annuity-above-contributions]
      rows: [[12.3万, none, 0, yes, no], [12.3万, no, 3.9万, no, no], [16.2万, yes, 0, no, no], [3万, yes, 0, no, yes]]

  - name: Where one person's prepayment is entered, another's is not taken to be nothing
    inputs:
      assessment: {score: 100, k: 1, party_grade: C}
      people:
        - {id: chair, prepaid: 10万, posts: [{roles: [chair], standard: 120万}]}
        - {id: gm, posts: [{roles: [general_manager], standard: 120万}]}
    table:
      given: [gm.prepaid, assessment.prepay_rate]
      findings: [gm.prepay-rate-not-stated]
      rows: [[none, none, yes], [0, none, no], [none, 0%, no]]

  - name: Permitted income and insurance raise nothing
    inputs: *manager
    given: {gm.other_income: [{kind: heating, amount: 2000}], gm.insurance: [liability], gm.long_term_incentives: 1, gm.concurrent_pay: 0, gm.subsidiary_equity: no}
    no_findings: [income-not-permitted, banned-insurance, one-long-term-incentive, concurrent-pay, subsidiary-equity]

  - name: Banned income and insurance are breaches
    inputs: *manager
    given: {gm.other_income: [{kind: housing, amount: 2000}], gm.insurance: [pension], gm.long_term_incentives: 2, gm.concurrent_pay: 0.01, gm.subsidiary_equity: yes}
    findings: [income-not-permitted, banned-insurance, one-long-term-incentive, concurrent-pay, subsidiary-equity]

  - name: The Party committee and the pay committee meet no later than the board
    given: {procedure.board.date: 2031-04-20}
    table:
      given: [procedure.party.date, procedure.committee.date]
      findings: [party-study-first, committee-review-first]
      rows: [[2031-04-20, 2031-04-20, no, no], [2031-04-21, 2031-04-19, yes, no], [2031-04-19, 2031-04-21, no, yes]]

  # The tenure incentive (Arts. 14, 15 and 29)
  - name: A principal gets the term's standards × the extraction rate × the term score, unless forfeited
    inputs:
      <<: *manager
      term: {from: 2028, score: 90, extraction_rate: 10%}
      earlier_years:
        - {year: 2028, people: [{id: gm, figures: &principal {principal_standard: 90万, party_standard: 0, deputy_months: 0, left_for_own_reasons: no}}]}
        - {year: 2029, people: [{id: gm, figures: *principal}]}
    table:
      given: [term.people.gm.grade, term.people.gm.rating, term.people.gm.amount]
      expect: [term.gm.term_incentive]
      findings: [gm.term-above-ceiling]
      rows:
        - [none, none, none, 27万, no] # 300万 × 10% × 0.9
        - [B, none, 27万, 27万, no]
        - [B, none, 270000.01, 270000.01, yes]
        - [D, none, none, 0, no]
        - [B, incompetent, none, 0, no]
        - [D, none, 1万, 1万, yes]

  - name: A Party officer's years weigh 30%, 30% and 40%; two years 40% and 60%
    inputs:
      assessment: *results
      people: [{id: officer, party_coefficient: 1.2, posts: [{roles: [party_deputy_secretary], coefficient: 0.8}]}]
      term: {from: 2028, score: 90, extraction_rate: 10%}
      earlier_years:
        - {year: 2028, people: [{id: officer, figures: &officer {principal_standard: 0, party_standard: 80万, deputy_months: 0, left_for_own_reasons: no, yearly_party_coefficient: 0.8}}]}
        - {year: 2029, people: [{id: officer, figures: {<<: *officer, yearly_party_coefficient: 1}}]}
    table:
      given: [term.from]
      expect: [term.officer.term_personal_coefficient, term.officer.term_incentive]
      rows:
        - [2028, 1.02, 230400] # 24万 × (0.45 + 0.51)
        - [2029, 1.12, 161600]
        - [2030, 1.2, 84000]

  - name: A year of the term that is not known is an error, never a zero
    inputs: {<<: *manager, term: {from: 2029, score: 90, extraction_rate: 10%}}
    refused: missing-year

  - name: The deputies' term pool is split as the yearly one, and a leaver's share is not redistributed
    inputs:
      <<: *pair
      term:
        from: 2029
        score: 100
        extraction_rate: 10%
        j: 0.9
        people: {one: {grade: A, score: 100}, two: {grade: B, score: 100}, gone: {grade: C, score: 100}}
      earlier_years:
        - year: 2029
          figures: {assessment.benchmark_standard: 100万, total_deputy_months: 36}
          people:
            - {id: one, figures: &deputy {principal_standard: 0, party_standard: 0, deputy_standard: 80万, deputy_months: 12, left_for_own_reasons: no}}
            - {id: two, figures: *deputy}
            - {id: gone, name: 离任者, figures: {<<: *deputy, left_for_own_reasons: yes}}
    table:
      given: [term.score, term.people.gone.waiver, term.people.gone.amount]
      expect: [term_pool, term.one.term_incentive, term.two.term_incentive, term.gone.term_incentive]
      rows:
        - [100, none, none, 425000, 212500, 141666.67, 0] # 500万 × 10% × 0.85; A takes 40% + 10%
        - [100, &waived {approved_by: 董事会, reason: 因病辞职}, none, 425000, 212500, 141666.67, 70833.33]
        - [100, *waived, 5万, 425000, 212500, 162500, 5万]
        - [120, *waived, none, 510000, 255000, 183000, 72000] # C's 85000 reaches its standard of 8万
        - [60, *waived, none, 255000, 160000, 63333.33, 31666.67] # A's floor
