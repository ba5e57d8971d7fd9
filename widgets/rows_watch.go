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

	read  func(index int) // reads what an item depends on; nil while nothing is watched
	ready func()

	batches int // of writes
	told    tui.Ref[int]

	tickets order.Tickets
	stops   []func()         // by group of tickets
	stale   map[int]struct{} // groups in which a ref was written, or an item came or went
}

// itemWatchersView is that component. It shows nothing.
type itemWatchersView func() *itemWatchers

// Setup is called by the app.
func (v itemWatchersView) Setup(ctx *tui.Context) {
	w := v()
	w.ctx = ctx
	w.ready()
}

// Render implements [tui.Node]. It runs once all the watchers that are due have, so the widget answers them together.
func (v itemWatchersView) Render() tui.Node {
	if w := v(); len(w.stale) > 0 {
		w.batches++
		w.told.Set(w.batches)
	}
	return nil
}

// setup takes what to call when refs have been written, and when the watchers can first start.
func (w *itemWatchers) setup(ctx *tui.Context, wake, ready func()) {
	w.view, w.ctx, w.ready = func() *itemWatchers { return w }, nil, ready
	w.restart(0, nil)
	tui.Watch(ctx, w.told.Get, func(_, _ int) { wake() })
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
	w.read, w.stops, w.tickets, w.stale = read, nil, order.Tickets{}, nil
	if !w.active() {
		return
	}
	w.stale = map[int]struct{}{}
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

// written returns the indexes of the items whose refs may have been written since catchUp was last called.
// The neighbours of edited items are among them, since catchUp may stop a watcher that has yet to fire.
func (w *itemWatchers) written() (indexes []int) {
	for group := range w.stale {
		w.members(group, func(index int) { indexes = append(indexes, index) })
	}
	slices.Sort(indexes)
	return indexes
}

// catchUp watches those items again. It comes before they are placed, or a write could fall between.
func (w *itemWatchers) catchUp() {
	if len(w.stale) == 0 {
		return
	}
	for group := range w.stale {
		w.watch(group)
	}
	w.stale = map[int]struct{}{} // a cleared map would take as long to walk as when it was largest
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
		w.stale[group] = struct{}{}
		w.ctx.Rerender()
	})
}
