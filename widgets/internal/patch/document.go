// Package patch reads unified diffs, and compares texts, into numbered lines that a viewer can show.
package patch

import (
	"fmt"
	"strings"
)

// A text past either limit is refused.
const (
	maxBytes = 64 << 20
	maxLines = 2_000_000
)

// Kind says what a line is.
type Kind uint8

// The kinds of line. The last three are a file's own.
const (
	Prose  Kind = iota // what stands around the files, such as a commit's message
	Title              // a file's name
	Note               // what else happened to the file
	Header             // the @@ line of a hunk
	Context
	Removed
	Added
)

// None stands for no index.
const None = -1

// Line is a line of a document.
type Line struct {
	Text     string // without its sign, byte order mark and line end
	Old, New int32  // its numbers, or 0 on a side that lacks it
	Hunk     int32  // an index in Hunks, or None
	Partner  int32  // the line that it replaces or that replaces it, or None
	Kind     Kind

	Returns      uint8 // the carriage returns that ended it
	BOM          bool
	Unterminated bool // its file ends with it, and with no line end
}

// Hunk is a run of a file's lines.
type Hunk struct {
	Filename   string
	First, End int // in Lines, without the header
	// Signs holds a merge's columns of signs for each line, and is nil for other hunks.
	Signs []string
}

// Document is all that there is to show.
type Document struct {
	Lines []Line
	Hunks []Hunk
	// Fault says why the input could not be read. Lines is then its text, numbered in New.
	Fault *Fault
}

// Fault is what is wrong with the input.
type Fault struct {
	Line  int // from 1, or 0 if it concerns the whole
	Cause string
}

func (f *Fault) Error() string {
	if f.Line == 0 {
		return f.Cause
	}
	return fmt.Sprintf("The patch breaks at line %d: %s", f.Line, f.Cause)
}

// Sign returns what stands before a file's line in a patch.
func (d *Document) Sign(index int) string {
	line := &d.Lines[index]
	switch hunk := &d.Hunks[line.Hunk]; {
	case hunk.Signs != nil:
		return hunk.Signs[index-hunk.First]
	case line.Kind == Removed:
		return "-"
	case line.Kind == Added:
		return "+"
	}
	return " "
}

func (d *Document) add(kind Kind, text string) { d.Lines = append(d.Lines, plainLine(kind, text)) }

func plainLine(kind Kind, text string) Line {
	return Line{Kind: kind, Text: text, Hunk: None, Partner: None}
}

// addCode adds a line to the last hunk. Raw has no line feed.
func (d *Document) addCode(kind Kind, raw string, oldNumber, newNumber int) {
	line := plainLine(kind, strings.TrimRight(raw, "\r"))
	line.Returns = uint8(min(len(raw)-len(line.Text), 255))
	line.Text, line.BOM = strings.CutPrefix(line.Text, bom)
	line.Old, line.New = int32(oldNumber), int32(newNumber)
	line.Hunk = int32(len(d.Hunks) - 1)
	d.Lines = append(d.Lines, line)
	d.Hunks[line.Hunk].End = len(d.Lines)
}

func (d *Document) startHunk(filename string) {
	d.Hunks = append(d.Hunks, Hunk{Filename: filename, First: len(d.Lines), End: len(d.Lines)})
}

// tally returns how many lines were added and removed from an index on, as a title ends.
func (d *Document) tally(from int) string {
	var counts [Added + 1]int
	for i := from; i < len(d.Lines); i++ {
		counts[d.Lines[i].Kind]++
	}
	if counts[Added]+counts[Removed] == 0 {
		return ""
	}
	return fmt.Sprintf("  +%d -%d", counts[Added], counts[Removed])
}

func noted(note string) *Document { return &Document{Lines: []Line{plainLine(Note, note)}} }
