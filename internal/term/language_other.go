//go:build !windows

package term

// systemLocale has nothing to add where the environment holds the locale.
func systemLocale() string { return "" }
