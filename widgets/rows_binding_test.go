package widgets_test

import (
	"fmt"
	"image"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestTheBoundItemIsAlwaysARow(t *testing.T) {
	eachBoard(t, "a,b,c", func(t *testing.T, b *board) {
		app := b.start(t, 3)
		b.expectSelected(t, app, "a")
		app.Press("end")
		b.expectSelected(t, app, "c")
		app.Do(func() { b.shares.SetAt(2, share{ID: 2, Name: "new"}) })
		b.expectSelected(t, app, "new")
		app.Do(func() { b.shares.Delete(2, 3) })
		b.expectSelected(t, app, "b")
		app.Do(func() { b.shares.Set(nil) })
		if b.key.Get() != "" || b.item.Get() != (share{}) || b.rows.Position() != -1 {
			t.Errorf("with no rows, the key is %q and the item %v", b.key.Get(), b.item.Get())
		}
	})
}

func TestTheParentSelectsByKeyOrItem(t *testing.T) {
	eachBoard(t, "a,b,c,d", func(t *testing.T, b *board) {
		b.key.Set("3")
		app := b.start(t, 2)
		b.expect(t, app, "c", "d")
		b.expectSelected(t, app, "d")
		app.Do(func() { b.item.Set(share{ID: 1}) })
		b.expectSelected(t, app, "b")
		app.Do(func() { b.key.Set("") })
		b.expectSelected(t, app, "a")
		app.Do(func() {
			b.shares.Append(share{ID: 7, Name: "with its key"})
			b.key.Set("7")
		})
		b.expectSelected(t, app, "with its key")
		app.Do(func() { b.key.Set("9") })
		b.expectSelected(t, app, "with its key")
		app.Do(func() { b.shares.Insert(0, share{ID: 9, Name: "late"}) })
		b.expectSelected(t, app, "late")
	})
}

func TestAKeyWaitsForTheFirstItems(t *testing.T) {
	eachBoard(t, "a,b", func(t *testing.T, b *board) {
		items := itemsOf(&b.shares)
		b.shares.Set(nil)
		b.key.Set("1")
		app := b.start(t, 2)
		expectEqual(t, b.key.Get(), "1")
		app.Do(func() { b.shares.Append(items...) })
		b.expectSelected(t, app, "b")
	})
}

func TestAParentMayRefuseAKey(t *testing.T) {
	eachBoard(t, "a,b,c", func(t *testing.T, b *board) {
		b.refuses = "1"
		app := b.start(t, 3)
		app.Press("down")
		b.expectSelected(t, app, "a")
		app.Press("end")
		b.expectSelected(t, app, "c")
	})
}

func TestCodeMovesTheSelection(t *testing.T) {
	eachBoard(t, "a,b,c,d,e", func(t *testing.T, b *board) {
		app := b.start(t, 2)
		app.Do(func() { b.rows.MoveTo(b.rows.Len() - 1) })
		b.expect(t, app, "d", "e")
		app.Do(func() {
			b.rows.MoveTo(b.rows.Position() - 1)
			b.rows.MoveTo(b.rows.Position() - 1)
		})
		b.expectSelected(t, app, "c")
		app.Do(func() {
			b.rows.MoveTo(0)
			b.rows.MoveTo(2)
		})
		b.expectSelected(t, app, "c")
		app.Do(func() { b.rows.MoveTo(-5) })
		b.expectSelected(t, app, "a")
		expectEqual(t, b.rows.At(5), share{})
	})
}

func TestCodeReadsATablesOrderAlsoWhileItIsHidden(t *testing.T) {
	for _, shown := range []bool{true, false} {
		var heard planet
		table := &widgets.Table[planet]{Items: planets, Sort: widgets.Sort{Column: "Name"}}
		app := tuitest.Start(t, tui.Box(table).Show(shown), 20, 3)
		app.Do(func() {
			var names []string
			for _, p := range table.All() {
				names = append(names, p.Name)
			}
			expectEqual(t, strings.Join(names, " "), "Earth Jupiter Mars Mercury Venus")
			expectEqual(t, table.Position(), 0)
			table.MoveTo(3)
		})
		app.Do(func() { heard = table.At(table.Position()) })
		expectEqual(t, heard.Name, "Mercury")
	}
}

func TestAParentThatBuildsItsItemsAfreshComesToRest(t *testing.T) {
	type reading struct {
		Name  string
		Value float64
		Tags  []string
	}
	var pointer tui.Ref[*reading]
	var value tui.Ref[reading]
	tags := []string{"shared"}
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Box(
			&widgets.List[*reading]{
				Items: []*reading{{Name: "a"}, {Name: "b"}}, SelectedItem: pointer.Get(), OnSelectedItemChange: pointer.Set,
				ItemKey: func(r *reading) string { return r.Name },
			},
			&widgets.List[reading]{
				Items: []reading{{"nan", math.NaN(), tags}}, SelectedItem: value.Get(), OnSelectedItemChange: value.Set,
			})
	}), 30, 4)
	app.Press("down")
	expectEqual(t, pointer.Get().Name, "b")
	expectEqual(t, value.Get().Name, "nan")
}

