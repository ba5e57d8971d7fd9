package widgets

import (
	"bytes"
	"cmp"
	"sync"
	"unicode/utf8"

	"github.com/blocktui/blocktui/tui"
)

const (
	defaultLogLines = 10_000
	maxLogLine      = 64 << 10 // bytes; a longer line goes on in the next
)

// LogBuffer keeps the last lines that were written to it, for any number of [Log]
// widgets to show. Its methods are safe on any goroutine, in handlers too, and
// never wait for an app. The zero value is ready to use, and must not be copied.
type LogBuffer struct {
	// Max is how many whole lines it keeps; 10,000 by default. Set it before the first write.
	Max int

	mu       sync.Mutex
	lines    []string // only appended to and cut from the front, so that views stay true
	dropped  int
	style    tui.ANSIStyle // what the dropped lines left
	partial  []byte
	terminal bool         // a Log with ANSI shows it
	changes  tui.Ref[int] // counts writes, so that they wake the logs of any app
}

// Write adds text, which may end in the middle of a line or of a character. It never fails.
func (b *LogBuffer) Write(p []byte) (int, error) {
	b.mu.Lock()
	for piece := range bytes.Lines(p) {
		b.add(piece)
	}
	b.mu.Unlock()
	b.notify()
	return len(p), nil
}

func (b *LogBuffer) notify() { b.changes.Update(func(n int) int { return n + 1 }) }

// add takes a piece of one line.
func (b *LogBuffer) add(piece []byte) {
	piece, ended := bytes.CutSuffix(piece, []byte("\n"))
	for len(b.partial)+len(piece) > maxLogLine {
		room := maxLogLine - len(b.partial)
		b.partial, piece = append(b.partial, piece[:room]...), piece[room:]
		if b.dropOverwritten() {
			continue
		}
		whole := wholeRunes(b.partial)
		b.keep(string(whole))
		b.partial = append(b.partial[:0], b.partial[len(whole):]...)
	}
	b.partial = append(b.partial, piece...)
	if ended {
		b.keep(string(b.partial))
		b.partial = b.partial[:0]
	}
}

// dropOverwritten makes room in a full line, so that a progress bar stays one line however long it runs.
func (b *LogBuffer) dropOverwritten() bool {
	if !b.terminal {
		return false
	}
	short := withoutOverwritten(b.partial)
	if len(short) > maxLogLine/2 {
		return false
	}
	b.partial = short
	return true
}

func (b *LogBuffer) showAsTerminal(on bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.terminal = on
}

func (b *LogBuffer) keep(line string) {
	b.lines = append(b.lines, line)
	if excess := len(b.lines) - cmp.Or(max(b.Max, 0), defaultLogLines); excess > 0 {
		for _, gone := range b.lines[:excess] {
			b.style = b.style.After(gone)
		}
		b.lines, b.dropped = b.lines[excess:], b.dropped+excess
	}
}

// wholeRunes returns p without a last character that is not all there yet.
func wholeRunes(p []byte) []byte {
	for i := len(p) - 1; i >= max(len(p)-utf8.UTFMax, 0); i-- {
		if utf8.RuneStart(p[i]) {
			if !utf8.FullRune(p[i:]) {
				return p[:i]
			}
			break
		}
	}
	return p
}

// Clear drops all lines.
func (b *LogBuffer) Clear() {
	b.mu.Lock()
	b.lines, b.partial, b.dropped = nil, nil, b.dropped+len(b.lines)
	b.style = tui.ANSIStyle{}
	b.mu.Unlock()
	b.notify()
}

// Lines returns a copy of the lines, with an unfinished one last. It is reactive.
func (b *LogBuffer) Lines() []string {
	b.changes.Get()
	view := b.view()
	lines := make([]string, 0, view.end()-view.first)
	for i := view.first; i < view.end(); i++ {
		lines = append(lines, view.line(i))
	}
	return lines
}

func (b *LogBuffer) view() logView {
	b.mu.Lock()
	defer b.mu.Unlock()
	return logView{b.dropped, b.lines, string(wholeRunes(b.partial)), b.style}
}

// logView is a log's lines at one moment. A line keeps its index when those before it are dropped.
type logView struct {
	first   int
	lines   []string
	partial string
	style   tui.ANSIStyle // at the start of the first line
}

// finished returns the index after the lines that can no longer change.
func (v *logView) finished() int { return v.first + len(v.lines) }

func (v *logView) end() int {
	if v.partial != "" {
		return v.finished() + 1
	}
	return v.finished()
}

func (v *logView) line(index int) string {
	line := v.partial
	if index < v.finished() {
		line = v.lines[index-v.first]
	}
	if last := len(line) - 1; last >= 0 && line[last] == '\r' {
		return line[:last]
	}
	return line
}
