# What each body decided. A year without these gets no paper or section that needs them.
inputs:
  company.no_committee:
    kind: flag
    standing: true
    label: {zh: 未设薪酬委员会, en: No pay committee}
    hint: {zh: 未设的，由独立董事专门会议履行其职责。, en: The independent directors' meeting then acts in its place.}
  company.committee_members:
    kind: word
    many: true
    standing: true
    label: {zh: 委员会委员, en: Members of the committee}
    hint: {zh: 填写编号或姓名，召集人在前。, en: "Their ids or names, the convener first."}
  procedure.committee.absent: {kind: word, many: true, label: {zh: 缺席的委员, en: Members absent}}

  procedure.votes:
    kind: list
    row: ballot
    label: {zh: 表决情况, en: Votes}
    hint: {zh: 每个机构的每项议案填写一条。出席而未回避、未列入异议的，计为同意。, en: "One for each body and item. Whoever is present, and neither recused nor dissenting, counts as in favour."}
  ballot.body:
    kind: choice
    required: true
    label: {zh: 表决机构, en: Body}
    choices:
      committee: {zh: 委员会, en: Committee, also: [薪酬与考核委员会, 薪酬委员会, 独立董事专门会议]}
      board: {zh: 董事会, en: Board}
      shareholders: {zh: 股东会, en: Shareholders, also: [股东大会]}
  ballot.item:
    kind: choice
    required: true
    label: {zh: 表决事项, en: Item}
    hint: {zh: 下年度方案未单独表决的，包含在同一类人员的薪酬议案中。, en: "Next year's plan is part of the item on the same people's pay, unless it has a vote of its own."}
    choices:
      managers: {zh: 高级管理人员薪酬, en: Senior management's pay, also: [高管薪酬, 高级管理人员]}
      directors: {zh: 董事薪酬, en: Directors' pay, also: [董事]}
      managers_plan: {zh: 高级管理人员下年度方案, en: Next year's plan for senior management}
      directors_plan: {zh: 董事下年度方案, en: Next year's plan for directors}
  ballot.person: {kind: word, label: {zh: 逐人表决的对象, en: Person voted on}, hint: {zh: 仅在逐人表决时填写其编号或姓名。, en: "An id or a name, only where the body voted person by person."}}
  ballot.recused: {kind: word, many: true, label: {zh: 回避表决的董事, en: Directors recused}}
  ballot.in_favour: {kind: count, fact: true, label: {zh: 同意票数, en: Votes in favour}, hint: {zh: 可不填；填写的，与按名单算出的票数核对。, en: "Optional. If given, it is checked against the count from the names."}}
  ballot.dissent: {kind: list, row: dissenter, label: {zh: 反对或弃权, en: Votes against and abstentions}}
  dissenter.person: {kind: word, required: true, unique: true, label: {zh: 投票的董事, en: Director}}
  dissenter.vote:
    kind: choice
    required: true
    label: {zh: 表决意见, en: Vote}
    choices:
      against: {zh: 反对, en: Against}
      abstain: {zh: 弃权, en: Abstained}
  dissenter.reason: {kind: text, fact: true, label: {zh: 反对或弃权的理由, en: Reason for the dissent}}
  ballot.departure: {kind: text, label: {zh: 未采纳委员会建议的理由, en: Why the board departed from the committee}}
  ballot.passed: {kind: flag, label: {zh: 股东会是否通过, en: Passed by the shareholders}, hint: {zh: 仅股东会填写；其他机构的结果由票数得出。, en: "Only for the shareholders. Other bodies' outcomes follow from their votes."}}

  procedure.linkage:
    kind: group
    label: {zh: 业绩联动结论, en: Verdict on the link between pay and results}
    hint: {zh: 亏损年度填写。, en: In any year of loss.}
  procedure.linkage.met: {kind: flag, required: true, label: {zh: 薪酬变化是否符合业绩联动要求, en: The change in pay meets the linkage requirement}}
  procedure.linkage.reason: {kind: text, required: true, label: {zh: 业绩联动结论的理由, en: Reason for the verdict on linkage}, hint: {zh: 将公开披露。, en: It will be published.}}

  pay_plan: {kind: group, label: {zh: 下年度薪酬方案, en: Next year's pay plan}}
  pay_plan.effective: {kind: date, required: true, label: {zh: 方案起始日期, en: Date from which the plan applies}}
  pay_plan.standards: {kind: list, row: planned, label: {zh: 各岗位年度标准, en: Yearly standards by post}, hint: {zh: 将公开披露。薪酬办法没有计算公式的领薪岗位（如独立董事），须在此列出，或在方案的其他内容中写明。, en: "They will be published. A paid post for which the policy has no formula, such as an independent director's, is listed here or described in the plan's other terms."}}
  planned.role: {kind: choice, choices: roles, required: true, label: {zh: 适用岗位, en: Post}}
  planned.basic: {kind: money, fact: true, bare_min: 1000, label: {zh: 下年度基本年薪标准, en: Planned basic pay}}
  planned.performance: {kind: money, fact: true, bare_min: 1000, label: {zh: 下年度绩效年薪标准, en: Planned performance pay}}
  planned.allowance: {kind: money, fact: true, bare_min: 1000, label: {zh: 下年度津贴标准, en: Planned allowance}}
  pay_plan.directors: {kind: group, label: {zh: 董事方案, en: For the directors}}
  pay_plan.directors.budget: {kind: money, fact: true, bare_min: 1000, label: {zh: 董事薪酬预算总额, en: Budget for the directors' pay}, hint: {zh: 税前，不含单位缴存部分和任期激励。, en: "Before tax, without the employer's contributions and tenure incentives."}}
  pay_plan.directors.note: {kind: text, label: {zh: 董事方案的其他内容, en: Other terms for the directors}}
  pay_plan.managers: {kind: group, label: {zh: 高级管理人员方案, en: For senior management}}
  pay_plan.managers.budget: {kind: money, fact: true, bare_min: 1000, label: {zh: 高级管理人员薪酬预算总额, en: Budget for senior management's pay}, hint: {zh: 税前，不含单位缴存部分和任期激励。, en: "Before tax, without the employer's contributions and tenure incentives."}}
  pay_plan.managers.note: {kind: text, label: {zh: 高级管理人员方案的其他内容, en: Other terms for senior management}}

  procedure.evaluation:
    kind: text
    label: {zh: 董事履职评价的组织和方式, en: "Who evaluated the directors, and how"}
    hint: {zh: 一两句话，将公开披露。, en: A sentence or two. It will be published.}
  person.duty: {kind: group, label: {zh: 董事履职情况, en: Performance as a director}}
  person.duty.rating: {kind: choice, choices: ratings, fact: true, label: {zh: 董事履职评价结果, en: Evaluation as a director}}
  person.duty.meetings: {kind: count, fact: true, label: {zh: 应参加董事会次数, en: Board meetings due}}
  person.duty.attended: {kind: count, fact: true, label: {zh: 亲自出席董事会次数, en: Board meetings attended in person}}

  person.pay_basis:
    kind: text
    label: {zh: 薪酬的确定依据, en: Basis of the person's pay}
    hint: {zh: 薪酬不按公式计算的，写明所依据的考核结果或核定文件，列入议案。, en: "For pay that follows no formula: the assessment or the decision on which it rests. The proposal prints it."}
  term.basis:
    kind: text
    label: {zh: 任期激励的确定依据, en: Basis of the tenure incentives}
    hint: {zh: 金额不按公式计算的，写明任期考核结果和金额的由来，列入议案。, en: "For amounts that follow no formula: the result of the term's assessment, and how they were arrived at. The proposals print it."}

  answer.approved_on:
    kind: date
    label: {zh: 例外的批准日期, en: Date the exception was approved}
    hint: {zh: 批准机构为董事会而未填日期的，列入本次议案提请批准。, en: "If the board approves it and no date is given, the proposal asks for it."}
