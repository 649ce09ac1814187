package policy

import (
	"slices"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/read/source"
)

// Rule calculates one figure for the company, or for each row of its level.
type Rule struct {
	Formula   *formula.Expr // nil in a shared stand-in that never applies
	When      *formula.Expr // nil if it always applies
	Otherwise *formula.Expr // its value where it does not apply; nil if it then has none
	Text      string        // the formula as written
	Report    string        // its key in the results, if it is a headline figure
	Needed    bool          // worked out in every year, and so its inputs are required
	Hint      lang.Text     // what to type for it among the opening figures

	uses []*Def
}

// Uses reports whether the rule names d itself, in this year's figures.
func (r *Rule) Uses(d *Def) bool { return slices.Contains(r.uses, d) }

// CanApply is false of a shared stand-in, which has no formula or a when of FALSE.
func (r *Rule) CanApply() bool {
	return r != nil && r.Formula != nil && (r.When == nil || r.When.Op != formula.OpLiteral || r.When.Value.Yes)
}

func (l *loader) rule(f source.Field) {
	e := l.open(f.Value, f.Pos, "label!", "article!", "per", "kind", "choices", "formula", "when", "otherwise",
		"reading", "report", "paid", "confidential", "replaceable", "default_when", "hint")
	d := l.define(f.Key, e, e.per())
	e.valued(d, e.oneOf("kind", valueKinds()...))
	r := &Rule{Text: e.prose("formula"), Report: e.word("report"), Hint: e.text("hint")}
	d.Rule, r.Needed = r, r.Report != ""
	r.Formula = e.formula("formula", d.Level, d.Type().Class, &r.uses)
	r.When = e.formula("when", d.Level, formula.Logical, &r.uses)
	r.Otherwise = e.formula("otherwise", d.Level, d.Type().Class, &r.uses)
	if !e.has("formula") && !(e.flag("replaceable") && e.has("otherwise")) {
		e.missing("formula")
	}
	if e.has("default_when") && !e.flag("replaceable") {
		e.problems.Add(e.at("default_when"), "unknown-key", lang.T("default_when 只用于共用规则", "default_when is only for a shared rule"), lang.T("请改为 when。", "Write when."))
	}
	if e.has("paid") {
		e.payItem(d)
	}
	if r.Report != "" {
		e.checkReport(d)
	}
}

// checkReport makes sure that a rule's key in the results is its alone.
func (e entry) checkReport(d *Def) {
	key := d.Rule.Report
	taken := func(other *Def) bool { return other != d && other.Rule != nil && other.Rule.Report == key }
	if i := slices.IndexFunc(d.Level.Defs, taken); i >= 0 {
		e.problems.Take(definedTwice("report: "+key, e.at("report"), d.Level.Defs[i].Pos))
	}
	if key == "id" || key == "name" || key == "schedule" {
		e.problems.Add(e.at("report"), "duplicate-name", lang.F("结果中已有名为 %s 的键", "the results already have a key %s", key),
			lang.T("请改用其他名称。", "Choose another name."))
	}
}

// checkShares makes sure that each SHARE is a rule's formula, and that all who
// share a pool see the same one.
func (l *loader) checkShares() {
	for _, p := range l.pending {
		if p.expr.Op != "SHARE" {
			continue
		}
		i := slices.IndexFunc(p.level.Defs, func(d *Def) bool { return d.Rule != nil && d.Rule.Formula == p.expr })
		if i < 0 {
			l.problems.Add(p.node.Pos, "formula-arguments", lang.T("SHARE 只能写在规则的 formula 中", "SHARE can only be a rule's formula"),
				lang.T("请为其另立一条规则，在此引用该规则的名称。", "Give it a rule of its own, and name that rule here."))
			continue
		}
		d, pool := p.level.Defs[i], l.Def(p.expr.Args[0].Ref.Name)
		if pool != nil && (pool.Level == d.Level || pool.Kind != formula.Money) {
			l.problems.Add(d.Pos, "wrong-level",
				lang.F("%s 不能作为在各 %s 之间分配的总额", "%s cannot be a pool to share per %s", pool.Name, d.Level.Name),
				lang.T("总额应属于上一层级（如公司），且 kind 为 money。", "A pool belongs to the level above, such as the company, and its kind is money."))
		}
	}
}

// markDependence marks the names that later years read, and those on which the
// results can depend.
func (l *loader) markDependence() {
	var carry func(e *formula.Expr)
	carry = func(e *formula.Expr) {
		if d := l.Def(e.Ref.Name); d != nil && (e.Ref.Shift == formula.Previous || e.Ref.Shift == formula.ThatYear) {
			d.Carried = true
		}
		for _, arg := range e.Args {
			carry(arg)
		}
	}
	for _, p := range l.pending {
		carry(p.expr)
	}
	var mark func(d *Def)
	mark = func(d *Def) {
		if d.Matters {
			return
		}
		d.Matters = true
		if d.Rule != nil {
			for _, used := range d.Rule.uses {
				mark(used)
			}
		}
	}
	for _, d := range l.Defs {
		if d.Input != nil && l.Def(d.Input.From) != nil {
			l.Def(d.Input.From).Carried = true
		}
		if d.Rule != nil && d.Rule.Needed {
			mark(d)
		}
	}
}

func (l *loader) checkCycles() {
	done := map[*Def]bool{}
	var path []*Def
	var visit func(d *Def)
	visit = func(d *Def) {
		if d.Rule == nil || done[d] {
			return
		}
		if start := slices.Index(path, d); start >= 0 {
			var circle strings.Builder
			for _, member := range path[start:] {
				circle.WriteString(member.Name + " → ")
			}
			l.problems.Add(d.Pos, "cycle", lang.F("规则循环引用：%s%s", "these rules depend on each other: %s%s", circle.String(), d.Name),
				lang.T("请让其中一条改用更早一步的数值；上年数值用 PREVIOUS(名称)。", "Let one of them use an earlier step. Last year's value is PREVIOUS(name)."))
			return
		}
		path = append(path, d)
		for _, used := range d.Rule.uses {
			visit(used)
		}
		path, done[d] = path[:len(path)-1], true
	}
	for _, d := range l.Defs {
		visit(d)
	}
}
