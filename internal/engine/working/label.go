package working

import (
	"cmp"
	"strings"
	"time"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// LabelWithOwner is a figure's label, with the person whose it is.
func LabelWithOwner(f *pay.Figure) lang.Text {
	if owner := f.Scope.Owner(); owner != nil {
		return lang.Bracketed(f.Def.Label, owner.Name)
	}
	return f.Def.Label
}

// Qualified adds to a label the post or the row that it is about, where a
// person has several or it is nobody's.
func Qualified(label lang.Text, s *pay.Scope) lang.Text {
	switch {
	case s.Parent == nil || s.ID != "":
		return label
	case s.Level.List.Name != policy.Posts:
		return lang.Bracketed(label, s.Name)
	case len(s.Rows(policy.Posts)) > 1:
		return lang.Bracketed(label, PostTitle(s))
	}
	return label
}

// shortCitation cites numbered articles as 10(3)1 in both languages, which keeps a
// column of them narrow. A citation with words in it stays as it is.
func shortCitation(article lang.Text) lang.Text {
	numbers := strings.ReplaceAll(article.EN, "Art.\u00a0", "")
	if strings.Trim(numbers, "0123456789(), ") != "" {
		return article
	}
	return lang.Same(numbers)
}

// dated is a figure's label, with its year if that is an earlier one and the
// label does not say so.
func dated(f *pay.Figure) lang.Text {
	if !isRecalled(f) {
		return f.Def.Label
	}
	return ofYear(f.Year, f.Def.Label)
}

func ofYear(year int, label lang.Text) lang.Text {
	return lang.F("%d年%s", "%[2]s, %[1]d", year, label)
}

// rowName names a row under its list's heading, which one without a name of its
// own need not repeat.
func rowName(s *pay.Scope) lang.Text {
	if strings.HasPrefix(s.Name.ZH, s.Level.List.Label.ZH+"第") {
		return lang.F("第%d项", "No. %d", s.Index+1)
	}
	return s.Name
}

// PostTitle is what a post is called: its title, or else its roles.
func PostTitle(post *pay.Scope) lang.Text {
	return cmp.Or(post.Figure("post.title").Value().Text, post.Name)
}

// Period names so many months paid, from the first to the last.
func Period(firstMonth, lastMonth, months int) lang.Text {
	first, last := time.Month(firstMonth), time.Month(lastMonth)
	switch months {
	case 0:
		return lang.Same("—")
	case 1:
		return lang.F("%d月", "%s", first)
	}
	return lang.F("%d—%d月", "%s–%s", first, last)
}
