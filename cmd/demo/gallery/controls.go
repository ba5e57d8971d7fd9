package gallery

import "github.com/blocktui/blocktui/tui"

// Controls shows the widgets that are pressed.
type Controls struct {
	Log *journal

	locked tui.Ref[bool]
}

var densities = []string{"Compact", "Comfortable", "Spacious"}
