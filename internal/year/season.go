package year

import (
	"slices"
	"time"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/source"
)

// SeasonStep is when a paper is issued. It states only what had happened by then.
type SeasonStep string

// The steps of the season.
const (
	AtStart        SeasonStep = "start"
	DuringYear     SeasonStep = "during"
	AtCommittee    SeasonStep = "committee"
	AtParent       SeasonStep = "parent"
	AtBoard        SeasonStep = "board"
	AtPublication  SeasonStep = "public"
	AtShareholders SeasonStep = "shareholders"
	AtStatement    SeasonStep = "statement"
	Afterwards     SeasonStep = "afterwards"
)

// The two days of publication, which may differ. A paper's front matter names neither.
const (
	AtReport       SeasonStep = "report"
	AtAnnouncement SeasonStep = "announcement"
)

// SeasonSteps lists the steps in their usual order. A report to the parent comes later.
func SeasonSteps() []SeasonStep {
	return []SeasonStep{AtStart, DuringYear, AtCommittee, AtParent, AtBoard, AtPublication, AtShareholders, AtStatement, Afterwards}
}

// datedSteps lists the steps whose papers a file can date.
func datedSteps() []SeasonStep {
	return []SeasonStep{AtCommittee, AtParent, AtBoard, AtReport, AtAnnouncement, AtShareholders, AtStatement}
}

// papers names what is issued at one of the datedSteps.
func (step SeasonStep) papers() lang.Text {
	return map[SeasonStep]lang.Text{
		AtCommittee:    lang.T("委员会文件", "the committee's papers"),
		AtParent:       lang.T("报送材料", "the filing"),
		AtBoard:        lang.T("董事会文件", "the board's papers"),
		AtReport:       lang.T("年度报告", "the annual report"),
		AtAnnouncement: lang.T("公告", "the announcement"),
		AtShareholders: lang.T("股东会文件", "the shareholders' paper"),
		AtStatement:    lang.T("个人薪酬通知书", "the statements"),
	}[step]
}

// DateOf returns the day of a step, if the file gives it. That of publication
// is the later of the announcement's and the annual report's.
func (y *Year) DateOf(step SeasonStep) (day time.Time, known bool) {
	return step.dateIn(y.result.File)
}

func (step SeasonStep) dateIn(file *yearfile.File) (day time.Time, known bool) {
	for _, name := range map[SeasonStep][]string{
		AtCommittee:    {"procedure.committee.date"},
		AtParent:       {"filing.date"},
		AtBoard:        {"procedure.board.date"},
		AtPublication:  {"announcement.date", "disclosure.date"},
		AtReport:       {"disclosure.date", "announcement.date"},
		AtAnnouncement: {"announcement.date"},
		AtShareholders: {"procedure.shareholders.date"},
		AtStatement:    {"statement.date", "procedure.feedback.date"},
	}[step] {
		if entry := file.Company.Entry(name); entry != nil && (!known || step == AtPublication && entry.Value.Time().After(day)) {
			day, known = entry.Value.Time(), true
		}
	}
	return day, known
}

// knowsUpTo returns the last day of which a step's papers know. Undated papers know of their whole file.
func (step SeasonStep) knowsUpTo(file *yearfile.File) (day time.Time, limited bool) {
	if day, dated := step.dateIn(file); dated {
		return day, true
	}
	met, hasMet := AtBoard.dateIn(file)
	switch step {
	case AtParent: // Until something is filed, the calculation sheet is only the proposals' annex.
		return met, hasMet
	case AtShareholders: // Until the meeting has a day, their paper bears that of the announcement.
		if day, limited = AtAnnouncement.dateIn(file); !limited {
			return met, hasMet
		}
	case AtAnnouncement: // It goes out with the annual report, but not before the board has met.
		if day, limited = AtReport.dateIn(file); limited && day.Before(met) {
			day = met
		}
	}
	return day, limited
}

// AsAt returns the year without the events and restatements that are dated after a step.
// That is the year itself if there are none, or if it cannot be worked out
// without them, which is a finding.
func (y *Year) AsAt(step SeasonStep) *Year {
	if once, known := y.asAt[step]; known {
		return once()
	}
	return y
}

// postAsAt posts the ledger again, and so is done once for a step, however many statements ask.
func (y *Year) postAsAt(step SeasonStep) *Year {
	if day, limited := step.knowsUpTo(y.result.File); limited {
		return y.asOn(day)
	}
	return y
}

func (y *Year) asOn(day time.Time) *Year {
	f := y.figures
	if f.company == nil || f.Ledger == nil && f.Outlook == nil || len(f.decisionsAfter(day)) == 0 {
		return y
	}
	then, err := f.asOn(day)
	if err != nil {
		return y
	}
	return New(then)
}

// recalculateWithout works the year out again as if its file lacked some parts.
func (y *Year) recalculateWithout(parts []*source.Node) (*pay.Result, error) {
	file, err := without(y.result.File, parts)
	if err != nil {
		return nil, err
	}
	return pay.Calculate(file, y.result.History)
}

// without reads a file again as if it lacked some parts.
func without(whole *yearfile.File, parts []*source.Node) (*yearfile.File, error) {
	var prune func(n *source.Node) *source.Node
	prune = func(n *source.Node) *source.Node {
		kept := *n
		kept.Items, kept.Fields = nil, nil
		for _, item := range n.Items {
			if !slices.Contains(parts, item) {
				kept.Items = append(kept.Items, prune(item))
			}
		}
		for _, f := range n.Fields {
			if !slices.Contains(parts, f.Value) {
				f.Value = prune(f.Value)
				kept.Fields = append(kept.Fields, f)
			}
		}
		return &kept
	}
	file, err := yearfile.Read(whole.Name, prune(whole.Root), whole.Policy)
	if err != nil {
		return nil, err
	}
	file.Pins = whole.Pins
	return file, nil
}
