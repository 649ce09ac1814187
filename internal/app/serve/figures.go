package serve

import (
	"cmp"
	"fmt"
	"net/http"
	"net/url"
	"slices"

	"nianxin/internal/app/serve/form"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/ledger"
)

// figure is a figure as typed, with the address of its working.
type figure struct {
	Label, Article string
	Value, Working string
	Withheld       string // what the ledger has taken off it, if anything
	Saved          string // empty unless it differs
}

// figureTable has a line for each person, and a column for each figure that the policy reports.
type figureTable struct {
	Headings []string
	Lines    []figureLine
	Totals   []string
}

type figureLine struct {
	Name    string
	Figures []figure
}

// finding is a finding with the form that answers it.
type finding struct {
	ID            string
	Severity      policy.Severity
	Open          bool
	Text, Article string
	Mend          string        // what settles it, if no answer can
	Field         string        // the address of the input that has most to do with it
	Missed        string        // the name of that input, if the finding is that it is empty
	Answer        *form.Field   // nil if it takes none
	Buttons       []form.Button // that settle a doubt about the roster
}

func (s *Server) figuresPage(w http.ResponseWriter, r *http.Request, d *draft) error {
	step, _ := stepNamed(form.FiguresStep)
	v := s.review(d)
	data := struct {
		page
		Complete        bool
		Company         []figure
		People, Members *figureTable
		Findings        []finding
		Answers         *form.Field
		StrayAnswers    bool // one of them has a fault, or no finding
	}{page: s.yearPage(r, v, step.Name, step.Title), Complete: v.complete, Findings: s.findings(v), Answers: v.forms.Answers()}
	data.StrayAnswers = slices.ContainsFunc(v.forms.Notes, func(n form.Note) bool { return v.forms.StepOf(n.Path) == form.FiguresStep })
	if v.result != nil && !v.result.TargetsOnly() {
		for _, f := range v.result.Company.Headlines() {
			data.Company = append(data.Company, s.figure(v, f))
		}
		data.People, data.Members = s.figureTable(v, v.result.People()), s.figureTable(v, v.result.Members())
	}
	return s.render(w, http.StatusOK, "figures", data)
}

func (s *Server) figure(v *review, f *pay.Figure) figure {
	shown := figure{Label: f.Def.Label.In(s.lang), Article: f.Def.Article.In(s.lang)}
	if f.Applies() {
		shown.Value = v.result.Payable(f).Display().In(s.lang)
		shown.Working = s.yearLink(v.draft, "working") + "?" + url.Values{"person": {f.Scope.ID}, "figure": {f.Def.Name}}.Encode()
	}
	if withheld := v.result.Withheld(f); withheld != 0 {
		shown.Withheld = withheld.Grouped()
	}
	if v.saved == nil || !v.file.Changed() {
		return shown
	}
	before := v.saved.Figures().Result
	for _, scope := range slices.Concat([]*pay.Scope{before.Company}, before.People(), before.Members()) {
		if scope.Level != f.Scope.Level || scope.ID != f.Scope.ID {
			continue
		}
		if saved := scope.Figure(f.Def.Name); saved.Applies() && !before.Payable(saved).Equal(v.result.Payable(f)) {
			shown.Saved = before.Payable(saved).Display().In(s.lang)
		}
	}
	return shown
}

func (s *Server) figureTable(v *review, people []*pay.Scope) *figureTable {
	if len(people) == 0 {
		return nil
	}
	t := &figureTable{Lines: make([]figureLine, len(people))}
	for i, p := range people {
		t.Lines[i].Name = p.Name.In(s.lang)
	}
	for _, d := range people[0].Level.Reported() {
		if !slices.ContainsFunc(people, func(p *pay.Scope) bool { return p.Figure(d.Name).Applies() }) {
			continue
		}
		var sum exact.Fen
		for i, p := range people {
			t.Lines[i].Figures = append(t.Lines[i].Figures, s.figure(v, p.Figure(d.Name)))
			if d.Kind == formula.Money && v.complete {
				sum += v.result.Payable(p.Figure(d.Name)).Amount().Fen()
			}
		}
		t.Headings = append(t.Headings, d.Label.In(s.lang))
		t.Totals = append(t.Totals, sum.Printed().ZH)
	}
	return t
}

