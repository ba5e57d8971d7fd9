package widgets

import (
	"cmp"
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// Tab is a page of [Tabs]. Its content is mounted only while it is shown, unless Keep is set.
type Tab struct {
	Title    string
	Name     string // its Value in Tabs; the default is Title
	Disabled bool
	Keep     bool // once shown, the content stays mounted, and so keeps its state
	Content  tui.Node

	heading     tui.Ref[tabHeading]
	shown       *tui.Computed[bool]
	visited     bool
	page, title tui.Element
}

// tabHeading is the props that Tabs reads.
type tabHeading struct {
	title, name string
	disabled    bool
}

// Setup is called by the app.
func (t *Tab) Setup(ctx *tui.Context) {
	tabs, inside := tui.Inject[*Tabs](ctx)
	t.shown = tui.NewComputed(ctx, func() bool { return !inside || tabs.active.Get() == t })
	if !inside {
		return
	}
	read := func() tabHeading { return tabHeading{t.Title, cmp.Or(t.Name, t.Title), t.Disabled} }
	t.heading.Set(read())
	tui.Watch(ctx, read, func(now, _ tabHeading) { t.heading.Set(now) })
	// It joins once it has a place. Until all its siblings have too, the wrong page would mount.
	ctx.OnMounted(func() { tabs.members.Update(func(members []*Tab) []*Tab { return append(members, t) }) })
	ctx.OnUnmounted(func() {
		tabs.members.Update(func(members []*Tab) []*Tab {
			return slices.DeleteFunc(members, func(other *Tab) bool { return other == t })
		})
	})
}

// Render implements [tui.Node].
func (t *Tab) Render() tui.Node {
	shown := t.shown.Get()
	t.visited = t.visited || shown
	return tui.Box(tui.If(shown || t.Keep && t.visited, t.Content)).Class("tab").Show(shown).Ref(&t.page).
		Role("tabpanel").Label(t.Title)
}

// Styles returns the widget's stylesheet.
func (*Tab) Styles() string { return `@layer widgets { .tab { flex: 1 1 auto; min-height: 0 } }` }
