package policy

import (
	"maps"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/read/source"
)

type loader struct {
	*Policy
	problems     diag.List
	citations    map[string]*source.Node
	uncited      map[string]bool // reported as unknown, for which once is enough
	vocabularies map[string][]Choice
	readings     map[string]*Reading
	citing       []*source.Node   // the citations being spelt out, to end a circle
	pending      []pendingFormula // checked once every name is known
}

// Parse loads a policy from the text of its file.
func Parse(name string, data []byte) (*Policy, error) {
	root, err := source.Parse(name, data)
	if err != nil {
		return nil, err
	}
	return fromTree(name, root)
}

func fromTree(name string, root *source.Node) (*Policy, error) {
	if err := Expect(root, source.Map); err != nil {
		return nil, err
	}
	if root.Get("include") == nil && root.Get("rules") != nil && root.Get("rules").Get(Annual) == nil {
		return nil, diag.New(diag.Pos{File: name}, "missing-key", lang.T("办法文件没有引用共用规则", "the policy does not include the shared rules"),
			lang.T("请加上一行 include: [common]。", "Add the line include: [common]."))
	}
	names, err := readNames(root)
	if err != nil {
		return nil, err
	}
	merged, err := mergeIncludes(root, names)
	if err != nil {
		return nil, err
	}
	p, problems := load(name, merged, names)
	if len(problems) > 0 {
		return nil, inOwnFile(problems, root).Err()
	}
	p.Examples = root.Get("examples")
	return p, nil
}

// load reads a policy whose shared rules have been merged in.
func load(name string, merged *source.Node, names Names) (*Policy, diag.List) {
	company := &Level{Name: CompanyLevel}
	l := &loader{
		Policy: &Policy{
			Names: names, Company: company, Source: merged,
			byName: map[string]*Def{}, levels: map[string]*Level{CompanyLevel: company},
		},
		citations: map[string]*source.Node{}, uncited: map[string]bool{},
		vocabularies: map[string][]Choice{}, readings: map[string]*Reading{},
	}
	l.load(l.open(merged, diag.Pos{File: name},
		"format!", "id!", "also", "title!", "exchange!", "named_by", "asks", "citations", "roles", "posts", "vocabularies", "readings", "inputs", "parameters", "bands", "rules!",
		"checks", "months!", "schedule", "term_schedule", "held_returned", "names", "recovery",
		"filing", "procedure", "presentation", "contracts", "withheld", "board_decides", "committee", "party_body", "wording"))
	return l.Policy, l.problems
}

func (l *loader) load(file entry) {
	file.oneOf("format", "1")
	l.ID, l.Title = file.word("id"), file.text("title")
	for _, f := range file.fields("citations") {
		l.citations[strings.ToLower(f.Key)] = f.Value
	}
	for _, f := range file.fields("readings") {
		reading := &Reading{strings.ToLower(f.Key), l.bilingual(f.Value)}
		l.Readings, l.readings[reading.ID] = append(l.Readings, reading), reading
	}
	l.declareRoles(file)
	for _, part := range yearFormat() {
		l.declareInputs(entry{l, l.Names.inFile(part), part.Pos})
	}
	l.declareInputs(file)
	for _, f := range file.fields("parameters") {
		l.parameter(f)
	}
	for _, f := range file.fields("bands") {
		l.bands(f)
	}
	for _, f := range file.fields("rules") {
		l.rule(f)
	}
	for _, f := range file.fields("checks") {
		l.check(f)
	}
	l.payment(file)
	l.papers(file)
	l.recovery(file)
	l.checkContract(file.pos)
	if l.MonthRule.Fractional() {
		l.allowFractionsOfMonths()
	}
	l.checkCarried()
	l.checkFormulas()
	l.checkShares()
	l.checkCycles()
	l.findUnpaid()
	l.markDependence()
	l.namedBy(file)
	l.asks(file)
}

