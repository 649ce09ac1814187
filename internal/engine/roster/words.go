package roster

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"nianxin/internal/read/chars"
)

// A heading is read as a set of ideas, and so is the label of each input. They
// are the same column if they hold the same ideas, in whatever words and order.
// A word that is not listed here is an idea of its own, so no part of a heading
// is lost, and the labels of a user's own policy need no entry.

// ideas is a set of them.
type ideas map[string]bool

// lexicon lists the words for an idea, or for several together: 离任 is office+end.
var lexicon = map[string]string{
	// These add nothing in a table of one year's pay.
	"": "的 之 在 及 与 数 数量 情况 信息 基本信息 基本情况 结果 明细 构成 核定 其中 部分 必填 选填 百分制 中文 人民币 " +
		"个人 本人 人员 员工 负责人 高管 现任 担任 所任 现 党内 行政 " +
		"年 年度 本年 本年度 当年 全年 本期 报告期 报告期内 年度内 " +
		"税前 含税 应付 获得 获取 领取 从公司 从本公司 从上市公司 " +
		"details values information results a an the of for at by in from and s personal individual employee current annual yearly year pre tax pretax before chinese",

	"last":  "上年 上年度 上一年 上一年度 去年 上期 last previous prior",
	"next":  "下年 下年度 下一年 下一年度 明年 次年 next",
	"term":  "任期 term tenure",
	"month": "月 每月 月度 月均 month monthly",
	"net":   "税后 实发 net",

	"name":         "姓名 名字 中文名 name",
	"english":      "英文 en english",
	"english+name": "英文名 拼音 pinyin",
	"id":           "编号 工号 编码 id",
	"post":         "职务 职位 岗位 本岗位 role roles post position",
	"gender":       "性别 gender sex",
	"birth":        "出生 born birth",
	"age":          "年龄 age",
	"related":      "关联方 公司关联方 关联单位 related",
	"whether":      "是否 有无 是 否",

	"office":       "任职 在任 office",
	"office+start": "任命 聘任 到任 上任 就任 任现职 appointed appointment",
	"office+end":   "离任 离职 免职 卸任 left leaving departure",
	"start":        "起 起始 开始 起止 期间 年初 期初 start",
	"end":          "止 终止 结束 截止 到期 届满 年末 期末 年底 end",
	"date":         "日期 时间 年月 年月日 月份 年份 date",
	"months":       "月数 months",
	"paidfrom":     "起薪",
	"notice":       "通知",
	"reason":       "原因 理由 reason",
	"status":       "状态 status",
	"move":         "变动",
	"rules":        "制度 办法",

	"assess":       "考核 考评 assessment appraisal",
	"assess+score": "得分 分数 评分 总分 成绩 score scores",
	"assess+grade": "等级 等次 档次 grade",
	"rating":       "评价 rating",
	"overall":      "综合 最终 overall final",
	"business":     "经营业绩 业绩",
	"coefficient":  "系数 coefficient",
	"allocation":   "分配 allocation",
	"ratio":        "比例 比率 rate ratio",

	"pay":         "薪酬 年薪 年薪酬 年薪资 报酬 薪资 薪金 领薪 取薪 取酬 工资 pay remuneration salary compensation",
	"pay+month":   "月薪 月薪酬 月薪资",
	"standard":    "标准 standard",
	"basic":       "基本 basic base",
	"basic+pay":   "基薪",
	"performance": "绩效 performance",
	"prepaid":     "预发 已预发 实际预发 prepaid",
	"disbursed":   "已发 已发放 已付 已支付 实际已发 实际发放 实际支付",
	"allowance":   "津贴 allowance",
	"award":       "奖 奖励 奖金 award bonus",
	"benefit":     "补贴 补助 福利 激励 费 收入",
	"deduct":      "扣 罚",
	"payer":       "发薪 发放单位 支付单位 承担单位 发放渠道 经费来源 资金来源 列支 代发 payer",
	"total":       "总额 合计 总计 total",
	"amount":      "金额 数额 额 amount",
	"employer":    "单位 企业 employer",
	"contribute":  "缴存 缴纳 缴费 五险一金 五险二金 五险两金 六险二金 六险两金 contributions",
	"shares":      "持股 股份 股数 shares",
	"change":      "增减 增减变动 增减变动量 增持 减持",

	// A column about these never bears on pay, even if it holds numbers or dates.
	"aside": "排名 名次 身份证 证件 电话 手机 联系方式 账号 卡号 工龄 司龄 入党 参加工作 毕业 rank phone mobile",
}

