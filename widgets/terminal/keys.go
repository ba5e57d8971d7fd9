package terminal

import (
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/terminal/internal/emulator"
)

// commandKeys are named so that help does not offer the app's bindings for them, which the command would get.
// Naming ctrl+h and ctrl+j also keeps them apart from Backspace and Enter.
const commandKeys = "key.enter.tab.shift+tab.esc.backspace.delete.insert.up.down.left.right.home.end.pageup.pagedown" +
	".f1.f2.f3.f4.f5.f6.f7.f8.f9.f10.f11.f12.ctrl+a.ctrl+b.ctrl+c.ctrl+d.ctrl+e.ctrl+f.ctrl+g.ctrl+h.ctrl+j.ctrl+k" +
	".ctrl+l.ctrl+n.ctrl+o.ctrl+p.ctrl+q.ctrl+r.ctrl+s.ctrl+t.ctrl+u.ctrl+v.ctrl+w.ctrl+x.ctrl+y.ctrl+z"

func (t *Terminal) listenToKeys(root *tui.Tag) {
	root.Bind("ctrl+].terminal:leave", "Leave the terminal", t.leave)
	root.On("key.shift+pageup.terminal:page-up.shift+pagedown.terminal:page-down", t.page)
	if t.running.Get() {
		root.On(commandKeys, (*tui.Event).Pass).On("key", t.press).On("paste", t.paste)
	}
}

// leave moves the focus on. Where there is no other stop, nothing has it, so that the app's keys work.
func (t *Terminal) leave() {
	t.ctx.FocusNext()
	t.element.Blur()
}

func (t *Terminal) page(event *tui.Event) {
	lines := max(t.surface.Size().Y-1, 1)
	if event.Binding == "terminal:page-up" {
		lines = -lines
	}
	t.scroll(lines)
	if t.view.alternate {
		event.Pass()
	}
}

func (t *Terminal) press(event *tui.Event) {
	// With nothing focused every listener hears keys.
	if t.element.Focused() {
		take(event)
		t.typeIn(func(e *emulator.Emulator) string { return e.Key(event.Key) })
	}
}

func (t *Terminal) paste(event *tui.Event) {
	if t.element.Focused() {
		take(event)
		t.typeIn(func(e *emulator.Emulator) string { return e.Paste(event.Text) })
	}
}

// typeIn sends input, and returns the view to the command's screen.
func (t *Terminal) typeIn(encode func(*emulator.Emulator) string) {
	v := &t.view
	stale := v.scrolledBack || v.selection.active
	v.scrolledBack = false
	v.selection.clear()
	t.send(func(e *emulator.Emulator) string {
		input := encode(e)
		cursor, _, _ := e.Cursor()
		v.unheard = cursor.Y
		if strings.HasSuffix(input, "\r") {
			v.unheard++
		}
		return input
	})
	if stale {
		v.current = false
		t.refresh()
	}
}

func take(event *tui.Event) {
	event.Stop()
	event.Prevent()
}
