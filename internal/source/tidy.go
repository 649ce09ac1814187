package source

func tidy(name, text string) *draft {
	d := newDraft(name, text)
	d.out = []byte(text)
	return d
}
