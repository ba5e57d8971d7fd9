//go:build terminals && linux

package realterm

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"golang.org/x/sys/unix"
)

var all = flag.Bool("all", false, "also try the terminals that a commit is not held to")

// kind is one make of terminal. Those that need another around them run in xterm.
type kind struct {
	name     string
	required bool
	start    func(*window)        // runs the file "program"
	text     func(*window) string // the scrollback, as far as it can be read, and the screen
}

var geometry = fmt.Sprintf("%dx%d", firstSize.X, firstSize.Y)

var kinds = []kind{
	{"xterm", true, func(w *window) { startXterm(w, firstSize.Y, "./program") }, xtermText},
	{"kitty", true, startKitty, kittyText},
	{"tmux", true, startTmux, func(w *window) string { return tmux(w, "capture-pane", "-p", "-S", "-") }},
	{"vim", true, startVim, func(w *window) string { return w.read("vim.text") }},
	{"screen", false, startScreen, screenText},
	{"vte", false, startVTE, vteText},
	{"urxvt", false, startUrxvt, func(w *window) string { return printout(w, "ctrl+Print") }},
	{"st", false, startSt, stText},
	{"xtermjs", false, startHeadless, func(w *window) string { return w.headless.text() }},
}

func (k kind) is(names ...string) bool { return slices.Contains(names, k.name) }

// inEach runs a check in each kind of terminal.
func inEach(t *testing.T, check func(*testing.T, kind)) {
	t.Parallel()
	for _, kind := range kinds {
		if kind.required || *all {
			t.Run(kind.name, func(t *testing.T) {
				t.Parallel()
				check(t, kind)
			})
		}
	}
}

const printCommand = "cat > printing && mv printing printout"

// printout has the terminal print its text.
func printout(w *window, key string) string {
	_ = os.Remove(w.path("printout")) // there is none at first
	w.press(key)
	w.await("the printout", func() bool { return exists(w.path("printout")) })
	return w.read("printout")
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func startXterm(w *window, rows int, command ...string) {
	args := []string{"-geometry", fmt.Sprintf("%dx%d", firstSize.X, rows)}
	for _, resource := range []string{
		"printerCommand: " + printCommand, "printerAutoClose: true", "printAttributes: 0",
		"VT100.translations: #override <Key>Print: print-everything()",
	} {
		args = append(args, "-xrm", "XTerm*"+resource)
	}
	w.launch(exec.Command("xterm", slices.Concat(args, []string{"-e"}, command)...))
}

func xtermText(w *window) string { return printout(w, "Print") }

func startKitty(w *window) {
	args := []string{"--config", "NONE", "--listen-on", "unix:" + w.path("kitty")}
	for _, option := range []string{
		"allow_remote_control=socket-only", "remember_window_size=no", "update_check_interval=0", "cursor_blink_interval=0",
		fmt.Sprintf("initial_window_width=%dc", firstSize.X), fmt.Sprintf("initial_window_height=%dc", firstSize.Y),
	} {
		args = append(args, "-o", option)
	}
	cmd := exec.Command("kitty", append(args, "./program")...)
	cmd.Env = []string{"LIBGL_ALWAYS_SOFTWARE=1"}
	w.launch(cmd)
}

func kittyText(w *window) string {
	text, _ := w.try("kitty", "@", "--to", "unix:"+w.path("kitty"), "get-text", "--extent", "all") // it may time out
	return text
}

func tmux(w *window, args ...string) string {
	return w.run("tmux", append([]string{"-S", w.path("tmux")}, args...)...)
}

// startTmux runs the server in the foreground, so that it ends with the test.
func startTmux(w *window) {
	w.write("tmux.conf", "set -g status off\nset -s extended-keys on\n")
	w.launch(exec.Command("tmux", "-S", w.path("tmux"), "-f", "tmux.conf", "-D"))
	w.await("tmux's server", func() bool {
		_, err := w.try("tmux", "-S", w.path("tmux"), "-N", "show-options", "-s")
		return err == nil
	})
	startXterm(w, firstSize.Y, "tmux", "-S", w.path("tmux"), "-N", "new-session", "./program")
}

// Vim keeps the last row for its command line, so its window is one taller.
const vimScript = `set laststatus=0
let job = term_start('./program', {'curwin': 1, 'term_finish': 'close'})
function Dump(timer)
	let scrollback = getbufline(g:job, 1, term_getscrolled(g:job))
	call writefile(scrollback + map(range(1, term_getsize(g:job)[0]), 'term_getline(g:job, v:val)'), 'vim.next')
	call rename('vim.next', 'vim.text')
endfunction
call timer_start(50, 'Dump', {'repeat': -1})
`

func startVim(w *window) {
	w.write("script.vim", vimScript)
	startXterm(w, firstSize.Y+1, "vim", "--clean", "-n", "-S", "script.vim")
}

func startScreen(w *window) {
	w.write("screenrc", "startup_message off\nautodetach off\nmsgwait 0\ndefscrollback 1000\n")
	w.env = append(w.env, "SCREENDIR="+w.path("sockets"))
	startXterm(w, firstSize.Y, "screen", "-c", "screenrc", "./program")
}

func screenText(w *window) string {
	_ = os.Remove(w.path("printout")) // there is none at first
	w.run("screen", "-X", "eval", "hardcopy -h printing", "hardcopy printed")
	w.await("the hard copy", func() bool { return os.Rename(w.path("printed"), w.path("printout")) == nil })
	return w.read("printing")
}

func startVTE(w *window) {
	cmd := exec.Command("dbus-run-session", "--", "xfce4-terminal", "--disable-server",
		"--hide-menubar", "--hide-scrollbar", "--geometry", geometry, "-x", w.path("program"))
	cmd.Env = []string{"NO_AT_BRIDGE=1"}
	w.launch(cmd)
}

// vteText selects all and copies it.
func vteText(w *window) string {
	w.press("ctrl+shift+a", "ctrl+shift+c")
	return w.clipboard()
}

func startUrxvt(w *window) {
	w.launch(exec.Command("urxvt", "+sb", "-geometry", geometry, "-xrm", "URxvt.print-pipe: "+printCommand, "-e", "./program"))
}

func startSt(w *window) {
	w.launch(exec.Command("stterm", "-g", geometry, "-o", "st.text", "-e", "./program"))
}

// stText has st print its screen. It also prints all output until it is told to stop, which marks the end.
func stText(w *window) string {
	tty, err := os.OpenFile(w.awaitLog("tty "), os.O_WRONLY|unix.O_NOCTTY, 0)
	w.check(err)
	defer func() { w.check(tty.Close()) }()
	const startCopy, stopCopy, printScreen = "\x1b[5i", "\x1b[4i", "\x1b[i"
	before := len(w.read("st.text"))
	_, err = tty.WriteString(stopCopy + printScreen + startCopy + stopCopy)
	w.check(err)
	var printed string
	w.await("the printout", func() bool {
		printed = w.read("st.text")[before:]
		return strings.HasSuffix(printed, "\n"+stopCopy)
	})
	printed = strings.TrimSuffix(printed, stopCopy)
	return printed[strings.LastIndex(printed, stopCopy)+1:]
}
