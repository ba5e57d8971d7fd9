package widgets

import (
	"cmp"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/typed"
)

// DatePicker edits a date, which the user may type, as in 24 Dec 2026 or tomorrow, or pick from a calendar.
type DatePicker struct {
	// Value is the date, or zero for none. A new one has the zone and the time of day of the last, or else local midnight.
	Value    time.Time
	Min, Max time.Time // the first and the last day that may be chosen; zero is no limit
	// Format is a layout of package time, and by default 2006-01-02. If it starts
	// with the day or the month as a number, that settles what 03/04/2026 means.
	Format      string
	SundayFirst bool   // the calendar's weeks start on Sunday, and not on Monday
	Placeholder string // shown while there is no date
	Label       string // for screen readers; the default is its [Field]'s, or else Placeholder
	Disabled    bool
	Validate    func(time.Time) error // says what else is wrong with a date
	OnChange    func(time.Time)
	OnSubmit    func(time.Time) // Enter, with a valid value

	ctx    *tui.Context
	entry  entry[time.Time]
	clock  time.Time // the last value that was not zero
	open   tui.Ref[bool]
	cursor tui.Ref[time.Time] // the day that the calendar's keys are at
}

// Setup is called by the app.
func (d *DatePicker) Setup(ctx *tui.Context) {
	d.ctx = ctx
	d.entry.setup(ctx, d, &d.Value, &d.OnChange)
	d.entry.blank.Set(true)
	d.clock = d.Value
	tui.Watch(ctx, d.entry.value.Get, func(now, _ time.Time) {
		if !now.IsZero() {
			d.clock = now
		}
	})
}

func (d *DatePicker) reader() typed.Calendar {
	today := typed.Day(d.ctx.Now())
	return typed.Calendar{Today: today, Min: typed.Day(d.Min), Max: typed.Day(d.Max), Layout: cmp.Or(d.Format, time.DateOnly)}
}

// valueOn returns the value for a day of the calendar.
func (d *DatePicker) valueOn(day time.Time) time.Time {
	clock, zone := d.clock, d.clock.Location()
	if clock.IsZero() {
		zone = d.ctx.Now().Location()
	}
	hour, minute, second := clock.Clock()
	value := time.Date(day.Year(), day.Month(), day.Day(), hour, minute, second, clock.Nanosecond(), zone)
	if value.Day() != day.Day() { // the clocks skip midnight on that day
		value = value.Add(time.Hour)
	}
	return value
}

// clamp returns the nearest day that may be chosen.
func (d *DatePicker) clamp(day time.Time) time.Time {
	if !d.Min.IsZero() && day.Before(typed.Day(d.Min)) {
		return typed.Day(d.Min)
	}
	if !d.Max.IsZero() && day.After(typed.Day(d.Max)) {
		return typed.Day(d.Max)
	}
	return day
}

func (d *DatePicker) format(value time.Time) string {
	if value.IsZero() {
		return ""
	}
	return value.Format(cmp.Or(d.Format, time.DateOnly))
}

func (d *DatePicker) parse(text string) (time.Time, error) {
	day, err := d.reader().Date(text)
	return d.valueOn(day), err
}

func (d *DatePicker) check(value time.Time) error {
	switch day := typed.Day(value); {
	case d.clamp(day).After(day):
		return refusal("Must be " + d.format(d.Min) + " or later")
	case d.clamp(day).Before(day):
		return refusal("Must be " + d.format(d.Max) + " or earlier")
	case d.Validate != nil:
		return d.Validate(value)
	}
	return nil
}

// equal looks only at the day, since a parent may keep no more, or keep it in another zone.
func (*DatePicker) equal(a, b time.Time) bool { return typed.Day(a).Equal(typed.Day(b)) }

func (d *DatePicker) edit(text string) {
	d.close()
	d.entry.edit(text)
}

func (d *DatePicker) show() {
	d.entry.input.control.Element.Focus()
	start := d.entry.value.Get()
	if start.IsZero() {
		start = d.ctx.Now()
	}
	d.cursor.Set(d.clamp(typed.Day(start)))
	d.open.Set(true)
}

func (d *DatePicker) close() { d.open.Set(false) }

func (d *DatePicker) allows(day time.Time) bool { return d.check(d.valueOn(day)) == nil }

func (d *DatePicker) pick(day time.Time) {
	if d.allows(day) {
		d.close()
		d.entry.choose(d.valueOn(day))
	}
}

func (d *DatePicker) turn(months int) { d.cursor.Set(d.clamp(typed.AddMonths(d.cursor.Get(), months))) }

func (d *DatePicker) month() tui.Node {
	first := time.Monday
	if d.SundayFirst {
		first = time.Sunday
	}
	return &calendar{
		Cursor: d.cursor.Get(), Chosen: typed.Day(d.entry.value.Get()), Today: typed.Day(d.ctx.Now()), FirstWeekday: first,
		Allows: d.allows, OnPick: d.pick, OnTurn: d.turn,
	}
}

// calendarKeys are heard while the calendar is open. They are captured, since the focus stays in the text.
const calendarKeys = "key.left.calendar:left.right.calendar:right.up.calendar:up.down.calendar:down" +
	".home.calendar:first.end.calendar:last.pageup.calendar:previous-month.pagedown.calendar:next-month" +
	".ctrl+up.calendar:previous-year.ctrl+down.calendar:next-year.enter.calendar:pick.capture"

func (d *DatePicker) openKeys() string { return either(d.open.Get(), calendarKeys, "") }

func (d *DatePicker) calendarKey(event *tui.Event) {
	day := d.cursor.Get()
	move := func(days int) { d.cursor.Set(d.clamp(day.AddDate(0, 0, days))) }
	switch event.Binding {
	case "calendar:left":
		move(-1)
	case "calendar:right":
		move(1)
	case "calendar:up":
		move(-7)
	case "calendar:down":
		move(7)
	case "calendar:first":
		move(1 - day.Day())
	case "calendar:last":
		d.cursor.Set(d.clamp(typed.AddMonths(day.AddDate(0, 0, 1-day.Day()), 1).AddDate(0, 0, -1)))
	case "calendar:previous-month":
		d.turn(-1)
	case "calendar:next-month":
		d.turn(1)
	case "calendar:previous-year":
		d.turn(-12)
	case "calendar:next-year":
		d.turn(12)
	case "calendar:pick":
		d.pick(day)
	}
}

// Styles returns the widget's stylesheet.
func (*DatePicker) Styles() string {
	return `@layer widgets {
	.datepicker { min-width: 0 }
	.datepicker > :deep(.popover-anchor) { width: auto }
	.datepicker .datepicker-text.input { padding-right: 3 }
	.datepicker-arrow { position: absolute; top: 0; right: 0; padding: 0 1; color: var(--muted); user-select: none }
	.datepicker:focus-within > .datepicker-arrow { color: var(--focus) }
}`
}