func TestTheViewStaysAtTheTopUntilTheUserMoves(t *testing.T) {
	eachBoard(t, "m,n", func(t *testing.T, b *board) {
		b.unkeyed = true
		b.sort.Set(widgets.Sort{Column: "Name"})
		app := b.start(t, 2)
		prepend := func(names ...string) {
			for _, name := range names {
				app.Do(func() { b.shares.Insert(0, share{ID: b.shares.Len(), Name: name}) })
			}
		}
		prepend("l", "k", "j", "i")
		b.expect(t, app, "i", "j")
		expectSelectedRow(t, app, "i")
		app.Press("down")
		prepend("h", "g")
		expectSelectedRow(t, app, "j")
	})
}

func TestALiveRankingKeepsItsTopRowSelected(t *testing.T) {
	b := &board{kind: "table", fromSource: true}
	b.shares.Set([]share{{ID: 0, Name: "b"}, {ID: 1, Name: "c"}, {ID: 2, Name: "d"}})
	b.sort.Set(widgets.Sort{Column: "Name"})
	app := b.start(t, 3)
	app.Do(func() { b.shares.SetAt(2, share{ID: 2, Name: "a"}) })
	b.expectSelected(t, app, "a")
	app.Press("down")
	app.Do(func() { b.shares.Delete(0, 1) })
	b.expectSelected(t, app, "c") // the next on the screen
}

func TestARowWithTheFocusKeepsItsElements(t *testing.T) {
	eachBoard(t, "m,n,o,p,q,r,s,t", func(t *testing.T, b *board) {
		b.sort.Set(widgets.Sort{Column: "Name"})
		b.content = func(s share) tui.Node {
			if s.ID > 0 {
				return tui.Text(s.Name)
			}
			return tui.Use(&widgets.Input{}).Autofocus().Style("flex: 1; border: none; padding: 0")
		}
		app := b.start(t, 3)
		app.Type("12")
		app.Press("left")
		app.Wheel(image.Pt(3, 2), 2)
		app.Type("j")
		app.Wheel(image.Pt(3, 2), -2)
		app.Do(func() {
			b.shares.SetAt(0, share{ID: 0, Name: "z"})
			b.shares.Move(0, 7)
		})
		app.Type("k")
		b.expect(t, app, "s", "t", "1jk2")
		app.Do(func() { b.filter.Set("n") })
		app.Type("s")
		b.expect(t, app, "n", "1jks2")
		app.Press("shift+tab")
		b.expect(t, app, "n")
	})
}

