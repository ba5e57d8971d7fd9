package widgets_test

import (
	"cmp"
	"fmt"
	"image"
	"math/rand/v2"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

type share struct {
	ID    int
	Name  string
	Price int
}

func shareKey(s share) string { return strconv.Itoa(s.ID) }

func randomShare(random *rand.Rand, id int) share {
	length := 1 + random.IntN(1+random.IntN(1+random.IntN(12)))
	return share{id, strings.Repeat(string("abAB"[random.IntN(4)]), length), random.IntN(9)}
}

// editAtRandom makes one edit of any kind. NewItem keeps the key of the old one, if it is given one.
func editAtRandom[T any](random *rand.Rand, list *tui.ListRef[T], newItem func(old *T) T) {
	count := list.Len()
	if count == 0 {
		list.Append(newItem(nil), newItem(nil), newItem(nil))
		return
	}
	i, j := random.IntN(count), random.IntN(count)
	switch random.IntN(16) {
	case 0, 1, 2:
		list.SetAt(i, newItem(new(list.At(i))))
	case 3:
		list.SetAt(i, newItem(nil))
	case 4, 5:
		list.Insert(i, newItem(nil), newItem(nil))
	case 6:
		list.Append(newItem(nil))
	case 7, 8:
		list.Delete(i, min(i+1+random.IntN(3), count))
	case 9, 10:
		list.Swap(i, j)
	case 11, 12:
		list.Move(i, j)
	case 13:
		first, second := list.At(i), list.At(j)
		list.SetAt(i, second)
		list.SetAt(j, first)
	case 14:
		item := list.At(i)
		list.Delete(i, i+1)
		list.Insert(min(j, count-1), item)
	case 15:
		list.Set(itemsOf(list)[min(i, 2):])
	}
}

func itemsOf[T any](list *tui.ListRef[T]) (items []T) {
	for _, item := range list.All() {
		items = append(items, item)
	}
	return items
}

// market is a List or a Table of shares, in one of several forms, with all its state outside it.
type market struct {
	form    uint64
	source  *tui.ListRef[share]
	items   tui.Ref[[]share]
	value   tui.Ref[int]
	sort    tui.Ref[widgets.Sort]
	hidden  tui.Ref[bool]
	columns []widgets.Column[share]
}

func indexedCell(c widgets.TableCell[share]) tui.Node {
	return tui.If(c.Column == "Price", tui.Textf("%s@%d", c.Text, c.Index))
}

func (m *market) start(t *testing.T, height int) *tuitest.App {
	m.columns = []widgets.Column[share]{
		{Title: "Name"}, {Title: "Price", Width: 8}, {Title: "ID", Compare: func(a, b share) int { return a.ID%5 - b.ID%5 }},
	}
	key, cell := shareKey, tui.Slot[widgets.TableCell[share]](nil)
	if m.form%3 == 0 {
		key = nil
	}
	if m.form%5 == 0 {
		cell = indexedCell
	}
	return tuitest.Start(t, tui.Func(func() tui.Node {
		var widget tui.Node = &widgets.Table[share]{
			Items: m.items.Get(), Source: m.source, Columns: m.columns, ItemKey: key, Cell: cell,
			Value: m.value.Get(), OnChange: m.value.Set, Sort: m.sort.Get(), OnSortChange: m.sort.Set,
		}
		if m.form%4 == 3 {
			widget = &widgets.List[share]{Items: m.items.Get(), Source: m.source, ItemKey: key, Value: m.value.Get(), OnChange: m.value.Set}
		}
		return tui.Box(widget).Style("flex: 1; min-height: 0").Show(!m.hidden.Get())
	}), 34, height, noScrollbars)
}

// expectFresh checks that the app's rows are a run of those that a new app shows of the same items.
func (m *market) expectFresh(t *testing.T, app *tuitest.App, items []share) {
	t.Helper()
	fresh := &market{form: m.form}
	fresh.items.Set(items)
	fresh.sort.Set(m.sort.Get())
	all := fresh.start(t, len(items)+8).Rows()
	if rows := app.Rows(); m.form%4 != 3 && rows[0] != all[0] || !strings.Contains(strings.Join(all, "\n"), strings.Join(rows[1:], "\n")) {
		t.Fatalf("the screen is\n%s\nbut a fresh one is\n%s", app, strings.Join(all, "\n"))
	}
}

func TestSourceEqualsItemsEqualsFresh(t *testing.T) {
	for seed := range seeds.Count(t, 16) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			random, ids := rand.New(rand.NewPCG(seed, 2)), 0
			next := func(old *share) share {
				ids++
				return randomShare(random, cmp.Or(old, &share{ID: ids}).ID)
			}
			edited, sliced := &market{form: seed, source: new(tui.ListRef[share])}, &market{form: seed}
			for range map[uint64]int{1: 1200, 2: 0}[seed] + int(seed) {
				edited.source.Append(next(nil))
			}
			sliced.items.Set(itemsOf(edited.source))
			app, twin := edited.start(t, 7), sliced.start(t, 7)
			for step := range 120 {
				key, notches := strings.Fields("down down up pagedown home end s r")[random.IntN(8)], random.IntN(5)-2
				switch random.IntN(10) {
				case 0, 1, 2:
					app.Press(key)
					twin.Press(key)
				case 3:
					app.Wheel(image.Pt(1, 2), notches)
					twin.Wheel(image.Pt(1, 2), notches)
				case 4:
					app.Do(func() { edited.hidden.Set(notches == 0) })
					twin.Do(func() { sliced.hidden.Set(notches == 0) })
					app.Press("tab")
					twin.Press("tab")
				default:
					app.Do(func() {
						for range 1 + random.IntN(3) {
							editAtRandom(random, edited.source, next)
						}
					})
					twin.Do(func() { sliced.items.Set(itemsOf(edited.source)) })
				}
				if app.String() != twin.String() || edited.value.Get() != sliced.value.Get() {
					t.Fatalf("step %d: Source selects %d on\n%s\nItems %d on\n%s", step, edited.value.Get(), app, sliced.value.Get(), twin)
				}
				if step%20 == 19 && !edited.hidden.Get() && edited.source.Len() > 0 {
					edited.expectFresh(t, app, itemsOf(edited.source))
				}
			}
		})
	}
}

