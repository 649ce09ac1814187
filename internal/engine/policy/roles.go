package policy

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/read/source"
)

// Role is what the program knows of one of the choices of post.roles.
type Role struct {
	Class     Class
	Principal bool // it heads the board, the Party organisation or the management

	origin origin
	titles []title
}

// title is another name for a role, which prints as it was typed.
type title struct {
	lang.Text
	origin origin
}

// origin is where a role or a title is declared. Of two that have one name, the
// higher is meant, so that no release takes over a name that a company uses.
type origin int

const (
	fromProgram origin = iota + 1
	fromPolicy
	fromYearFile
)

// rolesFile has the program's roles.
const rolesFile = "format/0-roles.yaml"

// Class places a role among those that the law and the annual report tell apart.
// Each class is also the word of a role.
type Class string

// The classes.
const (
	Director            Class = "director"
	IndependentDirector Class = "independent_director"
	ExternalDirector    Class = "external_director"
	StaffDirector       Class = "staff_director"
	SeniorManager       Class = "senior_manager"
	PartyOfficer        Class = "party_officer"
	Supervisor          Class = "supervisor"
	CoreTechnical       Class = "core_technical"
	OtherStaff          Class = "other_staff"
)

var classes = []Class{Director, IndependentDirector, ExternalDirector, StaffDirector, SeniorManager, PartyOfficer, Supervisor, CoreTechnical, OtherStaff}

// OnBoard reports whether the class is a kind of director.
func (c Class) OnBoard() bool { return c == Director || c == StaffDirector || c.Outside() }

// Outside reports whether the class is of directors who do not work for the company.
func (c Class) Outside() bool { return c == IndependentDirector || c == ExternalDirector }

// Rank orders the roles that are held together. The main one has the lowest rank.
func (r Role) Rank() int {
	switch {
	case r.Principal:
		return 0
	case r.Class == SeniorManager:
		return 1
	case r.Class.OnBoard(), r.Class == PartyOfficer:
		return 2
	}
	return 3
}

// Role returns the role of that word. It has no class if the policy has no such role.
func (p *Policy) Role(word string) Role {
	if i := indexOfWord(p.roles, word); i >= 0 {
		return *p.roles[i].Role
	}
	return Role{}
}

// ClassValue returns a class as formulas see it.
func (p *Policy) ClassValue(c Class) formula.Value {
	return p.roles[indexOfWord(p.roles, string(c))].Value()
}

func indexOfWord(choices []Choice, word string) int {
	return slices.IndexFunc(choices, func(c Choice) bool { return c.Word == word })
}

// declareRoles reads the program's roles and then the policy's, which may define
// roles, or add titles to a role that there is. It makes the vocabularies of both
// the roles and their classes.
func (l *loader) declareRoles(file entry) {
	for _, part := range yearFormat() {
		for _, f := range (entry{l, part, part.Pos}).fields("roles") {
			l.role(f, fromProgram)
		}
	}
	for _, f := range file.fields("roles") {
		l.role(f, fromPolicy)
	}
	slices.SortStableFunc(l.roles, func(a, b Choice) int { return cmp.Compare(b.Role.origin, a.Role.origin) })
	l.vocabularies["roles"] = l.roles
	for _, c := range classes {
		l.vocabularies["role_classes"] = append(l.vocabularies["role_classes"], l.roles[indexOfWord(l.roles, string(c))])
	}
	posts := l.open(file.node.Get("posts"), file.at("posts"), "main_role")
	l.RanksRoles = posts.oneOf("main_role", "first_listed", "by_rank") == "by_rank"
}

// role reads one entry. One that has a name is a whole role, and takes the place
// of any with its key. The role of a class can only be given titles.
func (l *loader) role(f source.Field, from origin) {
	word := strings.ToLower(f.Key)
	if i := indexOfWord(l.roles, word); i >= 0 {
		if f.Value.Get("zh") == nil || slices.Contains(classes, Class(word)) {
			l.addTitles(l.roles[i].Role, l.open(f.Value, f.Pos, "titles!"), from)
			return
		}
		l.roles = slices.Delete(l.roles, i, i+1)
	}
	var words []string
	for _, c := range classes {
		words = append(words, string(c))
	}
	e := l.open(f.Value, f.Pos, "zh!", "en", "class", "principal", "also", "titles")
	role := &Role{Class: Class(word), Principal: e.flag("principal"), origin: from}
	switch {
	case e.has("class"):
		role.Class = Class(e.oneOf("class", words...))
	case !slices.Contains(words, word):
		l.problems.Add(f.Pos, "missing-key", lang.F("职务 %s 缺少类别", "the role %s has no class", f.Key),
			lang.F("请补上 class，可选：%s。", "Add class, which is one of %s.", strings.Join(words, ", ")))
	}
	choice := Choice{Word: word, Label: lang.T(e.prose("zh"), cmp.Or(e.prose("en"), e.prose("zh"))), Role: role}
	for _, other := range e.items("also") {
		choice.Also = append(choice.Also, other.Text)
	}
	l.takeTitle(choice.Label.ZH)
	l.roles = append(l.roles, choice)
	l.addTitles(role, e, from)
}

func (l *loader) addTitles(role *Role, e entry, from origin) {
	for _, f := range e.fields("titles") {
		english, err := f.Value.Prose()
		l.problems.Take(err)
		l.takeTitle(f.Key)
		role.titles = append(role.titles, title{lang.T(f.Key, english), from})
	}
}

// takeTitle takes a title from the role that had it, since the policy gives it to another.
func (l *loader) takeTitle(name string) {
	for _, c := range l.roles {
		c.Role.titles = slices.DeleteFunc(c.Role.titles, func(t title) bool { return t.ZH == name })
	}
}
