package paper

// Audience is whom a paper is for.
type Audience string

// The audiences.
const (
	Board      Audience = "board"
	Public     Audience = "public"
	Parent     Audience = "parent"
	Individual Audience = "individual"
)

// kind is a sort of paper. Its title is its template's # heading, and its short
// name the glossary's term of the same name.
type kind struct {
	name     string
	template string // if it is not the name
	audience Audience
	issues   func(*Year) []issue // none if it does not apply
}

// issue is one document of a kind, with what its template sees.
type issue struct {
	name string
	data any
}

const (
	calculationSheet = "calculation-sheet"
	statements       = "statements"
)

// kinds lists every paper. A new one needs a line here and a template.
func kinds() []kind {
	return []kind{
		single("proposal-managers", Board, func(y *Year) bool { return y.HasResults() && len(y.Managers.People)+len(y.PartyOfficers.People) > 0 }),
		single("proposal-directors", Board, func(y *Year) bool { return y.HasResults() && len(y.Directors.People) > 0 }),
		single(calculationSheet, Board, (*Year).HasResults),
		single("ledger", Board, (*Year).hasLedger),
		{name: disclosure, audience: Public, issues: (*Year).disclosures},
		{name: announcement, audience: Public, issues: (*Year).announcements},
		single("loss-note", Public, (*Year).hasLoss),
		{name: filing, audience: Parent, issues: (*Year).filings},
		{name: statements, template: "statement", audience: Individual, issues: (*Year).statements},
	}
}

// single is a kind with at most one document, whose template sees the Year.
func single(name string, audience Audience, applies func(*Year) bool) kind {
	return kind{name: name, audience: audience, issues: func(y *Year) []issue {
		if !applies(y) {
			return nil
		}
		return []issue{{name, y}}
	}}
}

// Names lists the kinds of paper.
func Names() []string {
	var names []string
	for _, k := range kinds() {
		names = append(names, k.name)
	}
	return names
}
