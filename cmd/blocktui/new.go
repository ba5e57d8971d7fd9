package main

import (
	"flag"
	"fmt"
	"runtime/debug"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/dev/scaffold"
)

var newCommand = command{
	name:      "new",
	arguments: "[-replace DIR] NAME",
	summary:   "make a module in ./NAME with a component, a stylesheet and a test",
	details:   "The module requires this command's own version of blocktui. Nothing is overwritten.",
	define: func(flags *flag.FlagSet) action {
		checkout := flags.String("replace", "", "use the checkout of blocktui in this `folder`")
		return func(args []string, s streams) error {
			if len(args) != 1 {
				return usagef("it takes one name, not %d", len(args))
			}
			options := scaffold.Options{Name: args[0], Checkout: *checkout}
			if build, ok := debug.ReadBuildInfo(); ok {
				options.Version = build.Main.Version
			}
			folder, err := scaffold.Create(options)
			if err != nil {
				return fmt.Errorf("blocktui new: %w", err)
			}
			folder = source.Printable(folder)
			enter := "cd " + shellWord(folder)
			if scaffold.InWorkspace(folder) {
				enter += " && go work use ."
			}
			_, err = fmt.Fprintf(s.out, nextSteps, folder, enter)
			return err
		}
	},
}

const nextSteps = `Made %s. Next:

    %s
    go run .                # run it
    go tool blocktui dev .  # run it, and see each save at once
    go generate             # compile the templates after an edit
    go test                 # test it
`

func shellWord(text string) string {
	if strings.ContainsAny(text, " !\"#$&'()*;<>?[]`{|}~") {
		return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
	}
	return text
}
