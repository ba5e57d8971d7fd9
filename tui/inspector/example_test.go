package inspector_test

import (
	"log"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/inspector"
)

// With no terminal, as here, the app prints one frame and the inspector stays out of it.
func Example() {
	root := tui.Text("Press F12")
	if err := tui.Run(root, inspector.WithKey("f12")); err != nil {
		log.Fatal(err)
	}
	// Output: Press F12
}
