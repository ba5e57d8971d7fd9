package widgets

import (
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
)

func (t *Table[T]) renderHeader() tui.Node {
	s, sort := &t.state, t.sort.Get()
	sortedColumn := t.column(sort.Column)
	titles := make([]tui.Node, len(s.columns))
	for i := range s.columns {
		c := &s.columns[i]
		sorted := i == sortedColumn
		titles[i] = tui.Text(c.heading(sorted, sort.Descending, s.ruler)).Class("table-title").
			ClassIf(c.sortable(), "sortable").ClassIf(sorted, "sorted").
			On("click", func(*tui.Event) { t.sortBy(c) })
	}
	at := func(left int, titles []tui.Node) tui.Node {
		return tui.Box(titles...).Class("table-titles").Style("left: " + strconv.Itoa(left))
	}
	marks := t.rows.set.checks.width()
	if s.fixed == 0 {
		return tui.Box(at(marks-s.left.Get(), titles)).Class("table-header")
	}
	return tui.Box(
		at(marks, titles[:s.fixed]),
		tui.Box(at(-s.left.Get(), titles[s.fixed:])).Class("table-scrolled").
			Style("margin-left: "+strconv.Itoa(t.columnStart(s.fixed))),
	).Class("table-header")
}

// tableRow is what the cells of one row are built from.
type tableRow[T any] struct {
	item            *T
	index, position int
	current         int // the column with the cell cursor, or -1
	edited          int // the column that is being edited, or -1
}

func (t *Table[T]) renderRow(position int) *tui.Tag {
	s, index := &t.state, t.rows.order.index(position)
	row := tableRow[T]{t.rows.items.pointer(index), index, position, -1, -1}
	if position == t.rows.cursor.at {
		row.current = t.cells.current()
	}
	if t.editor.isOpen() && index == t.rows.focus.index {
		row.edited = t.editor.column
	}
	part, hasElements := t.renderLine, t.Cell != nil || row.edited >= 0
	if hasElements {
		part = t.renderBoxes
	}
	var tag *tui.Tag
	if s.fixed == 0 {
		tag = part(row, 0, len(s.columns))
	} else {
		tag = t.withFixed(part(row, 0, s.fixed), part(row, s.fixed, len(s.columns)))
	}
	if hasElements {
		t.rows.watchFocus(tag, position)
	}
	return tag.Class("table-row")
}

// withFixed undoes the scrolling for the first part of a row, and clips the rest where it would pass under that.
func (t *Table[T]) withFixed(fixed, rest *tui.Tag) *tui.Tag {
	left, width := t.state.left.Get(), t.columnStart(t.state.fixed)-columnGap
	return tui.Box(
		fixed.Class("table-part").Style("margin-left: "+strconv.Itoa(left)+"; width: "+strconv.Itoa(width)),
		tui.Box(rest.Class("table-part").Style("left: "+strconv.Itoa(-left))).Class("table-scrolled"),
	)
}

// renderLine makes the columns from first up to end one text, so that new values need no
// layout. Only a match, or a cell that has classes, takes an element of its own.
func (t *Table[T]) renderLine(row tableRow[T], first, end int) *tui.Tag {
	s, set := &t.state, &t.rows.set
	var spans []tui.Node
	if first == 0 && t.Multiple {
		spans = append(spans, set.checks.mark(row.position, tui.Span))
	}
	var line strings.Builder
	line.Grow(s.width)
	done := 0 // bytes of the line that are in spans
	for i := first; i < end; i++ {
		c := &s.columns[i]
		if i > first {
			writeSpaces(&line, columnGap)
		}
		start := line.Len()
		c.pad(&line, c.text(row.item), s.ruler)
		text := line.String()[start:]
		matches := set.words.Matches(text)
		if c.Class != nil || i == row.current {
			cell := t.classed(spanWithMarks(text, matches).Class("table-cell"), row, i)
			spans, done = append(spans, tui.Span(line.String()[done:start]), cell), line.Len()
			continue
		}
		for _, match := range matches {
			marked := tui.Span(text[match.Start:match.End]).Class(find.Class(false))
			spans, done = append(spans, tui.Span(line.String()[done:start+match.Start]), marked), start+match.End
		}
	}
	if spans == nil {
		return tui.Text(line.String())
	}
	return tui.Text("", append(spans, tui.Span(line.String()[done:]))...)
}

func (t *Table[T]) classed(cell *tui.Tag, row tableRow[T], column int) *tui.Tag {
	if class := t.state.columns[column].Class; class != nil {
		cell.Class(class(*row.item))
	}
	return cell.ClassIf(column == row.current && column != row.edited, "current")
}

// renderBoxes gives each of the columns from first up to end an element.
func (t *Table[T]) renderBoxes(row tableRow[T], first, end int) *tui.Tag {
	cells := make([]tui.Node, 0, 1+end-first)
	if first == 0 && t.Multiple {
		cells = append(cells, t.rows.set.checks.mark(row.position, tui.Text))
	}
	for i := first; i < end; i++ {
		c := &t.state.columns[i]
		cell := t.classed(t.renderCell(row, i), row, i)
		cells = append(cells, cell.Class("table-cell align-"+string(c.Align)).Style("width: "+strconv.Itoa(c.width)))
	}
	return tui.Box(cells...)
}

func (t *Table[T]) renderCell(row tableRow[T], column int) *tui.Tag {
	if column == row.edited {
		return t.editor.render()
	}
	c, set := &t.state.columns[column], &t.rows.set
	text := c.text(row.item)
	if t.Cell == nil {
		return markedText(set.words, text)
	}
	content := t.Cell(TableCell[T]{
		Item: *row.item, Index: row.index, Column: c.Title, Text: text, Width: c.width, Filter: t.Filter,
		Selected: row.position == t.rows.cursor.at, Checked: set.checks.has(row.position), Current: column == row.current,
	})
	if content == nil {
		return markedText(set.words, text)
	}
	return tui.Box(rowContent(content, t.ItemKey, *row.item))
}
