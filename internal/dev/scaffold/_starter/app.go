package main

import "github.com/blocktui/blocktui/tui"

// App is the state and the logic behind app.tui.
type App struct {
	Name  tui.Ref[string]
	Count tui.Ref[int]
}

// Greeting is called by the template, which renders again when Name changes.
func (a *App) Greeting() string {
	if name := a.Name.Get(); name != "" {
		return "Hello, " + name + "!"
	}
	return "Hello!"
}
