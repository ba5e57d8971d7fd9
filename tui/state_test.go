package tui_test

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
)

type greeter struct{ greeting string }

func (g *greeter) Setup(*tui.Context) { g.greeting = "hello" }
func (g *greeter) Render() tui.Node   { return tui.Text(g.greeting) }

type framer struct {
	Content tui.Node
	count   *tui.Ref[int]
}

func (f *framer) Render() tui.Node { return tui.Box(f.Content, tui.Textf("%d", f.count.Get())) }

func TestStateSurvivesWhenASlotIsRenderedAgain(t *testing.T) {
	var inner, outer tui.Ref[int]
	screen := show(t, 10, 3, func() tui.Node {
		return tui.Box(&framer{Content: &greeter{}, count: &inner}, tui.Textf("%d", outer.Get()))
	})
	screen.Do(func() { raise(&inner) }) // gives the greeter that is kept
	screen.Do(func() { raise(&outer) }) // gives a fresh one
	screen.Expect("hello", "1", "1")
}
