package widgets_test

import (
	"fmt"
	"image"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

var fileItems = []widgets.MenuItem{
	{Label: "New", Hint: "^N"},
	{Label: "Save", Disabled: true},
	{Separator: true},
	{Label: "Sort", Items: []widgets.MenuItem{{Label: "Name", Checked: true}, {Label: "Âge"}}},
}

// menuApp is an app with a menu, which notes what is chosen.
type menuApp struct {
	*tuitest.App
	t      *testing.T
	chosen []string
}

func startMenu(t *testing.T, menu *widgets.Menu, beside ...tui.Node) *menuApp {
	a := &menuApp{t: t}
	menu.OnRun = func(item widgets.MenuItem) { a.chosen = append(a.chosen, item.Label) }
	a.App = tuitest.Start(t, tui.Box(menu, tui.Group(beside...)).Style("flex: 1"), 30, 8)
	return a
}

func (a *menuApp) expectClosed(chosen string) {
	a.t.Helper()
	if got := strings.Join(a.chosen, " "); got != chosen || len(a.FindAll(".popover")) > 0 {
		a.t.Errorf("chose %q, want %q and no menu, on:\n%s", got, chosen, a)
	}
	a.chosen = nil
}

func TestAMenuByKeys(t *testing.T) {
	a := startMenu(t, &widgets.Menu{Label: "File", Items: fileItems})
	a.Press("enter", "down", "right")
	a.Expect(
		" File ▾",
		"╭──────────╮",
		"│  New  ^N │",
		"│  Save    │",
		"│──────────│╭───────╮",
		"│  Sort  ▸ ││✓ Name │",
		"╰──────────╯│  Âge  │",
		"            ╰───────╯",
	)
	a.Press("tab")
	a.expectClosed("")
	for keys, want := range map[string]string{
		"enter enter":                     "New",
		"down up enter down space":        "Âge",
		"space end right left home enter": "New",
		"enter s enter a enter":           "Âge",
		"enter s right esc down enter":    "New",
		"enter s right esc esc":           "",
	} {
		a.Press(strings.Fields(keys)...)
		a.expectClosed(want)
		expectFocusedButton(t, a.App, "File ▾")
	}
}

func TestAContextMenuByMouse(t *testing.T) {
	clicks := 0
	area := tui.Text("area").On("click", func(*tui.Event) { clicks++ })
	a := startMenu(t, &widgets.Menu{Items: fileItems, Content: area})
	a.RightClick(image.Pt(28, 7))
	a.Click(a.Locate("Save"))
	a.Hover(a.Locate("Sort"))
	a.Expect(
		"area",
		"                  ╭──────────╮",
		"                  │  New  ^N │",
		"                  │  Save    │",
		"         ╭───────╮│──────────│",
		"         │✓ Name ││  Sort  ▸ │",
		"         │  Âge  │╰──────────╯",
		"         ╰───────╯",
	)
	a.Click(a.Locate("Âge"))
	a.expectClosed("Âge")
	a.RightClick(image.Pt(9, 0))
	a.Click(a.Locate("area"))
	a.expectClosed("")
	if clicks != 0 {
		t.Error("the click that closed it reached the content")
	}
	a.Press("shift+f10", "enter")
	a.expectClosed("New")
}

func TestAMenuBar(t *testing.T) {
	items := []widgets.MenuItem{
		{Label: "File", Items: fileItems}, {Label: "Off", Disabled: true},
		{Label: "Edit", Items: []widgets.MenuItem{{Label: "Undo"}}}, {Label: "Help"},
	}
	a := startMenu(t, &widgets.Menu{Bar: true, Items: items}, tui.Use(&widgets.Button{Label: "Body"}).Autofocus())
	a.Press("f10", "right")
	a.Expect(
		" File  Off  Edit  Help",
		" Body      ╭───────╮",
		"           │  Undo │",
		"           ╰───────╯",
	)
	a.Press("right", "left", "enter")
	a.expectClosed("Undo")
	expectFocusedButton(t, a.App, "Body")

	a.Click(a.Locate("File"))
	a.Hover(a.Locate("Edit"))
	a.Click(a.Locate("Edit"))
	a.Click(a.Locate("Undo"))
	a.Click(a.Locate("File"))
	a.Click(a.Locate("Help"))
	a.Click(a.Locate("File"))
	a.Click(a.Locate("File"))
	a.expectClosed("Undo Help")
	expectFocusedButton(t, a.App, "Body")

	a.Press("tab", "right", "down", "enter", "right", "enter")
	a.expectClosed("Undo Help")
}

func TestALongMenuScrollsAndAStepRendersTwoRows(t *testing.T) {
	items := make([]widgets.MenuItem, 200)
	for i := range items {
		items[i].Label = fmt.Sprint("item ", i)
	}
	a := startMenu(t, &widgets.Menu{Open: true, Items: items})
	a.Press("down")
	if got := a.Stats().Rendered; got != 3 {
		t.Errorf("%d renders, want those of two rows and the menu's own box", got)
	}
	a.Press("end")
	a.Click(a.Locate("item 199"))
	a.expectClosed("item 199")
}

func TestAMenusHighlightFollowsItsItem(t *testing.T) {
	ran := ""
	item := func(label string) widgets.MenuItem {
		return widgets.MenuItem{Label: label, Run: func() { ran += label }}
	}
	items := tui.NewRef([]widgets.MenuItem{item("Open"), item("Erase")})
	app := tuitest.Start(t, tui.Func(func() tui.Node { return &widgets.Menu{Label: "Do", Items: items.Get()} }), 20, 8)
	app.Press("enter")
	app.Do(func() { items.Set([]widgets.MenuItem{item("Erase"), item("Open")}) })
	app.Press("enter", "enter")
	app.Do(func() { items.Set([]widgets.MenuItem{item("Open")}) })
	app.Press("enter")
	if ran != "Open" || !app.Contains("Open") {
		t.Errorf("ran %q, on:\n%s", ran, app)
	}
}

func TestAMenuWithNothingToChoose(t *testing.T) {
	for _, items := range [][]widgets.MenuItem{nil, {{Separator: true}}, {{Label: "x", Disabled: true}}} {
		for _, bar := range []bool{false, true} {
			a := startMenu(t, &widgets.Menu{Label: "File", Bar: bar, Items: items})
			a.Press("f10", "enter", "up", "down", "end", "left", "right", "x", "enter", "esc")
			a.expectClosed("")
		}
	}
}

func TestARightClickSelectsTheRowThatTheMenuIsFor(t *testing.T) {
	selected := 0
	list := &widgets.List[string]{Items: []string{"one", "two", "three"}, OnChange: func(index int) { selected = index }}
	a := startMenu(t, &widgets.Menu{Items: fileItems, Content: list})
	a.RightClick(a.Locate("three"))
	a.Press("enter")
	a.expectClosed("New")
	if selected != 2 {
		t.Errorf("row %d is selected", selected)
	}
}

func TestAContextMenuOpensByKeyBesideTheSelectedRow(t *testing.T) {
	items := strings.Fields("a b c d e f g h i j k l")
	for name, rows := range map[string]tui.Node{
		"list":  &widgets.List[string]{Items: items},
		"table": &widgets.Table[string]{Items: items},
		"tree":  &widgets.Tree[string]{Items: items},
	} {
		content := tui.Group(tui.Use(rows).Style("flex: none; height: 7; border-left: single; padding-top: 1"), &widgets.Button{Label: "Other"})
		a := startMenu(t, &widgets.Menu{Items: fileItems[:1], Content: content})
		opened := func(keys ...string) (menu image.Rectangle, row int) {
			a.Press(keys...)
			a.Press("shift+f10")
			defer a.Press("esc")
			return a.Find(".popover").Bounds, a.Find("." + name + "-row.selected").Center.Y
		}
		if menu, row := opened("down"); menu.Min.Y != row+1 {
			t.Errorf("%s: the menu is at %v, and not under row %d", name, menu, row)
		}
		if menu, row := opened("end"); menu.Max.Y != row {
			t.Errorf("%s, scrolled: the menu is at %v, and not above row %d", name, menu, row)
		}
		if menu, _ := opened("tab"); menu.Min != image.Pt(0, 1) {
			t.Errorf("%s: with the focus elsewhere, the menu is at %v", name, menu)
		}
	}
}
