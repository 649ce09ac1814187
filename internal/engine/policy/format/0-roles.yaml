# The roles that every policy knows. A role has a class, by which the papers and the shared rules place its holder,
# and titles, each with its English. A title prints as it was typed, and formulas see its role.
# "principal: true" puts a role first when a post's main role is chosen. The key "also" lists other spellings.
# A title stands under one role only. Never move one, since that changes how existing files are read.
# A role without "class" is itself a class, and takes the titles that have no closer role.
# Roles and titles are only ever added. A key, a name or a title that a policy or a year file declares wins over these.
roles:
  chair:
    {zh: 董事长, en: Chair, class: director, principal: true, also: [chairman], titles: {董事会主席: Chair of the Board, 董事局主席: Chair of the Board, 联席董事长: Co-Chair}}
  vice_chair:
    {zh: 副董事长, en: Vice Chair, class: director, titles: {常务副董事长: Executive Vice Chair, 董事会副主席: Vice Chair of the Board, 董事局副主席: Vice Chair of the Board}}
  director:
    {zh: 董事, en: Director, titles: {内部董事: Inside Director, 非独立董事: Non-Independent Director, 执行董事: Executive Director, 专职董事: Full-Time Director}}
  general_manager:
    zh: 总经理
    en: General Manager
    class: senior_manager
    principal: true
    titles: {总裁: President, 首席执行官: Chief Executive Officer, CEO: CEO, 行长: President, 联席总裁: Co-President, 联席总经理: Co-General Manager, 联席首席执行官: Co-Chief Executive Officer}
  deputy_general_manager:
    zh: 副总经理
    en: Deputy General Manager
    class: senior_manager
    titles:
      副总裁: Vice President
      常务副总经理: Executive Deputy General Manager
      执行副总经理: Executive Deputy General Manager
      高级副总经理: Senior Deputy General Manager
      资深副总经理: Senior Deputy General Manager
      常务副总裁: Executive Vice President
      执行副总裁: Executive Vice President
      高级副总裁: Senior Vice President
      资深副总裁: Senior Vice President
      副行长: Vice President
      副总: Deputy General Manager
  cfo:
    zh: 财务总监
    en: Chief Financial Officer
    class: senior_manager
    titles: {总会计师: Chief Accountant, 财务负责人: Head of Finance, 首席财务官: Chief Financial Officer, CFO: CFO}
  board_secretary:
    {zh: 董事会秘书, en: Board Secretary, class: senior_manager, titles: {董秘: Board Secretary, 董事局秘书: Board Secretary}}
  party_secretary:
    zh: 党委书记
    en: Party Secretary
    class: party_officer
    principal: true
    titles: {党总支书记: Party Secretary, 党总支部书记: Party Secretary, 党支部书记: Party Secretary, 党组书记: Party Secretary}
  party_deputy_secretary:
    zh: 党委副书记
    en: Deputy Party Secretary
    class: party_officer
    titles:
      专职党委副书记: Full-Time Deputy Party Secretary
      党委专职副书记: Full-Time Deputy Party Secretary
      党总支副书记: Deputy Party Secretary
      党总支部副书记: Deputy Party Secretary
      党支部副书记: Deputy Party Secretary
      党组副书记: Deputy Party Secretary
  discipline_secretary:
    {zh: 纪委书记, en: Discipline Inspection Secretary, class: party_officer, titles: {纪检组组长: Head of Discipline Inspection, 纪检监察组组长: Head of Discipline Inspection}}
  party_member:
    zh: 党委委员
    en: Party Committee Member
    class: party_officer
    titles: {党委常委: Party Standing Committee Member, 党总支委员: Party Committee Member, 党支部委员: Party Committee Member, 党组成员: Party Leadership Group Member}
  independent_director:
    {zh: 独立董事, en: Independent Director, titles: {独董: Independent Director, 独立非执行董事: Independent Non-Executive Director}}
  external_director:
    {zh: 外部董事, en: External Director, titles: {非执行董事: Non-Executive Director, 专职外部董事: Full-Time External Director}}
  staff_director:
    {zh: 职工董事, en: Employee Representative Director, also: [Staff Director], titles: {职工代表董事: Employee Representative Director}}
  senior_manager:
    zh: 高级管理人员
    en: Senior Manager
    titles:
      其他高级管理人员: Other Senior Manager
      高管: Senior Manager
      总工程师: Chief Engineer
      总经济师: Chief Economist
      总审计师: Chief Auditor
      总设计师: Chief Designer
      总建筑师: Chief Architect
      总工艺师: Chief Process Engineer
      总地质师: Chief Geologist
      总飞行师: Chief Pilot
      总精算师: Chief Actuary
      总编辑: Editor-in-Chief
      总法律顾问: General Counsel
      首席合规官: Chief Compliance Officer
      首席风险官: Chief Risk Officer
      首席技术官: Chief Technology Officer
      首席信息官: Chief Information Officer
      首席运营官: Chief Operating Officer
      首席投资官: Chief Investment Officer
      首席战略官: Chief Strategy Officer
      首席营销官: Chief Marketing Officer
      首席市场官: Chief Marketing Officer
      首席审计官: Chief Audit Officer
      首席数字官: Chief Digital Officer
      首席质量官: Chief Quality Officer
      首席人力资源官: Chief Human Resources Officer
      首席科学家: Chief Scientist
      CTO: CTO
      COO: COO
      合规总监: Head of Compliance
      风险总监: Head of Risk
      安全总监: Head of Safety
      技术总监: Head of Technology
      运营总监: Head of Operations
      营销总监: Head of Marketing
      投资总监: Head of Investment
      审计总监: Head of Audit
      人力资源总监: Head of Human Resources
      总经理助理: Assistant to the General Manager
      总裁助理: Assistant to the President
      助理总裁: Assistant President
      行长助理: Assistant to the President
  party_officer: {zh: 党组织负责人, en: Party Officer}
  supervisor:
    zh: 监事
    en: Supervisor
    titles:
      监事会主席: Chair of the Supervisory Board
      监事长: Chair of the Supervisory Board
      监事会副主席: Vice Chair of the Supervisory Board
      职工监事: Employee Representative Supervisor
      职工代表监事: Employee Representative Supervisor
      股东监事: Shareholder Representative Supervisor
      股东代表监事: Shareholder Representative Supervisor
      非职工监事: Non-Employee Supervisor
      非职工代表监事: Non-Employee Supervisor
      外部监事: External Supervisor
      独立监事: Independent Supervisor
  core_technical: {zh: 核心技术人员, en: Core Technical Staff}
  other_staff:
    {zh: 其他人员, en: Other Staff, titles: {工会主席: Chair of the Trade Union, 纪委副书记: Deputy Discipline Inspection Secretary, 证券事务代表: Securities Affairs Representative}}
