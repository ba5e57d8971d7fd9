package widgets

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
)

func listedRows(n *treeNode[int]) (rows []*treeNode[int]) {
	for _, child := range n.children {
		rows = append(rows, child)
		if child.open {
			rows = append(rows, listedRows(child)...)
		}
	}
	return rows
}

func TestATreesTotalsAgreeWithListingItsRows(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	tree := &Tree[int]{Items: random.Perm(13), Children: func(n int) []int { return []int{n + 1, n + 2, n + 4, n + 7}[:n%5] }}
	app := tuitest.Start(t, tree, 20, 5)
	for step := range 600 {
		app.Press([]string{"down", "down", "up", "right", "right", "left", "space", "pagedown", "home"}[random.IntN(9)])
		root := tree.state.root
		rows := listedRows(root)
		if len(rows) != root.rows || slices.Index(rows, tree.state.selected) != tree.cursor.at {
			t.Fatalf("step %d: %d rows count as %d, with row %d selected", step, len(rows), root.rows, tree.cursor.at)
		}
		for position, n := range rows {
			if n.position() != position || root.rowAt(position) != n {
				t.Fatalf("step %d: row %d says that it is at %d", step, position, n.position())
			}
		}
	}
}

func TestOpeningABranchLeavesTheOthersAlone(t *testing.T) {
	tree := &Tree[int]{Items: []int{0, 1}, ItemKey: strconv.Itoa, Children: func(n int) []int { return []int{n + 2} }}
	app := tuitest.Start(t, tree, 20, 1)
	other := tree.state.root.children[1]
	other.rows = -1 // counting it again would mend this
	app.Press("space", "space")
	if other.rows != -1 {
		t.Error("another branch was counted again")
	}
}
