package formula

import (
	"math/big"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
)

// checkShare has SHARE stand alone in its rule, so that the parts are sure to add up.
func checkShare(c checker, e *Expr) Type {
	named := func(arg *Expr) bool { return arg.Op == OpRef && arg.Ref.Shift == Here }
	if e != c.whole || len(e.Args) != 2 || !named(e.Args[0]) || !named(e.Args[1]) {
		return c.fail(e, "formula-arguments", lang.T("SHARE 必须单独构成一条公式，且两个参数都是名称", "SHARE must be the whole formula, with two names as arguments"),
			lang.T("应写作 SHARE(总额, 权重)，其余计算另立规则。", "Write SHARE(pool, weight), and put the rest in rules of their own."))
	}
	return twoNumbers(c, e)
}

func evalShare(env Env, e *Expr) (*Step, error) {
	args, err := evalAll(env, e.Args)
	if err != nil {
		return nil, err
	}
	part, total, err := env.Share(exact.ToFen(args[0].Value.Num), e.Args[1].Ref)
	if err != nil {
		return nil, err
	}
	return &Step{Expr: e, Args: args, Value: number(part.Yuan()), detail: &detail{total: total}}, nil
}

func wordShare(s *Step, w wording) phrase {
	pool, weight := s.Args[0], s.Args[1]
	total := lang.F("Σ %s", "Σ %s", weight.Formula())
	if w != labels {
		total = Value{Kind: weight.Value.Kind, Num: s.total}.Display()
	}
	text := lang.F("%s × %s ÷ %s", "%s × %s ÷ %s", pool.phrase(w).Text, weight.phrase(w).Text, total)
	odd := exact.ToFen(s.Value.Num) - exact.ToFen(exact.Div(exact.Mul(pool.Value.Num, weight.Value.Num), s.total))
	if odd == 0 {
		return phrase{text, multiplying}
	}
	sign, amount := "+", lang.Same(max(odd, -odd).Grouped())
	if odd < 0 {
		sign = "−"
	}
	if w == labels {
		amount = lang.T("尾差", "odd fen")
	}
	return phrase{lang.F("%s %s %s", "%s %s %s", text, sign, amount), adding}
}

// TotalWeight is the sum of the weights in the pool of a SHARE.
func (s *Step) TotalWeight() *big.Rat { return s.total }
