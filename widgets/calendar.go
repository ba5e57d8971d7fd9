package widgets

import (
	"time"

	"github.com/blocktui/blocktui/tui"
)

// calendar is the month that a [DatePicker] drops down. Its dates are midnights in UTC.
type calendar struct {
	Cursor, Chosen, Today time.Time
	FirstWeekday          time.Weekday
	Allows                func(day time.Time) bool
	OnPick                func(day time.Time)
	OnTurn                func(months int)
}

// calendarWeeks is the most that a month touches. All months take as many rows, so that the popup stays where it is.
const calendarWeeks = 6

// days returns those of the weeks that show. The ones outside the month are hidden.
func (c *calendar) days() []time.Time {
	first := c.Cursor.AddDate(0, 0, 1-c.Cursor.Day())
	before := int(first.Weekday()-c.FirstWeekday+7) % 7
	days := make([]time.Time, 7*calendarWeeks)
	for i := range days {
		days[i] = first.AddDate(0, 0, i-before)
	}
	return days
}

func (c *calendar) weekday(column int) string {
	return ((c.FirstWeekday + time.Weekday(column)) % 7).String()[:2]
}

func (c *calendar) spoken() string {
	return c.Cursor.Format("Monday 2 January 2006") + either(c.Allows(c.Cursor), "", ", not available")
}

func (c *calendar) wheel(event *tui.Event) {
	takeEvent(event)
	c.OnTurn(event.Delta.Y)
}

func (*calendar) Styles() string {
	return `@layer widgets {
	.calendar { flex: none; white-space: pre; user-select: none }
	.calendar-header { flex-direction: row; justify-content: space-between }
	.calendar-month { font-weight: bold }
	.calendar-turn { padding: 0 1; margin: 0 -1; color: var(--primary) }
	.calendar-days { display: grid; grid-template-columns: repeat(7, 2); column-gap: 1; text-align: right }
	.calendar-weekday { color: var(--muted) }
	.calendar-day.outside { visibility: hidden }
	.calendar-day:hover { background: var(--panel) }
	.calendar-day.today { color: var(--accent); font-style: italic }
	.calendar-day.chosen { font-weight: bold; text-decoration: underline }
	.calendar-day:disabled { color: var(--muted); text-decoration: line-through }
	.calendar-day:checked { color: var(--on-primary); background: var(--primary) }
}`
}
