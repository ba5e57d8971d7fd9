package tui

// Overlay mounts a view at the end of the screen, outside all other components, until the app ends.
// It lets a function show something, such as a dialog, with no component for that in the app's tree.
func (c *Context) Overlay(view Node) { c.app.Overlay(view) }

// Leaving reports whether an inline app is drawing its last frame, which stays in the scrollback.
// Popups and dialogs leave themselves out of it. It is reactive.
func (c *Context) Leaving() bool { return c.app.Leaving() }
