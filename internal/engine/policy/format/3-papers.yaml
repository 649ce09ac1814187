# Facts that only the papers need. A draft shows a gap where one is missing, and --final refuses.
inputs:
  company.short_name: {kind: text, fact: true, standing: true, label: {zh: 证券简称, en: Stock name}}
  company.stock_code: {kind: word, fact: true, standing: true, label: {zh: 证券代码, en: Stock code}}
  company.exchange:
    kind: choice
    standing: true
    label: {zh: 上市交易所, en: Exchange}
    hint: {zh: 采用 decided 的，或与办法所列不同的，须填写。, en: "Needed under decided, or where it is not the policy's."}
    choices:
      shenzhen: {zh: 深圳证券交易所, en: Shenzhen Stock Exchange, also: [深交所, 深圳, SZSE]}
      shanghai: {zh: 上海证券交易所, en: Shanghai Stock Exchange, also: [上交所, 上海, SSE]}
  company.committee: {kind: text, standing: true, label: {zh: 薪酬委员会名称, en: Name of the pay committee}, hint: {zh: 不填的，按办法中的名称，通常为薪酬与考核委员会。, en: "The policy's unless it is given, which is usually Remuneration and Assessment Committee."}}
  company.party_body: {kind: text, standing: true, label: {zh: 党组织名称, en: Name of the Party organisation}, hint: {zh: 不填的，按办法中的名称，通常为党委。, en: "The policy's unless it is given, which is usually Party Committee."}}
  company.parent: {kind: text, fact: true, standing: true, label: {zh: 报送的上级单位, en: Parent to file with}, hint: {zh: 不填的，按办法所列的上级单位。, en: The policy's unless it is given.}}

  post.title: {kind: text, standing: true, label: {zh: 职务名称, en: Title as printed}, hint: {zh: 与 roles 的通称不同时填写，如“总会计师”。, en: Where it differs from the usual names of the roles.}}
  person.gender:
    kind: choice
    fact: true
    standing: true
    label: {zh: 性别, en: Gender}
    choices:
      male: {zh: 男, en: Male}
      female: {zh: 女, en: Female}
  person.born: {kind: count, min: 1900, max: 2200, fact: true, standing: true, accepts: date, label: {zh: 出生年份, en: Year of birth}}
  person.age: {kind: count, min: 16, max: 120, fact: true, label: {zh: 年龄, en: Age}, hint: {zh: 已填出生年份的不必填写。, en: Not needed beside the year of birth.}}
  person.term_start: {kind: date, fact: true, standing: true, accepts: month, label: {zh: 任期起始日期, en: Start of the term of office}}
  person.term_end: {kind: date, fact: true, standing: true, accepts: month, not_before: person.term_start, years_ahead: 7, label: {zh: 任期终止日期, en: End of the term of office}}
  person.related_party: {kind: flag, fact: true, standing: true, label: {zh: 是否在关联方获取报酬, en: Paid by a related party}}
  person.related_party_pay: {kind: money, bare_min: 100, fact: true, accepts: none_as_zero, label: {zh: 在关联方领取的税前薪酬, en: Pre-tax pay from related parties}}
  person.shares: {kind: group, label: {zh: 持股情况, en: Shareholding}}
  person.shares.start: {kind: count, fact: true, accepts: none_as_zero, label: {zh: 年初持股数, en: Shares at the start of the year}}
  person.shares.end: {kind: count, fact: true, accepts: none_as_zero, label: {zh: 年末持股数, en: Shares at the end of the year}}
  person.shares.reason: {kind: text, fact: true, label: {zh: 增减变动原因, en: Reason for the change}}

  procedure.party.meeting: {kind: text, label: {zh: 党组织会议名称, en: Name of the Party meeting}}
  procedure.committee.meeting: {kind: text, fact: true, label: {zh: 委员会会议届次, en: Name of the committee's meeting}}
  procedure.committee.opinion: {kind: text, fact: true, label: {zh: 委员会的意见, en: The committee's recommendation}}
  procedure.parent.reference: {kind: text, label: {zh: 上级单位批复文号, en: Reference of the parent's reply}}
  procedure.parent.opinion: {kind: text, label: {zh: 上级单位的审核意见, en: Outcome of the parent's review}}
  procedure.board.meeting: {kind: text, fact: true, label: {zh: 董事会会议届次, en: Name of the board meeting}}
  procedure.board.absent: {kind: word, many: true, refers: true, label: {zh: 缺席董事的编号, en: Ids of the directors absent}}
  procedure.board.resolution: {kind: text, fact: true, label: {zh: 董事会表决结果, en: Outcome of the board's vote}}
  procedure.board.opinion: {kind: text, label: {zh: 外部董事的意见, en: The external directors' opinion}, hint: {zh: 载入董事会决议，可能公开披露。, en: "It goes in the board's resolution, which may be published."}}
  procedure.shareholders.meeting: {kind: text, fact: true, label: {zh: 股东会届次, en: Name of the shareholders' meeting}}

  disclosure: {kind: group, label: {zh: 年度报告披露, en: Annual report}}
  disclosure.basis:
    kind: choice
    default: earned
    standing: true
    label: {zh: 披露口径, en: Basis of disclosure}
    choices:
      earned: {zh: 年度应得, en: Earned for the year}
      paid: {zh: 当年实发, en: Paid in the year}
  announcement: {kind: group, label: {zh: 薪酬方案公告, en: Announcement}}
  announcement.number: {kind: word, fact: true, label: {zh: 公告编号, en: Announcement number}}
  announcement.date: {kind: date, fact: true, not_before: procedure.board.date, label: {zh: 公告日期, en: Date of the announcement}}
  filing: {kind: group, label: {zh: 报送材料, en: Filing}}
  filing.number: {kind: text, fact: true, label: {zh: 发文字号, en: Document number}}
  filing.signer: {kind: text, fact: true, label: {zh: 签发人, en: Signed by}}
  filing.date: {kind: date, fact: true, label: {zh: 成文日期, en: Date of the document}}
  filing.contact: {kind: text, fact: true, standing: true, label: {zh: 联系人及电话, en: Contact and telephone}}
  filing.office: {kind: text, fact: true, standing: true, label: {zh: 印发部门, en: Issuing office}}
  filing.attachments: {kind: list, row: attachment, label: {zh: 随附文件, en: Attached files}}
  attachment.file: {kind: text, required: true, label: {zh: 文件路径, en: Path}, hint: {zh: 相对于公司文件夹，且必须位于其中。, en: "Relative to the company's folder, and inside it."}}
  attachment.name: {kind: text, required: true, label: {zh: 文件名称, en: Title}}

  proposal: {kind: group, label: {zh: 董事会议案, en: Board proposals}}
  proposal.sponsor: {kind: text, standing: true, label: {zh: 提案人, en: Sponsor}, hint: {zh: 不填的，为薪酬委员会。, en: The pay committee unless it is given.}}
  proposal.date: {kind: date, label: {zh: 议案日期, en: Date of the proposals}, hint: {zh: 不填的，为董事会会议日期。, en: The day of the board meeting unless it is given.}}
