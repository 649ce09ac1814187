package policy

import "nianxin/internal/lang"

// Cite spells out a user's citation such as 10(3) in both languages. Any other
// text is returned as it is.
func Cite(text lang.Text) lang.Text {
	if cited, ok := numbered(text.ZH); ok && (text.EN == "" || text.EN == text.ZH) {
		return cited
	}
	return text
}
