package widgets

import (
	_ "embed" // for stockKeys
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// stockKeys has a line for each named binding in this package and those under it. A test writes it from their source.
//
//go:embed keymap.txt
var stockKeys string

// NewKeymap returns a new keymap that knows the names and default keys of every stock widget's bindings.
func NewKeymap() *tui.Keymap {
	keymap := new(tui.Keymap)
	for line := range strings.Lines(stockKeys) {
		name, keys, isBinding := strings.Cut(strings.TrimSpace(line), " = ")
		if !isBinding {
			continue
		}
		keymap.Define(name, strings.Split(keys, ", ")...)
		if scope, _, _ := strings.Cut(name, ":"); scope != "commands" && scope != "terminal" {
			keymap.Overlap(scope, "focus", "palette")
		}
	}
	keymap.Overlap("list", "table", "tree", "files", "file-filter")
	keymap.Overlap("files", "file-filter")
	keymap.Overlap("edit", "textarea", "form", "popup", "commands", "date", "calendar")
	keymap.Overlap("popup", "select")
	keymap.Overlap("form", "number", "date", "slider")
	keymap.Overlap("scroll", "find", "diff")
	keymap.Overlap("find", "diff")
	keymap.Overlap("confirm", "modal", "button")
	return keymap
}
