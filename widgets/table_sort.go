package widgets

import "github.com/blocktui/blocktui/widgets/internal/order"

// Sort is the order of a [Table]'s rows. Rows that compare equal keep the order
// of Items, in both directions. The zero value is the order of Items.
type Sort struct {
	Column     string // its title
	Descending bool
}

// tableOrder maps between a row's position and its item's index, and knows what it was worked out from.
type tableOrder[T any] struct {
	rows  order.Order[T]
	sort  Sort
	field string // of the sorted column

	newItems bool // any item may have changed since
	waiting  bool // it is out of date, because the table is hidden
}

// index gives the order of the items while the real one is waiting.
func (o *tableOrder[T]) index(position int) int {
	if o.waiting {
		return position
	}
	return o.rows.Index(position)
}

// sortRows brings the order up to date, with the least work that the changes allow.
func (t *Table[T]) sortRows(edited bool) {
	o, sort, rule := &t.state.order, t.sort.Get(), t.rule()
	field := t.fieldOf(sort.Column)
	sameColumn := sort.Column == o.sort.Column && field == o.field
	switch {
	case t.column(sort.Column) < 0:
		o.rows.Sort(nil, rule)
	case !sameColumn, sort != o.sort && (o.newItems || edited):
		o.rows.Sort(t.items.all(), rule)
	case sort != o.sort:
		o.rows.Reverse(t.items.all(), rule)
	case o.newItems:
		o.rows.Repair(t.items.all(), rule)
	default:
		o.rows.Place(t.items.pointer, rule)
	}
	if t.items.source != nil {
		o.rows.Follow(rule)
	}
	o.sort, o.field, o.newItems, o.waiting = sort, field, false, false
}

// rule returns how the sorted column orders items.
func (t *Table[T]) rule() order.Rule[T] {
	sort := t.sort.Get()
	i := t.column(sort.Column)
	if i < 0 {
		return order.Rule[T]{}
	}
	c := &t.state.columns[i]
	return order.Rule[T]{Compare: c.Compare, Value: c.sortValue, Descending: sort.Descending}
}

// fieldOf returns where the column with a title gets its values, or nothing if there is no such column.
func (t *Table[T]) fieldOf(title string) string {
	if i := t.column(title); i >= 0 {
		return t.state.columns[i].field.name
	}
	return ""
}

func (c *tableColumn[T]) sortValue(item *T) order.Value {
	if value, ok := order.ValueOf(followed(c.field.read(item))); ok {
		return value
	}
	return order.Text(c.text(item))
}
