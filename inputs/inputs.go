// Package inputs holds the sample companies that come with nianxin.
package inputs

import "embed"

// Files has a company's folder for each built-in policy, named for it.
//
//go:embed */*
var Files embed.FS

// First is the folder of the sample that a newcomer is shown, and a line end.
//
//go:embed first.txt
var First string
