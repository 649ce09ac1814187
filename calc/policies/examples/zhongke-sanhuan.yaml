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
  # Basic and performance pay (Arts. 11 and 20)
  - name: Tier II starts at 15亿 of last year's revenue, doubles basic pay, and halves the prepayment's multiple
    inputs: &team
      last_year: {revenue: 20亿}
      assessment: {system_average_wage: 24万, coefficient: 2, audit_opinion: unqualified}
      people:
        - {id: chair, posts: [{roles: [party_secretary, chair]}]}
        - {id: gm, allocation: 0.9, posts: [{roles: [general_manager], coefficient: 0.95}]}
        - {id: cfo, allocation: 0.5, posts: [{roles: [cfo], coefficient: 0.75}]}
    table:
      given: [last_year.revenue]
      expect: [tier, chair.basic, chair.performance, cfo.basic, cfo.performance, cfo.prepaid]
      rows:
        - [1499999999.99, I, 24万, 48万, 18万, 18万, 36万]
        - [15亿, II, 48万, 96万, 36万, 36万, 36万]
        - [1500000000.01, II, 48万, 96万, 36万, 36万, 36万]

  - name: Pay runs from the month of the appointment through the month of leaving
    inputs: *team
    table:
      given: [cfo.posts.1.appointed, cfo.posts.1.left]
      expect: [cfo.months, cfo.basic]
      rows:
        - [2030-01-31, none, 12, 36万]
        - [2030-02-01, none, 11, 33万]
        - [2030-12-31, none, 1, 3万]
        - [none, 2030-05-01, 5, 15万]

  - name: Performance pay is worked from the rounded basic pay
    inputs: *team
    given: {assessment.system_average_wage: 200000.01, assessment.coefficient: 3, cfo.allocation: 1}
    expect: {cfo.basic: 300000.02, cfo.performance: 900000.06}

  - name: Post coefficients are 1 for the chair, 0.9–1 for the general manager and 0.6–1 for the others
    inputs: *team
    table:
      given: [chair.posts.1.coefficient, gm.posts.1.coefficient, cfo.posts.1.coefficient]
      findings: [chair.out-of-range, gm.out-of-range, cfo.out-of-range]
      rows:
        - [0.99, 0.89, 0.59, yes, yes, yes]
        - [1, 0.9, 0.6, no, no, no]
        - [none, 1, 1, no, no, no]
        - [1.01, 1.01, 1.01, yes, yes, yes]

  - name: The allocation is 1 for the chair and 0–1 for the others, and is computed as entered
    inputs: *team
    table:
      given: [chair.allocation, cfo.allocation]
      expect: [cfo.performance]
      findings: [chair.out-of-range, cfo.out-of-range]
      rows:
        - [0.99, 0, 0, yes, no]
        - [1, 1, 72万, no, no]
        - [1.01, 1.01, 727200, yes, yes]

  - name: The earlier post keeps the month of a promotion, and the allocation applies to it alone
    inputs:
      <<: *team
      people:
        - id: li
          allocation: 0.5
          posts:
            - {roles: [general_manager], coefficient: 0.9, left: 2030-06-15}
            - {roles: [chair], appointed: 2030-06-15}
    expect: {li.posts.1.post_basic: 216000, li.posts.2.post_basic: 24万, li.performance: 696000}

  - name: An adverse opinion or a disclaimer forfeits performance pay unless that is waived
    inputs: *team
    table:
      given: [assessment.audit_opinion, assessment.waiver]
      expect: [chair.performance, chair.settlement]
      findings: [opinion-forfeit, opinion-waived]
      rows:
        - [qualified, none, 96万, 192000, no, no]
        - [adverse, none, 0, -48万, yes, no]
        - [disclaimer, none, 0, -48万, yes, no]
        - [disclaimer, {approved_by: 股东会, reason: 与本年经营无关}, 96万, 192000, no, yes]

  - name: The chair proposes for the general manager, the secretary for the deputy secretary, and the general manager for the rest
    inputs: *team
    table:
      given: [gm.posts.1.roles, gm.proposed_by]
      findings: [gm.wrong-proposer]
      rows:
        - [[general_manager], chair, no]
        - [[party_deputy_secretary, general_manager], chair, no]
        - [[general_manager], general_manager, yes]
        - [[party_deputy_secretary], party_secretary, no]
        - [[party_deputy_secretary], general_manager, yes]
        - [[deputy_general_manager], general_manager, no]
        - [[deputy_general_manager], chair, yes]

  # Payment (Arts. 18 to 20). The CFO's monthly basic pay is 3万, and so is the full prepayment.
  - name: Basic pay and prepayment stay within 70% of last year's monthly pay, and only the prepayment is cut
    inputs: *team
    expect: {cfo.basic: 36万}
    table:
      given: [cfo.last_year.annual, cfo.last_year.months]
      expect: [cfo.prepaid]
      rows:
        - [120万, none, 36万]
        - [1028571.43, none, 36万] # 70% is 720000.001
        - [1028571.42, none, 359999.99]
        - [80万, none, 20万]
        - [40万, 6, 20万]
        - [514285.73, none, 0.01]
        - [50万, none, 0]

  - name: A newcomer has no limit, and an incumbent without last year's pay needs a reason
    inputs: *team
    table:
      given: [cfo.posts.1.appointed]
      expect: [cfo.prepaid]
      findings: [cfo.prepay-limit-unknown]
      rows: [[2029-12-31, 36万, yes], [2030-01-01, 36万, no]]

  - name: 70%, 20% and 10% are paid over three years, and the first is settled either way
    inputs: *team
    expect: {cfo.instalments.1.instalment_amount: 252000, cfo.instalments.2.instalment_amount: 72000, cfo.instalments.3.instalment_amount: 36000}
    table:
      given: [cfo.prepaid, cfo.paid_under_old_policy]
      expect: [cfo.settlement]
      findings: [cfo.prepaid-above-rule]
      rows:
        - [none, none, -108000, no]
        - [20万, none, 52000, no]
        - [36万, none, -108000, no]
        - [360000.01, none, -108000.01, yes]
        - [none, 50万, 112000, no] # Art. 20: 36万 + 252000 − 50万

  - name: In the first year, what was paid beyond basic pay is the prepayment, and nothing else may be entered as paid (Art. 20)
    inputs: *team
    findings: [old-policy-whole-year]
    table:
      given: [cfo.paid_under_old_policy, cfo.prepaid, cfo.basic_paid]
      expect: [cfo.settlement, cfo.paid_beyond_basic]
      findings: [cfo.old-policy-and-payments]
      rows:
        - [50万, none, none, 112000, 14万, no]
        - [30万, none, none, 312000, 0, no]
        - [50万, 15万, none, 112000, 14万, yes]
        - [50万, none, 15万, 112000, 14万, yes]

  - name: The first year's prepayment is the one that the settlement deducts (Art. 20)
    inputs: *team
    given: {cfo.paid_under_old_policy: 50万}
    expect: {cfo.prepaid: 14万}

  - name: Pay under the old policy is asked for in 2025, questioned below basic pay, and belongs to no later year (Arts. 20 and 36)
    inputs: *team
    table:
      given: [effective_year, cfo.paid_under_old_policy]
      findings: [old-policy-not-entered, cfo.old-policy-below-basic, cfo.old-policy-after-first-year]
      rows: [[2030, none, yes, no, no], [2030, 36万, no, no, no], [2030, 0, no, yes, no], [2029, 0, no, no, yes], [2029, none, no, no, no]]

  - name: Performance pay is in principle at least half of basic plus performance pay
    inputs: *team
    table:
      given: [cfo.allocation]
      findings: [cfo.performance-share]
      rows: [[0.49, yes], [0.5, no], [0.51, no]]

  # Other income and procedure (Arts. 9, 12, 22 and 24)
  - name: Other income is counted inside pay, filed, approved case by case, or banned
    inputs: *team
    table:
      given: [cfo.other_income]
      findings: [welfare-outside-pay, income-to-file, income-not-approved, income-not-permitted]
      rows:
        - [[{kind: heating, amount: 2000}], yes, no, no, no]
        - [[{kind: state_award, amount: 2000}], no, yes, no, no]
        - [[{kind: outside_fee, amount: 2000}], no, no, yes, no]
        - [[{kind: outside_fee, amount: 2000, approved_by: 上级单位}], no, no, no, no]
        - [[{kind: inside_fee, amount: 2000}], no, no, no, yes]

  - name: The parent reviews the plan no later than the board
    given: {procedure.board.date: 2031-04-20}
    table:
      given: [procedure.parent.date]
      findings: [parent-review-first]
      rows: [[2031-04-19, no], [2031-04-20, no], [2031-04-21, yes]]

  # The tenure incentive (Arts. 13 to 15 and 25). In 2030 the chair earns 144万, the manager 1276800 and the CFO 72万.
  - name: The chair gets 10% of the term's pay × the coefficient, which stops at 1; the others follow by post, within 10% of their own pay
    inputs: &term
      <<: *team
      term: {from: 2029, score: 100}
      earlier_years:
        - year: 2029
          figures: {chair_annual: 156万}
          people:
            - {id: chair, figures: {annual: 156万, top_annual: 156万, coefficient_months: 0, left_for_own_reasons: no}}
            - {id: cfo, figures: {annual: 78万, top_annual: 0, coefficient_months: 9, left_for_own_reasons: no}}
    table:
      given: [term.score]
      expect: [term.chair.term_incentive, term.cfo.term_incentive, term.gm.term_incentive]
      findings: [term-score-capped]
      rows:
        - [0, 0, 0, 0, no]
        - [60, 18万, 135000, 85500, no] # the manager served half the term: 18万 × 0.95 ÷ 2
        - [66.66, 199980, 149985, 94990.5, no]
        - [66.67, 200010, 15万, 95004.75, no]
        - [99.9, 299700, 15万, 127680, no]
        - [100, 30万, 15万, 127680, no]
        - [100.1, 30万, 15万, 127680, yes]

  - name: A year as chair does not also count by post coefficient (Arts. 14 and 15)
    inputs:
      <<: *term
      earlier_years:
        - year: 2029
          figures: {chair_annual: 156万}
          people: [{id: chair, figures: {annual: 156万, top_annual: 156万, coefficient_months: 12, left_for_own_reasons: no}}]
    refused: opening-figures-disagree

  - name: Leaving early for own reasons forfeits the tenure incentive, and retiring does not
    inputs: *term
    given: {term.score: 60, cfo.posts.1.left: 2030-06-30}
    table:
      given: [cfo.posts.1.reason]
      expect: [term.cfo.term_incentive]
      findings: [cfo.term-forfeited-on-leaving]
      rows: [[retired, 101250, no], [resigned, 0, yes]] # 18万 × 0.75 × 18 ÷ 24

  - name: When the chair changes, the others' base is the post's pay, whoever held it
    inputs:
      <<: *team
      term: {from: 2030, score: 50}
      people:
        - {id: old, posts: [{roles: [chair], left: 2030-06-15, reason: retired}]}
        - id: new
          allocation: 1
          posts:
            - {roles: [general_manager], coefficient: 0.9, left: 2030-06-15}
            - {roles: [chair], appointed: 2030-07-01}
        - {id: cfo, allocation: 1, posts: [{roles: [cfo], coefficient: 0.75}]}
    expect:
      term_base: 72000 # (72万 + 72万) × 10% × 0.5
      term.old.term_incentive: 36000
      term.new.term_incentive: 68400 # 36000 + 72000 × 0.9 ÷ 2
      term.cfo.term_incentive: 54000

  - name: A leader's allowance as a director needs the parent's approval (Art. 24)
    inputs:
      people:
        - {id: chair, posts: [{roles: [董事长], allowance: 4万}]}
        - {id: nominee, posts: [{roles: [董事], allowance: 6万}]}
    expect: {chair.allowance: 4万, nominee.allowance: 6万, nominee.executive_months: 0}
    findings: [chair.allowance-not-permitted]
    no_findings: [nominee.allowance-not-permitted]
