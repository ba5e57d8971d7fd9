package tui

import "github.com/blocktui/blocktui/internal/frame/interact"

// Binding is a key listener that has a description.
type Binding struct {
	// Keys are those in force. Each is one key, or a sequence with spaces between its keys.
	Keys        []string
	Description string
	// Run does what the keys do.
	Run func()
	// Typed is set while the focus is in a text field, which would type the keys. Run still works.
	Typed bool
	// Name is what a keymap calls it, such as "table:reverse", or is empty.
	Name string
}

// Bindings returns the bindings whose keys would be answered now, those nearest
// the focus first. It is reactive.
func (c *Context) Bindings() []Binding { return bindingsOf(c.app.Router.Bindings()) }

// KeySequence returns the keys that have been pressed towards a longer binding, such as "space f", or "" if none
// is under way. Next is what they may become, described or not, with only the keys that remain. It is reactive.
func (c *Context) KeySequence() (pressed string, next []Binding) {
	pressed, found := c.app.Router.Sequence()
	return pressed, bindingsOf(found)
}

func bindingsOf(found []interact.Binding) []Binding {
	var bindings []Binding
	for _, b := range found {
		bindings = append(bindings, Binding{Keys: b.Keys, Description: b.Description, Run: b.Run, Typed: b.Typed, Name: b.Name})
	}
	return bindings
}
