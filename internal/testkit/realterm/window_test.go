//go:build terminals && linux

package realterm

import (
	"bufio"
	"context"
	"fmt"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

const (
	// patience only bounds a check that is failing, so it allows for a very busy machine.
	patience = time.Minute
	// Terminals give no word when their text changes, so conditions are tried at this interval.
	pollInterval = 25 * time.Millisecond
)

// firstSize is the size that every terminal starts at, in cells.
var firstSize = image.Pt(60, 24)

// window is one terminal that runs one of the programs. All that it starts ends with the test.
type window struct {
	t    *testing.T
	kind kind
	dir  string // its home, with its sockets and the program's log
	env  []string

	id           string      // X's
	pixels, cell image.Point // at firstSize
	headless     *headless
}

// open starts a program in a terminal, and returns once the program is about to run its app.
func open(t *testing.T, kind kind, program string, args ...string) *window {
	t.Helper()
	w := &window{t: t, kind: kind, dir: t.TempDir()}
	w.env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + w.dir, "XDG_RUNTIME_DIR=" + w.dir, "LANG=C.UTF-8", "SHELL=/bin/sh"}
	self, err := os.Executable()
	w.check(err)
	script := fmt.Sprintf("#!/bin/sh\n%s='%s' exec '%s' %s %s\n", dirVariable, w.dir, self, program, strings.Join(args, " "))
	w.write("program", script)
	w.startDisplay()
	t.Cleanup(w.awaitProgramsEnd) // after the terminal has been closed
	kind.start(w)
	w.awaitLog("tty ")
	if w.headless == nil {
		w.findWindow()
	}
	w.awaitSize(firstSize)
	w.write("start", "")
	w.awaitLog("running")
	return w
}

func (w *window) check(err error) {
	w.t.Helper()
	if err != nil {
		w.t.Fatal(err)
	}
}

func (w *window) path(name string) string { return filepath.Join(w.dir, name) }

func (w *window) write(name, content string) {
	w.t.Helper()
	// A fork in another test would hold the file open for writing, and it could then not be run.
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	w.check(os.WriteFile(w.path(name), []byte(content), 0o700))
}

// read returns nothing for a file that is not there yet.
func (w *window) read(name string) string {
	content, _ := os.ReadFile(w.path(name))
	return string(content)
}

// launch starts a process that lasts until the test ends.
func (w *window) launch(cmd *exec.Cmd) {
	w.t.Helper()
	errors, err := os.OpenFile(w.path("errors"), os.O_CREATE|os.O_APPEND|os.O_WRONLY, 0o600)
	w.check(err)
	defer func() { w.check(errors.Close()) }()
	cmd.Env, cmd.Dir = append(slices.Clone(w.env), cmd.Env...), w.dir
	if cmd.Stderr == nil {
		cmd.Stderr = errors
	}
	if cmd.SysProcAttr == nil {
		cmd.SysProcAttr = &syscall.SysProcAttr{}
	}
	cmd.SysProcAttr.Setsid, cmd.SysProcAttr.Pdeathsig = true, syscall.SIGTERM
	w.check(cmd.Start())
	w.t.Cleanup(func() {
		group := -cmd.Process.Pid
		defer time.AfterFunc(5*time.Second, func() { _ = unix.Kill(group, unix.SIGKILL) }).Stop()
		_ = unix.Kill(group, unix.SIGTERM) // it may have ended already
		_ = cmd.Wait()
	})
}

// try runs a command to its end, and returns its output.
func (w *window) try(name string, args ...string) (string, error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Env, cmd.Dir = w.env, w.dir
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w", cmd, err)
	}
	return string(out), nil
}

func (w *window) run(name string, args ...string) string {
	w.t.Helper()
	out, err := w.try(name, args...)
	w.check(err)
	return out
}

// startDisplay lets the server pick a number that is free.
func (w *window) startDisplay() {
	w.t.Helper()
	server := exec.Command("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1280x800x24",
		"-fbdir", w.dir)
	numbers, err := server.StdoutPipe()
	w.check(err)
	w.launch(server)
	number, err := bufio.NewReader(numbers).ReadString('\n')
	if err != nil {
		w.t.Fatalf("Xvfb did not start: %v\n%s", err, w.read("errors"))
	}
	w.env = append(w.env, "DISPLAY=:"+strings.TrimSpace(number))
}

