package paper

import (
	"nianxin/internal/engine/working"
	"nianxin/internal/ledger"
	"nianxin/internal/year"
)

// Statement is what the template of an executive's own notice sees.
type Statement struct {
	Year   *Year
	Person *year.Person // whose amounts link nowhere

	own *working.Own // set out on first use
}

// addressees returns everyone who was paid as an executive in the year, or in the term that it ends.
func (y *Year) addressees() year.People {
	if !y.HasResults() {
		return nil
	}
	people := y.Everyone.Executives()
	for _, p := range y.Everyone.Members {
		if !p.Executive() {
			people = append(people, p)
		}
	}
	return people
}

func (y *Year) statements() (issues []issue) {
	for _, p := range y.addressees() {
		issues = append(issues, issue{p.ID, &Statement{Year: y, Person: p.WithoutLinks()}})
	}
	return issues
}

// Working returns how the person's amounts come about.
func (s *Statement) Working() *working.Own {
	if s.own == nil {
		s.own = s.Year.OwnWorking(s.Person)
	}
	return s.own
}

// Exhibits returns the company's assessment and the person's own, for the year and the term.
func (s *Statement) Exhibits() []working.Exhibit { return s.Working().Exhibits }

// Schedule returns the person's instalments, or none if nothing is payable.
func (s *Statement) Schedule() []year.Instalment { return s.Year.ScheduleOf(s.Person.Pay) }

// Months returns the person's own twelve months, or nil if nothing was paid monthly.
func (s *Statement) Months() *ledger.Months { return s.Year.MonthsOf(s.Person) }

// Earlier returns the person's earlier years in which anything is outstanding.
func (s *Statement) Earlier() []year.Balance { return s.Year.OutstandingOf(s.Person) }

// Decisions returns this year's decisions about the person.
func (s *Statement) Decisions() year.Decisions { return s.Year.DecisionsAbout(s.Person) }

// Notice returns what the statement says besides the person's amounts.
func (s *Statement) Notice() *year.Notice { return s.Year.NoticeTo(s.Person) }

// ToCome returns all that is still to be paid to the person, for this year and earlier ones.
func (s *Statement) ToCome() []year.Coming { return s.Year.ToCome(s.Person) }
