package widgets

import "github.com/blocktui/blocktui/tui"

// Collapsible is a title that opens to show its content, on Enter, Space or a click.
type Collapsible struct {
	Title        string
	Open         bool
	OnOpenChange func(bool)
	Keep         bool // once shown, the content stays mounted, and so keeps its state
	Disabled     bool
	Content      tui.Node

	open    model[bool]
	visited bool
	header  tui.Element
	within  bool // the focus is in the content
}

// Setup is called by the app.
func (c *Collapsible) Setup(ctx *tui.Context) {
	c.open.bind(ctx, &c.Open, &c.OnOpenChange)
	tui.Watch(ctx, c.open.get, func(open, _ bool) {
		if !open && c.within {
			c.within = false
			c.header.Focus()
		}
	})
}

// Render implements [tui.Node].
func (c *Collapsible) Render() tui.Node {
	open, mark, state := c.open.get(), "▸", "collapsed"
	if open {
		c.visited, mark, state = true, "▾", "expanded"
	}
	toggle := func() { c.open.set(!open) }
	header := tui.Text("", tui.Span(mark+" ").Class("collapsible-mark"), tui.Span(c.Title).Class("collapsible-title")).
		Class("collapsible-header").Ref(&c.header).Focusable().Disabled(c.Disabled).Role("button").Label(c.Title).State(state).
		Bind("enter.space", "", toggle).On("click", func(*tui.Event) { toggle() }).
		On("key.left.right", func(event *tui.Event) {
			if open == (event.Key == "right") {
				event.Pass()
			} else {
				toggle()
			}
		})
	body := tui.Box(tui.If(open || c.Keep && c.visited, c.Content)).Class("collapsible-body").Show(open).
		On("focusin", func(*tui.Event) { c.within = true }).On("focusout", func(*tui.Event) { c.within = false })
	return tui.Box(header, body).Class("collapsible").ClassIf(open, "open")
}

// Styles returns the widget's stylesheet.
func (*Collapsible) Styles() string {
	return `@layer widgets {
	.collapsible-header { flex: none; user-select: none }
	.collapsible-mark { color: var(--primary) }
	.collapsible-title { font-weight: bold }
	.collapsible-header:hover > .collapsible-title { text-decoration: underline }
	.collapsible-header:focus > .collapsible-title { color: var(--on-primary); background: var(--primary) }
	.collapsible-header:disabled > span { color: var(--muted); font-weight: normal; text-decoration: none }
	.collapsible-body { flex: 1 1 auto; padding-left: 2 }
}`
}
