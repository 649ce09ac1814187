# 示例：公司、人员和数字均为虚构。本年为任期第一年，利润总额目标属第二档。
# A sample: the company, its people and its figures are fictional.
# The first year of a term, with a second-tier profit target.
format: 1
policy: jiangsu-guoxin
year: 2023
sample: true  # 用于真实公司时删去此行 Delete this line for a real company

company:
  name: {zh: 示例能源股份有限公司, en: "Sample Energy Co., Ltd."}
  short_name: {zh: 示例能源, en: Sample Energy}
  stock_code: "000000"
  parent: {zh: 示例投资集团有限公司, en: "Sample Investment Group Co., Ltd."}
  committee_members: [chang, yue, bi]

financials:
  revenue: 134.7亿
  total_profit: 8.86亿
  net_profit: 6.08亿
  net_assets: 78.2亿
  employees: 1915
  staff_average_wage: 23.6万

# 文件夹中没有上年文件时才需填写 Needed only because the folder has no file for last year
last_year:
  revenue: 128.4亿
  total_profit: 7.6亿
  net_profit: 5.21亿
  net_assets: 73.5亿
  employees: 1880
  staff_average_wage: 22.8万
  average_performance: 58.2万

assessment:
  gm_basic: 30万
  industry_coefficient: 1
  profit:
    target: 8.2亿
    earlier: [7.6亿, 6.9亿, 8.4亿]  # 由近及远 The nearest year first
    group_growth_goal: 10%
  categories:
    - name: {zh: 净资产收益率（%）, en: Return on equity (%)}
      target: 7.2
      actual: 7.9
      last_year: 7.3
      points_per_unit: 2
    - name: {zh: 供电煤耗（克/千瓦时）, en: Coal consumption (g/kWh)}
      better: lower
      target: 296
      actual: 296.8
      last_year: 297.2
      points_per_unit: 1
    - name: {zh: 上网电量（亿千瓦时）, en: Power sold (100 million kWh)}
      target: 310
      actual: 318
      last_year: 314
      points_per_unit: 0.2
  comprehensive: {bonus: 0, deductions: 1}
  prepay_rate: 60%

people:
  - id: lei  # 制度未规定公式，金额另行确定 The policy has no formula, so the amounts are stated
    name: {zh: 雷甲, en: Lei Jia}
    gender: male
    born: 1969
    posts:
      - {roles: [chair, party_secretary], stated: {basic: 30万, performance: 76万}}
    last_year: {performance: 70万, annual: 99万}
    contributions: 15.24万
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: ni
    name: {zh: 倪乙, en: Ni Yi}
    gender: male
    born: 1973
    posts:
      - {roles: [general_manager, director, party_deputy_secretary]}
    rating: competent
    housing_fund_rate: 12%
    last_year: {performance: 69.6万, annual: 98.6万}
    contributions: 15.24万
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: tang
    name: {zh: 汤丙, en: Tang Bing}
    gender: male
    born: 1964
    posts:
      - {roles: [deputy_general_manager], basic_ratio: 0.85, contribution: 0.85}
    score: 108
    rating: competent
    housing_fund_rate: 12%
    last_year: {performance: 59.2万, annual: 83.8万}
    contributions: 14.1万
    related_party: false

  - id: ji
    name: {zh: 𠮷丁, en: Ji Ding}
    gender: female
    born: 1979
    posts:
      - {roles: [deputy_general_manager], basic_ratio: 0.85, contribution: 0.88}
    score: 112
    rating: competent
    housing_fund_rate: 12%
    last_year: {performance: 59.2万, annual: 83.8万}
    contributions: 14.1万
    related_party: false

  - id: yin
    name: {zh: 殷己, en: Yin Ji}
    gender: female
    born: 1976
    posts:
      - {roles: [cfo], basic_ratio: 0.8, contribution: 0.8}
    score: 106
    rating: competent
    housing_fund_rate: 12%
    last_year: {performance: 55.7万, annual: 78.9万}
    contributions: 13.72万
    related_party: false

  - id: luo
    name: {zh: 罗庚, en: Luo Geng}
    gender: male
    born: 1981
    posts:
      - {roles: [board_secretary], basic_ratio: 0.75, contribution: 0.75}
    score: 104
    rating: competent
    housing_fund_rate: 12%
    last_year: {performance: 50.1万, annual: 71.9万}
    contributions: 13.34万
    related_party: false

  # 其他董事 The other directors
  - id: bi
    name: {zh: 毕辛, en: Bi Xin}
    gender: male
    born: 1970
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 7, attended: 6}
    related_party: true
    related_party_pay: 88.2万

  - id: hao
    name: {zh: 郝壬, en: Hao Ren}
    gender: female
    born: 1974
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: true
    related_party_pay: 76.5万

  - id: wu
    name: {zh: 邬癸, en: Wu Gui}
    gender: male
    born: 1978
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: true
    related_party_pay: 69.4万

  - id: staff
    name: {zh: 安子, en: An Zi}
    gender: female
    born: 1980
    posts:
      - {roles: [staff_director], stated: {basic: 20.4万, performance: 17.6万}}
    contributions: 9.55万
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: chang
    name: {zh: 常丑, en: Chang Chou}
    gender: male
    born: 1962
    posts:
      - {roles: [independent_director], allowance: 12万}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: yue
    name: {zh: 乐寅, en: Yue Yin}
    gender: female
    born: 1968
    posts:
      - {roles: [independent_director], allowance: 12万}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

  - id: pi
    name: {zh: 皮卯, en: Pi Mao}
    gender: male
    born: 1975
    posts:
      - {roles: [independent_director], allowance: 12万}
    duty: {rating: competent, meetings: 7, attended: 7}
    related_party: false

