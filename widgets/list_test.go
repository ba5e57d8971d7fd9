package widgets_test

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

var noScrollbars = tui.WithStyles("test.css", ".list, .table, .tree, .log, .feed { scrollbar-width: none }")

func countTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

func expectSelectedRow(t *testing.T, app *tuitest.App, want string) {
	t.Helper()
	if got := strings.Join(strings.Fields(app.Find(".selected").Text), " "); got != want {
		t.Errorf("selected %q, want %q on\n%s", got, want, app)
	}
}

func TestListKeys(t *testing.T) {
	var events []string
	app := tuitest.Start(t, &widgets.List[int]{
		Items:      countTo(100),
		OnSelect:   func(n int) { events = append(events, fmt.Sprint("select ", n)) },
		OnActivate: func(n int) { events = append(events, fmt.Sprint("activate ", n)) },
	}, 8, 3, noScrollbars)
	app.Expect("0", "1", "2")
	app.Press("up", "down", "j", "j")
	app.Expect("1", "2", "3")
	app.Press("pagedown", "enter")
	app.Expect("3", "4", "5")
	app.Press("end", "down", "k")
	app.Expect("97", "98", "99")
	expectSelectedRow(t, app, "98")
	app.Press("pageup", "home")
	app.Expect("0", "1", "2")
	want := "select 0,select 1,select 2,select 3,select 5,activate 5,select 99,select 98,select 96,select 0"
	if got := strings.Join(events, ","); got != want {
		t.Errorf("events: %s\nwant:   %s", got, want)
	}
}

func TestListMouse(t *testing.T) {
	var activated []int
	list := &widgets.List[int]{Items: countTo(100), OnActivate: func(n int) { activated = append(activated, n) }}
	app := tuitest.Start(t, tui.Use(list).Style("border: single"), 8, 5, noScrollbars)
	app.Wheel(image.Pt(2, 2), 2)
	app.Expect(
		"┌──────┐",
		"│6     │",
		"│7     │",
		"│8     │",
		"└──────┘",
	)
	app.Click(image.Pt(5, 2))
	app.Click(image.Pt(5, 2))
	app.Click(image.Pt(5, 0))
	expectSelectedRow(t, app, "7")
	if !slices.Equal(activated, []int{7}) {
		t.Errorf("activated %v", activated)
	}
	app.Wheel(image.Pt(2, 2), 10)
	app.Press("down")
	expectSelectedRow(t, app, "8")
}

func TestListSelectionFollowsItsKey(t *testing.T) {
	items, value := tui.NewRef([]string{"a", "b", "c", "d"}), tui.NewRef(3)
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.List[string]{
			Items: items.Get(), ItemKey: strings.ToLower, Value: value.Get(), OnChange: value.Set, Empty: tui.Text("none"),
		}
	}), 8, 3, noScrollbars)
	app.Expect("b", "c", "d")
	for _, step := range []struct {
		items, selected string
		value           int
	}{{"D a b c", "D", 0}, {"a b c e f d g", "d", 5}, {"", "", 5}, {"x d", "d", 1}, {"y", "y", 0}} {
		app.Do(func() { items.Set(strings.Fields(step.items)) })
		if step.items == "" {
			app.Expect("", "  none")
		} else {
			expectSelectedRow(t, app, step.selected)
		}
		if value.Get() != step.value {
			t.Errorf("%q: the value is %d, want %d", step.items, value.Get(), step.value)
		}
	}
	app.Do(func() { items.Set([]string{"y", "z"}); value.Set(1) })
	expectSelectedRow(t, app, "z")
}

func TestListRowSlot(t *testing.T) {
	unit := tui.NewRef("kg")
	app := tuitest.Start(t, &widgets.List[int]{Items: countTo(9), RowHeight: 2, Row: func(r widgets.ListRow[int]) tui.Node {
		return tui.Group(tui.Textf("%d %s", r.Item, unit.Get()), tui.Textf(" %t", r.Selected))
	}}, 8, 4, noScrollbars)
	app.Press("down", "down")
	app.Do(func() { unit.Set("lb") })
	app.Expect("1 lb", " false", "2 lb", " true")
}

func TestListKeepsEachItemToItsRow(t *testing.T) {
	app := tuitest.Start(t, &widgets.List[any]{Items: []any{"a\nb", "\x1b[2J", "far too long", 1e6, nil, "接続接続接続"}}, 8, 6)
	app.Expect("a␊b", "␛[2J", "far too…", "1000000", "", "接続接…")
}

func TestListSeesItemsChangedInPlace(t *testing.T) {
	items := tui.NewRef([]string{"a", "b"})
	app := tuitest.Start(t, tui.Func(func() tui.Node { return &widgets.List[string]{Items: items.Get()} }), 4, 2)
	app.Do(func() { items.Update(func(s []string) []string { s[1] = "z"; return s }) })
	app.Expect("a", "z")
}

func TestListInAParentThatFitsItsContent(t *testing.T) {
	app := tuitest.Start(t, tui.Box(&widgets.List[int]{Items: countTo(100_000)}, tui.Text("below")), 8, 20)
	if at := app.Locate("below"); at.Y != 10 {
		t.Errorf("the list takes %d lines, want 10", at.Y)
	}
}

func TestPaddedListShowsItsLastRow(t *testing.T) {
	app := tuitest.Start(t, tui.Use(&widgets.List[int]{Items: countTo(100)}).Style("padding: 1"), 8, 5, noScrollbars)
	app.Expect("", " 0", " 1", " 2")
	app.Press("down", "down", "down")
	app.Expect("", " 1", " 2", " 3")
	app.Click(image.Pt(1, 0))
	app.Click(image.Pt(1, 4))
	app.Expect("", " 1", " 2", " 3")
	app.Press("end")
	app.Expect("", " 97", " 98", " 99")
}

func TestPaddedLogShowsItsLastLine(t *testing.T) {
	log := &widgets.Log{Lines: []string{"a", "b", "c", "d"}}
	app := tuitest.Start(t, tui.Use(log).Style("padding: 1 0 2"), 8, 5, noScrollbars)
	app.Expect("", "c", "d")
	app.Press("home")
	app.Expect("", "a", "b")
}

func TestListLeavesEnterToAFormUntilItHasAListener(t *testing.T) {
	var listens tui.Ref[bool]
	var heard []string
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		list := &widgets.List[string]{Items: []string{"item"}}
		if listens.Get() {
			list.OnActivate = func(item string) { heard = append(heard, item) }
		}
		return &widgets.Form{Content: list, OnSubmit: func() { heard = append(heard, "form") }}
	}), 10, 2)
	app.Press("enter")
	app.Do(func() { listens.Set(true) })
	if app.Press("enter"); fmt.Sprint(heard) != "[form item]" {
		t.Errorf("Enter went to %v", heard)
	}
}

func TestListCutsASlotsTextWithAnEllipsis(t *testing.T) {
	row := func(r widgets.ListRow[string]) tui.Node { return tui.Text(r.Item) }
	tuitest.Start(t, &widgets.List[string]{Items: []string{"a long first row", "short"}, Row: row}, 10, 2).Expect("a long fi…", "short")
}

func TestListPrintsItemsAsATemplateDoes(t *testing.T) {
	text := "optional"
	tuitest.Start(t, &widgets.List[any]{Items: []any{&text, (*string)(nil), float32(1e7), 1e-300}}, 10, 4).
		Expect("optional", "", "10000000", "1e-300")
}
