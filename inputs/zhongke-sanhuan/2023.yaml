# 示例：公司、人员和数字均为虚构。本年为任期第一年；连续亏损，亏损收窄。
# A sample: the company, its people and its figures are fictional.
# The first year of a term, and a second year of loss, though a narrower one.
format: 1
policy: zhongke-sanhuan
year: 2023
sample: true  # 用于真实公司时删去此行 Delete this line for a real company

company:
  name: {zh: 示例磁性材料股份有限公司, en: "Sample Magnetic Materials Co., Ltd."}
  short_name: {zh: 示例磁材, en: Sample Magnetics}
  stock_code: "000000"
  party_body: {zh: 党总支, en: General Party Branch}
  committee_members: [jiang, qi, kong]

financials:
  revenue: 68.15亿
  total_profit: -4100万
  net_profit: -5800万
  net_assets: 56.6亿
  employees: 5540
  staff_average_wage: 13.6万

# 文件夹中没有上年文件时才需填写 Needed only because the folder has no file for last year
last_year:
  revenue: 72.4亿
  total_profit: -2.05亿
  net_profit: -2.16亿
  net_assets: 57.2亿
  employees: 5620
  staff_average_wage: 13.2万
  average_performance: 58.6万

assessment:
  system_average_wage: 21.36万
  coefficient: 1.85
  audit_opinion: unqualified

people:
  - id: qin
    name: {zh: 秦甲, en: Qin Jia}
    gender: male
    born: 1967
    posts:
      - {roles: [chair, party_secretary], title: {zh: 董事长、党总支书记, en: Chair and Party Secretary}}
    last_year: {performance: 82.6万, annual: 123.9万}
    other_income:
      - {kind: state_award, amount: 7200}  # 政府特殊津贴 State special allowance
    contributions: 17.12万
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: you
    name: {zh: 尤乙, en: You Yi}
    gender: male
    born: 1972
    posts:
      - {roles: [general_manager, director], coefficient: 0.95}
    allocation: 0.98
    proposed_by: chair
    last_year: {performance: 77.7万, annual: 116.9万}
    contributions: 16.74万
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: xu
    name: {zh: 许丙堃, en: Xu Bingkun}
    gender: male
    born: 1974
    posts:
      - {roles: [deputy_general_manager], coefficient: 0.85}
    allocation: 0.95
    proposed_by: general_manager
    last_year: {performance: 66.7万, annual: 101.8万}
    contributions: 15.92万
    related_party: false

  - id: he
    name: {zh: 何丁, en: He Ding}
    gender: male
    born: 1978
    posts:
      - {roles: [deputy_general_manager], coefficient: 0.8}
    allocation: 0.92
    proposed_by: general_manager
    last_year: {performance: 62.1万, annual: 95.1万}
    contributions: 15.51万
    related_party: false

  - id: lv
    name: {zh: 吕戊, en: Lü Wu}
    gender: female
    born: 1969
    posts:
      - {roles: [cfo], coefficient: 0.8}
    allocation: 0.93
    proposed_by: general_manager
    last_year: {performance: 62.1万, annual: 95.1万}
    contributions: 15.51万
    related_party: false

  - id: zhang
    name: {zh: 张庚, en: Zhang Geng}
    gender: male
    born: 1980
    posts:
      - {roles: [board_secretary], coefficient: 0.7}
    allocation: 0.92
    proposed_by: general_manager
    last_year: {performance: 53.8万, annual: 82.7万}
    contributions: 14.69万
    related_party: false

  # 其他董事 The other directors
  - id: kong
    name: {zh: 孔辛, en: Kong Xin}
    gender: male
    born: 1968
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 7, attended: 6}
    related_party: true
    related_party_pay: 92.5万

  - id: cao
    name: {zh: 曹壬, en: Cao Ren}
    gender: female
    born: 1977
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: true
    related_party_pay: 70.2万

  - id: yan
    name: {zh: 严癸, en: Yan Gui}
    gender: male
    born: 1973
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: true
    related_party_pay: 78.6万

  - id: staff
    name: {zh: 华子, en: Hua Zi}
    gender: male
    born: 1982
    posts:
      - {roles: [staff_director], stated: {basic: 19.2万, performance: 12.4万}}
    contributions: 7.42万
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: jin
    name: {zh: 金丑, en: Jin Chou}
    gender: male
    born: 1960
    posts:
      - {roles: [independent_director], allowance: 10万}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: jiang
    name: {zh: 姜卯, en: Jiang Mao}
    gender: male
    born: 1966
    posts:
      - {roles: [independent_director], allowance: 10万}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: qi
    name: {zh: 戚辰, en: Qi Chen}
    gender: female
    born: 1971
    posts:
      - {roles: [independent_director], allowance: 10万}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

