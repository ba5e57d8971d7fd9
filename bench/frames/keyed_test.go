package frames

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/tui"
)

// An operation changes a store of n items. Undo, which is not timed, makes it ready for the next.
type operation struct {
	name     string
	do, undo func(s *Store, n int)
}

func fill(s *Store, n int)  { s.Items.Set(s.Make(n)) }
func empty(s *Store, _ int) { s.Items.Set(nil) }

func edit(change func(s *Store, items []Item) []Item) func(*Store, int) {
	return func(s *Store, _ int) { s.Items.Set(change(s, slices.Clone(s.Items.Get()))) }
}

var (
	swap = edit(func(_ *Store, items []Item) []Item {
		last := len(items) - 2
		items[1], items[last] = items[last], items[1]
		return items
	})
	everyTenth = edit(func(_ *Store, items []Item) []Item {
		for i := 0; i < len(items); i += 10 {
			if trimmed, marked := strings.CutSuffix(items[i].Label, " !!!"); marked {
				items[i].Label = trimmed
			} else {
				items[i].Label += " !!!"
			}
		}
		return items
	})
)

func selectNext(s *Store, _ int) { s.Selected.Set(s.Selected.Get()%20 + 1) }

var operations = []operation{
	{"create", fill, empty},
	{"replace", fill, nil},
	{"update-tenth", everyTenth, nil},
	{"select", selectNext, nil},
	{"swap", swap, nil},
	{
		"remove",
		edit(func(_ *Store, items []Item) []Item { return slices.Delete(items, 4, 5) }),
		edit(func(s *Store, items []Item) []Item { return slices.Insert(items, 4, s.Make(1)...) }),
	},
	{
		"append-tenth",
		edit(func(s *Store, items []Item) []Item { return append(items, s.Make(len(items)/10)...) }),
		func(s *Store, n int) { s.Items.Set(s.Items.Get()[:n]) },
	},
	{"clear", empty, fill},
}

func BenchmarkKeyed(b *testing.B) {
	for _, op := range slices.Concat(operations, []operation{{"select-memo", selectNext, nil}}) {
		for _, n := range []int{1000, 10_000} {
			b.Run(fmt.Sprint(op.name, "/", n), func(b *testing.B) {
				store := &Store{}
				var root tui.Node = &Rows{store}
				if op.name == "select-memo" {
					root = &MemoRows{store}
				}
				if op.name != "create" {
					fill(store, n)
				}
				rig := start(b, root, app.Config{})
				measure(b, func() {
					if rig.Do(func() { op.do(store, n) }); op.undo != nil {
						b.StopTimer()
						rig.Do(func() { op.undo(store, n) })
						b.StartTimer()
					}
				})
			})
		}
	}
}

func TestASwapMakesTwoMoves(t *testing.T) {
	store := &Store{}
	fill(store, 1000)
	rig := start(t, &Rows{store}, app.Config{})
	rig.Do(func() { swap(store, 1000) })
	if got := rig.Stats(); got.Moved != 2 || got.Mounted != 0 || got.LaidOut > 3 {
		t.Errorf("%+v", got)
	}
}

func TestASelectWithMemoPatchesTwoRows(t *testing.T) {
	store := &Store{}
	fill(store, 1000)
	store.Selected.Set(1)
	rig := start(t, &MemoRows{store}, app.Config{})
	rig.Do(func() { selectNext(store, 1000) })
	const rootAndFragment, inARow = 2, 3
	if got := rig.Stats(); got.Compared != rootAndFragment+2*inARow || got.LaidOut != 0 || got.Painted != 2*(Width-2) {
		t.Errorf("%+v", got)
	}
}

func TestASelectWithMemoAllocatesNothingForOtherRows(t *testing.T) {
	store := &Store{}
	fill(store, 1000)
	rig := start(t, &MemoRows{store}, app.Config{})
	if got := testing.AllocsPerRun(20, func() { rig.Do(func() { selectNext(store, 1000) }) }); got > 30 {
		t.Errorf("%v allocations", got)
	}
}

func TestKeyedWorkGrowsWithTheRowsAtMost(t *testing.T) {
	for _, op := range operations {
		work := func(n int) int {
			store := &Store{}
			if op.name != "create" {
				fill(store, n)
			}
			rig := start(t, &Rows{store}, app.Config{})
			rig.Do(func() { op.do(store, n) })
			s := rig.Stats()
			return s.Compared + s.Mounted + s.Moved + s.Restyled + s.LaidOut
		}
		if few, many := work(200), work(2000); many > 10*few+100 {
			t.Errorf("%s takes %d steps for 200 rows and %d for 2,000", op.name, few, many)
		}
	}
}

// visitor holds one of everything that an unmount must release.
type visitor struct {
	Store   *Store
	element tui.Element
	double  *tui.Computed[int]
}

func (v *visitor) Setup(ctx *tui.Context) {
	v.double = tui.NewComputed(ctx, func() int { return 2 * v.Store.Selected.Get() })
	tui.Watch(ctx, v.double.Get, func(int, int) {})
	ctx.Every(time.Hour, func() {})
}

func (v *visitor) Render() tui.Node {
	return tui.Box(&Rows{v.Store}, &tui.Teleport{Content: tui.Textf("%d", v.double.Get())}).
		Ref(&v.element).Focusable().Bind("x", "Nothing", func() {})
}

// heapGrowth mounts and unmounts a visitor in turn, and returns how much the heap grew after a warm-up.
func heapGrowth(tb testing.TB, frames int) int64 {
	store := &Store{}
	fill(store, 2)
	var shown tui.Ref[bool]
	rig := start(tb, tui.Func(func() tui.Node { return tui.If(shown.Get(), &visitor{Store: store}) }), app.Config{})
	heapAfter := func(frames int) int64 {
		for i := range frames {
			rig.Do(func() { shown.Set(i%2 == 0) })
		}
		runtime.GC()
		runtime.GC()
		var memory runtime.MemStats
		runtime.ReadMemStats(&memory)
		return int64(memory.HeapAlloc)
	}
	before := heapAfter(10_000)
	return heapAfter(frames) - before
}

func TestMountingAndUnmountingLeavesTheHeapFlat(t *testing.T) {
	const frames = 40_000
	if grown := heapGrowth(t, frames); grown > 8*frames { // a leak is at least a pointer for each mount, and its target
		t.Errorf("the heap grew by %d bytes", grown)
	}
}

func BenchmarkMillionMounts(b *testing.B) {
	for b.Loop() {
		b.ReportMetric(float64(heapGrowth(b, 1_000_000))/1024, "KiB-grown")
	}
}
