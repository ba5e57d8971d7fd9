package edit

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/blocktui/blocktui/tui"
)

// Next returns the end of the cluster or chip that starts at offset, or the end of the text.
func (b *Buffer) Next(offset int) int {
	offset = b.nextCluster(offset)
	for chip, inside := b.chips.around(offset); inside; chip, inside = b.chips.around(offset) {
		offset = b.nextCluster(b.previousCluster(chip.End))
	}
	return offset
}

// Previous returns the last boundary between clusters and chips before offset, or zero.
func (b *Buffer) Previous(offset int) int {
	offset = b.previousCluster(offset)
	for chip, inside := b.chips.around(offset); inside; chip, inside = b.chips.around(offset) {
		offset = b.previousCluster(chip.Start + 1)
	}
	return offset
}

func (b *Buffer) nextCluster(offset int) int {
	for c := range b.Ruler.Clusters(b.text[offset:]) {
		return offset + c.End
	}
	return offset
}

func (b *Buffer) previousCluster(offset int) int {
	start := max(offset-1, 0)
	for start > 0 && !b.surelyBreaks(start) {
		start--
	}
	for next := b.nextCluster(start); next < offset; next = b.nextCluster(start) {
		start = next
	}
	return start
}

// surelyBreaks reports whether the two characters at offset are in different
// clusters whatever comes before them, so that a search need go no further back.
func (b *Buffer) surelyBreaks(offset int) bool {
	if b.text[offset-1] < utf8.RuneSelf && b.text[offset] < utf8.RuneSelf {
		return b.text[offset-1] != '\r' || b.text[offset] != '\n'
	}
	const zeroWidthJoiner = '\u200d'
	const openConjunct = "क्" // after it, a mark can tie a consonant to the cluster
	before, size := utf8.DecodeLastRuneInString(b.text[:offset])
	if !utf8.RuneStart(b.text[offset]) || before == zeroWidthJoiner {
		return false
	}
	_, sizeAfter := utf8.DecodeRuneInString(b.text[offset:])
	for c := range b.Ruler.Clusters(openConjunct + b.text[offset-size:offset+sizeAfter]) {
		if c.End == len(openConjunct)+size {
			return true
		}
	}
	return false
}

// snap returns the first boundary from offset on.
func (b *Buffer) snap(offset int) int {
	if offset <= 0 || offset >= len(b.text) {
		return min(max(offset, 0), len(b.text))
	}
	return b.Next(b.Previous(offset))
}

// Line returns the line that holds offset, without its line end. Those in a chip do not count.
func (b *Buffer) Line(offset int) tui.Range {
	if !b.Multiline {
		return tui.Range{End: len(b.text)}
	}
	return tui.Range{Start: b.startOfLine(offset), End: b.endOfLine(offset)}
}

func (b *Buffer) startOfLine(offset int) int {
	for {
		feed := strings.LastIndexByte(b.text[:offset], '\n')
		chip, inside := b.chips.holding(feed)
		if !inside {
			return feed + 1
		}
		offset = chip.Start
	}
}

func (b *Buffer) endOfLine(offset int) int {
	for {
		length := strings.IndexByte(b.text[offset:], '\n')
		if length < 0 {
			return len(b.text)
		}
		chip, inside := b.chips.holding(offset + length)
		if !inside {
			return len(strings.TrimSuffix(b.text[:offset+length], "\r"))
		}
		offset = chip.End
	}
}

// A class is a test of a cluster's first character.
type class func(rune) bool

func (c class) not(r rune) bool { return !c(r) }

// inWord is readline's idea of a word, with emoji counted in so that none is skipped as punctuation.
func inWord(r rune) bool { return r == '_' || unicode.In(r, unicode.L, unicode.N, unicode.So) }

func (b *Buffer) is(c class, offset int) bool {
	r, _ := utf8.DecodeRuneInString(b.text[offset:])
	return b.Secret || c(r)
}

func (b *Buffer) skipForward(offset int, c class) int {
	for offset < len(b.text) && b.is(c, offset) {
		offset = b.Next(offset)
	}
	return offset
}

func (b *Buffer) skipBack(offset int, c class) int {
	for offset > 0 {
		previous := b.Previous(offset)
		if !b.is(c, previous) {
			break
		}
		offset = previous
	}
	return offset
}

// WordStart returns the start of the word before offset.
func (b *Buffer) WordStart(offset int) int {
	return b.skipBack(b.skipBack(offset, class(inWord).not), inWord)
}

// WordEnd returns the end of the word after offset.
func (b *Buffer) WordEnd(offset int) int {
	return b.skipForward(b.skipForward(offset, class(inWord).not), inWord)
}

// FieldStart is WordStart for words that only white space parts.
func (b *Buffer) FieldStart(offset int) int {
	return b.skipBack(b.skipBack(offset, unicode.IsSpace), class(unicode.IsSpace).not)
}

// Word returns the word at offset, or else the cluster there.
func (b *Buffer) Word(offset int) tui.Range {
	if line := b.Line(offset); offset == line.End && offset > line.Start {
		offset = b.Previous(offset)
	}
	if !b.is(inWord, offset) {
		return tui.Range{Start: offset, End: b.Next(offset)}
	}
	return tui.Range{Start: b.skipBack(offset, inWord), End: b.skipForward(offset, inWord)}
}
