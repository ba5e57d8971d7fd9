package widgets_test

import (
	"fmt"
	"strings"

	"github.com/blocktui/blocktui/widgets"
)

func ExampleNewKeymap() {
	keymap := widgets.NewKeymap()
	keymap.Define("notes:save", "ctrl+s", "leader w")
	keymap.Overlap("notes", "edit", "textarea")
	keymap.Set("scroll:first", "home", "g g")
	keymap.Set("edit:transpose")

	fmt.Println(keymap.Read("keys.conf", strings.NewReader("notes:svae = F2\nnotes:save = C-k")))
	// Output:
	// keys.conf:1: unknown binding "notes:svae" (did you mean notes:save?)
	// keys.conf:2: notes:save: "ctrl+k" clashes with edit:kill-line-end, which has "ctrl+k" by default (change or remove one)
}
