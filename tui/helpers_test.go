package tui_test

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

// view is a component whose setup and render a test supplies.
type view struct {
	setup  func(*tui.Context)
	render func() tui.Node
}

func (v *view) Setup(ctx *tui.Context) {
	if v.setup != nil {
		v.setup(ctx)
	}
}

func (v *view) Render() tui.Node { return v.render() }

func show(t *testing.T, width, height int, render func() tui.Node, options ...tui.Option) *tuitest.App {
	t.Helper()
	return tuitest.Start(t, tui.Func(render), width, height, options...)
}

func raise(n *tui.Ref[int]) { n.Update(func(v int) int { return v + 1 }) }

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}
