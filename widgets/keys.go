package widgets

import (
	"image"

	"github.com/blocktui/blocktui/tui"
)

// takeEvent keeps an event from all other listeners, and from its default action.
func takeEvent(event *tui.Event) {
	event.Stop()
	event.Prevent()
}

// unseenCaret is off every screen. It tells help that letters would be typed, and shows no cursor.
var unseenCaret = image.Pt(-1<<20, -1<<20)