// findWindow gives the window the focus, as there is no window manager to do that.
func (w *window) findWindow() {
	w.t.Helper()
	w.await("the window to take the focus", func() bool {
		found, _ := w.try("xdotool", "search", "--onlyvisible", "--maxdepth", "1", "--class", ".")
		w.id, _, _ = strings.Cut(found, "\n")
		if w.id == "" {
			return false
		}
		_, err := w.try("xdotool", "mousemove", "1279", "799", "windowfocus", w.id)
		return err == nil
	})
	w.awaitSize(firstSize)
	_, geometry, _ := strings.Cut(w.run("xdotool", "getwindowgeometry", w.id), "Geometry: ")
	_, err := fmt.Sscanf(geometry, "%dx%d", &w.pixels.X, &w.pixels.Y)
	w.check(err)
	w.cell = image.Pt(w.pixels.X/firstSize.X, w.pixels.Y/firstSize.Y)
}

// until reports whether a condition came true in time.
func until(satisfied func() bool) bool {
	for deadline := time.Now().Add(patience); !satisfied(); <-time.After(pollInterval) {
		if time.Now().After(deadline) {
			return false
		}
	}
	return true
}

func (w *window) await(what string, satisfied func() bool) {
	w.t.Helper()
	if !until(satisfied) {
		w.t.Fatalf("still waiting for %s\nthe log is:\n%s\nthe errors are:\n%s", what, w.read("log"), w.read("errors"))
	}
}

// logged returns the rest of each whole line of the program's log that starts with prefix.
func (w *window) logged(prefix string) (rests []string) {
	for line := range strings.Lines(w.read("log")) {
		line, whole := strings.CutSuffix(line, "\n")
		if rest, ok := strings.CutPrefix(line, prefix); ok && whole {
			rests = append(rests, rest)
		}
	}
	return rests
}

// awaitLog returns the rest of the first line of the log that starts with prefix.
func (w *window) awaitLog(prefix string) string {
	w.t.Helper()
	w.await(fmt.Sprintf("%q in the log", prefix), func() bool { return len(w.logged(prefix)) > 0 })
	return w.logged(prefix)[0]
}

// awaitText returns the scrollback and the screen, once they hold text.
func (w *window) awaitText(text string) (all string) {
	w.t.Helper()
	shown := until(func() bool {
		all = w.kind.text(w)
		return strings.Contains(all, text)
	})
	if !shown {
		w.t.Fatalf("still waiting for %q in:\n%s\nthe log is:\n%s", text, all, w.read("log"))
	}
	return all
}

// press presses keys by X's names for them, such as "q" or "shift+Return".
func (w *window) press(keys ...string) {
	w.t.Helper()
	if w.headless != nil {
		w.headless.press(keys)
		return
	}
	w.run("xdotool", append([]string{"key"}, keys...)...)
}

// resize takes the window through sizes, with a pause between them, and returns once the program has the last.
func (w *window) resize(pause time.Duration, sizes ...image.Point) {
	w.t.Helper()
	var steps []string
	for _, size := range sizes {
		if w.headless != nil {
			w.headless.resize(size)
			<-time.After(pause)
			continue
		}
		width := w.pixels.X + (size.X-firstSize.X)*w.cell.X
		height := w.pixels.Y + (size.Y-firstSize.Y)*w.cell.Y
		steps = append(steps, "windowsize", w.id, strconv.Itoa(width), strconv.Itoa(height), "sleep", fmt.Sprint(pause.Seconds()))
	}
	if steps != nil {
		w.run("xdotool", steps...)
	}
	w.awaitSize(sizes[len(sizes)-1])
}

func (w *window) awaitSize(want image.Point) {
	w.t.Helper()
	tty, err := os.OpenFile(w.awaitLog("tty "), os.O_RDONLY|unix.O_NOCTTY, 0)
	w.check(err)
	defer func() { w.check(tty.Close()) }()
	var size image.Point
	reached := until(func() bool {
		size.X, size.Y, _ = term.GetSize(int(tty.Fd()))
		return size == want
	})
	if !reached {
		w.t.Fatalf("the size is %v, want %v", size, want)
	}
}

// clipboard returns what X's clipboard holds.
func (w *window) clipboard() string {
	text, _ := w.try("xclip", "-out", "-selection", "clipboard") // it fails while the clipboard is empty
	return text
}

// awaitProgramsEnd sees that the program has gone with its terminal. It holds a lock for as long as it lives.
func (w *window) awaitProgramsEnd() {
	log, err := os.Open(w.path("log"))
	if err != nil {
		return // it never started
	}
	defer func() { w.check(log.Close()) }()
	w.await("the program to end", func() bool { return unix.Flock(int(log.Fd()), unix.LOCK_EX|unix.LOCK_NB) == nil })
}
