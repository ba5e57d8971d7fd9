// Package find looks for what a user typed, whatever its case, accents and Unicode form.
package find

import (
	"bytes"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Rules belong in the stylesheet of a widget that marks matches. Both marks show without colour.
const Rules = `
	.find-match { color: var(--warning); text-decoration: underline; font-weight: bold }
	.find-match.current { text-decoration: reverse }`

// Query is a text to look for. The zero value matches nothing.
type Query struct{ folded string }

// New returns the query for what a user typed.
func New(typed string) Query { return Query{Fold(typed)} }

// Empty reports whether there is nothing to look for.
func (q Query) Empty() bool { return q.folded == "" }

// Narrows reports whether only texts that match an earlier query can match q.
func (q Query) Narrows(earlier Query) bool {
	return !earlier.Empty() && strings.Contains(q.folded, earlier.folded)
}

// Count returns how many matches text has.
func (q Query) Count(text string) (count int) {
	q.each(text, func(tui.Range) { count++ })
	return count
}

// Matches returns the bytes of text that match, in order. They never overlap, and take in a letter's accents.
func (q Query) Matches(text string) (matches []tui.Range) {
	q.each(text, func(match tui.Range) { matches = append(matches, match) })
	return matches
}

func (q Query) each(text string, found func(tui.Range)) {
	if q.Empty() {
		return
	}
	var room [foldRoom]byte
	q.eachInFolded(text, appendFolded(room[:0], text), found)
}

// foldRoom is the size of a buffer that keeps most folded texts off the heap.
const foldRoom = 512

func (q Query) eachInFolded(text string, folded []byte, found func(tui.Range)) {
	sought := []byte(q.folded)
	source := sourceWalk{text: text}
	for from := 0; ; from = source.foldedEnd {
		at := bytes.Index(folded[from:], sought)
		if at < 0 {
			return
		}
		first := source.letterAt(from + at)
		last := source.letterAt(from + at + len(sought) - 1)
		found(tui.Range{Start: first.Start, End: last.End})
	}
}

// sourceWalk goes through a text once, to find where the bytes of its folded form came from.
type sourceWalk struct {
	text      string
	letter    tui.Range
	foldedEnd int // of letter
	plainEnd  int // the letters from letter up to here fold to a byte each
}

func (w *sourceWalk) letterAt(foldedOffset int) tui.Range {
	for w.foldedEnd <= foldedOffset {
		start := w.letter.End
		if w.plainEnd <= start {
			w.plainEnd = start + plainPrefix(w.text[start:])
		}
		if plain := min(w.plainEnd-start, foldedOffset+1-w.foldedEnd); plain > 0 {
			w.letter = tui.Range{Start: start + plain - 1, End: start + plain}
			w.foldedEnd += plain
			continue
		}
		folded, size := foldLetter(w.text[start:])
		w.letter = tui.Range{Start: start, End: start + size}
		w.foldedEnd += len(folded)
	}
	return w.letter
}

// Spans returns text as spans, with the matches marked. Current is the index of the current one, or negative.
func Spans(text string, matches []tui.Range, current int) []tui.Node {
	spans := make([]tui.Node, 0, 2*len(matches)+1)
	end := 0
	for i, match := range matches {
		marked := tui.Span(text[match.Start:match.End]).Class(Class(i == current))
		spans = append(spans, tui.Span(text[end:match.Start]), marked)
		end = match.End
	}
	return append(spans, tui.Span(text[end:]))
}

// Class returns the classes of a match.
func Class(current bool) string {
	if current {
		return "find-match current"
	}
	return "find-match"
}
