package widgets_test

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestAModalMakesRoomInAnInlineApp(t *testing.T) {
	modal := &widgets.Modal{Open: true, Width: 10, Content: &widgets.List[int]{Items: []int{1, 2, 3}}}
	app := tuitest.Start(t, tui.Box(tui.Text("app"), modal), 20, 12, tui.WithInline())
	app.Expect(
		"app  ╭────────╮",
		"     │ 1      │",
		"     │ 2      │",
		"     │ 3      │",
		"     ╰────────╯",
	)
	app.Resize(20, 4)
	app.Expect(
		"app  ╭────────╮",
		"     │ 1    █ │",
		"     │ 2    │ │",
		"     ╰────────╯",
	)
	app.Press("esc")
	app.Expect("app")
}

func TestACommandPaletteMakesRoomInAnInlineApp(t *testing.T) {
	palette := &widgets.CommandPalette{Placeholder: "Find", Commands: []widgets.Command{{Title: "One"}, {Title: "Two"}}}
	app := tuitest.Start(t, tui.Box(tui.Text("app"), palette), 12, 12, tui.WithInline())
	app.Press("ctrl+p")
	app.Expect(
		"╭──────────╮",
		"│ › Find   │",
		"│──────────│",
		"│ One      │",
		"│ Two      │",
		"╰──────────╯",
	)
}

func TestToastsMakeRoomInAnInlineApp(t *testing.T) {
	toasts := &widgets.Toasts{Content: tui.Group(&widgets.Toast{Message: "One"}, &widgets.Toast{Message: "Two"})}
	page := tui.Box(tui.Text("app"), tui.Use(toasts).Style("width: 10"))
	app := tuitest.Start(t, page, 20, 12, tui.WithInline())
	app.Expect(
		"app      ╭────────╮",
		"         │ • One  │",
		"         ╰────────╯",
		"         ╭────────╮",
		"         │ • Two  │",
		"         ╰────────╯",
	)
}

func TestATooltipMakesRoomInAnInlineApp(t *testing.T) {
	app := tuitest.Start(t, &widgets.Tooltip{Text: "Tip", Content: &widgets.Button{Label: "Go"}}, 20, 12, tui.WithInline())
	app.Expect(" Go", "╭─────╮", "│ Tip │", "╰─────╯")
}

func TestAnInlineAppGetsItsHeightBack(t *testing.T) {
	var ctx *tui.Context
	page := tui.Box(&contextOf{&ctx}, tui.Text("app"), &widgets.Toasts{Content: &widgets.Toast{Message: "One"}}, &widgets.CommandPalette{})
	app := tuitest.Start(t, page, 30, 12, tui.WithInline())
	for _, key := range []string{"esc", "ctrl+p"} {
		app.Press(key)
	}
	app.Press("esc")
	var frame string
	app.Do(func() { frame = ctx.Frame().String() })
	if frame != "app" {
		t.Errorf("the frame is %q", frame)
	}
}

type contextOf struct{ To **tui.Context }

func (c *contextOf) Setup(ctx *tui.Context) { *c.To = ctx }
func (*contextOf) Render() tui.Node         { return nil }
