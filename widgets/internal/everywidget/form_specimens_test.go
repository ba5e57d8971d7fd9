package everywidget

import (
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

func init() { specimens = append(specimens, formSpecimens...) }

var formSpecimens = []specimen{
	{name: "MultiSelect", enter: tab, keys: down + " ", marked: "x] banana", plain: " ] apple", lasting: true,
		says: "Fruit, listbox, apple, not checked, 1 of 3, focused", answers: "banana, checked, 2 of 3",
		build: func(off bool) tui.Node {
			return &widgets.MultiSelect[string]{Label: "Fruit", Items: fruit, Disabled: off}
		}},
	{name: "MultiSelect/filter", enter: tab, keys: "err", marked: "erry", plain: "cherry",
		says: "Choices, listbox, apple, not checked, 1 of 3, focused", answers: "cherry, not checked, 1 of 1",
		build: func(off bool) tui.Node { return &widgets.MultiSelect[string]{Items: fruit, Disabled: off} }},
	{name: "NumberInput", enter: tab, keys: down, says: "Port, spinbutton, 80, focused", answers: "79",
		build: func(off bool) tui.Node { return &widgets.NumberInput[int]{Label: "Port", Value: 80, Disabled: off} }},
	{name: "Slider", enter: tab, keys: right, marked: "━", plain: "─", lasting: true, says: "Volume, slider, 40, focused", answers: "41",
		build: func(off bool) tui.Node { return &widgets.Slider[int]{Label: "Volume", Value: 40, Disabled: off} }},
	{name: "DatePicker", enter: tab, keys: down + right, marked: "25", plain: "29",
		says: "Due, combobox, 2026-12-24, focused", answers: "dialog / Calendar, Friday 25 December 2026",
		build: func(off bool) tui.Node {
			return &widgets.DatePicker{Label: "Due", Value: time.Date(2026, 12, 24, 0, 0, 0, 0, time.UTC), Disabled: off}
		}},
	{name: "Wizard", enter: tab, keys: "\r", marked: "✓", plain: "›", says: "Host, textbox, focused",
		answers: "✓ Server here / › Login 2 of 2 / form / Finish, button / Back, button / User, textbox, focused", build: wizard},
	{name: "Step", enter: tab, says: "Host, textbox, focused", build: wizard},
}

func wizard(off bool) tui.Node {
	return &widgets.Wizard{Disabled: off, Content: tui.Group(
		&widgets.Step{Title: "Server", Summary: "here", Content: &widgets.Input{Label: "Host"}},
		&widgets.Step{Title: "Login", Content: &widgets.Input{Label: "User"}})}
}
