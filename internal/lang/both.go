package lang

// Both is the Chinese and then the English, for a file that serves readers of either.
func (t Text) Both(between string) string { return t.ZH + between + t.EN }
