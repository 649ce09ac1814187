package working

import (
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
)

// Example words how a rule came to its value in one case: why each branch was
// taken, the numbers put in, and the result.
func Example(f *pay.Figure) lang.Text {
	result := f.Value().Display()
	text := withEnoughDigits(f, f.Step()).Numbers()
	switch {
	case f.Value().Kind == formula.Flag:
		text = lang.F("%s，故为“%s”", "%s, so %s", f.Step().Outcome(), result)
	case text != result:
		text = lang.F("%s = %s", "%s = %s", text, result)
	}
	if reasons := f.Step().Reasons(); len(reasons) > 0 {
		return lang.F("因%s，为%s", "since %s: %s", lang.Clauses(reasons), text)
	}
	return text
}
