package formula

import (
	"time"

	"nianxin/internal/base/lang"
)

// functions has an entry for each function that a formula can name. function.go explains the fields.
var functions = []*Function{
	{Name: "IF", Usage: "IF(condition, then, otherwise)", Doc: "One of two values. Only the branch taken needs its inputs.",
		check: checkIf, eval: evalBranches, Sheet: AsBranches, Yield: LikeArguments,
		wordStep: wordFirstArgument, wordFormula: describeBranches},
	ifs,
	{Name: "SWITCH", Usage: "SWITCH(x, case, value, …, otherwise)",
		Doc: "The value after the first case that equals x. Without `otherwise`, it is an error if none does.", expand: expandSwitch},
	{Name: "AND", Usage: "AND(a, b, …)", Doc: "Whether all hold. It stops at the first that does not, so later ones may rely on earlier ones.",
		check: checkConditions, eval: evalUntil(false), Sheet: AsShortCircuit, Yield: Unrelated,
		wordStep: wordConditions, wordFormula: describeJoined("，且", ", and ")},
	{Name: "OR", Usage: "OR(a, b, …)", Doc: "Whether any holds. It stops at the first that does.",
		check: checkConditions, eval: evalUntil(true), Sheet: AsShortCircuit, Yield: Unrelated,
		wordStep: wordConditions, wordFormula: describeJoined("，或", ", or ")},
	{Name: "NOT", Usage: "NOT(condition)", Doc: "The opposite.",
		check: signature(Logical, Logical), eval: eager(not), Sheet: AsCall, Yield: Unrelated,
		wordStep: wordFirstArgument, pattern: pattern{atomic, "不满足（%s）", "not (%s)"}},
	{Name: "GIVEN", Usage: "GIVEN(name)", Doc: "Whether an input was entered, a rule's `when` holds, or an earlier figure is known. A default does not count.",
		check: checkGiven, eval: evalGiven, Sheet: AsPresence, Yield: Unrelated,
		wordStep: wordGiven, pattern: pattern{atomic, "有“%s”", "there is %s"}},
	{Name: "HAS", Usage: `HAS(name, "word", …)`, Doc: "Whether a choice, or a list of them, has one of the words. No, if it was not entered.",
		check: checkWords(Logical), eval: evalHas, Sheet: AsWordTest, Yield: Unrelated,
		wordStep: wordHas, wordFormula: describeWords(pattern{comparing, "%s属于：%s", "%s is one of: %s"})},
	{Name: "FIRST", Usage: `FIRST(name, "word", …)`, Doc: "The first entry of the list that is one of the words.",
		check: checkWords(Textual), eval: evalFirst, Sheet: AsFirstWord, Yield: Unrelated,
		wordStep: wordFirst, wordFormula: describeWords(pattern{atomic, "%s中最先列出的（%s）", "the first of %s among (%s)"})},
	{Name: "SUM", Usage: "SUM(a, b, …) / SUM(list, value, condition) / SUM(numbers) / SUM(numbers, first, last)",
		Doc: "The total of the arguments, of the rows that meet the optional condition, or of a list of numbers. No rows give 0. " +
			"`SUM(assessment.monthly, post.first_month, post.last_month)` adds a post's months of a list of twelve.",
		check: checkAggregate, eval: aggregate(sum), Sheet: AsAggregate, Yield: LikeArguments,
		wordStep: wordSum, wordFormula: describeAggregate("合计", "total of")},
	{Name: "AVERAGE", Usage: "AVERAGE(a, b, …) / AVERAGE(list, value, condition)", Doc: "The mean, in each of `SUM`'s forms. No rows is an error.",
		check: checkAggregate, eval: aggregate(average), Sheet: AsAggregate, Yield: Scaled,
		wordStep: wordAverage, wordFormula: describeAggregate("平均值", "average of")},
	{Name: "MIN", Usage: "MIN(a, b, …) / MIN(list, value, condition)", Doc: "The lowest, likewise.",
		check: checkAggregate, eval: aggregate(lowest), Sheet: AsAggregate, Yield: LikeArguments,
		wordStep: wordExtreme(lang.T("孰低", "lower of"), lang.T("最低值", "lowest of")), wordFormula: describeAggregate("最低值", "lowest of")},
	{Name: "MAX", Usage: "MAX(a, b, …) / MAX(list, value, condition)", Doc: "The highest, likewise.",
		check: checkAggregate, eval: aggregate(highest), Sheet: AsAggregate, Yield: LikeArguments,
		wordStep: wordExtreme(lang.T("孰高", "higher of"), lang.T("最高值", "highest of")), wordFormula: describeAggregate("最高值", "highest of")},
	{Name: "COUNT", Usage: "COUNT(list) / COUNT(list, condition)", Doc: "The number of rows, or of those that meet the condition.",
		check: checkCount, eval: evalCount, Sheet: AsRowCount, Yield: WholeNumber,
		wordStep: wordCount, wordFormula: describeCount},
	{Name: "ANY", Usage: "ANY(list, condition)", Doc: "Whether it holds in some row.",
		check: checkQuantifier, eval: evalUntil(true), Sheet: AsQuantifier, Yield: Unrelated,
		wordStep: wordConditions, pattern: pattern{atomic, "“%s”中至少一项满足（%s）", "for some of %s (%s)"}},
	{Name: "ALL", Usage: "ALL(list, condition)", Doc: "Whether it holds in every row.",
		check: checkQuantifier, eval: evalUntil(false), Sheet: AsQuantifier, Yield: Unrelated,
		wordStep: wordConditions, pattern: pattern{atomic, "“%s”中每一项均满足（%s）", "for all of %s (%s)"}},
	{Name: "ROUND", Usage: "ROUND(number, places)", Doc: "Rounded half away from zero.",
		check: twoNumbers, eval: eager(round), Sheet: AsRoundingCall, Yield: Rounded,
		pattern: pattern{atomic, "四舍五入（%s，%s位小数）", "rounded (%s, %s places)"}},
	{Name: "INT", Usage: "INT(number)", Doc: "Rounded down to a whole number, for whole steps.",
		check: oneNumber, eval: eager(floor), Sheet: AsRoundingCall, Yield: WholeNumber,
		pattern: pattern{atomic, "向下取整（%s）", "whole part of (%s)"}},
	{Name: "ABS", Usage: "ABS(number)", Doc: "Without its sign.",
		check: oneNumber, eval: eager(absolute), Sheet: AsCall, Yield: LikeArguments,
		pattern: pattern{atomic, "|%s|", "|%s|"}},
	{Name: "POWER", Usage: "POWER(x, y)", Doc: "The same as `x ^ y`. A cube root is `x ^ (1/3)`, where `x` may not be negative.", expand: expandPower},
	{Name: "EDATE", Usage: "EDATE(date, months)", Doc: "The date so many months later.",
		check: twoNumbers, eval: eager(monthsLater), Sheet: AsDateCall, Yield: WholeNumber,
		pattern: pattern{adding, "%s + %s个月", "%s + %s month(s)"}},
	{Name: "DAY", Usage: "DAY(date)", Doc: "Its day of the month, from 1 to 31.",
		check: oneNumber, eval: eager(partOfDate(time.Time.Day)), Sheet: AsDateCall, Yield: WholeNumber,
		pattern: pattern{atomic, "日（%s）", "day of (%s)"}},
	{Name: "MONTH", Usage: "MONTH(date)", Doc: "Its month, from 1 to 12.",
		check: oneNumber, eval: eager(partOfDate(time.Time.Month)), Sheet: AsDateCall, Yield: WholeNumber,
		pattern: pattern{atomic, "月份（%s）", "month of (%s)"}},
	{Name: "YEAR", Usage: "YEAR(date)", Doc: "Its year.",
		check: oneNumber, eval: eager(partOfDate(time.Time.Year)), Sheet: AsDateCall, Yield: WholeNumber,
		pattern: pattern{atomic, "年份（%s）", "year of (%s)"}},
	{Name: "INDEX", Usage: "INDEX(numbers, n)", Doc: "The nth of a list of numbers, from 1.",
		check: signature(Numeric, Numbers, Numeric), eval: eager(index), Sheet: AsListItem, Yield: Unrelated,
		wordStep: wordIndex, pattern: pattern{atomic, "%s的第（%s）项", "%s no. (%s)"}},
	{Name: "BAND", Usage: "BAND(table, x)", Doc: "The value of the band that x is in. It is an error if there is none.",
		check: checkBand, eval: evalBand, Sheet: AsBandLookUp, Yield: Unrelated,
		wordStep: wordBand, pattern: pattern{atomic, "按“%s”查表（%s）", "%s, looked up at (%s)"}},
	{Name: "MARGINAL", Usage: "MARGINAL(table, x)", Doc: "Each band's rate on the part of x within it. An open first band starts at 0.",
		check: checkMarginal, eval: evalMarginal, Sheet: AsBandLookUp, Yield: Scaled,
		wordStep: wordMarginal, pattern: pattern{atomic, "按“%s”分段累进（%s）", "%s, band by band (%s)"}},
	{Name: "INTERPOLATE", Usage: "INTERPOLATE(x, x1, y1, x2, y2, …) / INTERPOLATE(x, list, row.x, row.y)", Doc: "The value on the line through the points, flat beyond its ends.",
		check: checkInterpolate, eval: evalInterpolate, Sheet: AsInterpolation, Yield: Unrelated,
		wordStep: wordInterpolate, wordFormula: describeInterpolate},
	{Name: "SHARE", Usage: "SHARE(pool, weight)",
		Doc: "A part of a `money` pool, among the rows where this rule's `when` holds. The odd fen goes to the largest share, the first on a tie. " +
			"No weight may be negative. It must be a rule's whole `formula`.",
		check: checkShare, eval: evalShare, Sheet: AsPoolShare, Yield: WholeFen,
		wordStep: wordShare, pattern: pattern{multiplying, "%[1]s × %[2]s ÷ Σ %[2]s，尾差计入份额最大者", "%[1]s × %[2]s ÷ Σ %[2]s, the odd fen going to the largest share"}},
	{Name: string(Previous), Usage: "PREVIOUS(name) / PREVIOUS(name, 2)", Doc: "A company's or a person's figure of last year, or of so many years back.", expand: expandShift},
	{Name: string(ThatYear), Usage: "THAT_YEAR(name)", Doc: "Within `term.years` or `member.years`, the figure of that row's year.", expand: expandShift},
	{Name: string(RowAbove), Usage: "ROW_ABOVE(name) / ROW_ABOVE(name, 2)", Doc: "The figure in the row above in the same list, or so many rows up.", expand: expandShift},
}

