package widgets

import (
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// Toasts stacks its app's notices in the bottom right corner, over everything
// else. An app has one, anywhere in its tree.
type Toasts struct {
	Max     int      // how many show at once, a new one displacing the oldest; the default is 5, and the most 50
	Content tui.Node // toasts written in place, above those from [Notify]

	queue *toastQueue
	stack tui.Element
}

const (
	toastsUsual = 5
	toastsMost  = 50
)

// toastQueue is an app's notices, oldest first. Its slices are never changed in place.
type toastQueue struct{ toasts tui.Ref[[]*toastEntry] }

type toastEntry struct {
	toastNotice
	onDismiss func()
}

// Notify shows a copy of toast in the [Toasts] of ctx's app, until its time is up
// or dismiss is called. Both functions are safe on any goroutine, and never block.
func Notify(ctx *tui.Context, toast *Toast) (dismiss func()) {
	queue, entry := tui.Shared[toastQueue](ctx), &toastEntry{toast.notice(), toast.OnDismiss}
	queue.toasts.Update(func(toasts []*toastEntry) []*toastEntry {
		return append(slices.Clip(toasts[max(len(toasts)+1-toastsMost, 0):]), entry)
	})
	return func() { queue.remove(entry) }
}

func (q *toastQueue) remove(entries ...*toastEntry) {
	q.toasts.Update(func(toasts []*toastEntry) []*toastEntry {
		return slices.DeleteFunc(slices.Clone(toasts), func(entry *toastEntry) bool { return slices.Contains(entries, entry) })
	})
}

// Setup is called by the app.
func (s *Toasts) Setup(ctx *tui.Context) {
	s.queue = tui.Shared[toastQueue](ctx)
	// Displaced toasts must not come back when there is room.
	trim := func() {
		if displaced, _ := s.divide(); len(displaced) > 0 {
			s.queue.remove(displaced...)
		}
	}
	ctx.OnMounted(trim)
	ctx.OnUpdated(trim)
}

func (s *Toasts) divide() (displaced, shown []*toastEntry) {
	toasts, most := s.queue.toasts.Get(), s.Max
	if most <= 0 {
		most = toastsUsual
	}
	first := max(len(toasts)-most, 0)
	return toasts[:first], toasts[first:]
}

// Render implements [tui.Node].
func (s *Toasts) Render() tui.Node {
	_, shown := s.divide()
	return tui.Box(s.Content, tui.For(shown, s.toast), tui.Func(s.room)).Class("toasts").Ref(&s.stack)
}

func (s *Toasts) toast(entry *toastEntry, _ int) tui.Node {
	toast := &Toast{Title: entry.title, Message: entry.message, Level: entry.level, Timeout: entry.timeout}
	toast.OnDismiss = func() {
		s.queue.remove(entry)
		call(entry.onDismiss)
	}
	return tui.Use(toast).Key(entry)
}

func (s *Toasts) room() tui.Node {
	return tui.If(s.stack.Size().Y > 0, &overlayRoom{Lines: func() int { return outerHeight(&s.stack) + 1 }})
}

// Styles returns the widget's stylesheet.
func (*Toasts) Styles() string {
	return `@layer widgets {
	.toasts { position: fixed; right: 1; bottom: 1; z-index: 3000; width: 40; max-width: calc(100% - 2); pointer-events: none }
	@media (width < 20), (height < 6) { .toasts { right: 0; bottom: 0; max-width: 100% } }
}`
}
