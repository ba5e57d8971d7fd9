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

// claimKeys names keys that the element's listener for all keys takes. Only so does
// help know not to offer the bindings that those keys have further out.
func claimKeys(tag *tui.Tag, keys string) { tag.On("key."+keys, (*tui.Event).Pass) }

// unseenCaret is off every screen. It tells help that letters would be typed, and shows no cursor.
var unseenCaret = image.Pt(-1<<20, -1<<20)
