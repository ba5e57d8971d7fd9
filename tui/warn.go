package tui

import "fmt"

// Warn reports a mistake in how the component is used, as the library reports those that it works around.
// Each message is given once. A test logs it, and does not fail.
func (c *Context) Warn(err error) {
	c.app.Warn(advice{fmt.Errorf("%s: %w", c.instance.Name(), err)})
}

// advice is a warning that does not fail a test.
type advice struct{ error }

func (advice) Advisory() {}

func (a advice) Unwrap() error { return a.error }
