# 示例：公司、人员和数字均为虚构。扭亏为盈；财务总监退休，新任到岗；一名独立董事任期届满。
# A sample: the company, its people and its figures are fictional.
# The company returned to profit. The CFO retired and was succeeded, and an independent director reached the end of his term.
format: 1
policy: zhongke-sanhuan
year: 2024
sample: true  # 用于真实公司时删去此行 Delete this line for a real company

company:
  name: {zh: 示例磁性材料股份有限公司, en: "Sample Magnetic Materials Co., Ltd."}
  short_name: {zh: 示例磁材, en: Sample Magnetics}
  stock_code: "000000"
  party_body: {zh: 党总支, en: General Party Branch}
  committee_members: [jiang, qi, kong]

financials:
  revenue: 59.62亿
  total_profit: 1.68亿
  net_profit: 1.27亿
  net_assets: 57.1亿
  employees: 5310
  staff_average_wage: 13.8万

assessment:
  system_average_wage: 22.08万
  coefficient: 1.56
  audit_opinion: unqualified

people:
  - id: qin
    name: {zh: 秦甲, en: Qin Jia}
    gender: male
    born: 1967
    posts:
      - {roles: [chair, party_secretary], title: {zh: 董事长、党总支书记, en: Chair and Party Secretary}}
    other_income:
      - {kind: state_award, amount: 7200}  # 政府特殊津贴 State special allowance
    contributions: 17.58万
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: you
    name: {zh: 尤乙, en: You Yi}
    gender: male
    born: 1972
    posts:
      - {roles: [general_manager, director], coefficient: 0.95}
    allocation: 0.96
    proposed_by: chair
    contributions: 17.19万
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: xu
    name: {zh: 许丙堃, en: Xu Bingkun}
    gender: male
    born: 1974
    posts:
      - {roles: [deputy_general_manager], coefficient: 0.85}
    allocation: 0.92
    proposed_by: general_manager
    contributions: 16.35万
    related_party: false

  - id: he
    name: {zh: 何丁, en: He Ding}
    gender: male
    born: 1978
    posts:
      - {roles: [deputy_general_manager], coefficient: 0.8}
    allocation: 0.9
    proposed_by: general_manager
    contributions: 15.93万
    related_party: false

  - id: lv  # 8月退休 Retired in August
    name: {zh: 吕戊, en: Lü Wu}
    gender: female
    born: 1969
    posts:
      - {roles: [cfo], coefficient: 0.8, left: 2024-08-23, reason: retired}
    allocation: 0.92
    proposed_by: general_manager
    contributions: 10.55万
    related_party: false

  - id: shi  # 9月新任，当月起薪 Appointed in September, and paid from that month
    name: {zh: 施己, en: Shi Ji}
    gender: female
    born: 1981
    posts:
      - {roles: [cfo], coefficient: 0.75, appointed: 2024-09-06}
    allocation: 0.9
    proposed_by: general_manager
    contributions: 5.14万
    related_party: false

  - id: zhang
    name: {zh: 张庚, en: Zhang Geng}
    gender: male
    born: 1980
    posts:
      - {roles: [board_secretary], coefficient: 0.7}
    allocation: 0.92
    proposed_by: general_manager
    contributions: 15.09万
    related_party: false

  # 其他董事 The other directors
  - id: kong
    name: {zh: 孔辛, en: Kong Xin}
    gender: male
    born: 1968
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 8, attended: 7}
    related_party: true
    related_party_pay: 90.8万

  - id: cao
    name: {zh: 曹壬, en: Cao Ren}
    gender: female
    born: 1977
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: true
    related_party_pay: 69.5万

  - id: yan
    name: {zh: 严癸, en: Yan Gui}
    gender: male
    born: 1973
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: true
    related_party_pay: 77.9万

  - id: staff
    name: {zh: 华子, en: Hua Zi}
    gender: male
    born: 1982
    posts:
      - {roles: [staff_director], stated: {basic: 19.8万, performance: 10.1万}}
    contributions: 7.55万
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: jin
    name: {zh: 金丑, en: Jin Chou}
    gender: male
    born: 1960
    posts:
      - {roles: [independent_director], allowance: 10万, left: 2024-05-20, reason: term_ended}
    duty: {rating: competent, meetings: 4, attended: 4}
    related_party: false

  - id: tao
    name: {zh: 陶寅, en: Tao Yin}
    gender: female
    born: 1974
    posts:
      - {roles: [independent_director], allowance: 10万, appointed: 2024-05-20, paid_from: 2024-06}
    duty: {rating: competent, meetings: 4, attended: 4}
    related_party: false

  - id: jiang
    name: {zh: 姜卯, en: Jiang Mao}
    gender: male
    born: 1966
    posts:
      - {roles: [independent_director], allowance: 10万}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: qi
    name: {zh: 戚辰, en: Qi Chen}
    gender: female
    born: 1971
    posts:
      - {roles: [independent_director], allowance: 10万}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

