# 示例：公司、人员和数字均为虚构。本年为任期第一年。
# A sample: the company, its people and its figures are fictional.
# The first year of a term.
format: 1
policy: cas-it
year: 2023
sample: true  # 用于真实公司时删去此行 Delete this line for a real company

company:
  name: {zh: 示例信息技术股份有限公司, en: "Sample Information Technology Co., Ltd."}
  short_name: {zh: 示例信息, en: Sample IT}
  stock_code: "000000"
  committee_members: [fan, peng, su]

financials:
  revenue: 5.78亿
  total_profit: 5790万
  net_profit: 5210万
  net_assets: 8.41亿
  employees: 712
  staff_average_wage: 18.1万

# 文件夹中没有上年文件时才需填写 Needed only because the folder has no file for last year
last_year:
  revenue: 5.12亿
  total_profit: 5180万
  net_profit: 4650万
  net_assets: 7.86亿
  employees: 680
  staff_average_wage: 17.4万
  average_performance: 52.3万

assessment:
  proportional_cap: 120%
  eva: {nopat: 5560万, capital: 8.2亿, capital_cost_rate: 5.5%}
  indicators:
    - {key: revenue, weight: 25, target: 5.6亿}
    - {key: net_profit, weight: 25, target: 5000万}
    - {key: eva, weight: 10, target: 1000万}
    - {name: {zh: 研发投入强度, en: R&D intensity}, weight: 10, target: 8%, actual: 8.2%}
    - {name: {zh: 应收账款周转率, en: Receivables turnover}, weight: 10, target: 2, actual: 2.04}
    - {name: {zh: 年度重点工作, en: Key tasks of the year}, qualitative: true, weight: 20, points: 19.5}
  deductions: 0
  coefficient_line:
    - {score: 60, coefficient: 1.25}
    - {score: 90, coefficient: 1.6}
    - {score: 100, coefficient: 1.8}
    - {score: 120, coefficient: 2.2}
  party_coefficient: 1
  cfo_parent_weight: 30%
  deferral: [70%, 20%, 10%]

people:
  - id: zou
    name: {zh: 邹甲, en: Zou Jia}
    gender: male
    born: 1968
    posts:
      - {roles: [chair, party_secretary], basic: 36万}
    allocation: 1
    last_year: {performance: 63万, annual: 98万}
    contributions: 12.86万
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: yu
    name: {zh: 喻乙, en: Yu Yi}
    gender: female
    born: 1975
    posts:
      - {roles: [general_manager, director, party_deputy_secretary], basic: 36万}
    allocation: 1
    last_year: {performance: 63万, annual: 98万}
    contributions: 12.86万
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: bai
    name: {zh: 柏丙, en: Bai Bing}
    gender: male
    born: 1977
    posts:
      - {roles: [deputy_general_manager], basic: 30.6万}
    allocation: 0.95
    last_year: {performance: 50.8万, annual: 80.5万}
    contributions: 11.72万
    related_party: false

  - id: shui
    name: {zh: 水丁玥, en: Shui Dingyue}
    gender: female
    born: 1983
    posts:
      - {roles: [deputy_general_manager, board_secretary], basic: 28.8万}
    allocation: 0.92
    last_year: {performance: 45.4万, annual: 73.4万}
    contributions: 11.34万
    related_party: false

  - id: dou
    name: {zh: 窦戊, en: Dou Wu}
    gender: male
    born: 1979
    posts:
      - {roles: [cfo], basic: 27万}
    allocation: 0.9
    parent_score: 98
    last_year: {performance: 39.3万, annual: 65.5万}
    contributions: 10.96万
    related_party: false

  - id: yun
    name: {zh: 云己, en: Yun Ji}
    gender: male
    born: 1970
    posts:
      - {roles: [discipline_secretary], basic: 27万}
    allocation: 0.9
    last_year: {performance: 42.4万, annual: 68.6万}
    contributions: 10.96万
    related_party: false

  # 其他董事 The other directors
  - id: su
    name: {zh: 苏庚, en: Su Geng}
    gender: male
    born: 1971
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 7, attended: 6}
    related_party: true
    related_party_pay: 81.2万

  - id: pan
    name: {zh: 潘辛, en: Pan Xin}
    gender: female
    born: 1978
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: true
    related_party_pay: 66.4万

  - id: ge
    name: {zh: 葛壬, en: Ge Ren}
    gender: male
    born: 1981
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: true
    related_party_pay: 58.7万

  - id: staff
    name: {zh: 奚癸, en: Xi Gui}
    gender: female
    born: 1986
    posts:
      - {roles: [staff_director], stated: {basic: 18万, performance: 10.8万}}
    contributions: 6.65万
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: fan
    name: {zh: 范子, en: Fan Zi}
    gender: male
    born: 1965
    posts:
      - {roles: [independent_director], allowance: 8万}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: peng
    name: {zh: 彭丑, en: Peng Chou}
    gender: female
    born: 1970
    posts:
      - {roles: [independent_director], allowance: 8万}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: lang
    name: {zh: 郎寅, en: Lang Yin}
    gender: male
    born: 1976
    posts:
      - {roles: [independent_director], allowance: 8万}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

# 审议程序，按办法规定的顺序 Procedure, in the policy's order
procedure:
  targets: {date: 2023-03-20}
  audit: {date: 2024-03-19}
  party:
    date: 2024-03-22
    meeting: {zh: 2024年第七次党委会, en: 7th meeting of the Party Committee in 2024}
  committee:
    date: 2024-03-25
    meeting:
      zh: 第四届董事会薪酬与考核委员会第三次会议
      en: 3rd meeting of the Remuneration and Assessment Committee of the 4th Board
    opinion:
      zh: 考核程序规范，薪酬核定符合公司制度和考核结果，同意提交董事会审议。
      en: The assessment was properly conducted, and the remuneration accords with the Company's policy and the results. The Committee agreed to submit it to the Board.
  draft: {date: 2024-04-01}
  parent: {date: 2024-04-18}
  board:
    date: 2024-04-25
    meeting: {zh: 第四届董事会第十次会议, en: 10th meeting of the 4th Board}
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
    - {body: committee, item: directors, recused: [fan, peng]}
    - {body: board, item: managers, recused: [yu]}
    - {body: board, item: directors, recused: [zou, staff, fan, peng, lang]}
    - {body: shareholders, item: directors, passed: true}

# 下年度薪酬方案 Next year's plan
pay_plan:
  effective: 2024-01-01
  standards:
    - {role: independent_director, allowance: 8万}
  directors:
    note:
      zh: 职工董事按其所任岗位领取薪酬；外部董事不在公司领取薪酬。
      en: The employee representative director is paid for the post held on the staff. External directors receive no remuneration from the Company.
  managers: {budget: 370万}

announcement: {number: 2024-020, date: 2024-04-26}

filing:
  number: {zh: 示例信息〔2024〕14号, en: "Sample IT [2024] No. 14"}
  signer: {zh: 邹甲, en: Zou Jia}
  date: 2024-04-02
  contact: {zh: 鲁卯，000-00000000, en: "Lu Mao, 000-00000000"}
  office: {zh: 示例信息技术股份有限公司办公室, en: "General Office of Sample Information Technology Co., Ltd."}
