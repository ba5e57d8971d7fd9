package interact

import (
	"testing"

	"github.com/blocktui/blocktui/internal/frame/element"
)

func TestTheSearchForAStopPassesOverPlainRows(t *testing.T) {
	tree := element.NewTree(3, 2, element.Options{})
	host, root := NewRouter(tree, nil, nil).Host(), tree.Root()
	list, frame, field := host.Create("box", nil), host.Create("box", nil), host.Create("box", nil)
	host.SetProp(list, "focusable", true)
	host.SetProp(field, "focusable", true)
	host.Insert(field, frame, nil)
	host.Insert(frame, root, nil)
	host.Insert(list, root, nil)
	for range 1000 {
		host.Insert(host.Create("text", nil), list, nil)
	}
	order := []*element.Element{root, list, frame, field}
	for i, next := range order[1:] {
		if nextCandidate(order[i], root) != next || previousCandidate(next, root) != order[i] {
			t.Errorf("elements %d and %d are not one step apart", i, i+1)
		}
	}
}
