package gallery

import "github.com/blocktui/blocktui/tui"

// Meters shows the widgets that picture one figure. They move only while the user has them run.
type Meters struct {
	running tui.Ref[bool]
}

var visits = []float64{3, 5, 4, 7, 9, 8, 12, 15, 11, 9, 13, 17, 21, 18, 14, 16, 22, 26, 24, 19, 15, 18, 23, 29, 27, 22, 25, 31}
