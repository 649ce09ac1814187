package roster

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/scalar"
	"nianxin/internal/read/source"
)

// certainty is how sure it is that a heading means a column.
type certainty int

const (
	noMatch certainty = iota
	unsure            // it is read, but the user must confirm it
	sure              // it has the ideas of a label, and no others
	literal           // it is a label or a key, letter for letter
	mapped            // the year file says so
)

// match is a column that a heading can mean.
type match struct {
	*column
	certainty certainty
	closeness int // greater if more of the label's ideas are in the heading, and fewer are missing
}

// meaning is one way to name a column.
type meaning struct {
	needs ideas
	byKey bool
}

// learn works out how the column can be named, and all that its heading may say.
func (c *column) learn() {
	c.exactly = setOf()
	for _, way := range c.spellings() {
		c.exactly.add(fold(way))
	}
	c.allows = ideas{}
	for i, way := range slices.Concat([]string{strings.Join(c.keyPath(), " "), c.def.Label.ZH, c.def.Label.EN}, c.def.Input.Also) {
		p := parsePhrase([]string{way}, 0)
		needs := p.core.without(omissible)
		if needs.within(setOf("pay")) { // 岗位工资 is not just any 工资
			needs = p.core
		}
		if c.english {
			needs = needs.with(setOf("english"))
		}
		if c.allows = c.allows.with(p.all(), needs); len(needs) > 0 && (i > 0 || !c.ofTerm) {
			c.meanings = append(c.meanings, meaning{needs, i == 0})
		}
		if i == 1 {
			c.label = p.core
		}
	}
	if group := c.def.Input.Parent; group.Input.Shape == policy.Group {
		c.allows = c.allows.with(ideasIn(group.Label.ZH, 0))
	}
	if c.def.Level.Name == policy.PostLevel {
		c.allows.add("post", "office")
	}
	if c.allows["score"] || c.allows["grade"] || c.allows["rating"] {
		c.allows.add("overall", "performance", "business")
	}
	if c.def.Kind == formula.Flag {
		c.allows.add("whether")
	}
	if c.def.InYuan() {
		c.allows.add("amount")
	}
	if c.def.Accepts(policy.PerMonth) || c.def.Kind == formula.Month || c.allows["months"] {
		c.allows.add("month")
	}
}

// match says how well a heading fits the column, by its words alone.
func (c *column) match(p phrase) match {
	m := match{column: c, closeness: len(c.label) - 2*len(c.label.without(p.all()))}
	strange := p.context.without(c.allows)
	if c.isDate() {
		delete(strange, "term") // which only groups the dates of an office
	}
	if strange.any(isPeriod) || !p.unitFor(c.def, unit{}).fits(c.def) {
		return m
	}
	if strange = strange.without(broad); len(p.core) > 1 {
		delete(strange, "assess") // but 系数 alone under 考核 is not the post's
	}
	if c.exactly[fold(p.text)] {
		m.certainty = literal
	} else if len(p.core) > 0 && p.core.within(c.allows) {
		for _, way := range c.meanings {
			switch {
			case !way.needs.within(p.all()):
			case way.byKey && c.def.InYuan(): // 基本年薪 may be the standard, or what was paid
				m.certainty = max(m.certainty, unsure)
			default:
				m.certainty = sure
			}
		}
	}
	if len(strange) > 0 {
		m.certainty = min(m.certainty, unsure)
	}
	return m
}

// bestMatches returns the columns that a heading fits best. More than one is a tie.
func bestMatches(columns []*column, p phrase) (best []match) {
	for _, c := range columns {
		m := c.match(p)
		if m.certainty == noMatch {
			continue
		}
		order := 1
		if len(best) > 0 {
			order = cmp.Compare(m.certainty, best[0].certainty)
		}
		if order == 0 && m.certainty != literal {
			order = cmp.Compare(m.closeness, best[0].closeness)
		}
		if order > 0 {
			best = nil
		}
		if order >= 0 {
			best = append(best, m)
		}
	}
	return best
}

