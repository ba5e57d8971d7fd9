package virtual_test

import (
	"image"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// sheet has an input in one of its rows.
type sheet struct {
	window virtual.Window
	input  int
}

func (s *sheet) Setup(*tui.Context) {
	s.window.Setup(s)
	s.window.SetExtent(0, 100)
}

func (s *sheet) Row(index int) *tui.Tag {
	if index != s.input {
		return tui.Textf("%d", index)
	}
	return tui.Box(tui.Use(&widgets.Input{}).Style("border: none; padding: 0")).
		On("focusin", func(*tui.Event) { s.window.Keep(index) })
}

func (*sheet) IndexAt(line int) int { return line }
func (*sheet) LineOf(index int) int { return index }
func (*sheet) Styles() string       { return virtual.Rules }

func (s *sheet) Render() tui.Node {
	return s.window.Scroller(tui.Box(s.window.Content())).Style("scrollbar-width: none")
}

func TestAKeptRowOutlivesScrollingAndMoves(t *testing.T) {
	s := &sheet{}
	app := tuitest.Start(t, s, 8, 3)
	app.Type("a")
	app.Wheel(image.Pt(1, 1), 2)
	app.Type("b")
	for _, index := range []int{50, 2, 1} {
		app.Do(func() {
			s.input = index
			s.window.MoveKept(index)
			s.window.ScrollTo(0)
		})
		app.Type("c")
	}
	app.Expect("0", "abccc", "2")
}

func TestAKeptRowGoesWithItsLines(t *testing.T) {
	s := &sheet{input: 2}
	app := tuitest.Start(t, s, 8, 3)
	app.Type("a")
	app.Do(func() { s.window.SetExtent(0, 2) })
	app.Expect("0", "1")
}
