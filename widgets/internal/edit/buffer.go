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

// then returns the splice that does what s and then next do.
func (s Splice) then(next Splice) Splice {
	if s == (Splice{}) {
		return next
	}
	at, end := min(s.At, next.At), max(s.At+s.Inserted, next.At+next.Removed)
	return Splice{At: at, Removed: end - at - s.Inserted + s.Removed, Inserted: end - at - next.Removed + next.Inserted}
}

// Buffer is a text being edited. Both ends of its selection always lie between clusters, and outside chips.
//
// The text belongs to someone else, who may refuse an edit or rewrite it. So an
// edit is only a [Buffer.Proposal] until [Buffer.Adopt] is told what came of it.
type Buffer struct {
	Ruler tui.Ruler
	// Multiline keeps the line ends of what is inserted, which otherwise become spaces.
	Multiline bool
	// Secret makes the text one word, so that no move tells where its spaces are,
	// and forgets the history when the owner changes the text.
	Secret bool
	// ChipSize is the fewest bytes of a paste that become a chip. With zero, none does.
	ChipSize int

	text      string
	crlf      bool // its first line ends so, or did when it last had a line end
	selection Selection
	chips     chips
	styles    []Style // only those of a [Face] have any
	unshown   Splice  // all that has changed since a [Face] last followed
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
	b.load(text)
	if b.Multiline {
		b.Move(0, false)
	}
}

// load starts again with no history, and with the caret at the end.
func (b *Buffer) load(text string) Splice {
	change := Splice{Removed: len(b.text), Inserted: len(text)}
	b.proposal, b.history, b.chips, b.crlf = nil, history{}, nil, false
	b.unshown = b.unshown.then(change)
	b.setText(text)
	b.Move(len(text), false)
	return change
}

func (b *Buffer) setText(text string) {
	b.text = text
	if first := strings.IndexByte(text, '\n'); first >= 0 {
		b.crlf = strings.HasSuffix(text[:first], "\r")
	}
}

// Text returns the text that was last adopted.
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

// Proposal returns the text that the last edit asks for, if it is yet to be adopted.
func (b *Buffer) Proposal() (text string, ok bool) {
	if b.proposal == nil {
		return "", false
	}
	return b.proposal.text, true
}

// Withdraw drops the proposal, as though it had been refused.
func (b *Buffer) Withdraw() { b.proposal = nil }

// ProposedSelection returns the selection as it will be if the proposal, if any, is adopted as it is.
func (b *Buffer) ProposedSelection() Selection {
	if b.proposal == nil {
		return b.selection
	}
	return b.proposal.after.Selection
}

func (b *Buffer) place() place { return place{b.selection, b.chips} }

func (b *Buffer) propose(a action, s step) {
	b.proposal = &proposal{s, a, b.text[:s.at] + s.inserted + b.text[s.at+len(s.removed):]}
}

// Adopt makes text the buffer's, and returns what changed. If it is not what was
// proposed, the selection keeps its place as well as it can, and the change can be
// undone like any other. A refused edit leaves no trace.
func (b *Buffer) Adopt(text string) Splice {
	p := b.proposal
	b.proposal = nil
	switch {
	case text == b.text && (p == nil || p.text != text):
		return Splice{}
	case p == nil && b.text == "" && len(b.history.steps) == 0:
		return b.load(text) // it has only now arrived, which is nothing to undo
	case p == nil && b.Secret:
		b.killed = "" // a password that its owner has cleared must not come back
		return b.load(text)
	case p == nil:
		p = &proposal{step: b.stepTo(text, follow(b.place(), b.text, text))}
	case p.text != text:
		p.step = b.stepTo(text, follow(p.after, p.text, text))
		if p.action >= undoing {
			p.action = other
		}
	}
	continues := p.action == b.last
	b.setText(text)
	b.chips = p.after.chips
	b.Select(p.after.Anchor, p.after.Caret)
	p.after = b.place()
	b.last = p.action
	b.history.record(p.step, p.action, continues)
	change := Splice{p.at, len(p.removed), len(p.inserted)}
	b.unshown = b.unshown.then(change)
	return change
}

func (b *Buffer) stepTo(text string, after place) step {
	s := difference(b.text, text, b.selection.Range().End)
	return step{s.At, b.text[s.At:][:s.Removed], text[s.At:][:s.Inserted], b.place(), after}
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

// follow returns where the selection and the chips of one text belong in another.
func follow(p place, from, to string) place {
	s := difference(from, to, p.Range().End)
	move := func(offset int) int {
		if offset >= s.At+s.Removed {
			return offset + s.Inserted - s.Removed
		}
		return min(offset, s.At+s.Inserted)
	}
	return place{Selection{move(p.Anchor), move(p.Caret)}, p.chips.after(s)}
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
