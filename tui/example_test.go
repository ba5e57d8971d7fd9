package tui_test

import (
	"fmt"

	"github.com/blocktui/blocktui/tui"
)

type Counter struct{ Count tui.Ref[int] }

func (c *Counter) Render() tui.Node {
	return tui.Textf("Pressed %d times", c.Count.Get()).
		Style("border: round; padding: 0 1; align-self: flex-start").
		Bind("space", "Add one", func() { c.Count.Set(c.Count.Get() + 1) })
}

// An app calls tui.Run(counter) to go live.
func Example() {
	counter := &Counter{}
	counter.Count.Set(3)
	frame, err := tui.RenderString(counter, 30)
	if err != nil {
		panic(err)
	}
	fmt.Println(frame)
	// Output:
	// ╭─────────────────╮
	// │ Pressed 3 times │
	// ╰─────────────────╯
}
