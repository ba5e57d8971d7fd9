package widgets

import (
	"cmp"
	"fmt"
	"image"
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// Tabs shows one of the [Tab] pages in its content, under a row of their titles.
type Tabs struct {
	Value    string // the Name of the tab that is shown; the first enabled one stands in for any other
	OnChange func(string)
	Disabled bool // the user cannot change the tab
	Content  tui.Node

	value    Model[string]
	members  tui.Ref[[]*Tab] // as they were mounted
	chosen   tui.Ref[*Tab]   // tells apart tabs of one name
	ordered  *tui.Computed[[]*Tab]
	active   *tui.Computed[*Tab]
	strip    tui.Element
	revealed [3]int // the active title's ends, and the strip's width
}

// Setup is called by the app.
func (t *Tabs) Setup(ctx *tui.Context) {
	t.value.Bind(ctx, &t.Value, &t.OnChange)
	tui.Provide(ctx, t)
	t.ordered = tui.NewComputed(ctx, t.inOrder)
	t.active = tui.NewComputed(ctx, t.findActive)
	ctx.OnMounted(t.reveal)
	ctx.OnUpdated(t.reveal)
}

func (t *Tabs) inOrder() []*Tab {
	tabs, places := slices.Clone(t.members.Get()), map[*Tab]int{}
	for _, tab := range tabs {
		places[tab] = tab.page.Index()
	}
	slices.SortStableFunc(tabs, func(a, b *Tab) int { return cmp.Compare(places[a], places[b]) })
	return tabs
}

func (t *Tabs) findActive() *Tab {
	var named, enabled *Tab
	value, chosen := t.value.Get(), t.chosen.Get()
	for _, tab := range t.ordered.Get() {
		heading := tab.heading.Get()
		if heading.name == value && (named == nil || tab == chosen) {
			named = tab
		}
		if enabled == nil && !heading.disabled {
			enabled = tab
		}
	}
	return cmp.Or(named, enabled)
}

// Render implements [tui.Node].
func (t *Tabs) Render() tui.Node {
	active, title := t.active.Get(), ""
	if active != nil {
		tabs := t.ordered.Get()
		title = fmt.Sprintf("%s, %d of %d", active.heading.Get().title, slices.Index(tabs, active)+1, len(tabs))
	}
	strip := tui.Box(tui.For(t.ordered.Get(), func(tab *Tab, _ int) tui.Node {
		heading := tab.heading.Get()
		return tui.Text("", tui.Span(heading.title)).Key(tab).Ref(&tab.title).
			Class("tabs-title").ClassIf(tab == active, "active").
			Disabled(heading.disabled).Role("tab").On("click", func(*tui.Event) { t.choose(tab) })
	}), tui.Box().Class("tabs-rule")).Class("tabs-strip").Ref(&t.strip).On("resize", func(*tui.Event) { t.reveal() })

	bar := tui.Box(strip, tui.Func(t.arrows)).Class("tabs-bar").Focusable().Disabled(t.Disabled).
		Role("tablist").Label("Tabs").Value(title).
		Bind("left.tabs:left", "", func() { t.step(active, -1) }).Bind("right.tabs:right", "", func() { t.step(active, 1) }).
		Bind("home.tabs:first", "", func() { t.step(nil, 1) }).Bind("end.tabs:last", "", func() { t.step(nil, -1) }).
		On("wheel", t.wheel)
	root := tui.Box(bar, tui.Box(t.Content).Class("tabs-pages")).Class("tabs")
	if !t.Disabled {
		root.Bind("ctrl+pagedown.tabs:next", "Next tab", func() { t.step(t.active.Get(), 1) }).
			Bind("ctrl+pageup.tabs:previous", "Previous tab", func() { t.step(t.active.Get(), -1) })
	}
	return root
}

// arrows marks the ends of the strip that have more titles beyond them.
func (t *Tabs) arrows() tui.Node {
	arrow := func(glyph, class string, way int) tui.Node {
		return tui.Text(glyph).Class("tabs-arrow").Class(class).
			On("click", func(*tui.Event) { t.scroll(way * max(t.strip.Size().X/2, 1)) })
	}
	offset := t.strip.Scroll().X
	return tui.Group(tui.If(offset > 0, arrow("‹", "before", -1)), tui.If(offset < t.strip.MaxScroll().X, arrow("›", "after", 1)))
}

func (t *Tabs) scroll(by int) { t.strip.ScrollTo(image.Pt(max(t.strip.Scroll().X+by, 0), 0)) }

func (t *Tabs) wheel(event *tui.Event) {
	if t.strip.MaxScroll().X > 0 {
		t.scroll(4 * (event.Delta.X + event.Delta.Y))
		event.Prevent()
	}
}

// reveal scrolls the strip alone, and only when the active title has moved, so the user may scroll it too.
func (t *Tabs) reveal() {
	active := t.active.Get()
	if active == nil {
		return
	}
	strip, offset := t.strip.Bounds(), t.strip.Scroll().X
	title := active.title.Bounds().Sub(strip.Min).Add(image.Pt(offset, 0))
	if now := [3]int{title.Min.X, title.Max.X, strip.Dx()}; now != t.revealed && !strip.Empty() {
		t.revealed = now
		t.scroll(min(max(offset, title.Max.X-strip.Dx()), title.Min.X) - offset)
	}
}

// step chooses the next enabled tab after from, round the ends. From nil it chooses the first or the last.
func (t *Tabs) step(from *Tab, way int) {
	tabs := t.ordered.Get()
	at := slices.Index(tabs, from)
	if at < 0 && way < 0 {
		at = 0
	}
	for range tabs {
		at = (at + way + len(tabs)) % len(tabs)
		if !tabs[at].heading.Get().disabled {
			t.choose(tabs[at])
			return
		}
	}
}

func (t *Tabs) choose(tab *Tab) {
	if tab != t.active.Get() {
		t.chosen.Set(tab)
		t.value.Set(tab.heading.Get().name)
	}
}

// Styles returns the widget's stylesheet.
func (*Tabs) Styles() string {
	return `@layer widgets {
	.tabs, .tabs-pages { flex: 1 1 auto; min-height: 0; min-width: 0 }
	.tabs-bar { flex: none; user-select: none }
	.tabs-strip { flex-direction: row; overflow: hidden }
	.tabs-title {
		flex: none; height: 2; padding: 0 1; white-space: nowrap;
		color: var(--muted); border-bottom: single var(--border);
	}
	.tabs-title:hover { color: var(--text) }
	.tabs-title:disabled > span { color: var(--muted); font-weight: dim }
	.tabs-title.active { color: var(--text); font-weight: bold; border-bottom: heavy var(--primary) }
	.tabs-bar:focus .tabs-title.active { color: var(--focus); text-decoration: underline; border-bottom-color: var(--focus) }
	.tabs-bar:disabled .tabs-title.active { color: var(--muted); border-bottom-color: var(--muted) }
	.tabs-rule { flex: 1; height: 2; border-bottom: single var(--border) }
	.tabs-arrow { position: absolute; top: 0; color: var(--primary); font-weight: bold }
	.tabs-arrow.before { left: 0 }
	.tabs-arrow.after { right: 0 }
}`
}
