package widgets

import (
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// asking is a question that waits for its answer.
type asking struct {
	ctx       *tui.Context
	question  Question
	wantsText bool
	answer    func(text string, ok bool)
}

// questionQueue is an app's questions, of which the oldest shows.
type questionQueue struct {
	waiting tui.Ref[[]*asking]
	askers  map[*tui.Context]bool // those whose unmounting is watched; nil before the first question
}

func ask(a *asking) (withdraw func()) {
	q := tui.Shared[questionQueue](a.ctx)
	if q.askers == nil {
		q.askers = map[*tui.Context]bool{}
		a.ctx.Overlay(tui.Func(q.render))
	}
	q.waiting.Update(func(waiting []*asking) []*asking { return append(waiting, a) })
	if !q.askers[a.ctx] {
		q.askers[a.ctx] = true
		a.ctx.OnUnmounted(func() {
			delete(q.askers, a.ctx)
			q.remove(func(other *asking) bool { return other.ctx == a.ctx })
		})
	}
	return func() { q.remove(func(other *asking) bool { return other == a }) }
}

func (q *questionQueue) remove(goes func(*asking) bool) (found bool) {
	q.waiting.Update(func(waiting []*asking) []*asking {
		left := slices.DeleteFunc(waiting, goes)
		found = len(left) < len(waiting)
		return left
	})
	return found
}

func (q *questionQueue) render() tui.Node {
	waiting := q.waiting.Get()
	if len(waiting) == 0 {
		return nil
	}
	a := waiting[0]
	reply := func(text string, ok bool) {
		wasWaiting := q.remove(func(other *asking) bool { return other == a })
		if wasWaiting && a.answer != nil {
			a.ctx.Post(func() { a.answer(text, ok) }) // once the focus is back, and as the asker's own code
		}
	}
	return tui.Use(&questionDialog{Asking: a, OnReply: reply}).Key(a)
}
