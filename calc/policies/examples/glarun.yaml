# Worked examples, run by `nianxin policy test`. Each value comes from the policy's text, not from the program.
# The format is described at the top of sdic-intelligence.yaml.
examples:
  - name: The post wage takes the highest ratio among the roles, unless the post has its own (Arts. 14(1) and 22)
    inputs:
      assessment: &terms
        gm_post_wage: 40万
        wage_ratios: {deputy_general_manager: 0.8, cfo: 0.85, board_secretary: 0.7, discipline_secretary: 0.75}
        weights: {business: 40%, sustainability: 15%, key_tasks: 20%, management: 15%, conduct: 10%}
        grade_lines: {a: 95, b: 80}
        grade_coefficients: {a: 1.2, b: 1, c: 0.6}
        net_profit_target: 5亿
        term_share: 20%
      people:
        - {id: gm, posts: [{roles: [general_manager, board_secretary]}]}
        - {id: cfo, posts: [{roles: [deputy_general_manager, cfo]}]}
        - {id: secretary, posts: [{roles: [board_secretary], left: 2030-09-01, reason: retired}]}
        - {id: own, posts: [{roles: [deputy_general_manager], wage_ratio: 0.6}]}
        - {id: discipline, posts: [{roles: [discipline_secretary]}]}
        - {id: chair, posts: [{roles: [chair], stated: {basic: 42万, performance: 70万}}]}
    expect: {gm.basic: 40万, cfo.basic: 34万, secretary.basic: 21万, own.basic: 24万, discipline.basic: 30万, chair.annual: 112万, chair.held: 0}
    findings: [secretary.part-year-approval]
    no_findings: [cfo.part-year-approval, wages-alike]

  - name: The deputies' post wages should differ (Art. 14(1))
    inputs:
      assessment: *terms
      people:
        - {id: one, posts: [{roles: [deputy_general_manager]}]}
        - {id: two, posts: [{roles: [deputy_general_manager]}]}
    table:
      given: [two.posts.1.wage_ratio]
      findings: [wages-alike]
      rows: [[none, yes], [0.79, no]]

  - name: Scores that were already weighted are queried (Art. 8)
    inputs:
      assessment: *terms
      people:
        - {id: gm, posts: [{roles: [general_manager]}], scores: {business: 38, sustainability: 14, key_tasks: 19, management: 14, conduct: 10}}
        - {id: cfo, posts: [{roles: [cfo]}], scores: {business: 38, sustainability: 60, key_tasks: 50, management: 60, conduct: 60}}
    findings: [gm.scores-look-weighted]
    no_findings: [cfo.scores-look-weighted]

  - name: The score weighs five aspects, by the person's own weights where they have them (Art. 8)
    inputs:
      assessment: *terms
      people:
        - {id: gm, posts: [{roles: [general_manager]}], scores: &scores {business: 100, sustainability: 90, key_tasks: 80, management: 70, conduct: 60}}
        - id: cfo
          posts: [{roles: [cfo]}]
          scores: *scores
          weights: {business: 20%, sustainability: 10%, key_tasks: 20%, management: 40%, conduct: 10%}
    expect: {gm.personal_score: 86, cfo.personal_score: 79}

  - name: Grades follow the board's lines, with no A on a missed target and C after a severe event (Art. 11)
    inputs: &deputy
      financials: {net_profit: 5亿}
      assessment: *terms
      people: [{id: cfo, posts: [{roles: [cfo], performance_ratio: 0.8}]}]
    table:
      given: [cfo.personal_score, financials.net_profit, cfo.severe_event]
      expect: [cfo.personal_grade, cfo.grade_coefficient]
      findings: [no-grade-a, severe-event]
      rows:
        - [79.99, none, none, C, 0.6, no, no]
        - [80, none, none, B, 1, no, no]
        - [94.99, none, none, B, 1, no, no]
        - [95, none, no, A, 1.2, no, no]
        - [95.01, none, none, A, 1.2, no, no]
        - [95, 499999999.99, none, B, 1, yes, no]
        - [94.99, 499999999.99, none, B, 1, no, no]
        - [100, none, yes, C, 0.6, no, yes]

  - name: A score under 70, or another ground, ends the term (Art. 12(2))
    inputs: *deputy
    table:
      given: [cfo.personal_score, cfo.exit_ground, cfo.posts.1.left, cfo.posts.1.reason]
      findings: [exit-review, exit-ground]
      rows:
        - [69.99, none, none, none, yes, no]
        - [70, none, none, none, no, no]
        - [70.01, health, none, none, no, yes]
        - [69.99, discipline, 2030-11-20, dismissed, no, no]

  - name: The standard follows the growth of net profit, and is not below zero (Art. 14(2))
    inputs:
      last_year: {net_profit: 5亿}
      assessment: {gm_last_performance: 60万, growth_link: 0.5}
    table:
      given: [financials.net_profit]
      expect: [manager_standard]
      findings: [standard-at-zero, growth-link-unused]
      rows:
        - [6亿, 66万, no, no]
        - [5亿, 60万, no, no]
        - [0, 30万, no, no]
        - [-5亿, 0, no, no]
        - [-6亿, 0, yes, no]

  - name: After a year without profit, the standard follows the increase (Art. 14(2))
    inputs:
      financials: {net_profit: 1亿}
      assessment: {gm_last_performance: 60万, increment_rate: 0.1%}
    table:
      given: [last_year.net_profit, assessment.growth_link]
      expect: [manager_standard]
      findings: [growth-link-unused]
      rows:
        - [2亿, none, 50万, no]
        - [-1亿, none, 80万, no]
        - [0, 0.5, 70万, yes]

  - name: A share of performance pay is held after the deduction, and the rest is settled against the advances (Arts. 14 and 15)
    inputs: *deputy
    given: {manager_standard: 60万, cfo.personal_score: 96, cfo.deduction_reason: late report, cfo.special_award: 5万}
    table:
      given: [cfo.posts.1.appointed, people.cfo.deduction, people.cfo.prepaid]
      expect: [cfo.performance, cfo.annual, cfo.held, cfo.settlement, cfo.award]
      rows:
        - [none, none, none, 57.6万, 91.6万, 11.52万, 46.08万, 5万]
        - [none, 7.6万, 45万, 50万, 84万, 10万, -5万, 5万]
        - [2030-03-31, none, none, 43.2万, 68.7万, 8.64万, 34.56万, 5万]

  - name: Last year's pay is used as stated, with a note where the record differs
    inputs:
      earlier_years: [{year: 2029, figures: {manager_performance: 60万}}]
    table:
      given: [assessment.gm_last_performance]
      findings: [last-performance-differs]
      rows: [[60万, no], [600000.01, yes]]

  - name: Other income needs the board's approval, and local allowances do not (Arts. 14(3) and 21)
    inputs:
      people: [{id: gm, posts: [{roles: [general_manager]}], other_income: [{kind: heating, amount: 2000}]}]
    table:
      given: [gm.other_income.1.kind, gm.other_income.1.approved_by]
      findings: [income-not-permitted]
      rows: [[none, none, no], [local_award, none, yes], [local_award, the board, no]]

  - name: The tenure incentive is what was held times the coefficient, and is lost by leaving for own reasons (Arts. 14(4) and 18)
    inputs: &term
      people: [{id: gm, posts: [{roles: [general_manager]}]}]
      term: {from: 2028}
      earlier_years:
        - {year: 2028, people: [{id: gm, figures: {covered: yes, left_for_own_reasons: no, held: 11万}}]}
        - {year: 2029, people: [{id: gm, figures: {covered: yes, left_for_own_reasons: no, held: 12万}}]}
    given: {gm.held: 7万}
    table:
      given: [term.people.gm.coefficient, term.people.gm.amount, gm.posts.1.left, gm.posts.1.reason]
      expect: [term.gm.term_incentive]
      findings: [term-forfeited-on-leaving, term-above-ceiling]
      rows:
        - [1.1, none, none, none, 33万, no, no]
        - [1.1, none, 2030-07-01, retired, 33万, no, no]
        - [1.1, none, 2030-07-01, resigned, 0, yes, no]
        - [none, 1万, 2030-07-01, dismissed, 1万, yes, yes]
        - [1.1, 33万, none, none, 33万, no, no]
        - [1.1, 330000.01, none, none, 330000.01, no, yes]
        - [none, 25万, none, none, 25万, no, no]

  - name: A term has three years, no A on a missed target, and a review after a failed rating (Arts. 6, 11 and 12)
    inputs: *term
    table:
      given: [term.from, term.net_profit_target_met, term.people.gm.grade, term.people.gm.rating]
      findings: [term-length, term-grade-a, term-exit-review]
      rows:
        - [2028, yes, A, competent, no, no, no]
        - [2028, no, A, basically_competent, no, yes, no]
        - [2029, no, B, incompetent, yes, no, yes]

  - name: Two links to profit are refused
    inputs:
      last_year: {net_profit: 5亿}
      assessment: {growth_link: 0.5, increment_rate: 0.1%}
    refused: two-links

  - name: Weights that do not add up to 100% are refused
    inputs: *deputy
    given: {assessment.weights.conduct: 9%}
    refused: weights-total

  - name: Grade lines in the wrong order are refused
    inputs: *deputy
    given: {assessment.grade_lines.b: 95}
    refused: grade-lines-order

  - name: A senior manager draws no allowance, and a Party officer is paid by reference (Arts. 21 and 22)
    inputs:
      assessment: {gm_post_wage: 40万}
      people:
        - {id: counsel, posts: [{roles: [董事, 总法律顾问], wage_ratio: 0.7, allowance: 4万}]}
        - {id: officer, posts: [{roles: [纪委书记], wage_ratio: 0.8}]}
    expect: {counsel.basic: 28万, counsel.allowance: 4万, officer.basic: 32万}
    findings: [counsel.allowance-not-permitted, officer.party-officer-by-reference]
    no_findings: [counsel.party-officer-by-reference]
