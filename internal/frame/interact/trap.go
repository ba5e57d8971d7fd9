package interact

import (
	"cmp"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/element"
)

type openTrap struct{ element, opener *element.Element }

func (f *focusState) trap() *element.Element {
	if len(f.open) == 0 {
		return nil
	}
	return f.open[len(f.open)-1].element
}

func isTrapping(trap *element.Element) bool { return behaviourOf(trap).trap && trap.Shown() }

func (f *focusState) isNewTrap(e *element.Element) bool {
	return isTrapping(e) && !slices.ContainsFunc(f.open, func(t openTrap) bool { return t.element == e })
}

// updateTraps opens the traps that have appeared and closes those that have
// gone. It returns the element that had the focus before a closed one opened.
func (r *Router) updateTraps() (opener *element.Element) {
	f := &r.focus
	for i := len(f.open) - 1; i >= 0; i-- {
		closed := f.open[i]
		if !closed.element.Connected() {
			behaviourOf(closed.element).opener = closed.opener
		}
		switch {
		case isTrapping(closed.element):
			continue
		case i == len(f.open)-1:
			opener = closed.opener
		default:
			f.open[i+1].opener = closed.opener
		}
		f.open = slices.Delete(f.open, i, i+1)
		r.bindingsStale = true
	}
	for _, e := range f.traps {
		if f.isNewTrap(e) {
			b := behaviourOf(e)
			f.open = append(f.open, openTrap{e, cmp.Or(b.opener, opener, f.element)})
			b.opener = nil
			f.entering = true
			r.bindingsStale = true
		}
	}
	f.traps = slices.DeleteFunc(f.traps, func(e *element.Element) bool { return !behaviourOf(e).trap || !e.Connected() })
	return opener
}
