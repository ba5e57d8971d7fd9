package widgets

import "context"

// load asks Load for the children of a node, in the background.
func (t *Tree[T]) load(n *treeNode[T]) {
	wanted, cancel := context.WithCancel(context.Background())
	n.cancel = cancel
	ctx, load, item := t.state.ctx, t.Load, n.item
	ctx.Go(func(mounted context.Context) error {
		task, end := context.WithCancel(mounted)
		defer end()
		defer context.AfterFunc(wanted, end)()
		items, err := load(task, item)
		ctx.Post(func() {
			if wanted.Err() == nil {
				cancel()
				t.loaded(n, items, err)
			}
		})
		return nil
	})
}

// loaded ends a load. A branch that failed closes, so that opening it tries again.
func (t *Tree[T]) loaded(n *treeNode[T], items []T, err error) {
	n.cancel, n.err = nil, err
	if err == nil {
		t.adopt(n, items)
	} else {
		n.open = false
		n.stopLoading()
		emit(t.OnError, err)
	}
	switch {
	case t.state.sifted:
		t.sift(false) // what has come may show or hide the branches around it
		t.list(t.state.root)
	case n.isRow():
		t.list(n)
	}
}

func (t *Tree[T]) forgetLoads(n *treeNode[T]) {
	if n.cancel != nil {
		n.cancel()
	}
	n.cancel, n.filled, n.err = nil, false, nil
	for _, child := range n.children {
		t.forgetLoads(child)
	}
}

// stopLoading ends the loads of n and of all inside it.
func (n *treeNode[T]) stopLoading() {
	if n.cancel != nil {
		n.cancel()
		n.cancel = nil
	}
	for _, child := range n.children {
		child.stopLoading()
	}
}