# 审议程序，按办法规定的顺序 Procedure, in the policy's order
procedure:
  audit: {date: 2024-04-02}
  party:
    date: 2024-04-09
    meeting: {zh: 2024年第七次党委会, en: 7th meeting of the Party Committee in 2024}
  committee:
    date: 2024-04-16
    meeting:
      zh: 第七届董事会薪酬与考核委员会第三次会议
      en: 3rd meeting of the Remuneration and Assessment Committee of the 7th Board
    opinion:
      zh: 考核程序规范，薪酬核定符合公司制度和考核结果，同意提交董事会审议。
      en: The assessment was properly conducted, and the remuneration accords with the Company's policy and the results. The Committee agreed to submit it to the Board.
  board:
    date: 2024-04-25
    meeting: {zh: 第七届董事会第十二次会议, en: 12th meeting of the 7th Board}
    resolution:
      zh: 高级管理人员薪酬议案经非关联董事一致同意通过；董事薪酬议案提交股东会审议。
      en: The unrelated directors unanimously approved the senior managers' remuneration. The directors' remuneration was referred to the shareholders' meeting.
  feedback: {date: 2024-04-29}
  shareholders:
    date: 2024-05-20
    meeting: {zh: 2023年年度股东会, en: 2023 Annual General Meeting}
  parent: {date: 2024-05-28}
  evaluation:
    zh: 董事绩效评价由薪酬与考核委员会组织，独立董事采取自我评价与相互评价的方式。
    en: The Remuneration and Assessment Committee organised the evaluation. The independent directors evaluated themselves and one another.
  votes:  # 票数和结果由名单得出 Counts and outcomes follow from the names
    - {body: committee, item: managers}
    - {body: committee, item: directors, recused: [chang, yue]}
    - {body: board, item: managers, recused: [ni]}
    - {body: board, item: directors, recused: [lei, staff, chang, yue, pi]}
    - {body: shareholders, item: directors, passed: true}

# 下年度薪酬方案 Next year's plan
pay_plan:
  effective: 2024-01-01
  standards:
    - {role: independent_director, allowance: 12万}
  directors:
    note:
      zh: 董事长按所任职务领取薪酬，由基本年薪、绩效年薪和任期激励构成，绩效年薪原则上不低于基本年薪与绩效年薪总额的50%；职工董事按其所任岗位领取薪酬；外部董事不在公司领取薪酬。
      en: The chair is paid for the post held, and receives basic pay, performance pay and a tenure incentive. Performance pay is in principle at least 50% of basic and performance pay combined. The employee representative director is paid for the post held on the staff. External directors receive no remuneration from the Company.
  managers: {budget: 480万}

announcement: {number: 2024-022, date: 2024-04-26}

filing:
  number: {zh: 示例能源〔2024〕16号, en: "Sample Energy [2024] No. 16"}
  signer: {zh: 雷甲, en: Lei Jia}
  date: 2024-05-22
  contact: {zh: 卞辰，000-00000000, en: "Bian Chen, 000-00000000"}
  office: {zh: 示例能源股份有限公司办公室, en: "General Office of Sample Energy Co., Ltd."}
