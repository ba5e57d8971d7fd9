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

	styled      []styledRange
	styledBytes int
}

// styledRange is whole lines of the text, and how they look on a terminal that has styles.
type styledRange struct {
	start, end int
	sequences  string
}

// Lines is some whole lines.
type Lines struct {
	Text   string // users' text, which may hold controls
	Styled string // if set, the same lines as a terminal can take them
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
	t.text = bytes.Clone(t.text[cut:])
	t.whole = max(t.whole-cut, 0)
	for len(t.styled) > 0 && t.styled[0].start < cut {
		t.dropOldestStyles()
	}
	for i := range t.styled {
		t.styled[i].start -= cut
		t.styled[i].end -= cut
	}
}

// AddStyled appends lines that may have styles, after ending the last. Past the limit the oldest lose theirs.
func (t *Text) AddStyled(lines Lines) {
	t.EndLine()
	if lines.Styled != "" {
		t.styled = append(t.styled, styledRange{len(t.text), len(t.text) + len(lines.Text), lines.Styled})
		t.styledBytes += len(lines.Styled)
	}
	t.Add(lines.Text)
	if !strings.HasSuffix(lines.Text, "\n") {
		t.Add("\n")
	}
	for t.styledBytes > Limit {
		t.dropOldestStyles()
	}
}

func (t *Text) dropOldestStyles() {
	t.styledBytes -= len(t.styled[0].sequences)
	t.styled[0] = styledRange{}
	t.styled = t.styled[1:]
}

// EndLine ends the last line, unless it has ended.
func (t *Text) EndLine() {
	if t.whole < len(t.text) {
		t.Add("\n")
	}
}

// Take removes and returns the lines that have ended, without their styles.
func (t *Text) Take() string {
	var text strings.Builder
	for _, lines := range t.TakeStyled() {
		text.WriteString(lines.Text)
	}
	return text.String()
}

// TakeStyled removes and returns the lines that have ended.
func (t *Text) TakeStyled() (all []Lines) {
	if t.whole == 0 {
		return nil
	}
	add := func(text, styled string) {
		if text != "" {
			all = append(all, Lines{text, styled})
		}
	}
	if t.dropped > 0 {
		add(fmt.Sprintf("(%d earlier lines were dropped)\n", t.dropped), "")
	}
	text, at := string(t.text[:t.whole]), 0
	for _, styled := range t.styled {
		add(text[at:styled.start], "")
		add(text[styled.start:styled.end], styled.sequences)
		at = styled.end
	}
	add(text[at:], "")
	*t = Text{text: bytes.Clone(t.text[t.whole:])}
	return all
}
