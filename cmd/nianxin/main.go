// Nianxin turns a year's assessments into executives' pay, and that into the
// board's papers. Run it without arguments for its commands.
package main

import (
	"os"

	"nianxin/internal/cli"
)

func main() { os.Exit(cli.Main()) }
