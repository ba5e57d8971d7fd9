package gallery

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Overlays shows the widgets that lie over the screen.
type Overlays struct {
	Log *journal

	ctx    *tui.Context
	asking tui.Ref[bool]
}

// Setup is called by the app.
func (o *Overlays) Setup(ctx *tui.Context) { o.ctx = ctx }

func (o *Overlays) publish() {
	o.asking.Set(false)
	o.Log.info("Published")
	widgets.Notify(o.ctx, &widgets.Toast{Title: "Published", Message: "Version 1.4 is live.", Level: widgets.ToastSuccess})
}

func (o *Overlays) warn() {
	widgets.Notify(o.ctx, &widgets.Toast{Title: "Toast", Message: "It goes after five seconds.", Level: widgets.ToastWarning})
}
