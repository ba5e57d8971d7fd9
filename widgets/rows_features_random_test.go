package widgets_test

import (
	"cmp"
	"fmt"
	"image"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// newRichBoard uses every feature that the widgets share. It keeps the shares that cost at least a price.
func newRichBoard(kind string, fromSource bool, least *tui.Ref[int]) *board {
	return &board{
		kind: kind, fromSource: fromSource, multiple: true,
		where: func(s share) bool { return s.Price >= least.Get() },
		class: func(s share) string { return []string{"", "error"}[s.Price%2] },
	}
}

// wantedRows works out the rows from the board's state alone.
func (b *board) wantedRows() []share {
	rows := slices.DeleteFunc(itemsOf(&b.shares), func(s share) bool {
		return !b.where(s) || !strings.Contains(strings.ToLower(s.Name), b.filter.Get())
	})
	if sort := b.sort.Get(); sort.Column != "" {
		slices.SortStableFunc(rows, func(x, y share) int {
			if sort.Descending {
				x, y = y, x
			}
			return strings.Compare(strings.ToLower(x.Name), strings.ToLower(y.Name))
		})
	}
	return rows
}

func (b *board) expectTrue(t *testing.T, app *tuitest.App) {
	t.Helper()
	want := b.wantedRows()
	var got []share
	var lines []string
	for _, s := range b.rows.All() {
		got = append(got, s)
		mark := map[bool]string{false: "[ ] ", true: "[x] "}[slices.Contains(b.checked.Get(), shareKey(s))]
		lines = append(lines, mark+s.Name)
	}
	if !slices.Equal(got, want) || b.count.Get() != len(want) || b.rows.Len() != len(want) {
		t.Fatalf("the rows are %v and count as %d, want %v", got, b.count.Get(), want)
	}
	if !strings.Contains(strings.Join(lines, "\n")+"\n", strings.Join(b.screen(app), "\n")+"\n") {
		t.Fatalf("the rows are %q, but the screen is\n%s", lines, app)
	}
	item := b.item.Get()
	if b.rows.At(b.rows.Position()) != item || len(want) > 0 && b.key.Get() != shareKey(item) {
		t.Fatalf("row %d of %v is selected, but the key is %q and the item %v", b.rows.Position(), want, b.key.Get(), item)
	}
}

func styledCells(app *tuitest.App) string {
	var cells strings.Builder
	for y, row := range app.Rows() {
		fmt.Fprintln(&cells, row)
		for x := range 24 {
			cells.WriteString(app.StyleAt(image.Pt(x, y)) + ",")
		}
	}
	return cells.String()
}

// expectLikeFresh compares all the rows, in their colours, with those of a new app that is given the same state.
func (b *board) expectLikeFresh(t *testing.T, app *tuitest.App, least *tui.Ref[int]) {
	t.Helper()
	fresh := newRichBoard(b.kind, false, least)
	fresh.shares.Set(itemsOf(&b.shares))
	fresh.key.Set(b.key.Get())
	fresh.checked.Set(b.checked.Get())
	fresh.filter.Set(b.filter.Get())
	fresh.sort.Set(b.sort.Get())
	want, height := fresh.start(t, b.rows.Len()+1), len(app.Rows())
	app.Resize(24, len(want.Rows()))
	app.Hover(image.Pt(0, len(want.Rows())-1))
	if styledCells(app) != styledCells(want) {
		t.Fatalf("the screen is\n%s\nbut a fresh one is\n%s", styledCells(app), styledCells(want))
	}
	app.Resize(24, height)
}

// mixes says that a handler may both edit the items and write the ref that Where reads. A Source then takes
// the two in turn, so the row that stands in for a hidden one may be another than with Items.
func mixes(seed uint64) bool { return seed%2 == 1 }

// disturbBoard does one thing at random. The same seed does the same to a board in the same state.
func disturbBoard(t *testing.T, b *board, app *tuitest.App, least *tui.Ref[int], seed, step uint64) {
	random, ids := rand.New(rand.NewPCG(seed, step)), 2*int(seed)+100*int(step+1) // past the first items
	keys := strings.Fields("down down up end home pagedown space shift+down shift+up ctrl+a esc s r")
	switch random.IntN(8) {
	case 0, 1:
		app.Press(keys[random.IntN(len(keys))])
	case 2:
		app.Wheel(image.Pt(6, 2), random.IntN(3)-1)
	case 3:
		app.Click(image.Pt(random.IntN(8), 1+random.IntN(4)))
	case 4:
		app.Do(func() { least.Set(random.IntN(6)) })
	default:
		app.Do(func() {
			for range 1 + random.IntN(3) {
				switch choice := random.IntN(8); {
				case choice == 0:
					b.filter.Set([]string{"", "", "a", "aa", "b"}[random.IntN(5)])
				case choice == 1 && mixes(seed):
					least.Set(random.IntN(6))
				default:
					editAtRandom(random, &b.shares, func(old *share) share {
						ids++
						return randomShare(random, cmp.Or(old, &share{ID: ids}).ID)
					})
				}
			}
		})
	}
	b.expectTrue(t, app)
	if step%30 == 29 {
		b.expectLikeFresh(t, app, least)
	}
}

func TestFilteredAndCheckedRowsEqualFresh(t *testing.T) {
	for seed := range 3 * seeds.Count(t, 4) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			kind := []string{"list", "table", "tree"}[seed%3]
			var least, twinLeast tui.Ref[int]
			edited, sliced := newRichBoard(kind, true, &least), newRichBoard(kind, false, &twinLeast)
			random := rand.New(rand.NewPCG(seed, 0))
			for id := range 2 * int(seed) {
				edited.shares.Append(randomShare(random, id))
			}
			sliced.shares.Set(itemsOf(&edited.shares))
			app, twin := edited.start(t, 5), sliced.start(t, 5)
			for step := range uint64(120) {
				disturbBoard(t, edited, app, &least, seed, step)
				disturbBoard(t, sliced, twin, &twinLeast, seed, step)
				if !mixes(seed) && (app.String() != twin.String() || edited.key.Get() != sliced.key.Get()) {
					t.Fatalf("step %d: Source selects %q on\n%s\nItems %q on\n%s",
						step, edited.key.Get(), app, sliced.key.Get(), twin)
				}
			}
		})
	}
}

