package widgets_test

import (
	"fmt"
	"image"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

var selectFruit = []string{"Banana", "Pineapple", "Apple"}

func TestSelectByKeys(t *testing.T) {
	app := tuitest.Start(t, &widgets.Select[string]{Items: selectFruit, Placeholder: "Fruit"}, 16, 6)
	app.Expect("┃ Fruit       ▾")
	app.Press("enter", "down", "enter", "space")
	app.Expect(
		"┃ Pineapple   ▾",
		"╭──────────────╮",
		"│  Banana      │",
		"│✓ Pineapple   │",
		"│  Apple       │",
		"╰──────────────╯",
	)
	expectText(t, app.Find(".selected").Text, "✓ Pineapple")
	app.Press("up", "esc")
	app.Expect("┃ Pineapple   ▾")
}

func TestSelectFilters(t *testing.T) {
	app := tuitest.Start(t, &widgets.Select[string]{Items: selectFruit}, 16, 6)
	app.Type("APx")
	app.Expect(
		"┃ APx         ▾",
		"╭──────────────╮",
		"│  No matches  │",
		"╰──────────────╯",
	)
	app.Press("enter", "backspace")
	app.Expect(
		"┃ AP          ▾",
		"╭──────────────╮",
		"│  Apple       │",
		"│  Pineapple   │",
		"╰──────────────╯",
	)
	expectCaret(t, app, 4, 0)
	app.Press("enter")
	app.Expect("┃ Apple       ▾")
}

func TestSelectEscapesItsContainerAndFlips(t *testing.T) {
	app := tuitest.Start(t, tui.Box(&widgets.Select[string]{Items: selectFruit}).
		Style("position: absolute; right: 0; bottom: 0; width: 8; height: 1; overflow: hidden"), 16, 6)
	app.Click(app.Locate("▾"))
	app.Expect(
		"  ╭────────────╮",
		"  │  Banana    │",
		"  │  Pineapple │",
		"  │  Apple     │",
		"  ╰────────────╯",
		"        ┃     ▾",
	)
	app.Resize(10, 4)
	app.Expect(
		"╭────────╮",
		"│  Banana█",
		"╰────────╯",
		"  ┃     ▾",
	)
}

func TestSelectByMouse(t *testing.T) {
	presses := 0
	app := tuitest.Start(t, tui.Box(
		&widgets.Select[string]{Items: selectFruit}, tui.Box().Style("flex: 1"), &widgets.Button{Label: "OK", OnPress: func() { presses++ }},
	).Style("flex: 1").Trap(), 16, 7)
	app.Click(image.Pt(3, 0))
	app.Hover(app.Locate("Apple"))
	expectText(t, app.Find(".selected").Text, "  Apple")
	app.Click(app.Locate("Apple"))
	closed := []string{"┃ Apple       ▾", "", "", "", "", "", " OK"}
	app.Expect(closed...)
	for _, outside := range []image.Point{app.Locate("OK"), {3, 0}} {
		app.Click(image.Pt(4, 0))
		app.Click(outside)
		app.Expect(closed...)
	}
	app.Press("b", "tab")
	if presses != 0 || app.Contains("Banana") || !app.Find("Button").Focused {
		t.Errorf("%d presses on\n%s", presses, app)
	}
}

func TestSelectOfManyOptions(t *testing.T) {
	items, value := make([]int, 50_000), tui.NewRef(31_000)
	for i := range items {
		items[i] = i
	}
	texts := 0
	text := func(n int) string { texts++; return fmt.Sprint("#", n) }
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Select[int]{Items: items, Text: text, Value: value.Get(), OnChange: value.Set}
	}), 20, 24)
	if texts > 5 {
		t.Errorf("a closed select asked for %d texts", texts)
	}
	app.Press("enter")
	if rows := len(app.FindAll(".select-option")); rows != 10 || !app.Contains("✓ #31000") {
		t.Errorf("%d rows are mounted:\n%s", rows, app)
	}
	texts = 0
	app.Press("down")
	if s := app.Stats(); s.Mounted > 1 || texts > 1 {
		t.Errorf("a step asked for %d texts, and cost %+v", texts, s)
	}
	app.Type("4999")
	app.Press("pagedown", "pagedown", "enter")
	if value.Get() != 49_999 {
		t.Errorf("chose %d", value.Get())
	}
}

func TestSelectKeepsItsHighlightWhenItemsChange(t *testing.T) {
	items := tui.NewRef(selectFruit)
	app := tuitest.Start(t, tui.Func(func() tui.Node { return &widgets.Select[string]{Items: items.Get()} }), 16, 6)
	app.Press("enter", "end")
	app.Do(func() { items.Set([]string{"Fig", "Apple"}) })
	app.Press("enter", "enter")
	app.Expect("┃ Apple       ▾", "╭──────────────╮", "│  Fig         │", "│✓ Apple       │", "╰──────────────╯")
	app.Do(func() { items.Set(nil) })
	app.Press("down", "enter", "esc")
	app.Expect("┃             ▾")
}

func TestSelectInAModal(t *testing.T) {
	app := tuitest.Start(t, &widgets.Modal{Open: true, Content: &widgets.Select[string]{Items: selectFruit}}, 40, 14)
	app.Press("enter")
	app.Click(app.Locate("Apple"))
	app.Press("enter", "esc")
	if !app.Contains("┃ Apple") || app.Contains("Banana") {
		t.Errorf("Esc should close only the popup:\n%s", app)
	}
}

func TestSelectMakesRoomInAnInlineApp(t *testing.T) {
	app := tuitest.Start(t, &widgets.Select[string]{Items: []string{"a"}}, 8, 6, tui.WithInline())
	app.Press("enter")
	app.Expect("┃     ▾", "╭──────╮", "│  a   │", "╰──────╯")
	app.Press("enter")
	app.Expect("┃ a   ▾")
}
