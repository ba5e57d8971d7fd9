package gallery

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Navigation shows screens, menus, a popover, and the questions that take one call.
type Navigation struct {
	Log *journal

	ctx        *tui.Context
	screens    *widgets.Screens
	name       tui.Ref[string]
	format     tui.Ref[string]
	explaining tui.Ref[bool]
}

// Setup is called by the app.
func (n *Navigation) Setup(ctx *tui.Context) {
	n.ctx = ctx
	n.name.Set("report")
	n.format.Set(formats[0])
}

func (n *Navigation) commands() []widgets.MenuItem {
	return []widgets.MenuItem{
		{Label: "Rename…", Run: n.rename},
		{Label: "Format", Items: n.formatItems()},
		{Separator: true},
		{Label: "Delete…", Run: n.remove},
	}
}

func (n *Navigation) formatItems() (items []widgets.MenuItem) {
	for _, format := range formats {
		choose := func() { n.format.Set(format) }
		items = append(items, widgets.MenuItem{Label: format, Checked: format == n.format.Get(), Run: choose})
	}
	return items
}

func (n *Navigation) titles() []widgets.MenuItem {
	return []widgets.MenuItem{
		{Label: "File", Items: n.commands()},
		{Label: "Go", Items: []widgets.MenuItem{{Label: "Formats", Run: n.pick}, {Label: "Back", Hint: "esc", Run: n.back}}},
	}
}

func (n *Navigation) back() { n.screens.Pop() }

func (n *Navigation) pick() {
	widgets.PushFor(n.screens, &formatScreen{}, func(format string, ok bool) {
		if ok {
			n.format.Set(format)
		}
	})
}

func (n *Navigation) rename() {
	widgets.Prompt(n.ctx, widgets.Question{Title: "Rename", Value: n.name.Get()}, func(name string, ok bool) {
		if ok {
			n.name.Set(name)
		}
	})
}

func (n *Navigation) remove() {
	question := widgets.Question{Title: "Delete", Message: "Delete the report?", YesLabel: "Delete", Danger: true}
	widgets.Confirm(n.ctx, question, func(yes bool) {
		if yes {
			n.Log.warn("Nothing is deleted in a demo")
		}
	})
}

var formats = []string{"pdf", "html", "txt"}

// formatScreen lets the user pick a format.
type formatScreen struct{ widgets.Result[string] }

func (*formatScreen) ScreenTitle() string { return "Formats" }

func (s *formatScreen) Render() tui.Node {
	return tui.Box(tui.For(formats, func(format string, _ int) tui.Node {
		return &widgets.Button{Label: format, OnPress: func() { s.Return(format) }}
	}))
}
