# Worked examples, run by `nianxin policy test`. Each value comes from the policy's text, not from the program.
# The format is described at the top of sdic-intelligence.yaml.
examples:
  # A year is refused without these two, so the examples that are about something else share them.
  - name: Stated points need no target
    inputs: &least
      assessment: &listed
        indicators: [{name: tasks, weight: 100, points: 98}]
        coefficient_line: [{score: 60, coefficient: 0}, {score: 90, coefficient: 1.5}, {score: 110, coefficient: 3}]
    expect: {points_total: 98}

  - name: An indicator scores in proportion, from zero up to the company's cap (Art. 13)
    inputs:
      assessment:
        <<: *listed
        proportional_cap: 120%
        indicators: [{key: net_profit, weight: 20, target: 5000万}]
    table:
      given: [financials.net_profit]
      expect: [assessment.indicators.net_profit.indicator_points]
      rows:
        - [-1万, 0]
        - [0, 0]
        - [2500万, 10]
        - [5000万, 20]
        - [5999万, 23.996]
        - [6000万, 24]
        - [6001万, 24]

  - name: Revenue and EVA find their own actuals, and deductions come off the total (Arts. 10 and 11)
    inputs:
      financials: {revenue: 5.5亿, net_profit: 1万}
      assessment:
        <<: *listed
        proportional_cap: 120%
        eva: {nopat: 6400万, capital: 10亿, capital_cost_rate: 5.5%}
        indicators:
          - {key: revenue, weight: 50, target: 5亿}
          - {key: eva, weight: 20, target: 1000万}
          - {name: tasks, weight: 30, points: 29}
        deductions: 2.5
    expect: {eva: 900万, assessment.indicators.revenue.indicator_points: 55, assessment.indicators.eva.indicator_points: 18, company_score: 99.5}

  - name: Stated points are used as stated, with a note above the cap
    inputs:
      assessment:
        <<: *listed
        proportional_cap: 120%
        indicators: [{key: eva, weight: 10, target: -100万}]
    table:
      given: [assessment.indicators.1.points]
      expect: [points_total]
      findings: [points-above-cap]
      rows:
        - [6, 6, no]
        - [12, 12, no]
        - [12.1, 12.1, yes]

  - name: A non-recurring part is taken out of the actual, and needs the committee's judgement (Art. 14)
    inputs:
      financials: {net_profit: 6000万}
      assessment:
        <<: *listed
        proportional_cap: 120%
        indicators: [{key: net_profit, weight: 20, target: 5000万}]
    table:
      given: [assessment.indicators.1.non_recurring]
      expect: [points_total]
      findings: [non-recurring]
      rows:
        - [0, 24, no]
        - [1500万, 18, yes]

  - name: There are five quantitative indicators, and the weights add up to 100 (Arts. 10 and 13)
    inputs:
      assessment:
        <<: *listed
        indicators:
          - {key: revenue, weight: 25}
          - {key: net_profit, weight: 25}
          - {key: eva, weight: 10}
          - {name: return on equity, weight: 10, target: 8%}
          - {name: turnover, weight: 10, target: 2}
          - {name: tasks, weight: 20}
    table:
      given: [assessment.indicators.5.qualitative, assessment.indicators.6.qualitative, assessment.indicators.6.weight]
      findings: [five-indicators, weights-total]
      rows:
        - [none, none, 20, no, no]
        - [yes, none, 19, yes, yes]
        - [none, no, 21, yes, yes]

  - name: A loss caps the score at 90, falling to 70 at a tenth of net assets (Art. 12)
    inputs:
      assessment: *listed
      last_year: {net_assets: 10亿}
    given: {points_total: 95}
    table:
      given: [financials.net_profit]
      expect: [loss_cap, company_score]
      findings: [loss-cap-applied]
      rows:
        - [0, none, 95, no]
        - [-1万, 89.998, 89.998, yes]
        - [-5000万, 80, 80, yes]
        - [-9999万, 70.002, 70.002, yes]
        - [-1亿, 70, 70, yes]
        - [-3亿, 70, 70, yes]

  - name: The cap leaves a lower score alone, and is 70 without net assets (Art. 12)
    inputs:
      assessment: *listed
      financials: {net_profit: -5000万}
    table:
      given: [last_year.net_assets, points_total]
      expect: [company_score]
      findings: [loss-cap-applied]
      rows:
        - [10亿, 79, 79, no]
        - [10亿, 80, 80, no]
        - [0, 80, 70, yes]
        - [-1亿, 80, 70, yes]

  - name: The grades start at 108, 100 and 90 (Art. 13)
    inputs: *least
    table:
      given: [company_score]
      expect: [company_grade]
      rows: [[89.99, D], [90, C], [90.01, C], [99.99, C], [100, B], [100.01, B], [107.99, B], [108, A], [108.01, A]]

  - name: The coefficient is read off the company's line, flat beyond its ends
    inputs:
      assessment: &terms
        <<: *listed
        party_coefficient: 1
        cfo_parent_weight: 30%
        deferral: [70%, 20%, 10%]
    table:
      given: [company_score]
      expect: [company_factor]
      rows: [[59, 0], [60, 0], [61, 0.05], [89, 1.45], [90, 1.5], [91, 1.575], [110, 3], [111, 3]]

  - name: Performance pay is basic pay times coefficient and allocation, paid in the company's instalments
    inputs: &manager
      assessment: *terms
      people: [{id: gm, posts: [{roles: [general_manager], basic: 30万}], allocation: 0.8}]
    given: {company_score: 90}
    table:
      given: [gm.posts.1.appointed]
      expect: [gm.basic, gm.performance, gm.settlement, gm.instalments.3.instalment_amount]
      rows:
        - [none, 30万, 36万, 25.2万, 3.6万]
        - [2030-06-01, 15万, 18万, 12.6万, 1.8万]

  - name: Each post may have its own allocation, and one without takes the person's
    inputs:
      assessment: *terms
      people:
        - id: gm
          posts:
            - {roles: [deputy_general_manager], basic: 28.8万, left: 2030-06-20, reason: transferred}
            - {roles: [general_manager], basic: 37万, appointed: 2030-06-20}
    given: {company_score: 94, assessment.party_coefficient: 0.98}
    table:
      given: [gm.posts.1.split_allocation, gm.posts.2.split_allocation, gm.allocation]
      expect: [gm.performance]
      rows:
        - [0.8, 0.95, none, 513235.80]
        - [0.8, none, 0.95, 513235.80]
        - [none, none, 0.95, 551338.20]

  - name: The CFO's score blends the capped score with the parent's, and is not capped again (Art. 24)
    inputs:
      financials: {net_profit: -1亿}
      last_year: {net_assets: 10亿}
      assessment: *terms
      people: [{id: cfo, posts: [{roles: [cfo], basic: 20万}], allocation: 1, parent_score: 100}]
    given: {points_total: 95}
    expect: {company_factor: 0.5, cfo.cfo_score: 79, cfo.performance: 19万}

  - name: The blend covers the whole year of someone who became CFO during it
    inputs:
      assessment: *terms
      people:
        - id: cfo
          posts:
            - {roles: [board_secretary], basic: 20万, left: 2030-06-15, reason: transferred}
            - {roles: [cfo], basic: 24万, appointed: 2030-06-15}
          allocation: 1
          parent_score: 100
    given: {company_score: 70}
    expect: {cfo.basic: 22万, cfo.performance: 20.9万}

  - name: Misconduct is cut first, then the Party coefficient applies to both parts, then the deduction (Arts. 23, 27 and 28)
    inputs: *manager
    given: {company_score: 90, assessment.party_coefficient: 0.9, gm.deduction_reason: late report}
    table:
      given: [gm.misconduct, gm.misconduct_share, people.gm.deduction]
      expect: [gm.basic, gm.basic_settlement, gm.performance]
      findings: [reassess-everyone, negligence-cut-low, major-incident]
      rows:
        - [none, none, none, 27万, -3万, 32.4万, no, no, no]
        - [none, 60%, none, 27万, -3万, 32.4万, no, no, no]
        - [falsified_accounts, none, none, 18.9万, -11.1万, 0, yes, no, no]
        - [negligent_accounts, none, none, 27万, -3万, 16.2万, yes, no, no]
        - [negligent_accounts, 49%, none, 27万, -3万, 16.2万, yes, yes, no]
        - [negligent_accounts, 50%, none, 27万, -3万, 16.2万, yes, no, no]
        - [negligent_accounts, 51%, 1万, 27万, -3万, 14.876万, yes, no, no]
        - [major_incident, none, 10万, 27万, -3万, 22.4万, no, no, yes]

  - name: Stated pay is neither adjusted nor cut, and misconduct then needs a word of explanation
    inputs:
      assessment: *terms
      people: [{id: inside, posts: [{roles: [director], stated: {basic: 20万, performance: 25万}}]}]
    given: {assessment.party_coefficient: 0.9}
    table:
      given: [inside.misconduct]
      expect: [inside.annual]
      findings: [misconduct-on-stated-pay]
      rows:
        - [none, 45万, no]
        - [negligent_accounts, 45万, yes]

  - name: Mismanaging the wage bill cuts performance pay (Art. 26)
    inputs: *manager
    given: {company_score: 90}
    table:
      given: [assessment.wage_bill_cut]
      expect: [gm.basic, gm.performance]
      findings: [wage-bill-cut]
      rows:
        - [0%, 30万, 36万, no]
        - [10%, 30万, 32.4万, yes]

  - name: Targets are filed in the first half of the year (Art. 15)
    inputs: *least
    table:
      given: [procedure.targets.date]
      findings: [targets-filed-late]
      rows: [[2030-06-30, no], [2030-07-01, yes]]

  - name: The draft comes 20 days before the meeting, and objections within 10 days of the notice (Art. 16)
    inputs:
      assessment: *listed
      procedure: {board: {date: 2031-04-25}, feedback: {date: 2031-04-28}}
    expect: {objection_deadline: 2031-05-08}
    table:
      given: [procedure.draft.date]
      findings: [draft-late]
      rows: [[2031-04-04, no], [2031-04-05, no], [2031-04-06, yes]]

  - name: Capital growth is compound and exact, and scores up to 50 at 10% a year (Arts. 17 and 18)
    inputs: &term
      assessment: *listed
      people: [{id: gm, posts: [{roles: [general_manager]}]}]
      term: {from: 2028, state_capital_start: 10亿, state_capital_end: 13.31亿, main_revenue_before: 10亿, revenue_before: 10亿, rate: 10%}
      earlier_years:
        - {year: 2028, people: [{id: gm, figures: {covered: yes, at_fault: no, annual: 60万}}]}
        - {year: 2029, people: [{id: gm, figures: {covered: yes, at_fault: no, annual: 65万}}]}
    table:
      given: [term.state_capital_end]
      expect: [capital_growth, capital_points]
      findings: [capital-shrank]
      rows:
        - [9.70299亿, -1%, 0, yes]
        - [10亿, 0%, 0, no]
        - [11.57625亿, 5%, 25, no]
        - [12.95029亿, 9%, 45, no]
        - [13.31亿, 10%, 50, no]
        - [13.67631亿, 11%, 50, no]

  - name: The target for revenue growth falls with size, and 6% a year scores in proportion (Art. 18)
    inputs: *term
    given: {term.main_revenue_end: 11.91016亿}
    table:
      given: [term.revenue_before]
      expect: [revenue_growth_target, revenue_points]
      rows:
        - [299999999.99, 12%, 25]
        - [3亿, 12%, 25]
        - [300000000.01, 10%, 30]
        - [999999999.99, 10%, 30]
        - [10亿, 8%, 37.5]
        - [1000000000.01, 8%, 37.5]

  - name: The term's score lies within 0 to 100, and its grades start at 80, 70 and 60 (Arts. 19 and 21)
    inputs: *term
    given: {term.main_revenue_end: 10亿}
    table:
      given: [term.adjustment]
      expect: [term_score, term_grade]
      rows:
        - [-51, 0, D]
        - [9.9, 59.9, D]
        - [10, 60, C]
        - [19.9, 69.9, C]
        - [20, 70, B]
        - [29.9, 79.9, B]
        - [30, 80, A]
        - [51, 100, A]

  - name: The tenure incentive is lost by misconduct or by shrinking capital (Arts. 18, 21 and 22)
    inputs: *term
    given: {gm.annual: 75万, term_score: 80}
    table:
      given: [term.state_capital_end, gm.misconduct, term.people.gm.amount]
      expect: [term.gm.term_incentive]
      findings: [term-forfeited-for-misconduct, term-above-ceiling]
      rows:
        - [10亿, none, none, 16万, no, no]
        - [999999999.99, none, none, 0, no, no]
        - [none, major_incident, none, 0, yes, no]
        - [none, none, 16万, 16万, no, no]
        - [none, none, 160000.01, 160000.01, no, yes]
        - [none, major_incident, 1万, 1万, yes, yes]

  - name: A year without indicators is refused
    refused: no-indicators

  - name: An indicator without a name is refused
    inputs:
      assessment: {indicators: [{weight: 100, points: 100}]}
    refused: unnamed-indicator

  - name: A year without the coefficient line is refused
    refused: no-coefficient-line
