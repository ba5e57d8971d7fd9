// Package text turns strings into cells: it finds grapheme clusters and their
// widths, makes control characters harmless, and breaks paragraphs into lines.
//
// A glyph is what goes into one cell, or one pair of cells. Most clusters are one
// glyph, but terminals draw a long conjunct in more cells than two.
package text

import (
	"iter"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"
)

const (
	tabStop     = 8
	tabSpaces   = "        "
	replacement = "\uFFFD"
	// controlPictures holds three bytes for each C0 control, in order.
	controlPictures = "␀␁␂␃␄␅␆␇␈␉␊␋␌␍␎␏␐␑␒␓␔␕␖␗␘␙␚␛␜␝␞␟"
)

// Metrics says how wide characters are. The zero value suits most terminals.
type Metrics struct {
	AmbiguousWide bool // East Asian ambiguous characters take two cells
}

// Cluster is one user-perceived character of a string.
type Cluster struct {
	Start, End int    // its bytes in the string
	Text       string // what shows in its place: a picture for a control, spaces for a tab
	Column     int    // cells from the start of its line
	Width      int    // 0 for a line end or an invisible character, whose Text is empty
	Blank      bool   // a space, a tab or a line end
}

// Clusters yields the clusters of s in order.
func (m Metrics) Clusters(s string) iter.Seq[Cluster] {
	return func(yield func(Cluster) bool) {
		for start, column := 0, 0; start < len(s); {
			size, mark := m.scan(s[start:])
			cluster := s[start : start+size]
			c := Cluster{Start: start, End: start + size, Column: column, Width: mark.width(column)}
			c.Blank = mark&(blank|lineEnd) != 0
			if mark.isLong() {
				c.Width = m.clusterWidth(cluster)
			}
			c.Text = mark.display(cluster, c.Width)
			if !yield(c) {
				return
			}
			start, column = c.End, column+c.Width
			if mark&lineEnd != 0 {
				column = 0
			}
		}
	}
}

// Glyphs is Clusters for those who fill cells: it yields a long cluster glyph by glyph.
func (m Metrics) Glyphs(s string) iter.Seq[Cluster] {
	return func(yield func(Cluster) bool) {
		for c := range m.Clusters(s) {
			for !c.Blank && c.Width > widestGlyph {
				size, width := m.firstGlyph(c.Text)
				glyph := Cluster{Start: c.Start, End: c.Start + size, Text: c.Text[:size], Column: c.Column, Width: width}
				if !yield(glyph) {
					return
				}
				c.Start, c.Text = glyph.End, c.Text[size:]
				c.Column, c.Width = c.Column+width, c.Width-width
			}
			if !yield(c) {
				return
			}
		}
	}
}

// Joins reports whether the cluster that first starts with would go on into second.
func Joins(first, second string) bool {
	return len(firstCluster(first+second)) > len(first)
}

// A mark describes a glyph in one byte.
type mark uint8

const (
	widthBits mark = 3               // 0, 1 or 2 cells
	starts    mark = 1 << (iota + 1) // it is the first of its cluster
	breaksBefore
	blank // a space or a tab, which may hang past the end of a line
	tab
	lineEnd
	replaced // a control or invalid UTF-8, which must not reach the terminal
)

// isLong reports whether scan found a cluster of several glyphs. A shape holds no such mark.
func (m mark) isLong() bool { return m&widthBits == widthBits }

func (m mark) width(column int) int {
	if m&tab != 0 {
		return tabStop - column%tabStop
	}
	return int(m & widthBits)
}

func (m mark) display(cluster string, width int) string {
	switch {
	case width == 0:
		return ""
	case m&tab != 0:
		return tabSpaces[:width]
	case m&replaced == 0:
		return cluster
	case cluster[0] < ' ':
		return controlPictures[3*int(cluster[0]):][:3]
	case cluster[0] == 0x7f:
		return "␡"
	}
	return replacement
}

// scan returns the size in bytes and the mark of the first cluster of s.
func (m Metrics) scan(s string) (int, mark) {
	first, size := utf8.DecodeRuneInString(s)
	switch {
	case first == '\n' || first == '\u2028' || first == '\u2029':
		return size, starts | lineEnd
	case first == '\r' && len(s) > 1 && s[1] == '\n':
		return 2, starts | lineEnd
	case first == '\t':
		return 1, starts | blank | tab
	case first < ' ' || first == 0x7f:
		return 1, starts | replaced | 1
	case first >= 0x80 && first < 0xa0, first == utf8.RuneError && size == 1:
		return size, starts | replaced | m.narrow(utf8.RuneError)
	}
	next, _ := utf8.DecodeRuneInString(s[size:])
	alone := standsAlone(first) && (size == len(s) || standsAlone(next))
	if !alone {
		size = len(firstCluster(s))
	}
	switch {
	case first == ' ' && size == 1:
		return 1, starts | blank | 1
	case alone:
		return size, starts | m.narrow(first)
	}
	return size, starts | mark(min(m.clusterWidth(s[:size]), int(widthBits)))
}

// firstCluster returns the cluster that s starts with. Invalid UTF-8 ends it.
func firstCluster(s string) string {
	cluster := graphemes.FromString(s).First()
	for at := 0; at < len(cluster); {
		r, size := utf8.DecodeRuneInString(s[at:])
		if r == utf8.RuneError && size == 1 {
			return s[:max(at, 1)]
		}
		at += size
	}
	return cluster
}

// standsAlone reports whether r is narrow and joins no other such character. It
// spares the table look-ups for what most screens are made of: Latin letters,
// box drawing, blocks and braille.
func standsAlone(r rune) bool {
	const softHyphen = 0xad
	return r < 0x300 && r != softHyphen || r >= 0x2500 && r < 0x25a0 || r >= 0x2800 && r < 0x2900
}

// isPlain reports whether each byte of s is a cluster of one cell that shows as itself.
func isPlain(s string) bool {
	for i := range len(s) {
		if s[i]-' ' > '~'-' ' {
			return false
		}
	}
	return true
}
