package dashboard

import "github.com/blocktui/blocktui/tui"

// Panel is a titled frame. Trouble, if there is any, shows in place of the rest.
type Panel struct {
	Title   string
	Trouble string
	Summary tui.Node // at the right of the top border
	Content tui.Node
}
