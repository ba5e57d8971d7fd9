package diff

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/patch"
	"github.com/blocktui/blocktui/widgets/internal/reader"
)

// numbers says which of a line's numbers its gutter shows.
type numbers int

const (
	bothNumbers numbers = iota
	oldNumber
	newNumber
)

// painter builds the elements of a document's rows.
type painter struct {
	ruler tui.Ruler
	looks looks
	width func() int // of the view
	left  int        // the columns that are panned out of view

	doc     *patch.Document
	digits  int // of the highest line number
	colours colours
}

func (p *painter) load(doc *patch.Document) {
	highest := int32(0)
	for i := range doc.Lines {
		highest = max(highest, doc.Lines[i].Old, doc.Lines[i].New)
	}
	p.doc, p.digits = doc, len(strconv.Itoa(int(highest)))
	p.colours = newColours(doc, p.looks.language)
}

// isSplit reports whether a row has two halves.
func (p *painter) isSplit(r row, sideBySide bool) bool {
	return sideBySide && p.doc.Lines[max(r.left, r.right)].Hunk != patch.None
}

func (p *painter) row(r row, sideBySide bool) *tui.Tag {
	if p.isSplit(r, sideBySide) {
		return tui.Box(p.line(int(r.left), oldNumber), p.line(int(r.right), newNumber)).Class("diff-row")
	}
	return tui.Box(p.line(int(r.left), bothNumbers)).Class("diff-row")
}

func (p *painter) fold(lines int) *tui.Tag {
	text := tui.Textf("%*s %d unchanged lines", p.digits, "⋯", lines).Class("diff-text")
	return tui.Box(text).Class("diff-line fold")
}

func (p *painter) line(index int, shown numbers) *tui.Tag {
	if index == patch.None {
		return tui.Box().Class("diff-line absent")
	}
	line := &p.doc.Lines[index]
	text := tui.Text("", p.spans(index)...).Class("diff-text")
	left := p.left
	if left > 0 && line.Kind > patch.Prose && line.Hunk == patch.None { // a heading slides only as far as shows its end
		left = min(left, p.ruler.Width(p.format().Show(line.Text))-p.width())
	}
	if left > 0 {
		text.Style("margin-left: " + strconv.Itoa(-left))
	}
	var gutter tui.Node
	if content := p.gutter(index, shown); content != "" {
		gutter = tui.Text(content).Class("diff-gutter").Label(spokenGutter(line))
	}
	broken := p.doc.Fault != nil && p.doc.Fault.Line == index+1
	clipped := tui.Box(text).Class("diff-clip")
	return tui.Box(gutter, clipped).Class("diff-line").Class(classOf(line.Kind)).ClassIf(broken, "broken")
}

func classOf(kind patch.Kind) string {
	return [...]string{"prose", "title", "note", "header", "context", "removed", "added"}[kind]
}

// gutter returns a line's numbers and its sign.
func (p *painter) gutter(index int, shown numbers) string {
	line := &p.doc.Lines[index]
	switch {
	case p.doc.Fault != nil && p.doc.Fault.Line == index+1:
		return p.number(line.New) + "✗ "
	case p.doc.Fault != nil:
		return p.number(line.New) + "  "
	case line.Hunk == patch.None:
		return ""
	case shown == oldNumber:
		return p.number(line.Old) + p.doc.Sign(index)
	case shown == newNumber:
		return p.number(line.New) + p.doc.Sign(index)
	}
	return p.number(line.Old) + p.number(line.New) + p.doc.Sign(index)
}

func (p *painter) number(n int32) string {
	if n == 0 {
		return strings.Repeat(" ", p.digits+1)
	}
	return fmt.Sprintf("%*d ", p.digits, n)
}

func spokenGutter(line *patch.Line) string {
	switch {
	case line.Kind == patch.Removed && line.Old == 0: // from a merge's other parent
		return "removed"
	case line.Kind == patch.Removed:
		return "removed line " + strconv.Itoa(int(line.Old))
	case line.Kind == patch.Added:
		return "added line " + strconv.Itoa(int(line.New))
	}
	return "line " + strconv.Itoa(int(line.New))
}

func (p *painter) format() reader.Format {
	return reader.Format{Ruler: p.ruler, TabWidth: p.looks.tabWidth}
}

// spans returns a line in its colours, with its changed words marked.
func (p *painter) spans(index int) []tui.Node {
	marker := reader.Marker{Matches: p.doc.ChangedWords(index), Class: "diff-word"}
	spans := p.format().Spans(p.colours.tokens(index), marker)
	if ending := p.ending(index); ending != "" {
		spans = append(spans, tui.Span(ending).Class("diff-ending"))
	}
	return spans
}

// ending names what cannot be seen of a line, where that is a part of its change.
func (p *painter) ending(index int) (words string) {
	line := &p.doc.Lines[index]
	if line.Partner != patch.None {
		partner := &p.doc.Lines[line.Partner]
		if line.Returns > partner.Returns && !partner.Unterminated {
			words += "␍"
		}
		if line.BOM && !partner.BOM {
			words += ` \ Byte order mark`
		}
	}
	if line.Unterminated {
		words += ` \ No newline at end of file`
	}
	return words
}

// overflow returns how many columns of a row's longest line do not fit in the view.
func (p *painter) overflow(r row, sideBySide bool) (columns int) {
	shown, width := bothNumbers, p.width()
	if p.isSplit(r, sideBySide) {
		shown, width = newNumber, (width-1)/2
	}
	for _, index := range [...]int{int(r.left), int(r.right)} {
		if index != patch.None {
			text := p.gutter(index, shown) + p.format().Show(p.doc.Lines[index].Text) + p.ending(index)
			columns = max(columns, p.ruler.Width(text)-width)
		}
	}
	return columns
}
