package tui_test

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
)

func TestComparedLengthsFollowTheScreen(t *testing.T) {
	for style, want := range map[string][3]int{ // on screens 10, 40 and 100 wide
		"width: min(100% - 2, 30)":      {8, 30, 30},
		"width: max(50%, 8)":            {8, 20, 50},
		"width: clamp(8, 50%, 30)":      {8, 20, 30},
		"margin-left: max(0, 50% - 20)": {10, 40, 70},
		"display: grid; grid-template-columns: repeat(auto-fill, minmax(min(20, 100%), 1fr))": {10, 20, 20},
	} {
		app := show(t, 1, 1, func() tui.Node { return tui.Box(tui.Text("x")).Style(style) })
		for i, width := range []int{10, 40, 100} {
			app.Resize(width, 1)
			equal(t, style, app.Find("text").Bounds.Dx(), want[i])
		}
	}
}
