// Package edit is the text editing that Input, TextArea and Select share: a
// text with a caret, a selection and a history, moved by grapheme cluster.
package edit

import (
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Selection is the bytes between a fixed end and the caret, which may come first.
type Selection struct{ Anchor, Caret int }

func caretAt(offset int) Selection { return Selection{offset, offset} }

// Range returns the selected bytes in order.
func (s Selection) Range() tui.Range {
	return tui.Range{Start: min(s.Anchor, s.Caret), End: max(s.Anchor, s.Caret)}
}

// Empty reports whether nothing is selected.
func (s Selection) Empty() bool { return s.Anchor == s.Caret }

// Splice says that Removed bytes from At gave way to Inserted others.
type Splice struct{ At, Removed, Inserted int }

// Buffer is a text being edited. Both ends of its selection always lie between clusters.
//
// The text belongs to someone else, who may refuse an edit or rewrite it. So an
// edit is only a [Buffer.Proposal] until [Buffer.Settle] is told what came of it.
type Buffer struct {
	Ruler tui.Ruler
	// Multiline keeps the line ends of what is inserted, which otherwise become spaces.
	Multiline bool
	// Secret makes the text one word, so that no move tells where its spaces are,
	// and forgets the history when the owner changes the text.
	Secret bool

	text      string
	crlf      bool // its first line ends so, or did when it last had a line end
	selection Selection
	proposal  *proposal
	history   history
	last      action // what the next edit may continue
	killed    string
}

// An action is a kind of edit. A run of one kind is undone together.
type action uint8

const (
	other action = iota
	typing
	erasing
	killing
	undoing
	redoing
)

type proposal struct {
	step
	action action
	text   string
}

// Reset starts again with no history. The caret goes to the start of a document, or the end of a line.
func (b *Buffer) Reset(text string) {
	b.proposal, b.history, b.crlf = nil, history{}, false
	b.setText(text)
	if b.Multiline {
		b.Move(0, false)
	} else {
		b.Move(len(text), false)
	}
}

func (b *Buffer) setText(text string) {
	b.text = text
	if first := strings.IndexByte(text, '\n'); first >= 0 {
		b.crlf = strings.HasSuffix(text[:first], "\r")
	}
}

// Text returns the settled text.
func (b *Buffer) Text() string { return b.text }

// Selection returns the selection, which is empty when there is only a caret.
func (b *Buffer) Selection() Selection { return b.selection }

// Caret returns the caret's offset in the text.
func (b *Buffer) Caret() int { return b.selection.Caret }

// Selected returns the selected text.
func (b *Buffer) Selected() string {
	r := b.selection.Range()
	return b.text[r.Start:r.End]
}

// Select sets the selection. An end inside a cluster goes after it.
func (b *Buffer) Select(anchor, caret int) {
	b.selection, b.last = Selection{b.snap(anchor), b.snap(caret)}, other
}

// Move moves the caret, and with it the anchor unless the selection is to extend.
func (b *Buffer) Move(to int, extend bool) {
	if extend {
		b.Select(b.selection.Anchor, to)
	} else {
		b.Select(to, to)
	}
}

// Proposal returns the text that the last edit asks for, if it is yet to be settled.
func (b *Buffer) Proposal() (text string, ok bool) {
	if b.proposal == nil {
		return "", false
	}
	return b.proposal.text, true
}

func (b *Buffer) propose(a action, s step) {
	b.proposal = &proposal{s, a, b.text[:s.at] + s.inserted + b.text[s.at+len(s.removed):]}
}

// Settle makes text the buffer's, and returns what changed. If it is not what was
// proposed, the selection keeps its place as well as it can, and the change can be
// undone like any other. A refused edit leaves no trace.
func (b *Buffer) Settle(text string) Splice {
	p := b.proposal
	b.proposal = nil
	switch {
	case text == b.text && (p == nil || p.text != text):
		return Splice{}
	case p == nil && b.text == "" && len(b.history.steps) == 0:
		b.Reset(text) // it has only now been loaded, which is nothing to undo
		return Splice{Inserted: len(text)}
	case p == nil && b.Secret:
		removed := len(b.text)
		b.Reset(text) // a password that its owner has cleared must not come back
		b.killed = ""
		return Splice{Removed: removed, Inserted: len(text)}
	case p == nil:
		p = &proposal{step: b.stepTo(text, follow(b.selection, b.text, text))}
	case p.text != text:
		if p.step = b.stepTo(text, follow(p.after, p.text, text)); p.action >= undoing {
			p.action = other
		}
	}
	continues := p.action == b.last
	b.setText(text)
	b.Select(p.after.Anchor, p.after.Caret)
	p.after, b.last = b.selection, p.action
	b.history.record(p.step, p.action, continues)
	return Splice{p.at, len(p.removed), len(p.inserted)}
}

func (b *Buffer) stepTo(text string, after Selection) step {
	s := difference(b.text, text, b.selection.Range().End)
	return step{s.At, b.text[s.At:][:s.Removed], text[s.At:][:s.Inserted], b.selection, after}
}

// difference returns the smallest splice from one text to another. Where repeats
// leave a choice, it takes the one that ends at near.
func difference(from, to string, near int) Splice {
	shorter := min(len(from), len(to))
	prefix, suffix := 0, 0
	growSuffix := func(limit int) {
		for suffix < limit && from[len(from)-1-suffix] == to[len(to)-1-suffix] {
			suffix++
		}
	}
	growSuffix(min(shorter, len(from)-near))
	for prefix < shorter-suffix && from[prefix] == to[prefix] {
		prefix++
	}
	growSuffix(shorter - prefix)
	return Splice{prefix, len(from) - prefix - suffix, len(to) - prefix - suffix}
}

// follow returns where a selection in one text belongs in another.
func follow(selection Selection, from, to string) Selection {
	s := difference(from, to, selection.Range().End)
	move := func(offset int) int {
		if offset >= s.At+s.Removed {
			return offset + s.Inserted - s.Removed
		}
		return min(offset, s.At+s.Inserted)
	}
	return Selection{move(selection.Anchor), move(selection.Caret)}
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// conform gives inserted text the line ends that the buffer has, or none.
func (b *Buffer) conform(text string) string {
	if !strings.ContainsAny(text, "\r\n") {
		return text
	}
	text = lineEnds.Replace(text)
	if !b.Multiline {
		return strings.ReplaceAll(strings.Trim(text, "\n"), "\n", " ")
	}
	if b.crlf {
		return strings.ReplaceAll(text, "\n", "\r\n")
	}
	return text
}
