package interact

import (
	"cmp"
	"image"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
)

const (
	doubleClickTime = 400 * time.Millisecond
	wheelLines      = 3
)

type pointerState struct {
	known           bool
	rehovered       bool // a layout of this frame has put something else under it
	at              image.Point
	hovered, active []*element.Element
	press           press
	last            lastPress
	selection       *selection
}

// press is a button that is down.
type press struct {
	button  Button
	at      image.Point
	target  *element.Element
	captor  *element.Element // hears of the drag, wherever the pointer goes
	bar     *barDrag
	selects bool
	dragged bool
}

type lastPress struct {
	button Button
	at     image.Point
	when   time.Time
	clicks int
}

func (r *Router) hit(at image.Point) *element.Element { return r.tree.HitTest(at).Element }

// Point routes one report of the mouse. A report holds the buttons that are
// down, so presses and releases are found by comparing it with the last.
func (r *Router) Point(report *tcell.EventMouse) {
	p := &r.pointer
	at := image.Pt(report.Position())
	moved := !p.known || at != p.at
	p.known = true
	p.at = at
	target := r.hit(at)
	r.hover(target)
	keys := report.Modifiers()
	event := Event{
		Screen: at, pointed: true,
		Ctrl: keys&tcell.ModCtrl != 0, Alt: keys&tcell.ModAlt != 0, Shift: keys&tcell.ModShift != 0,
	}

	if delta := wheelDelta(report.Buttons(), event.Shift); delta != (image.Point{}) {
		r.wheel(target, event, delta)
		return
	}
	button := buttonOf(report.Buttons())
	switch {
	case p.press.button != NoButton && button != p.press.button:
		r.release(target, event)
	case p.press.button == NoButton && button != NoButton:
		r.abandonSequence()
		r.pressDown(target, event, button)
	case moved && button != NoButton:
		r.drag(target, event)
	case moved:
		r.send(target, MouseMove, event)
	}
}

func (r *Router) send(target *element.Element, kind Kind, event Event) (prevented bool) {
	event.Kind = kind
	r.bubble(target, &event)
	return event.Prevented
}

func buttonOf(mask tcell.ButtonMask) Button {
	switch {
	case mask&tcell.ButtonPrimary != 0:
		return Left
	case mask&tcell.ButtonSecondary != 0:
		return Right
	case mask&tcell.ButtonMiddle != 0:
		return Middle
	}
	return NoButton
}

func wheelDelta(mask tcell.ButtonMask, sideways bool) (delta image.Point) {
	switch {
	case mask&tcell.WheelUp != 0:
		delta.Y = -1
	case mask&tcell.WheelDown != 0:
		delta.Y = 1
	case mask&tcell.WheelLeft != 0:
		delta.X = -1
	case mask&tcell.WheelRight != 0:
		delta.X = 1
	}
	if sideways {
		delta.X, delta.Y = delta.X+delta.Y, 0
	}
	return delta
}

func (r *Router) wheel(target *element.Element, event Event, delta image.Point) {
	dragging := r.noteWheel()
	event.Delta = delta
	if r.send(target, Wheel, event) {
		return
	}
	r.scrollNearest(target, func(scroller *element.Element) image.Point {
		by := delta.Mul(wheelLines)
		if dragging {
			by.Y = seenStep(by.Y, scroller)
		}
		return by
	})
}

func (r *Router) hover(target *element.Element) {
	r.markChain(&r.pointer.hovered, target, style.Hover, func(e *element.Element, on bool) {
		if b := behaviourOf(e); b != nil {
			event := &Event{Kind: MouseLeave, Screen: r.pointer.at, pointed: true}
			if on {
				event.Kind = MouseEnter
			}
			r.notify(e, event)
		}
	})
}

func (r *Router) pressDown(target *element.Element, event Event, button Button) {
	p := &r.pointer
	now := r.surface.Now()
	if p.last.button != button || p.last.at != p.at || now.Sub(p.last.when) > doubleClickTime {
		p.last.clicks = 0
	}
	p.last = lastPress{button, p.at, now, p.last.clicks + 1}
	p.press = press{button: button, at: p.at, target: target}
	if button == Left {
		p.press.bar = r.grabScrollbar(p.at)
		if p.press.bar != nil {
			return
		}
		r.markChain(&p.active, target, style.Active, nil)
	}
	r.clearSelection()
	for _, b := range r.path(nil, target) {
		if b.listensFor(Drag) {
			p.press.captor = b.element
			break
		}
	}
	event.Button = button
	event.Clicks = p.last.clicks
	prevented := r.send(target, MouseDown, event)
	if prevented || target == nil {
		return
	}
	p.press.selects = button == Left && p.press.captor == nil && !target.Computed().NoSelect
	if p.press.selects {
		r.beginSelection(target, event.Clicks)
	}
	for e := target; e != nil; e = e.Parent() {
		if r.isTabStop(e) {
			r.setFocus(e)
			break
		}
	}
}

func (r *Router) drag(target *element.Element, event Event) {
	press := &r.pointer.press
	event.Button = press.button
	event.Delta = event.Screen.Sub(press.at)
	switch {
	case press.bar != nil:
		press.bar.moveTo(event.Screen)
	case press.captor != nil:
		press.dragged = true
		r.send(press.captor, Drag, event)
	case press.selects:
		press.dragged = true
		r.extendSelection()
	default:
		r.send(target, MouseMove, event)
	}
}

func (r *Router) release(target *element.Element, event Event) {
	p := &r.pointer
	ended := p.press
	p.press = press{}
	r.markChain(&p.active, nil, style.Active, nil)
	if ended.bar != nil {
		return
	}
	event.Button = ended.button
	event.Clicks = p.last.clicks
	r.send(cmp.Or(ended.captor, target), MouseUp, event)
	r.endSelection()
	if ended.dragged {
		return
	}
	// The click goes to what holds both the press and the release. If a render
	// has removed what was pressed, it goes to what is under the pointer now.
	pressedRemains := ended.target != nil && ended.target.Connected()
	for pressedRemains && target != nil && !contains(target, ended.target) {
		target = target.Parent()
	}
	r.send(target, Click, event)
	if event.Clicks == 2 {
		r.send(target, DoubleClick, event)
	}
}
