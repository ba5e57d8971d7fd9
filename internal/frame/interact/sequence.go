package interact

import (
	"slices"
	"time"

	"github.com/blocktui/blocktui/internal/term/key"
)

// sequenceWait is how long keys that mean something by themselves wait for more. It is Vim's timeoutlen.
const sequenceWait = time.Second

// sequence is the keys that have been pressed towards a binding such as "g g".
type sequence struct {
	keys   string   // their names, with spaces between
	events []*Event // one for each, not yet delivered

	// The first key was held back here. The stops before have heard it.
	heldAt     *behaviour
	heldDuring phase

	typed     bool   // it was on its way into a text field
	stopTimer func() // nil unless the keys mean something as they are
}

// waitsAfter reports whether a listener has a sequence that starts with the event's keys.
func (b *behaviour) waitsAfter(event *Event, during phase) bool {
	return slices.ContainsFunc(b.listeners, func(l listener) bool {
		return l.goesOnAfter(event.Key) && l.isLive(event, b.element) && b.phaseOf(&l, event) == during
	})
}

// meaningOf reports whether some keys are a whole binding on the route, and whether they start a longer one.
func (r *Router) meaningOf(keys string) (whole, start bool) {
	event := r.keyEvent(keys, keys)
	for b, during := range r.keyRoute() {
		whole = whole || b.asksFor(event, during)
		start = start || b.waitsAfter(event, during)
	}
	return whole, start
}

func (r *Router) startSequence(event *Event, b *behaviour, during phase) {
	typed := event.Text != "" && b.hasCaret && b.element == event.target
	r.await(&sequence{keys: event.Key, events: []*Event{event}, heldAt: b, heldDuring: during, typed: typed})
}

// await waits for the next key: for ever, unless the keys so far mean something.
func (r *Router) await(s *sequence) {
	r.sequence = s
	r.sequenceChanged.Notify(false)
	if whole, _ := r.meaningOf(s.keys); whole || s.typed {
		s.stopTimer = r.surface.After(sequenceWait, func() { r.settle(r.takeSequence()) })
	}
}

// takeSequence ends the wait, and returns what was pressed.
func (r *Router) takeSequence() *sequence {
	s := r.sequence
	r.sequence = nil
	r.sequenceChanged.Notify(false)
	if s.stopTimer != nil {
		s.stopTimer()
		s.stopTimer = nil
	}
	return s
}

// nextName returns the name under which a key carries the sequence on, or "".
func (r *Router) nextName(press key.Press) string {
	for _, name := range append(slices.Clip(press.Choices), press.Name) {
		if whole, start := r.meaningOf(r.sequence.keys + " " + name); whole || start {
			return name
		}
	}
	return ""
}

// BreakSequence ends a sequence that a key does not carry on, so that the key counts by itself. It
// reports whether it did so: listeners may have run, and the key must meet the tree as they leave it.
func (r *Router) BreakSequence(press key.Press) bool {
	if r.sequence == nil || r.nextName(press) != "" {
		return false
	}
	if press.Name == "esc" && !r.sequence.typed {
		return false // it is taken as the way to call a sequence off
	}
	r.settle(r.takeSequence())
	return true
}

func (r *Router) continueSequence(press key.Press) (name string) {
	name = r.nextName(press)
	s := r.takeSequence()
	if name == "" {
		return press.Name
	}
	s.keys += " " + name
	s.events = append(s.events, r.keyEvent(name, press.Exact))
	if _, start := r.meaningOf(s.keys); start {
		r.await(s)
	} else {
		r.settle(s)
	}
	return name
}

// settle lets keys that no more will follow do what they mean, if anything.
func (r *Router) settle(s *sequence) {
	whole, _ := r.meaningOf(s.keys)
	switch {
	case len(s.events) > 1 && whole:
		r.deliverSequence(s.keys)
	case len(s.events) == 1 || s.typed:
		r.sendOn(s)
	}
}

// deliverSequence calls the listeners that name a sequence. Those that hear every key hear only single ones.
func (r *Router) deliverSequence(keys string) {
	event := r.keyEvent(keys, keys)
	for b, during := range r.keyRoute() {
		b.deliverKey(event, during)
	}
}

// sendOn sends the keys on from where the first was held back. Characters go as one
// event, because a field takes its next key only once it has been rendered.
func (r *Router) sendOn(s *sequence) {
	event := s.events[0]
	for _, later := range s.events[1:] {
		event.Text += later.Text
	}
	reached := false
	for b, during := range r.keyRoute() {
		reached = reached || b == s.heldAt && during == s.heldDuring
		if reached {
			b.deliverKey(event, during)
		}
	}
}

// abandonSequence calls off a sequence, because the user has turned to something else. A field still gets its text.
func (r *Router) abandonSequence() {
	if r.sequence == nil {
		return
	}
	if s := r.takeSequence(); s.typed {
		r.sendOn(s)
	}
}
