package main

import (
	"fmt"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
	"github.com/blocktui/blocktui/widgets/virtual"
)

const minutesInDay = 24 * 60

// TimeList picks a minute of the day.
type TimeList struct {
	Value    int // minutes after midnight; a negative number is none
	OnChange func(int)
	Validate func(int) error
	Label    string
	Disabled bool

	value   widgets.Model[int]
	control widgets.Control
	window  virtual.Window
	chosen  tui.Ref[int] // the value, for the rows to read
}

// Setup is called by the app.
func (l *TimeList) Setup(ctx *tui.Context) {
	l.value.Bind(ctx, &l.Value, &l.OnChange)
	l.control.Join(ctx, &l.Disabled, l.isEmpty, l.validate)

	l.window.Setup(l)
	l.window.SetExtent(0, minutesInDay)
	l.chosen.Set(l.value.Get())
	ctx.OnMounted(l.reveal)
	tui.Watch(ctx, l.value.Get, func(minute, _ int) {
		l.chosen.Set(minute)
		l.reveal()
	})
}

func (l *TimeList) isEmpty() bool { return l.value.Get() < 0 }

func (l *TimeList) validate() error {
	if l.Validate == nil || l.isEmpty() {
		return nil
	}
	return l.Validate(l.value.Get())
}

func (l *TimeList) reveal() {
	if minute := l.chosen.Get(); minute >= 0 {
		l.window.Reveal(minute, minute+1)
	}
}

func (l *TimeList) choose(minute int) { l.value.Set(min(max(minute, 0), minutesInDay-1)) }

func clock(minute int) string {
	if minute < 0 {
		return "none"
	}
	return fmt.Sprintf("%02d:%02d", minute/60, minute%60)
}

// Row implements [virtual.Rows].
func (l *TimeList) Row(minute int) *tui.Tag {
	if tui.Holds(&l.chosen, minute) {
		return tui.Text("› " + clock(minute)).Class("chosen")
	}
	return tui.Text("  " + clock(minute))
}

// IndexAt implements [virtual.Rows].
func (*TimeList) IndexAt(line int) int { return line }

// LineOf implements [virtual.Rows].
func (*TimeList) LineOf(minute int) int { return minute }

// Render implements [tui.Node].
func (l *TimeList) Render() tui.Node {
	move := func(minutes int) func() { return func() { l.choose(l.value.Get() + minutes) } }
	rows := l.window.Content().On("click", func(event *tui.Event) { l.choose(event.At.Y) })
	root := tui.Box(
		l.window.Scroller(tui.Box(rows)).Class("times"),
		tui.If(l.control.Message() != "", tui.Text(l.control.Message()).Class("error").Live()),
	).Class("timelist").Role("listbox").Value(clock(l.value.Get()))
	root.Bind("up.timelist:earlier", "", move(-1)).Bind("down.timelist:later", "", move(1))
	root.Bind("pageup.timelist:hour-earlier", "An hour earlier", move(-60))
	root.Bind("pagedown.timelist:hour-later", "An hour later", move(60))
	return l.control.Attach(root, l.Label, "Time")
}

// Styles returns the widget's stylesheet.
func (*TimeList) Styles() string {
	return `@layer widgets {` + virtual.Rules + `
	.timelist { border-left: single var(--border); user-select: none }
	.timelist:focus { border-left: heavy var(--focus) }
	.timelist.invalid { border-color: var(--error) }
	.timelist:disabled { color: var(--muted) }
	.times { height: 3 }
	.chosen { color: var(--on-selection); background: var(--selection) }
	.error { color: var(--error) }
}`
}
