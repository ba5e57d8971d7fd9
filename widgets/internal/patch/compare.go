package patch

import (
	"cmp"
	"slices"
	"strings"
)

// Compare returns all the lines of two texts as one hunk. It has a title if there is a filename.
func Compare(oldText, newText, filename string) *Document {
	oldText, oldFault := decode(oldText, "old text")
	newText, newFault := decode(newText, "new text")
	switch fault := cmp.Or(oldFault, newFault); {
	case fault != nil:
		return &Document{Fault: fault}
	case oldText == newText:
		return noted("No changes")
	case strings.Contains(oldText, "\x00") || strings.Contains(newText, "\x00"):
		return noted("Binary files differ")
	}
	oldLines, newLines := slices.Collect(strings.Lines(oldText)), slices.Collect(strings.Lines(newText))
	removed, added := changedLines(oldLines, newLines)

	doc := &Document{Lines: make([]Line, 0, max(len(oldLines), len(newLines))+1)}
	if filename != "" {
		doc.add(Title, filename)
	}
	doc.startHunk(filename)
	for o, n := 0, 0; o < len(oldLines) || n < len(newLines); {
		switch {
		case o < len(oldLines) && removed[o]:
			o++
			doc.addWhole(Removed, oldLines[o-1], o, 0)
		case added[n]:
			n++
			doc.addWhole(Added, newLines[n-1], 0, n)
		default:
			o++
			n++
			doc.addWhole(Context, newLines[n-1], o, n)
		}
	}
	if filename != "" {
		doc.Lines[0].Text += doc.tally(0)
	}
	doc.pair()
	return doc
}

// addWhole is addCode for a line that still has its line feed, if it had one.
func (d *Document) addWhole(kind Kind, line string, oldNumber, newNumber int) {
	raw, terminated := strings.CutSuffix(line, "\n")
	d.addCode(kind, raw, oldNumber, newNumber)
	d.Lines[len(d.Lines)-1].Unterminated = !terminated && kind != Context
}
