package interact

import (
	"fmt"
	"iter"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
)

// Select yields the elements that a selector matches, in document order. A bad selector is reported.
func (r *Router) Select(selector string) iter.Seq[*element.Element] {
	return func(yield func(*element.Element) bool) {
		parsed, err := style.ParseSelector(selector)
		if err != nil {
			r.surface.Warn(fmt.Errorf("selector %q: %w", selector, err))
			return
		}
		for e := r.tree.Root(); e != nil; e = following(e, r.tree.Root(), true) {
			if e.Matches(parsed) && !yield(e) {
				return
			}
		}
	}
}

// TextOf returns the text of e and of all that is displayed inside it. Texts are set apart by a space.
func TextOf(e *element.Element) string {
	var out strings.Builder
	for inner := e; inner != nil; {
		displayed := inner.Displayed()
		if displayed && inner.Tag() == "text" && out.Len() > 0 {
			out.WriteByte(' ')
		}
		if displayed {
			out.WriteString(inner.Text())
		}
		inner = following(inner, e, displayed)
	}
	return out.String()
}

func contains(outer, inner *element.Element) bool {
	for inner != nil && inner != outer {
		inner = inner.Parent()
	}
	return inner != nil
}

// following returns the element after e in document order within root, or nil.
// It skips e's children unless descend is set.
func following(e, root *element.Element, descend bool) *element.Element {
	if descend && e.FirstChild() != nil {
		return e.FirstChild()
	}
	for ; e != nil && e != root; e = e.Parent() {
		if e.Next() != nil {
			return e.Next()
		}
	}
	return nil
}

// nextCandidate is following, without the insides of elements in which nothing has to do with the focus.
// So Tab passes a long list of plain rows in one step.
func nextCandidate(e, root *element.Element) *element.Element {
	return following(e, root, e.MayHoldMarked())
}

// previousCandidate is nextCandidate backwards.
func previousCandidate(e, root *element.Element) *element.Element {
	switch {
	case e == root:
		return nil
	case e.Prev() != nil:
		return lastCandidate(e.Prev())
	}
	return e.Parent()
}

func lastCandidate(e *element.Element) *element.Element {
	for e.MayHoldMarked() && e.LastChild() != nil {
		e = e.LastChild()
	}
	return e
}
