package edit

import "github.com/blocktui/blocktui/tui"

// replace proposes other text for a range. Inside is the chips of that text, counted from its start.
func (b *Buffer) replace(a action, r tui.Range, with string, inside ...tui.Range) {
	removed, end := b.slice(r), r.Start+len(with)
	switch {
	case removed != with:
		kept := b.chips.after(Splice{r.Start, len(removed), len(with)})
		b.propose(a, step{r.Start, removed, with, b.place(), place{caretAt(end), kept.with(inside, r.Start)}})
	case with != "":
		b.Move(end, false)
	}
}

// Replace puts text in place of a range, as a step of its own in the history.
func (b *Buffer) Replace(r tui.Range, text string) {
	b.replace(other, tui.Range{Start: b.snap(r.Start), End: b.snap(r.End)}, b.conform(text))
}

// Paste is Insert that makes a chip of a large text.
func (b *Buffer) Paste(text string) {
	text = b.conform(text)
	if b.ChipSize <= 0 || len(text) < b.ChipSize || b.Secret {
		b.Insert(text)
		return
	}
	b.replace(other, b.selection.Range(), text, tui.Range{End: len(text)})
}

// Type puts what a key types in place of the selection.
func (b *Buffer) Type(text string) { b.replace(typing, b.selection.Range(), b.conform(text)) }

// Insert puts text in place of the selection, as a step of its own in the history.
func (b *Buffer) Insert(text string) {
	text = b.conform(text)
	if text != "" {
		b.replace(other, b.selection.Range(), text)
	}
}

// reach returns the selection or, without one, the bytes from the caret to an offset.
func (b *Buffer) reach(to int) tui.Range {
	if b.selection.Empty() {
		return Selection{b.Caret(), to}.Range()
	}
	return b.selection.Range()
}

// Erase removes the selection or, without one, the text from the caret to an offset.
func (b *Buffer) Erase(to int) { b.replace(erasing, b.reach(to), "") }

// Kill is Erase that keeps the text for [Buffer.Yank]. Kills in a row add up.
func (b *Buffer) Kill(to int) {
	r := b.reach(to)
	switch text := b.text[r.Start:r.End]; {
	case text == "":
		return
	case b.last != killing:
		b.killed = text
	case to < b.Caret():
		b.killed = text + b.killed
	default:
		b.killed += text
	}
	b.replace(killing, r, "")
}

// Copy keeps the selection for [Buffer.Yank].
func (b *Buffer) Copy() { b.killed = b.Selected() }

// Yank inserts what was last killed or copied.
func (b *Buffer) Yank() { b.Paste(b.killed) }

// Transpose swaps the clusters around the caret, or the last two of its line.
func (b *Buffer) Transpose() {
	line, middle := b.Line(b.Caret()), b.Caret()
	if middle == line.End {
		middle = b.Previous(middle)
	}
	start, end := b.Previous(middle), b.Next(middle)
	if middle > line.Start && !b.chips.overlap(tui.Range{Start: start, End: end}) {
		b.replace(other, tui.Range{Start: start, End: end}, b.text[middle:end]+b.text[start:middle])
	}
}

// Undo takes back the last step.
func (b *Buffer) Undo() {
	if h := &b.history; h.done > 0 {
		s := h.steps[h.done-1]
		b.propose(undoing, step{s.at, s.inserted, s.removed, s.after, s.before})
	}
}

// Redo repeats the step that was last undone.
func (b *Buffer) Redo() {
	if h := &b.history; h.done < len(h.steps) {
		b.propose(redoing, h.steps[h.done])
	}
}
