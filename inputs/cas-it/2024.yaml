# 示例：公司、人员和数字均为虚构。各项指标完成良好；党建纪检调节系数高于1。
# A sample: the company, its people and its figures are fictional.
# The targets were met, and the Party and discipline coefficient is above 1.
format: 1
policy: cas-it
year: 2024
sample: true  # 用于真实公司时删去此行 Delete this line for a real company

company:
  name: {zh: 示例信息技术股份有限公司, en: "Sample Information Technology Co., Ltd."}
  short_name: {zh: 示例信息, en: Sample IT}
  stock_code: "000000"
  committee_members: [fan, peng, su]

financials:
  revenue: 6.52亿
  total_profit: 6680万
  net_profit: 6030万
  net_assets: 9.05亿
  employees: 756
  staff_average_wage: 18.9万

assessment:
  proportional_cap: 120%
  eva: {nopat: 6420万, capital: 8.8亿, capital_cost_rate: 5.5%}
  indicators:
    - {key: revenue, weight: 25, target: 6.3亿}
    - {key: net_profit, weight: 25, target: 5600万}
    - {key: eva, weight: 10, target: 1400万}
    - {name: {zh: 研发投入强度, en: R&D intensity}, weight: 10, target: 8%, actual: 8.6%}
    - {name: {zh: 应收账款周转率, en: Receivables turnover}, weight: 10, target: 2.1, actual: 2.1}
    - {name: {zh: 年度重点工作, en: Key tasks of the year}, qualitative: true, weight: 20, points: 20}
  deductions: 0
  coefficient_line:
    - {score: 60, coefficient: 1.25}
    - {score: 90, coefficient: 1.6}
    - {score: 100, coefficient: 1.8}
    - {score: 120, coefficient: 2.2}
  party_coefficient: 1.02
  cfo_parent_weight: 30%
  deferral: [70%, 20%, 10%]

people:
  - id: zou
    name: {zh: 邹甲, en: Zou Jia}
    gender: male
    born: 1968
    posts:
      - {roles: [chair, party_secretary], basic: 37.2万}
    allocation: 1
    contributions: 13.24万
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: yu
    name: {zh: 喻乙, en: Yu Yi}
    gender: female
    born: 1975
    posts:
      - {roles: [general_manager, director, party_deputy_secretary], basic: 37.2万}
    allocation: 1
    contributions: 13.24万
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: bai
    name: {zh: 柏丙, en: Bai Bing}
    gender: male
    born: 1977
    posts:
      - {roles: [deputy_general_manager], basic: 31.5万}
    allocation: 0.96
    contributions: 12.05万
    related_party: false

  - id: shui
    name: {zh: 水丁玥, en: Shui Dingyue}
    gender: female
    born: 1983
    posts:
      - {roles: [deputy_general_manager, board_secretary], basic: 29.7万}
    allocation: 0.94
    contributions: 11.66万
    related_party: false

  - id: dou
    name: {zh: 窦戊, en: Dou Wu}
    gender: male
    born: 1979
    posts:
      - {roles: [cfo], basic: 27.9万}
    allocation: 0.92
    parent_score: 101
    contributions: 11.27万
    related_party: false

  - id: yun
    name: {zh: 云己, en: Yun Ji}
    gender: male
    born: 1970
    posts:
      - {roles: [discipline_secretary], basic: 27.9万}
    allocation: 0.9
    contributions: 11.27万
    related_party: false

  # 其他董事 The other directors
  - id: su
    name: {zh: 苏庚, en: Su Geng}
    gender: male
    born: 1971
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 8, attended: 7}
    related_party: true
    related_party_pay: 83.6万

  - id: pan
    name: {zh: 潘辛, en: Pan Xin}
    gender: female
    born: 1978
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: true
    related_party_pay: 68.3万

  - id: ge
    name: {zh: 葛壬, en: Ge Ren}
    gender: male
    born: 1981
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: true
    related_party_pay: 61.2万

  - id: staff
    name: {zh: 奚癸, en: Xi Gui}
    gender: female
    born: 1986
    posts:
      - {roles: [staff_director], stated: {basic: 18.6万, performance: 11.9万}}
    contributions: 6.88万
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: fan
    name: {zh: 范子, en: Fan Zi}
    gender: male
    born: 1965
    posts:
      - {roles: [independent_director], allowance: 8万}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: peng
    name: {zh: 彭丑, en: Peng Chou}
    gender: female
    born: 1970
    posts:
      - {roles: [independent_director], allowance: 8万}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: lang
    name: {zh: 郎寅, en: Lang Yin}
    gender: male
    born: 1976
    posts:
      - {roles: [independent_director], allowance: 8万}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

# 审议程序，按办法规定的顺序 Procedure, in the policy's order
procedure:
  targets: {date: 2024-03-18}
  audit: {date: 2025-03-18}
  party:
    date: 2025-03-21
    meeting: {zh: 2025年第八次党委会, en: 8th meeting of the Party Committee in 2025}
  committee:
    date: 2025-03-24
    meeting:
      zh: 第四届董事会薪酬与考核委员会第六次会议
      en: 6th meeting of the Remuneration and Assessment Committee of the 4th Board
    opinion:
      zh: 考核程序规范，薪酬核定符合公司制度和考核结果，同意提交董事会审议。
      en: The assessment was properly conducted, and the remuneration accords with the Company's policy and the results. The Committee agreed to submit it to the Board.
  draft: {date: 2025-03-31}
  parent: {date: 2025-04-17}
  board:
    date: 2025-04-24
    meeting: {zh: 第四届董事会第十七次会议, en: 17th meeting of the 4th Board}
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
    - {body: committee, item: directors, recused: [fan, peng]}
    - {body: board, item: managers, recused: [yu]}
    - {body: board, item: directors, recused: [zou, staff, fan, peng, lang]}
    - {body: shareholders, item: directors, passed: true}

# 下年度薪酬方案 Next year's plan
pay_plan:
  effective: 2025-01-01
  standards:
    - {role: independent_director, allowance: 8万}
  directors:
    note:
      zh: 职工董事按其所任岗位领取薪酬；外部董事不在公司领取薪酬。
      en: The employee representative director is paid for the post held on the staff. External directors receive no remuneration from the Company.
  managers: {budget: 400万}

announcement: {number: 2025-023, date: 2025-04-25}

filing:
  number: {zh: 示例信息〔2025〕17号, en: "Sample IT [2025] No. 17"}
  signer: {zh: 邹甲, en: Zou Jia}
  date: 2025-04-01
  contact: {zh: 鲁卯，000-00000000, en: "Lu Mao, 000-00000000"}
  office: {zh: 示例信息技术股份有限公司办公室, en: "General Office of Sample Information Technology Co., Ltd."}
