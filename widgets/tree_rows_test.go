package widgets_test

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// listedRows lists the rows of a tree's open node, and checks what it keeps to find each without that.
func listedRows(t *testing.T, node reflect.Value) (rows []reflect.Value) {
	t.Helper()
	children, totals := fieldAt(node, "children"), fieldAt(node, "totals")
	var starts []int
	for i := range children.Len() {
		child := children.Index(i)
		starts = append(starts, len(rows))
		rows = append(rows, child)
		if fieldAt(child, "open").Bool() {
			rows = append(rows, listedRows(t, child)...)
		}
		if *fieldAs[int](child, "index") != i || !fieldAt(child, "parent").Equal(node) {
			t.Fatalf("child %d has lost its place", i)
		}
		// An entry of a Fenwick tree covers the children from i&(i+1) to i.
		if got, want := int(totals.Index(i).Int()), len(rows)-starts[i&(i+1)]; got != want {
			t.Fatalf("total %d is %d, want %d", i, got, want)
		}
	}
	if counted := *fieldAs[int](node, "rows"); counted != len(rows) {
		t.Fatalf("%d rows count as %d", len(rows), counted)
	}
	return rows
}

func TestATreesTotalsAgreeWithListingItsRows(t *testing.T) {
	const height = 5
	random := rand.New(rand.NewPCG(1, 1))
	tree := &widgets.Tree[int]{Items: random.Perm(13), Children: func(n int) []int { return []int{n + 1, n + 2, n + 4, n + 7}[:n%5] }}
	app := tuitest.Start(t, tree, 200, height, noScrollbars)
	state := fieldAt(reflect.ValueOf(tree), "state")
	for step := range 600 {
		app.Press([]string{"down", "down", "up", "right", "right", "left", "space", "pagedown", "home"}[random.IntN(9)])
		rows := listedRows(t, fieldAt(state, "root"))
		at := *private[int](tree, "cursor", "at")
		if selected := slices.IndexFunc(rows, fieldAt(state, "selected").Equal); selected != at {
			t.Fatalf("step %d: row %d is selected, but the cursor is on %d", step, selected, at)
		}
		showsFrom := func(top int) bool {
			return top >= 0 && slices.EqualFunc(app.Rows(), rows[top:min(top+height, len(rows))], func(shown string, row reflect.Value) bool {
				return strings.HasSuffix(shown, " "+strconv.Itoa(*fieldAs[int](row, "item")))
			})
		}
		if !slices.ContainsFunc([]int{at, at - 1, at - 2, at - 3, at - 4}, showsFrom) {
			t.Fatalf("step %d: these are not the rows around row %d:\n%s", step, at, app)
		}
	}
}

func TestOpeningABranchLeavesTheOthersAlone(t *testing.T) {
	tree := &widgets.Tree[int]{Items: []int{0, 1}, ItemKey: strconv.Itoa, Children: func(n int) []int { return []int{n + 2} }}
	app := tuitest.Start(t, tree, 20, 1)
	other := fieldAt(reflect.ValueOf(tree), "state", "root", "children").Index(1)
	rows := fieldAs[int](other, "rows")
	*rows = -1 // counting it again would mend this
	app.Press("space", "space")
	if *rows != -1 {
		t.Error("another branch was counted again")
	}
}