func TestASourceMayBeEditedFromGoroutines(t *testing.T) {
	for seed := range seeds.Count(t, 4) {
		m := &market{form: seed, source: new(tui.ListRef[share])}
		app := m.start(t, 7)
		var editing sync.Mutex // an editor reads the length before it edits
		var editors sync.WaitGroup
		for editor := range 3 {
			random, id := rand.New(rand.NewPCG(seed, uint64(editor))), editor
			editors.Go(func() {
				for range 600 {
					editing.Lock()
					editAtRandom(random, m.source, func(*share) share {
						id += 3
						return randomShare(random, id)
					})
					editing.Unlock()
					runtime.Gosched()
				}
			})
		}
		for range 20 {
			app.Press("s", "down", "end", "r")
		}
		editors.Wait()
		app.Do(func() {})
		m.expectFresh(t, app, itemsOf(m.source))
	}
}

// countedTable is sorted by price, and counts the calls of its funcs.
type countedTable struct {
	widgets.Table[share]
	compared, read int
}

func newCountedTable(count int) (*countedTable, []share) {
	c := &countedTable{}
	c.Sort, c.ItemKey = widgets.Sort{Column: "Price"}, func(s share) string { c.read++; return shareKey(s) }
	c.Columns = []widgets.Column[share]{
		{Title: "Name", Text: func(s share) string { c.read++; return s.Name }},
		{Title: "Price", Width: 8, Compare: func(a, b share) int { c.compared++; return a.Price - b.Price }},
	}
	items := make([]share, count)
	for i := range items {
		items[i] = share{i, "share", 10 * (i * 7919 % count)}
	}
	return c, items
}

func TestAnEditOfASourceCostsTheSameAtAnyLength(t *testing.T) {
	for name, c := range map[string]struct {
		edit           func(*tui.ListRef[share])
		rendered, read int
	}{
		"a cell in view":  {func(l *tui.ListRef[share]) { l.SetAt(0, share{0, "share", 1}) }, 2, 10},
		"a cell far away": {func(l *tui.ListRef[share]) { l.SetAt(1, share{1, "share", 5555}) }, 1, 10},
		"a swap":          {func(l *tui.ListRef[share]) { l.Swap(0, 900) }, 1, 10},
		"an insertion":    {func(l *tui.ListRef[share]) { l.Insert(0, share{-1, "share", 5555}) }, 3, 520},
	} {
		for _, count := range []int{1000, 100_000} {
			table, items := newCountedTable(count)
			table.Source = new(tui.ListRef[share])
			table.Source.Set(items)
			app := tuitest.Start(t, &table.Table, 20, 20, noScrollbars)
			table.compared, table.read = 0, 0
			app.Do(func() { c.edit(table.Source) })
			if got := app.Stats().Rendered; got > c.rendered || table.compared > 80 || table.read > c.read {
				t.Errorf("%s among %d: %d renders, %d comparisons and %d reads", name, count, got, table.compared, table.read)
			}
		}
	}
}

func TestAHiddenTableDoesNoSorting(t *testing.T) {
	for _, fromSource := range []bool{false, true} {
		table, items := newCountedTable(1000)
		slice, shown := tui.NewRef(items), tui.NewRef(false)
		var source *tui.ListRef[share]
		if fromSource {
			source = new(tui.ListRef[share])
			source.Set(items)
		}
		app := tuitest.Start(t, tui.Func(func() tui.Node {
			return tui.Box(&widgets.Table[share]{Items: slice.Get(), Source: source, Columns: table.Columns, Sort: table.Sort}).Show(shown.Get())
		}), 20, 2, noScrollbars)
		for round := range 2 {
			table.compared = 0
			app.Do(func() {
				items = slices.Clone(items)
				items[0] = share{0, "cheap", -1 - round}
				slice.Set(items)
				if fromSource {
					source.SetAt(0, items[0])
				}
			})
			if table.compared > 0 {
				t.Errorf("from a source %v, round %d: %d comparisons", fromSource, round, table.compared)
			}
			shown.Set(true)
			app.Expect("Name     ▲ Price", fmt.Sprint("cheap         ", -1-round))
			if round > 0 && table.compared > len(items) {
				t.Errorf("from a source %v: showing again took %d comparisons", fromSource, table.compared)
			}
			app.Do(func() { shown.Set(false) })
		}
	}
}

func TestAHiddenTableStillTellsOfItsTopRow(t *testing.T) {
	var heard planet
	table := &widgets.Table[planet]{Items: planets, Sort: widgets.Sort{Column: "Name"}, OnSelect: func(p planet) { heard = p }}
	tuitest.Start(t, tui.Box(table).Show(false), 20, 3)
	if heard.Name != "Earth" {
		t.Errorf("OnSelect heard of %v", heard)
	}
}
