package edit

import (
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Face is a buffer as it is drawn: with a label in place of each chip, and with styles.
type Face struct {
	// Shown is what [Rows] and [Window] are given. It is not for editing.
	Shown Buffer

	folds []fold
}

// A fold is a chip and its label.
type fold struct{ chip, label tui.Range }

// Follow brings the face up to date with a buffer, and returns what changed in the shown text.
// Chips get the given class.
func (f *Face) Follow(b *Buffer, styles []Style, chipClass string) Splice {
	change, before, wasFolded := b.unshown, f.Shown.text, len(f.folds) > 0
	b.unshown = Splice{}
	shown := &f.Shown
	shown.Ruler, shown.Multiline, shown.Secret = b.Ruler, b.Multiline, b.Secret
	if change != (Splice{}) {
		shown.text = f.foldChips(b)
	}
	shown.Select(f.fold(b.selection.Anchor, false), f.fold(b.selection.Caret, false))

	shown.styles = shown.styles[:0]
	for _, style := range styles {
		style.Start, style.End = f.fold(style.Start, false), f.fold(style.End, true)
		shown.styles = append(shown.styles, style)
	}
	for _, fold := range f.folds {
		shown.styles = append(shown.styles, Style{Start: fold.label.Start, End: fold.label.End, Class: chipClass})
	}
	if change != (Splice{}) && (wasFolded || len(f.folds) > 0) {
		return difference(before, shown.text, len(before))
	}
	return change
}

// foldChips returns the buffer's text with labels for its chips.
func (f *Face) foldChips(b *Buffer) string {
	f.folds = f.folds[:0]
	if len(b.chips) == 0 {
		return b.text
	}
	var folded strings.Builder
	at := 0
	for _, chip := range b.chips {
		folded.WriteString(b.text[at:chip.Start])
		start := folded.Len()
		folded.WriteString(chipLabel(b.slice(chip)))
		f.folds = append(f.folds, fold{chip, tui.Range{Start: start, End: folded.Len()}})
		at = chip.End
	}
	folded.WriteString(b.text[at:])
	return folded.String()
}

func (f *Face) fold(offset int, forward bool) int {
	return translate(f.folds, offset, forward, func(f fold) (from, to tui.Range) { return f.chip, f.label })
}

// Unfold returns the offset in the buffer for one in the shown text. From inside a
// label that is the start of its chip or, going forward, the end.
func (f *Face) Unfold(offset int, forward bool) int {
	return translate(f.folds, offset, forward, func(f fold) (from, to tui.Range) { return f.label, f.chip })
}

func translate(folds []fold, offset int, forward bool, sides func(fold) (from, to tui.Range)) int {
	shift := 0
	for _, fold := range folds {
		from, to := sides(fold)
		switch {
		case offset <= from.Start:
			return offset + shift
		case offset < from.End && forward:
			return to.End
		case offset < from.End:
			return to.Start
		}
		shift = to.End - from.End
	}
	return offset + shift
}
