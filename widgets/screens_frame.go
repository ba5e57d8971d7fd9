package widgets

import "github.com/blocktui/blocktui/tui"

// screenFrame is the box around one screen. It brings the focus in, and answers the key that goes back.
type screenFrame struct {
	Entry   *screenEntry
	TitleOf func(*screenEntry) string
	OnBack  func()
	Content tui.Node // shown if the entry has no view of its own

	frame, root tui.Element
	focused     bool
}

func (f *screenFrame) Setup(ctx *tui.Context) {
	if f.Entry.view != nil {
		ctx.OnMounted(f.takeFocus)
	}
}

// takeFocus prefers the screen's own root, so that its keys work even if nothing in it is focusable.
func (f *screenFrame) takeFocus() {
	switch {
	case f.focused:
	case f.root.Bounds().Empty():
		f.frame.Focus()
	default:
		f.root.Focus()
	}
}

func (f *screenFrame) Render() tui.Node {
	content := f.Content
	if f.Entry.view != nil {
		content = tui.Use(f.Entry.view).Ref(&f.root)
	}
	frame := tui.Box(content).Class("screen").Ref(&f.frame).
		On("focusin.capture", func(*tui.Event) { f.focused = true }).
		On("focusout.capture", func(*tui.Event) { f.focused = false })
	if title := f.TitleOf(f.Entry); title != "" {
		frame.Role("region").Label(title)
	}
	if !f.Entry.first {
		frame.Bind("esc.screens:back", "Back", f.OnBack)
	}
	return frame
}
