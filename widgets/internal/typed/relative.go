package typed

import (
	"slices"
	"strconv"
	"strings"
	"time"
)

// relative returns the readings of a date that is counted from today, or nil if text is no such.
func (c Calendar) relative(text string, words []string) []time.Time {
	if len(words) == 0 {
		return nil
	}
	first, rest, last := words[0], words[1:], len(words)-1
	switch {
	case strings.HasPrefix(text, "-"):
		return c.after(words, -1)
	case first == "+" || first == "in":
		return c.after(rest, 1)
	case words[last] == "ago":
		return c.after(words[:last], -1)
	case len(words) == 2 && weekdayOf(words[1]) >= 0:
		return c.weekday(first, weekdayOf(words[1]))
	case len(words) == 2 && first == "next":
		return c.after([]string{"1", words[1]}, 1)
	case len(words) == 2 && first == "last":
		return c.after([]string{"1", words[1]}, -1)
	case len(words) > 1:
		return nil
	case weekdayOf(first) >= 0:
		return c.weekday("this", weekdayOf(first))
	case first == "now":
		return []time.Time{c.Today}
	}
	if at := slices.Index([]string{"yesterday", "today", "tomorrow"}, first); at >= 0 {
		return []time.Time{c.Today.AddDate(0, 0, at-1)}
	}
	return nil
}

// after reads a count and a unit, which is days if it is left out.
func (c Calendar) after(words []string, way int) []time.Time {
	if len(words) == 1 {
		words = []string{words[0], "days"}
	}
	if len(words) != 2 {
		return nil
	}
	count, err := strconv.ParseInt(words[0], 10, 16)
	if words[0] == "a" {
		count, err = 1, nil
	}
	var day time.Time
	switch by, unit := way*int(count), words[1]; {
	case err != nil:
	case abbreviates(unit, "days"):
		day = c.Today.AddDate(0, 0, by)
	case abbreviates(unit, "weeks"):
		day = c.Today.AddDate(0, 0, 7*by)
	case abbreviates(unit, "months"):
		day = AddMonths(c.Today, by)
	case abbreviates(unit, "years"):
		day = AddMonths(c.Today, 12*by)
	}
	if day.Year() < firstYear || day.Year() > lastYear {
		return nil
	}
	return []time.Time{day}
}

// weekday reads "this", "next" or "last" before a day's name.
func (c Calendar) weekday(which string, weekday int) []time.Time {
	ahead := (weekday - int(c.Today.Weekday()) + 7) % 7
	coming := c.Today.AddDate(0, 0, ahead)
	leftOfWeek := (7 - int(c.Today.Weekday())) % 7
	switch {
	case which == "last":
		return []time.Time{coming.AddDate(0, 0, -7)}
	case which == "next" && ahead == 0:
		return []time.Time{coming.AddDate(0, 0, 7)}
	case which == "next" && ahead <= leftOfWeek: // people mean this week's as often as next week's
		return []time.Time{coming, coming.AddDate(0, 0, 7)}
	case which == "next" || which == "this":
		return []time.Time{coming}
	}
	return nil
}

func abbreviates(short, word string) bool { return strings.HasPrefix(word, short) }
