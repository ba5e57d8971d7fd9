package tui

import "github.com/blocktui/blocktui/block"

// Watch calls changed whenever read, which may use refs and props, gives a new
// value. That is before the component next renders. It ends with the component,
// or when stop is called.
func Watch[T any](ctx *Context, read func() T, changed func(now, before T)) (stop func()) {
	return block.Watch(ctx.instance, read, changed)
}

// WatchOptions says how [WatchWith] watches.
type WatchOptions struct {
	// Immediate also calls changed at once, with the zero value as the one before.
	Immediate bool
}

// WatchWith is [Watch] with options, and with a way to end what changed starts. The func that changed
// returns, unless it is nil, is called before the next call of changed, and when the watcher ends.
func WatchWith[T any](
	ctx *Context, options WatchOptions, read func() T, changed func(now, before T) (cleanUp func()),
) (stop func()) {
	var (
		latest  T
		pending func()
		stopped bool
	)
	cleanUp := func() {
		run := pending
		pending = nil
		if run != nil {
			run()
		}
	}
	call := func(now, before T) {
		cleanUp()
		pending = changed(now, before)
		if stopped { // by changed itself
			cleanUp()
		}
	}
	stopWatching := Watch(ctx, func() T {
		latest = read()
		return latest
	}, call)
	stop = func() {
		stopped = true
		stopWatching()
		cleanUp()
	}
	ctx.OnUnmounted(stop)
	if options.Immediate && !stopped {
		var zero T
		call(latest, zero)
	}
	return stop
}
