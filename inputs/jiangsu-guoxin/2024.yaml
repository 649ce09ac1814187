# 示例：公司、人员和数字均为虚构。利润总额增长但未达目标；一名副总经理退休。
# A sample: the company, its people and its figures are fictional.
# Total profit grew but missed its target, and a deputy retired.
format: 1
policy: jiangsu-guoxin
year: 2024
sample: true  # 用于真实公司时删去此行 Delete this line for a real company

company:
  name: {zh: 示例能源股份有限公司, en: "Sample Energy Co., Ltd."}
  short_name: {zh: 示例能源, en: Sample Energy}
  stock_code: "000000"
  parent: {zh: 示例投资集团有限公司, en: "Sample Investment Group Co., Ltd."}
  committee_members: [chang, yue, bi]

financials:
  revenue: 137.2亿
  total_profit: 9.74亿
  net_profit: 6.72亿
  net_assets: 83.4亿
  employees: 1962
  staff_average_wage: 24.3万

assessment:
  gm_basic: 31万
  industry_coefficient: 1
  profit:
    target: 10.2亿
    earlier: [8.86亿, 7.6亿, 6.9亿]  # 由近及远 The nearest year first
    group_growth_goal: 16%
  categories:
    - name: {zh: 净资产收益率（%）, en: Return on equity (%)}
      target: 8.4
      actual: 8.1
      last_year: 7.9
      points_per_unit: 2
    - name: {zh: 供电煤耗（克/千瓦时）, en: Coal consumption (g/kWh)}
      better: lower
      target: 295
      actual: 294.6
      last_year: 296.8
      points_per_unit: 1
    - name: {zh: 上网电量（亿千瓦时）, en: Power sold (100 million kWh)}
      target: 325
      actual: 322
      last_year: 318
      points_per_unit: 0.2
  comprehensive:
    bonus: 1
    items:
      - {name: {zh: 一项审计整改事项逾期完成, en: One audit finding was remedied late}, points: 1}
  prepay_rate: 60%

people:
  - id: lei  # 制度未规定公式，金额另行确定 The policy has no formula, so the amounts are stated
    name: {zh: 雷甲, en: Lei Jia}
    gender: male
    born: 1969
    posts:
      - {roles: [chair, party_secretary], stated: {basic: 31万, performance: 79万}}
    contributions: 15.71万
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: ni
    name: {zh: 倪乙, en: Ni Yi}
    gender: male
    born: 1973
    posts:
      - {roles: [general_manager, director, party_deputy_secretary]}
    rating: competent
    housing_fund_rate: 12%
    contributions: 15.71万
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: tang  # 11月退休 Retired in November
    name: {zh: 汤丙, en: Tang Bing}
    gender: male
    born: 1964
    posts:
      - {roles: [deputy_general_manager], basic_ratio: 0.85, contribution: 0.85, left: 2024-11-15, reason: retired}
    score: 106
    rating: competent
    housing_fund_rate: 12%
    contributions: 13.28万
    related_party: false

  - id: ji
    name: {zh: 𠮷丁, en: Ji Ding}
    gender: female
    born: 1979
    posts:
      - {roles: [deputy_general_manager], basic_ratio: 0.85, contribution: 0.88}
    score: 110
    rating: excellent
    housing_fund_rate: 12%
    contributions: 14.52万
    related_party: false

  - id: yin
    name: {zh: 殷己, en: Yin Ji}
    gender: female
    born: 1976
    posts:
      - {roles: [cfo], basic_ratio: 0.8, contribution: 0.8}
    score: 105
    rating: competent
    housing_fund_rate: 12%
    contributions: 14.13万
    related_party: false

  - id: luo
    name: {zh: 罗庚, en: Luo Geng}
    gender: male
    born: 1981
    posts:
      - {roles: [board_secretary], basic_ratio: 0.75, contribution: 0.76}
    score: 106
    rating: competent
    housing_fund_rate: 12%
    contributions: 13.74万
    related_party: false

  # 其他董事 The other directors
  - id: bi
    name: {zh: 毕辛, en: Bi Xin}
    gender: male
    born: 1970
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 8, attended: 7}
    related_party: true
    related_party_pay: 90.6万

  - id: hao
    name: {zh: 郝壬, en: Hao Ren}
    gender: female
    born: 1974
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: true
    related_party_pay: 78.3万

  - id: wu
    name: {zh: 邬癸, en: Wu Gui}
    gender: male
    born: 1978
    posts:
      - {roles: [external_director]}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: true
    related_party_pay: 72.1万

  - id: staff
    name: {zh: 安子, en: An Zi}
    gender: female
    born: 1980
    posts:
      - {roles: [staff_director], stated: {basic: 21万, performance: 18.2万}}
    contributions: 9.83万
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: chang
    name: {zh: 常丑, en: Chang Chou}
    gender: male
    born: 1962
    posts:
      - {roles: [independent_director], allowance: 12万}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: yue
    name: {zh: 乐寅, en: Yue Yin}
    gender: female
    born: 1968
    posts:
      - {roles: [independent_director], allowance: 12万}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

  - id: pi
    name: {zh: 皮卯, en: Pi Mao}
    gender: male
    born: 1975
    posts:
      - {roles: [independent_director], allowance: 12万}
    duty: {rating: competent, meetings: 8, attended: 8}
    related_party: false

# 审议程序，按办法规定的顺序 Procedure, in the policy's order
procedure:
  audit: {date: 2025-04-01}
  party:
    date: 2025-04-08
    meeting: {zh: 2025年第八次党委会, en: 8th meeting of the Party Committee in 2025}
  committee:
    date: 2025-04-15
    meeting:
      zh: 第七届董事会薪酬与考核委员会第六次会议
      en: 6th meeting of the Remuneration and Assessment Committee of the 7th Board
    opinion:
      zh: 考核程序规范，薪酬核定符合公司制度和考核结果，同意提交董事会审议。
      en: The assessment was properly conducted, and the remuneration accords with the Company's policy and the results. The Committee agreed to submit it to the Board.
  board:
    date: 2025-04-24
    meeting: {zh: 第七届董事会第十九次会议, en: 19th meeting of the 7th Board}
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
    - {body: committee, item: directors, recused: [chang, yue]}
    - {body: board, item: managers, recused: [ni]}
    - {body: board, item: directors, recused: [lei, staff, chang, yue, pi]}
    - {body: shareholders, item: directors, passed: true}

# 下年度薪酬方案 Next year's plan
pay_plan:
  effective: 2025-01-01
  standards:
    - {role: independent_director, allowance: 12万}
  directors:
    note:
      zh: 董事长按所任职务领取薪酬，由基本年薪、绩效年薪和任期激励构成，绩效年薪原则上不低于基本年薪与绩效年薪总额的50%；职工董事按其所任岗位领取薪酬；外部董事不在公司领取薪酬。
      en: The chair is paid for the post held, and receives basic pay, performance pay and a tenure incentive. Performance pay is in principle at least 50% of basic and performance pay combined. The employee representative director is paid for the post held on the staff. External directors receive no remuneration from the Company.
  managers: {budget: 480万}

announcement: {number: 2025-025, date: 2025-04-25}

filing:
  number: {zh: 示例能源〔2025〕19号, en: "Sample Energy [2025] No. 19"}
  signer: {zh: 雷甲, en: Lei Jia}
  date: 2025-05-21
  contact: {zh: 卞辰，000-00000000, en: "Bian Chen, 000-00000000"}
  office: {zh: 示例能源股份有限公司办公室, en: "General Office of Sample Energy Co., Ltd."}
