package widgets_test

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

func ExampleTabs() {
	tabs := &widgets.Tabs{Value: "logs", Content: tui.Group(
		&widgets.Tab{Title: "Overview", Content: tui.Text("All is well")},
		&widgets.Tab{Title: "Logs", Name: "logs", Keep: true, Content: tui.Text("Nothing yet")},
	)}
	printFramed(tabs, 24)
	// Output:
	// | Overview  Logs
	// |──────────━━━━━━────────
	// |Nothing yet
}

func ExampleCollapsible() {
	sections := tui.Box(
		&widgets.Collapsible{Title: "General", Open: true, Content: tui.Text("Name, language")},
		&widgets.Collapsible{Title: "Advanced", Content: tui.Text("Proxy")},
	)
	printFramed(sections, 24)
	// Output:
	// |▾ General
	// |  Name, language
	// |▸ Advanced
}

func ExampleSplit() {
	split := &widgets.Split{Value: 0.3, MinFirst: 8, First: tui.Text("main.go\ngo.mod"), Second: tui.Text("package main")}
	printFramed(split, 24)
	// Output:
	// |main.go ┃package main
	// |go.mod  ┃
}

func ExampleModal() {
	asking := tui.NewRef(true)
	page := tui.Func(func() tui.Node {
		return &widgets.Modal{
			Open: asking.Get(), OnOpenChange: asking.Set, Title: "Delete",
			Content: tui.Text("This cannot be undone."),
			Footer:  &widgets.Button{Label: "Cancel", OnPress: func() { asking.Set(false) }},
		}
	})
	printFramed(tui.Box(page).Style("height: 9"), 30)
	// Output:
	// |
	// |  ╭─ Delete ───────────────╮
	// |  │                        │
	// |  │ This cannot be undone. │
	// |  │                        │
	// |  │                Cancel  │
	// |  │                        │
	// |  ╰────────────────────────╯
}

type saver struct{}

func (*saver) Setup(ctx *tui.Context) {
	widgets.Notify(ctx, &widgets.Toast{Title: "Saved", Message: "3 files", Level: widgets.ToastSuccess})
}

func (*saver) Render() tui.Node { return tui.Box(tui.Text("The app"), &widgets.Toasts{}) }

func ExampleNotify() {
	printFramed(tui.Use(&saver{}).Style("height: 6"), 24)
	// Output:
	// |The app
	// | ╭────────────────────╮
	// | │ ✓ Saved            │
	// | │   3 files          │
	// | ╰────────────────────╯
}

func ExampleTooltip() {
	button := &widgets.Tooltip{Text: "Write all files", Content: &widgets.Button{Label: "Save"}}
	printFramed(tui.Box(button).Style("height: 4"), 24)
	// Output:
	// | Save
	// |╭─────────────────╮
	// |│ Write all files │
	// |╰─────────────────╯
}

func ExampleCommandPalette() {
	var dark tui.Ref[bool]
	palette := &widgets.CommandPalette{Open: true, Commands: []widgets.Command{
		{Title: "Dark theme", Hint: "View", Run: func() { dark.Set(true) }},
		{Title: "Light theme", Hint: "View", Run: func() { dark.Set(false) }},
	}}
	printFramed(tui.Box(palette).Style("height: 10"), 30)
	// Output:
	// |
	// |
	// |
	// |╭────────────────────────────╮
	// |│ › Type a command           │
	// |│────────────────────────────│
	// |│ Dark theme            View │
	// |│ Light theme           View │
	// |╰────────────────────────────╯
}

func ExampleKeyHelp() {
	save, quit := func() {}, func() {}
	page := tui.Box(tui.Text("The app"), &widgets.KeyHelp{}).
		Bind("ctrl+s", "Save", save).
		Bind("q", "Quit", quit)
	printFramed(page, 24)
	// Output:
	// |The app
	// |ctrl+s Save  q Quit
}
