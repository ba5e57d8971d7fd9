package widgets_test

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestInputAndCheckbox(t *testing.T) {
	app := tuitest.Start(t, tui.Box(&widgets.Input{Placeholder: "Name"}, &widgets.Checkbox{Label: "Follow"}), 12, 2)
	app.Expect("┃ Name", "[ ] Follow")
	app.Type("hello wide world")
	app.Press("tab", "space")
	app.Expect("│ ide world", "[x] Follow")
}
