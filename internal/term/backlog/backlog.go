// Package backlog holds printed text that has to wait for the terminal.
package backlog

import (
	"bytes"
	"fmt"
	"strings"
)

// Limit bounds what a long-running app can pile up, in bytes.
const Limit = 16 << 20

// Text is waiting text. Past the limit its older half goes. The zero value is empty.
type Text struct {
	text    []byte
	whole   int // the length of the lines that have ended
	dropped int // lines
}

// Add appends text, which need not end a line.
func (t *Text) Add(text string) {
	t.text = append(t.text, text...)
	if last := bytes.LastIndexByte(t.text[len(t.text)-len(text):], '\n'); last >= 0 {
		t.whole = len(t.text) - len(text) + last + 1
	}
	if len(t.text) <= Limit {
		return
	}
	cut := len(t.text) - Limit/2
	if end := bytes.IndexByte(t.text[cut:len(t.text)-1], '\n'); end >= 0 {
		cut += end + 1
	}
	t.dropped += max(bytes.Count(t.text[:cut], []byte{'\n'}), 1)
	t.text, t.whole = bytes.Clone(t.text[cut:]), max(t.whole-cut, 0)
}

// AddLines appends text, and a line end unless it has one.
func (t *Text) AddLines(text string) {
	if t.Add(text); !strings.HasSuffix(text, "\n") {
		t.Add("\n")
	}
}

// EndLine ends the last line, unless it has ended.
func (t *Text) EndLine() {
	if t.whole < len(t.text) {
		t.Add("\n")
	}
}

// Take removes and returns the lines that have ended.
func (t *Text) Take() string {
	if t.whole == 0 {
		return ""
	}
	lines := string(t.text[:t.whole])
	if t.dropped > 0 {
		lines = fmt.Sprintf("(%d earlier lines were dropped)\n%s", t.dropped, lines)
	}
	*t = Text{text: bytes.Clone(t.text[t.whole:])}
	return lines
}
