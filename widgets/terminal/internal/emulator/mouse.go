package emulator

import (
	"image"

	"github.com/charmbracelet/x/ansi"

	"github.com/blocktui/blocktui/tui"
)

// WantsMouse reports whether the program has asked to hear of the mouse.
func (e *Emulator) WantsMouse() bool {
	return e.modes[mousePresses] || e.modes[mouseButtons] || e.modes[mouseDrags] || e.modes[mouseMoves]
}

// Mouse returns the report of a mouse event, or nothing if the program has not asked for its kind.
func (e *Emulator) Mouse(event *tui.Event) string {
	if !e.reports(event.Type) {
		return ""
	}
	at := image.Pt(min(max(event.At.X, 0), e.size.X-1), min(max(event.At.Y, 0), e.size.Y-1))
	button := buttonOf(event)
	released := event.Type == "mouseup"
	if released && !e.modes[mouseInSGR] {
		button = ansi.MouseNone
	}
	moved := event.Type == "drag" || event.Type == "mousemove"
	code := ansi.EncodeMouseButton(button, moved, event.Shift, event.Alt, event.Ctrl)
	if e.modes[mouseInSGR] {
		return ansi.MouseSgr(code, at.X, at.Y, released)
	}
	// The old form has one byte for each number. ansi.MouseX10 would write those past 127 as UTF-8.
	const offset, largest = 32, 255
	if max(at.X, at.Y)+1+offset > largest {
		return ""
	}
	return string([]byte{ansi.ESC, '[', 'M', code + offset, byte(at.X + 1 + offset), byte(at.Y + 1 + offset)})
}

func (e *Emulator) reports(kind string) bool {
	switch kind {
	case "mousemove":
		return e.modes[mouseMoves]
	case "drag":
		return e.modes[mouseMoves] || e.modes[mouseDrags]
	case "mouseup":
		return e.WantsMouse() && !e.modes[mousePresses]
	}
	return e.WantsMouse()
}

func buttonOf(event *tui.Event) ansi.MouseButton {
	wheel := event.Type == "wheel"
	switch {
	case wheel && event.Delta.Y < 0:
		return ansi.MouseWheelUp
	case wheel && event.Delta.Y > 0:
		return ansi.MouseWheelDown
	case wheel && event.Delta.X < 0:
		return ansi.MouseWheelLeft
	case wheel:
		return ansi.MouseWheelRight
	case event.Button == tui.LeftButton:
		return ansi.MouseLeft
	case event.Button == tui.MiddleButton:
		return ansi.MouseMiddle
	case event.Button == tui.RightButton:
		return ansi.MouseRight
	}
	return ansi.MouseNone
}
