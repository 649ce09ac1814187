package formula

// Scratch is room for steps that are wanted only until their value has been
// taken, as nearly all are. A nil or a full Scratch leaves them to the heap.
type Scratch struct {
	steps [256]Step
	lists [512]*Step
	used  Mark
}

// Mark says how much of a Scratch is in use.
type Mark struct{ steps, lists int }

// Mark returns the present state, for Release.
func (s *Scratch) Mark() Mark {
	if s == nil {
		return Mark{}
	}
	return s.used
}

// Release gives up the steps that were made since a mark. Their values stay good.
func (s *Scratch) Release(to Mark) {
	if s != nil {
		s.used = to
	}
}

// step returns a copy of a step that lasts until it is released.
func (s *Scratch) step(made Step) (kept *Step) {
	if s == nil || s.used.steps == len(s.steps) {
		kept = new(Step)
	} else {
		kept = &s.steps[s.used.steps]
		s.used.steps++
	}
	*kept = made
	return kept
}

// list returns an empty list with room for n steps.
func (s *Scratch) list(n int) []*Step {
	if s == nil || s.used.lists+n > len(s.lists) {
		return make([]*Step, 0, n)
	}
	from := s.used.lists
	s.used.lists += n
	return s.lists[from : from : from+n]
}
