package cli

import "github.com/spf13/cobra"

func (a *app) startCommands() []*cobra.Command { return nil }
