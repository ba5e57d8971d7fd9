package find

import (
	"sort"

	"github.com/blocktui/blocktui/tui"
)

// BindKeys gives a viewer the keys that step through its matches.
func BindKeys(root *tui.Tag, next, previous func()) {
	root.Bind("n.find:next", "Next match", next)
	root.Bind("N.find:previous", "Previous match", previous)
}

// LineAt returns which of a text's wrapped lines holds a byte, such as the first of a match.
func LineAt(lines []tui.Range, offset int) int {
	after := sort.Search(len(lines), func(i int) bool { return lines[i].Start > offset })
	return max(after-1, 0)
}
