package text

import (
	"cmp"
	"slices"

	"github.com/blocktui/blocktui/internal/reactive/splice"
)

// terminalWidth is the width of the terminal that ANSI text is played on. A longer line goes on
// as it would on the next row, where no control reaches back, which bounds the work of each.
const terminalWidth = 4096

// terminalLine is one row of a terminal, with its cursor.
type terminalLine struct {
	metrics Metrics
	show    func(string, Pen)

	cells         []terminalCell
	column, saved int
	pen           Pen
	inserting     bool
	last          terminalCell // for a repeat
}

// terminalCell is blank if it has no text. The right half of a wide cluster is one with a width of -1.
type terminalCell struct {
	text  string
	width int
	pen   Pen
}

const rightHalf = -1

func (m Metrics) playOnCells(line string, pen Pen, show func(string, Pen)) Pen {
	l := terminalLine{metrics: m, show: show, pen: pen}
	for line != "" {
		text, rest := cutText(line)
		l.write(text)
		var c control
		c, line = cutControl(rest)
		l.obey(c)
	}
	l.flush()
	return l.pen
}

func (l *terminalLine) write(text string) {
	for start := 0; start < len(text); {
		size, mark := l.metrics.scan(text[start:])
		cluster := text[start : start+size]
		start += size
		switch width := mark.width(l.column); {
		case mark&tab != 0:
			l.moveTo(l.column + width)
		case width > 0:
			l.put(terminalCell{mark.display(cluster, width), width, l.pen})
		default:
			l.combine(cluster)
		}
	}
}

// combine adds a mark that a control has parted from its letter.
func (l *terminalLine) combine(mark string) {
	const longest = 64 // bytes; terminals keep only a few marks, too
	at := l.column - l.last.width
	if at >= 0 && at < len(l.cells) && l.cells[at].text != "" && len(l.cells[at].text) < longest {
		l.cells[at].text += mark
	}
}

func (l *terminalLine) put(c terminalCell) {
	if l.column+c.width > terminalWidth {
		l.flush()
	}
	if l.inserting {
		l.insert(c.width)
	}
	end := l.column + c.width
	l.erase(l.column, end)
	for len(l.cells) < end {
		l.cells = append(l.cells, terminalCell{})
	}
	l.cells[end-1].width = rightHalf
	l.cells[l.column] = c
	l.column = end
	l.last = c
}

func (l *terminalLine) obey(c control) {
	count := max(number(c.params), 1)
	switch c.name {
	case "\r":
		l.moveTo(0)
	case "\b", "[D", "[j":
		l.moveTo(l.column - count)
	case "[C", "[a":
		l.moveTo(l.column + count)
	case "[G", "[`":
		l.moveTo(count - 1)
	case "[I":
		l.moveTo((l.column/tabStop + count) * tabStop)
	case "[Z":
		l.moveTo(((l.column+tabStop-1)/tabStop - count) * tabStop)
	case "7", "[s":
		l.saved = l.column
	case "8", "[u":
		l.moveTo(l.saved)
	case "[K":
		l.eraseInLine(number(c.params))
	case "[J":
		if number(c.params) == 0 {
			l.eraseInLine(0)
		}
	case "[X":
		l.erase(l.column, l.column+count)
	case "[P":
		l.erase(l.column, l.column+count)
		l.cells = slices.Delete(l.cells, min(l.column, len(l.cells)), min(l.column+count, len(l.cells)))
	case "[@":
		l.insert(count)
	case "[b":
		l.repeat(count)
	case "[h", "[l":
		if c.params == "4" {
			l.inserting = c.name == "[h"
		}
	default:
		l.pen.apply(c)
	}
}

func (l *terminalLine) moveTo(column int) { l.column = min(max(column, 0), terminalWidth-1) }

func (l *terminalLine) eraseInLine(part int) {
	switch part {
	case 0:
		l.erase(l.column, terminalWidth)
	case 1:
		l.erase(0, l.column+1)
	case 2:
		l.erase(0, terminalWidth)
	}
}

// erase blanks some cells, and the other half of any wide cluster that they cut.
func (l *terminalLine) erase(from, to int) {
	if from >= len(l.cells) {
		return
	}
	to = min(to, len(l.cells))
	if l.cells[from].width == rightHalf {
		from--
	}
	if to < len(l.cells) && l.cells[to].width == rightHalf {
		to++
	}
	clear(l.cells[from:to])
}

func (l *terminalLine) insert(count int) {
	if l.column >= len(l.cells) {
		return
	}
	l.erase(l.column, l.column)
	l.cells = splice.Insert(l.cells, l.column, make([]terminalCell, min(count, terminalWidth))...)
	l.erase(terminalWidth, len(l.cells))
	l.cells = l.cells[:min(len(l.cells), terminalWidth)]
}

// repeat stops at the edge, so that a few bytes cannot make a text of any size.
func (l *terminalLine) repeat(count int) {
	if l.last.width == 0 {
		return
	}
	for range min(count, (terminalWidth-l.column)/l.last.width) {
		l.put(terminalCell{l.last.text, l.last.width, l.pen})
	}
}

// flush shows the cells, but for blank ones at the end, and starts a new row.
func (l *terminalLine) flush() {
	end := len(l.cells)
	for end > 0 && l.cells[end-1].text == "" {
		end--
	}
	var stretch []byte
	var pen Pen
	for _, c := range l.cells[:end] {
		if c.width == rightHalf {
			continue
		}
		if c.pen != pen && len(stretch) > 0 {
			l.show(string(stretch), pen)
			stretch = stretch[:0]
		}
		stretch = append(stretch, cmp.Or(c.text, " ")...)
		pen = c.pen
	}
	if len(stretch) > 0 {
		l.show(string(stretch), pen)
	}
	l.cells = l.cells[:0]
	l.column = 0
}
