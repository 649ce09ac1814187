package yearfile

import (
	"cmp"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/source"
)

type binder struct {
	policy     *policy.Policy
	problems   diag.List
	doubts     []Doubt
	faulty     map[*Row]bool // rows with a fault, about which more would only confuse
	unassessed bool          // the year has no results yet, so a blank stands for what is still to come
	titles     []*Row        // the company's own
}

func (b *binder) row(level *policy.Level, fields []*policy.Def, n *source.Node, pos diag.Pos) *Row {
	row, before := &Row{Level: level, Pos: pos, Entries: map[*policy.Def]*Entry{}}, len(b.problems)
	b.group(row, fields, n, pos)
	if len(b.problems) > before {
		if b.faulty == nil {
			b.faulty = map[*Row]bool{}
		}
		b.faulty[row] = true
	}
	return row
}

func (b *binder) group(row *Row, fields []*policy.Def, n *source.Node, pos diag.Pos) {
	if b.problems.Take(policy.Expect(n, source.Map)) {
		return
	}
	for _, f := range n.Fields {
		switch d := policy.FieldNamed(fields, f.Key); {
		case d == nil:
			b.problems.Take(b.unknownKey(f, fields))
		case !strings.EqualFold(f.Key, d.Input.Key):
			b.problems.Add(f.Pos, "duplicate-key", lang.F("“%s”就是 %s，已经写过", "%q is %s, which is already given", f.Key, d.Input.Key), lang.T("只保留一处。", "Keep one."))
		default:
			b.entry(row, d, f)
		}
	}
	for _, d := range fields {
		if d.Input.Required && n.Get(d.Input.Key) == nil {
			b.problems.AddMissing(d.Name, pos, "missing-input", lang.F("缺少%s（%s）", "%[2]s (%[1]s) is missing", d.Label, d.Input.Key), Remedy(d, pos))
		}
	}
}

// unknownKey offers the key or label that was mistyped, or says where the key belongs.
func (b *binder) unknownKey(f source.Field, fields []*policy.Def) error {
	known := keys(fields)
	if !chars.IsASCII(f.Key) {
		known = nil
		for _, d := range fields {
			if !d.Input.Derived {
				known = append(known, d.Label.ZH)
			}
		}
	}
	problem := diag.From(policy.UnknownKey(f, known))[0]
	// Messages name a key by its path, which a file spells by indentation.
	if path := strings.Split(f.Key, "."); len(path) > 1 && policy.FieldNamed(fields, path[0]) != nil {
		problem.Hint = lang.F("点号表示层级，请写作 %s；已有 %s 的，写在它下面。", "The dots stand for levels. Write %s, or add to %s if the file has it.",
			strings.Join(path, ": {")+": …"+strings.Repeat("}", len(path)-1), path[0])
		return problem
	}
	if _, slip := source.Nearest(f.Key, known); slip || len(fields) == 0 {
		return problem
	}
	// A key that is indented one level too far, or not far enough, is a common slip.
	parent := fields[0].Input.Parent
	for _, d := range b.policy.Defs {
		if d.Input == nil || d.Input.Parent == nil || !d.Answers(f.Key) {
			continue
		}
		if home := d.Input.Parent; home.Input.Parent == parent || parent != nil && parent.Input.Parent == home {
			problem.Hint = lang.F("%s应写在 %s 之下，请检查缩进。", "%s goes under %s; check the indentation.", d.Label, home.Input.Key)
			return problem
		}
	}
	if _, completed := source.Completion(f.Key, known); !completed {
		problem.Hint = lang.F("此处可用：%s。", "These can stand here: %s.", strings.Join(known, ", "))
	}
	return problem
}

func keys(fields []*policy.Def) []string {
	var keys []string
	for _, d := range fields {
		if !d.Input.Derived {
			keys = append(keys, d.Input.Key)
		}
	}
	return keys
}

// Remedy says where to enter an input that is missing at pos.
func Remedy(d *policy.Def, pos diag.Pos) lang.Text {
	remedy := lang.F("请填写 %s。", "Enter %s.", d.Input.Key)
	switch parent := d.Input.Parent; {
	case pos.Cell != "":
		remedy = lang.F("请在名册的这一行填写“%s”列；没有此列的，请先添加；已有的，请用 nianxin check 查看它是否被读取。", "Fill in this row's %q in the roster, adding the column if need be. If it is there, nianxin check shows whether it was read.", d.Label)
	case parent == nil:
	case parent.Input.Shape == policy.Group:
		remedy = lang.F("请在 %s 下填写 %s。", "Enter %[2]s under %[1]s.", parent.Name, d.Input.Key)
	default:
		remedy = lang.F("请在 %s 的这一项中填写 %s。", "Enter %[2]s in this entry of %[1]s.", parent.Name, d.Input.Key)
	}
	if d.Input.Hint.IsZero() {
		return remedy
	}
	return lang.F("%s%s", "%s %s", remedy, d.Input.Hint)
}

