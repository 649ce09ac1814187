package roster

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/sheet"
	"nianxin/internal/read/source"
)

// readRow adds a row to its person: what it says of them, and an item of each
// list that it has cells for.
func (t *table) readRow(row sheet.Row) {
	if row.Fault != nil {
		t.problems = append(t.problems, row.Fault)
		return
	}
	row = t.withoutDittos(row)
	entries := t.entries(row)
	if len(entries) == 0 {
		if text := textOf(row); text != "" && !serialNumber().MatchString(text) {
			t.passOver(row, lang.T("没有可读取的内容", "nothing in the columns that are read"))
			if slices.ContainsFunc(ownCells(row), func(c sheet.Cell) bool { return !t.isAccountedFor(c) }) {
				t.doubtNote(row)
			}
		}
		return
	}
	person := t.personOf(entries)
	if t.above = person; person == nil {
		return
	}
	t.last = row
	t.doubtRow(row, person, entries)
	if addRole(person, entries) {
		entries = t.besideRole(row, person, entries)
	}
	items := map[*policy.Def]*source.Node{}
	for _, e := range entries {
		n := person
		switch {
		case e.ofTerm:
			members := child(t.Term, "people", &source.Node{Kind: source.Map, Pos: e.value.Pos})
			n = child(members, chars.HalfWidth(person.Get("id").Text), &source.Node{Kind: source.Map, Pos: e.value.Pos})
		case e.income != "":
			n = incomeOf(person, e)
		case e.list != nil:
			// Cells that are all merged down from above repeat that row's item.
			if person.Get(e.list.Input.Key) != nil && !slices.ContainsFunc(entries, func(o entry) bool { return o.list == e.list && !o.merged }) {
				continue
			}
			if items[e.list] == nil {
				items[e.list] = addItem(person, e)
			}
			n = items[e.list]
		}
		switch earlier := e.get(n); {
		case earlier == nil:
			t.remarkOnSum(person, e)
			e.set(n, e.value)
			t.doubtShared(e)
		case e.agree(earlier, e.value):
			t.doubtRepeated(e, earlier)
		default:
			hint := lang.F("%s若是两个人，请给他们不同的编号。", "%s If these are two people, give them different ids.", t.howToAgree(e.column))
			t.problems.Add(e.value.Pos, "contradiction", lang.F("同一人的%s前后不一致：此处为“%s”，%s 为“%s”", "one person's rows disagree on %s: it is %q here, and at %s it is %q",
				e.caption(), shown(e.value), placeOf(earlier), shown(earlier)), hint)
		}
	}
}

// howToAgree says what to enter where one person's rows differ in a column. Both
// values may be true, each of its own post, so it says what keeping one would mean.
func (t *table) howToAgree(c *column) lang.Text {
	switch {
	case c.isYearsSum():
		return inOneRow
	case c.ofTerm || !slices.Contains([]formula.Kind{formula.Number, formula.Rate, formula.Choice}, c.def.Kind) || !c.def.Input.ForRules:
		return lang.T("请改为一致，或只在一行填写。", "Make them agree, or fill in only one.")
	}
	for _, split := range t.columns {
		if split.def.Level.Name == policy.PostLevel && split.def.Input.Key == "split_"+c.def.Input.Key {
			return lang.F("此项每人只取一个值，即使只填在一行，也适用于全年各岗位。各岗位确实不同的，请另设“%s”一列，把各值移到该列；否则请改为一致。",
				"A person has one such value, which applies to every post of the year even if only one row has it. If the posts do differ, move the values to a new column, “%s”. Otherwise make them agree.", split.caption())
		}
	}
	return lang.T("此项每人只取一个值，即使只填在一行，也适用于全年各岗位。请填写公司为其全年核定的值；各岗位分别核定的，请先由公司确定全年的值，不要任取其一。",
		"A person has one such value, which applies to every post of the year even if only one row has it. Enter what the company approved for their whole year. If each post was given its own, have the company settle one for the year rather than keep either.")
}

func placeOf(n *source.Node) string { return cmp.Or(n.Pos.Cell, n.Pos.String()) }

// addItem starts an item in the person's list that the entry belongs to.
func addItem(person *source.Node, e entry) *source.Node {
	item := &source.Node{Kind: source.Map, Pos: e.value.Pos}
	list := child(person, e.list.Input.Key, &source.Node{Kind: source.List, Pos: e.value.Pos})
	list.Items = append(list.Items, item)
	return item
}

// incomeOf returns the person's item for the entry's kind of income, which is one for all their rows.
func incomeOf(person *source.Node, e entry) *source.Node {
	for _, item := range e.holders(person) {
		if kind := item.Get("kind"); kind != nil && kind.Text == e.income {
			return item
		}
	}
	item := addItem(person, e)
	child(item, "kind", &source.Node{Kind: source.Scalar, Pos: e.value.Pos, Text: e.income})
	return item
}

// withoutDittos puts the cell of the row above in the place of each 同上.
func (t *table) withoutDittos(row sheet.Row) sheet.Row {
	row.Cells = slices.Clone(row.Cells)
	for i, cell := range row.Cells {
		if !slices.Contains([]string{"同上", "〃", "″", "ditto"}, fold(cell.Text)) {
			continue
		}
		above := t.last.At(i)
		row.Cells[i] = sheet.Cell{Text: above.Text, Shown: above.Shown, Pos: cell.Pos}
		if isBlank(above) {
			row.Cells[i].Fault = diag.New(cell.Pos, "blank-value", lang.F("写的是“%s”，上一行却没有内容", "this says “%s”, but the row above has nothing", cell.Text),
				lang.T("请直接填写。", "Enter the value itself."))
		}
	}
	return row
}

