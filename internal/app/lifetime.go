package app

import (
	"context"
	"errors"
	"time"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/reactive"
)

// Lifetime runs a component's timers and tasks, and ends them when it is unmounted.
type Lifetime struct {
	app      *App
	instance *block.Instance
	timers   map[*timer]struct{}
	ctx      context.Context
	cancel   context.CancelFunc
}

// NewLifetime returns the lifetime of an instance.
func (a *App) NewLifetime(instance *block.Instance) *Lifetime {
	l := &Lifetime{app: a, instance: instance, timers: map[*timer]struct{}{}}
	l.ctx, l.cancel = context.WithCancel(a.ctx)
	instance.On(block.Unmounted, l.end)
	return l
}

func (l *Lifetime) end() {
	l.cancel()
	for t := range l.timers {
		t.stop()
	}
}

type timer struct {
	owner  *Lifetime
	due    time.Time
	period time.Duration // zero if it fires once
	fn     func()
	disarm func() bool
}

// After calls fn in a turn after delay, and then every period if that is positive.
func (l *Lifetime) After(delay, period time.Duration, fn func()) (stop func()) {
	if l.instance.Ended() {
		return func() {}
	}
	t := &timer{owner: l, due: l.app.Now().Add(delay), period: period, fn: fn}
	l.timers[t] = struct{}{}
	t.arm()
	return t.stop
}

func (t *timer) arm() {
	a := t.owner.app
	t.disarm = a.config.Clock.AfterFunc(t.due.Sub(a.Now()), func() { a.Post(t.fire) })
}

// fire arms the next tick only now, so ticks that a busy app missed are dropped, not queued.
func (t *timer) fire() {
	if _, live := t.owner.timers[t]; !live {
		return
	}
	if t.owner.instance.Frozen() {
		t.fireOnResuming()
		return
	}
	if t.period > 0 {
		missed := max(t.owner.app.Now().Sub(t.due), 0) / t.period
		t.due = t.due.Add((missed + 1) * t.period)
		t.arm()
	} else {
		delete(t.owner.timers, t)
	}
	t.owner.instance.Guard(t.fn)
}

// fireOnResuming leaves the call to a watcher, since those of a frozen instance wait until it resumes.
func (t *timer) fireOnResuming() {
	var due reactive.Ref[bool]
	var stop func()
	stop = block.Watch(t.owner.instance, due.Get, func(_, _ bool) {
		stop()
		t.fire()
	})
	due.Set(true)
}

func (t *timer) stop() {
	t.disarm()
	delete(t.owner.timers, t)
}

// Go runs task on a goroutine of its own, and then finished in a turn. An error
// or a panic goes to the component's boundary. Once the component is gone, only a
// panic still counts.
func (l *Lifetime) Go(task func(context.Context) error, finished func()) {
	a := l.app
	a.tasks.Add(1)
	go func() {
		defer reactive.Enter().Leave() // so that what the task reads is credited to no render
		err := errGoexit
		defer func() { l.report(err, finished) }()
		if failure := reactive.Guard(func() { err = task(l.ctx) }); failure != nil {
			err = failure
		}
	}()
}

func (l *Lifetime) report(err error, finished func()) {
	a := l.app
	_, panicked := errors.AsType[*reactive.PanicError](err)
	if panicked && a.Ended() {
		a.Fail(err)
	}
	a.Post(func() {
		a.tasks.Add(-1)
		finished()
		// A task that only saw its context end has not failed.
		failed := err != nil && l.ctx.Err() == nil
		if panicked || failed {
			l.instance.Fail(err)
		}
	})
}

// Tasks returns how many tasks are running. It is safe on any goroutine.
func (a *App) Tasks() int { return int(a.tasks.Load()) }
