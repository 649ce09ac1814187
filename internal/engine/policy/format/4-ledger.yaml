# What happened to pay after it was approved. Only the ledger reads these.
vocabularies:
  ledger_items:
    performance: {zh: 绩效年薪, en: Performance pay, also: [绩效工资, 绩效薪酬, 递延绩效]}
    prepaid: {zh: 预发绩效, en: Prepayment}
    held: {zh: 留待任期兑现的绩效年薪, en: Pay held until the term ends}
    term_incentive: {zh: 任期激励, en: Tenure incentive}
    award: {zh: 专项奖励, en: Award}
    basic: {zh: 基本年薪, en: Basic pay, also: [岗位工资]}
    allowance: {zh: 津贴, en: Allowance, also: [独立董事津贴]}

inputs:
  person.basic_paid:
    kind: money
    bare_min: 100
    label: {zh: 实际已发基本年薪, en: Basic pay actually paid}
    hint: {zh: 年内实际发放的与核定的不同时填写，差额多退少补。, en: "Only if what was paid during the year is not what was assessed. The difference is settled."}

  opening_balances:
    kind: list
    row: balance
    label: {zh: 台账期初余额, en: Opening balances}
    hint: {zh: 没有年度文件的以前年度，其薪酬在本年年初的余额。, en: "Pay for earlier years that have no file, as it stood at the start of this year."}
  balance.person: {kind: word, required: true, label: {zh: 人员编号, en: Person's id}}
  balance.name: {kind: text, label: {zh: 姓名, en: Name}, hint: {zh: 已离任的人员须填写。, en: Needed for someone who has left.}}
  balance.year: {kind: count, required: true, min: 1990, max: 2200, label: {zh: 所属年度, en: Year earned for}}
  balance.item: {kind: choice, choices: ledger_items, required: true, label: {zh: 薪酬项目, en: Part of pay}}
  balance.due: {kind: count, min: 1990, max: 2200, label: {zh: 到期年度, en: Year due}}
  balance.amount: {kind: money, required: true, bare_min: 100, label: {zh: 金额, en: Amount}}
  balance.state:
    kind: choice
    default: unpaid
    label: {zh: 状态, en: State}
    choices:
      unpaid: {zh: 未付, en: Unpaid}
      stopped: {zh: 止付, en: Stopped}
      paid: {zh: 已付, en: Paid}
      owed_back: {zh: 应退回, en: Owed back}

  payments:
    kind: list
    row: payment
    label: {zh: 本年实际支付, en: Payments made this year}
    hint: {zh: 未填写的，视为按期足额支付。, en: What is not listed is taken to have been paid on schedule.}
  payment.person: {kind: word, required: true, label: {zh: 人员编号, en: Person's id}}
  payment.year: {kind: count, required: true, min: 1990, max: 2200, label: {zh: 所属年度, en: Year earned for}}
  payment.item: {kind: choice, choices: ledger_items, required: true, label: {zh: 薪酬项目, en: Part of pay}}
  payment.due: {kind: count, min: 1990, max: 2200, label: {zh: 原定支付年度, en: Year it was due}}
  payment.amount: {kind: money, required: true, label: {zh: 支付金额, en: Amount paid}}

  repayments: {kind: list, row: repayment, label: {zh: 本年实际退回, en: Money paid back this year}}
  repayment.person: {kind: word, required: true, label: {zh: 人员编号, en: Person's id}}
  repayment.year: {kind: count, required: true, min: 1990, max: 2200, label: {zh: 所属年度, en: Year earned for}}
  repayment.amount: {kind: money, required: true, label: {zh: 退回金额, en: Amount paid back}}
  repayment.from_basic: {kind: flag, label: {zh: 从本年基本年薪中扣回, en: Taken out of this year's basic pay}}

  events: {kind: list, row: event, label: {zh: 止付、扣减与追索, en: "Pay stopped, cut or recovered"}}
  event.person: {kind: word, required: true, label: {zh: 人员编号, en: Person's id}}
  event.year: {kind: count, required: true, min: 1990, max: 2200, label: {zh: 所属年度, en: Year earned for}}
  event.action:
    kind: choice
    required: true
    label: {zh: 处理方式, en: Action}
    choices:
      stop: {zh: 止付, en: Stop, also: [暂停支付, 停止支付]}
      release: {zh: 解除止付, en: Release, also: [恢复支付]}
      cut: {zh: 扣减, en: Cut, also: [扣发]}
      recover: {zh: 追回, en: Recover, also: [追索, 追索扣回]}
  event.item: {kind: choice, choices: ledger_items, required: true, label: {zh: 薪酬项目, en: Part of pay}}
  event.due: {kind: count, min: 1990, max: 2200, label: {zh: 仅限该年到期的一期, en: Only what is due in this year}, hint: {zh: 止付或扣减本年到期的一期，须填写本年。, en: "To stop or cut what falls due in the file's own year, name that year."}}
  event.share: {kind: rate, max: 100%, label: {zh: 比例, en: Share}}
  event.amount: {kind: money, bare_min: 100, label: {zh: 金额, en: Amount}}
  event.repaid: {kind: money, label: {zh: 当年已退回金额, en: Paid back in the same year}}
  event.ground:
    kind: choice
    label: {zh: 情形, en: Ground}
    choices:
      overpayment: {zh: 违规超发, en: Overpaid against the rules}
      false_accounts: {zh: 财务数据失实, en: False accounts, also: [财务造假]}
      other: {zh: 其他, en: Other}
  event.reason: {kind: text, required: true, label: {zh: 原因, en: Reason}}
  event.article: {kind: text, label: {zh: 依据条款, en: Article}, hint: {zh: 不填的，按办法的追索条款。, en: The policy's article on recovery unless it is given.}}
  event.decided_by: {kind: text, required: true, label: {zh: 决定机构, en: Deciding body}}
  event.date: {kind: date, label: {zh: 决定日期, en: Date of the decision}}

  restatements: {kind: list, row: restatement, label: {zh: 以前年度的追溯重述, en: Restatements of earlier years}}
  restatement.year: {kind: count, required: true, min: 1990, max: 2200, label: {zh: 重述的年度, en: Year restated}}
  restatement.corrections:
    kind: figures
    required: true
    label: {zh: 更正后的输入数据, en: Corrected inputs}
    hint: {zh: "写法同 --set，如 financials.net_profit: 8000万。", en: "Paths are as for --set, such as financials.net_profit: 80000000."}
  restatement.at_fault: {kind: word, many: true, label: {zh: 违规违纪人员的编号, en: Ids of those who broke the rules}}
  restatement.reason: {kind: text, required: true, label: {zh: 原因, en: Reason}}
  restatement.public_note: {kind: text, label: {zh: 对外披露的补充说明, en: Note for the public}, hint: {zh: 如更正是否涉及已披露的财务报表。原因本身不公开。, en: "Such as whether the published accounts are affected. The reason itself is not published."}}
  restatement.article: {kind: text, label: {zh: 依据条款, en: Article}, hint: {zh: 不填的，按办法的重述条款。, en: The policy's article on restatement unless it is given.}}
  restatement.decided_by: {kind: text, required: true, label: {zh: 决定机构, en: Deciding body}}
  restatement.date: {kind: date, label: {zh: 决定日期, en: Date of the decision}}
