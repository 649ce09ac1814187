package policy

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"nianxin/internal/diag"
	"nianxin/internal/exact"
	"nianxin/internal/formula"
	"nianxin/internal/lang"
	"nianxin/internal/source"
)

// Read turns what a user wrote into a value of the definition's kind.
func (d *Def) Read(n *source.Node) (formula.Value, error) {
	v, err := d.read(n)
	for _, p := range diag.From(err) {
		if p.Code == "blank-value" && p.Pos == n.Pos && n.Kind == source.Blank {
			p.Message = lang.F("%s尚未填写", "%s is not filled in", d.Label)
		}
	}
	return v, err
}

func (d *Def) read(n *source.Node) (formula.Value, error) {
	if class := d.Type().Class; class != formula.Numbers && class != formula.Words || n != nil && n.Kind == source.Blank {
		return d.readOne(n)
	}
	if _, err := d.readOne(n); err != nil && n.Kind == source.Scalar && strings.ContainsAny(n.Text, ",，、/") {
		return formula.Value{}, diag.New(n.Pos, "wrong-type", lang.F("%s有多项时须加方括号", "%s needs brackets around its several items", d.Label),
			lang.T("请写作 [甲, 乙, 丙]，逗号后加空格。", "Write [a, b, c], with a space after each comma."))
	}
	items := itemsOf(n)
	if len(items) == 0 {
		return formula.Value{}, diag.New(n.Pos, "blank-value", lang.F("%s是空列表", "%s is an empty list", d.Label),
			lang.T("请至少填写一项，或删去这一行。", "Enter at least one item, or remove the line."))
	}
	if in := d.Input; in != nil && in.Length > 0 && len(items) != in.Length {
		return formula.Value{}, diag.New(n.Pos, "wrong-length", lang.F("%s应有%d项，却有%d项", "%s takes %d items, not %d", d.Label, in.Length, len(items)), in.Hint)
	}
	var problems diag.List
	list := formula.Value{Kind: formula.List}
	for _, item := range items {
		v, err := d.readOne(item)
		problems.Take(err)
		list.Items = append(list.Items, v)
	}
	return list, problems.Err()
}

func (d *Def) readOne(n *source.Node) (v formula.Value, err error) {
	switch v.Kind = d.Kind; d.Kind {
	case formula.Flag:
		v.Yes, err = n.Bool()
	case formula.Word:
		v.Word, err = n.Word()
	case formula.Text:
		v.Text, err = readText(n)
	case formula.Choice:
		return d.readChoice(n)
	case formula.Date, formula.Month:
		read := n.Date
		if d.Kind == formula.Month {
			read = n.Month
		}
		day, err := read()
		v.Num = formula.Day(day).Num
		return v, err
	default:
		return d.readNumber(n)
	}
	return v, err
}

// readText takes {zh: …, en: …}, or a plain string as the Chinese.
func readText(n *source.Node) (t lang.Text, err error) {
	if n.Kind != source.Map {
		t.ZH, err = n.Prose()
		return t, err
	}
	var problems diag.List
	for _, f := range n.Fields {
		switch strings.ToLower(f.Key) {
		case "zh":
			t.ZH, err = f.Value.Prose()
		case "en":
			t.EN, err = f.Value.Prose()
		default:
			err = diag.New(f.Pos, "unknown-key", lang.F("无法识别的键 %s", "unknown key %s", f.Key),
				lang.T("此处只能有 zh 和 en。文字中含有半角逗号时，请给整段文字加上引号。", "Only zh and en can stand here. Put text that holds a comma in quotation marks."))
		}
		problems.Take(err)
	}
	if n.Get("zh") == nil {
		problems.Add(n.Pos, "missing-key", lang.T("缺少中文", "the Chinese is missing"),
			lang.T("中文为准，请补上 zh。", "Chinese is the governing text: add zh."))
	}
	return t, problems.Err()
}

func (d *Def) readChoice(n *source.Node) (formula.Value, error) {
	word, err := n.Word()
	if err != nil {
		return formula.Value{}, err
	}
	// "B级" is B, and "General Manager" is general_manager.
	spellings := []string{word, strings.TrimRight(word, "级档"), strings.NewReplacer(" ", "_", "-", "_").Replace(word)}
	var known []string
	for _, c := range d.Choices {
		for _, way := range append([]string{c.Word, c.Label.ZH, c.Label.EN}, c.Also...) {
			if slices.ContainsFunc(spellings, func(s string) bool { return strings.EqualFold(s, way) }) {
				return c.Value(), nil
			}
		}
		known = append(known, c.Word, c.Label.ZH)
	}
	return formula.Value{}, notAmong(n.Pos, word, slices.Compact(known))
}

