package widgets_test

import (
	"context"
	"errors"
	"image"
	"path"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

var outline = map[string][]string{"fruit": {"apple", "citrus"}, "citrus": {"lemon", "lime"}}

func outlineChildren(name string) []string { return outline[name] }

func TestTreeKeys(t *testing.T) {
	value, activated := tui.NewRef(""), ""
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Tree[string]{
			Items: []string{"fruit", "nuts"}, Children: outlineChildren,
			Value: value.Get(), OnChange: value.Set, OnActivate: func(name string) { activated = name },
		}
	}), 14, 6)
	app.Expect("▸ fruit", "  nuts")
	app.Press("right", "right", "down", "space", "j", "enter")
	app.Expect(
		"▾ fruit",
		"    apple",
		"  ▾ citrus",
		"      lemon",
		"      lime",
		"  nuts",
	)
	if value.Get() != "fruit/citrus/lemon" || activated != "lemon" {
		t.Errorf("the value is %q, and %q was activated", value.Get(), activated)
	}
	app.Press("left", "left", "left", "left", "left")
	app.Expect("▸ fruit", "  nuts")
	app.Press("enter")
	app.Expect("▾ fruit", "    apple", "  ▸ citrus", "  nuts")
	app.Do(func() { value.Set("nuts") })
	expectSelectedRow(t, app, "nuts")
}

func TestTreeMouse(t *testing.T) {
	app := tuitest.Start(t, &widgets.Tree[string]{
		Items: []string{"fruit"}, Children: outlineChildren, StartsOpen: func(string) bool { return true },
		Row: func(r widgets.TreeRow[string]) tui.Node { return tui.Text(strings.ToUpper(r.Item)) },
	}, 14, 5)
	app.Click(app.Locate("LIME"))
	expectSelectedRow(t, app, "LIME")
	app.Click(image.Pt(2, 2))
	app.Expect("▾ FRUIT", "    APPLE", "  ▸ CITRUS")
	expectSelectedRow(t, app, "▸ CITRUS")
	app.Click(app.Locate("FRUIT"))
	app.Click(app.Locate("FRUIT"))
	app.Expect("▸ FRUIT")
}

func TestTreeKeepsItsStateThroughNewItems(t *testing.T) {
	items := tui.NewRef([]string{"fruit"})
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Tree[string]{Items: items.Get(), Children: outlineChildren, Empty: tui.Text("bare")}
	}), 10, 4)
	app.Press("right", "down")
	app.Do(func() { items.Set([]string{"beans", "fruit"}) })
	app.Expect("  beans", "▾ fruit", "    apple", "  ▸ citrus")
	expectSelectedRow(t, app, "apple")
	app.Do(func() { items.Set([]string{"beans"}) })
	expectSelectedRow(t, app, "beans")
	app.Do(func() { items.Set(nil) })
	app.Press("right", "down", "enter")
	app.Locate("bare")
}

func TestTreeLoadsMayBeSlowOrFail(t *testing.T) {
	answers, cancelled := make(chan error), make(chan bool)
	name := "old"
	tree := &widgets.Tree[string]{Items: []string{"disk"}, Load: func(ctx context.Context, _ string) ([]string, error) {
		select {
		case err := <-answers:
			return []string{name}, err
		case <-ctx.Done():
			close(cancelled)
			return []string{"too late"}, nil
		}
	}}
	app := tuitest.Start(t, tree, 20, 3)
	app.Press("right")
	app.Expect("▾ disk loading…")
	app.Press("left")
	<-cancelled
	app.Wait()
	app.Expect("▸ disk")

	app.Press("right")
	answers <- errors.New("no\naccess")
	app.Wait()
	app.Expect("▸ disk no␊access")
	app.Press("right")
	answers <- nil
	app.Wait()
	app.Press("left", "right")
	app.Expect("▾ disk", "  ▸ old")

	name = "new"
	app.Do(tree.Reload)
	app.Expect("▾ disk loading…", "  ▸ old")
	answers <- nil
	app.Wait()
	app.Expect("▾ disk", "  ▸ new")
}

func TestTreeSelectsAValueOnceItHasLoaded(t *testing.T) {
	app := tuitest.Start(t, &widgets.Tree[string]{
		Items: []string{"a"}, Value: "a/y/x", Text: path.Base,
		StartsOpen: func(name string) bool { return name == "a" || name == "a/y" },
		Load:       func(_ context.Context, name string) ([]string, error) { return []string{name + "/x", name + "/y"}, nil },
	}, 20, 2, noScrollbars)
	app.Wait()
	app.Expect("  ▾ y", "    ▸ x")
	expectSelectedRow(t, app, "▸ x")
}

func TestTreeMovesOverRowsThatShareAKey(t *testing.T) {
	tree := &widgets.Tree[string]{Items: []string{"a", "a", "a", "b"}}
	app := tuitest.Start(t, tree, 5, 4)
	app.Press("down", "down", "down")
	expectSelectedRow(t, app, "b")
}

func TestTreeKeepsDeepRowsInSight(t *testing.T) {
	app := tuitest.Start(t, &widgets.Tree[int]{
		Items:      []int{1},
		Text:       func(int) string { return "node" },
		Children:   func(level int) []int { return []int{level + 1} },
		StartsOpen: func(level int) bool { return level < 8 },
	}, 22, 8)
	app.Expect(
		"▾ node",
		"  ▾ node",
		"    ▾ node",
		"      ▾ node",
		"        ▾ node",
		"          ▾ node",
		"        7 ▾ node",
		"        8 ▸ node",
	)
	if app.Resize(26, 8); app.Rows()[7] != "              ▸ node" {
		t.Errorf("with room, the last row is not indented in full:\n%s", app)
	}
}
