package virtual_test

import (
	"fmt"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// Squares lists the squares of the first Count numbers.
type Squares struct {
	Count  int
	window virtual.Window
}

func (s *Squares) Setup(ctx *tui.Context) {
	s.window.Setup(s)
	s.window.SetExtent(0, s.Count)
	tui.Watch(ctx, func() int { return s.Count }, func(count, _ int) { s.window.SetExtent(0, count) })
}

func (s *Squares) Row(index int) *tui.Tag { return tui.Textf("%d² = %d", index, index*index) }
func (s *Squares) IndexAt(line int) int   { return line }
func (s *Squares) LineOf(index int) int   { return index }

func (s *Squares) Render() tui.Node {
	return s.window.Scroller(tui.Box(s.window.Content())).Focusable().On(virtual.ScrollKeys, s.window.ScrollByKey)
}

func (*Squares) Styles() string { return virtual.Rules }

func Example() {
	frame, _ := tui.RenderFrame(tui.Use(&Squares{Count: 1_000_000}).Style("scrollbar-width: none"), 20, 3)
	fmt.Println(frame)
	// Output:
	// 0² = 0
	// 1² = 1
	// 2² = 4
}
