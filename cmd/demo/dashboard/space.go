package dashboard

import "github.com/blocktui/blocktui/cmd/demo/monitor"

// Space is a line that says how full something is.
type Space struct {
	Name     string
	Usage    monitor.Usage
	Harmless bool // being full is no cause for a warning
}