// digitsBelow makes a tree of numbers, in which an item's children have one more digit.
func digitsBelow(n int) (children []int) {
	for digit := 1; n < 1000 && digit <= n%4; digit++ {
		children = append(children, 10*n+digit)
	}
	return children
}

// wantedBranches lists the rows under some items, given which branches the tree says are open.
func wantedBranches(tree *widgets.Tree[int], items []int, filter string) (rows []int) {
	for _, n := range items {
		inside := wantedBranches(tree, digitsBelow(n), filter)
		if !strings.Contains(strconv.Itoa(n), filter) && inside == nil {
			continue
		}
		rows = append(rows, n)
		if tree.IsOpen(strconv.Itoa(n)) {
			rows = append(rows, inside...)
		}
	}
	return rows
}

func TestATreeStaysTrueWhileCodeOpensAndFiltersIt(t *testing.T) {
	for seed := range seeds.Count(t, 4) {
		random, filter := rand.New(rand.NewPCG(seed, 3)), tui.NewRef("")
		var source tui.ListRef[int]
		var tree *widgets.Tree[int]
		app := tuitest.Start(t, tui.Func(func() tui.Node {
			given := &widgets.Tree[int]{Source: &source, ItemKey: strconv.Itoa, Children: digitsBelow, Filter: filter.Get()}
			tree = cmp.Or(tree, given)
			return given
		}), 16, 6, noScrollbars)
		for step := range 200 {
			top := 1 + random.IntN(9)
			key := strconv.Itoa(top) + []string{"", "1", "2", "31"}[random.IntN(4)]
			app.Do([]func(){
				func() { tree.Open(key) }, func() { tree.Open(key) }, func() { tree.Close(key) }, tree.OpenAll, tree.CloseAll,
				func() { filter.Set([]string{"", "", "2", "33", "7"}[random.IntN(5)]) },
				func() { toggleMember(&source, top) }, func() { toggleMember(&source, top) },
			}[random.IntN(8)])
			app.Press(strings.Fields("down up left right space end")[random.IntN(6)])

			want, got := wantedBranches(tree, itemsOf(&source), filter.Get()), []int(nil)
			for _, n := range tree.All() {
				got = append(got, n)
			}
			shown := numbersIn(strings.NewReplacer("▸", "", "▾", "").Replace(app.String()))
			isRun := len(shown) == min(len(want), 6) &&
				(want == nil || slices.Equal(shown, want[slices.Index(want, shown[0]):][:len(shown)]))
			if !slices.Equal(got, want) || !isRun {
				t.Fatalf("seed %d, step %d: the rows are %v, want %v, on\n%s", seed, step, got, want, app)
			}
		}
	}
}

func toggleMember(list *tui.ListRef[int], n int) {
	if at := slices.Index(itemsOf(list), n); at >= 0 {
		list.Delete(at, at+1)
	} else {
		list.Insert(list.Len()/2, n)
	}
}

// The rows that were moved by refs, and the cell cursor, are as a new table would have them.
func TestALiveTableOfCellsEqualsFresh(t *testing.T) {
	random, loads := rand.New(rand.NewPCG(5, 5)), liveLoads(9)
	var key, filter tui.Ref[string]
	var column tui.Ref[int]
	var sort tui.Ref[widgets.Sort]
	name := func(l *liveLoad) string { return l.Name }
	columns := []widgets.Column[*liveLoad]{{Title: "Name", Natural: true}, {Title: "CPU"}, {Title: "Label", Width: 7}}
	table := func() *widgets.Table[*liveLoad] {
		return &widgets.Table[*liveLoad]{
			Items: loads, Columns: columns, ItemKey: name, CellCursor: true, FixedColumns: 1,
			Filter: filter.Get(), SelectedKey: key.Get(), SelectedColumn: column.Get(), Sort: sort.Get(),
		}
	}
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		bound := table()
		bound.OnSelectedKeyChange, bound.OnSelectedColumnChange, bound.OnSortChange = key.Set, column.Set, sort.Set
		return bound
	}), 24, 10)
	for step := range 60 {
		app.Press(strings.Fields("down up left right s r")[random.IntN(6)])
		app.Do(func() {
			loads[random.IntN(9)].CPU.Set(random.IntN(1 << random.IntN(20)))
			if random.IntN(6) == 0 {
				filter.Set([]string{"", "1"}[random.IntN(2)])
			}
		})
		if fresh := tuitest.Start(t, table(), 24, 10); styledCells(app) != styledCells(fresh) {
			t.Fatalf("step %d: the screen is\n%s\nbut a fresh one is\n%s", step, styledCells(app), styledCells(fresh))
		}
	}
}
