//go:build terminals && linux

package realterm

import (
	"bufio"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/sys/unix"
	"golang.org/x/term"

	"github.com/blocktui/blocktui/tui"
)

// dirVariable, when set, makes the test binary the program in a terminal. It names the window's folder.
const dirVariable = "REALTERM_DIR"

// programs are what a window can run, by name. Each runs an app, and may log what the app hears.
var programs = map[string]func(args []string) error{
	"ruler":   runRuler,
	"keys":    runKeys,
	"printer": runPrinter,
	"reader":  runReader,
	"window":  runWindow,
	"direct":  runDirectly,
	"pane":    runInPane,
	"flood":   runFlood,
	"picture": runPicture,
}

var programLog *os.File

func logf(format string, args ...any) { fmt.Fprintf(programLog, format+"\n", args...) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestMain(m *testing.M) {
	dir := os.Getenv(dirVariable)
	if dir == "" {
		os.Exit(m.Run())
	}
	programLog = must(os.OpenFile(filepath.Join(dir, "log"), os.O_CREATE|os.O_APPEND|os.O_WRONLY, 0o600))
	must(0, unix.Flock(int(programLog.Fd()), unix.LOCK_EX))
	logf("tty %s", must(os.Readlink("/proc/self/fd/0")))
	if !until(func() bool { return exists(filepath.Join(dir, "start")) }) {
		return
	}
	keys := bufio.NewReader(os.Stdin)
	logf("before %s", terminalState(keys))
	logf("running")
	err := programs[os.Args[1]](os.Args[2:])
	fmt.Println("the end")
	logf("ended %v", err)
	logf("after %s", terminalState(keys))
	for { // as a shell would read them, until the terminal closes
		must(term.MakeRaw(0))
		typed, err := keys.ReadString('.')
		if err != nil {
			return
		}
		logf("shell %q", typed)
	}
}

var positionReport = regexp.MustCompile(`\x1b\[\d+;\d+R$`)

// terminalState describes the line settings and the modes that the terminal will tell of.
// Input that was lying unread becomes part of it.
func terminalState(keys *bufio.Reader) string {
	settings := must(term.MakeRaw(0))
	defer func() { must(0, term.Restore(0, settings)) }()
	for _, mode := range []int{1, 7, 25, 45, 66, 1000, 1002, 1003, 1004, 1006, 1036, 1049, 2004, 2027, 2031} {
		fmt.Printf("\x1b[?%d$p", mode)
	}
	fmt.Print("\x1b[6n")
	var answers string
	for !positionReport.MatchString(answers) {
		answers += must(keys.ReadString('R'))
	}
	return fmt.Sprintf("%v %q", *settings, positionReport.ReplaceAllString(answers, ""))
}

// runRuler shows rows as wide as the window, which name that width. It first prints the user's own lines.
// Its arguments are how many of those, and then any of "inline", "caret", "last" (the caret's row),
// "unended" (the user's last line) and "quit".
func runRuler(args []string) error {
	var lines int
	must(fmt.Sscan(args[0], &lines))
	for line := range lines {
		fmt.Println(usersLine(line))
	}
	flags := map[string]bool{}
	for _, arg := range args[1:] {
		flags[arg] = true
	}
	if flags["unended"] {
		fmt.Print(unendedLine)
	}
	var options []tui.Option
	if flags["inline"] {
		options = append(options, tui.WithInline())
	}
	return tui.Run(&ruler{Flags: flags}, options...)
}

const unendedLine = "no line end"

func usersLine(line int) string { return fmt.Sprintf("user %02d", line) }

type ruler struct {
	Flags map[string]bool
	ctx   *tui.Context
}

func (r *ruler) Setup(ctx *tui.Context) {
	r.ctx = ctx
	if r.Flags["quit"] {
		ctx.OnMounted(ctx.Quit)
	}
}

func (r *ruler) Render() tui.Node {
	width := r.ctx.Size().X
	row := func(name string) tui.Node {
		label := fmt.Sprintf("%s of %d ", name, width)
		return tui.Text(label + strings.Repeat("=", max(width-len(label)-1, 0)) + "|")
	}
	rows := []tui.Node{row("first"), row("second")}
	if r.Flags["caret"] {
		rows = append(rows, tui.Text("name: ").Focusable().Autofocus().Caret(image.Pt(6, 0)))
	}
	if !r.Flags["last"] {
		rows = append(rows, row("third"))
	}
	return tui.Box(rows...).Bind("q", "", r.ctx.Quit)
}
