package widgets_test

import (
	"context"
	"strconv"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestCodeOpensAndClosesBranches(t *testing.T) {
	for key, itemKey := range map[string]func(string) string{"fruit/citrus": nil, "citrus": strings.ToLower} {
		tree := &widgets.Tree[string]{Items: []string{"fruit", "nuts"}, Children: outlineChildren, ItemKey: itemKey}
		app := tuitest.Start(t, tree, 14, 6)
		app.Do(func() {
			tree.Open("no such key")
			tree.Open(key)
			tree.MoveTo(4)
		})
		app.Expect("▾ fruit", "    apple", "  ▾ citrus", "      lemon", "      lime", "  nuts")
		app.Do(func() { tree.Close("fruit") })
		expectSelectedRow(t, app, "▸ fruit")
		if !tree.IsOpen(key) || tree.IsOpen("fruit") || tree.IsOpen("nuts") {
			t.Errorf("IsOpen is wrong on\n%s", app)
		}
		app.Do(tree.CloseAll)
		app.Press("right")
		app.Expect("▾ fruit", "    apple", "  ▸ citrus", "  nuts")
		app.Do(tree.OpenAll)
		expectEqual(t, tree.Len(), 6)
	}
}

func TestOpenWaitsForWhatIsYetToCome(t *testing.T) {
	loading := &widgets.Tree[string]{Items: []string{"fruit"}, Load: func(_ context.Context, name string) ([]string, error) {
		return outline[name], nil
	}}
	app := tuitest.Start(t, loading, 14, 5)
	app.Do(func() { loading.Open("fruit/citrus") })
	app.Wait()
	app.Expect("▾ fruit", "  ▸ apple", "  ▾ citrus", "    ▸ lemon", "    ▸ lime")

	unmounted := &widgets.Tree[string]{Items: []string{"fruit"}, Children: outlineChildren}
	unmounted.Open("fruit/citrus")
	tuitest.Start(t, unmounted, 14, 5).Locate("lime")
}

func TestAFilterOpensTheWayToItsMatchesAndClosesItAgain(t *testing.T) {
	var filter tui.Ref[string]
	items := []string{"nuts", "fruit"}
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Tree[string]{Items: items, Children: outlineChildren, Filter: filter.Get()}
	}), 14, 6)
	app.Do(func() { filter.Set("lim") })
	app.Expect("▾ fruit", "  ▾ citrus", "      lime")
	expectSelectedRow(t, app, "lime")
	app.Do(func() { filter.Set("citrus") })
	app.Expect("▾ fruit", "  ▸ citrus")
	app.Press("right")
	app.Expect("▾ fruit", "  ▾ citrus", "      lemon", "      lime")
	app.Do(func() { filter.Set("nuts") })
	app.Do(func() { filter.Set("") })
	app.Expect("  nuts", "▸ fruit")

	app.Do(func() { filter.Set("apple") })
	app.Do(func() { filter.Set("") })
	expectSelectedRow(t, app, "apple")
}

func TestAFilterEndsInATreeThatDoesNot(t *testing.T) {
	next := func(n int) []int { return []int{n + 1} }
	tree := &widgets.Tree[int]{Items: []int{0}, ItemKey: strconv.Itoa, Filter: "x", Children: next}
	tuitest.Start(t, tree, 14, 2).Expect()
}

func TestAnEditOfATreesSourceLeavesTheOtherBranchesAlone(t *testing.T) {
	asked := 0
	tree := &widgets.Tree[int]{
		Source: new(tui.ListRef[int]), ItemKey: strconv.Itoa, StartsOpen: func(int) bool { return true },
		Children: func(n int) []int {
			asked++
			return []int{-n - 1}[:min(max(n+1, 0), 1)]
		},
	}
	tree.Source.Set(countTo(1000))
	app := tuitest.Start(t, tree, 14, 4, noScrollbars)
	asked = 0
	app.Do(func() { tree.Source.SetAt(500, 5000) })
	app.Do(func() { tree.Source.Insert(600, 6000) })
	if asked > 12 || tree.Len() != 2002 || tree.At(1201) != -6001 {
		t.Errorf("Children was asked %d times, for %d rows", asked, tree.Len())
	}
}
