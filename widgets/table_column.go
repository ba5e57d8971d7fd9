package widgets

import (
	"cmp"
	"fmt"
	"strings"
	"unsafe"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// Column is one column of a [Table].
type Column[T any] struct {
	// Title heads the column, and names it in a [Sort].
	Title string
	// Field is the struct field or map key that holds the column's values. It is
	// Title by default. An item that is a slice has a value for each column.
	Field string
	// Text gives a cell's text. By default the value is printed.
	Text func(T) string
	// Class gives a cell's classes. Those of the widget are muted, primary, accent, success, warning and error.
	Class func(T) string
	// Compare orders two items. By default values are compared or, without those, texts.
	Compare    func(a, b T) int
	Natural    bool // runs of digits in its texts are compared as numbers: file9 comes before file10
	Descending bool // the order that choosing the column starts with
	Unsortable bool

	// Editable lets the user edit the column's cells, and gives the table a cell cursor.
	Editable bool
	// Validate says what is wrong with an edited text. The edit stays open until nothing is.
	Validate func(text string) error

	// Width fixes the width. Flex shares out the width that other columns leave.
	// With neither, the column fits its title and up to 1,000 of its cells.
	Width, Flex        int
	MinWidth, MaxWidth int
	Align              ColumnAlign // by default right for numbers, and otherwise left
}

// ColumnAlign is where a column's texts sit.
type ColumnAlign string

// The alignments.
const (
	AlignLeft   ColumnAlign = "left"
	AlignCenter ColumnAlign = "center"
	AlignRight  ColumnAlign = "right"
)

const (
	columnGap      = 2 // as in Table.Styles
	maxColumnWidth = 4096
	columnSample   = 1000
)

// tableColumn is a Column with its defaults filled in, and its width.
type tableColumn[T any] struct {
	Column[T]
	field        fieldReader[T]
	isRef        bool // its values are in refs
	least, width int
}

func (c tableColumn[T]) sortable() bool { return !c.Unsortable && c.Title != "" }

// looksLike reports whether two versions of a column, from the same props, draw their cells alike.
func (c tableColumn[T]) looksLike(other tableColumn[T]) bool {
	return c.Title == other.Title && c.Align == other.Align && c.width == other.width
}

// readsLike reports whether two versions of a column get the same texts from the same items. Columns
// are often written afresh in each render, which must not cost a look at every row.
func (c tableColumn[T]) readsLike(other tableColumn[T]) bool {
	// A func value is a pointer to its code and what it captures. Go has no other way to compare two.
	sameText := *(*unsafe.Pointer)(unsafe.Pointer(&c.Text)) == *(*unsafe.Pointer)(unsafe.Pointer(&other.Text))
	return sameText && c.field.name == other.field.name && c.isRef == other.isRef && c.fitsCells() == other.fitsCells()
}

func (c tableColumn[T]) fitsCells() bool { return c.Width <= 0 && c.Flex <= 0 }

// rawText returns a cell's text with its line ends and tabs.
func (c *tableColumn[T]) rawText(item *T) string {
	if c.Text != nil {
		return c.Text(*item)
	}
	return printField(c.field.read(item))
}

func (c *tableColumn[T]) text(item *T) string {
	// A tab's width would depend on where the column starts.
	return strings.ReplaceAll(virtual.OneLine(c.rawText(item)), "\t", " ")
}

// describeColumns fills in the columns' defaults. Slotted says that a slot may supply what a cell shows.
func describeColumns[T any](given []Column[T], items *rowItems[T], slotted bool) []tableColumn[T] {
	if len(given) == 0 {
		given = columnsOf(items)
	}
	titles := make(map[string]bool, len(given))
	columns := make([]tableColumn[T], len(given))
	for i, column := range given {
		c := &columns[i]
		c.Column, c.field = column, fieldReader[T]{name: cmp.Or(column.Field, column.Title), index: i}
		c.Title = cmp.Or(c.Title, c.Field)
		c.Unsortable = c.Unsortable || titles[c.Title] // a Sort could not name it
		titles[c.Title] = true
		c.inspect(items, slotted)
		c.Align = cmp.Or(c.Align, AlignLeft)
	}
	return columns
}

// inspect checks the column against the items, and learns its alignment from the first value.
func (c *tableColumn[T]) inspect(items *rowItems[T], slotted bool) {
	switch c.Align {
	case "", AlignLeft, AlignCenter, AlignRight:
	default:
		panic(fmt.Errorf("table column %q: Align is %q: use left, center or right", c.Title, c.Align))
	}
	needsField := c.Field != "" || c.Title != "" && c.Text == nil && !slotted
	for i := range sampleOf(items.len()) {
		item := items.pointer(i)
		if c.field.missingFrom(item) {
			if needsField {
				panic(fmt.Errorf("table column %q: %T has no exported field %s: name one in Field, or set Text",
					c.Title, *item, c.field.name))
			}
			return
		}
		wrapped := followed(c.field.readWrapped(item))
		c.isRef = wrapped.IsValid() && isRef(wrapped.Type())
		if c.isRef && c.Text != nil {
			return
		}
		// A column with Text often has no values at all, so none are searched for.
		if value := followed(c.field.read(item)); value.IsValid() || c.Text != nil {
			if c.Align == "" && isNumber(value) {
				c.Align = AlignRight
			}
			return
		}
	}
}

func (c *tableColumn[T]) clamp(width int) int {
	if c.MaxWidth > 0 {
		width = min(width, c.MaxWidth)
	}
	return min(max(width, c.MinWidth), maxColumnWidth)
}

// fitColumns sets the columns' widths for a table of some width, and returns what they take.
func fitColumns[T any](columns []tableColumn[T], width int) int {
	room, shares := width+columnGap, 0
	flexible := make([]*tableColumn[T], 0, len(columns))
	for i := range columns {
		c := &columns[i]
		c.width, room = c.least, room-columnGap
		if c.Flex > 0 && c.Width <= 0 {
			flexible, shares = append(flexible, c), shares+c.Flex
		} else {
			room -= c.width
		}
	}
	// A column whose share is past one of its limits takes the limit, and the rest share again.
	for i := 0; i < len(flexible); i++ {
		c := flexible[i]
		share := room * c.Flex / shares
		c.width = c.clamp(max(share, c.least))
		if c.width != share {
			room, shares = room-c.width, shares-c.Flex
			flexible, i = append(flexible[:i], flexible[i+1:]...), -1
		}
	}
	for _, c := range flexible {
		c.width = c.clamp(room * c.Flex / shares)
		room, shares = room-c.width, shares-c.Flex
	}
	total := -columnGap
	for i := range columns {
		total += columnGap + columns[i].width
	}
	return max(total, 0)
}

// pad writes text in exactly the column's width.
func (c *tableColumn[T]) pad(line *strings.Builder, text string, ruler tui.Ruler) {
	width := ruler.Width(text)
	if width > c.width {
		text = ruler.Truncate(text, c.width, "…")
		width = ruler.Width(text)
	}
	if width != len(text) && ruler.Width(" "+text+" ") != width+2 {
		text = "\u200b" + text + "\u200b" // or it would form one cluster with its padding
	}
	before := 0
	switch c.Align {
	case AlignRight:
		before = c.width - width
	case AlignCenter:
		before = (c.width - width) / 2
	}
	writeSpaces(line, before)
	line.WriteString(text)
	writeSpaces(line, c.width-width-before)
}

func writeSpaces(line *strings.Builder, count int) {
	const spaces = "                                "
	for ; count > 0; count -= len(spaces) {
		line.WriteString(spaces[:min(count, len(spaces))])
	}
}

// heading returns the title in the column's width. The mark of the order is the last to be cut.
func (c *tableColumn[T]) heading(sorted, descending bool, ruler tui.Ruler) string {
	title := strings.ReplaceAll(virtual.OneLine(c.Title), "\t", " ")
	if sorted {
		mark := "▲"
		if descending {
			mark = "▼"
		}
		gap, room := " ", c.width-ruler.Width(mark)
		if ruler.Width(title) >= room {
			gap, title = "", ruler.Truncate(title, max(room, 0), "…")
		}
		if c.Align == AlignRight {
			title = mark + gap + title
		} else {
			title += gap + mark
		}
	}
	var line strings.Builder
	c.pad(&line, title, ruler)
	return line.String()
}
