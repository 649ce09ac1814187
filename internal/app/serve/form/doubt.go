package form

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/roster"
	"nianxin/internal/read/edit"
	"nianxin/internal/read/source"
)

// Doubt is what must be settled about a roster, with the ways in which a page settles it.
type Doubt struct {
	*diag.Problem
	Remedy  string
	Buttons []Button

	columns []string // the names of those that the buttons map
}

// Button makes an entry in the section roster.
type Button struct {
	Label string
	Entry string // as YAML, for SetRoster
}

// Doubts gives each of a roster's doubts a button for the entry that its hint spells
// out. A doubt that has none is settled in the spreadsheet.
func (y *Year) Doubts(table *roster.Roster) (doubts []Doubt) {
	for _, p := range table.Doubts {
		doubt := Doubt{Problem: p, Remedy: lang.F("%s请用 Excel 修改名册，保存后回到此页。", "%s Make the change in Excel, save it, and come back.", p.Hint).In(y.Lang)}
		if lead, entry, rest := cutEntry(p.Hint.In(y.Lang)); entry != nil {
			otherwise := y.offer(&doubt, entry.Fields[0], table.ReadBack)
			press := lang.F("点击“%s”。", "Press “%s”.", doubt.Buttons[0].Label)
			if strings.HasSuffix(lead, ", ") || strings.HasSuffix(lead, "or ") || strings.HasSuffix(lead, "wise ") {
				press.EN = "p" + press.EN[1:]
			}
			doubt.Remedy = lead + press.In(y.Lang) + y.InWords(lang.Same(withoutFileTalk(rest)), nil) + otherwise.In(y.Lang)
		}
		doubts = append(doubts, doubt)
	}
	return doubts
}

// offer adds the buttons for an entry, and says where else the doubt can be settled.
func (y *Year) offer(doubt *Doubt, entry source.Field, back *roster.ReadBack) (otherwise lang.Text) {
	add := func(label lang.Text, value *source.Node) {
		doubt.Buttons = append(doubt.Buttons, Button{label.In(y.Lang), string(source.Encode(mapOf(entry.Key, value)))})
	}
	switch entry.Key {
	case "sheet":
		add(lang.F("确认读取工作表 %s", "Confirm the sheet %s", back.Sheet), scalar(back.Sheet))
	case "digits":
		add(lang.T("以显示值为准", "Use what is shown"), scalar("shown"))
		add(lang.T("以存储值为准", "Use what is held"), scalar("stored"))
	case "ignore_rows":
		label := lang.F("不读取%s", "Leave out %s", plain(entry.Value))
		if number, err := strconv.Atoi(plain(entry.Value)); err == nil {
			label = lang.F("不读取第%d行", "Leave out row %d", number)
		}
		add(label, entry.Value)
	default:
		for _, field := range entry.Value.Fields {
			doubt.columns = append(doubt.columns, field.Key)
		}
		meaning := entry.Value.Fields[0].Value.Text
		add(y.reading(doubt.columns, meaning), entry.Value)
		for _, c := range back.Columns {
			if slices.Equal(doubt.columns, []string{c.Name}) && c.Key != "" && c.Key != meaning {
				add(y.reading(doubt.columns, c.Key), mapOf(c.Name, scalar(c.Key)))
			}
		}
		return lang.T("其他读法，请在“人员”页该列的“读作”中选择。", " For any other reading, choose it under Read as, on the page People.")
	}
	return lang.Text{}
}

// reading words the button that gives some columns a meaning.
func (y *Year) reading(columns []string, key string) lang.Text {
	names := lang.T(strings.Join(columns, "、"), strings.Join(columns, " and "))
	for _, target := range roster.Targets(y.Policy) {
		if target.Key == key {
			return lang.F("确认：%s读作%s", "Confirm: read %s as %s", names, target.Label)
		}
	}
	return lang.F("确认：不读取%s列", "Confirm: leave out %s", names)
}

// SetRoster adds a Button's entry to what the section roster has.
func (e Editor) SetRoster(entry string) error {
	root, err := source.Parse("", []byte(entry))
	if err != nil || len(root.Fields) != 1 {
		return noField(edit.Path{entry})
	}
	path, value := edit.Path{"roster", root.Fields[0].Key}, root.Fields[0].Value
	if old := plain(path.In(e.File.Root())); value.Kind == source.List {
		return e.Type(path, old+"\n"+plain(value))
	} else if value.Kind != source.Map {
		return e.Type(path, value.Text)
	}
	var problems diag.List
	for _, field := range value.Fields {
		problems.Take(e.Type(path.Key(field.Key), field.Value.Text))
	}
	return problems.Err()
}

func mapOf(key string, value *source.Node) *source.Node {
	return &source.Node{Kind: source.Map, Fields: []source.Field{{Key: key, Value: value}}}
}

var (
	// entryStart matches the words that bring in an entry of the section roster, up to its value.
	entryStart = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?:在年度文件中[^，：]*：|(?i:say so|say|confirm it|name the sheet) in the year file: )(roster: \{)?(columns|ignore_rows|digits|sheet): `)
	})
	// entryEnd matches what may follow the value, up to the end of its clause.
	entryEnd = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?:（并入[^）]*）| \(merged into[^)]*\))?(?:[；。]|\. |\.?$)`)
	})
	clause   = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`.+?(?:[；。]|\. |$)`) })
	fileTalk = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`ignore|键名|shown|instead\.|columns: `) })
)

// cutEntry parts a hint around the entry of the section roster that it spells out, which is nil if there is none.
func cutEntry(hint string) (lead string, entry *source.Node, rest string) {
	start := entryStart().FindStringSubmatchIndex(hint)
	if start == nil {
		return hint, nil, ""
	}
	tail, closing := hint[start[4]:], "}"
	if start[2] >= 0 {
		closing = ""
	}
	for _, end := range entryEnd().FindAllStringIndex(tail, -1) { // A heading may have such an end in it.
		if entry, err := source.Parse("", []byte("{"+tail[:end[0]]+closing)); err == nil && len(entry.Fields) == 1 {
			return hint[:start[0]], entry, tail[end[1]:]
		}
	}
	return hint, nil, ""
}

// withoutFileTalk drops the clauses that say how to vary an entry, which a page does with a menu.
func withoutFileTalk(text string) string {
	kept := strings.TrimSpace(strings.Join(slices.DeleteFunc(clause().FindAllString(text, -1), fileTalk().MatchString), ""))
	if strings.HasSuffix(kept, ".") {
		return " " + kept
	}
	return kept
}
