//go:build unix

package termtest

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

// mark is an OSC string that only Sync sends.
const (
	markCommand = 7777
	mark        = "\x1b]7777;\a"
)

// Await returns once the screen satisfies a condition, which is tried after each piece of output.
// The emulator must not be used outside the condition.
func (tt *Terminal) Await(what string, satisfied func(*Emulator) bool) {
	tt.t.Helper()
	deadline := time.After(timeout)
	for {
		tt.mu.Lock()
		done, changed := satisfied(tt.screen), tt.changed
		tt.mu.Unlock()
		if done {
			return
		}
		select {
		case <-changed:
		case <-deadline:
			tt.t.Fatalf("still waiting for %s\nthe screen is:\n%s", what, tt)
		}
	}
}

// AwaitText returns once some row of the screen holds text.
func (tt *Terminal) AwaitText(text string) {
	tt.t.Helper()
	tt.Await(fmt.Sprintf("%q", text), func(e *Emulator) bool { return strings.Contains(strings.Join(e.Lines(), "\n"), text) })
}

// Expect returns once the screen is exactly these rows, with only blank ones below.
func (tt *Terminal) Expect(rows ...string) {
	tt.t.Helper()
	tt.Await("the rows:\n"+strings.Join(rows, "\n"), func(e *Emulator) bool {
		return slices.Equal(trimRows(e.Lines()), trimRows(rows))
	})
}

// Inspect calls look with the screen as it is now.
func (tt *Terminal) Inspect(look func(*Emulator)) {
	tt.mu.Lock()
	defer tt.mu.Unlock()
	look(tt.screen)
}

// Lines returns the rows of the screen, without trailing spaces.
func (tt *Terminal) Lines() (lines []string) {
	tt.Inspect(func(e *Emulator) { lines = e.Lines() })
	return lines
}

// History returns the scrollback followed by the screen, without blank rows at the end.
func (tt *Terminal) History() (lines []string) {
	tt.Inspect(func(e *Emulator) { lines = e.History() })
	return lines
}

// Output returns every byte that has been read from the program.
func (tt *Terminal) Output() (output string) {
	tt.Inspect(func(*Emulator) { output = strings.ReplaceAll(string(tt.output), mark, "") })
	return output
}

func (tt *Terminal) String() string { return strings.Join(trimRows(tt.Lines()), "\n") }

// Sync returns once all that has been written so far is on the screen. It writes a mark
// of its own, so nothing else may be part way through a write.
func (tt *Terminal) Sync() {
	tt.t.Helper()
	var seen int
	tt.Inspect(func(*Emulator) { seen = tt.marks })
	if _, err := tt.slave.WriteString(mark); errors.Is(err, unix.EIO) {
		return // it has been hung up
	} else if err != nil {
		tt.t.Fatal(err)
	}
	tt.Await("earlier output", func(*Emulator) bool { return tt.marks > seen })
}

func (tt *Terminal) state() term.State {
	state, err := term.GetState(int(tt.slave.Fd()))
	tt.check(err)
	return *state
}

// CheckTermios fails the test unless echo and the other line settings are as they were at first.
func (tt *Terminal) CheckTermios() {
	tt.t.Helper()
	if now := tt.state(); now != tt.found {
		tt.t.Errorf("termios is %v, but was %v", now, tt.found)
	}
}

// CheckRestored fails the test unless termios, the screen, the cursor, the pen and all modes are as they were at first.
func (tt *Terminal) CheckRestored() {
	tt.t.Helper()
	tt.Sync()
	tt.CheckTermios()
	var changes []string
	tt.Inspect(func(e *Emulator) { changes = e.Changes() })
	if len(changes) > 0 {
		tt.t.Errorf("the terminal is left with %s", strings.Join(changes, ", "))
	}
}

// Unread takes the input that no program has read, which a shell would get next.
func (tt *Terminal) Unread() string {
	tt.t.Helper()
	const end = "\x00end\x00"
	fd := int(tt.slave.Fd())
	saved, err := term.MakeRaw(fd)
	tt.check(err)
	defer func() { tt.check(term.Restore(fd, saved)) }()
	tt.Send(end)
	var unread []byte
	for buffer := make([]byte, 4096); !strings.HasSuffix(string(unread), end); {
		ready, err := unix.Poll([]unix.PollFd{{Fd: int32(fd), Events: unix.POLLIN}}, int(timeout.Milliseconds()))
		if errors.Is(err, unix.EINTR) {
			continue
		}
		if ready == 0 {
			tt.t.Fatal("something is still reading the terminal")
		}
		n, err := tt.slave.Read(buffer)
		tt.check(err)
		unread = append(unread, buffer[:n]...)
	}
	return strings.TrimSuffix(string(unread), end)
}
