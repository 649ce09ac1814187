package cli

import (
	"github.com/spf13/cobra"

	"nianxin/internal/folder"
)

func (a *app) calcCommands() []*cobra.Command {
	cmd := &cobra.Command{Use: "calc FILE", Args: arguments(1, 1), RunE: func(_ *cobra.Command, args []string) error {
		r, err := folder.Calculate(args[0])
		if err != nil {
			return err
		}
		return a.printJSON(r)
	}}
	cmd.Flags().Bool("json", false, "")
	return []*cobra.Command{cmd}
}
