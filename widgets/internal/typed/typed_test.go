package typed

import (
	"errors"
	"strconv"
	"strings"
	"testing"
	"time"
)

var numbers = map[string]string{
	"3": "3", " +3 ": "3", "−3": "-3", "– 3": "-3", "007": "007", ".5": "0.5", "5.": "5", "1,5": "1.5", "2.50": "2.5",
	"1,234.5": "1234.5", "1.234,5": "1234.5", "1 234,5": "1234.5", "1\u202f234.5": "1234.5", "1’234.5": "1234.5",
	"1,234,567": "1234567", "1.234.567": "1234567", "12,34,567": "1234567", "1_000": "1000", "1 234": "1234",
	"0.125": "0.125", "0,125": "0.125", "1234.567": "1234.567", "1.2340": "1.234", "1,5E−3": "1.5e-3",
	"１２．５": "12.5", "١٢٫٥": "12.5", "१२": "12", "\u200e-3": "-3",

	"1,234": "1234 1.234", "1.234": "1.234 1234", "-1.000": "-1 -1000",

	"": "", "-": "", ".": "", "abc": "", "1,2,3": "", "12,34.5": "", "1 2": "", "1,234 567": "", "1.2.3": "", "--1": "", "1-": "",
	"1e": "", "e5": "", "NaN": "", "inf": "", "0x10": "", "10²": "", "½": "", "$5": "", "123,45,678": "",
}

func TestNumbers(t *testing.T) {
	for text, want := range numbers {
		readings, err := Number(text, "")
		if got := strings.Join(readings, " "); got != want || (err != nil) != (want == "") {
			t.Errorf("%q is %q and %v, want %q", text, got, err, want)
		}
	}
}

func day(text string) time.Time {
	parsed, _ := time.Parse(time.DateOnly, text)
	return parsed
}

// A Wednesday.
var calendar = Calendar{Today: day("2026-12-23"), Layout: time.DateOnly}

var dates = map[string][]string{
	"2026-12-24": {
		"2026-12-24", "2026/12/24", "20261224", "24 Dec 2026", "24 DECEMBER 2026", "Dec 24", "24dec", "Dec. 24th, 2026", "24-Dec-26",
		"the 24th of December", "Thu, 24 Dec 2026", "24/12/2026", "12/24/2026", "24.12.26", "24.12.", "2026年12月24日", "12월 24일",
		"２０２６－１２－２４", "2026-12-24T23:30:00-08:00", "Dec 24, 2026 at 9:15 pm", " Tomorrow ", "+1", "in a day", "thu", "this Thursday",
	},
	"2026-12-23": {"today", "now", "Wednesday"},
	"2026-12-22": {"yesterday", "−1", "1 day ago", "last tue"},
	"2026-12-30": {"next week", "+1w", "next wednesday"},
	"2026-12-28": {"next monday"},
	"2027-02-23": {"in 2 months"},
	"2026-04-04": {"04/04/2026", "2026-4-4"},
	"1985-09-01": {"1 Sept 85"},

	`"03/04/2026" could be 3 April 2026 or 4 March 2026: type one of those`:        {"03/04/2026"},
	`"26-12-24" could be 26 December 2024 or 24 December 2026: type one of those`:  {"26-12-24"},
	`"next friday" could be 25 December 2026 or 1 January 2027: type one of those`: {"next friday"},
	`"3.4" could be 3 April 2026 or 4 March 2026: type one of those`:               {"3.4"},
	"February 2026 has only 28 days":                                               {"2026-02-29", "31 Feb", "30/02/2026"},
	"24 December 2026 is a Thursday":                                               {"Fri 24 Dec 2026"},
	"is not a date: try 23 Dec 2026": {
		"", "soon", "24", "Dec", "Dec 2026", "2026-12", "2026-13-01", "13/13/2026", "24 Dec 202", "0001-01-01", "Dec Jan 3", "1 2 3 4",
		"Thu Dec 24 10:00:00 2020", "+9999y", "in", "99999999999999999999 Dec",
	},
}

func readDate(c Calendar, text string) string {
	date, err := c.Date(text)
	if err != nil {
		return err.Error()
	}
	return date.Format(time.DateOnly)
}

func TestDates(t *testing.T) {
	for want, texts := range dates {
		for _, text := range texts {
			if got := readDate(calendar, text); !strings.HasSuffix(got, want) {
				t.Errorf("%q is %s, want %s", text, got, want)
			}
		}
	}
}

func TestTheLayoutAndTheLimitsSettleADate(t *testing.T) {
	today := calendar.Today
	for _, c := range []struct {
		Calendar
		text, want string
	}{
		{Calendar{Today: today, Layout: "02/01/2006"}, "3.4.26", "2026-04-03"},
		{Calendar{Today: today, Layout: "1/2/2006"}, "03/04", "2026-03-04"},
		{Calendar{Today: today, Layout: "2 Jan 2006"}, "3/4", "type one of those"},
		{Calendar{Today: today, Min: today}, "Jan 5", "2027-01-05"},
		{Calendar{Today: today, Max: today}, "Dec 31", "2025-12-31"},
		{Calendar{Today: day("2028-01-31")}, "next month", "2028-02-29"},
	} {
		if got := readDate(c.Calendar, c.text); !strings.HasSuffix(got, c.want) {
			t.Errorf("%q is %s, want %s", c.text, got, c.want)
		}
	}
}

// Run it with -fuzzminimizetime 20x. By default the fuzzer spends up to a minute on shortening
// each input that reaches new code, and counts no runs meanwhile.
func FuzzTyped(f *testing.F) {
	for text := range numbers {
		f.Add(text)
	}
	for _, text := range dates["2026-12-24"] {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		readings, _ := Number(text, "")
		for _, reading := range readings {
			if _, err := strconv.ParseFloat(reading, 64); errors.Is(err, strconv.ErrSyntax) {
				t.Errorf("%q is read as %q", text, reading)
			}
		}
		if date, err := calendar.Date(text); err == nil && readDate(calendar, date.Format("2 January 2006")) != date.Format(time.DateOnly) {
			t.Errorf("%q is %v, which cannot be typed", text, date)
		}
	})
}
