package order

// Tickets gives each item of a list a small number that it keeps while others come and go.
// They start at 1, and those of removed items are given out again.
type Tickets struct {
	byIndex sequence
	unused  []number
	highest number
}

// Reset numbers a list of so many items in order.
func (t *Tickets) Reset(count int) {
	t.unused, t.highest = nil, number(count)
	t.byIndex.build(count, t.highest, func(index int) number { return number(index + 1) })
}

// Insert adds an item at an index, and returns its ticket.
func (t *Tickets) Insert(index int) (ticket int) {
	var item number
	if last := len(t.unused) - 1; last >= 0 {
		item, t.unused = t.unused[last], t.unused[:last]
	} else {
		t.highest++
		item = t.highest
	}
	t.byIndex.insert(index, item)
	return int(item)
}

// Remove takes out the item at an index, and returns the ticket that it had.
func (t *Tickets) Remove(index int) (ticket int) {
	item := t.byIndex.at(index)
	t.byIndex.remove(item)
	t.unused = append(t.unused, item)
	return int(item)
}

// Index returns the index of the item that has a ticket, if one does.
func (t *Tickets) Index(ticket int) (index int, ok bool) {
	if !t.byIndex.has(number(ticket)) {
		return 0, false
	}
	return t.byIndex.rank(number(ticket)), true
}
