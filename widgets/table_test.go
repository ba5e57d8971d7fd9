package widgets_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

type planet struct {
	Name  string
	Moons int
}

var planets = []planet{{"Mercury", 0}, {"Venus", 0}, {"Earth", 1}, {"Mars", 2}, {"Jupiter", 95}}

func planetName(p planet) string { return p.Name }

func TestTableSortsStablyAndKeepsItsSelection(t *testing.T) {
	items := slices.Clone(planets)
	var activated planet
	app := tuitest.Start(t, &widgets.Table[planet]{Items: items, OnActivate: func(p planet) { activated = p }}, 20, 6)
	app.Expect(
		"Name       Moons",
		"Mercury        0",
		"Venus          0",
		"Earth          1",
		"Mars           2",
		"Jupiter       95",
	)
	app.Press("down", "s")
	app.Expect(
		"Name ▲     Moons",
		"Earth          1",
		"Jupiter       95",
		"Mars           2",
		"Mercury        0",
		"Venus          0",
	)
	expectSelectedRow(t, app, "Venus 0")
	app.Click(app.Locate("Moons"))
	app.Click(app.Locate("Moons"))
	app.Expect(
		"Name     ▼ Moons",
		"Jupiter       95",
		"Mars           2",
		"Earth          1",
		"Mercury        0",
		"Venus          0",
	)
	app.Press("up", "r", "enter")
	if activated.Name != "Mercury" || app.Locate("Mercury").Y != 1 || !slices.Equal(items, planets) {
		t.Errorf("activated %v, with the items %v, on\n%s", activated, items, app)
	}
}

func TestTableSelectionFollowsNewData(t *testing.T) {
	items, value := tui.NewRef([]planet(nil)), tui.NewRef(0)
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Table[planet]{
			Items: items.Get(), ItemKey: planetName, Value: value.Get(), OnChange: value.Set, Empty: tui.Text("None"),
			Columns: []widgets.Column[planet]{{Title: "Name"}, {Title: "Moons"}}, Sort: widgets.Sort{Column: "Moons", Descending: true},
		}
	}), 16, 3, noScrollbars)
	app.Expect("Name    Moons ▼", "", "      None")
	app.Do(func() { items.Set(planets) })
	expectSelectedRow(t, app, "Jupiter 95")
	app.Press("down")
	app.Do(func() { items.Set([]planet{{"Mars", 2}, {"Saturn", 274}, {"Uranus", 28}, {"Neptune", 16}}) })
	app.Expect(
		"Name     ▼ Moons",
		"Neptune       16",
		"Mars           2",
	)
	expectSelectedRow(t, app, "Mars 2")
	if value.Get() != 0 {
		t.Errorf("the value is %d, want 0", value.Get())
	}
}

func TestTableColumnWidths(t *testing.T) {
	app := tuitest.Start(t, &widgets.Table[[]string]{
		Items: [][]string{{"接続接続", "a\tb\nc", "x", "stretches on and on"}, {"ab", "\x1b", "\U0001F3FB", "z"}},
		Columns: []widgets.Column[[]string]{
			{Title: "Fixed", Width: 6}, {Title: "Fit", Align: widgets.AlignRight},
			{Title: "C", Flex: 1, MaxWidth: 4, Align: widgets.AlignCenter}, {Title: "Flex", Flex: 2},
		},
	}, 34, 3)
	app.Expect(
		"Fixed     Fit   C    Flex",
		"接続…   a b␊c   x    stretches on…",
		"ab          ␛   🏻   z",
	)
	app.Resize(27, 3)
	app.Press("s")
	app.Expect(
		"Fixed▲    Fit   C   Flex",
		"ab          ␛  🏻   z",
		"接続…   a b␊c   x   stretc…",
	)
}

func TestTableHeaderScrollsSidewaysWithTheRows(t *testing.T) {
	app := tuitest.Start(t, &widgets.Table[planet]{Items: planets}, 10, 3, noScrollbars)
	app.Press("end", "right")
	app.Expect(
		"     Moons",
		"         2",
		"r       95",
	)
	app.Press("left")
	app.Expect("Name", "Mars", "Jupiter")
}

