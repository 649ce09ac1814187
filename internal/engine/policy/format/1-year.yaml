# The keys that a year file has under every policy, and that the calculator reads.
# Keys are only ever added here, so that stored years and sealed records keep opening.
vocabularies:
  grades: [A, B, C, D]
  ratings:
    excellent: {zh: 优秀, en: Excellent}
    competent: {zh: 称职, en: Competent, also: [合格]}
    basically_competent: {zh: 基本称职, en: Basically competent, also: [基本合格]}
    incompetent: {zh: 不称职, en: Incompetent, also: [不合格]}

inputs:
  format: {kind: count, required: true, min: 1, max: 1, label: {zh: 文件格式版本, en: File format}}
  policy: {kind: word, required: true, standing: true, label: {zh: 薪酬办法, en: Pay policy}}
  year: {kind: count, required: true, min: 1990, max: 2200, also: [年度], label: {zh: 考核年度, en: Year}}
  year_start: {kind: date, derived: true, label: {zh: 考核年度首日, en: First day of the year}}
  sample: {kind: flag, standing: true, label: {zh: 示例数据, en: Sample data}}
  stage:
    kind: choice
    label: {zh: 阶段, en: Stage}
    default: results
    choices:
      results: {zh: 考核结果, en: Results}
      targets: {zh: 考核目标, en: Targets}
      provisional: {zh: 年报先于考核, en: Annual report before the assessment, also: [暂估, 预披露]}
  company: {kind: group, required: true, standing: true, label: {zh: 公司, en: Company}}
  company.name: {kind: text, required: true, standing: true, label: {zh: 公司名称, en: Company name}}

  financials: {kind: group, label: {zh: 本年财务数据, en: Financial results}}
  financials.revenue: {kind: money, label: {zh: 营业收入, en: Revenue}}
  financials.total_profit: {kind: money, signed: true, label: {zh: 利润总额, en: Total profit}}
  financials.net_profit: {kind: money, signed: true, also: [归属于上市公司股东的净利润, 归属于母公司所有者的净利润], label: {zh: 归母净利润, en: Attributable net profit}}
  financials.net_assets: {kind: money, signed: true, label: {zh: 净资产, en: Net assets}}
  financials.employees: {kind: count, label: {zh: 职工人数, en: Employees}}
  financials.staff_average_wage: {kind: amount, bare_min: 1000, label: {zh: 在岗职工平均工资, en: Average staff wage}}

  last_year:
    kind: group
    label: {zh: 上年数据, en: Last year}
    hint: {zh: 同一文件夹的上年文件中已有的数据，无需填写；上年未填而本年要用的，在此补填。, en: "Needed only for figures that last year's file, in the same folder, does not have."}
  last_year.revenue: {kind: money, from: financials.revenue, label: {zh: 上年营业收入, en: Last year's revenue}}
  last_year.total_profit: {kind: money, signed: true, from: financials.total_profit, label: {zh: 上年利润总额, en: Last year's total profit}}
  last_year.net_profit: {kind: money, signed: true, from: financials.net_profit, label: {zh: 上年归母净利润, en: Last year's attributable net profit}}
  last_year.net_assets: {kind: money, signed: true, from: financials.net_assets, label: {zh: 上年末净资产, en: Net assets at the end of last year}}
  last_year.employees: {kind: count, from: financials.employees, label: {zh: 上年职工人数, en: Last year's employees}}
  last_year.staff_average_wage: {kind: amount, bare_min: 1000, from: financials.staff_average_wage, label: {zh: 上年在岗职工平均工资, en: Last year's average staff wage}}
  last_year.average_performance: {kind: money, bare_min: 1000, from: average_performance, label: {zh: 上年平均绩效薪酬, en: Last year's average performance pay}}

  assessment: {kind: group, label: {zh: 考核与核定参数, en: Assessment}}
  readings: {kind: group, standing: true, label: {zh: 对存疑条款的确认, en: Confirmed readings}}

  titles:
    kind: list
    row: own_title
    standing: true
    label: {zh: 本公司特有的职务, en: The company's own titles}
    hint: {zh: 仅在程序询问某职务属于哪一类时填写。, en: Only for a title whose class the program asks for.}
  own_title.name: {kind: text, required: true, unique: true, standing: true, label: {zh: 职务名称, en: Title}}
  own_title.class: {kind: choice, choices: roles, required: true, standing: true, label: {zh: 类别或等同的职务, en: "Its class, or the role that it is equal to"}}

  people: {kind: list, row: person, standing: true, label: {zh: 人员, en: People}}
  roster:
    kind: group
    label: {zh: 名册的读法, en: How to read the roster}
    hint: {zh: 仅在 people 指向表格时填写。, en: Only where people names a spreadsheet.}
  roster.sheet: {kind: word, standing: true, label: {zh: 工作表, en: Sheet}}
  roster.columns:
    kind: figures
    standing: true
    label: {zh: 各列的含义, en: What columns mean}
    hint: {zh: 冒号前写表头或列号，冒号后写输入项的键名或名称；不需读取的写 ignore。, en: "A heading or a column's letter, and then an input's key or label, or ignore."}
  roster.ignore_rows: {kind: word, many: true, label: {zh: 不读取的行, en: Rows to leave out}, hint: {zh: 写姓名或行号。, en: Names or row numbers.}}
  roster.digits:
    kind: choice
    standing: true
    label: {zh: 小数位以何为准, en: Digits that count}
    hint: {zh: 单元格显示 95 而存有 94.6 时适用。, en: For a cell that shows 95 but holds 94.6.}
    choices:
      shown: {zh: 显示值, en: As shown}
      stored: {zh: 存储值, en: As stored}
  person.id: {kind: word, required: true, unique: true, standing: true, label: {zh: 编号, en: Id}}
  person.name: {kind: text, required: true, standing: true, label: {zh: 姓名, en: Name}}
  person.status:
    kind: choice
    label: {zh: 任职状态, en: Status}
    hint: {zh: 没有任职、离任日期的，可照年度报告填写。, en: "As the annual report gives it, where the posts have no dates."}
    choices:
      serving: {zh: 现任, en: In office, also: [在任, 任免, 在职]}
      left: {zh: 离任, en: Left, also: [已离任, 离职, 届满离任]}
  person.posts: {kind: list, row: post, required: true, standing: true, label: {zh: 任职, en: Posts}}
  post.roles:
    kind: choice
    choices: roles
    many: true
    required: true
    standing: true
    label: {zh: 职务, en: Roles}
    hint: {zh: 同时担任的职务写在一起，文件按所填的名称和顺序列示。, en: "The titles held together, which print as they are typed."}
  post.appointed: {kind: date, standing: true, accepts: month, also: [任职日期, 任职起始日期], label: {zh: 任职通知日期, en: Appointed}, hint: {zh: 据此起薪。连任的填首次任此职的日期，换届日期填在任期起始日期。, en: "Pay starts from it. After a re-election it is still the first appointment, and the new date is term_start."}}
  post.paid_from: {kind: month, label: {zh: 起薪月份, en: Paid from}}
  post.left: {kind: date, accepts: month, not_before: post.appointed, also: [离任日期], label: {zh: 离任通知日期, en: Left}}
  post.reason:
    kind: choice
    label: {zh: 离任原因, en: Reason for leaving}
    hint: {zh: “免职”“离职”只是手续，请按实际原因选择；辞职和解聘可能导致薪酬被扣除。在本公司提任、转任的，请留空。, en: "Give the cause, not the formality (免职, 离职). Resigning or being dismissed may forfeit pay. Leave it blank for a promotion within the company."}
    choices:
      transferred: {zh: 工作调动, en: Transferred, also: [调动, 调离, 调任, 调任集团, 组织调动, 组织安排, 组织调整, 工作调整, 工作变动, 工作安排, 工作需要, 工作原因, 岗位调整, 岗位变动, 职务调整, 职务变动]}
      retired: {zh: 退休, en: Retired, also: [到龄, 到龄退休, 正常退休, 年龄原因, 达到法定退休年龄, 达到退休年龄]}
      died: {zh: 身故, en: Died, also: [去世, 逝世, 病故, 病逝, 因病去世, 因病逝世, 死亡]}
      term_ended: {zh: 任期届满, en: Term ended, also: [届满, 换届, 任期满, 任期满离任, 聘期届满, 换届选举, 董事会换届]}
      abolished: {zh: 职位取消, en: Post abolished, also: [取消监事会, 监事会取消, 撤销监事会, 监事会撤销, 不再设监事会, 不再设置监事会, 不再设立监事会, 监事会改革, 岗位撤销, 机构撤销]}
      resigned: {zh: 辞职, en: Resigned, also: [主动辞职, 个人辞职, 个人原因]}
      dismissed: {zh: 解聘, en: Dismissed, also: [被解聘, 辞退, 开除]}
  post.allowance: {kind: money, bare_min: 1000, standing: true, for_rules: true, accepts: per_month, label: {zh: 年度津贴标准, en: Yearly allowance}}
  post.stated:
    kind: group
    label: {zh: 另行确定的薪酬, en: Stated pay}
    hint: {zh: 办法对该岗位没有计算公式的，填写任职月份的实际金额；不在公司领薪的，两项均填0。, en: "Where the policy has no formula for the post, the amounts for the months served. Both are 0 if the post is unpaid."}
  post.stated.basic: {kind: money, bare_min: 100, for_rules: true, label: {zh: 另行确定的基本年薪, en: Stated basic pay}}
  post.stated.performance: {kind: money, bare_min: 100, for_rules: true, label: {zh: 另行确定的绩效年薪, en: Stated performance pay}}
  post.months: {kind: count, derived: true, label: {zh: 计薪月数, en: Months paid}}
  post.first_month: {kind: count, derived: true, label: {zh: 起薪月, en: First month paid}}
  post.last_month: {kind: count, derived: true, label: {zh: 止薪月, en: Last month paid}}
  post.first_month_share: {kind: number, derived: true, label: {zh: 起薪月的计薪比例, en: Part of the first month that is paid}}
  post.days: {kind: count, derived: true, label: {zh: 计薪天数, en: Days paid}}
  post.main_role: {kind: choice, choices: roles, derived: true, label: {zh: 首列职务, en: Role listed first}}
  post.classes: {kind: choice, choices: role_classes, many: true, derived: true, label: {zh: 职务类别, en: Classes of the roles}}
  post.longest: {kind: flag, derived: true, label: {zh: 本年任职最长的岗位, en: Post held longest this year}}
  post.new: {kind: flag, derived: true, label: {zh: 本年新任, en: Taken up this year}}
  post.departure: {kind: flag, derived: true, label: {zh: 本年自该岗位离任, en: Left the company's management from this post}}

  person.role: {kind: choice, choices: roles, derived: true, label: {zh: 本年主要职务, en: Main role this year}, hint: {zh: 该年任职最长的一个职务，如 副总经理。, en: "The one role that they held longest that year, such as deputy_general_manager."}}
  person.class: {kind: choice, choices: role_classes, derived: true, label: {zh: 本年主要职务的类别, en: Class of the main role this year}}
  person.one_role: {kind: flag, derived: true, label: {zh: 本年主要职务未变, en: One main role this year}}
  person.in_office: {kind: flag, derived: true, label: {zh: 年末在任, en: In office at the end of the year}}
  person.out_of_office: {kind: date, derived: true, label: {zh: 不再担任任何职务的日期, en: Date of leaving the last post}}
  person.deceased: {kind: flag, derived: true, label: {zh: 已身故, en: Has died}}
  person.prepaid: {kind: money, bare_min: 100, for_rules: true, accepts: none_as_zero, label: {zh: 实际预发绩效, en: Performance pay actually prepaid}}
  person.deduction: {kind: money, bare_min: 100, for_rules: true, occasional: true, label: {zh: 个人责任扣减, en: Personal deduction}}
  person.deduction_reason: {kind: text, label: {zh: 扣减原因, en: Reason for the deduction}}
  person.last_year: {kind: group, label: {zh: 本人上年数据, en: The person's last year}}
  person.last_year.performance: {kind: money, bare_min: 100, from: performance_before_penalties, label: {zh: 上年绩效年薪（个人扣罚前）, en: Last year's performance pay before penalties}}
  person.last_year.annual: {kind: money, bare_min: 1000, from: annual, label: {zh: 上年年度薪酬, en: Last year's annual pay}}
  person.last_year.months: {kind: count, max: 12, default: 12, from: executive_months, also: [上年任职月数, 上年在岗月数], label: {zh: 上年计薪月数, en: Months paid last year}, hint: {zh: 上年薪酬除以此数后，才用于按上年水平封顶、限制预发和同比。, en: "Last year's pay is divided by it for any cap at last year's level, limit on prepayment or comparison."}}
  person.last_year.role: {kind: choice, choices: roles, from: person.role, label: {zh: 上年主要职务, en: Main role last year}}
  person.last_year.one_role: {kind: flag, default: true, from: person.one_role, label: {zh: 上年主要职务未变, en: One main role last year}, hint: {zh: 上年以来主要职务有变动的填“否”，绩效年薪即不与上年比较，也不按上年水平封顶。, en: "No if the main role has changed since last year began. Performance pay is then neither compared with last year's nor capped at it."}}
  person.instalments: {kind: list, row: instalment, derived: true, label: {zh: 分期兑现, en: Instalments}}
  instalment.year: {kind: count, derived: true, label: {zh: 兑现年度, en: Year of payment}}
  instalment.share: {kind: rate, derived: true, label: {zh: 兑现比例, en: Share}}
  instalment.first: {kind: flag, derived: true, label: {zh: 首期, en: First instalment}}
  instalment.last: {kind: flag, derived: true, label: {zh: 末期, en: Last instalment}}

  term:
    kind: group
    label: {zh: 任期考核, en: Term assessment}
    hint: {zh: 仅在任期最后一年填写。, en: Only in the last year of a term.}
  term.from: {kind: count, required: true, min: 1990, max: 2200, label: {zh: 任期起始年度, en: First year of the term}}
  term.years: {kind: list, row: term_year, derived: true, label: {zh: 任期各年, en: Years of the term}}
  term_year.year: {kind: count, derived: true, label: {zh: 年度, en: Year}}
  term.people: {kind: keyed, row: member, label: {zh: 个人任期考核结果, en: Personal results for the term}}
  member.amount: {kind: money, bare_min: 100, for_rules: true, also: [董事会确定的任期激励, Tenure incentive decided by the board], label: {zh: 直接确定的任期激励, en: Tenure incentive as decided}}
  member.years: {kind: list, row: service, derived: true, label: {zh: 任职各年, en: Years served}}
  service.year: {kind: count, derived: true, label: {zh: 年度, en: Year}}
  member.instalments: {kind: list, row: term_instalment, derived: true, label: {zh: 任期激励分期兑现, en: Instalments of the tenure incentive}}
  term_instalment.year: {kind: count, derived: true, label: {zh: 兑现年度, en: Year of payment}}
  term_instalment.share: {kind: rate, derived: true, label: {zh: 兑现比例, en: Share}}
  term_instalment.first: {kind: flag, derived: true, label: {zh: 首期, en: First instalment}}
  term_instalment.last: {kind: flag, derived: true, label: {zh: 末期, en: Last instalment}}

  earlier_years:
    kind: list
    row: earlier_year
    label: {zh: 以前年度的期初数据, en: Opening figures for earlier years}
    hint: {zh: 没有以前年度文件的，在此填写规则用到的数值。, en: "The figures that rules need from years that have no file."}
  earlier_year.year: {kind: count, required: true, unique: true, min: 1990, max: 2200, label: {zh: 年度, en: Year}}
  earlier_year.figures: {kind: figures, label: {zh: 公司数值, en: The company's figures}}
  earlier_year.people: {kind: list, row: earlier_person, label: {zh: 当年任职人员, en: People who served that year}}
  earlier_person.id: {kind: word, required: true, unique: true, label: {zh: 编号, en: Id}, hint: {zh: 本年仍在名单中的，用其本年的编号（名册没有编号的即姓名）；已离任的，可用姓名。, en: "The id that they have this year, which is the name if the roster has no ids. For a leaver the name will do."}}
  earlier_person.name: {kind: text, label: {zh: 姓名, en: Name}}
  earlier_person.figures: {kind: figures, required: true, label: {zh: 个人数值, en: The person's figures}}

  answers: {kind: list, row: answer, label: {zh: 对核查事项的答复, en: Answers to findings}}
  answer.finding: {kind: word, required: true, label: {zh: 事项编号, en: Finding}}
  answer.person: {kind: word, label: {zh: 人员编号, en: Person's id}}
  answer.reason: {kind: text, required: true, label: {zh: 理由, en: Reason}}
  answer.approved_by: {kind: text, label: {zh: 例外的批准机构, en: Body that approved the exception}}