func (b *binder) entry(row *Row, d *policy.Def, f source.Field) {
	e, in := &Entry{Pos: f.Pos, Node: f.Value}, d.Input
	if b.unassessed && f.Value.Kind == source.Blank && !in.Required {
		row.Pending = append(row.Pending, d)
		return
	}
	var err error
	switch in.Shape {
	case policy.Group:
		b.group(row, in.Fields, f.Value, f.Pos)
	case policy.Figures:
		err = policy.Expect(f.Value, source.Map)
	case policy.List:
		err = policy.Expect(f.Value, source.List)
		for _, item := range f.Value.Items {
			e.Rows = append(e.Rows, b.row(in.Row, in.Fields, item, item.Pos))
		}
		if err == nil && in.Required && len(e.Rows) == 0 {
			err = diag.New(f.Pos, "blank-value", lang.F("%s是空列表", "%s is an empty list", d.Label), lang.T("请至少填写一项。", "Enter at least one."))
		}
		b.checkRows(d, e.Rows)
	case policy.Keyed:
		err = expectRowsByID(f.Value)
		for _, keyed := range f.Value.Fields {
			r := b.row(in.Row, in.Fields, keyed.Value, keyed.Pos)
			r.Key, e.Rows = keyed.Key, append(e.Rows, r)
		}
	default:
		e.Pos = f.Value.Pos
		e.Value, err = b.withOwnTitles(d).Read(f.Value)
		if d.Kind == formula.Text {
			b.checkProse(d, f.Value)
		}
		err = cmp.Or(err, b.requireDay(d, e))
		offerColumnUnit(d, err)
	}
	if !b.problems.Take(err) {
		row.Entries[d] = e
	}
}

// expectRowsByID tells someone who wrote a list, as people is, how these rows differ.
func expectRowsByID(n *source.Node) error {
	if n.Kind != source.List {
		return policy.Expect(n, source.Map)
	}
	return diag.New(n.Pos, "wrong-type", lang.T("此处应按人员编号逐行填写，而不是列表", "rows go under people's ids here, and not in a list"),
		lang.T("请去掉“- ”和 id，每人写作“编号: {键: 值}”。", "Remove the \"- \" and the id key, and write each row as ID: {key: value}."))
}

// offerColumnUnit spares the user of a roster from adding 万 to every cell.
func offerColumnUnit(d *policy.Def, err error) {
	for _, p := range diag.From(err) {
		if p.Code == "missing-unit" && p.Cell != "" && d.InYuan() {
			p.Hint = lang.F("整列以万元计的，请在表头后加上“（万元）”。否则%s", "If the whole column is in 万元, add （万元） to its heading. %s", p.Hint)
		}
	}
}

// checkRows checks the columns that must be unique or rising.
func (b *binder) checkRows(list *policy.Def, rows []*Row) {
	for _, d := range list.Input.Fields {
		if !d.Input.Unique && !d.Input.Rising {
			continue
		}
		seen := map[string]*Entry{}
		var above *Entry
		for _, row := range rows {
			e := row.Entries[d]
			if e == nil {
				continue
			}
			key := strings.ToLower(e.Value.String())
			switch {
			case seen[key] != nil:
				b.problems.Add(e.Pos, "duplicate-id", lang.F("%s“%s”与 %s 重复", "%s %q is already used at %s", d.Label, e.Value.String(), seen[key].Pos.String()),
					lang.T("每项只列一次；同一人先后担任的岗位都写在其 posts 下。", "List each only once. One person's posts all go under their posts."))
			case d.Input.Rising && above != nil && e.Value.Num != nil && e.Value.Num.Cmp(above.Value.Num) < 0:
				b.problems.Add(e.Pos, "not-rising", lang.F("%s未按从小到大排列", "the rows are not in rising order of %s", d.Label),
					lang.T("请调整各行的顺序。", "Reorder the rows."))
			}
			seen[key], above = e, e
		}
	}
}
