// Package gallery is the demo's page of all the widgets, a few on each card.
package gallery

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

import "github.com/blocktui/blocktui/tui"

// Gallery is the page. Its cards log what the user does, and one of them shows that log.
// It needs a Toasts somewhere in its app.
type Gallery struct{ log *journal }

// Setup is called by the app.
func (g *Gallery) Setup(*tui.Context) {
	g.log = &journal{}
	g.log.info("A Log follows its tail")
	g.log.info("It is an io.Writer for slog")
	g.log.warn("It drops its oldest lines")
	g.log.info("What you do shows here")
}
