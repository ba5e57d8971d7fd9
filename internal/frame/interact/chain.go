package interact

import (
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
)

// markChain moves a state, such as hover, from the elements in chain to e and its ancestors,
// which become the chain. Changed, if set, is called for each element that gains or loses the state.
func (r *Router) markChain(
	chain *[]*element.Element, e *element.Element, state style.State, changed func(e *element.Element, on bool),
) {
	if isChain(*chain, e) {
		return
	}
	old := *chain
	*chain = nil
	for ; e != nil; e = e.Parent() {
		*chain = append(*chain, e)
	}
	left, entered := old, *chain
	for len(left) > 0 && len(entered) > 0 && left[len(left)-1] == entered[len(entered)-1] {
		left, entered = left[:len(left)-1], entered[:len(entered)-1]
	}
	r.needsLayout = true
	mark := func(members []*element.Element, on bool) {
		for _, member := range members {
			member.SetState(state, on)
			if changed != nil {
				changed(member, on)
			}
		}
	}
	mark(left, false)
	mark(entered, true)
}

func isChain(chain []*element.Element, e *element.Element) bool {
	for _, member := range chain {
		if member != e {
			return false
		}
		e = e.Parent()
	}
	return e == nil
}