# 没有文件的以前年度，其薪酬在本年年初的未付余额 Unpaid pay for years that have no file, at the start of this year
opening_balances:
  - {person: qin, year: 2022, item: performance, due: 2023, amount: 16.52万}
  - {person: qin, year: 2022, item: performance, due: 2024, amount: 16.52万}
  - {person: qin, year: 2022, item: performance, due: 2025, amount: 8.26万}
  - {person: you, year: 2022, item: performance, due: 2023, amount: 15.19万}
  - {person: you, year: 2022, item: performance, due: 2024, amount: 15.54万}
  - {person: you, year: 2022, item: performance, due: 2025, amount: 7.77万}
  - {person: xu, year: 2022, item: performance, due: 2023, amount: 11.59万}
  - {person: xu, year: 2022, item: performance, due: 2024, amount: 13.34万}
  - {person: xu, year: 2022, item: performance, due: 2025, amount: 6.67万}
  - {person: he, year: 2022, item: performance, due: 2023, amount: 10.47万}
  - {person: he, year: 2022, item: performance, due: 2024, amount: 12.42万}
  - {person: he, year: 2022, item: performance, due: 2025, amount: 6.21万}
  - {person: lv, year: 2022, item: performance, due: 2023, amount: 10.47万}
  - {person: lv, year: 2022, item: performance, due: 2024, amount: 12.42万}
  - {person: lv, year: 2022, item: performance, due: 2025, amount: 6.21万}
  - {person: zhang, year: 2022, item: performance, due: 2023, amount: 8.76万}
  - {person: zhang, year: 2022, item: performance, due: 2024, amount: 10.76万}
  - {person: zhang, year: 2022, item: performance, due: 2025, amount: 5.38万}

# 审议程序，按办法规定的顺序 Procedure, in the policy's order
procedure:
  audit: {date: 2024-03-28}
  party:
    date: 2024-04-01
    meeting: {zh: 2024年第七次党总支委员会会议, en: 7th meeting of the General Party Branch in 2024}
  parent: {date: 2024-04-11}
  committee:
    date: 2024-04-16
    meeting:
      zh: 第九届董事会薪酬与考核委员会第三次会议
      en: 3rd meeting of the Remuneration and Assessment Committee of the 9th Board
    opinion:
      zh: 考核程序规范，薪酬核定符合公司制度和考核结果，同意提交董事会审议。
      en: The assessment was properly conducted, and the remuneration accords with the Company's policy and the results. The Committee agreed to submit it to the Board.
  board:
    date: 2024-04-25
    meeting: {zh: 第九届董事会第九次会议, en: 9th meeting of the 9th Board}
    resolution:
      zh: 高级管理人员薪酬议案经非关联董事一致同意通过；董事薪酬议案提交股东会审议。
      en: The unrelated directors unanimously approved the senior managers' remuneration. The directors' remuneration was referred to the shareholders' meeting.
  feedback: {date: 2024-04-29}
  shareholders:
    date: 2024-05-20
    meeting: {zh: 2023年年度股东会, en: 2023 Annual General Meeting}
  evaluation:
    zh: 董事绩效评价由薪酬与考核委员会组织，独立董事采取自我评价与相互评价的方式。
    en: The Remuneration and Assessment Committee organised the evaluation. The independent directors evaluated themselves and one another.
  votes:  # 票数和结果由名单得出 Counts and outcomes follow from the names
    - {body: committee, item: managers}
    - {body: committee, item: directors, recused: [jiang, qi]}
    - {body: board, item: managers, recused: [qin, you]}
    - {body: board, item: directors, recused: [qin, staff, jin, jiang, qi]}
    - {body: shareholders, item: directors, passed: true}
  linkage:  # 亏损年度填写，亏损收窄的也要填 In any year of loss, even a narrower one
    met: true
    reason:
      zh: 本年亏损大幅收窄，绩效年薪按经营业绩考核结果核定，与减亏成效相符。
      en: The loss narrowed markedly, and performance pay was determined on the assessment of that result.

# 下年度薪酬方案 Next year's plan
pay_plan:
  effective: 2024-01-01
  standards:
    - {role: independent_director, allowance: 10万}
  directors:
    note:
      zh: 职工董事按其所任岗位领取薪酬；外部董事不在公司领取薪酬。
      en: The employee representative director is paid for the post held on the staff. External directors receive no remuneration from the Company.
  managers: {budget: 520万}

announcement: {number: 2024-019, date: 2024-04-26}

filing:
  number: {zh: 示例磁材〔2024〕13号, en: "Sample Magnetics [2024] No. 13"}
  signer: {zh: 秦甲, en: Qin Jia}
  date: 2024-04-02
  contact: {zh: 谢巳，000-00000000, en: "Xie Si, 000-00000000"}
  office: {zh: 示例磁性材料股份有限公司办公室, en: "General Office of Sample Magnetic Materials Co., Ltd."}
