// Package devhook is how "blocktui dev" reaches a program's calls of tui.Run. The
// command adds code to the program's build, but cannot add an argument to those calls.
package devhook

import "github.com/blocktui/blocktui/internal/app"

var installed func(*app.Config)

// Install has change called for each later app that gets a terminal. It must be called before main.
func Install(change func(*app.Config)) { installed = change }

// Installed returns what Install was given, which in an ordinary build is nil.
func Installed() func(*app.Config) { return installed }