// Value is the choice as a formula sees it.
func (c Choice) Value() formula.Value {
	return formula.Value{Kind: formula.Choice, Word: c.Word, Text: c.Label}
}

// Choice returns the value for one of the definition's words.
func (d *Def) Choice(word string) (formula.Value, bool) {
	for _, c := range d.Choices {
		if c.Word == word {
			return c.Value(), true
		}
	}
	return formula.Value{}, false
}

func kindOfUnit(unit source.Unit) formula.Kind {
	switch unit {
	case source.Bare:
		return formula.Number
	case source.Percent:
		return formula.Rate
	}
	return formula.Amount
}

func (d *Def) readNumber(n *source.Node) (formula.Value, error) {
	x, err := n.Number()
	if err != nil {
		return formula.Value{}, err
	}
	v := formula.Value{Kind: d.Kind, Num: x.Value}
	if d.Kind == formula.Measure {
		v.Kind = kindOfUnit(x.Unit)
	}
	if code, message, hint := d.misfit(x, n.Text); code != "" {
		return v, diag.New(n.Pos, code, lang.F("%s：%s", "%s: %s", d.Label, message), hint)
	}
	return v, nil
}

// misfit says why a number cannot be meant for the definition.
func (d *Def) misfit(x source.Number, typed string) (code string, message, hint lang.Text) {
	yuan, written := d.Kind == formula.Money || d.Kind == formula.Amount, kindOfUnit(x.Unit)
	limits := cmp.Or(d.Input, &Input{Signed: true})
	bareMax := limits.BareMax
	if bareMax == nil && d.Kind == formula.Rate {
		bareMax = exact.Int(1)
	}
	size, whole := new(big.Rat).Abs(x.Value), true
	if d.Kind == formula.Count {
		_, whole = exact.Small(x.Value)
	}
	recheck := lang.T("请核对后更正。", "Check the figure.")
	switch {
	case yuan && written == formula.Rate:
		return "wrong-unit", lang.F("应为金额，却是百分数 %s", "%s is a percentage, not an amount", typed),
			lang.T("金额可写作 1200000、120万 或 1.2亿。", "Write an amount as 1200000, 120万 or 1.2亿.")
	case written == formula.Amount && (d.Kind == formula.Rate || d.Kind == formula.Number),
		written == formula.Rate && d.Kind == formula.Count:
		return "wrong-unit", lang.F("%s 的单位不适用于此项", "the unit of %s does not fit here", typed), lang.T("请去掉单位。", "Remove the unit.")
	case !whole:
		return "not-whole", lang.F("%s 不是整数，或者过大", "%s is not a whole number, or is too large", typed), recheck
	case !exact.FitsFen(x.Value):
		return "too-large", lang.F("%s 过大", "%s is too large", typed), recheck
	case x.Value.Sign() < 0 && !limits.Signed:
		return "negative", lang.T("不能为负数", "it cannot be negative"), lang.T("请填正数；扣减项也填正数。", "Enter a positive number, also for what is taken off.")
	case x.Unit == source.Bare && limits.BareMin != nil && size.Sign() > 0 && size.Cmp(limits.BareMin) < 0:
		return "missing-unit", lang.F("%s 元过小，可能漏写了“万”", "%s yuan is so little that 万 may be missing", typed),
			lang.F("请写作 %[1]s万；确为此数的，请写作 %[1]s元。", "Write %[1]s万, or %[1]s元 if that is meant.", typed)
	case x.Unit == source.Bare && bareMax != nil && size.Cmp(bareMax) > 0:
		return "missing-unit", lang.F("%s 可能漏写了百分号", "%s may be missing its percent sign", typed),
			lang.F("请写作 %s%%；确为此数的，请写作 %s。", "Write %s%%, or %s if that is meant.", typed, formula.Value{Kind: formula.Rate, Num: x.Value}.Display())
	case d.Kind == formula.Money && exact.Round(x.Value, 2).Cmp(x.Value) != 0:
		return "below-fen", lang.F("%s 含有不足一分的尾数", "%s has a fraction of a fen", typed), lang.T("金额最多精确到分。", "Give the amount to the fen.")
	case limits.Min != nil && x.Value.Cmp(limits.Min) < 0:
		return "out-of-bounds", lang.F("不能小于 %s", "it cannot be below %s", formula.Value{Kind: d.Kind, Num: limits.Min}.Display()), recheck
	case limits.Max != nil && x.Value.Cmp(limits.Max) > 0:
		return "out-of-bounds", lang.F("不能大于 %s", "it cannot be above %s", formula.Value{Kind: d.Kind, Num: limits.Max}.Display()), recheck
	}
	return "", lang.Text{}, lang.Text{}
}
