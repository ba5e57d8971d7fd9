package tui

import (
	"cmp"
	"fmt"
)

// TransitionGroup animates the rows of a list, which need keys. Each enters and leaves with
// the classes of a [Transition]. One in view that gets another place slides there from its old
// one: with the Name "list" it has the class list-move, which must give top and left a transition.
type TransitionGroup struct {
	Name    string // the default is "v"
	Tag     string // "box" or "text" puts such an element around the rows
	Appear  bool   // also animates the rows that are there from the start
	Content Node

	OnAfterEnter, OnAfterLeave func() // for each row
}

// Render implements [Node].
func (g *TransitionGroup) Render() Node {
	rows := &director{
		name: cmp.Or(g.Name, "v"), appear: g.Appear, slides: true, content: g.Content,
		onAfterEnter: g.OnAfterEnter, onAfterLeave: g.OnAfterLeave,
	}
	switch g.Tag {
	case "":
		return rows
	case "box", "text":
		return newTag(g.Tag, "", []Node{rows})
	}
	panic(fmt.Errorf("a TransitionGroup cannot make a <%s> (its tag is box or text)", g.Tag))
}
