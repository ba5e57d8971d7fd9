package text

import (
	"cmp"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// Line is one row of a paragraph. It is good until the paragraph is next set.
type Line struct {
	Width int // without the spaces that hang

	paragraph  *Paragraph
	start, end int
	unshaped   bool
}

// Piece is one glyph of a line, or a stretch of plain ones.
type Piece struct {
	Text          string
	Column, Width int
	Plain         bool       // each byte of Text is a cluster of one cell
	Run           int        // the index of its run
	SGR           cell.Style // what escape sequences set
}

// Lines returns the number of lines at the given width.
func (p *Paragraph) Lines(width int) int {
	if !p.Wraps(width) {
		return p.hardLines()
	}
	return len(p.wrap(width))
}

// Line returns line n at the given width. Only the first call for a width looks
// at other lines.
func (p *Paragraph) Line(width, n int) Line {
	if p.isPlain() && !p.Wraps(width) {
		return Line{Width: int(p.max), paragraph: p, unshaped: true}
	}
	if d := p.shaped(); !p.Wraps(width) && d.hardLines == 1 && !d.endsOpen() {
		return Line{Width: int(p.max), paragraph: p, end: len(d.text)}
	}
	l := p.wrap(width)[n]
	return Line{Width: int(l.width), paragraph: p, start: int(l.start), end: int(l.end)}
}

// Pieces calls visit, from left to right, for the pieces that have a cell in
// the columns from from up to to. Only a wide cluster may reach outside those.
func (l Line) Pieces(from, to int, visit func(Piece)) {
	if l.unshaped {
		var only [1]Run
		column := 0
		for i, run := range l.paragraph.runs(&only) {
			Piece{Text: run.Text, Column: column, Width: len(run.Text), Plain: true, Run: i}.visitWithin(from, to, visit)
			column += len(run.Text)
		}
		return
	}
	d := l.paragraph.detail
	i := d.segmentAt(l.start)
	for at, column := l.start, 0; at < l.end && column < to; {
		for int(d.segments[i].end) <= at {
			i++
		}
		segment, mark := &d.segments[i], d.marks[at]
		piece := Piece{Column: column, Run: int(segment.run), SGR: segment.sgr}
		end := d.plainEnd(at, min(l.end, int(segment.end), at+to-column))
		if end > at {
			piece.Text = d.text[at:end]
			piece.Width = end - at
			piece.Plain = true
		} else {
			end = d.next(at)
			piece.Width = mark.width(column)
			piece.Plain = mark&tab != 0
			piece.Text = mark.display(d.text[at:end], piece.Width)
		}
		piece.visitWithin(from, to, visit)
		at, column = end, column+piece.Width
	}
}

// segmentAt returns the index of the segment that holds a byte.
func (d *detail) segmentAt(at int) int {
	i, _ := slices.BinarySearchFunc(d.segments, at+1, func(s segment, end int) int { return cmp.Compare(int(s.end), end) })
	return i
}

func (p Piece) visitWithin(from, to int, visit func(Piece)) {
	from, to = max(from, p.Column), min(to, p.Column+p.Width)
	if from >= to {
		return
	}
	if p.Plain {
		p.Text = p.Text[from-p.Column : to-p.Column]
		p.Column, p.Width = from, to-from
	}
	visit(p)
}

// plainEnd returns where the plain clusters from at end, looking no further than limit.
func (sh *shape) plainEnd(at, limit int) int {
	for at < limit && sh.marks[at]&(widthBits|replaced) == 1 && (at+1 == len(sh.marks) || sh.marks[at+1] != 0) {
		at++
	}
	return at
}
