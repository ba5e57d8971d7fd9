package widgets

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/tui"
)

// Screens shows the top one of a stack of screens, of which Content is the first. A covered screen keeps
// its state and focus and does no work, as in a [tui.Freeze]. One that is popped is unmounted. Esc goes back.
//
// Its methods are for code that the app runs, once it is mounted. [ScreensOf] finds it.
type Screens struct {
	Title       string // of the first screen; another gives its own with a method ScreenTitle() string
	Breadcrumbs bool   // shows the titles in a row above; a click on one goes back to it
	Content     tui.Node

	stack  tui.Ref[[]*screenEntry] // as the methods have left it
	shown  tui.Ref[[]*screenEntry] // those that are mounted
	behind bool                    // shown has yet to follow stack
	closed []*screenEntry          // those whose openers have yet to hear
}

// screenEntry is one stay of a screen on the stack.
type screenEntry struct {
	view    tui.Node // nil for the Content of the Screens
	first   bool
	seen    bool // it has been on top, and so is mounted
	onClose func()
}

// appScreens is the mounted Screens of an app, oldest first.
type appScreens []*Screens

// ScreensOf returns the [Screens] around ctx's component, or else the first of its app. It panics if none is mounted.
func ScreensOf(ctx *tui.Context) *Screens {
	if screens, ok := tui.Inject[*Screens](ctx); ok {
		return screens
	}
	all := *tui.Shared[appScreens](ctx)
	if len(all) == 0 {
		panic("widgets.ScreensOf: no Screens is mounted (put one around the first screen; its parent can ask from OnMounted on)")
	}
	return all[0]
}

// Setup is called by the app.
func (s *Screens) Setup(ctx *tui.Context) {
	start := []*screenEntry{{first: true, seen: true}}
	s.stack.Set(start)
	s.shown.Set(start)
	s.behind, s.closed = false, nil
	tui.Provide(ctx, s)
	all := tui.Shared[appScreens](ctx)
	*all = append(*all, s)
	ctx.OnUpdated(s.followStack)
	ctx.OnUnmounted(func() {
		*all = slices.DeleteFunc(*all, func(other *Screens) bool { return other == s })
		s.stack.Set(nil)
	})
}

// Depth returns how many screens there are, the first included. It is reactive.
func (s *Screens) Depth() int { return len(s.stack.Get()) }

// Push covers the top screen with another. If that very component is already on the stack, it goes back to it.
func (s *Screens) Push(screen tui.Node) { s.open(screen, s.Depth(), nil) }

// Replace closes the top screen, which may be the first, and puts another in its place.
func (s *Screens) Replace(screen tui.Node) { s.open(screen, s.Depth()-1, nil) }

// Pop closes the top screen, unless it is the first.
func (s *Screens) Pop() { s.PopTo(s.Depth() - 1) }

// PopTo closes screens until depth of them are left. The first always stays.
func (s *Screens) PopTo(depth int) {
	depth = max(depth, 1)
	if depth < s.Depth() {
		s.keep(depth)
	}
}

// open puts a screen on top of the first depth entries.
func (s *Screens) open(screen tui.Node, depth int, onClose func()) {
	if screen == nil {
		panic("widgets.Screens: the screen to show is nil")
	}
	if s.Depth() == 0 {
		return // it is not mounted, so there is nowhere to go
	}
	if at := s.indexOf(screen); at >= 0 {
		s.PopTo(at + 1)
		s.stack.Get()[at].alsoTell(onClose)
		return
	}
	entry := &screenEntry{view: screen, first: depth == 0, onClose: onClose}
	if returner, ok := screen.(interface{ opened(closeScreen func()) }); ok {
		returner.opened(func() { s.close(entry) })
	}
	s.keep(depth, entry)
}

func (e *screenEntry) alsoTell(listener func()) {
	earlier := e.onClose
	e.onClose = func() {
		call(earlier)
		call(listener)
	}
}

func (s *Screens) indexOf(screen tui.Node) int {
	identity := block.Identity(screen)
	if identity.IsZero() {
		return -1
	}
	return slices.IndexFunc(s.stack.Get(), func(entry *screenEntry) bool { return block.Identity(entry.view) == identity })
}

// close pops a screen and all that cover it.
func (s *Screens) close(entry *screenEntry) {
	if at := slices.Index(s.stack.Get(), entry); at > 0 {
		s.PopTo(at)
	}
}

func (s *Screens) keep(depth int, added ...*screenEntry) {
	stack := s.stack.Get()
	for _, entry := range slices.Backward(stack[depth:]) {
		s.closed = append(s.closed, entry)
	}
	s.behind = true
	s.stack.Set(slices.Concat(stack[:depth], added))
}

// followStack runs after layout, and twice for a change. The first run shows the new stack, once the old screen has
// finished what the same handler began, such as closing a dialog. The second tells the openers of the closed screens,
// now that their own show again.
func (s *Screens) followStack() {
	if s.behind {
		s.behind = false
		stack := s.stack.Get()
		stack[len(stack)-1].seen = true
		s.shown.Set(slices.DeleteFunc(slices.Clone(stack), func(entry *screenEntry) bool { return !entry.seen }))
		return
	}
	closed := s.closed
	s.closed = nil
	for _, entry := range closed {
		call(entry.onClose)
	}
}

func (s *Screens) mounted() []*screenEntry {
	s.stack.Get() // a change must lead to followStack
	return s.shown.Get()
}

func (s *Screens) isCovered(entry *screenEntry) bool {
	shown := s.shown.Get()
	return entry != shown[len(shown)-1]
}

func (s *Screens) titleOf(entry *screenEntry) string {
	if entry.view == nil {
		return s.Title
	}
	if titled, ok := entry.view.(interface{ ScreenTitle() string }); ok {
		return titled.ScreenTitle()
	}
	return ""
}

func (s *Screens) crumb(entry *screenEntry, index int) string {
	return cmp.Or(s.titleOf(entry), "Screen "+strconv.Itoa(index+1))
}

// Styles returns the widget's stylesheet.
func (*Screens) Styles() string {
	return `@layer widgets {
	.screens, .screen { flex: auto; min-width: 0; min-height: 0 }
	.screens-trail { flex: none; flex-direction: row; overflow: hidden; user-select: none; color: var(--muted) }
	.screens-crumb { min-width: 0; white-space: nowrap; overflow: hidden; text-overflow: ellipsis }
	.screens-crumb:hover { text-decoration: underline }
	.screens-crumb:last-child { flex: none; max-width: 100%; color: var(--text); font-weight: bold; text-decoration: none }
	.screens-separator { flex: none; padding: 0 1 }
}`
}
