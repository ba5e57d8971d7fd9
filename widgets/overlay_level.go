package widgets

import (
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// overlayLevel is the place of an open modal or popover among all those of its app, from 1. It is 0 while closed.
type overlayLevel int

// overlayLevels is the levels that an app has in use, lowest first.
type overlayLevels []overlayLevel

// raise puts an overlay over all the others, wherever it is in the tree.
func (l *overlayLevel) raise(ctx *tui.Context) {
	l.leave(ctx)
	levels := tui.Shared[overlayLevels](ctx)
	*l = 1
	if len(*levels) > 0 {
		*l += slices.Max(*levels)
	}
	*levels = append(*levels, *l)
}

func (l *overlayLevel) leave(ctx *tui.Context) {
	levels := tui.Shared[overlayLevels](ctx)
	*levels = slices.DeleteFunc(*levels, func(level overlayLevel) bool { return level == *l })
	*l = 0
}

func (l *overlayLevel) zIndex() int { return 1000 + int(*l) }
