package everywidget

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

func init() { specimens = append(specimens, overlaySpecimens...) }

var commands = []widgets.MenuItem{
	{Label: "New", Hint: "^N"}, {Label: "Wrap", Checked: true}, {Separator: true}, {Label: "Save", Disabled: true},
	{Label: "Sort", Items: []widgets.MenuItem{{Label: "Name"}, {Label: "Age"}}},
}

type detailScreen struct{}

func (*detailScreen) ScreenTitle() string { return "Detail" }
func (*detailScreen) Render() tui.Node    { return &widgets.Button{Label: "Restart"} }

// starter is a button that does something with its context.
type starter struct {
	Do       func(*tui.Context)
	Disabled bool

	ctx *tui.Context
}

func (s *starter) Setup(ctx *tui.Context) { s.ctx = ctx }

func (s *starter) Render() tui.Node {
	return &widgets.Button{Label: "Start", Disabled: s.Disabled, OnPress: func() { s.Do(s.ctx) }}
}

var overlaySpecimens = []specimen{
	{name: "Screens", enter: tab, keys: "\r", marked: "Detail", plain: "Pods",
		says: "Start, button, focused", answers: "› Detail / Detail, region / Restart, button, focused",
		build: func(off bool) tui.Node {
			push := func(ctx *tui.Context) { widgets.ScreensOf(ctx).Push(&detailScreen{}) }
			return &widgets.Screens{Title: "Pods", Breadcrumbs: true, Content: &starter{Do: push, Disabled: off}}
		}},
	{name: "Modal/confirm", enter: tab, keys: "\r", marked: "Yes", plain: "No",
		says: "Start, button, focused", answers: "Stop, dialog / Sure? / No, button / Yes, button, focused",
		build: func(off bool) tui.Node {
			ask := func(ctx *tui.Context) { widgets.Confirm(ctx, widgets.Question{Title: "Stop", Message: "Sure?"}, nil) }
			return &starter{Do: ask, Disabled: off}
		}},
	{name: "Modal/prompt", enter: tab, keys: "\ra", caret: " ",
		says:    "Start, button, focused",
		answers: "Name, dialog / form / Cancel, button / OK, button / Name, textbox, a, focused",
		build: func(off bool) tui.Node {
			ask := func(ctx *tui.Context) { widgets.Prompt(ctx, widgets.Question{Title: "Name"}, nil) }
			return &starter{Do: ask, Disabled: off}
		}},
	{name: "Popover", keys: tab, marked: "Mute", plain: "Pin",
		says: "Before, button / Disk / Alert, dialog / Mute, button / Pin, button, focused", answers: "Mute, button, focused",
		build: with(func() tui.Node {
			content := tui.Group(&widgets.Button{Label: "Pin"}, &widgets.Button{Label: "Mute"})
			return &widgets.Popover{Open: true, Title: "Alert", Anchor: tui.Text("Disk"), Content: content}
		})},
	{name: "Menu", enter: tab, keys: "\r" + down, marked: "Wrap", plain: "New",
		says: "File, button, has menu, focused", answers: "File, button, expanded / File, menu, Wrap, checked, 2 of 4, focused",
		build: func(off bool) tui.Node { return &widgets.Menu{Label: "File", Items: commands, Disabled: off} }},
	{name: "Menu/bar", enter: tab, keys: right + "\r" + "s" + right, marked: "Name", plain: "Age",
		says:    "menubar, File, submenu, 1 of 2, focused",
		answers: "menubar, View, submenu, 2 of 2 / Name, menuitem / Age, menuitem / View, menu, Name, 1 of 2, focused",
		build: func(off bool) tui.Node {
			titles := []widgets.MenuItem{{Label: "File", Items: commands}, {Label: "View", Items: commands}}
			return &widgets.Menu{Bar: true, Items: titles, Disabled: off}
		}},
}
