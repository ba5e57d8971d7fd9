package tui

import (
	"context"
	"fmt"
	"image"
	"reflect"
	"time"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/app"
)

// setUp calls a new component's Setup method, if it has one.
func setUp(a *app.App, instance *block.Instance) {
	switch component := instance.Component().(type) {
	case interface{ Setup(*Context) }:
		ctx := &Context{app: a, instance: instance, settingUp: true}
		component.Setup(ctx)
		ctx.settingUp = false
	case interface{ Setup() }, interface{ Setup(context.Context) },
		interface{ Setup(Context) }, interface{ Setup(*Context) error }:
		a.Warn(fmt.Errorf("%s: its Setup was not called (write Setup(ctx *tui.Context), with no result)", instance.Name()))
	}
}

// Context is a component's hold on its app, which its Setup method gets and may
// keep. Except where noted, its methods are for code that the app runs, and not
// for other goroutines.
type Context struct {
	app       *app.App
	instance  *block.Instance
	lifetime  *app.Lifetime
	settingUp bool
	suspended bool // its OnMounted hooks wait for a Suspense
}

// OnMounted runs hook once the component's elements are mounted and laid out, before they are drawn.
// Inside a [Suspense] that is waiting, that is when its content shows.
func (c *Context) OnMounted(hook func()) { c.instance.On(block.Mounted, func() { c.whenShown(hook) }) }

// OnUpdated runs hook after each later render has been patched and laid out.
func (c *Context) OnUpdated(hook func()) {
	c.instance.On(block.Updated, func() {
		if !c.suspended {
			hook()
		}
	})
}

// OnUnmounted runs hook when the component is removed, or the app ends.
func (c *Context) OnUnmounted(hook func()) { c.instance.On(block.Unmounted, hook) }

// OnActivated runs hook when a [KeepAlive] or a [Freeze] brings the component back.
func (c *Context) OnActivated(hook func()) { c.instance.On(block.Activated, hook) }

// OnDeactivated runs hook when a [KeepAlive] or a [Freeze] puts the component away.
func (c *Context) OnDeactivated(hook func()) { c.instance.On(block.Deactivated, hook) }

// OnFrame runs hook after each frame. One that writes a ref causes another frame.
func (c *Context) OnFrame(hook func(Stats)) {
	c.OnUnmounted(c.app.Observe(func(s app.Stats) {
		if !c.instance.Frozen() {
			c.instance.Guard(func() { hook(Stats(s)) })
		}
	}))
}

func (c *Context) life() *app.Lifetime {
	if c.lifetime == nil {
		c.lifetime = c.app.NewLifetime(c.instance)
	}
	return c.lifetime
}

// Now returns the time, which is the fake clock's in a test. It is safe on any goroutine.
func (c *Context) Now() time.Time { return c.app.Now() }

// After calls fn once after delay, unless stop is called or the component goes first.
func (c *Context) After(delay time.Duration, fn func()) (stop func()) {
	return c.life().After(delay, 0, fn)
}

// Every calls fn each period, of at least a millisecond, until stop is called
// or the component goes. Ticks that a busy app misses are dropped.
func (c *Context) Every(period time.Duration, fn func()) (stop func()) {
	period = max(period, time.Millisecond)
	return c.life().After(period, period, fn)
}

// Go runs task on a goroutine of its own. Its context ends with the component.
// An error or a panic goes to the nearest [ErrorBoundary], or else ends the app.
// A [Suspense] waits for the tasks that Setup starts.
func (c *Context) Go(task func(context.Context) error) {
	finished := func() {}
	if s, ok := Inject[*Suspense](c); ok && c.settingUp {
		finished = s.wait(c)
	}
	c.life().Go(task, finished)
}

// Post has the app call fn, unless the component has gone by then. All that fn
// writes shows in one frame. It is safe on any goroutine, and never blocks.
func (c *Context) Post(fn func()) {
	c.app.Post(func() {
		if !c.instance.Ended() {
			c.instance.Guard(fn)
		}
	})
}

// Quit ends the app. It is safe on any goroutine.
func (c *Context) Quit() { c.app.Quit() }

// Size returns the screen's size in cells. It is reactive, and safe on any goroutine.
func (c *Context) Size() image.Point { return c.app.ScreenSize() }

// Monochrome reports whether the terminal shows no colour, as under NO_COLOR.
func (c *Context) Monochrome() bool { return c.app.Monochrome() || c.app.Config().Monochrome }

// SetTheme switches the app's theme.
func (c *Context) SetTheme(theme Theme) { c.app.Tree.SetTheme(theme.theme) }

// SetRepaintFlash turns on or off a brief tint on the cells that each frame repaints.
func (c *Context) SetRepaintFlash(on bool) { c.app.SetFlash(on) }

// FocusNext moves the focus as Tab does.
func (c *Context) FocusNext() { c.app.Router.MoveFocus(true) }

// FocusPrevious moves the focus as Shift+Tab does.
func (c *Context) FocusPrevious() { c.app.Router.MoveFocus(false) }

// Provide offers a value to the components inside ctx's, by its type. To offer
// something that changes, provide a ref, or a struct of them, by pointer.
func Provide[T any](ctx *Context, value T) { ctx.instance.Provide(reflect.TypeFor[T](), value) }

// Inject returns the value of type T that the nearest component around ctx's provides.
func Inject[T any](ctx *Context) (value T, ok bool) {
	provided, ok := ctx.instance.Inject(reflect.TypeFor[T]())
	value, _ = provided.(T)
	return value, ok
}

// Shared returns the one T that all the components of ctx's app have in common,
// which starts as the zero value. It is safe on any goroutine.
func Shared[T any](ctx *Context) *T { return app.Shared[T](ctx.app) }

// Rerender renders the component again, with its slots and the rows of its lists. Call it
// after changing plain fields that the render reads. As after a slice is changed in place and
// set, children that were given a slice, map or pointer render too. It is safe on any goroutine.
func (c *Context) Rerender() { c.instance.Rerender() }
