# 示例：公司、人员和数字均为虚构。职工平均工资未增长，绩效年薪封顶；一名副总经理辞职。
# A sample: the company, its people and its figures are fictional.
# The average staff wage did not rise, which caps performance pay, and a deputy resigned.
format: 1
policy: sdic-intelligence
year: 2024
sample: true  # 用于真实公司时删去此行 Delete this line for a real company

company:
  name: {zh: 示例智能信息科技股份有限公司, en: "Sample Intelligence Technology Co., Ltd."}
  short_name: {zh: 示例智能, en: Sample Intelligence}
  stock_code: "000000"
  committee_members: [shen, han, chen]

financials:
  revenue: 21.37亿
  total_profit: 1.26亿
  net_profit: 1.08亿
  net_assets: 39.7亿
  employees: 3010
  staff_average_wage: 21.1万

assessment:
  benchmark_standard: 110万
  score: 101.2
  k: 1
  j: 0.9
  party_grade: B
  prepay_rate: 25%

people:
  - id: zhao
    name: {zh: 赵甲, en: Zhao Jia}
    gender: male
    born: 1969
    posts:
      - {roles: [party_secretary, chair], standard: 110万}
    rating: competent
    contributions: 16.88万
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: qian
    name: {zh: 钱乙, en: Qian Yi}
    gender: male
    born: 1965
    posts:
      - {roles: [general_manager, director, party_deputy_secretary], standard: 110万}
    rating: competent
    contributions: 16.88万
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: sun
    name: {zh: 孙丙, en: Sun Bing}
    gender: female
    born: 1976
    posts:
      - {roles: [deputy_general_manager], coefficient: 0.9}
    grade: A
    score: 98
    party_rate: 2%
    rating: excellent
    contributions: 15.79万
    related_party: false

  - id: li
    name: {zh: 李丁, en: Li Ding}
    gender: male
    born: 1971
    posts:
      - {roles: [party_deputy_secretary, discipline_secretary], coefficient: 0.8}
    party_coefficient: 1
    discipline_coefficient: 0.98
    rating: competent
    contributions: 14.93万
    related_party: false

  - id: zhou  # 10月辞职，绩效年薪不再发放 Resigned in October, which forfeits performance pay
    name: {zh: 周戊, en: Zhou Wu}
    gender: male
    born: 1980
    posts:
      - {roles: [deputy_general_manager], coefficient: 0.85, left: 2024-10-18, reason: resigned}
    grade: B
    score: 88
    party_rate: 2%
    rating: competent
    contributions: 12.76万
    related_party: false

  - id: wu
    name: {zh: 吴己, en: Wu Ji}
    gender: female
    born: 1978
    posts:
      - {roles: [cfo], title: {zh: 总会计师, en: Chief Accountant}, coefficient: 0.8}
    grade: B
    score: 94
    party_rate: 2%
    rating: competent
    contributions: 14.93万
    related_party: false

  - id: zheng
    name: {zh: 郑庚, en: Zheng Geng}
    gender: male
    born: 1982
    posts:
      - {roles: [board_secretary], coefficient: 0.75}
    grade: B
    score: 91
    party_rate: 2%
    rating: competent
    contributions: 14.47万
    related_party: false

  - id: wang
    name: {zh: 王辛喆, en: Wang Xinzhe}
    gender: male
    born: 1984
    posts:
      - {roles: [deputy_general_manager], coefficient: 0.85}
    grade: B
    score: 95
    party_rate: 2%
    rating: competent
    contributions: 15.36万
    related_party: false

  # 其他董事 The other directors
  - id: chen
    name: {zh: 陈癸, en: Chen Gui}
    gender: male
    born: 1970
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 8, attended: 7}
    related_party: true
    related_party_pay: 88.1万

  - id: chu
    name: {zh: 褚子, en: Chu Zi}
    gender: female
    born: 1975
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: true
    related_party_pay: 74.6万

  - id: wei
    name: {zh: 卫丑, en: Wei Chou}
    gender: male
    born: 1979
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: true
    related_party_pay: 66.2万

  - id: staff
    name: {zh: 蒋寅, en: Jiang Yin}
    gender: female
    born: 1983
    posts:
      - {roles: [staff_director], stated: {basic: 24万, performance: 15.2万}}
    contributions: 9.2万
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: shen
    name: {zh: 沈卯, en: Shen Mao}
    gender: male
    born: 1964
    posts:
      - {roles: [independent_director], allowance: 12万}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: han
    name: {zh: 韩辰, en: Han Chen}
    gender: female
    born: 1972
    posts:
      - {roles: [independent_director], allowance: 12万}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: yang
    name: {zh: 杨巳, en: Yang Si}
    gender: male
    born: 1968
    posts:
      - {roles: [independent_director], allowance: 12万}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

