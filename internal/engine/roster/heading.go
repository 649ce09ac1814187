package roster

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/read/sheet"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/limit"
	"nianxin/internal/read/scalar"
)

// heading is what stands over one column of the sheet, and what it was taken to mean.
type heading struct {
	match // with no column, if it is not read
	index int
	pos   diag.Pos
	rows  []string // from the top
	cells []string // the first ones under it, in the rows that look like people's
	name  string   // under roster.columns
	entry string   // the key there that maps it, if any

	phrase    phrase
	unit      unit
	use       Use
	suggested []*column
	subject   []*column // the amounts that its heading is about, though its cells are words
	rival     *heading  // which was read as the amount that this one also names
	doubted   bool      // for the digits that its format hides
	confirmed bool      // the year file maps it to what its heading plainly says, which answers the doubts about that reading
	asked     bool      // whether its amounts are yearly
}

func (h *heading) text() string { return strings.Join(h.rows, "/") }

// sample keeps a cell as evidence of what the column holds. A figure is always
// kept once, however far down it stands.
func (h *heading) sample(cell string) {
	const enough = 30
	if len(h.cells) < enough || len(h.cells) == enough && figureStart().MatchString(fold(cell)) {
		h.cells = append(h.cells, cell)
	}
}

// readHeadings decides what each column is.
func (t *table) readHeadings() {
	width := 0
	for _, row := range slices.Concat(t.tiers, t.body) {
		if width = max(width, len(row.Cells)); width > maxColumns {
			t.problems.Add(row.At(maxColumns).Pos, "too-many-columns", lang.F("名册超过 %d 列", "the roster has more than %d columns", maxColumns),
				lang.T("请删去多余的列。", "Remove the columns that are not needed."))
			return
		}
	}
	people := t.likelyPeople()
	for i := range width {
		if h := t.headingAt(i, people); h != nil {
			t.headings = append(t.headings, h)
		}
	}
	for _, h := range t.headings {
		t.nameHeading(h)
		t.decide(h)
	}
	for _, h := range t.headings {
		t.settleRivals(h)
	}
	t.requireEssentials()
	for _, h := range t.headings {
		t.report(h)
		t.doubtNet(h)
	}
}

// likelyPeople returns the rows whose cells tell what a column holds, before it
// is known which columns there are.
func (t *table) likelyPeople() []sheet.Row {
	return slices.DeleteFunc(slices.Clone(t.body), func(row sheet.Row) bool {
		own := ownCells(row)
		return len(own) < 2 || t.repeatsHeading(row) || isNote(own[0].Text) || isTotal(own[0].Text) || isNumbering(own)
	})
}

// headingAt gathers a column's heading. It returns nil for a column with nothing of its own.
func (t *table) headingAt(index int, people []sheet.Row) *heading {
	h := &heading{index: index, pos: t.tiers[0].At(index).Pos}
	wide := index > 0 // the heading is only the rest of the one on its left
	for tier := range t.tiers {
		cell := t.headingCell(tier, index)
		if tier == 0 && len(t.tiers) > 1 && titleLabel().MatchString(fold(cell.Text)) {
			continue
		}
		if text := unpadded(cell.Text); !isBlank(cell) && text != "" && !slices.Contains(h.rows, text) {
			h.rows, h.pos = append(h.rows, chars.Trim(strings.ToValidUTF8(text[:min(len(text), maxHeading)], ""))), t.tiers[tier].At(index).Pos
			wide = wide && cell.Merged
		}
	}
	for _, row := range people {
		if cell := row.At(index); !isBlank(cell) && !scalar.IsNone(cell.Text) && !(cell.Merged && index > 0 && cell.Text == row.At(index-1).Text) {
			h.sample(cmp.Or(cell.Text, "#"))
		}
	}
	if len(h.cells) == 0 && (wide || h.rows == nil) && !slices.ContainsFunc(t.body, func(row sheet.Row) bool {
		return !row.At(index).Merged && scalar.IsNumber(row.At(index).Text) && len(ownCells(row)) == 1
	}) {
		return nil
	}
	h.phrase = parsePhrase(h.rows, t.Year)
	return h
}

// titleLabel starts a part of the title that shares its line with an upper heading.
var titleLabel = pattern(`^[^(]*(?:单位|名称|日期)(?:\(.*\))?:`)

// headingCell returns a cell of the headings. Where cells were not merged, as in
// a CSV file, an upper heading runs on to the right over lower ones that have none.
func (t *table) headingCell(tier, index int) sheet.Cell {
	hasLower := func(i int) bool {
		return slices.ContainsFunc(t.tiers[tier+1:], func(row sheet.Row) bool { return !isBlank(row.At(i)) })
	}
	hasUpper := func(i int) bool {
		return slices.ContainsFunc(t.tiers[:tier], func(row sheet.Row) bool { return !isBlank(row.At(i)) && !row.At(i).Merged })
	}
	for i := index; i >= 0 && hasLower(i); i-- {
		if cell := t.tiers[tier].At(i); !isBlank(cell) && cell.Range == "" {
			return cell
		} else if !isBlank(cell) || hasUpper(i) {
			break
		}
	}
	return t.tiers[tier].At(index)
}

// nameHeading picks what stands for the column under roster.columns.
func (t *table) nameHeading(h *heading) {
	h.name = chars.HalfWidth(h.text())
	shared := slices.ContainsFunc(t.headings, func(other *heading) bool { return other != h && fold(other.text()) == fold(h.name) })
	if shared || h.name == "" || len(h.name) > limit.KeyBytes {
		h.name = sheet.Letter(h.index)
	}
}

func (h *heading) monthly() bool {
	return h.unit.counter == scalar.PerMonth && h.def.Accepts(policy.PerMonth)
}
