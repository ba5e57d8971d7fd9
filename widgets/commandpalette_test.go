package widgets_test

import (
	"fmt"
	"image"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestCommandPalette(t *testing.T) {
	var ran []string
	var editor tui.Element
	note := func(name string) func() { return func() { ran = append(ran, fmt.Sprint(name, ":", editor.Focused())) } }
	app := tuitest.Start(t, tui.Box(
		tui.Box().Focusable().Ref(&editor).Bind("ctrl+s", "Save file", note("save")),
		tui.Box().Focusable().Bind("x", "Elsewhere", note("never")),
		&widgets.CommandPalette{Commands: []widgets.Command{
			{Title: "Profile", Run: note("profile")}, {Title: "Find", Hint: "Edit", Run: note("find")}, {Title: "Quit", Run: note("quit")},
		}},
	).Bind("q", "Quit", note("q")), 24, 8)
	app.Press("ctrl+p")
	app.Expect(
		"╭──────────────────────╮",
		"│ › Type a command     │",
		"│──────────────────────│",
		"│ Profile              │",
		"│ Find            Edit │",
		"│ Quit               q │",
		"│ Save file     ctrl+s │",
		"╰──────────────────────╯",
	)
	app.Press("down", "down")
	app.Type("fil")
	app.Expect(
		"╭──────────────────────╮",
		"│ › fil                │",
		"│──────────────────────│",
		"│ Save file     ctrl+s │",
		"│ Profile              │",
		"╰──────────────────────╯",
	)
	matched, other := app.StyleAt(app.Locate("Profile").Add(image.Pt(3, 0))), app.StyleAt(app.Locate("Profile"))
	if !strings.Contains(matched, "underline") || strings.Contains(other, "underline") {
		t.Errorf("a matched letter is %q, and another %q", matched, other)
	}
	app.Press("enter")
	app.Expect()

	app.Press("ctrl+p", "up", "up", "enter", "ctrl+p")
	app.Click(app.Locate("Find"))
	app.Press("ctrl+p", "q", "z", "enter")
	if !app.Contains("No matching") {
		t.Errorf("with no match:\n%s", app)
	}
	app.Press("esc")
	app.Expect()
	if got := fmt.Sprint(ran); got != "[save:true quit:true find:true]" {
		t.Errorf("ran %s", got)
	}
}

func TestAPaletteThatIsRemovedStillRunsItsCommand(t *testing.T) {
	open, ran := tui.NewRef(true), tui.NewRef("")
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Box(tui.Text(ran.Get()), tui.If(open.Get(), &widgets.CommandPalette{
			Open: true, OnOpenChange: open.Set, Commands: []widgets.Command{{Title: "Go"}},
			OnRun: func(command widgets.Command) { ran.Set(ran.Get() + command.Title) },
		}))
	}), 20, 6)
	app.Press("enter")
	app.Expect("Go")
}

func TestAPaletteOfManyCommandsShowsFew(t *testing.T) {
	commands := make([]widgets.Command, 20_000)
	for i := range commands {
		commands[i].Title = fmt.Sprint("Open file ", i)
	}
	app := tuitest.Start(t, &widgets.CommandPalette{Shortcut: "f2", Commands: commands}, 40, 30)
	app.Press("f2")
	if got := app.Stats().Mounted; got > 150 {
		t.Errorf("%d elements were mounted", got)
	}
	if app.Press("down"); app.Stats().Painted > 2*40 {
		t.Errorf("a step cost %+v, want two rows", app.Stats())
	}
	app.Press("up", "up")
	app.Locate("Open file 19999")
	app.Paste("1234 of")
	if got := app.Find(".selected").Text; !strings.HasPrefix(got+" ", "Open file 1234 ") {
		t.Errorf("the best match is %q", got)
	}
}
