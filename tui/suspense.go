package tui

import (
	"sync"

	"github.com/blocktui/blocktui/block"
)

// Suspense shows Fallback in place of its content for as long as a component in
// that has a task running which its Setup started. A failure goes to the nearest
// [ErrorBoundary].
type Suspense struct {
	Content  Node
	Fallback Node

	tasks   Ref[int]
	waiting *Computed[bool]
	state   *suspenseState // a pointer, so that a Suspense stays comparable
}

// suspenseState is for the app's own code only.
type suspenseState struct {
	outer  *Suspense
	hidden bool     // as of the last render
	held   []func() // what waits for the content to show
}

// Setup is called by the app.
func (s *Suspense) Setup(ctx *Context) {
	s.waiting = NewComputed(ctx, func() bool { return s.tasks.Get() > 0 })
	s.state = new(suspenseState)
	s.state.outer, _ = Inject[*Suspense](ctx)
	ctx.instance.On(block.Updated, func() {
		if s.state.hidden {
			return
		}
		held := s.state.held
		s.state.held = nil
		for _, run := range held {
			run()
		}
	})
}

// whenShown runs a component's hook now, or once no Suspense around it is waiting.
func (c *Context) whenShown(hook func()) {
	s, _ := Inject[*Suspense](c)
	for s != nil && !s.state.hidden {
		s = s.state.outer
	}
	c.suspended = s != nil
	if s == nil {
		hook()
		return
	}
	s.state.held = append(s.state.held, func() {
		if !c.instance.Ended() {
			c.instance.Guard(func() { c.whenShown(hook) })
		}
	})
}

// Render implements [Node].
func (s *Suspense) Render() Node {
	waiting := s.waiting.Get()
	s.state.hidden = waiting
	content := offScreenIf(waiting, &suspended{s, s.Content})
	return Group(content, If(waiting, s.Fallback))
}

// suspended offers the suspense to the content alone: a task in the fallback must not prolong it.
type suspended struct {
	suspense *Suspense
	content  Node
}

func (s *suspended) Setup(ctx *Context) { Provide(ctx, s.suspense) }
func (s *suspended) Render() Node       { return s.content }

// wait counts a task until it finishes or its component goes.
func (s *Suspense) wait(owner *Context) (finished func()) {
	add := func(n int) { s.tasks.Update(func(tasks int) int { return tasks + n }) }
	add(1)
	finished = sync.OnceFunc(func() { add(-1) })
	owner.OnUnmounted(finished)
	return finished
}
