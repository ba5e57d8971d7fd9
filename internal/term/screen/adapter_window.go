package screen

import "github.com/blocktui/blocktui/internal/term/ansi"

func (a *adapter) Abilities() Abilities {
	return Abilities{Colors: a.Colors(), Unicode: a.CharacterSet() == "UTF-8", Mouse: a.HasMouse()}
}

func (a *adapter) SetClipboard(data []byte) (sent bool) {
	a.Screen.SetClipboard(data)
	return true
}

// SetTitle makes controls visible, since tcell would pass them on.
func (a *adapter) SetTitle(title string) {
	a.Screen.SetTitle(string(ansi.Plain.AppendText(nil, title)))
}

// SetProgress does nothing: tcell's interface cannot reach the taskbar.
func (a *adapter) SetProgress(Progress) {}

func (a *adapter) Bell() { _ = a.Beep() } // a terminal that has gone is an event of its own

func (a *adapter) Notify(string, string) { a.Bell() }

// SetInline does nothing: tcell always takes the whole screen.
func (a *adapter) SetInline(bool) {}
