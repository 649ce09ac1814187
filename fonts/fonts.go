// Package fonts embeds the open typefaces that papers are set in. README.md
// gives their origins and licences.
//
// They are uncompressed strings, so that they stay in the executable's
// read-only pages and only the glyphs that a paper uses are ever read.
package fonts

import _ "embed"

// The contents of the TrueType files.
var (
	//go:embed NotoSerifSC-Regular.ttf
	Song string
	//go:embed NotoSansSC-Medium.ttf
	Hei string
	//go:embed LXGWWenKai-Regular.ttf
	Kai string
	//go:embed SourceSerif4-Regular.ttf
	Latin string
	//go:embed SourceSerif4-SemiBold.ttf
	LatinBold string
)