func TestRowClassesAndImportantRules(t *testing.T) {
	eachBoard(t, "ok,bad", func(t *testing.T, b *board) {
		b.class = func(s share) string { return map[string]string{"bad": "error"}[s.Name] }
		b.content = func(s share) tui.Node { return tui.Text(s.Name[:1], tui.Span(s.Name[1:]).Class("hit")) }
		app := b.start(t, 2, tui.WithStyles("app.css", ".hit { color: #ff0000 !important }"))
		expectEqual(t, app.StyleAt(app.Locate("bad")), "fg=ansi(1)")
		app.Press("down")
		if first, hit := app.StyleAt(app.Locate("bad")), app.StyleAt(app.Locate("ad")); strings.Contains(first, "fg=ansi(1)") ||
			!strings.Contains(hit, "fg=#ff0000") {
			t.Errorf("in the selected row, the text is %q and the marked part %q", first, hit)
		}
	})
}

type liveLoad struct {
	Name  string
	CPU   tui.Ref[int]
	Label *tui.Computed[string]
}

func liveLoads(count int) []*liveLoad {
	loads := make([]*liveLoad, count)
	for i := range loads {
		l := &liveLoad{Name: "p" + strconv.Itoa(i)}
		l.CPU.Set(i)
		l.Label = tui.NewComputed(nil, func() string { return fmt.Sprint("#", l.CPU.Get()%10) })
		loads[i] = l
	}
	return loads
}

func TestARefFieldIsALiveColumn(t *testing.T) {
	byCPU := func(a, b *liveLoad) int { return a.CPU.Get() - b.CPU.Get() }
	for name, columns := range map[string][]widgets.Column[*liveLoad]{
		"default":  nil,
		"compared": {{Title: "Name"}, {Title: "CPU", Compare: byCPU}, {Title: "Label"}},
	} {
		t.Run(name, func(t *testing.T) {
			loads := liveLoads(50)
			sort := widgets.Sort{Column: "CPU", Descending: true}
			table := &widgets.Table[*liveLoad]{Items: loads, Columns: columns, Sort: sort}
			app := tuitest.Start(t, table, 30, 3, noScrollbars)
			app.Expect("Name    ▼ CPU  Label", "p49        49  #9", "p48        48  #8")
			app.Do(func() { loads[3].CPU.Set(1234567) })
			app.Expect("Name      ▼ CPU  Label", "p3      1234567  #7", "p49          49  #9")
			app.Do(func() { loads[3].CPU.Set(0) })
			app.Expect("Name    ▼ CPU  Label", "p49        49  #9", "p48        48  #8")
		})
	}
}

func TestAFilterFollowsRefsInItems(t *testing.T) {
	names := []*tui.Ref[string]{tui.NewRef("cat"), tui.NewRef("dog")}
	for _, widget := range []tui.Node{
		&widgets.List[*tui.Ref[string]]{Items: names, Filter: "cat"},
		&widgets.Table[*tui.Ref[string]]{Items: names, Filter: "cat"},
		&widgets.Tree[*tui.Ref[string]]{Items: names, Filter: "cat"},
	} {
		names[1].Set("dog")
		app := tuitest.Start(t, widget, 12, 4)
		app.Do(func() { names[1].Set("bobcat") })
		app.Locate("bobcat")
	}
}

func TestAWriteToARefFieldPlacesFewRows(t *testing.T) {
	compared, loads := 0, liveLoads(5000)
	columns := []widgets.Column[*liveLoad]{{Title: "CPU", Compare: func(a, b *liveLoad) int {
		compared++
		return a.CPU.Get() - b.CPU.Get()
	}}}
	app := tuitest.Start(t, &widgets.Table[*liveLoad]{Items: loads, Columns: columns, Sort: widgets.Sort{Column: "CPU"}}, 20, 10)
	compared = 0
	app.Do(func() { loads[4000].CPU.Set(3000) })
	if compared == 0 || compared > 150 || app.Stats().Rendered > 2 {
		t.Errorf("%d comparisons and %d renders", compared, app.Stats().Rendered)
	}
	compared = 0
	app.Press("down")
	expectEqual(t, compared, 0)
}