// identify decides which column a heading means. Its words propose, and the
// cells under it confirm. Failing that, it returns those that it might mean.
func identify(columns []*column, p phrase, cells []string) (found match, suggested []*column) {
	if p.own && !p.all()["employer"] {
		columns = slices.DeleteFunc(slices.Clone(columns), func(c *column) bool { return c.label["employer"] })
	}
	best := slices.DeleteFunc(bestMatches(columns, p), func(m match) bool {
		return m.certainty < literal && !m.essential() && len(cells) > 1 && !slices.ContainsFunc(cells, m.takes)
	})
	if len(best) == 1 {
		return best[0], nil
	}
	for _, m := range best {
		suggested = append(suggested, m.column)
	}
	if len(best) > 1 || len(p.core) == 0 {
		return match{}, suggested
	}
	// The heading may be a label cut short, which is too little to go on with an
	// amount. But A and B under 考核结果, or two dates under 任期, say the rest.
	for _, c := range columns {
		if c.isAbbreviated(p) && !slices.ContainsFunc(cells, func(cell string) bool {
			return !c.takes(cell) || c.def.Kind == formula.Text && scalar.IsNumber(cell)
		}) {
			suggested = append(suggested, c)
		}
	}
	if len(suggested) == 1 && len(cells) > 0 && p.context.within(suggested[0].allows.with(broad)) {
		if _, _, isSpan := cutSpan(cells[0]); isSpan || suggested[0].def.Kind == formula.Choice {
			return match{column: suggested[0], certainty: sure}, nil
		}
	}
	if suggested == nil && !p.context.any(isPeriod) {
		suggested = misspelt(columns, p.text)
	}
	return match{}, suggested
}

// akin returns the columns that are about the same thing as a heading that names
// none of them, as 个人责任扣减 is for 考核扣款.
func akin(columns []*column, p phrase) (found []*column) {
	said := p.all()
	for _, c := range columns {
		shares := func(idea string) bool { return said[idea] && c.label[idea] }
		switch {
		case said.any(isPeriod) || c.label.any(isPeriod) || c.income != "" || c.label["employer"] && !said["employer"]:
		case shares("whether") && shares("pay"), c.isAmount() && !said["whether"] && topics.any(shares):
			found = append(found, c)
		}
	}
	return found
}

// resembling returns the few unread columns whose names have most in common with a
// heading, for its period, and that take its cells. It is only for a hint.
func (t *table) resembling(h *heading) (found []*column) {
	const most = 3
	said, best := h.phrase.core.without(periods, omissible, setOf("pay", "total")), 1
	for _, c := range t.columns {
		samePeriod := !h.phrase.all().without(c.allows).any(isPeriod) && (!c.label["last"] || h.phrase.all()["last"])
		if c.english || !samePeriod || t.headingOf(c.name()) != nil || c.def.Kind == formula.Text || !h.phrase.unitFor(c.def, t.unit).fits(c.def) ||
			!slices.ContainsFunc(h.cells, c.takes) || c.label["employer"] && h.isWithheld() || h.phrase.core["total"] && c.def.Kind == formula.Count {
			continue
		}
		shared := len(said) - len(said.without(c.allows))
		if 2*shared < len(said) || c.isAmount() && 2*shared == len(said) || !said.meets(c.label) || shared < best {
			continue
		}
		if shared > best {
			found, best = nil, shared
		}
		found = append(found, c)
	}
	if len(found) > most {
		return nil
	}
	return found
}

// isAbbreviated reports whether a heading is a part of the column's label, for the same period.
func (c *column) isAbbreviated(p phrase) bool {
	said := p.all()
	return !c.english && p.core.within(c.allows) && p.core.without(omissible).within(c.label) && p.core.meets(c.label) && !p.context.without(c.allows).any(isPeriod) &&
		c.label["last"] == said["last"] && (!c.ofTerm || said["term"])
}

// misspelt returns the column of whose label text is a slip in typing, if any.
func misspelt(columns []*column, text string) []*column {
	for _, c := range columns {
		for _, way := range append(c.spellings(), c.def.Input.Also...) {
			// The label's start may be left out too, as in 考核等极 for 年度考核等级.
			if letters := []rune(way); !chars.IsASCII(way) && len([]rune(text)) >= 4 {
				way = string(letters[max(0, len(letters)-len([]rune(text))):])
			}
			if _, slip := source.Nearest(text, []string{way}); slip && fold(text) != fold(way) && !c.english {
				return []*column{c}
			}
		}
	}
	return nil
}

// takes reports whether text is written as a value of the column is. Any figure
// will do for a number: its unit is not known yet, and a slip in it deserves its own error.
func (c *column) takes(text string) bool {
	if from, _, isSpan := cutSpan(text); isSpan && len(c.def.Input.NotBefore) == 0 {
		text = from
	}
	if c.def.Kind.Numeric() && !c.isDate() && figureStart().MatchString(fold(text)) {
		return true
	}
	n := &source.Node{Kind: source.Scalar, Text: text}
	_, err := c.def.Read(n)
	return err == nil || c.def.NotGiven(n)
}
