package interact

import (
	"container/list"
	"image"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/term/key"
)

// Press routes a key. It returns the name that the key went by, and whether anything took it.
func (r *Router) Press(press key.Press) (name string, taken bool) {
	name = r.nameFor(press)
	if !slices.Contains(scrollingKeys, name) {
		r.clearSelection()
	}
	event := &Event{
		Kind: Key, Key: name, ExactKey: press.Exact, Text: key.Text(name),
		Ctrl: strings.Contains(name, "ctrl+"), Alt: strings.Contains(name, "alt+"), Shift: strings.Contains(name, "shift+"),
	}
	event.target = r.focus.element
	for b, during := range r.keyRoute() {
		b.deliver(event, during)
		if event.Stopped {
			break
		}
	}
	return name, event.Prevented || r.defaultKey(name)
}

// scrollingKeys leave selected text as it is.
var scrollingKeys = []string{"up", "down", "pageup", "pagedown", "home", "end"}

// nameFor returns the best of a key's names that a listener on its route asks for, or else its usual one.
func (r *Router) nameFor(press key.Press) string {
	for _, name := range press.Choices {
		for b, during := range r.keyRoute() {
			if b.asksFor(name, during) {
				return name
			}
		}
	}
	return press.Name
}

func (b *behaviour) asksFor(name string, during phase) bool {
	event := Event{Kind: Key, Key: name, target: b.router.focus.element}
	return slices.ContainsFunc(b.listeners, func(l listener) bool {
		return l.phase == during && len(l.keys) > 0 && l.accepts(&event, b.element)
	})
}

// keyRoute yields the listeners that a key meets, in order: those around the
// focused element, then the global ones. With no focus, every one that is shown
// counts as global. An open trap shuts out all but its own content and its ancestors.
func (r *Router) keyRoute() iter.Seq2[*behaviour, phase] {
	return func(yield func(*behaviour, phase) bool) {
		var buffer [16]*behaviour
		path := r.path(buffer[:0], r.focus.element)
		if r.focus.element == nil {
			path = r.appendKeyed(path, &r.keyed)
		}
		for _, b := range slices.Backward(path) {
			if !yield(b, capturing) {
				return
			}
		}
		for _, b := range path {
			if !yield(b, bubbling) {
				return
			}
		}
		for _, b := range r.appendKeyed(buffer[:0], &r.global) {
			if !yield(b, anywhere) {
				return
			}
		}
	}
}

// appendKeyed appends the key listeners in reach, newest first: so inner ones
// come before those around them.
func (r *Router) appendKeyed(path []*behaviour, from *list.List) []*behaviour {
	for item := from.Back(); item != nil; item = item.Prev() {
		if b := item.Value.(*behaviour); r.inReach(b.element) {
			path = append(path, b)
		}
	}
	return path
}

func isGlobal(l listener) bool { return l.phase == anywhere }

func (r *Router) defaultKey(name string) bool {
	switch name {
	case "tab", "shift+tab":
		return r.MoveFocus(name == "tab")
	case "up", "down", "left", "right", "pageup", "pagedown", "home", "end":
		return r.scrollNearest(r.focus.element, func(e *element.Element) image.Point { return keyScroll(name, e) })
	}
	return false
}

func keyScroll(name string, e *element.Element) image.Point {
	low, high := e.ScrollRange()
	page := max(e.ViewportSize().Y-1, 1)
	all := high.Y - low.Y
	return map[string]image.Point{
		"up": {Y: -1}, "down": {Y: 1}, "left": {X: -1}, "right": {X: 1},
		"pageup": {Y: -page}, "pagedown": {Y: page}, "home": {Y: -all}, "end": {Y: all},
	}[name]
}

// scrollNearest scrolls the innermost container around e that can move the given way.
func (r *Router) scrollNearest(e *element.Element, delta func(*element.Element) image.Point) bool {
	for ; e != nil && e.Computed() != nil; e = e.Parent() {
		horizontally, vertically := e.Scrollable()
		if horizontally || vertically {
			before := e.ScrollOffset()
			by := delta(e)
			if by.X != 0 && horizontally || by.Y != 0 && vertically {
				e.ScrollBy(by)
			}
			if e.ScrollOffset() != before {
				return true
			}
		}
		if e == r.focus.trap() {
			break
		}
	}
	return false
}

// Paste routes pasted text as one event.
func (r *Router) Paste(text string) {
	target := r.focus.element
	if target == nil {
		target = r.tree.Root().FirstChild()
	}
	r.bubble(target, &Event{Kind: Paste, Text: text})
}

// Binding is a key listener with a description.
type Binding struct {
	Keys        []string
	Description string
	Run         func()
	Typed       bool // the focused element has a caret, and would type the keys
	source      *behaviour
}

// Bindings returns the described keys that would be answered now, innermost
// first. A render that calls it runs again when they change.
func (r *Router) Bindings() []Binding {
	r.bindings.Track()
	list := r.findBindings()
	if !r.bindingsRead {
		r.bindingsRead = true
		r.lastBindings = slices.Clone(list)
	}
	return list
}

// refreshBindings tells the readers of the bindings if those are now different.
func (r *Router) refreshBindings() {
	if !r.bindingsStale || !r.bindingsRead {
		return
	}
	r.bindingsStale = false
	if !slices.EqualFunc(r.lastBindings, r.findBindings(), sameBinding) {
		r.bindingsRead = false
		r.bindings.Notify(false)
	}
}

func sameBinding(a, b Binding) bool {
	return a.source == b.source && a.Typed == b.Typed && a.Description == b.Description && slices.Equal(a.Keys, b.Keys)
}

func (r *Router) findBindings() []Binding {
	var list []Binding
	taken := map[string]bool{}
	for b, during := range r.keyRoute() {
		for _, l := range b.listeners {
			if l.phase != during || l.spent {
				continue
			}
			keys := slices.DeleteFunc(slices.Clone(l.keys), func(key string) bool { return taken[key] })
			for _, key := range keys {
				taken[key] = true
			}
			if len(keys) > 0 && l.handler.Description() != "" {
				typed := during != capturing && r.typesBefore(b, keys)
				list = append(list, Binding{keys, l.handler.Description(), func() { b.run(l.name, keys[0]) }, typed, b})
			}
		}
	}
	return list
}

// typesBefore reports whether a focused text field would type all the keys before they reached b.
func (r *Router) typesBefore(b *behaviour, keys []string) bool {
	focused := r.focus.element
	if focused == nil || focused == b.element || behaviourOf(focused) == nil || !behaviourOf(focused).hasCaret {
		return false
	}
	return !slices.ContainsFunc(keys, func(key string) bool { return key != "space" && utf8.RuneCountInString(key) > 1 })
}

// run calls a binding as though its key had reached it, if it is still there.
func (b *behaviour) run(name, key string) {
	for _, l := range b.listeners {
		if l.name == name {
			b.call(l.handler, &Event{Kind: Key, Key: key, ExactKey: key})
			return
		}
	}
}