# 审议程序，按办法规定的顺序 Procedure, in the policy's order
procedure:
  audit: {date: 2025-03-27}
  party:
    date: 2025-04-08
    meeting: {zh: 2025年第八次党委会, en: 8th meeting of the Party Committee in 2025}
  committee:
    date: 2025-04-15
    meeting:
      zh: 第六届董事会薪酬与考核委员会第六次会议
      en: 6th meeting of the Remuneration and Assessment Committee of the 6th Board
    opinion:
      zh: 考核程序规范，薪酬核定符合公司制度和考核结果，同意提交董事会审议。
      en: The assessment was properly conducted, and the remuneration accords with the Company's policy and the results. The Committee agreed to submit it to the Board.
  board:
    date: 2025-04-24
    meeting: {zh: 第六届董事会第十五次会议, en: 15th meeting of the 6th Board}
    resolution:
      zh: 高级管理人员薪酬议案经非关联董事一致同意通过；董事薪酬议案提交股东会审议。
      en: The unrelated directors unanimously approved the senior managers' remuneration. The directors' remuneration was referred to the shareholders' meeting.
  feedback: {date: 2025-04-28}
  shareholders:
    date: 2025-05-19
    meeting: {zh: 2024年年度股东会, en: 2024 Annual General Meeting}
  parent: {date: 2025-05-27}
  evaluation:
    zh: 董事绩效评价由薪酬与考核委员会组织，独立董事采取自我评价与相互评价的方式。
    en: The Remuneration and Assessment Committee organised the evaluation. The independent directors evaluated themselves and one another.
  votes:  # 票数和结果由名单得出 Counts and outcomes follow from the names
    - {body: committee, item: managers}
    - {body: committee, item: directors, recused: [shen, han]}
    - {body: board, item: managers, recused: [zhao, qian]}
    - {body: board, item: directors, recused: [zhao, staff, shen, han, yang]}
    - {body: shareholders, item: directors, passed: true}

# 下年度薪酬方案 Next year's plan
pay_plan:
  effective: 2025-01-01
  standards:
    - {role: chair, basic: 45.6万, performance: 68.4万}
    - {role: general_manager, basic: 45.6万, performance: 68.4万}
    - {role: independent_director, allowance: 12万}
  directors:
    note:
      zh: 职工董事按其所任岗位领取薪酬；外部董事不在公司领取薪酬。
      en: The employee representative director is paid for the post held on the staff. External directors receive no remuneration from the Company.
  managers: {budget: 560万}

announcement: {number: 2025-021, date: 2025-04-25}

filing:
  number: {zh: 示例智能〔2025〕15号, en: "Sample Intelligence [2025] No. 15"}
  signer: {zh: 赵甲, en: Zhao Jia}
  date: 2025-05-21
  contact: {zh: 朱午，000-00000000, en: "Zhu Wu, 000-00000000"}
  office: {zh: 示例智能信息科技股份有限公司办公室, en: "General Office of Sample Intelligence Technology Co., Ltd."}
