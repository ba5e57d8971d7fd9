package tui

// Still reports whether the app ends with its first frame, as under [RenderString] and [RenderFrame].
// A component should then start nothing that only a live app has use for.
func (c *Context) Still() bool { return c.app.Config().Still }
