package ui

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Keymap returns the app's default keys, for a user's file to change.
func Keymap() *tui.Keymap {
	keymap := widgets.NewKeymap()
	keymap.Define("app:quit", "q")
	keymap.Define("app:help", "?")
	keymap.Define("app:stop", "x")
	keymap.Define("tests:rerun", "r")
	keymap.Define("tests:rerun-failed", "f")
	keymap.Define("tests:rerun-all", "a")
	keymap.Define("tests:filter", "/")
	keymap.Define("tests:only-failed", "F")
	keymap.Define("tests:package-output", "o")
	keymap.Define("tests:copy-name", "y n")
	keymap.Define("tests:copy-command", "y c")
	keymap.Define("output:find", "/")
	keymap.Define("output:rerun", "r")
	keymap.Define("output:wrap", "w")
	keymap.Define("output:copy", "y")
	keymap.Define("search:accept", "enter", "down")
	keymap.Define("search:clear", "esc")

	keymap.Set("table:reverse", "S")
	keymap.Set("menu:context", "m", "shift+f10")
	keymap.Set("list:first", "home", "g g")
	keymap.Set("list:last", "end", "G")
	keymap.Set("scroll:first", "home", "g g")
	keymap.Set("scroll:last", "end", "G")

	keymap.Overlap("tests", "list", "table", "menu", "app", "focus", "palette")
	keymap.Overlap("output", "scroll", "find", "screens", "app", "focus", "palette")
	keymap.Overlap("app", "list", "table", "menu", "scroll", "find", "screens", "focus", "palette")
	keymap.Overlap("search", "edit")
	return keymap
}
