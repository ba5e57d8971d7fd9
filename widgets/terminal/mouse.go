package terminal

import (
	"image"
	"strings"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/terminal/internal/emulator"
)

const (
	wheelLines = 3
	// creepPeriod is how often the view moves while a selection is dragged past its edge.
	creepPeriod = 50 * time.Millisecond
)

func (t *Terminal) listenToMouse(root *tui.Tag) {
	root.On("mousedown", t.mouseDown).On("drag", t.drag).On("mouseup", t.mouseUp).On("wheel", t.wheel)
	root.On("mousemove", func(event *tui.Event) { t.report(event) })
}

// report sends an event to a command that wants the mouse, and says whether it does. Shift keeps the mouse for selecting.
func (t *Terminal) report(event *tui.Event) (reported bool) {
	t.send(func(e *emulator.Emulator) string {
		reported = e.WantsMouse() && !event.Shift && !t.view.scrolledBack
		if !reported {
			return ""
		}
		return e.Mouse(event)
	})
	return reported
}

func (t *Terminal) mouseDown(event *tui.Event) {
	v := &t.view
	v.selection.clear()
	onScreen := event.At.In(image.Rectangle{Max: t.surface.Size()}) // and not on the border
	v.reporting = onScreen && t.report(event)
	if onScreen && !v.reporting && event.Button == tui.LeftButton {
		t.with(func(e *emulator.Emulator) { v.selection.begin(e, event.At.Add(image.Pt(0, v.top)), event.Clicks) })
	}
	v.current = false
	t.refresh()
}

func (t *Terminal) drag(event *tui.Event) {
	s := &t.view.selection
	switch {
	case t.view.reporting:
		t.send(func(e *emulator.Emulator) string { return e.Mouse(event) })
	case s.held:
		s.pointer = event.At
		t.extendSelection()
		if s.stopCreeping == nil && t.pastEdge() != 0 {
			s.stopCreeping = t.ctx.Every(creepPeriod, t.creep)
		}
	}
}

// pastEdge returns how many rows the pointer is above the view, as a negative number, or below it.
func (t *Terminal) pastEdge() int {
	y := t.view.selection.pointer.Y
	return y - min(max(y, 0), t.surface.Size().Y-1)
}

func (t *Terminal) creep() {
	if t.scroll(t.pastEdge()) {
		t.extendSelection()
	} else {
		t.view.selection.rest()
	}
}

func (t *Terminal) extendSelection() {
	v := &t.view
	at := v.selection.pointer.Add(image.Pt(0, v.top-t.pastEdge()))
	t.with(func(e *emulator.Emulator) { v.selection.extend(e, at) })
	v.current = false
	t.refresh()
}

func (t *Terminal) mouseUp(event *tui.Event) {
	v := &t.view
	if v.reporting {
		v.reporting = false
		t.send(func(e *emulator.Emulator) string { return e.Mouse(event) })
	}
	if !v.selection.held {
		return
	}
	v.selection.held = false
	v.selection.rest()
	if text := t.SelectedText(); text != "" && t.ctx.CopiesOnSelect() {
		t.ctx.Copy(text)
	}
}

func (t *Terminal) wheel(event *tui.Event) {
	held := t.view.selection.held
	switch {
	case !held && t.report(event):
	case event.Delta.Y == 0:
		return
	case t.view.alternate: // a pager has no history here, and scrolls by its arrows
		arrow := "down"
		if event.Delta.Y < 0 {
			arrow = "up"
		}
		t.send(func(e *emulator.Emulator) string { return strings.Repeat(e.Key(arrow), wheelLines) })
	case !t.scroll(event.Delta.Y * wheelLines):
		return // a container around the widget may scroll
	case held:
		t.view.selection.pointer = event.At
		t.extendSelection()
	}
	take(event)
}
