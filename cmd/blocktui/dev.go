package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	livepreview "github.com/blocktui/blocktui/internal/dev/preview"
	"github.com/blocktui/blocktui/internal/dev/supervise"
	"github.com/blocktui/blocktui/internal/process"
)

var devCommand = command{
	name:      "dev",
	arguments: "[-data F.json] F.tui | FOLDER [the app's arguments]",
	summary:   "preview a template, or run an app, and follow each save",
	details: `A saved template or stylesheet shows at once, and the app keeps its state. Any
other change rebuilds and restarts it. F12 opens the inspector.`,
	passesFlags: true,
	define: func(flags *flag.FlagSet) action {
		data := dataFlag(flags)
		return func(args []string, _ streams) error {
			if standIn, err := supervise.StandIn(); standIn {
				return err
			}
			if len(args) == 0 {
				args = []string{"."}
			}
			return develop(args[0], args[1:], *data)
		}
	},
}

func develop(target string, args []string, data string) error {
	info, err := os.Stat(target)
	isApp := err == nil && info.IsDir()
	switch {
	case !isApp && !strings.EqualFold(filepath.Ext(target), ".tui"):
		return usagef("%s is neither a .tui file nor the folder of a main package", target)
	case isApp && data != "":
		return usagef("-data is for a template; an app has its own")
	case !isApp && len(args) > 0:
		return usagef("%s stands after %s: flags come first, and it takes one template", args[0], target)
	case !isApp && err != nil:
		_, err = compileFile(target) // for the error that the other commands give
		return err
	case !process.IsTerminal(os.Stdout) || os.Getenv("TERM") == "dumb":
		return errors.New("blocktui dev: it needs a terminal (blocktui render prints a template without one)")
	case !isApp:
		return livepreview.Run(target, data, previewOptions())
	}
	if len(args) > 0 && args[0] == "--" {
		args = args[1:]
	}
	status, err := supervise.Run(target, args)
	if err != nil {
		return fmt.Errorf("blocktui dev: %w", err)
	}
	return exitStatus(status)
}
