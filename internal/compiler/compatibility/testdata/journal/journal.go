// Package journal is a user's package, with the generated files that they committed. Never generate it again.
package journal

import "github.com/blocktui/blocktui/tui"

// Journal has each kind of loop, slot and binding.
type Journal struct {
	Days   tui.Ref[[]Day]
	Tags   tui.ListRef[string]
	Picked tui.Ref[string]
	Pages  tui.Ref[int]
	Note   tui.Ref[*string]
	Open   tui.Ref[bool]
}

// Day is a row of a [Journal].
type Day struct {
	Name  string
	Hours []int
}

// Margin shows its content, or else a dash.
type Margin struct{ Content tui.Node }