func TestTableFillsAFractionalWidth(t *testing.T) {
	table := &widgets.Table[planet]{Items: planets[4:], Columns: []widgets.Column[planet]{{Title: "Name", Flex: 1}, {Title: "Moons"}}}
	tuitest.Start(t, tui.Use(table).Style("width: 17.6"), 20, 3).Expect(
		"Name         Moons",
		"Jupiter         95",
	)
}

func TestTableOfJSON(t *testing.T) {
	var items []any
	if err := json.Unmarshal([]byte(`[{"id":1000000,"tag":"b"},{"id":9.5,"tag":null},{"id":20,"tag":"A"},null]`), &items); err != nil {
		t.Fatal(err)
	}
	app := tuitest.Start(t, &widgets.Table[any]{Items: items, Sort: widgets.Sort{Column: "id"}}, 16, 5)
	app.Expect(
		"   ▲ id  tag",
		"    9.5",
		"     20  A",
		"1000000  b",
	)
}

func TestTableOrdersValuesByTheirType(t *testing.T) {
	day := func(n int) time.Time { return time.Date(2000, 1, n, 0, 0, 0, 0, time.UTC) }
	for _, ascending := range [][]any{
		{"2", "10", "apple", "Banana"},
		{int64(-1<<62 - 1), int64(-1 << 62), -1, 0.5, uint8(1), int64(1 << 62), int64(1<<62 + 1), uint64(1<<64 - 1)},
		{900 * time.Millisecond, 2 * time.Second, time.Minute},
		{day(2), day(10)},
	} {
		type holder struct{ Value any }
		var items []holder
		for _, value := range slices.Backward(ascending) {
			items = append(items, holder{value})
		}
		var got []any
		app := tuitest.Start(t, &widgets.Table[holder]{
			Items: items, Sort: widgets.Sort{Column: "Value"}, OnActivate: func(h holder) { got = append(got, h.Value) },
		}, 30, 3)
		for range ascending {
			app.Press("enter", "down")
		}
		if !slices.Equal(got, ascending) {
			t.Errorf("got %v, want %v", got, ascending)
		}
	}
}

func TestTableSelectionCoversColouredCells(t *testing.T) {
	columns := []widgets.Column[planet]{{Title: "Name", Class: func(planet) string { return "error" }}, {Title: "Moons"}}
	for name, cell := range map[string]tui.Slot[widgets.TableCell[planet]]{
		"classes": nil,
		"slot": func(c widgets.TableCell[planet]) tui.Node {
			return tui.If(c.Column == "Moons", tui.Text(c.Text).Style("color: green; background: yellow"))
		},
	} {
		app := tuitest.Start(t, &widgets.Table[planet]{Items: planets, Columns: columns, Cell: cell}, 20, 6)
		app.Press("down")
		if got := app.Rows()[2]; got != "Venus          0" {
			t.Errorf("%s: the row is %q", name, got)
		}
		for x := range 20 {
			if got := app.StyleAt(image.Pt(x, 2)); !strings.Contains(got, "bg=ansi(12)") || strings.Contains(got, "fg=ansi(1)") {
				t.Errorf("%s: cell %d of the selected row is %q", name, x, got)
			}
		}
		if got := app.StyleAt(image.Pt(0, 1)); got != "fg=ansi(1)" {
			t.Errorf("%s: a cell that is no longer selected is %q", name, got)
		}
	}
}

func TestTableSortsOnlyWhenItMust(t *testing.T) {
	compared, value, sort := 0, tui.NewRef(0), tui.NewRef(widgets.Sort{Column: "N"})
	items := countTo(1000)
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Table[int]{
			Items: items, Value: value.Get(), OnChange: value.Set, Sort: sort.Get(), OnSortChange: sort.Set,
			Columns: []widgets.Column[int]{{Title: "N", Compare: func(a, b int) int { compared++; return cmp.Compare(a, b) }}},
		}
	}), 10, 5)
	compared = 0
	if app.Press("down", "down"); compared != 0 {
		t.Errorf("moving the selection compared %d pairs", compared)
	}
	if app.Press("r"); compared != len(items)-1 || !sort.Get().Descending {
		t.Errorf("reversing compared %d pairs, and asked for %v", compared, sort.Get())
	}
	expectSelectedRow(t, app, "2")
}

