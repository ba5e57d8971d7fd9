package tui

// Rerender renders the component again, with its slots and the rows of its lists. Call it
// after changing plain fields that the render reads. As after a slice is changed in place and
// set, children that were given a slice, map or pointer render too. It is safe on any goroutine.
func (c *Context) Rerender() { c.instance.Rerender() }
