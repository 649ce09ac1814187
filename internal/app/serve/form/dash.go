package form

import (
	"slices"
	"strings"
	"unicode"

	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/roster"
	"nianxin/internal/read/chars"
	typed "nianxin/internal/read/scalar"
	"nianxin/internal/read/sheet"
	"nianxin/internal/read/source"
)

// meansZero reports whether a text is the dash with which an annual report writes
// a count of none, such as of shares. In a file a dash is a value not given, so a
// form enters the 0 for all to see. No pay is ever taken to be zero in this way.
func meansZero(d *policy.Def, text string) bool {
	return d.Input.Fact && d.Accepts(policy.NoneAsZero) && typed.IsDash(chars.Trim(text)) && !strings.ContainsFunc(text, unicode.IsLetter)
}

// ReadDashes gives the people of a pasted table the zeros that its dashes stand for.
func ReadDashes(p *policy.Policy, table *roster.Roster, cells sheet.Sheet) {
	for _, person := range table.People.Items {
		at := slices.IndexFunc(cells.Rows, func(row sheet.Row) bool { return row.Number == person.Get("id").Pos.Line })
		if at < 0 {
			continue
		}
		for _, cell := range cells.Rows[at].Cells {
			for _, c := range table.ReadBack.Columns {
				d := p.Def(c.Key)
				if c.Letter == sheet.Letter(cell.Pos.Column-1) && d != nil && d.Level.Name == policy.PersonLevel && meansZero(d, cell.Text) {
					supply(person, spot{}.under(d).path, &source.Node{Kind: source.Scalar, Pos: cell.Pos, Text: "0"})
				}
			}
		}
	}
}

// supply puts a value at the end of some keys, unless one is there.
func supply(n *source.Node, keys []string, value *source.Node) {
	for i, key := range keys {
		if n.Get(key) == nil {
			below := value
			if i < len(keys)-1 {
				below = &source.Node{Kind: source.Map, Pos: value.Pos}
			}
			n.Fields = append(n.Fields, source.Field{Key: key, Pos: value.Pos, Value: below})
		}
		n = n.Get(key)
	}
}
