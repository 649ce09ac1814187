package formula

import (
	"slices"

	"nianxin/internal/base/lang"
)

func checkIf(c checker, e *Expr) Type  { return checkBranches(c, e, len(e.Args) == 3) }
func checkIfs(c checker, e *Expr) Type { return checkBranches(c, e, len(e.Args)%2 == 0) }

func checkBranches(c checker, e *Expr, complete bool) Type {
	if !complete {
		return c.misused(e)
	}
	var result Type
	for i, arg := range e.Args {
		switch {
		case i%2 == 0 && i+1 < len(e.Args):
			c.expect(arg, Logical)
		case result.Class == Unknown:
			result.Class = c.single(arg).Class
		default:
			c.expect(arg, result.Class)
		}
	}
	return result
}

// evalBranches evaluates only the branch taken, so that only its inputs are required.
func evalBranches(env Env, e *Expr) (*Step, error) {
	s, rest := env.Scratch().step(Step{Expr: e, Because: env.Scratch().list(len(e.Args) / 2)}), e.Args
	for ; len(rest) > 1; rest = rest[2:] {
		condition, err := rest[0].Eval(env)
		if err != nil {
			return nil, err
		}
		if !condition.Value.Yes {
			s.Because = append(s.Because, condition)
			continue
		}
		// A condition that holds is reason enough; the final TRUE is explained
		// by those that failed.
		if rest[0].Op != OpLiteral {
			s.Because = append(s.Because[:0], condition)
		}
		rest = rest[1:]
		break
	}
	if len(rest) == 0 {
		return nil, &Fault{e.Offset, "no-branch",
			lang.F("各项条件均不成立：%s", "none of the conditions holds: %s", allOf(s.Because)),
			lang.T("请核对这些数值，或在办法文件的 IFS 末尾加上“TRUE, 取值”，在 SWITCH 末尾加上其他情形的取值。", "Check these figures, or end the policy's IFS with TRUE and a value, or its SWITCH with a value for all other cases.")}
	}
	branch, err := rest[0].Eval(env)
	if err != nil {
		return nil, err
	}
	s.Args, s.Value = append(env.Scratch().list(1), branch), branch.Value
	return s, nil
}

func wordFirstArgument(s *Step, w wording) phrase { return s.Args[0].phrase(w) }

// expandSwitch turns SWITCH(x, "A", 1, 0) into IFS(x = "A", 1, TRUE, 0).
func expandSwitch(call *Expr) *Expr {
	subject, rest := call.Args[0], call.Args[1:]
	if len(rest) < 2 || branches(subject) { // nested, its copies would multiply without bound
		return nil
	}
	var args []*Expr
	for ; len(rest) > 1; rest = rest[2:] {
		args = append(args, operators["="].call(rest[0].Offset, subject, rest[0]), rest[1])
	}
	if len(rest) == 1 {
		args = append(args, newLiteral(Bool(true), rest[0].Offset), rest[0])
	}
	return ifs.call(call.Offset, args...)
}

func branches(e *Expr) bool { return e.function == ifs || slices.ContainsFunc(e.Args, branches) }