func TestTableNamesABadColumn(t *testing.T) {
	for want, column := range map[string]widgets.Column[planet]{
		"widgets_test.planet has no exported field Mons": {Field: "Mons"},
		`Align is "rigth"`: {Title: "Name", Align: "rigth"},
	} {
		_, err := tui.RenderString(&widgets.Table[planet]{Items: planets, Columns: []widgets.Column[planet]{column}}, 20)
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestTableFindsItsColumnsBeyondTheFirstItem(t *testing.T) {
	day := func(n int) time.Time { return time.Date(2026, 1, n, 0, 0, 0, 0, time.UTC) }
	for name, c := range map[string]struct {
		table tui.Node
		want  []string
	}{
		"optional keys": {
			&widgets.Table[map[string]any]{Items: []map[string]any{{"a": nil}, {"a": 10.0, "b": "x"}, {"a": 1e-9}}},
			[]string{"    a  b", "", "   10  x", "1e-09"},
		},
		"ragged rows":  {&widgets.Table[[]string]{Items: [][]string{{"a"}, {"b", "c"}}}, []string{"1    2", "a", "b    c"}},
		"a nil first":  {&widgets.Table[*planet]{Items: []*planet{nil, {"Mars", 2}}}, []string{"Name      Moons", "", "Mars          2"}},
		"numeric keys": {&widgets.Table[map[int]string]{Items: []map[int]string{{1: "a", 2: "b"}}}, []string{"1    2", "a    b"}},
		"times":        {&widgets.Table[time.Time]{Items: []time.Time{day(2)}}, []string{"Value", "2026-01-02 00:00:00"}},
	} {
		t.Run(name, func(t *testing.T) { tuitest.Start(t, c.table, 20, 4).Expect(c.want...) })
	}
}

func TestTableReportsAColumnThatCouldOnlyBeBlank(t *testing.T) {
	type private struct{ name string }
	items := []private{{name: "a"}}
	for want, table := range map[string]tui.Node{
		`column "Name": widgets_test.private has no exported field Name`: &widgets.Table[private]{
			Items: items, Columns: []widgets.Column[private]{{Title: "Name"}}},
		"widgets_test.private has no exported fields": &widgets.Table[private]{Items: items},
	} {
		if _, err := tui.RenderString(table, 20); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
	tuitest.Start(t, &widgets.Table[private]{
		Items: items, Columns: []widgets.Column[private]{{Title: "Name"}},
		Cell: func(c widgets.TableCell[private]) tui.Node { return tui.Text(c.Item.name) },
	}, 20, 2).Expect("Name", "a")
}

func TestTableSortsPastARepeatedTitle(t *testing.T) {
	app := tuitest.Start(t, &widgets.Table[[]string]{
		Items:   [][]string{{"b", "-", "1"}, {"a", "-", "2"}},
		Columns: []widgets.Column[[]string]{{Title: "X"}, {Title: "X"}, {Title: "Y"}},
	}, 20, 3)
	app.Press("s")
	app.Expect("X ▲  X  Y", "a    -  2", "b    -  1")
	app.Press("s")
	app.Expect("X    X  Y ▲", "b    -  1", "a    -  2")
}

func TestTableSortsAgainWhenItsColumnShowsAnotherField(t *testing.T) {
	field := tui.NewRef("Name")
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Table[planet]{
			Items: planets[1:4], Sort: widgets.Sort{Column: "By"}, Columns: []widgets.Column[planet]{{Title: "By", Field: field.Get()}},
		}
	}), 10, 4)
	app.Expect("By ▲", "Earth", "Mars", "Venus")
	field.Set("Moons")
	app.Expect("▲ By", "   0", "   1", "   2")
}
