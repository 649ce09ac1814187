package paper

import (
	"cmp"
	"maps"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/base/outdir"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/source"
	"nianxin/internal/render/compose"
	"nianxin/internal/year"
)

// Audience is who reads a paper. It holds only what they may see.
type Audience string

// The audiences. The public includes the shareholders.
const (
	Board       Audience = "board"
	Public      Audience = "public"
	Parent      Audience = "parent"
	Finance     Audience = "finance"
	Signatories Audience = "signatories"
	Individual  Audience = "individual"
)

// audiences are in the order of the index.
var audiences = []Audience{Board, Public, Parent, Finance, Signatories, Individual}

// Kind is a sort of paper, as its template's front matter describes it.
type Kind struct {
	Name     string // of its file, or of its folder if there is one for each person
	Audience Audience
	Step     year.SeasonStep
	Filed    bool // it goes into the packet for the parent, if its step came before the filing

	template string
	title    lang.Text
	pos      diag.Pos // of its front matter
	added    bool     // by a user, and no version of a built-in paper
	view     view
	order    int
}

// day returns the step up to which the paper knows of decisions. The annual
// report has a day of its own, and the other public papers go with the announcement.
func (k Kind) day() year.SeasonStep {
	switch {
	case k.Step != year.AtPublication:
		return k.Step
	case k.view.data == reflect.TypeFor[*Disclosure]():
		return year.AtReport
	}
	return year.AtAnnouncement
}

// view is what a template sees, which its front matter chooses with "sees".
type view struct {
	data      reflect.Type
	issues    func(*Year) []issue // none if the year has nothing to show
	perPerson bool
}

// issue is the data of one document.
type issue struct {
	person string // the id, in a view that is per person
	data   any
}

func views() map[string]view {
	return map[string]view{
		"year":         {data: reflect.TypeFor[*Year](), issues: func(y *Year) []issue { return []issue{{data: y}} }},
		"person":       {data: reflect.TypeFor[*Statement](), issues: (*Year).statements, perPerson: true},
		"adjustment":   {data: reflect.TypeFor[*Adjustment](), issues: (*Year).adjustments, perPerson: true},
		"contract":     {data: reflect.TypeFor[*Contract](), issues: (*Year).contracts, perPerson: true},
		"disclosure":   {data: reflect.TypeFor[*Disclosure](), issues: (*Year).disclosures},
		"announcement": {data: reflect.TypeFor[*Announcement](), issues: (*Year).announcements},
		"filing":       {data: reflect.TypeFor[*Filing](), issues: (*Year).filings},
	}
}

// The templates that are not papers, and so have no front matter.
const (
	index       = "index"
	groupIndex  = "group-index"
	policyPaper = "policy"
)

var notPapers = []string{index, groupIndex, policyPaper}

// Kinds lists the papers of a set of templates, in their order.
func Kinds(set *compose.Set) ([]Kind, error) {
	kinds, _, err := ReadKinds(set)
	return kinds, err
}

// ReadKinds is Kinds with a warning for each name that a user's own paper shares
// with a built-in one, which a release may have added since. Theirs is always kept.
func ReadKinds(set *compose.Set) (kinds []Kind, warnings diag.List, err error) {
	var problems diag.List
	for _, template := range set.Papers() {
		front, err := set.FrontMatter(template)
		if problems.Take(err) || slices.Contains(notPapers, template) {
			continue
		}
		k := readKind(template, front, &problems)
		k.added, k.pos = set.IsAdded(template), front.Pos
		k.title, _ = set.Term(template) // readKind reports a paper without a name
		if k.added && compose.IsBuiltIn(template) {
			warnings = append(warnings, k.displaces(template))
		}
		if name := strings.ToLower(k.Name); slices.Contains(notPapers, name) {
			problems.Take(k.nameTaken(name, name))
		}
		kinds = append(kinds, k)
	}
	displaced := map[string]bool{}
	for i, k := range kinds {
		for _, other := range kinds[:i] {
			own, builtIn := k, other
			if other.added {
				own, builtIn = other, k
			}
			switch samePlace, sameTitle := strings.EqualFold(k.Name, other.Name), k.title.ZH == other.title.ZH && k.title.ZH != ""; {
			case samePlace && k.added == other.added:
				problems.Take(k.nameTaken(other.template, other.Name))
			case sameTitle && k.added == other.added:
				problems.Take(k.nameTaken(other.template, k.title.ZH))
			case samePlace:
				displaced[builtIn.template] = true
				warnings = append(warnings, own.displaces(builtIn.template))
			case sameTitle:
				warnings.Add(own.pos, "shared-paper-name", lang.F("内置文件 %s.md 也叫“%s”，两份都将生成", "the built-in %s.md is also called “%s”, and both are written", builtIn.template, k.title.ZH),
					lang.T("为便于区分，请修改本文件的 name。", "To tell them apart, change this file's name key."))
			}
		}
	}
	kinds = slices.DeleteFunc(kinds, func(k Kind) bool { return displaced[k.template] })
	slices.SortStableFunc(kinds, func(a, b Kind) int { return cmp.Compare(a.order, b.order) })
	return kinds, warnings, problems.Err()
}