func (l *loader) asks(file entry) {
	for _, n := range file.items("asks") {
		switch d := l.named(n); {
		case d == nil:
		case d.Input == nil || d.Input.Derived:
			l.problems.Add(n.Pos, "wrong-type", lang.F("%s 不是输入项", "%s is not an input", d.Name), lang.T("asks 下只列输入项。", "List only inputs under asks."))
		default:
			l.Asks = append(l.Asks, d)
		}
	}
}

// define gives a name its place, and reads what all definitions have in common.
func (l *loader) define(name string, e entry, level *Level) *Def {
	d := &Def{
		Name: strings.ToLower(name), Pos: e.pos, Level: level, Index: len(level.Defs),
		Label: e.text("label"), Article: e.article("article"), Readings: e.cited(), Confidential: e.flag("confidential"),
	}
	if earlier := l.byName[d.Name]; earlier != nil {
		l.problems.Take(definedTwice(d.Name, d.Pos, earlier.Pos))
	}
	if parsed, fault := formula.Parse(d.Name); fault != nil || parsed.Ref.Name != d.Name {
		l.problems.Add(d.Pos, "bad-name", lang.F("%s 不能用作名称", "%s cannot be a name", name),
			lang.T("名称以字母或汉字开头，只含字母、汉字、数字和下划线。", "A name starts with a letter, and holds only letters, digits and underscores."))
	}
	l.byName[d.Name] = d
	l.Defs, level.Defs = append(l.Defs, d), append(level.Defs, d)
	return d
}

// cited reads the readings that an entry rests on.
func (e entry) cited() []*Reading {
	var cited []*Reading
	for _, n := range e.items("reading") {
		if reading := e.readings[strings.ToLower(n.Text)]; reading != nil {
			cited = append(cited, reading)
			continue
		}
		e.problems.Add(n.Pos, "unknown-name", lang.F("readings 中没有 %s", "there is no reading %s", n.Text), Suggest(n.Text, sortedKeys(e.readings)))
	}
	return cited
}

// per reads the level that a rule, a check or a table belongs to.
func (e entry) per() *Level {
	if n := e.node.Get("per"); n == nil {
		return e.levels[CompanyLevel]
	} else if level := e.levels[n.Text]; level != nil {
		return level
	}
	others := slices.DeleteFunc(sortedKeys(e.levels), func(name string) bool { return name == CompanyLevel })
	return e.levels[e.oneOf("per", append([]string{CompanyLevel}, others...)...)]
}

// named reads a key whose value is the name of a definition.
func (l *loader) named(n *source.Node) *Def {
	if n == nil {
		return nil
	}
	name, err := n.Word()
	if l.problems.Take(err) {
		return nil
	}
	d := l.Def(strings.ToLower(name))
	if d == nil {
		fault := l.unknownName(name)
		l.problems.Add(n.Pos, fault.Code, fault.Message, fault.Hint)
	}
	return d
}

func (l *loader) payment(file entry) {
	l.months(file)
	l.heldReturn(file)
	l.Schedule = l.schedule(file, "schedule", lang.T("各期兑现比例", "Shares of the instalments"))
	if file.has("term_schedule") {
		l.TermSchedule = l.schedule(file, "term_schedule", l.Names.In(lang.T("任期激励各期兑现比例", "Shares of the tenure incentive's instalments")))
		if amount := l.Def(TermInstalmentAmount); amount != nil && amount.Rule != nil {
			amount.Rule.Needed = true
		} else {
			l.problems.Add(file.at("term_schedule"), "missing-rule", lang.F("任期激励分期兑现需要规则 %s", "instalments of the tenure incentive need the rule %s", TermInstalmentAmount),
				lang.T("请从 nianxin policy export 新导出的文件中复制以 term_instalment 开头的两条规则。", "Copy the two rules that start with term_instalment from a fresh nianxin policy export."))
		}
	}
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }
