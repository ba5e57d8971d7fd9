package tui

import (
	"time"

	"github.com/blocktui/blocktui/internal/frame/element"
)

// Transition animates its content, a single element, as Show turns on and off.
// With the Name "fade" the element enters with the classes fade-enter-active and,
// for its first style only, fade-enter-from. It leaves with fade-leave-active and
// fade-leave-to, and is unmounted when its CSS transitions have ended.
type Transition struct {
	Name    string // the default is "v"
	Show    bool
	Appear  bool // also animates content that is shown from the start
	Content Node

	ctx   *Context
	root  Element
	stage Ref[stage]
	stop  func()
}

type stage uint8

const (
	absent stage = iota
	arriving
	entering
	present
	leaving
)

// Defaults is called by the app.
func (t *Transition) Defaults() {
	if t.Name == "" {
		t.Name = "v"
	}
}

// Setup is called by the app.
func (t *Transition) Setup(ctx *Context) {
	t.ctx, t.stop = ctx, func() {}
	switch {
	case t.Show && t.Appear:
		t.stage.Set(arriving)
	case t.Show:
		t.stage.Set(present)
	default:
		t.stage.Set(absent)
	}
	Watch(ctx, func() bool { return t.Show }, func(show, _ bool) {
		switch {
		case !show:
			t.stage.Set(leaving)
		case t.stage.Get() == absent:
			t.stage.Set(arriving)
		default:
			t.stage.Set(entering)
		}
	})
	ctx.OnMounted(t.advance)
	ctx.OnUpdated(t.advance)
}

// advance runs once the stage's classes have been styled, when the transitions that they start are known.
func (t *Transition) advance() {
	t.stop()
	next, passing := map[stage]stage{arriving: entering, entering: present, leaving: absent}[t.stage.Get()]
	if !passing {
		return
	}
	var left time.Duration
	t.root.with(func(e *element.Element) { left = e.TransitionLeft(t.ctx.Now()) })
	if left > 0 && next != entering {
		t.stop = t.ctx.After(left, func() { t.stage.Set(next) })
	} else {
		t.stage.Set(next)
	}
}

// Render implements [Node].
func (t *Transition) Render() Node {
	stage, content := t.stage.Get(), t.Content
	if stage == absent {
		return nil
	}
	return Use(Func(func() Node { return content })).Ref(&t.root).
		ClassIf(stage == arriving, t.Name+"-enter-from").
		ClassIf(stage == arriving || stage == entering, t.Name+"-enter-active").
		ClassIf(stage == leaving, t.Name+"-leave-active "+t.Name+"-leave-to")
}
