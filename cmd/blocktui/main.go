// Command blocktui starts and runs apps, and compiles, previews and formats .tui templates.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
)

// command is one of blocktui's verbs. Each has a file of its own.
type command struct {
	name, arguments string
	summary         string // one line, for the list of commands
	details         string // for its own help; may be empty
	passesFlags     bool   // those after its first argument are another program's
	// define declares the command's flags, and returns what to run once they are parsed.
	define func(flags *flag.FlagSet) action
}

// action runs a command on the arguments after its flags.
type action func(args []string, io streams) error

type streams struct {
	in       io.Reader
	out, err io.Writer
}

var commands = []command{
	newCommand,
	devCommand,
	generateCommand,
	renderCommand,
	explainCommand,
	fmtCommand,
	lspCommand,
	versionCommand,
}

// The exit statuses, besides 0.
const (
	exitFailure = 1
	exitUsage   = 2
)

// usageError is a fault in the command line, as opposed to one in a file.
type usageError struct{ error }

// exitStatus ends a command that has nothing more to say.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprint("exit status ", int(s)) }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

func main() { os.Exit(run(os.Args[1:], streams{os.Stdin, os.Stdout, os.Stderr})) }

func run(args []string, s streams) (status int) {
	if len(args) == 0 {
		printCommands(s.err)
		return exitUsage
	}
	name, args := args[0], args[1:]
	switch name {
	case "help", "-help", "--help", "-h":
		if len(args) == 0 {
			printCommands(s.out)
			return 0
		}
		name, args = args[0], []string{"-help"}
	case "-version", "--version":
		name = "version"
	}
	var names []string
	for _, c := range commands {
		names = append(names, c.name)
		if c.name == name {
			return c.run(args, s)
		}
	}
	fmt.Fprintf(s.err, "blocktui: unknown command %q (%s)\n", name, source.DidYouMean(name, names, "blocktui help lists them"))
	return exitUsage
}

func printCommands(to io.Writer) {
	fmt.Fprint(to, "usage: blocktui COMMAND [flags] [arguments]\n\n")
	for _, c := range commands {
		fmt.Fprintf(to, "  %-9s %s\n", c.name, c.summary)
	}
	fmt.Fprint(to, "\nblocktui COMMAND -help describes one.\n")
}

func (c command) run(args []string, s streams) (status int) {
	flags := flag.NewFlagSet(c.name, flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	act := c.define(flags)
	err := flags.Parse(args)
	late := slices.IndexFunc(flags.Args(), func(arg string) bool { return len(arg) > 1 && arg[0] == '-' })
	switch {
	case errors.Is(err, flag.ErrHelp):
		c.printHelp(s.out, flags)
		return 0
	case err != nil:
		err = usageError{err}
	case late >= 0 && !c.passesFlags && !slices.Contains(args, "--"):
		err = usagef("%s stands after %s: flags come first", flags.Arg(late), flags.Arg(0))
	default:
		err = act(flags.Args(), s)
	}
	if _, misused := errors.AsType[usageError](err); misused {
		fmt.Fprintf(s.err, "blocktui %s: %s\n%s\n", c.name, source.Printable(err.Error()), c.usage())
		return exitUsage
	}
	if status, ok := errors.AsType[exitStatus](err); ok {
		return int(status)
	}
	if err != nil {
		fmt.Fprintln(s.err, err)
		return exitFailure
	}
	return 0
}

func (c command) usage() string {
	return strings.TrimSpace("usage: blocktui " + c.name + " " + c.arguments)
}

func (c command) printHelp(to io.Writer, flags *flag.FlagSet) {
	about := strings.ToUpper(c.summary[:1]) + c.summary[1:] + ".\n" + c.details
	fmt.Fprintf(to, "%s\n\n%s\n", c.usage(), strings.TrimSpace(about))
	var described strings.Builder
	flags.SetOutput(&described)
	flags.PrintDefaults()
	if described.Len() > 0 {
		fmt.Fprint(to, "\n", described.String())
	}
}
