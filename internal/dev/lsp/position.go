package lsp

import (
	"strings"
	"unicode/utf16"

	"go.lsp.dev/protocol"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/dev/assist"
)

// The protocol counts lines from 0, and characters in UTF-16 units. Decoding a file changes
// its line ends, which moves no position, and drops a byte order mark, which moves those of the first line.

const byteOrderMark = "\uFEFF"

// offsetIn returns the offset of a position in text. One past the end of its line or of the text gives that end.
func offsetIn(text string, at protocol.Position) (offset int) {
	for range at.Line {
		end := strings.IndexAny(text[offset:], "\r\n")
		if end < 0 {
			return len(text)
		}
		offset += end + 1
		if strings.HasPrefix(text[offset-1:], "\r\n") {
			offset++
		}
	}
	left := int64(at.Character)
	for i, r := range text[offset:] {
		left -= int64(utf16.RuneLen(r))
		if left < 0 || r == '\r' || r == '\n' {
			return offset + i
		}
	}
	return len(text)
}

func units(text string) (count uint32) {
	for _, r := range text {
		count += uint32(utf16.RuneLen(r))
	}
	return count
}

// placer turns offsets in a decoded file into positions. It counts on from the last, so offsets in order take linear time.
type placer struct {
	text   string
	start  protocol.Position // of the text
	offset int
	at     protocol.Position
}

func newPlacer(file *source.File, marks uint32) *placer {
	start := protocol.Position{Character: marks}
	return &placer{text: file.Text, start: start, at: start}
}

func (p *placer) position(offset int) protocol.Position {
	if offset < p.offset {
		p.offset, p.at = 0, p.start
	}
	passed := p.text[p.offset:offset]
	if lastEnd := strings.LastIndexByte(passed, '\n'); lastEnd >= 0 {
		p.at = protocol.Position{Line: p.at.Line + uint32(strings.Count(passed, "\n"))}
		passed = passed[lastEnd+1:]
	}
	p.offset = offset
	p.at.Character += units(passed)
	return p.at
}

func (p *placer) span(s assist.Span) protocol.Range {
	return protocol.Range{Start: p.position(s.Pos), End: p.position(s.End)}
}

// marks returns how many byte order marks the editor's text starts with.
func (d *document) marks() uint32 {
	return uint32((len(d.text) - len(strings.TrimLeft(d.text, byteOrderMark))) / len(byteOrderMark))
}

func (d *document) placer() *placer { return newPlacer(d.File, d.marks()) }

func (d *document) offset(at protocol.Position) int {
	if at.Line == 0 {
		at.Character -= min(at.Character, d.marks())
	}
	return offsetIn(d.File.Text, at)
}
