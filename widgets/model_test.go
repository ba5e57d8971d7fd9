package widgets_test

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

type stepper struct {
	Value    int
	OnChange func(int)
	value    widgets.Model[int]
}

func (s *stepper) Setup(ctx *tui.Context) { s.value.Bind(ctx, &s.Value, &s.OnChange) }

func (s *stepper) Render() tui.Node {
	return tui.Textf("%d", s.value.Get()).Bind("up", "", func() {
		s.value.Set(s.value.Get() + 1)
	})
}

func TestAModelIsOwnOrTheParents(t *testing.T) {
	value := tui.NewRef(5)
	own := tuitest.Start(t, tui.Func(func() tui.Node { return &stepper{Value: value.Get()} }), 5, 1)
	capped := tuitest.Start(t, tui.Func(func() tui.Node {
		return &stepper{Value: value.Get(), OnChange: func(n int) { value.Set(min(n, 6)) }}
	}), 5, 1)
	own.Press("up", "up")
	own.Expect("7")
	capped.Press("up", "up")
	capped.Expect("6")
	own.Expect("6")
}
