package widgets

import (
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/tui"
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
	return tui.Box(tui.Box(titles...).Class("table-titles").Style("left: " + strconv.Itoa(-s.left.Get()))).Class("table-header")
}

func (t *Table[T]) renderRow(position int) *tui.Tag {
	index := t.state.order.index(position)
	if t.Cell != nil {
		return t.renderBoxes(index, position == t.cursor.at).Class("table-row")
	}
	return t.renderLine(t.items.pointer(index)).Class("table-row")
}

// renderLine makes a row one text, so that new values need no layout. Only a
// column that has classes takes elements of its own.
func (t *Table[T]) renderLine(item *T) *tui.Tag {
	s := &t.state
	var spans []tui.Node
	var line strings.Builder
	line.Grow(s.width)
	for i := range s.columns {
		c := &s.columns[i]
		if i > 0 {
			writeSpaces(&line, columnGap)
		}
		if c.Class == nil {
			c.pad(&line, c.text(item), s.ruler)
			continue
		}
		before := line.String()
		line = strings.Builder{}
		c.pad(&line, c.text(item), s.ruler)
		spans = append(spans, tui.Span(before), tui.Span(line.String()).Class("table-cell").Class(c.Class(*item)))
		line = strings.Builder{}
	}
	if spans == nil {
		return tui.Text(line.String())
	}
	return tui.Text("", append(spans, tui.Span(line.String()))...)
}

func (t *Table[T]) renderBoxes(index int, selected bool) *tui.Tag {
	item, cells := t.items.at(index), make([]tui.Node, len(t.state.columns))
	for i := range cells {
		c := &t.state.columns[i]
		text := c.text(&item)
		content := t.Cell(TableCell[T]{item, index, c.Title, text, c.width, selected})
		var cell *tui.Tag
		if content == nil {
			cell = tui.Text(text)
		} else {
			cell = tui.Box(rowContent(content, t.ItemKey, item))
		}
		if c.Class != nil {
			cell.Class(c.Class(item))
		}
		cells[i] = cell.Class("table-cell align-" + string(c.Align)).Style("width: " + strconv.Itoa(c.width))
	}
	return tui.Box(cells...)
}
