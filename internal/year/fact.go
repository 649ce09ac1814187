package year

import (
	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/working"
	"nianxin/internal/render/compose"
)

// facts lets a template ask the company, or a person, for any input or rule.
type facts struct{ scope *pay.Scope }

// Fact returns the input or rule of that name. One that has no value is false
// in a condition, and prints as a blank that keeps the paper from being final.
func (f facts) Fact(name string) (compose.Value, error) {
	if !f.Has(name) {
		return nil, UnknownName(name)
	}
	return fact(f.scope.Figure(name)), nil
}

// Has reports whether the policy has an input or a rule of that name.
func (f facts) Has(name string) bool { return f.scope.Knows(name) && f.scope.Figure(name).Def != nil }

// Yes reports whether the flag of that name is set.
func (f facts) Yes(name string) (bool, error) {
	if !f.scope.Knows(name) {
		return false, UnknownName(name)
	}
	return f.scope.Yes(name), nil
}

// Scope is where the engine has the figures.
func (f facts) Scope() *pay.Scope { return f.scope }

// Article cites the article behind an input or a rule.
func (y *Year) Article(name string) (lang.Text, error) {
	d := y.result.Policy.Def(name)
	if d == nil {
		return lang.Text{}, UnknownName(name)
	}
	return d.Article, nil
}

// UnknownName is the error for a name that the policy does not have.
func UnknownName(name string) error {
	return diag.New(diag.Pos{}, "unknown-name", lang.F("此处没有名为 %s 的输入或规则", "there is no input or rule called %s here", name),
		lang.T("请核对拼写；并非每个办法都有的名称，先用 .Has 判断。", "Check the spelling. Ask .Has first about a name that only some policies have."))
}

// fact is a figure as a paper prints it, or the blank for it.
func fact(f *pay.Figure) compose.Value {
	switch {
	case !f.Known():
		return compose.Gap{Label: working.LabelWithOwner(f), Key: f.Def.Name, Pos: f.Pos()}
	case f.Value().IsYuan():
		return f.Value().Amount()
	}
	return f.Value().Display()
}