// findings are those of the latest calculation that succeeded, so that a
// half-typed answer does not take its own form away.
func (s *Server) findings(v *review) (findings []finding) {
	if v.lastGood == nil {
		return nil
	}
	places, back := v.forms.Places(), cmp.Or(s.readBack(v), &readBack{})
	for i, f := range v.lastGood.Findings {
		shown := finding{ID: url.PathEscape(fmt.Sprint(i, f.Check.Key)), Severity: f.Check.Severity, Open: f.Open(), Text: s.shorten(v.forms.InWords(f.TextWithHint(), nil)), Article: f.Check.Article.In(s.lang)}
		field := v.forms.FieldAt(places, f.Pos)
		if missed := v.forms.Missed(f.Message, field); missed != nil {
			field, shown.Missed = missed, v.forms.Place(missed)
		} else if asked := v.forms.AskedField(f.Mend); asked != nil {
			field = asked
		}
		shown.Field = s.fieldLink(v, field)
		shown.Mend = v.forms.Remedy(f.Mend)
		doubt := slices.IndexFunc(back.Doubts, func(d form.Doubt) bool { return d.Pos == f.Pos && d.Hint == f.Mend })
		if doubt >= 0 {
			shown.Text, shown.Missed = f.Message.In(s.lang), ""
			shown.Mend, shown.Buttons = back.Doubts[doubt].Remedy, back.Doubts[doubt].Buttons
		}
		if doubt >= 0 || f.Pos.Cell != "" && (shown.Field == "" || !f.Mend.IsZero() && v.forms.StepOf(field) == form.PeopleStep) { // The grids only show what a roster has.
			shown.Field = s.yearLink(v.draft, form.PeopleStep) + "#roster"
		}
		if f.Check.Severity != policy.Note && f.Mend.IsZero() {
			name := v.lastGood.AnswerName(f)
			if f.Answer != nil {
				name = cmp.Or(v.forms.Answered(places, f.Answer.Pos), name)
			}
			shown.Answer = v.forms.Answer(name, f.Person(), f.Check.Severity == policy.Breach)
		}
		findings = append(findings, shown)
	}
	return findings
}

// findingsByField words the findings that have no answer, for the fields that they point at.
func (s *Server) findingsByField(v *review) map[string][]string {
	if !v.complete {
		return nil
	}
	byField, places := map[string][]string{}, v.forms.Places()
	for _, f := range v.result.Findings {
		field := v.forms.FieldAt(places, f.Pos)
		if missed := v.forms.Missed(f.Message, field); missed != nil {
			field = missed
		}
		if path := field.String(); path != "" && f.Answer == nil {
			byField[path] = append(byField[path], s.shorten(v.forms.InWords(f.TextWithHint(), nil)))
		}
	}
	for path, amount := range s.shareAmounts(v, places) {
		byField[path] = append(byField[path], amount)
	}
	return byField
}

// shareAmounts says what each event's share comes to, by the path of its field.
func (s *Server) shareAmounts(v *review, places form.Places) map[string]string {
	amounts := map[string]string{}
	if books := cmp.Or(v.figures.Ledger, v.figures.Outlook); books != nil {
		for pos, share := range ledger.Shares(books) {
			if field := v.forms.FieldAt(places, pos); len(field) > 0 {
				amounts[field.String()] = lang.F("%s元的%s，即%s元。", "%[2]s of RMB %[1]s is RMB %[3]s.", share.Base.Grouped(), share.Rate, share.Amount.Grouped()).In(s.lang)
			}
		}
	}
	return amounts
}
