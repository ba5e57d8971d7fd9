// Plain is the counter with a hand-written render, and no generator.
package main

import (
	"fmt"
	"log"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

type Counter struct{ Count tui.Ref[int] }

func (c *Counter) Render() tui.Node {
	count := tui.Span(fmt.Sprint(c.Count.Get())).ClassIf(c.Count.Get() > 9, "hot")
	return tui.Box(
		tui.Text("Clicked ", count, tui.Span(" times")),
		&widgets.Button{Label: "Add one", OnPress: func() { c.Count.Set(c.Count.Get() + 1) }},
	).Style("border: round; padding: 1 2; margin: auto; gap: 1")
}

func (*Counter) Styles() string { return ".hot { color: red; font-weight: bold }" }

func main() {
	if err := tui.Run(&Counter{}); err != nil {
		log.Fatal(err)
	}
}
