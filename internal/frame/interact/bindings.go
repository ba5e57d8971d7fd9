package interact

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/term/key"
)

// Binding is keys that do one thing, as help shows them.
type Binding struct {
	Keys        []string
	Name        string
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
	if r.bindingsStale && r.sequence != nil {
		r.sequenceChanged.Notify(false)
	}
	stale := r.bindingsStale
	r.bindingsStale = false
	if stale && r.bindingsRead && !slices.EqualFunc(r.lastBindings, r.findBindings(), sameBinding) {
		r.bindingsRead = false
		r.bindings.Notify(false)
	}
}

func sameBinding(a, b Binding) bool {
	sameWords := a.Name == b.Name && a.Description == b.Description && slices.Equal(a.Keys, b.Keys)
	return sameWords && a.source == b.source && a.Typed == b.Typed
}

func (r *Router) findBindings() []Binding {
	var list []Binding
	takenBy := map[string]*behaviour{}
	for b, during := range r.keyRoute() {
		for _, l := range b.listeners {
			if l.phase != during || l.spent {
				continue
			}
			keys := slices.DeleteFunc(slices.Clone(l.keys), func(keys string) bool {
				first, _, _ := strings.Cut(keys, " ")
				neverStarts := takenBy[first] != nil && takenBy[first] != b
				return takenBy[keys] != nil || neverStarts || b.isOverridden(&l, keys)
			})
			for _, key := range keys {
				takenBy[key] = b
			}
			if l.handler.Description() != "" {
				list = b.appendBindings(list, l, keys)
			}
		}
	}
	return list
}

// appendBindings appends a binding for each name that some of a listener's keys have.
func (b *behaviour) appendBindings(list []Binding, l listener, keys []string) []Binding {
	for len(keys) > 0 {
		name, count := l.bindingOf(keys[0]), 1
		for count < len(keys) && l.bindingOf(keys[count]) == name {
			count++
		}
		own := keys[:count:count]
		first := own[0]
		list = append(list, Binding{
			Keys: own, Name: name, Description: l.handler.Description(), Typed: b.router.typesBefore(b, own), source: b,
			Run: func() { b.run(l.name, first) },
		})
		keys = keys[count:]
	}
	return list
}

// Sequence returns the keys that have been pressed towards a longer binding, and the bindings
// that they may become, with the keys that each still needs. A render that calls it runs again when they change.
func (r *Router) Sequence() (pressed string, next []Binding) {
	r.sequenceChanged.Track()
	if r.sequence == nil {
		return "", nil
	}
	pressed = r.sequence.keys
	seen := map[string]bool{}
	for b, during := range r.keyRoute() {
		for _, l := range b.listeners {
			if l.phase != during || l.spent {
				continue
			}
			keys := slices.DeleteFunc(slices.Clone(l.keys), func(keys string) bool {
				return seen[keys] || !strings.HasPrefix(keys, pressed+" ")
			})
			for _, key := range keys {
				seen[key] = true
			}
			next = b.appendBindings(next, l, keys)
		}
	}
	for i := range next {
		next[i].Typed = false
		for j, keys := range next[i].Keys {
			next[i].Keys[j] = keys[len(pressed)+1:]
		}
	}
	return pressed, next
}

// typesBefore reports whether a focused text field would type all the keys before they reached b.
func (r *Router) typesBefore(b *behaviour, keys []string) bool {
	if !r.inTextField() || r.focus.element == b.element {
		return false
	}
	return !slices.ContainsFunc(keys, func(keys string) bool {
		first, _, _ := strings.Cut(keys, " ")
		return key.Text(first) == ""
	})
}

// run calls a binding as though its key had reached it, if it is still there.
func (b *behaviour) run(name, key string) {
	b.router.abandonSequence()
	for _, l := range b.listeners {
		if l.name == name {
			b.call(l.handler, &Event{Kind: Key, Key: key, ExactKey: key, Binding: l.bindingOf(key)})
			return
		}
	}
}
