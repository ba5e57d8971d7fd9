package main

import (
	"errors"
	"flag"
	"fmt"

	"github.com/blocktui/blocktui/internal/compiler/generate"
)

var generateCommand = command{
	name:      "generate",
	arguments: "[-check] [-v] [packages]",
	summary:   "write name_tui.go beside each template",
	details: `Packages are as for the go command, and default to the one in this folder.
A generated file whose template is gone is removed.`,
	define: func(flags *flag.FlagSet) action {
		check := flags.Bool("check", false, "change nothing, and fail if a generated file is stale, missing or left over")
		verbose := flags.Bool("v", false, "print the files that are written")
		return func(args []string, s streams) error {
			result, err := generate.Run(generate.Options{Patterns: args, Check: *check})
			for _, path := range result.Removed {
				fmt.Fprintln(s.out, "removed", path)
			}
			if *verbose {
				for _, path := range result.Written {
					fmt.Fprintln(s.out, "wrote", path)
				}
			}
			if err != nil {
				// Errors come first, since blocktui dev has room for only the start of this.
				return errors.Join(err, errors.Join(result.Warnings...))
			}
			for _, warning := range result.Warnings {
				fmt.Fprintln(s.err, warning)
			}
			return nil
		}
	},
}
