package diff

import (
	"strings"

	"github.com/blocktui/blocktui/widgets/internal/highlight"
	"github.com/blocktui/blocktui/widgets/internal/patch"
)

// colours highlights a document's lines. Each side of a hunk is lexed as the
// code that it is, so a comment of several lines is one, and only once it is in view.
type colours struct {
	doc      *patch.Document
	language string
	sides    map[sideOfHunk]*highlight.Source
	places   []int32 // of each line in its side, once that has been made
}

type sideOfHunk struct {
	hunk int32
	old  bool
}

func newColours(doc *patch.Document, language string) colours {
	return colours{doc, language, map[sideOfHunk]*highlight.Source{}, make([]int32, len(doc.Lines))}
}

func (c *colours) tokens(index int) []highlight.Token {
	line := &c.doc.Lines[index]
	if line.Hunk == patch.None {
		return []highlight.Token{{Text: line.Text}}
	}
	side := sideOfHunk{line.Hunk, line.Kind == patch.Removed}
	if c.sides[side] == nil {
		c.sides[side] = c.read(side)
	}
	source, place := c.sides[side], int(c.places[index])
	if source.Text(place) != line.Text { // it starts with a second byte order mark, which a source drops
		return []highlight.Token{{Text: line.Text}}
	}
	return source.Line(place)
}

func (c *colours) read(side sideOfHunk) *highlight.Source {
	hunk, other := &c.doc.Hunks[side.hunk], patch.Removed
	if side.old {
		other = patch.Added
	}
	var code strings.Builder
	place := int32(0)
	for index := hunk.First; index < hunk.End; index++ {
		line := &c.doc.Lines[index]
		if line.Kind == other {
			continue
		}
		if side.old == (line.Kind == patch.Removed) { // an unchanged line takes the new side's colours
			c.places[index] = place
		}
		code.WriteString(line.Text)
		code.WriteByte('\n')
		place++
	}
	return highlight.New(code.String(), c.language, hunk.Filename)
}
