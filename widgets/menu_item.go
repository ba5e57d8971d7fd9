package widgets

import (
	"fmt"

	"github.com/blocktui/blocktui/widgets/virtual"
)

// MenuItem is an entry of a [Menu].
type MenuItem struct {
	Label     string
	Hint      string     // shown at the right, such as the key that does the same
	Items     []MenuItem // a submenu
	Run       func()
	Checked   bool
	Disabled  bool
	Separator bool // it is only a line between the others
}

func (item MenuItem) usable() bool { return !item.Disabled && !item.Separator }

func (item MenuItem) branches() bool { return len(item.Items) > 0 }

// nextMenuItem returns the nearest item after from, or before it, that fits. It goes round the ends, and gives -1 for none.
func nextMenuItem(items []MenuItem, from, by int, fits func(MenuItem) bool) int {
	if from < 0 && by < 0 {
		from = 0
	}
	for range items {
		from = (from + by + len(items)) % len(items)
		if fits(items[from]) {
			return from
		}
	}
	return -1
}

// describeMenuItem returns what a screen reader says of the highlighted item.
func describeMenuItem(items []MenuItem, index int) string {
	if index < 0 || index >= len(items) {
		return ""
	}
	item := items[index]
	position, count := 0, 0
	for i, other := range items {
		if !other.Separator {
			count++
		}
		if i == index {
			position = count
		}
	}
	words := virtual.OneLine(item.Label) + either(item.Checked, ", checked", "") + either(item.branches(), ", submenu", "")
	return fmt.Sprintf("%s, %d of %d", words, position, count)
}
