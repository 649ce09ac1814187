package policy

import (
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
)

// Papers is what a policy says about how its results are presented and filed.
type Papers struct {
	Exchange     string    // "shenzhen" or "shanghai", unless the company says otherwise
	Committee    lang.Text // the policy's name for the pay committee, if it is not the usual one
	PartyBody    lang.Text // likewise
	Filing       Filing
	Procedure    []Step // in the policy's order
	Presentation []Exhibit
	BoardDecides []*Def             // the inputs that are the board's to set, on which a proposal resolves
	Agreements   *Agreements        // nil if the policy has no performance contracts
	Withheld     []Clause           // tell a person why some of their pay is not paid
	Wording      map[string]Message // by the keys in WordingKeys; any may be absent
}

// WordingKeys lists the passages in which a policy describes itself.
func WordingKeys() []string {
	return []string{"basis", "structure", "share", "assessment", "assessed_under", "payment", "term", "plan", "meeting", "motion", "filing"}
}

// Filing says who receives the packet.
type Filing struct {
	Stated        bool      // the policy has the section
	Parent, Short lang.Text // empty where the policy names nobody
	Request       bool      // 请示 before the board decides, and not 报告 after
	Targets       bool      // the year's targets are filed beforehand
	Article       lang.Text // empty where the policy has no filing clause
}

// Step is one stage of the procedure.
type Step struct {
	Record   *Def // the group of inputs that records it; it has a date
	Label    lang.Text
	Article  lang.Text
	Deadline *Def // a rule that gives a date, or nil
}

// Exhibit is a table of assessment results: a row for each figure of the
// company, or for each row of a list with a column for each figure.
type Exhibit struct {
	Title   lang.Text
	Per     *Level
	Figures []*Def
	Term    bool // belongs with the term incentive
	Targets bool // also filed beforehand, with only the figures then known
}

func (l *loader) papers(file entry) {
	l.Papers.Exchange = file.oneOf("exchange", "shenzhen", "shanghai")
	l.Papers.Committee, l.Papers.PartyBody = file.text("committee"), file.text("party_body")

	filing := l.open(file.node.Get("filing"), file.at("filing"), "parent", "short", "form!", "targets", "article")
	l.Papers.Filing = Filing{
		Stated: file.has("filing"), Parent: filing.text("parent"), Short: filing.text("short"), Article: filing.article("article"),
		Request: filing.oneOf("form", "report", "request") == "request", Targets: filing.flag("targets"),
	}
	l.Papers.Withheld = file.clauses("withheld", PersonLevel, MemberLevel)
	l.Papers.Agreements = l.agreements(file)
	for _, n := range file.items("procedure") {
		l.step(l.open(n, n.Pos, "record!", "label!", "article!", "deadline"))
	}
	for _, n := range file.items("presentation") {
		l.exhibit(l.open(n, n.Pos, "title!", "per", "show!", "term", "targets"))
	}

	for _, n := range file.items("board_decides") {
		d := l.named(n)
		if d != nil && !d.Single() {
			l.problems.Add(n.Pos, "wrong-type", lang.F("%s 不是单个数值", "%s is not a single figure", d.Name), lang.T("此处只列由董事会确定的数值。", "List only the figures that the board sets."))
		} else if d != nil {
			l.Papers.BoardDecides = append(l.Papers.BoardDecides, d)
		}
	}
	wording := l.open(file.node.Get("wording"), file.at("wording"), WordingKeys()...)
	l.Papers.Wording = map[string]Message{}
	for _, key := range WordingKeys() {
		if wording.has(key) {
			l.Papers.Wording[key] = l.message(wording.node.Get(key), l.Company)
		}
	}
}

func (l *loader) step(e entry) {
	step := Step{l.named(e.node.Get("record")), e.text("label"), e.article("article"), l.named(e.node.Get("deadline"))}
	isDate := func(d *Def) bool { return d != nil && d.Kind == formula.Date && d.Level == l.Company }
	if step.Record != nil && !isDate(l.Def(step.Record.Name+".date")) || step.Deadline != nil && !isDate(step.Deadline) {
		l.problems.Add(e.pos, "wrong-type", lang.T("此程序步骤缺少日期", "this step has no date"),
			lang.T("record 应为含 date 的输入分组（如 procedure.board）；deadline 应为 kind 为 date 的公司层级规则。",
				"record names a group of inputs with a date, such as procedure.board, and deadline a company rule of kind date."))
	}
	l.Papers.Procedure = append(l.Papers.Procedure, step)
}

func (l *loader) exhibit(e entry) {
	exhibit := Exhibit{Title: e.text("title"), Per: e.per(), Term: e.flag("term"), Targets: e.flag("targets")}
	for _, n := range e.items("show") {
		d := l.named(n)
		if d == nil {
			continue
		}
		if d.Level != exhibit.Per || d.Kind == "" || d.Bands != nil {
			l.problems.Add(n.Pos, "wrong-level", lang.F("%s 不是 %s 层级的数值", "%s is not a figure of the %s", d.Name, exhibit.Per.Name),
				lang.T("一张表只列同一层级的输入、参数或规则。", "A table shows inputs, parameters and rules of one level."))
		}
		exhibit.Figures = append(exhibit.Figures, d)
	}
	l.Papers.Presentation = append(l.Papers.Presentation, exhibit)
}
