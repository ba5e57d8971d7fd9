package widgets

import (
	"fmt"
	"image"
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// PopoverSide is the side of its anchor that a [Popover] prefers.
type PopoverSide string

// The sides. The default is PopoverBottom.
const (
	PopoverBottom PopoverSide = "bottom"
	PopoverTop    PopoverSide = "top"
	PopoverLeft   PopoverSide = "left"
	PopoverRight  PopoverSide = "right"
)

// PopoverAlign is how a [Popover] lines up with its anchor, along its side.
type PopoverAlign string

// The alignments. The default is PopoverStart: the left edges meet, or the top ones.
const (
	PopoverStart  PopoverAlign = "start"
	PopoverCenter PopoverAlign = "center"
	PopoverEnd    PopoverAlign = "end"
)

// Popover shows its content in a panel beside an anchor, where nothing clips it. It flips and shifts to stay on
// the screen. Esc or a click outside closes it, and that click does nothing else. The content is mounted only while it is open.
type Popover struct {
	Open         bool
	OnOpenChange func(bool)
	OnClose      func()      // the user has dismissed it
	Anchor       tui.Node    // always shown, in place
	At           image.Point // the cell of the screen that serves if there is no Anchor
	Side         PopoverSide
	Align        PopoverAlign
	Title        string // drawn in the border
	Label        string // for screen readers; the default is Title
	// KeepFocus leaves the focus and the keys with the anchor, and closes the panel when
	// the focus leaves that. Otherwise the panel keeps the focus until it closes.
	KeepFocus bool
	Disabled  bool // no panel shows; the anchor still works
	Content   tui.Node

	open   Model[bool]
	ctx    *tui.Context
	anchor tui.Element
}

// Setup is called by the app.
func (p *Popover) Setup(ctx *tui.Context) {
	p.ctx = ctx
	p.open.Bind(ctx, &p.Open, &p.OnOpenChange)
	ctx.OnMounted(p.checkProps)
	ctx.OnUpdated(p.checkProps)
	ctx.OnDeactivated(p.dismiss)
}

func (p *Popover) checkProps() {
	if !slices.Contains([]PopoverSide{"", PopoverBottom, PopoverTop, PopoverLeft, PopoverRight}, p.Side) {
		p.ctx.Warn(fmt.Errorf("unknown side %q: there are bottom, top, left and right", p.Side))
	}
	if !slices.Contains([]PopoverAlign{"", PopoverStart, PopoverCenter, PopoverEnd}, p.Align) {
		p.ctx.Warn(fmt.Errorf("unknown alignment %q: there are start, center and end", p.Align))
	}
}

func (p *Popover) shows() bool { return p.open.Get() && !p.Disabled && p.anchor.Shown() }

func (p *Popover) anchorBounds() image.Rectangle {
	if p.Anchor == nil {
		return cellAt(p.At)
	}
	return p.anchor.Bounds()
}

// anchorListeners returns what closes a panel that does not have the focus.
func (p *Popover) anchorListeners() map[string]any {
	if !p.KeepFocus || !p.shows() {
		return nil
	}
	dismiss := func(*tui.Event) { p.dismiss() }
	return map[string]any{"onKey.esc.popover:close": tui.Listener{Handle: dismiss, Description: "Close"}, "onFocusout": dismiss}
}

func (p *Popover) dismiss() {
	if !p.open.Get() {
		return
	}
	p.open.Set(false)
	call(p.OnClose)
	warnIfStuck(p.ctx, func() bool { return p.Open && p.OnOpenChange == nil && p.OnClose != nil })
}

// Styles returns the widget's stylesheet.
func (*Popover) Styles() string {
	return `@layer widgets {
	.popover-anchor { width: fit-content }
	.popover-anchor.empty { position: absolute }
}`
}