# 审议程序，按办法规定的顺序 Procedure, in the policy's order
procedure:
  audit: {date: 2025-03-27}
  party:
    date: 2025-03-31
    meeting: {zh: 2025年第八次党总支委员会会议, en: 8th meeting of the General Party Branch in 2025}
  parent: {date: 2025-04-10}
  committee:
    date: 2025-04-15
    meeting:
      zh: 第九届董事会薪酬与考核委员会第六次会议
      en: 6th meeting of the Remuneration and Assessment Committee of the 9th Board
    opinion:
      zh: 考核程序规范，薪酬核定符合公司制度和考核结果，同意提交董事会审议。
      en: The assessment was properly conducted, and the remuneration accords with the Company's policy and the results. The Committee agreed to submit it to the Board.
  board:
    date: 2025-04-24
    meeting: {zh: 第九届董事会第十六次会议, en: 16th meeting of the 9th Board}
    resolution:
      zh: 高级管理人员薪酬议案经非关联董事一致同意通过；董事薪酬议案提交股东会审议。
      en: The unrelated directors unanimously approved the senior managers' remuneration. The directors' remuneration was referred to the shareholders' meeting.
  feedback: {date: 2025-04-28}
  shareholders:
    date: 2025-05-19
    meeting: {zh: 2024年年度股东会, en: 2024 Annual General Meeting}
  evaluation:
    zh: 董事绩效评价由薪酬与考核委员会组织，独立董事采取自我评价与相互评价的方式。
    en: The Remuneration and Assessment Committee organised the evaluation. The independent directors evaluated themselves and one another.
  votes:  # 票数和结果由名单得出 Counts and outcomes follow from the names
    - {body: committee, item: managers}
    - {body: committee, item: directors, recused: [jiang, qi]}
    - {body: board, item: managers, recused: [qin, you]}
    - {body: board, item: directors, recused: all}
    - {body: shareholders, item: directors, passed: true}

# 下年度薪酬方案 Next year's plan
pay_plan:
  effective: 2025-01-01
  standards:
    - {role: independent_director, allowance: 10万}
  directors:
    note:
      zh: 职工董事按其所任岗位领取薪酬；外部董事不在公司领取薪酬。
      en: The employee representative director is paid for the post held on the staff. External directors receive no remuneration from the Company.
  managers: {budget: 480万}

announcement: {number: 2025-022, date: 2025-04-25}

filing:
  number: {zh: 示例磁材〔2025〕16号, en: "Sample Magnetics [2025] No. 16"}
  signer: {zh: 秦甲, en: Qin Jia}
  date: 2025-04-01
  contact: {zh: 谢巳，000-00000000, en: "Xie Si, 000-00000000"}
  office: {zh: 示例磁性材料股份有限公司办公室, en: "General Office of Sample Magnetic Materials Co., Ltd."}
