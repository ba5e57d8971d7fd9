package interact

import (
	"slices"
	"time"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/term/key"
)

// typingPause is how long a user who is typing must stop, before a trap that opened by itself takes the focus.
const typingPause = 750 * time.Millisecond

// typing keeps the keys that are meant for a text field from answering a dialog that the user has not yet seen.
type typing struct {
	field   *element.Element // the last key typed into it; nil if that key did anything else
	at      time.Time
	updates int    // how many have begun since that key; what the first brings is the key's own doing
	stop    func() // of the timer that ends the wait; nil unless a trap is waiting
}

// BeginUpdate comes before the renders and layouts that follow an event, or a write from elsewhere.
func (r *Router) BeginUpdate() {
	r.focus.typing.updates++
	r.focus.entering = false
}

// NoteKey comes before a key is routed.
func (r *Router) NoteKey(name string) {
	t := &r.focus.typing
	switch {
	case name == "tab" || name == "shift+tab" || name == "esc":
		r.StopTyping()
	case t.stop != nil:
		r.awaitPause()
	case r.wouldEdit(name):
		*t = typing{field: r.focus.element, at: r.surface.Now()}
	default:
		t.field = nil
	}
}

func (r *Router) wouldEdit(name string) bool {
	return r.inTextField() && (key.Text(name) != "" || name == "backspace")
}

// StopTyping lets a trap that was waiting take the focus now.
func (r *Router) StopTyping() {
	stop := r.focus.typing.stop
	r.focus.typing = typing{}
	if stop != nil {
		stop()
		r.mendFocus()
	}
}

func (r *Router) awaitPause() {
	t := &r.focus.typing
	if t.stop != nil {
		t.stop()
	}
	t.stop = r.surface.After(typingPause, r.StopTyping)
}

// trapMustWait reports whether the focus stays as it is for now, although a trap has appeared.
func (r *Router) trapMustWait() bool {
	f := &r.focus
	t := &f.typing
	if t.field == nil {
		return false
	}
	interrupts := t.field == f.element && slices.ContainsFunc(f.traps, f.isNewTrap) && r.inReach(t.field)
	switch {
	case t.stop != nil && !interrupts:
		t.stop()
		t.stop = nil
	case t.stop == nil && interrupts && t.updates > 1 && r.surface.Now().Sub(t.at) < typingPause:
		r.awaitPause()
	}
	return t.stop != nil
}