// ifs stands apart because SWITCH is short for it.
var ifs = &Function{Name: "IFS", Usage: "IFS(condition, value, …, TRUE, otherwise)", Doc: "The value of the first condition that holds. It is an error if none does.",
	check: checkIfs, eval: evalBranches, Sheet: AsBranches, Yield: LikeArguments,
	wordStep: wordFirstArgument, wordFormula: describeBranches}

// The entries that have no name in a formula.
var (
	literal   = &Function{Name: OpLiteral, check: checkLiteral, eval: evalLiteral, wordStep: wordValue, wordFormula: describeLiteral, Sheet: AsLiteral, Yield: Rounded}
	reference = &Function{Name: OpRef, check: checkReference, eval: evalReference, wordStep: wordReference, wordFormula: describeReference, Sheet: AsReference, Yield: Unrelated}
	negation  = &Function{Name: "negate", check: oneNumber, eval: eager(negate), wordStep: wordNegation, wordFormula: describeNegation, Sheet: AsNegation, Yield: LikeArguments}

	operators = map[string]*Function{
		"+":  arithmetic("+", "+", add, AsInfix, LikeArguments),
		"-":  arithmetic("-", "−", subtract, AsInfix, LikeArguments),
		"*":  arithmetic("*", "×", multiply, AsInfix, Scaled),
		"/":  arithmetic("/", "÷", divide, AsInfix, Quotient),
		"^":  arithmetic("^", "^", power, AsPower, Unrelated),
		"=":  comparison("=", "=", "≠", checkEquality),
		"<>": comparison("<>", "≠", "=", checkEquality),
		"<":  comparison("<", "<", "≥", checkOrder),
		"<=": comparison("<=", "≤", ">", checkOrder),
		">":  comparison(">", ">", "≤", checkOrder),
		">=": comparison(">=", "≥", "<", checkOrder),
	}
)

// The commonest checks.
var (
	oneNumber  = signature(Numeric, Numeric)
	twoNumbers = signature(Numeric, Numeric, Numeric)
	checkOrder = signature(Logical, Numeric, Numeric)
)
