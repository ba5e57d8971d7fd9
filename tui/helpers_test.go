package tui_test

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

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
