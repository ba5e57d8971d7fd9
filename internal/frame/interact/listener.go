package interact

import (
	"container/list"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/names/suggest"
	"github.com/blocktui/blocktui/vnode"
)

// filter is what a listener's name says, such as "onKey.ctrl+s" or "onClick.right.stop".
type filter struct {
	kind   Kind
	phase  phase
	button Button
	depth  int // how many components it has passed through
	keyFilter

	ctrl, alt, shift          bool
	stop, prevent, self, once bool
}

type listener struct {
	*filter
	name    string
	handler Handler
	spent   bool
}

var filters sync.Map // by name

// CheckListener reports what is wrong with a listener's name, if anything.
func CheckListener(name string) error {
	_, err := parseFilter(name)
	return err
}

// sharedFilter returns the filter of a name, which all apps without a keymap share.
func sharedFilter(name string) (*filter, error) {
	if known, ok := filters.Load(name); ok {
		return known.(*filter), nil
	}
	f, err := parseFilter(name)
	if err == nil {
		filters.Store(name, f)
	}
	return f, err
}

// browserKinds are events of the DOM, and what does their job here.
var browserKinds = map[Kind]string{
	"keydown": "key", "keyup": "key", "keypress": "key",
	"mouseover": "mouseenter", "mouseout": "mouseleave", "contextmenu": "click.right",
}

func parseFilter(name string) (*filter, error) {
	words := strings.Split(strings.TrimRight(strings.TrimPrefix(name, "on"), vnode.OuterMark), ".")
	f := &filter{kind: Kind(strings.ToLower(words[0])), depth: len(name) - len(strings.TrimRight(name, vnode.OuterMark))}
	if ours, ok := browserKinds[f.kind]; ok {
		return nil, fmt.Errorf("unknown event %q (did you mean %s?)", f.kind, ours)
	}
	if !slices.Contains(kinds, f.kind) {
		var known []string
		for _, kind := range kinds {
			known = append(known, string(kind))
		}
		return nil, unknown("event", string(f.kind), known)
	}
	for _, word := range words[1:] {
		if err := f.modify(word); err != nil {
			return nil, err
		}
	}
	if f.joins {
		return nil, errLoneThen
	}
	if err := f.joinModifiers(); err != nil {
		return nil, err
	}
	f.bind(Keymap{})
	return f, nil
}

var (
	modifierNames = []string{"stop", "prevent", "self", "once", "capture", "ctrl", "alt", "shift", "left", "middle", "right"}
	buttonNames   = map[string]Button{"left": Left, "middle": Middle, "right": Right}
)

func (f *filter) modify(word string) error {
	switches := map[string]*bool{
		"stop": &f.stop, "prevent": &f.prevent, "self": &f.self, "once": &f.once,
		"ctrl": &f.ctrl, "alt": &f.alt, "shift": &f.shift,
	}
	switch {
	case switches[word] != nil:
		*switches[word] = true
	case word == "capture":
		f.phase = capturing
	case f.kind == Key && word == "global":
		f.phase = anywhere
	case f.kind == Key:
		return f.add(word)
	case buttonNames[word] != NoButton:
		f.button = buttonNames[word]
	default:
		return unknown("modifier", word, modifierNames)
	}
	return nil
}

// joinModifiers moves ctrl, alt and shift onto the keys, if the listener names any.
func (f *filter) joinModifiers() error {
	held := ""
	if f.ctrl {
		held += "ctrl+"
	}
	if f.alt {
		held += "alt+"
	}
	if f.shift {
		held += "shift+"
	}
	if held == "" || !f.namesKeys() {
		return nil
	}
	f.ctrl, f.alt, f.shift = false, false, false
	return f.hold(held)
}

func unknown(what, word string, known []string) error {
	if closest, ok := suggest.Closest(word, known); ok {
		return fmt.Errorf("unknown %s %q (did you mean %s?)", what, word, closest)
	}
	return fmt.Errorf("unknown %s %q: there are %s", what, word, strings.Join(known, ", "))
}

func (l *listener) accepts(event *Event, on *element.Element) bool {
	if l.kind != event.Kind || !l.isLive(event, on) {
		return false
	}
	button := l.button
	if button == NoButton && (l.kind == Click || l.kind == DoubleClick) {
		button = Left
	}
	keyFits := slices.Contains(l.keys, event.Key) || !l.namesKeys() && !isSequence(event.Key)
	buttonFits := button == NoButton || button == event.Button
	modifiersFit := (!l.ctrl || event.Ctrl) && (!l.alt || event.Alt) && (!l.shift || event.Shift)
	return keyFits && buttonFits && modifiersFit
}

// isLive reports whether "once" and "self" let the listener hear an event.
func (l *listener) isLive(event *Event, on *element.Element) bool {
	return !l.spent && (!l.self || on == event.target)
}

func (b *behaviour) setListener(name string, value any) {
	at := slices.IndexFunc(b.listeners, func(l listener) bool { return l.name == name })
	handler, ok := b.router.handlerOf(value)
	if !ok {
		b.router.surface.Warn(fmt.Errorf("%s: %s is a %T, which cannot be a listener", b.owner.Name(), name, value))
	}
	switch {
	case handler != nil && at >= 0:
		old := b.listeners[at].handler
		b.listeners[at].handler = handler
		follows := b.router.gaining == b
		if follows {
			b.moveLast(at)
		}
		if !follows && old.Description() == handler.Description() {
			return
		}
	case at >= 0:
		b.listeners = slices.Delete(b.listeners, at, at+1)
	case handler != nil:
		f, err := b.router.filterFor(name)
		if err != nil {
			b.router.surface.Warn(fmt.Errorf("%s: %w", b.owner.Name(), err))
			return
		}
		b.listeners = append(b.listeners, listener{filter: f, name: name, handler: handler})
		b.moveLast(len(b.listeners) - 1)
		if b.element.Connected() { // one that is being mounted gets all its listeners in order
			b.router.gaining = b
		}
	}
	b.listenersChanged()
}

// moveLast puts a listener after the others of its tag, and before those of the tags of the components around it.
// A patch sets listeners in the order of their props, so those that it sets after a new one belong after that.
// Listeners then run in the order of a fresh mount, whenever each was added.
func (b *behaviour) moveLast(at int) {
	moved := b.listeners[at]
	b.listeners = slices.Delete(b.listeners, at, at+1)
	to := slices.IndexFunc(b.listeners, func(l listener) bool { return l.depth > moved.depth })
	if to < 0 {
		to = len(b.listeners)
	}
	b.listeners = slices.Insert(b.listeners, to, moved)
}

func (b *behaviour) listensFor(kind Kind) bool {
	return slices.ContainsFunc(b.listeners, func(l listener) bool { return l.kind == kind })
}

// listenersChanged keeps the router's lists of key listeners right.
func (b *behaviour) listenersChanged() {
	r := b.router
	keyed := b.listensFor(Key)
	if keyed || b.keyedAt != nil {
		r.bindingsStale = true
	}
	b.keyedAt = b.list(&r.keyed, b.keyedAt, keyed)
	b.globalAt = b.list(&r.global, b.globalAt, slices.ContainsFunc(b.listeners, isGlobal))
}

// list puts b in a list or takes it out, and returns its place there.
func (b *behaviour) list(in *list.List, at *list.Element, belongs bool) *list.Element {
	switch {
	case belongs && at == nil:
		return in.PushBack(b)
	case !belongs && at != nil:
		in.Remove(at)
		return nil
	}
	return at
}
