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

	open    Model[bool]
	visited bool
	header  tui.Element
	within  bool // the focus is in the content
}

// Setup is called by the app.
func (c *Collapsible) Setup(ctx *tui.Context) {
	c.open.Bind(ctx, &c.Open, &c.OnOpenChange)
	c.visited = c.visited || c.open.Get()
	tui.Watch(ctx, c.open.Get, func(open, _ bool) {
		c.visited = c.visited || open
		if !open && c.within {
			c.within = false
			c.header.Focus()
		}
	})
}

func (c *Collapsible) mark() string { return either(c.open.Get(), "▾ ", "▸ ") }

func (c *Collapsible) state() string { return either(c.open.Get(), "expanded", "collapsed") }

func (c *Collapsible) toggle() { c.open.Set(!c.open.Get()) }

// turn opens on Right and closes on Left. It passes on the one that would change nothing.
func (c *Collapsible) turn(event *tui.Event) {
	if c.open.Get() == (event.Binding == "collapsible:open") {
		event.Pass()
	} else {
		c.toggle()
	}
}

func (c *Collapsible) enter() { c.within = true }

func (c *Collapsible) leave() { c.within = false }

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
