# Worked examples, run by `nianxin policy test`. Each value comes from the policy's text, not from the program.
# The format is described at the top of sdic-intelligence.yaml.
examples:
  # A year is refused without these two, so the examples that are about something else share them.
  - name: A single category has all 30 base points, and the comprehensive evaluation starts at 20 (annex 2 Art. 15)
    inputs: &least
      assessment: &listed
        categories: [{name: return}]
        comprehensive: {deductions: 0}
    expect: {assessment.categories.1.category_base: 30, comprehensive_points: 20}

  - name: A target below last year needs the indicator's direction
    inputs:
      assessment:
        <<: *listed
        categories: [{name: coal, last_year: 294.6}]
    table:
      given: [assessment.categories.1.target, assessment.categories.1.better]
      findings: [direction-not-stated]
      rows: [[294, none, yes], [294, lower, no], [294, higher, no], [294.6, none, no]]

  - name: Points for each unit are not counted on percentages
    inputs:
      assessment:
        <<: *listed
        categories: [{name: return, last_year: 0, better: higher, points_per_unit: 2}]
    table:
      given: [assessment.categories.1.target, assessment.categories.1.actual]
      findings: [points-for-a-fraction]
      rows: [[8.6%, 7.6%, yes], [8.6, 7.6, no]]

  - name: The tier of a target follows the baseline, last year and the group's goal (annex 2 Art. 16)
    inputs: &rising
      assessment:
        <<: *listed
        profit: {earlier: [1.1亿, 1亿, 0.75亿], group_growth_goal: 5%}
    expect: {baseline: 1亿}
    table:
      given: [assessment.profit.target, assessment.profit.industry_leading]
      expect: [target_tier]
      rows:
        - [115500000.01, none, 1]
        - [1.155亿, none, 1]
        - [115499999.99, none, 2]
        - [1亿, none, 2]
        - [99999999.99, none, 3]
        - [99999999.99, yes, 2]

  - name: After a weak year, the first tier needs more than the baseline, and the second no more than last year
    inputs:
      assessment:
        <<: *listed
        profit: {earlier: [0.8亿, 1.2亿, 1.2亿], group_growth_goal: 5%}
    table:
      given: [assessment.profit.target]
      expect: [target_tier]
      rows: [[100000000.01, 1], [1亿, 2], [0.8亿, 2], [79999999.99, 3]]

  - name: A negative target is at best in the second tier, and the board states its points, up to 57.5
    inputs: &losses
      financials: {total_profit: 500万}
      assessment:
        <<: *listed
        profit: {earlier: [-1000万, -1000万, -1000万], group_growth_goal: 5%}
    table:
      given: [assessment.profit.target, assessment.profit.points]
      expect: [target_tier, profit_points]
      findings: [stated-points-limit]
      rows:
        - [-1001万, 45, 3, 45, no]
        - [-1万, 57.5, 2, 57.5, no]
        - [0, 57.6, 1, 57.6, yes]

  - name: After a loss the board states the first-tier bonus, up to 2
    inputs: *losses
    given: {assessment.profit.target: 400万}
    table:
      given: [assessment.profit.first_tier_bonus]
      expect: [profit_points]
      findings: [stated-bonus-limit]
      rows: [[0, 60, no], [2, 62, no], [2.1, 62.1, yes]]

  - name: A first-tier target that is met earns 60, and a bonus from 10%, 15% and 20% above last year
    inputs: *rising
    given: {financials.total_profit: 1.4亿}
    table:
      given: [assessment.profit.target]
      expect: [profit_points]
      rows:
        - [120999999.99, 60]
        - [1.21亿, 61]
        - [126499999.99, 61]
        - [1.265亿, 61.5]
        - [131999999.99, 61.5]
        - [1.32亿, 62]
        - [1.4亿, 62]

  - name: A first-tier target that is missed is scored in the second tier, against the baseline
    inputs: *rising
    given: {assessment.profit.target: 1.32亿}
    table:
      given: [financials.total_profit]
      expect: [profit_points]
      rows: [[131999999.99, 60], [1.13亿, 57.5], [1亿, 55], [0.94亿, 53]]

  - name: The second tier adds a point per 5% and half for a rest of 3%, and takes one per 3% short
    inputs: *rising
    given: {assessment.profit.target: 1亿}
    table:
      given: [financials.total_profit]
      expect: [profit_points]
      rows:
        - [-1亿, 0]
        - [0, 22]
        - [0.94亿, 53]
        - [94000000.01, 54]
        - [0.97亿, 54]
        - [97000000.01, 55]
        - [1亿, 55]
        - [102999999.99, 55]
        - [1.03亿, 55.5]
        - [104999999.99, 55.5]
        - [1.05亿, 56]
        - [1.08亿, 56.5]
        - [124999999.99, 59.5]
        - [1.25亿, 60]
        - [1.3亿, 60]

  - name: The third tier adds a point per 10% and half for a rest of 5%, and takes one per 2% short
    inputs: *rising
    given: {assessment.profit.target: 9000万}
    table:
      given: [financials.total_profit]
      expect: [profit_points]
      rows:
        - [-1000万, 0]
        - [8640万, 48]
        - [8820万, 49]
        - [88200000.01, 50]
        - [9000万, 50]
        - [94499999.99, 50]
        - [9450万, 50.5]
        - [98999999.99, 50.5]
        - [9900万, 51]
        - [10350万, 51.5]

  - name: The further a third-tier target is below the baseline, the lower its limit
    inputs: *rising
    given: {financials.total_profit: 3亿}
    table:
      given: [assessment.profit.target]
      expect: [profit_points]
      rows: [[80000000.01, 57.5], [8000万, 57.5], [79999999.99, 55], [5000万, 55], [49999999.99, 52.5]]

  - name: Earlier profits are used as stated, with a note where a record differs
    inputs:
      assessment:
        <<: *listed
        profit: {earlier: [1.1亿, 1亿, 0.75亿]}
      earlier_years: [{year: 2029, figures: {financials.total_profit: 1.1亿}}]
    table:
      given: [last_profit]
      findings: [earlier-profit-differs]
      rows: [[none, no], [1.2亿, yes]]

  - name: A category earns full marks for an ambitious target, and at most 115% for an easy one
    inputs:
      assessment:
        <<: *listed
        categories: [{name: return, last_year: 8, points_per_unit: 2}]
    table:
      given: [assessment.categories.1.better, assessment.categories.1.target, assessment.categories.1.actual]
      expect: [categories_points]
      rows:
        - [higher, 8, 9, 36]
        - [higher, 8, 8, 36]
        - [higher, 8, 7.9, 35.8]
        - [higher, 8, -11, 0]
        - [higher, 7.9, 7.8, 29.8]
        - [higher, 7.9, 7.9, 30]
        - [higher, 7.9, 10.1, 34.4]
        - [higher, 7.9, 10.15, 34.5]
        - [higher, 7.9, 10.2, 34.5]
        - [lower, 8, 8, 36]
        - [lower, 8, 8.5, 35]
        - [lower, 9, 8, 32]
        - [lower, 9, 10, 28]
        - [lower, 9, 1, 34.5]

  - name: Three categories share 30 points equally, unless other weights are agreed (annex 2 Arts. 14 and 15)
    inputs:
      assessment:
        <<: *listed
        categories: [{name: one}, {name: two}, {name: three}]
    no_findings: [too-many-categories]
    table:
      given: [assessment.categories.1.weight, assessment.categories.2.weight]
      expect: [assessment.categories.1.category_base]
      findings: [category-weights]
      rows: [[none, none, 10, no], [15, 5, 15, no], [15, 6, 15, yes]]

  - name: A fourth category needs a reason
    inputs:
      assessment:
        <<: *listed
        categories: [{name: one}, {name: two}, {name: three}, {name: four}]
    expect: {assessment.categories.4.category_base: 7.5}
    findings: [too-many-categories]

  - name: The comprehensive evaluation may add 2 and deduct 10
    inputs: *least
    table:
      given: [assessment.comprehensive.bonus, assessment.comprehensive.deductions]
      expect: [comprehensive_points]
      findings: [comprehensive-limits]
      rows: [[none, 0, 20, no], [2, 10, 12, no], [2.1, 0, 22.1, yes], [0, 10.1, 9.9, yes]]

  - name: An item costs 1 point, or 2 to 5 if aggravated, and items stop counting at 10 (annex 2 Art. 15)
    inputs:
      assessment:
        <<: *listed
        comprehensive:
          items: [{name: safety, weighted: yes, points: 5}, {name: reform, weighted: yes, points: 2}, {name: other, points: 1}]
    table:
      given: [assessment.comprehensive.items.3.weighted, assessment.comprehensive.items.3.points]
      expect: [comprehensive_points]
      findings: [item-deduction-range, deductions-limited, comprehensive-limits]
      rows:
        - [no, 1, 12, no, no, no]
        - [no, 2, 11, yes, no, no]
        - [yes, 1, 12, yes, no, no]
        - [yes, 3, 10, no, no, no]
        - [yes, 4, 10, no, yes, no]
        - [yes, 6, 10, yes, yes, no]

  - name: A record year adds 5 points if every target was met (annex 2 Art. 19)
    inputs:
      assessment:
        <<: *listed
        profit: {target: 1亿, record_high: yes}
        categories: [{name: return, target: 8}]
    given: {profit_points: 55, categories_points: 30, comprehensive_points: 20}
    table:
      given: [financials.total_profit, assessment.categories.1.actual]
      expect: [company_score]
      findings: [record-bonus-withheld]
      rows: [[1亿, 8, 110, no], [99999999.99, 8, 105, yes], [1亿, 7.9, 105, yes]]

  - name: Extra points come before the limits of 80 and 120
    inputs: *least
    given: {profit_points: 50, categories_points: 30, comprehensive_points: 20}
    table:
      given: [assessment.extra_points]
      expect: [company_score]
      findings: [score-limited]
      rows: [[-20.1, 80, yes], [-20, 80, no], [20, 120, no], [20.1, 120, yes]]

  - name: The coefficient rises through each grade, and grade D has two readings
    inputs: *least
    given: {assessment.gm_basic: 30万, adjustment: 1}
    table:
      given: [company_score, readings.grade_d]
      expect: [company_grade, company_factor]
      findings: [reading-unconfirmed]
      rows:
        - [80, none, D, 0.9, no]
        - [89, none, D, 0.99, yes]
        - [89, continuous, D, 0.99, no]
        - [89, as_printed, D, 1.8, no]
        - [90, none, C, 1, no]
        - [91, none, C, 1.03, no]
        - [99.9, none, C, 1.297, no]
        - [100, none, B, 1.3, no]
        - [101, none, B, 1.34, no]
        - [109.9, none, B, 1.696, no]
        - [110, none, A, 1.7, no]
        - [111, none, A, 1.73, no]
        - [120, none, A, 2, no]

  - name: The company may move the grade lines
    inputs: &moved
      assessment:
        <<: *listed
        grade_lines: {a: 115, b: 105, c: 95, d: 85}
      readings: {grade_d: continuous}
    table:
      given: [company_score]
      expect: [company_grade, company_factor]
      findings: [below-grade-d]
      rows: [[84, D, 0.89, yes], [85, D, 0.9, no], [110, B, 1.5, no], [116, A, 1.76, no]]

  - name: Size by total profit (the table of annex 1)
    inputs: *least
    table:
      given: [financials.total_profit]
      expect: [profit_size]
      rows:
        - [-1000.01万, 0.7]
        - [-1000万, 0.8]
        - [-999.99万, 0.8]
        - [-0.01万, 0.8]
        - [0, 0.9]
        - [0.01万, 0.9]
        - [999.99万, 0.9]
        - [1000万, 1]
        - [1000.01万, 1]
        - [4999.99万, 1]
        - [5000万, 1.1]
        - [5000.01万, 1.1]
        - [9999.99万, 1.1]
        - [10000万, 1.2]
        - [10000.01万, 1.2]
        - [29999.99万, 1.2]
        - [30000万, 1.3]
        - [30000.01万, 1.3]
        - [49999.99万, 1.3]
        - [50000万, 1.4]
        - [50000.01万, 1.4]
        - [99999.99万, 1.4]
        - [100000万, 1.5]
        - [100000.01万, 1.5]

  - name: Size by net assets (the table of annex 1)
    inputs: *least
    table:
      given: [financials.net_assets]
      expect: [asset_size]
      rows:
        - [-0.0001亿, 0.7]
        - [0, 0.8]
        - [0.0001亿, 0.8]
        - [0.9999亿, 0.8]
        - [1亿, 0.9]
        - [1.0001亿, 0.9]
        - [4.9999亿, 0.9]
        - [5亿, 1]
        - [5.0001亿, 1]
        - [9.9999亿, 1]
        - [10亿, 1.1]
        - [10.0001亿, 1.1]
        - [19.9999亿, 1.1]
        - [20亿, 1.2]
        - [20.0001亿, 1.2]
        - [29.9999亿, 1.2]
        - [30亿, 1.3]
        - [30.0001亿, 1.3]
        - [39.9999亿, 1.3]
        - [40亿, 1.4]
        - [40.0001亿, 1.4]
        - [49.9999亿, 1.4]
        - [50亿, 1.5]
        - [50.0001亿, 1.5]

  - name: Size by employees (the table of annex 1)
    inputs: *least
    table:
      given: [financials.employees]
      expect: [staff_size]
      rows:
        - [49, 0.7]
        - [50, 0.8]
        - [51, 0.8]
        - [99, 0.8]
        - [100, 0.9]
        - [101, 0.9]
        - [199, 0.9]
        - [200, 1]
        - [201, 1]
        - [299, 1]
        - [300, 1.1]
        - [301, 1.1]
        - [499, 1.1]
        - [500, 1.2]
        - [501, 1.2]
        - [999, 1.2]
        - [1000, 1.3]
        - [1001, 1.3]
        - [1499, 1.3]
        - [1500, 1.4]
        - [1501, 1.4]
        - [1999, 1.4]
        - [2000, 1.5]
        - [2001, 1.5]

  - name: The three sizes weigh 40%, 30% and 30%
    inputs:
      assessment: *listed
      financials: {total_profit: 10亿, net_assets: 5亿, employees: 50}
    expect: {size_coefficient: 1.14}

  - name: The industry coefficient lies within 0.9 to 1.1, and the adjustment within 0.7 to 1.5
    inputs: *least
    table:
      given: [size_coefficient, assessment.industry_coefficient]
      expect: [adjustment]
      findings: [industry-range, adjustment-limited]
      rows:
        - [1, 0.89, 0.89, yes, no]
        - [1, 0.9, 0.9, no, no]
        - [1, 1.1, 1.1, no, no]
        - [1, 1.11, 1.11, yes, no]
        - [0.7, 0.99, 0.7, no, yes]
        - [0.7, 1, 0.7, no, no]
        - [1.5, 1, 1.5, no, no]
        - [1.5, 1.01, 1.5, no, yes]

  - name: A deputy's pay follows the general manager's before anything personal (annex 1 Arts. 6 to 9 and 21)
    inputs: &team
      financials: {staff_average_wage: 21万}
      last_year: {staff_average_wage: 20万}
      assessment: {<<: *listed, gm_basic: 30万}
      people:
        - {id: gm, posts: [{roles: [general_manager]}]}
        - {id: cfo, posts: [{roles: [cfo], basic_ratio: 0.8, contribution: 0.7}]}
    given: {company_factor: 1.6, adjustment: 1.25, gm.rating: incompetent, cfo.posts.1.left: 2030-09-10, cfo.posts.1.reason: retired}
    expect: {gm.performance: 0, cfo.basic: 18万, cfo.performance: 31.5万}

  - name: A rating cuts all of performance pay, or at least 30% (annex 1 Art. 11)
    inputs: *team
    given: &year {company_factor: 1.6, adjustment: 1.25}
    table:
      given: [gm.rating, people.gm.rating_cut]
      expect: [gm.performance]
      findings: [rating-cut-low]
      rows:
        - [competent, none, 60万, no]
        - [competent, 40%, 60万, no]
        - [basically_competent, none, 42万, no]
        - [basically_competent, 29%, 42万, yes]
        - [basically_competent, 30%, 42万, no]
        - [basically_competent, 31%, 41.4万, no]
        - [incompetent, none, 0, no]

  - name: Stated pay is not cut for a rating, which then needs a word of explanation
    inputs:
      assessment: *listed
      people: [{id: chair, posts: [{roles: [chair], stated: {basic: 30万, performance: 60万}}]}]
    table:
      given: [chair.rating]
      expect: [chair.annual]
      findings: [rating-on-stated-pay]
      rows: [[competent, 90万, no], [incompetent, 90万, yes]]

  - name: The wage freeze caps pay before the rating's cut (annex 1 Art. 10)
    inputs: *team
    given: {<<: *year, gm.rating: basically_competent}
    table:
      given: [financials.staff_average_wage, gm.last_year.performance]
      expect: [gm.performance]
      findings: [gm.wage-freeze-applied]
      rows:
        - [200000.01, 50万, 42万, no]
        - [20万, 50万, 35万, yes]
        - [199999.99, 50万, 35万, yes]
        - [20万, 60万, 42万, no]

  - name: Annual pay should not fall when total profit grew, but the wage freeze prevails (annex 2 Art. 19)
    inputs: *team
    given: {<<: *year, last_profit: 1亿, gm.last_year.performance: 50万}
    table:
      given: [financials.total_profit, financials.staff_average_wage, gm.last_year.annual]
      findings: [gm.pay-fell-as-profit-grew, gm.pay-fell-under-freeze]
      rows:
        - [1.1亿, none, 90万, no, no]
        - [1.1亿, none, 900000.01, yes, no]
        - [1亿, none, 900000.01, no, no]
        - [1.1亿, 20万, 80万, no, no]
        - [1.1亿, 20万, 82万, no, yes]

  - name: Performance pay is at least 60% of annual pay (annex 2 Art. 25)
    inputs: *team
    given: {adjustment: 1}
    table:
      given: [company_factor]
      findings: [gm.manager-performance-share]
      rows: [[1.49, yes], [1.5, no], [1.51, no]]

  - name: Prepayment is at most basic pay, and an excess is owed back (annex 1 Art. 20)
    inputs: *team
    given: {company_factor: 0.9, adjustment: 1}
    table:
      given: [assessment.prepay_rate, people.gm.prepaid]
      expect: [gm.prepaid, gm.settlement]
      findings: [prepay-limit]
      rows:
        - [none, none, 0, 27万, no]
        - [100%, none, 30万, -3万, no]
        - [101%, none, 30.3万, -3.3万, yes]
        - [50%, 31万, 31万, -4万, yes]

  - name: A deputy's ratio and contribution lie within 0.6 to 0.9, and a lone deputy's within 0.85 (annex 1 Arts. 6 and 9)
    inputs: *team
    table:
      given: [cfo.posts.1.basic_ratio, cfo.posts.1.contribution]
      findings: [basic-ratio-range, contribution-range, coefficient-average, contribution-average]
      rows:
        - [0.59, 0.6, yes, no, no, no]
        - [0.6, 0.59, no, yes, no, no]
        - [0.85, 0.85, no, no, no, no]
        - [0.86, 0.85, no, no, yes, no]
        - [0.9, 0.91, no, yes, yes, yes]
        - [0.91, 0.9, yes, no, yes, yes]

  - name: Equal contributions may average 0.75, and others 0.85, weighted by months (annex 1 Art. 9)
    inputs:
      assessment: *listed
      people:
        - {id: one, posts: [{roles: [cfo]}]}
        - {id: two, posts: [{roles: [deputy_general_manager], appointed: 2030-06-30}]}
    table:
      given: [one.posts.1.contribution, two.posts.1.contribution]
      expect: [average_contribution]
      findings: [contribution-average]
      rows:
        - [0.75, 0.75, 0.75, no]
        - [0.76, 0.76, 0.76, yes]
        - [0.9, 0.75, 0.85, no]
        - [0.9, 0.78, 0.86, yes]

  - name: A ratio entered for the general manager is not used
    inputs: *team
    table:
      given: [gm.posts.1.basic_ratio]
      expect: [gm.basic]
      rows: [[1, 30万], [0.9, 30万]]

  - name: No director draws an allowance but an independent director's fixed one (Art. 9)
    inputs:
      <<: *team
      people:
        - {id: independent, posts: [{roles: [独立董事], allowance: 10万}]}
        - {id: by_meeting, posts: [{roles: [独立董事], allowance: 10万, meeting_fees: 1.2万}]}
        - {id: external, posts: [{roles: [外部董事], allowance: 6万, left: 2030-06-30}]}
    expect: {by_meeting.allowance: 11.2万, external.allowance: 3万}
    findings: [by_meeting.allowance-not-permitted, external.allowance-not-permitted]
    no_findings: [independent.allowance-not-permitted]

  - name: A Party officer is paid as a deputy only with management duties (annex 1 Art. 2)
    inputs:
      <<: *team
      people:
        - {id: officer, posts: [{roles: [党委副书记]}]}
        - {id: deputy, posts: [{roles: [党委委员, 总法律顾问]}]}
    findings: [officer.party-officer-as-deputy]
    no_findings: [deputy.party-officer-as-deputy]

  - name: A deputy's score is half the company's and half their own, which is at most 120 (annex 2 Art. 18)
    inputs: *team
    given: {company_score: 100}
    table:
      given: [cfo.score]
      expect: [cfo.blended_score]
      findings: [deputy-score-limit]
      rows: [[90, 95, no], [120, 110, no], [121, 110.5, yes]]

  - name: Housing fund, insurance and cash welfare have limits (annex 1 Arts. 14, 15 and 18)
    inputs:
      assessment: *listed
      people: [{id: gm, posts: [{roles: [general_manager]}], other_income: [{kind: car_reform, amount: 1万}]}]
    table:
      given: [gm.housing_fund_rate, gm.insurance, gm.other_income.1.kind]
      findings: [housing-fund-limit, banned-insurance, income-not-permitted]
      rows:
        - [12%, [liability], car_reform, no, no, no]
        - [12.1%, [pension], communication, yes, yes, yes]

  - name: The board assesses within a month of the audit (annex 2 Art. 8)
    inputs: *least
    table:
      given: [procedure.audit.date, procedure.board.date]
      findings: [assessment-late]
      rows: [[2031-03-20, 2031-04-20, no], [2031-03-20, 2031-04-21, yes], [2031-03-31, 2031-05-01, yes]]

  - name: The board states the tenure incentive (Art. 10)
    inputs:
      assessment: *listed
      people: [{id: gm, posts: [{roles: [general_manager]}]}]
      term: {from: 2030}
    table:
      given: [term.people.gm.amount]
      expect: [term.gm.term_incentive]
      findings: [term-amount-not-stated]
      rows: [[40万, 40万, no], [none, 0, yes]]

  - name: A year without categories is refused
    refused: no-categories

  - name: A year without the comprehensive evaluation is refused
    refused: no-comprehensive

  - name: Grade lines in the wrong order are refused
    inputs: *least
    given: {assessment.grade_lines.b: 110}
    refused: grade-lines-order

  - name: A negative coefficient is refused
    inputs: *moved
    given: {company_score: 80, assessment.grade_lines.d: 90, readings.grade_d: as_printed}
    refused: negative-coefficient
