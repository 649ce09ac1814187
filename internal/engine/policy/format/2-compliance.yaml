# Income beside annual pay, and the procedure's dates. Checks and papers both read these.
inputs:
  person.contributions: {kind: money, bare_min: 100, fact: true, accepts: none_as_zero, also: [单位缴存, 五险二金单位缴存, 社保公积金单位缴存, 单位社保公积金], label: {zh: 社会保险、企业年金、补充医疗保险及住房公积金的单位缴存部分, en: Employer contributions}}
  person.concurrent_pay: {kind: money, for_rules: true, label: {zh: 在兼职单位领取的报酬, en: Pay from a concurrent post}}
  person.other_income: {kind: list, row: income, label: {zh: 其他货币性收入, en: Other cash income}}
  income.kind:
    kind: choice
    required: true
    label: {zh: 收入项目, en: Kind of income}
    choices:
      heating: {zh: 取暖费, en: Heating allowance}
      hot_weather: {zh: 防暑降温费, en: Hot-weather allowance, also: [高温补贴]}
      communication: {zh: 通信补贴, en: Communication allowance, also: [通讯补贴]}
      transport: {zh: 交通补贴, en: Transport allowance}
      car_reform: {zh: 公车改革补贴, en: Car-reform allowance, also: [车改补贴, 车补]}
      housing: {zh: 住房补贴, en: Housing allowance}
      overseas: {zh: 境外工作补贴, en: Overseas allowance}
      state_award: {zh: 国家规定的津贴或奖励, en: State allowance or award, also: [政府特殊津贴, 院士津贴, 国家科学技术奖]}
      parent_award: {zh: 上级单位的奖励或人才津贴, en: Award from the parent}
      local_award: {zh: 地方政府给予企业的奖金, en: Local government award to the company}
      outside_fee: {zh: 外单位劳务费, en: Fee from outside the group}
      inside_fee: {zh: 本企业或下属企业的评审费、讲课费、稿酬, en: Fee from the company or a subsidiary}
      other: {zh: 其他, en: Other}
  income.amount: {kind: money, required: true, label: {zh: 金额, en: Amount}}
  income.approved_by: {kind: text, label: {zh: 批准机构, en: Approved by}}
  person.insurance:
    kind: choice
    many: true
    label: {zh: 公司为其购买的商业保险, en: Commercial insurance bought by the company}
    choices:
      pension: {zh: 商业性补充养老保险, en: Commercial pension insurance}
      investment: {zh: 分红型或投资型保险, en: Participating or investment insurance}
      high_end: {zh: 高端商业保险或医疗服务, en: High-end insurance or medical services}
      liability: {zh: 董事责任保险, en: Directors' liability insurance}
      accident: {zh: 意外伤害保险, en: Accident insurance}

  procedure: {kind: group, label: {zh: 审议程序, en: Procedure}}
  procedure.targets: {kind: group, label: {zh: 考核目标报送, en: Filing of the targets}}
  procedure.targets.date: {kind: date, fact: true, label: {zh: 考核目标报送日期, en: Date the targets were filed}}
  procedure.audit: {kind: group, label: {zh: 年度审计, en: Annual audit}}
  procedure.audit.date: {kind: date, fact: true, not_before: year_start, label: {zh: 审计报告日期, en: Date of the auditor's report}}
  procedure.party: {kind: group, label: {zh: 党组织前置研究, en: Prior study by the Party organisation}}
  procedure.party.date: {kind: date, fact: true, not_before: year_start, label: {zh: 党组织前置研究日期, en: Date of the Party organisation's study}}
  procedure.committee: {kind: group, label: {zh: 薪酬与考核委员会审议, en: Review by the pay committee}}
  procedure.committee.date: {kind: date, fact: true, not_before: year_start, label: {zh: 委员会会议日期, en: Date of the committee's meeting}}
  procedure.draft: {kind: group, label: {zh: 草案提交董事, en: Draft sent to the directors}}
  procedure.draft.date: {kind: date, fact: true, label: {zh: 草案提交董事日期, en: Date the draft reached the directors}}
  procedure.parent: {kind: group, label: {zh: 上级单位审核, en: Review by the parent}}
  procedure.parent.date: {kind: date, fact: true, label: {zh: 上级单位审核或备案日期, en: Date of the parent's review or record}}
  procedure.board: {kind: group, label: {zh: 董事会审议, en: Board meeting}}
  procedure.board.date: {kind: date, fact: true, not_before: year_start, label: {zh: 董事会会议日期, en: Date of the board meeting}}
  procedure.shareholders: {kind: group, label: {zh: 股东会审议, en: Shareholders' meeting}}
  procedure.shareholders.date: {kind: date, fact: true, not_before: procedure.board.date, label: {zh: 股东会会议日期, en: Date of the shareholders' meeting}}
  procedure.feedback: {kind: group, label: {zh: 结果反馈, en: Notice of the results}}
  procedure.feedback.date: {kind: date, fact: true, label: {zh: 结果反馈日期, en: Date the results were notified}}
  person.recused:
    kind: flag
    label: {zh: 讨论本人薪酬时已回避, en: Recused when their own pay was discussed}
    hint: {zh: 董事填写；上交所格式的年度报告定稿时需要。, en: For directors. The Shanghai form of the annual report needs it to be final.}
