package main

import (
	"flag"

	"github.com/blocktui/blocktui/internal/dev/lsp"
)

var lspCommand = command{
	name:    "lsp",
	summary: "serve an editor, in the language server protocol",
	details: "It speaks on standard input and output. The editor starts it.",
	define: func(flags *flag.FlagSet) action {
		flags.Bool("stdio", true, "changes nothing; some editors pass it")
		return func(args []string, s streams) error {
			if len(args) > 0 {
				return usagef("it takes no arguments")
			}
			return lsp.Serve(s.in, s.out, s.err)
		}
	},
}
