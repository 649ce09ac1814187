package policy

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/formula"
	"nianxin/internal/lang"
	"nianxin/internal/source"
)

// Rule calculates one figure for the company, or for each row of its level.
type Rule struct {
	Formula   *formula.Expr // nil in a shared stand-in that never applies
	When      *formula.Expr // nil if it always applies
	Otherwise *formula.Expr // its value where it does not apply; nil if it then has none
	Text      string        // the formula as written
	Report    string        // its key in the results, if it is a headline figure
	Needed    bool          // worked out in every year, and so its inputs are required

	uses []*Def
}

func (l *loader) rule(f source.Field) {
	e := l.open(f.Value, f.Pos, "label!", "article!", "per", "kind", "choices", "formula", "when", "otherwise",
		"reading", "report", "confidential", "replaceable")
	d := l.define(f.Key, e, e.per())
	e.valued(d, e.oneOf("kind", valueKinds()...))
	r := &Rule{Text: e.prose("formula"), Report: e.word("report")}
	d.Rule, r.Needed = r, r.Report != ""
	r.Formula = e.formula("formula", d.Level, d.Type().Class, &r.uses)
	r.When = e.formula("when", d.Level, formula.Logical, &r.uses)
	r.Otherwise = e.formula("otherwise", d.Level, d.Type().Class, &r.uses)
	if !e.has("formula") && !(e.flag("replaceable") && e.has("otherwise")) {
		e.missing("formula")
	}
	reported := func(other *Def) bool { return other != d && other.Rule != nil && other.Rule.Report == r.Report }
	if i := slices.IndexFunc(d.Level.Defs, reported); r.Report != "" && i >= 0 {
		l.problems.Take(definedTwice("report: "+r.Report, e.at("report"), d.Level.Defs[i].Pos))
	}
}

// checkShare makes sure that everyone who shares a pool sees the same pool.
func (l *loader) checkShare(d *Def) {
	pool := l.Def(d.Rule.Formula.Args[0].Ref.Name)
	if pool != nil && (pool.Level == d.Level || pool.Kind != formula.Money) {
		l.problems.Add(d.Pos, "wrong-level",
			lang.F("%s 不能作为在各 %s 之间分配的总额", "%s cannot be a pool to share per %s", pool.Name, d.Level.Name),
			lang.T("总额应属于上一层级（如公司），且 kind 为 money。", "A pool belongs to the level above, such as the company, and its kind is money."))
	}
}

// pendingFormula is a formula that waits until all names are defined.
type pendingFormula struct {
	expr  *formula.Expr
	node  *source.Node
	level *Level
	want  formula.Class
	uses  *[]*Def
}

func (e entry) formula(key string, level *Level, want formula.Class, uses *[]*Def) *formula.Expr {
	text := e.prose(key)
	if text == "" {
		return nil
	}
	return e.parseFormula(text, e.node.Get(key), level, want, uses)
}

func (l *loader) parseFormula(text string, n *source.Node, level *Level, want formula.Class, uses *[]*Def) *formula.Expr {
	expr, fault := formula.Parse(text)
	if fault != nil {
		l.report(n, fault)
		return nil
	}
	l.pending = append(l.pending, pendingFormula{expr, n, level, want, cmp.Or(uses, new([]*Def))})
	return expr
}

// report points at the place in the formula, if that is on the node's first line.
func (l *loader) report(n *source.Node, fault *formula.Fault) {
	pos := n.Pos
	if before, _, found := strings.Cut(pos.Excerpt, n.Text); found && n.Text != "" {
		pos.Column = len([]rune(before)) + 1 + fault.Offset
	}
	if fault.Code == "unknown-name" && strings.HasPrefix(pos.File, SharedDir+"/") {
		fault.Hint = lang.T("所引用的共用规则需要办法文件定义这一名称。", "The shared rules that the policy includes need it to define this name.")
	}
	l.problems.Add(pos, fault.Code, fault.Message, fault.Hint)
}

func (l *loader) checkFormulas() {
	for _, p := range l.pending {
		for _, fault := range p.expr.Check(names{l.Policy, p.level, p.uses}, p.want) {
			l.report(p.node, fault)
		}
	}
	for _, d := range l.Defs {
		if d.Rule != nil && d.Rule.Formula != nil && d.Rule.Formula.Op == "SHARE" {
			l.checkShare(d)
		}
	}
	l.checkCycles()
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