var (
	// periods say which stretch of time or which basis a figure is for. A column
	// is never read as one for another period. So are the numbers of other years.
	periods = setOf("last", "next", "term", "month", "net")
	// omissible are in labels that offices shorten: 岗位分配系数 to 分配系数.
	omissible = setOf("assess", "notice", "allocation", "post", "date", "amount", "whether")
	// broad are what an upper heading may say of a whole group of columns.
	broad = setOf("pay", "post", "office", "start", "date", "total", "amount", "coefficient", "whether", "award", "standard")
	// monetary make a column one that may be pay, whatever its cells hold.
	monetary = setOf("pay", "allowance", "award", "benefit", "deduct", "performance", "prepaid", "coefficient", "assess", "amount", "contribute", "status", "payer")
	// topics are kinds of amount that are narrow enough to suggest a column by.
	topics = setOf("allowance", "award", "deduct", "prepaid", "contribute")
)

// longestWord is the most characters in a Chinese word of the lexicon.
const longestWord = 5

var meanings = sync.OnceValue(func() map[string][]string {
	meanings := map[string][]string{}
	for meaning, words := range lexicon {
		for word := range strings.FieldsSeq(words) {
			meanings[word] = strings.FieldsFunc(meaning, func(r rune) bool { return r == '+' })
		}
	}
	return meanings
})

// ideasIn reads text in a table for the given year, so that 2024年 is 上年 in 2025.
func ideasIn(text string, year int) ideas {
	found := ideas{}
	for rest := []rune(strings.ToLower(chars.HalfWidth(unpadded(text)))); len(rest) > 0; {
		word := firstWord(rest)
		rest = rest[len([]rune(word)):]
		switch meaning, listed := meanings()[word]; {
		case listed:
			found.add(meaning...)
		case word == strconv.Itoa(year-1):
			found.add("last")
		case word != strconv.Itoa(year) && strings.ContainsFunc(word, isLetterOrDigit):
			found.add(word)
		}
	}
	return found
}

func isLetterOrDigit(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// firstWord returns the number, the English word or the longest listed Chinese
// word that text starts with, or else its first character.
func firstWord(text []rune) string {
	for _, class := range []func(rune) bool{chars.IsDigit, func(r rune) bool { return 'a' <= r && r <= 'z' }} {
		if class(text[0]) {
			if end := slices.IndexFunc(text, func(r rune) bool { return !class(r) }); end >= 0 {
				if text[end] == '月' && chars.IsDigit(text[0]) {
					end++ // 6月 is one month, and not every month
				}
				text = text[:end]
			}
			return string(text)
		}
	}
	for size := min(len(text), longestWord); size > 1; size-- {
		if _, listed := meanings()[string(text[:size])]; listed {
			return string(text[:size])
		}
	}
	return string(text[0])
}

// unpadded drops the spaces and line ends inside Chinese, as in 姓　名, and leaves one between other words.
func unpadded(text string) string {
	var b strings.Builder
	for word := range strings.FieldsSeq(text) {
		if b.Len() > 0 && !(chars.IsChinese(chars.Last(b.String())) && chars.IsChinese(chars.First(word))) {
			b.WriteByte(' ')
		}
		b.WriteString(word)
	}
	return b.String()
}

// fold drops what does not tell two headings or names apart: case, width, spaces,
// and the star of a required column.
func fold(text string) string {
	return strings.Trim(strings.Join(strings.Fields(strings.ToLower(chars.HalfWidth(text))), ""), "*")
}

func isPeriod(idea string) bool {
	return periods[idea] || len(idea) == len("2025") && strings.HasPrefix(idea, "20")
}

func setOf(members ...string) ideas { return ideas{}.add(members...) }

func (s ideas) add(members ...string) ideas {
	for _, m := range members {
		s[m] = true
	}
	return s
}

func (s ideas) with(others ...ideas) ideas {
	all := ideas{}
	for _, set := range append(others, s) {
		maps.Copy(all, set)
	}
	return all
}

func (s ideas) without(others ...ideas) ideas {
	rest := s.with()
	for _, other := range others {
		maps.DeleteFunc(rest, func(idea string, _ bool) bool { return other[idea] })
	}
	return rest
}

func (s ideas) within(other ideas) bool {
	return !s.any(func(idea string) bool { return !other[idea] })
}

func (s ideas) meets(other ideas) bool { return s.any(func(idea string) bool { return other[idea] }) }

func (s ideas) any(test func(idea string) bool) bool {
	for idea := range s {
		if test(idea) {
			return true
		}
	}
	return false
}
