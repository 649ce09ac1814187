package form

import (
	"slices"
	"strings"

	"nianxin/internal/engine/policy"
	"nianxin/internal/read/edit"
	"nianxin/internal/read/source"
)

// qualifies reports whether a person can be chosen for the input at a path.
// Nobody is ruled out on the strength of what has not been entered yet.
func (y *Year) qualifies(d *policy.Def, path edit.Path, id string) bool {
	switch d.Name {
	case "company.committee_members", "procedure.board.absent":
		return y.sitsIn("board", id)
	case "procedure.committee.absent":
		return y.sitsIn("committee", id)
	case "ballot.recused", "dissenter.person":
		body := y.ofBallot(path, "body")
		return id == everyVoter || y.sitsIn(body, id) && !y.isListed(edit.Path{"procedure", body, "absent"}, id)
	case "ballot.person":
		return !strings.HasPrefix(y.ofBallot(path, "item"), "directors") || y.sitsIn("board", id)
	}
	return true
}

// everyVoter stands for all of a body's members among those recused.
const everyVoter = "all"

func (y *Year) sitsIn(body, id string) bool {
	members := edit.Path{"company", "committee_members"}
	if body == "committee" && plain(members.In(y.Root)) != "" {
		return y.isListed(members, id)
	}
	classes, known := y.Classes[id]
	if without, _ := readOne(y.Policy.Def("company.no_committee"), scalar(plain(y.Root.Get("company").Get("no_committee")))); body == "committee" && without.Yes {
		return !known || slices.Contains(classes, policy.IndependentDirector)
	}
	return !known || slices.ContainsFunc(classes, policy.Class.OnBoard)
}

// isListed reports whether the people at a path include someone, by id or by name.
func (y *Year) isListed(path edit.Path, id string) bool {
	words := strings.FieldsFunc(plain(path.In(y.Root)), func(r rune) bool { return strings.ContainsRune("、,，;；", r) })
	people := y.Root.Get(peopleList)
	return people != nil && slices.ContainsFunc(people.Items, func(person *source.Node) bool {
		return plain(person.Get("id")) == id &&
			slices.ContainsFunc(words, func(word string) bool { return sameWord(word, id) || isNamed(person, word) })
	})
}

// ofBallot returns the body or the item of the vote that a path leads into, or "".
func (y *Year) ofBallot(path edit.Path, key string) string {
	const toRow = 3 // procedure, votes, the number
	if len(path) < toRow {
		return ""
	}
	choice, _ := readOne(y.Policy.Def("ballot."+key), scalar(plain(path[:toRow].In(y.Root).Get(key))))
	return choice.Word
}

// boardHasVoted reports whether any vote of the board is entered.
func (y *Year) boardHasVoted() bool {
	return slices.ContainsFunc(y.top().key("procedure").key("votes").items(), func(vote spot) bool { return y.ofBallot(vote.path, "body") == "board" })
}
