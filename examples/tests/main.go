// Tests runs go test, and shows its results as they come: a table to sort and filter,
// each test's output, and keys to run some of them again.
//
//	tests [-keys FILE] [-print-keys] [packages] [flags for go test]
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/term"

	"github.com/blocktui/blocktui/examples/tests/gotest"
	"github.com/blocktui/blocktui/examples/tests/ui"
	"github.com/blocktui/blocktui/tui"
)

func main() {
	keysFile := flag.String("keys", "", "read keys from this `file` (default "+defaultKeysFile()+", if it exists)")
	printKeys := flag.Bool("print-keys", false, "print the keys in force, as a file to start from")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: tests [-keys FILE] [-print-keys] [packages] [flags for go test]")
		fmt.Fprintln(os.Stderr, "The packages are ./... by default. Flags for go test come after them, or after --.")
		flag.PrintDefaults()
	}
	flag.Parse()
	keymap, err := loadKeys(*keysFile)
	switch {
	case err != nil:
	case *printKeys:
		_, err = fmt.Print(keymap)
	default:
		err = run(keymap, flag.Args())
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(keymap *tui.Keymap, args []string) error {
	path, err := exec.LookPath("go")
	if err != nil {
		return fmt.Errorf("cannot run go test: %w (install Go, or add it to PATH)", err)
	}
	packages, flags := splitArgs(args)
	tool := gotest.Tool{Path: path, Flags: flags}
	if !term.IsTerminal(int(os.Stdout.Fd())) || os.Getenv("TERM") == "dumb" {
		return printResults(os.Stdout, tool, packages)
	}
	session := &ui.Session{Tool: tool, Packages: packages}
	defer session.Wait()
	return tui.Run(&ui.App{Session: session, Keymap: keymap}, tui.WithKeymap(keymap))
}

// splitArgs divides the arguments at the first flag.
func splitArgs(args []string) (packages, flags []string) {
	packages = args
	if at := slices.IndexFunc(args, func(arg string) bool { return strings.HasPrefix(arg, "-") }); at >= 0 {
		packages, flags = args[:at], args[at:]
	}
	if len(flags) > 0 && flags[0] == "--" {
		flags = flags[1:]
	}
	if len(packages) == 0 {
		packages = []string{"./..."}
	}
	return packages, flags
}

// loadKeys reads the file that the user named, which must exist, or else the usual one, which need not.
func loadKeys(path string) (*tui.Keymap, error) {
	keymap := ui.Keymap()
	if path != "" {
		return keymap, keymap.Load(path)
	}
	if err := keymap.Load(defaultKeysFile()); !errors.Is(err, os.ErrNotExist) {
		return keymap, err
	}
	return keymap, nil
}

func defaultKeysFile() string {
	dir, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(dir, "blocktui-tests", "keys.conf")
}
