package tui_test

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
)

func TestUnrefReadsRefsAndLeavesTheRest(t *testing.T) {
	count := tui.NewRef(2)
	doubled := tui.NewComputed(nil, func() any { return 2 * tui.Unref(count).(int) })
	if got := tui.Unref(doubled); got != 4 {
		t.Errorf("a computed value: got %v, want 4", got)
	}
	count.Set(3)
	if got := tui.Unref(doubled); got != 6 {
		t.Errorf("after a write: got %v, want 6", got)
	}
	if got := tui.Unref("plain"); got != "plain" {
		t.Errorf("a string: got %v", got)
	}
}
