package widgets

func (t *Tree[T]) followValue() {
	s := &t.state
	if n := findRow(t.value.Get(), s.asked, s.root); n != nil {
		t.cursor.untouched = t.cursor.untouched && n == s.selected
		t.mark(n)
		t.cursor.reveal()
		t.announce(n)
	}
	t.set.publish()
}

// reselect finds the selected row after some branches have changed.
func (t *Tree[T]) reselect(changed []*treeNode[T], wasInView bool) {
	s, before := &t.state, t.state.selected
	n := findRow(t.value.Get(), before, changed...)
	arrived := n != nil && n != before
	if n == nil {
		n = s.standIn(before, t.cursor.at)
	}
	// A key that has not been among the rows is kept: it may be yet to load.
	asks := before != nil && before.key == t.value.Get()
	isSearch := s.newWords && len(t.set.words) > 0
	switch {
	case n == nil:
	case arrived && (n.matches || before == nil || !isSearch):
		t.cursor.untouched = false
	case isSearch:
		if !n.matches {
			n = s.root.firstMatch(n)
		}
		asks = true
		t.cursor.untouched = false
	case t.cursor.staysAtTop() && t.cursor.belowView(n.position()):
		n = s.root.rowAt(0)
	}
	t.mark(n)
	if wasInView || arrived || s.newWords {
		t.cursor.reveal()
	}
	s.newWords = false
	if asks && n != nil {
		t.ask(n)
	}
	t.announce(n)
	if s.wanted == nil {
		t.set.publish()
	}
}

func (t *Tree[T]) wantKey(key string) {
	s := &t.state
	switch asked := t.set.binding.asked; {
	case key == "" && s.root.rows > 0:
		key = s.root.rowAt(0).key
	case asked >= 0 && asked < s.root.rows:
		s.asked = s.root.rowAt(asked)
	}
	t.value.Set(key)
	t.set.binding.forget(s.root.rows > 0)
	t.note(changedSelection)
}

func (t *Tree[T]) wantItem(item T) {
	switch {
	case t.ItemKey == nil:
		t.state.wanted = &item
		t.note(changedSelection)
	case t.ItemKey(item) != t.set.binding.key:
		t.wantKey(t.ItemKey(item))
	}
}

// seekWanted selects the row of the item that the parent has named, if it is among the rows.
func (t *Tree[T]) seekWanted() {
	s, wanted := &t.state, t.state.wanted
	if wanted == nil {
		return
	}
	s.wanted = nil
	if n := s.root.firstRow(func(n *treeNode[T]) bool { return sameItem(n.item, *wanted) }); n != nil {
		t.choose(n.position())
	}
	t.note(changedSelection)
}

// mark shows a row as selected, or with nil, none.
func (t *Tree[T]) mark(n *treeNode[T]) {
	position := -1
	if n != nil {
		position = n.position()
	}
	t.state.selected = n
	t.cursor.moveTo(position)
	t.state.ctx.Rerender()
}

// announce tells OnSelect of a row's item, unless that is the one it last heard of.
func (t *Tree[T]) announce(n *treeNode[T]) {
	if n == nil {
		t.notice = rowNotice[T]{}
		return
	}
	identity := rowNotice[T]{key: n.key}
	if t.ItemKey == nil {
		identity.item = n.item // texts need not differ
	}
	t.notice.send(t.OnSelect, n.item, identity)
}

func (t *Tree[T]) ask(n *treeNode[T]) {
	t.state.asked = n
	if n.key != t.value.Get() {
		t.value.Set(n.key)
	}
}
