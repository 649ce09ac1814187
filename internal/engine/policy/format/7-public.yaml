# What the company chooses, and says for itself, in the papers that it publishes.
inputs:
  disclosure.date:
    kind: date
    fact: true
    label: {zh: 年度报告披露日期, en: Date of the annual report}
    hint: {zh: 不填的，同公告日期。早于董事会审议薪酬之日的，年度报告按考核前已发放的金额披露。, en: "The announcement's unless it is given. If it is before the board's meeting on pay, the report shows what had been paid before the assessment."}
  disclosure.detail:
    kind: choice
    default: brief
    standing: true
    label: {zh: 文字详略, en: Level of detail}
    choices:
      brief: {zh: 简要, en: Brief}
      full: {zh: 详细, en: Full}
  disclosure.contributions:
    kind: choice
    default: included
    standing: true
    label: {zh: 单位缴存部分的列示方式, en: How the employer's contributions are shown}
    choices:
      included: {zh: 计入总额, en: In the total}
      excluded: {zh: 不计入总额, en: Left out}
      columns: {zh: 计入总额并分列, en: "In the total, and in a column of their own", also: [分列]}
  disclosure.notes: {kind: list, row: report_note, label: {zh: 年度报告薪酬表的附注, en: Footnotes to the annual report's table}}
  report_note.text: {kind: text, required: true, label: {zh: 附注内容, en: Text of the footnote}}
  disclosure.wording:
    kind: group
    label: {zh: 年度报告各栏的自拟文字, en: The company's own words for the annual report}
    hint: {zh: 填写的栏目，全文照录，替代生成的文字。, en: Each is printed as it is written and replaces the generated text of its row.}
  disclosure.wording.procedure: {kind: text, standing: true, label: {zh: 决策程序, en: Decision-making procedure}}
  disclosure.wording.recusal: {kind: text, label: {zh: 董事是否回避, en: Recusal of directors}}
  disclosure.wording.recommendation: {kind: text, label: {zh: 委员会发表建议的情况, en: Recommendation of the committee}}
  disclosure.wording.basis: {kind: text, standing: true, label: {zh: 薪酬确定依据, en: Basis of determination}}
  disclosure.wording.payment: {kind: text, label: {zh: 实际支付情况, en: Actual payment}}
  disclosure.wording.assessment_basis: {kind: text, standing: true, label: {zh: 考核依据, en: Basis of the assessment}}
  disclosure.wording.assessment: {kind: text, label: {zh: 考核完成情况, en: Completion of the assessment}}
  disclosure.wording.deferral: {kind: text, label: {zh: 递延支付安排, en: Deferred payment}}
  disclosure.wording.clawback: {kind: text, label: {zh: 止付追索情况, en: Cessation of payment and clawback}}
  disclosure.wording.other: {kind: text, label: {zh: 其他情况说明, en: Other information}, hint: {zh: 列在亏损等必须披露的说明之后，不替代这些说明。, en: "It follows what must be said, as of a loss, and does not replace that."}}
  announcement.notes: {kind: list, row: announcement_note, label: {zh: 公告薪酬表的附注, en: Footnotes to the announcement's table}}
  announcement_note.text: {kind: text, required: true, label: {zh: 公告附注内容, en: Text of the announcement's footnote}}
  person.footnote: {kind: text, label: {zh: 公开薪酬表中对本人的附注, en: Footnote on the person in public tables}, hint: {zh: 将公开披露。, en: It will be published.}}

  loss_note: {kind: group, label: {zh: 亏损年度的说明, en: Note in a year of loss}}
  loss_note.number: {kind: word, label: {zh: 说明的公告编号, en: Announcement number of the note}}
  loss_note.measures: {kind: text, label: {zh: 已采取或拟采取的措施, en: Measures taken or planned}, hint: {zh: 将公开披露。, en: They will be published.}}
  loss_note.exception: {kind: group, label: {zh: 《上市公司治理准则》第五十九条的特别安排, en: Special arrangement under Article 59 of the Code of Corporate Governance}}
  loss_note.exception.kind:
    kind: choice
    required: true
    label: {zh: 特别安排的类型, en: Kind of arrangement}
    choices:
      cyclical: {zh: 与业绩周期挂钩, en: Linked to the business cycle, also: [周期性行业]}
      research: {zh: 上市时亏损的研发型公司, en: Research company listed while loss-making}
      talent: {zh: 顶尖稀缺技术人才, en: Scarce leading technical talent}
  loss_note.exception.detail:
    kind: text
    required: true
    label: {zh: 特别安排的内容, en: Terms of the arrangement}
    hint: {zh: 与业绩周期挂钩的，写明行业的周期性特征和业绩周期；周期超过三年的，写明确定依据。, en: "For a business cycle, describe the industry's cycle and give its length, with the grounds if that is over three years."}
