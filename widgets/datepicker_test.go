package widgets_test

import (
	"errors"
	"image"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

var christmasEve = time.Date(2026, 12, 24, 18, 30, 0, 0, time.FixedZone("", -8*3600))

// datePage shows a picker whose value is in a ref.
type datePage struct {
	configure func(*widgets.DatePicker)
	value     tui.Ref[time.Time]
	ctx       *tui.Context
}

func (p *datePage) Setup(ctx *tui.Context) { p.ctx = ctx }

func (p *datePage) Render() tui.Node {
	picker := &widgets.DatePicker{Value: p.value.Get(), OnChange: p.value.Set}
	if p.configure != nil {
		p.configure(picker)
	}
	return picker
}

func startDate(t *testing.T, first time.Time, width int, configure func(*widgets.DatePicker), options ...tui.Option) (*tuitest.App, *datePage) {
	page := &datePage{configure: configure}
	page.value.Set(first)
	return tuitest.Start(t, page, width, 12, options...), page
}

func TestADateIsTakenAsItIsTyped(t *testing.T) {
	limited := func(d *widgets.DatePicker) { d.Min, d.Max = christmasEve, christmasEve.AddDate(0, 0, 7) }
	for _, c := range []struct {
		configure         func(*widgets.DatePicker)
		text, want, shown string
	}{
		{nil, "3 apr 2027", "2027-04-03 18:30 -08", "2027-04-03"},
		{nil, "03/04/2026", "2026-12-24 18:30 -08", `03/04/2026 "03/04/2026" could be 3 April 2026 or 4 March 2026: type one of those`},
		{nil, "", "0001-01-01 00:00 +00", ""},
		{func(d *widgets.DatePicker) { d.Format = "02.01.2006" }, "3/4/26", "2026-04-03 18:30 -08", "03.04.2026"},
		{limited, "2026-12-31", "2026-12-31 18:30 -08", "2026-12-31"},
		{limited, "2027-01-01", "2026-12-24 18:30 -08", "2027-01-01 Must be 2026-12-31 or earlier"},
		{limited, "2026-12-23", "2026-12-24 18:30 -08", "2026-12-23 Must be 2026-12-24 or later"},
	} {
		app, page := startDate(t, christmasEve, 80, c.configure)
		app.Press("ctrl+u")
		app.Type(c.text + "\n")
		if got := page.value.Get().Format("2006-01-02 15:04 -07"); got != c.want || said(app) != c.shown {
			t.Errorf("%q gives %s and %q", c.text, got, said(app))
		}
	}
}

func TestTomorrowIsByTheAppsClock(t *testing.T) {
	app, page := startDate(t, time.Time{}, 30, nil)
	app.Type("tomorrow")
	year, month, day := page.ctx.Now().Date()
	if want := time.Date(year, month, day+1, 0, 0, 0, 0, page.ctx.Now().Location()); !page.value.Get().Equal(want) {
		t.Errorf("got %v, want %v", page.value.Get(), want)
	}
}

func TestADayWithNoMidnightIsStillThatDay(t *testing.T) {
	zone, err := time.LoadLocation("America/Sao_Paulo")
	if err != nil {
		t.Fatal(err)
	}
	app, page := startDate(t, time.Date(2018, 11, 3, 0, 0, 0, 0, zone), 30, nil)
	app.Press("down", "right", "enter")
	if got := page.value.Get(); got.Day() != 4 {
		t.Errorf("got %v", got)
	}
}

func TestTheCalendar(t *testing.T) {
	app, _ := startDate(t, christmasEve, 24, func(d *widgets.DatePicker) {
		d.Validate = func(day time.Time) error {
			if day.Weekday() == time.Sunday {
				return errors.New("closed")
			}
			return nil
		}
	}, tui.WithInline(), tui.WithMouse(true))
	app.Press("down")
	app.Expect(
		"┃ 2026-12-24          ▾",
		"╭──────────────────────╮",
		"│ ‹   December 2026  › │",
		"│ Mo Tu We Th Fr Sa Su │",
		"│     1  2  3  4  5  6 │",
		"│  7  8  9 10 11 12 13 │",
		"│ 14 15 16 17 18 19 20 │",
		"│ 21 22 23 24 25 26 27 │",
		"│ 28 29 30 31          │",
		"│                      │",
		"╰──────────────────────╯",
	)
	app.Press("end", "pagedown", "pagedown", "enter") // a Sunday
	app.Press("left", "up", "ctrl+down", "left", "enter")
	app.Expect("┃ 2028-02-19          ▾")

	app.Click(app.Locate("▾"))
	app.Click(app.Locate("›"))
	app.Wheel(app.Locate("March"), 1)
	app.Click(app.Locate("17"))
	app.Expect("┃ 2028-04-17          ▾")

	app.Press("down", "right", "esc", "left", "backspace")
	app.Expect("┃ 2028-04-7           ▾")
	app.Press("down")
	app.Click(image.Pt(3, 0))
	app.Expect("┃ 2028-04-7           ▾")
}

func TestTheCalendarOpensOnTodayForAZeroDateOfAnyZone(t *testing.T) {
	app, page := startDate(t, time.Time{}.In(christmasEve.Location()), 24, nil)
	app.Press("down")
	app.Locate(page.ctx.Now().Format("January 2006"))
}