func (k Kind) nameTaken(template, name string) error {
	return diag.New(k.pos, "unknown-template", lang.F("%s.md 已使用名称“%s”", "%s.md already has the name “%s”", template, name),
		lang.T("请为其中一份另取名称。", "Give one of the two another name."))
}

func (k Kind) displaces(template string) *diag.Problem {
	return diag.New(k.pos, "shared-paper-name", lang.F("本文件与内置文件 %s.md 的文件名或 folder 相同，内置的那份因此不再生成", "this paper has the file name or the folder of the built-in %s.md, which is therefore not written", template),
		lang.F("两份都要的，请修改本文件的文件名或 folder；有意替换的，请以 %[1]s.md 为文件名，并在文件头写明 replaces: %[1]s。",
			"To have both, rename this file or its folder. If it is meant as a replacement, call it %[1]s.md and put replaces: %[1]s in its front matter.", template))
}

func readKind(template string, front *source.Node, problems *diag.List) Kind {
	k := Kind{Name: outdir.SafeName(template), template: template, view: views()["year"], order: math.MaxInt}
	for _, f := range front.Fields {
		var err error
		switch key := strings.ToLower(f.Key); key {
		case "name", "when", "replaces": // package compose reads these
		case "readers":
			k.Audience = oneOf(f, audiences, problems)
		case "step":
			k.Step = oneOf(f, year.SeasonSteps(), problems)
		case "sees":
			k.view = views()[oneOf(f, slices.Sorted(maps.Keys(views())), problems)]
		case "folder":
			k.Name = outdir.SafeName(f.Value.Text)
		case "filed":
			k.Filed, err = f.Value.Bool()
		case "order":
			if k.order, err = strconv.Atoi(f.Value.Text); err != nil {
				err = diag.New(f.Pos, "front-matter", lang.T("order 应为整数", "order must be a whole number"), lang.T("如 order: 35。", "For example, order: 35."))
			}
		default:
			err = diag.New(f.Pos, "front-matter", lang.F("文件头中不能有 %s", "front matter has no key %s", f.Key),
				policy.Suggest(key, []string{"name", "readers", "step", "sees", "when", "folder", "filed", "order", "replaces"}))
		}
		problems.Take(err)
	}
	if front.Get("name") == nil || front.Get("readers") == nil || front.Get("step") == nil {
		problems.Add(front.Pos, "front-matter", lang.T("新增文件的文件头须有 name、readers 和 step", "a new paper's front matter needs name, readers and step"),
			lang.T("如 name: 情况说明，readers: board，step: board，各占一行。", "For example name: {zh: 情况说明, en: Note}, readers: board and step: board, each on its line."))
	}
	if k.view.perPerson && k.Filed || !k.view.perPerson && front.Get("folder") != nil {
		problems.Add(front.Pos, "front-matter", lang.T("每人一份的文件才有 folder，且不能报送", "only a paper for each person has a folder, and such a paper cannot be filed"),
			lang.T("请核对 sees、folder 和 filed。", "Check sees, folder and filed."))
	}
	return k
}

// oneOf reads a value that must be among the choices.
func oneOf[Word ~string](f source.Field, choices []Word, problems *diag.List) Word {
	word := Word(strings.ToLower(f.Value.Text))
	if !slices.Contains(choices, word) {
		var known []string
		for _, choice := range choices {
			known = append(known, string(choice))
		}
		problems.Add(f.Value.Pos, "front-matter", lang.F("%s 不能是“%s”", "%s cannot be “%s”", f.Key, f.Value.Text), policy.Suggest(string(word), known))
	}
	return word
}

// PerPerson reports whether there is a paper of the kind for each person.
func (k Kind) PerPerson() bool { return k.view.perPerson }

// documentName is the path of an issue's files, without their extension.
func (k Kind) documentName(person string) string {
	if k.view.perPerson {
		return k.Name + "/" + outdir.SafeName(person)
	}
	return k.Name
}

// isNamed reports whether a name given to --only means some paper of this kind.
func (k Kind) isNamed(name string) bool {
	return name == k.Name || k.view.perPerson && strings.HasPrefix(name, k.Name+"/")
}

// Names lists the kinds of paper.
func Names(kinds []Kind) (names []string) {
	for _, k := range kinds {
		names = append(names, k.Name)
	}
	return names
}

// CheckNames refuses a name that is no paper's.
func CheckNames(kinds []Kind, names ...string) error {
	var problems diag.List
	for _, name := range names {
		if !slices.ContainsFunc(kinds, func(k Kind) bool { return k.isNamed(name) }) {
			problems.Add(diag.Pos{}, "unknown-paper", lang.F("没有名为 %s 的文件", "there is no paper called %s", name),
				lang.F("可选的有：%s。", "The papers are %s.", strings.Join(Names(kinds), ", ")))
		}
	}
	return problems.Err()
}
