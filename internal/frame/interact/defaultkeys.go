package interact

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/element"
)

// defaultKeys is the listener for keys that nothing took. Its bindings have names, so that a keymap reaches them too.
const defaultKeys = "onKey.tab.focus:next.shift+tab.focus:previous" +
	".up.scroll:up.down.scroll:down.left.scroll:left.right.scroll:right" +
	".pageup.scroll:page-up.pagedown.scroll:page-down.home.scroll:first.end.scroll:last"

// defaults returns the last stop on a key's route.
func (r *Router) defaults() *behaviour {
	if r.fallback == nil {
		shared, _ := r.filterFor(defaultKeys) // the name is a constant, and valid
		own := *shared
		own.phase = byDefault
		r.fallback = &behaviour{router: r, listeners: []listener{{filter: &own, name: defaultKeys, handler: defaultAction{r}}}}
	}
	return r.fallback
}

// defaultAction moves the focus, or scrolls.
type defaultAction struct{ router *Router }

func (defaultAction) Description() string { return "" }

func (a defaultAction) Handle(event *Event) {
	r := a.router
	switch event.Binding {
	case "focus:next", "focus:previous":
		event.Prevented = r.MoveFocus(event.Binding == "focus:next")
	default:
		delta := func(e *element.Element) image.Point { return keyScroll(event.Binding, e) }
		event.Prevented = r.scrollNearest(r.focus.element, delta)
	}
}

func keyScroll(binding string, e *element.Element) image.Point {
	low, high := e.ScrollRange()
	page := max(e.ViewportSize().Y-1, 1)
	all := high.Y - low.Y
	return map[string]image.Point{
		"scroll:up": {Y: -1}, "scroll:down": {Y: 1}, "scroll:left": {X: -1}, "scroll:right": {X: 1},
		"scroll:page-up": {Y: -page}, "scroll:page-down": {Y: page}, "scroll:first": {Y: -all}, "scroll:last": {Y: all},
	}[binding]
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
