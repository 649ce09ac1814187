package roster

import (
	"slices"

	"nianxin/internal/base/lang"
)

// Offices often call performance pay a bonus. Taken for an award and then entered
// again under its own name, it would be counted twice.

var (
	bonusHeading = pattern(`(?:绩效|业绩|效益|考核|年终|年底|年末|年度).*奖|效益(?:年薪|工资|薪)|浮动(?:年薪|工资|薪)|^奖金|bonus`)
	// notYearsBonus is in the heading of an award proper, or of something other than what the year earned.
	notYearsBonus = pattern(`专项|特别|特殊|单项|递延|延期|预发|已发|清算|扣|罚|惩|基数|系数|比例|special|deferred`)
)

// isBonus reports whether a column may have the year's performance pay under another name.
func (h *heading) isBonus() bool {
	text := fold(h.phrase.text)
	return bonusHeading().MatchString(text) && !notYearsBonus().MatchString(fold(h.text())) && !h.phrase.all().any(isPeriod)
}

func (c *column) isPerformancePay() bool {
	return c.isAmount() && c.label["performance"] && c.label.within(setOf("performance", "pay"))
}

// performanceFirst puts performance pay before the other suggestions, if the policy takes it as an amount.
func (t *table) performanceFirst(suggested []*column) []*column {
	i := slices.IndexFunc(t.columns, (*column).isPerformancePay)
	if i < 0 {
		return suggested
	}
	return append([]*column{t.columns[i]}, slices.DeleteFunc(suggested, (*column).isPerformancePay)...)
}

// offer says what to write for a column that has suggestions.
func (h *heading) offer() lang.Text {
	ifItIs := func(columns []*column) lang.Text {
		return lang.F("若它是%s，把 ignore 换成该键名。", "If it is %s, write that key in place of ignore.", describe(columns))
	}
	if !h.isBonus() {
		return ifItIs(h.suggested)
	}
	offer := ifItIs(h.suggested[:1])
	switch {
	case !h.suggested[0].isPerformancePay():
		offer = lang.F("它是按办法计算的绩效薪酬的，无须读取。在绩效薪酬之外另发的：%s", "If it is the performance pay that the policy works out, it need not be read. If it is paid on top of that: %s", ifItIs(h.suggested))
	case len(h.suggested) > 1:
		offer = lang.F("%s只有在绩效薪酬之外另发的，才是%s。", "%s Only if it is paid on top of performance pay is it %s.", offer, describe(h.suggested[1:]))
	}
	return lang.F("%s一列只对应一个项目：同一笔钱不要再填入另一列，否则会重复计算。", "%s One column is one item: do not enter the same money in another column, or it is counted twice.", offer)
}