// addRole takes a row without a name of its own whose only news of a post is a role.
// That is one more role of the latest post, since a post that follows another has a date.
func addRole(person *source.Node, entries []entry) bool {
	posts, at := person.Get("posts"), slices.IndexFunc(entries, func(e entry) bool { return e.is("post.roles") && !e.merged })
	if posts == nil || at < 0 || slices.ContainsFunc(entries, func(e entry) bool { return e.is("person.name") && !e.merged }) {
		return false
	}
	post := posts.Items[len(posts.Items)-1]
	if post.Get("roles") == nil || slices.ContainsFunc(entries, func(e entry) bool {
		return e.def.Level.Name == policy.PostLevel && !e.is("post.roles") && (e.get(post) == nil || !e.merged && (!e.isDate() || !e.agree(e.get(post), e.value)))
	}) || post.Get("left") != nil && !slices.ContainsFunc(entries, func(e entry) bool { return e.is("post.left") }) {
		return false
	}
	post.Get("roles").Text += "、" + entries[at].value.Text
	return true
}

// besideRole returns what else is to be read of a row that added a role. Annual
// reports give each title its own term of office, but a person has only one.
func (t *table) besideRole(row sheet.Row, person *source.Node, entries []entry) (rest []entry) {
	if t.cellOf(row, "person.name").Range == "" {
		pos, message := t.cellOf(row, "post.roles").Pos, lang.T("这一行没有姓名，其职务已读作上一行的人同时担任的职务。", "This row has no name, so its role was read as one that the person above also holds.")
		if len(entries) > 1 {
			t.remark(pos, "further-role", message)
		} else { // a title alone may be a vacancy
			t.doubt(pos, "roster-row", message, lang.T("确是如此的，请把职务写在同一格中；否则请填写姓名，或删去此行。", "If that is so, put the roles in one cell. Otherwise enter the name, or delete the row."))
		}
	}
	for _, e := range entries {
		switch first := e.get(person); {
		case e.def.Level.Name == policy.PostLevel:
		case e.ofOffice() && first != nil && !e.agree(first, e.value):
			t.doubt(e.value.Pos, "roster-term", lang.F("此职务的%s是 %s，而文稿每人只列一个任期，已按 %s 的 %s 列示。", "For this role, “%s” is %s. The papers give each person one term of office, and used what %s says: %s.",
				e.caption(), e.value.Text, first.Pos.Cell, first.Text),
				lang.T("只披露一个日期的，请把它填在此人的第一行，并清空此格。各职务的起始日期不同的，请另设“任职日期”“离任日期”两列，每段期间一行，写出其间担任的全部职务：如第一行“董事”，至兼任之日止，第二行“董事、总经理”，自该日起。",
					"To disclose one date, put it in the person's first row, and clear this cell. For roles that began on different dates, add the columns Appointed and Left, and give each period a row with all the roles then held: Director until the day of the further appointment, and Director, General Manager from it."))
		default:
			rest = append(rest, e)
		}
	}
	return rest
}

func (c *column) ofOffice() bool { return c.is("person.term_start") || c.is("person.term_end") }

// personOf finds whom a row is about, by id or else by name. A row with neither
// goes on with the person above, as merged cells do once saved as CSV.
func (t *table) personOf(entries []entry) *source.Node {
	var id, name *source.Node
	for _, e := range entries {
		if e.is("person.id") {
			id = e.value
		} else if e.is("person.name") {
			name = e.value
		}
	}
	switch {
	case id == nil && name == nil:
		if t.above == nil || slices.ContainsFunc(entries, func(e entry) bool { return e.list == nil && !e.merged && !e.ofOffice() }) {
			t.problems.Add(entries[0].value.Pos, "missing-input", lang.T("这一行没有姓名", "this row has no name"),
				lang.T("请填写姓名；若是合计行，请在行首写“合计”。", "Enter the name. If the row is a total, start it with Total."))
			return nil
		}
		return t.above
	case id == nil:
		if person, seen := t.byName[fold(name.Text)]; seen {
			if person == nil {
				t.problems.Add(name.Pos, "missing-input", lang.F("有两人名为%s，这一行却没有编号", "two people are named %s, and this row has no id", name.Text), lang.T("请填写编号。", "Enter the id."))
			}
			return person
		}
		id = &source.Node{Kind: source.Scalar, Pos: name.Pos, Text: fold(name.Text)}
	}
	person := t.byID[fold(id.Text)]
	if person == nil {
		person = &source.Node{Kind: source.Map, Pos: id.Pos}
		child(person, "id", id)
		t.byID[fold(id.Text)], t.People.Items = person, append(t.People.Items, person)
	}
	if name != nil {
		if namesake, seen := t.byName[fold(name.Text)]; seen && namesake != person {
			t.byName[fold(name.Text)] = nil
		} else {
			t.byName[fold(name.Text)] = person
		}
	}
	return person
}

// agree reports whether two cells mean the same, as 3% and 0.03 do.
func (c *column) agree(a, b *source.Node) bool {
	if fold(shown(a)) == fold(shown(b)) {
		return true
	}
	x, errX := c.def.Read(a)
	y, errY := c.def.Read(b)
	return errX == nil && errY == nil && x.Kind != formula.Text && x.Kind != formula.List && x.Equal(y)
}

func shown(n *source.Node) string {
	texts := []string{n.Text}
	for _, item := range n.Items {
		texts = append(texts, item.Text)
	}
	return strings.TrimPrefix(strings.Join(texts, "、"), "、")
}
