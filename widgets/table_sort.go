package widgets

import "github.com/blocktui/blocktui/widgets/internal/order"

// Sort is the order of a [Table]'s rows. Rows that compare equal keep the order
// of Items, in both directions. The zero value is the order of Items.
type Sort struct {
	Column     string // its title
	Descending bool
}

func (t *Table[T]) sorting() (order.Rule[T], rowSort) {
	sort := t.sort.Get()
	i := t.column(sort.Column)
	if i < 0 {
		return order.Rule[T]{}, rowSort{}
	}
	c := &t.state.columns[i]
	rule := order.Rule[T]{Compare: c.Compare, Value: c.sortValue, Descending: sort.Descending}
	return rule, rowSort{c.Title, c.field.name, c.Natural, sort.Descending}
}

func (c *tableColumn[T]) sortValue(item *T) order.Value {
	value, ok := order.ValueOf(followed(c.field.read(item)))
	if !ok {
		value = order.Text(c.text(item))
	}
	if c.Natural {
		return value.Natural()
	}
	return value
}

func (t *Table[T]) sortByNext() {
	columns, current := t.state.columns, t.column(t.sort.Get().Column)
	for step := range len(columns) {
		if next := columns[(current+1+step)%len(columns)]; next.sortable() {
			t.sort.Set(Sort{next.Title, next.Descending})
			return
		}
	}
}

func (t *Table[T]) reverse() {
	if t.column(t.sort.Get().Column) < 0 {
		t.sortByNext()
		return
	}
	t.sort.Set(Sort{t.sort.Get().Column, !t.sort.Get().Descending})
}

func (t *Table[T]) sortBy(c *tableColumn[T]) {
	switch {
	case !c.sortable():
	case c.Title == t.sort.Get().Column:
		t.reverse()
	default:
		t.sort.Set(Sort{c.Title, c.Descending})
	}
}
