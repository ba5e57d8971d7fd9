package widgets_test

import (
	"fmt"
	"image"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func tabPage(title string) *widgets.Tab {
	return &widgets.Tab{Title: title, Content: tui.Text("page " + title)}
}

func TestTabs(t *testing.T) {
	var changes []string
	var value tui.Ref[string]
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Tabs{
			Value:    value.Get(),
			OnChange: func(name string) { changes = append(changes, name); value.Set(name) },
			Content: tui.Group(tabPage("One"), &widgets.Tab{Title: "Off", Disabled: true},
				&widgets.Tab{Title: "Two", Name: "second", Content: &widgets.Button{Label: "inside"}}),
		}
	}), 18, 3)
	first := []string{" One  Off  Two", "━━━━━─────────────", "page One"}
	second := []string{" One  Off  Two", "──────────━━━━━───", " inside"}
	app.Expect(first...)
	app.Press("right")
	app.Expect(second...)
	app.Press("right")
	app.Click(app.Locate("Off"))
	app.Press("home")
	app.Expect(first...)
	app.Click(app.Locate("Two"))
	app.Press("tab", "left")
	app.Expect(second...)
	app.Press("ctrl+pageup", "end")
	app.Expect(second...)
	if got := fmt.Sprint(changes); got != "[second One second One second]" {
		t.Errorf("changes: %s", got)
	}
}

func TestDisabledTabsStayPut(t *testing.T) {
	app := tuitest.Start(t, &widgets.Tabs{Value: "B", Disabled: true, Content: tui.Group(tabPage("A"), tabPage("B"))}, 8, 3)
	app.Press("left", "ctrl+pageup")
	app.Click(app.Locate("A"))
	app.Expect(" A  B", "───━━━──", "page B")
}

func TestHiddenTabsCostNothingOrKeepTheirState(t *testing.T) {
	var tick tui.Ref[int]
	renders := 0
	app := tuitest.Start(t, &widgets.Tabs{Value: "Kept", Content: tui.Group(
		&widgets.Tab{Title: "Lazy", Content: tui.Group(&widgets.Input{}, tui.Func(func() tui.Node {
			renders++
			return tui.Textf("%d", tick.Get())
		}))},
		&widgets.Tab{Title: "Kept", Keep: true, Content: &widgets.Input{}},
	)}, 20, 4)
	app.Do(func() { tick.Set(1) })
	if renders != 0 {
		t.Errorf("a page that was never shown rendered %d times", renders)
	}
	for _, typed := range []string{"stays", "goes"} {
		app.Press("tab")
		app.Type(typed)
		app.Press("ctrl+pagedown")
		app.Click(image.Pt(19, 0))
	}
	if !app.Contains("stays") {
		t.Errorf("the kept page lost its text:\n%s", app)
	}
	if app.Press("ctrl+pagedown"); app.Contains("goes") {
		t.Errorf("the other page kept its text:\n%s", app)
	}
}

func TestTabsFollowTheirPages(t *testing.T) {
	titles := tui.NewRef([]string{"A", "C"})
	app := tuitest.Start(t, &widgets.Tabs{Value: "C", Content: tui.Func(func() tui.Node {
		return tui.For(titles.Get(), func(title string, _ int) tui.Node { return tui.Use(tabPage(title)).Key(title) })
	})}, 9, 3)
	titles.Set([]string{"A", "B", "C"})
	app.Expect(" A  B  C", "──────━━━", "page C")
	titles.Set([]string{"C", "B", "A"})
	app.Expect(" C  B  A", "━━━──────", "page C")
	titles.Set([]string{"B", "A"})
	app.Expect(" B  A", "━━━──────", "page B")
	titles.Set(nil)
	app.Press("right", "end")
	app.Expect("", "─────────")
}

func TestTabsOfOneTitleAreToldApart(t *testing.T) {
	app := tuitest.Start(t, &widgets.Tabs{Content: tui.Group(tabPage("A"), &widgets.Tab{Title: "A", Content: tui.Text("other")})}, 6, 3)
	app.Press("right")
	app.Expect(" A  A", "───━━━", "other")
}

func TestManyTabsScroll(t *testing.T) {
	var pages []tui.Node
	for i := range 10 {
		pages = append(pages, tabPage(fmt.Sprint("t", i)))
	}
	app := tuitest.Start(t, &widgets.Tabs{Content: tui.Group(pages...)}, 12, 3)
	app.Expect(" t0  t1  t2›", "━━━━────────", "page t0")
	app.Press("right", "right", "right")
	app.Expect("‹t1  t2  t3›", "────────━━━━", "page t3")
	app.Click(app.Locate("›"))
	app.Wheel(image.Pt(5, 0), 1)
	app.Expect("‹  t4  t5  ›", "━━──────────", "page t3")
	app.Press("end")
	app.Expect("‹t7  t8  t9", "────────━━━━", "page t9")
	app.Resize(8, 3)
	app.Expect("‹t8  t9", "────━━━━", "page t9")
}
