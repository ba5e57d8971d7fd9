package reactive

import (
	"iter"
	"slices"
	"sync"

	"github.com/blocktui/blocktui/internal/reactive/rope"
	"github.com/blocktui/blocktui/internal/reactive/same"
)

// List is a list that tells its followers how it changed. The zero value is empty.
type List[T any] struct {
	signal  Signal // any edit
	resized Signal // one that changes the length

	mu    sync.Mutex
	items rope.Rope[T]
	log   editLog[T]
}

func (l *List[T]) read(signal *Signal) rope.Rope[T] {
	signal.Track() // first, so that no write falls between the read and the link
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.items
}

// Len returns the number of items.
func (l *List[T]) Len() int { return l.read(&l.resized).Len() }

// At returns an item.
func (l *List[T]) At(index int) T {
	items := l.read(&l.signal)
	_ = bounds(items)[index]
	return items.At(index)
}

// All returns the items as they are when the loop starts.
func (l *List[T]) All() iter.Seq2[int, T] {
	return func(yield func(int, T) bool) { l.read(&l.signal).All()(yield) }
}

// bounds returns a slice as long as items that takes no memory, so that an index
// out of range gets the runtime's own panic.
func bounds[T any](items rope.Rope[T]) []struct{} { return make([]struct{}, items.Len()) }

// Set replaces all the items with a copy of the given ones.
func (l *List[T]) Set(items []T) {
	fresh := rope.Rope[T]{}.Replace(0, 0, items)
	l.mu.Lock()
	defer l.mu.Unlock()
	l.commit(fresh, Edit[T]{Kind: Reset})
}

// SetAt replaces one item. An equal one changes nothing, unless what it refers to may have been changed in place.
func (l *List[T]) SetAt(index int, item T) {
	l.mu.Lock()
	defer l.mu.Unlock()
	_ = bounds(l.items)[index]
	old := l.items.At(index)
	if same.Value(old, item) && !same.Shares(old, item, same.ContainersAndPointers) {
		return
	}
	items := []T{item}
	l.commit(l.items.Replace(index, index+1, items), Edit[T]{Kind: Replace, At: index, Items: items})
}

// Append adds items at the end.
func (l *List[T]) Append(items ...T) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.insert(l.items.Len(), items)
}

// Insert adds items so that the first has the given index.
func (l *List[T]) Insert(index int, items ...T) {
	l.mu.Lock()
	defer l.mu.Unlock()
	_ = bounds(l.items)[index:]
	l.insert(index, items)
}

func (l *List[T]) insert(index int, items []T) {
	if len(items) > 0 {
		l.commit(l.items.Replace(index, index, items), Edit[T]{Kind: Insert, At: index, Items: slices.Clone(items)})
	}
}

// Delete removes the items from index from up to, but not including, to.
func (l *List[T]) Delete(from, to int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if len(bounds(l.items)[from:to]) > 0 {
		l.commit(l.items.Replace(from, to, nil), Edit[T]{Kind: Delete, At: from, To: to})
	}
}

// Swap exchanges two items.
func (l *List[T]) Swap(i, j int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	_, _ = bounds(l.items)[i], bounds(l.items)[j]
	if i == j {
		return
	}
	items := l.items.Replace(i, i+1, []T{l.items.At(j)})
	items = items.Replace(j, j+1, []T{l.items.At(i)})
	l.commit(items, Edit[T]{Kind: Swap, At: min(i, j), To: max(i, j)})
}

// Move takes an item out and puts it back so that its index is to.
func (l *List[T]) Move(from, to int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	_, _ = bounds(l.items)[from], bounds(l.items)[to]
	if from == to {
		return
	}
	items := l.items.Replace(from, from+1, nil)
	items = items.Replace(to, to, []T{l.items.At(from)})
	l.commit(items, Edit[T]{Kind: Move, At: from, To: to})
}

// commit is called with mu held.
func (l *List[T]) commit(items rope.Rope[T], edit Edit[T]) {
	resized := items.Len() != l.items.Len()
	l.items = items
	l.log.add(edit, items.Len())
	// An item that a reader got before may be the one that was changed in place.
	l.signal.Notify(edit.Kind == Replace || edit.Kind == Reset)
	if resized {
		l.resized.Notify(false)
	}
}
