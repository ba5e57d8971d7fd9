package widgets

import (
	"cmp"
	"fmt"
	"image"
	"time"

	"github.com/blocktui/blocktui/tui"
)

// Tooltip explains its content: after the pointer has rested on it, or at once
// when it gets the focus. A key or a click hides it again.
type Tooltip struct {
	Text     string
	Above    bool          // it is put below, unless this is set or only the other side has room
	Delay    time.Duration // for the pointer; the default is half a second
	Disabled bool          // no tip shows; the content still works
	Content  tui.Node

	anchor           tui.Element
	pointed, focused tui.Ref[bool]
	pressed          bool // a click is bringing the focus
	ctx              *tui.Context
	stop             func()
}

// Setup is called by the app.
func (t *Tooltip) Setup(ctx *tui.Context) { t.ctx, t.stop = ctx, func() {} }

// Render implements [tui.Node].
func (t *Tooltip) Render() tui.Node {
	return tui.Box(t.Content, tui.Func(t.tip)).Class("tooltip-anchor").Ref(&t.anchor).
		On("mouseenter", func(*tui.Event) {
			t.stop()
			t.stop = t.ctx.After(cmp.Or(t.Delay, 500*time.Millisecond), func() { t.pointed.Set(true) })
		}).
		On("mouseleave", func(*tui.Event) {
			t.stop()
			t.pointed.Set(false)
			t.pressed = false
		}).
		On("focusin", func(*tui.Event) { t.focused.Set(!t.pressed) }).
		On("focusout", func(*tui.Event) {
			t.focused.Set(false)
			t.pressed = false
		}).
		On("key.capture", t.hide).On("mousedown.capture", t.hide)
}

func (t *Tooltip) hide(event *tui.Event) {
	t.stop()
	t.pointed.Set(false)
	t.focused.Set(false)
	t.pressed = event.Type == "mousedown"
}

func (t *Tooltip) tip() tui.Node {
	if !t.pointed.Get() && !t.focused.Get() || t.Disabled || t.Text == "" {
		return nil
	}
	return &tui.Teleport{Content: &tooltipBubble{Text: t.Text, Above: t.Above, Anchor: &t.anchor}}
}

// Styles returns the widget's stylesheet.
func (*Tooltip) Styles() string { return `@layer widgets { .tooltip-anchor { width: fit-content } }` }

// tooltipBubble is a tip that shows. It is laid out once to learn its size, and then moved, all in one frame.
type tooltipBubble struct {
	Text   string
	Above  bool
	Anchor *tui.Element

	ctx      *tui.Context
	root     tui.Element
	at       tui.Ref[image.Point]
	anchored tui.Ref[bool]
}

func (b *tooltipBubble) Setup(ctx *tui.Context) {
	b.ctx = ctx
	ctx.OnMounted(b.place)
	ctx.OnUpdated(b.place)
	ctx.OnFrame(func(tui.Stats) { b.place() }) // any frame may have moved the anchor
}

func (b *tooltipBubble) place() {
	anchor, size := b.Anchor.VisibleBounds(), b.root.Bounds().Size()
	b.anchored.Set(!anchor.Empty())
	if !anchor.Empty() {
		place := popupPlace{anchor: anchor, size: size, screen: b.ctx.Size()}
		if b.Above {
			place.side = PopoverTop
		}
		b.at.Set(place.bounds().Min)
	}
}

func (b *tooltipBubble) Render() tui.Node {
	if b.ctx.Leaving() {
		return nil
	}
	b.ctx.Size() // a resize places it again
	at := b.at.Get()
	tip := tui.Text(b.Text).Class("tooltip").ClassIf(!b.anchored.Get(), "adrift").Ref(&b.root).Role("tooltip").Live().
		Style(fmt.Sprintf("left: %d; top: %d", at.X, at.Y))
	return tui.Group(tip, &overlayRoom{Lines: func() int { return b.at.Get().Y + outerHeight(&b.root) }})
}

func (*tooltipBubble) Styles() string {
	return `@layer widgets {
	.tooltip {
		position: fixed; z-index: 4000; width: max-content; max-width: 44; padding: 0 1; pointer-events: none;
		color: var(--text); background: var(--surface); border: round var(--border);
	}
	.tooltip.adrift { visibility: hidden }
	@media (width < 44) { .tooltip { max-width: 100% } }
}`
}
