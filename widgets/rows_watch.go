package widgets

import (
	"slices"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/order"
)

// itemsPerWatcher weighs the memory of a watcher against the items that are looked at again when it fires.
const itemsPerWatcher = 4

// itemWatchers hears of writes to the refs that decide an item's place, since a row that is not mounted reads none.
type itemWatchers struct {
	// The watchers belong to a component of their own, which has no props. Those of the widget would run them all.
	view itemWatchersView
	ctx  *tui.Context // nil until that is mounted

	read func(index int) // reads what an item depends on; nil while nothing is watched
	wake func()

	tickets order.Tickets
	stops   []func()         // by group of tickets
	fired   map[int]struct{} // groups in which a ref was written
	stale   map[int]struct{} // groups that are to be watched again
}

type itemWatchersView func(*tui.Context)

// Setup is called by the app.
func (v itemWatchersView) Setup(ctx *tui.Context) { v(ctx) }

// Render implements [tui.Node].
func (itemWatchersView) Render() tui.Node { return nil }

// setup takes what to call when a ref is written, and when the watchers can first start.
func (w *itemWatchers) setup(wake, ready func()) {
	*w = itemWatchers{wake: wake}
	w.view = func(ctx *tui.Context) {
		w.ctx = ctx
		ready()
	}
}

// node belongs in the widget's render.
func (w *itemWatchers) node() tui.Node {
	if w.read == nil && w.ctx == nil {
		return nil
	}
	return w.view
}

func (w *itemWatchers) active() bool { return w.read != nil && w.ctx != nil }

// restart watches so many items afresh or, with no read, none.
func (w *itemWatchers) restart(count int, read func(index int)) {
	for _, stop := range w.stops {
		if stop != nil {
			stop()
		}
	}
	w.read, w.stops, w.tickets, w.fired, w.stale = read, nil, order.Tickets{}, nil, nil
	if !w.active() {
		return
	}
	w.fired, w.stale = map[int]struct{}{}, map[int]struct{}{}
	w.tickets.Reset(count)
	for group := range count/itemsPerWatcher + 1 {
		w.watch(group)
	}
}

func (w *itemWatchers) splice(index, removed, inserted int) {
	if !w.active() {
		return
	}
	for range removed {
		w.stale[w.tickets.Remove(index)/itemsPerWatcher] = struct{}{}
	}
	for i := range inserted {
		w.stale[w.tickets.Insert(index+i)/itemsPerWatcher] = struct{}{}
	}
}

// written returns the indexes of the items whose refs may have been written since it was last called.
func (w *itemWatchers) written() (indexes []int) {
	for group := range w.fired {
		w.stale[group] = struct{}{}
		w.members(group, func(index int) { indexes = append(indexes, index) })
	}
	w.fired = emptied(w.fired)
	slices.Sort(indexes)
	return indexes
}

// catchUp watches the items that splice and written have named. It comes before they are placed, or a write could fall between.
func (w *itemWatchers) catchUp() {
	for group := range w.stale {
		w.watch(group)
	}
	w.stale = emptied(w.stale)
}

// emptied makes a new set, as a cleared one would take as long to walk as when it was largest.
func emptied(set map[int]struct{}) map[int]struct{} {
	if len(set) == 0 {
		return set
	}
	return map[int]struct{}{}
}

func (w *itemWatchers) members(group int, visit func(index int)) {
	for offset := range itemsPerWatcher {
		if index, ok := w.tickets.Index(group*itemsPerWatcher + offset); ok {
			visit(index)
		}
	}
}

// watch starts a watcher that fires once.
func (w *itemWatchers) watch(group int) {
	for len(w.stops) <= group {
		w.stops = append(w.stops, nil)
	}
	if stop := w.stops[group]; stop != nil {
		stop()
	}
	runs := 0
	w.stops[group] = tui.Watch(w.ctx, func() int {
		if runs == 0 {
			w.members(group, w.read)
		}
		runs++
		return runs
	}, func(_, _ int) {
		w.fired[group] = struct{}{}
		w.wake()
	})
}
