package dashboard

import "github.com/blocktui/blocktui/tui"

// Header has the pages' titles, and says which machine is shown. Its value is the page.
type Header struct {
	Value    string
	OnChange func(string)
	Feeds    *feeds
	Flashing bool

	// The host is read each second, but these seldom change.
	name, uptime *tui.Computed[string]
}

// Setup is called by the app.
func (h *Header) Setup(ctx *tui.Context) {
	h.name = tui.NewComputed(ctx, func() string { return h.Feeds.host.figures.Get().Name })
	h.uptime = tui.NewComputed(ctx, func() string {
		if uptime := h.Feeds.host.figures.Get().Uptime; uptime > 0 {
			return "up " + span(uptime)
		}
		return ""
	})
}
