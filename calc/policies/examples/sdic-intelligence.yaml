# Worked examples, run by `nianxin policy test`. Each value comes from the policy's text, not from the program.
#
#   name         what the example shows
#   inputs       part of a year file: only what the expected figures need. format, policy, year (2030), company
#                and people's names are supplied. Share inputs with a YAML anchor: &team, then *team or <<: *team
#   given        changes to the inputs, as --set writes them (assessment.k, cfo.score, cfo.posts.1.left), and rules
#                or parameters fixed at a value, for everyone (company_factor) or one person (cfo.basic)
#   expect       figures: the company's (deputy_pool), a person's (cfo.annual), a row's by position, key or year
#                (cfo.posts.2.post_basic, cfo.instalments.1.instalment_amount), the term's (term.cfo.term_incentive).
#                Values are exact; ~0.333 is whatever rounds to that, and none is a rule that does not apply
#   findings     that must appear, by id or by the check's key: anywhere (pool-exceeded) or for one (cfo.out-of-range)
#   no_findings  that must not. It is a mistake if the inputs do not allow the check to be made
#   refused      the error that the year must end in: a check of level error, or a code such as division-by-zero
#   table        runs the example once per row. Its columns are given, then expect, then yes or no for each of
#                findings; none in a given column leaves that input as it is
examples:
  - name: Pay runs from the month after the appointment through the month of leaving
    inputs:
      people: [{id: gm, posts: [{roles: [general_manager], standard: 120万}]}]
    table:
      given: [gm.posts.1.appointed, gm.posts.1.left]
      expect: [gm.months, gm.basic]
      rows:
        - [2029-12-31, none, 12, 48万]
        - [2030-01-01, none, 11, 44万]
        - [none, 2030-05-01, 5, 20万]

  - name: The loss note is due when a loss appears or widens and average performance pay does not fall
    inputs:
      last_year: {net_profit: -1亿, average_performance: 50万}
    table:
      given: [financials.net_profit, average_performance]
      findings: [loss-note-required]
      rows:
        - [-1亿, 50万, no]
        - [-100000000.01, 50万, yes]
        - [-100000000.01, 499999.99, no]
