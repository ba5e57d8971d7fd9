package gallery

import "github.com/blocktui/blocktui/tui"

// Release shows a form of several steps.
type Release struct {
	Log *journal

	targets tui.Ref[[]string]
	version tui.Ref[string]
}

// Setup is called by the app.
func (r *Release) Setup(*tui.Context) {
	r.targets.Set([]string{"Linux", "macOS"})
	r.version.Set("1.0.0")
}

var systems = []string{"Linux", "macOS", "Windows", "FreeBSD", "Plan 9"}
