package tui

import (
	"fmt"
	"time"

	"github.com/blocktui/blocktui/internal/frame/element"
)

// Transition animates its content, a single element, as it comes and goes. With the Name "fade"
// the element enters with the class fade-enter-active, beside fade-enter-from for its first style
// and fade-enter-to after that. It leaves with fade-leave-active, beside fade-leave-from and then
// fade-leave-to, and stays on the screen until its CSS transitions have ended.
type Transition struct {
	Name string // the default is "v"
	// Auto follows the content, as Vue does: an element enters when it is mounted or shown, and
	// leaves when it is unmounted, replaced or hidden. A template sets it unless it gives Show.
	Auto bool
	// Show decides, without Auto, whether there is content. That stays mounted
	// while it leaves, and gets neither the enter-to class nor leave-from.
	Show   bool
	Appear bool // also animates content that is shown from the start
	// Mode, with Auto, is "out-in" to keep a new element back until the old one has
	// left, or "in-out" for the reverse. By default the two move at once.
	Mode    string
	Content Node

	OnAfterEnter, OnAfterLeave func()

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
		case t.Auto:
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
	if !passing || t.Auto {
		return
	}
	var left time.Duration
	t.root.with(func(e *element.Element) { left = e.TransitionLeft(t.ctx.Now()) })
	if left > 0 && next != entering {
		t.stop = t.ctx.After(left, func() { t.reach(next) })
	} else {
		t.reach(next)
	}
}

func (t *Transition) reach(next stage) {
	t.stage.Set(next)
	switch next {
	case present:
		callIfSet(t.OnAfterEnter)
	case absent:
		callIfSet(t.OnAfterLeave)
	}
}

func callIfSet(listener func()) {
	if listener != nil {
		listener()
	}
}

// Render implements [Node].
func (t *Transition) Render() Node {
	if t.Auto {
		if t.Mode != "" && t.Mode != outIn && t.Mode != inOut {
			panic(fmt.Errorf("a Transition has no mode %q (write %s or %s, or leave it out)", t.Mode, outIn, inOut))
		}
		return &director{
			name: t.Name, mode: t.Mode, appear: t.Appear, content: t.Content,
			onAfterEnter: t.OnAfterEnter, onAfterLeave: t.OnAfterLeave,
		}
	}
	stage, content := t.stage.Get(), t.Content
	if stage == absent {
		return nil
	}
	return Use(Func(func() Node { return content })).Ref(&t.root).
		ClassIf(stage == arriving, t.Name+"-enter-from").
		ClassIf(stage == arriving || stage == entering, t.Name+"-enter-active").
		ClassIf(stage == leaving, t.Name+"-leave-active "+t.Name+"-leave-to")
}
