package gallery

import (
	"strconv"
	"time"

	"github.com/blocktui/blocktui/tui"
)

// Order shows the inputs for numbers and dates.
type Order struct {
	Log *journal

	weight tui.Ref[float64]
	day    tui.Ref[time.Time]
	roast  tui.Ref[int]
}

// Setup is called by the app.
func (o *Order) Setup(*tui.Context) {
	o.weight.Set(1.5)
	o.day.Set(time.Date(2030, time.March, 14, 0, 0, 0, 0, time.UTC))
	o.roast.Set(60)
}

func percent(n int) string { return strconv.Itoa(n) + "%" }
