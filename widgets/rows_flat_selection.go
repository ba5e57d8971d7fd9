package widgets

// followedKey returns the key by which the selection stays with its item, or nil if it stays at its index.
func (f *flatRows[T]) followedKey() func(T) string {
	props := f.props()
	if props.itemKey == nil && props.bindsSelection() {
		return props.keyOf
	}
	return props.itemKey
}

func (f *flatRows[T]) choose(position int) {
	index, props := f.order.index(position), f.props()
	f.selection.wanted.keyed, f.filled = false, true
	f.selection.value.Set(index)
	f.selection.announce(props.onSelect, &f.items, index, props.itemKey)
}

func (f *flatRows[T]) wantKey(key string) {
	wanted := itemTrail[T]{key: key, keyed: key != "", anywhere: true}
	if asked := f.set.binding.asked; asked >= 0 && asked < f.cursor.count {
		wanted.likely = []int{f.order.index(asked)}
	}
	f.selection.wanted = wanted
	f.selection.wantsTop = key == ""
	f.set.binding.forget(f.cursor.count > 0)
	f.note(changedSelection)
}

func (f *flatRows[T]) wantItem(item T) {
	props := f.props()
	if key := props.keyOf(item); key != f.set.binding.key {
		f.wantKey(key)
	}
}

// showSelection works out which row is selected, shows it, and tells the parent.
func (f *flatRows[T]) showSelection() {
	s, key, props := &f.selection, f.followedKey(), f.props()
	index, fate := s.find(&f.items, key)
	if fate == selectionMoved {
		f.cursor.untouched, f.reveal, s.wanted.keyed = false, true, false
	}
	switch {
	case f.cursor.count == 0:
		s.suspend(index)
	case f.order.waiting:
		s.settle(&f.items, key, f.hiddenChoice(index))
	default:
		s.settle(&f.items, key, f.shownChoice(index, fate))
	}
	if f.order.waiting {
		f.cursor.moveTo(min(f.cursor.at, f.cursor.count-1))
	} else {
		f.cursor.moveTo(f.order.rows.Position(s.index))
		if f.reveal {
			f.cursor.reveal()
		}
		f.reveal, f.unseen = false, 0
	}
	s.announce(props.onSelect, &f.items, s.index, props.itemKey)
	f.set.publish()
}

// startsAtTop reports whether the first rows have come while Value is 0, which then means the top one.
func (f *flatRows[T]) startsAtTop() bool {
	isFirst := !f.filled
	f.filled = true
	return isFirst && f.selection.value.Get() == 0
}

// hiddenChoice returns the index to select while the rows have no order. It finds the top row only for a parent that listens.
func (f *flatRows[T]) hiddenChoice(index int) int {
	isHeard := f.selection.value.isParents() || f.props().onSelect != nil
	if !isHeard || !f.startsAtTop() {
		return index
	}
	f.cursor.untouched = true
	rule, _ := f.owner.sorting()
	if rule.Value == nil {
		return 0
	}
	return rule.First(f.items.all())
}

// shownChoice returns the index to select, given the one that the value and the items lead to.
func (f *flatRows[T]) shownChoice(index int, fate selectionFate) int {
	s, top := &f.selection, f.order.index(0)
	isFirst := f.startsAtTop()
	if wanted, ok := f.wantedIndex(); ok {
		f.cursor.untouched, f.reveal = false, true
		return wanted
	}
	if isFirst || s.wantsTop {
		f.cursor.untouched, f.reveal, s.wantsTop = true, true, false
		f.cursor.window.ScrollTo(0)
		return top
	}
	if index < 0 {
		return index
	}
	position := f.order.rows.Position(index)
	switch {
	case f.cursor.staysAtTop() && f.leavesTop(position):
		return top
	case position < 0 && f.unseen.has(changedWords):
		return top
	case position < 0, fate == selectionLost && f.passesToNeighbour():
		return f.order.index(min(max(f.cursor.at, 0), f.cursor.count-1))
	}
	return index
}

// wantedIndex returns the index of the item that the parent has named, once its row shows.
func (f *flatRows[T]) wantedIndex() (index int, ok bool) {
	wanted, props := &f.selection.wanted, f.props()
	if !wanted.keyed {
		return 0, false
	}
	index, ok = wanted.locate(&f.items, props.keyOf, -1)
	wanted.likely, wanted.anywhere = append(wanted.likely[:0], index), false
	wanted.keyed = !ok || f.order.rows.Position(index) < 0
	return index, !wanted.keyed
}

// leavesTop reports whether a selection that no one has moved gives up its item, now at a position, for the top row.
func (f *flatRows[T]) leavesTop(position int) bool {
	isRanking := f.order.sort != rowSort{} && f.cursor.at <= 0 && !f.unseen.has(changedSort)
	return isRanking || f.cursor.belowView(position)
}

// passesToNeighbour reports whether the row that takes a deleted item's place on the screen is selected.
// With Value alone, its index stays.
func (f *flatRows[T]) passesToNeighbour() bool {
	props := f.props()
	return props.itemKey != nil && (props.bindsSelection() || props.multiple || f.keeper() != nil)
}
