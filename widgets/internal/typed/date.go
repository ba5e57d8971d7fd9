package typed

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Calendar is what the reading of a date depends on. Its dates, and those that it returns, are as [Day] makes them.
type Calendar struct {
	Today time.Time
	// Min and Max, unless they are zero, choose the year of a date that is typed without one.
	Min, Max time.Time
	// Layout is how dates are shown. If that starts with the day or the month as a number, so do those that are typed.
	Layout string
}

// Day returns the date that t has in its own zone, at midnight in UTC, where all days are equally long.
func Day(t time.Time) time.Time { return time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC) }

// AddMonths keeps to the last day of a shorter month, where [time.Time.AddDate] would run into the next.
func AddMonths(day time.Time, months int) time.Time {
	last := time.Date(day.Year(), day.Month()+time.Month(months)+1, 0, 0, 0, 0, 0, time.UTC)
	return last.AddDate(0, 0, min(day.Day()-last.Day(), 0))
}

var errNoDate = errors.New("not a date")

// Date returns the day that text means. The error for an ambiguous one names each reading.
func (c Calendar) Date(text string) (time.Time, error) {
	readings, err := c.readings(text)
	switch {
	case errors.Is(err, errNoDate):
		return time.Time{}, fmt.Errorf("%s is not a date: try %s", quoted(text), c.Today.Format("2 Jan 2006"))
	case err != nil:
		return time.Time{}, err
	case len(readings) == 1:
		return readings[0], nil
	}
	var names []string
	for _, day := range readings {
		names = append(names, day.Format("2 January 2006"))
	}
	return time.Time{}, fmt.Errorf("%s could be %s: type one of those", quoted(text), strings.Join(names, " or "))
}

func (c Calendar) readings(text string) ([]time.Time, error) {
	if len(text) > maxLength {
		return nil, errNoDate
	}
	if shown, err := time.Parse(c.Layout, strings.TrimSpace(text)); err == nil && shown.Year() >= firstYear {
		return []time.Time{Day(shown)}, nil
	}
	text = withoutTime(plain(text))
	words := splitWords(text)
	if days := c.relative(text, words); days != nil {
		return days, nil
	}
	written, ok := sortWords(words)
	if !ok {
		return nil, errNoDate
	}
	var days []time.Time
	failure := errNoDate
	for _, candidate := range c.candidates(written, text) {
		day, err := c.resolve(candidate, written.weekday)
		if err == nil && !slices.Contains(days, day) {
			days = append(days, day)
		} else if err != nil && !errors.Is(err, errNoDate) {
			failure = err
		}
	}
	if days == nil {
		return nil, failure
	}
	return days, nil
}

// withoutTime drops a time of day that follows a whole date, as in a pasted timestamp.
func withoutTime(text string) string {
	before, _, timed := strings.Cut(text, ":")
	date := strings.TrimRight(strings.TrimRight(before, "0123456789"), "t, ")
	hasYear := slices.ContainsFunc(splitWords(date), func(word string) bool { return len(word) == 4 && isDigits(word) })
	if timed && hasYear {
		return strings.TrimSuffix(date, " a") // what is left of "at"
	}
	return text
}

// splitWords returns the runs of digits and of other characters, without separators.
func splitWords(text string) (words []string) {
	for _, field := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" ,./-", r) }) {
		start := 0
		for at := 1; at <= len(field); at++ {
			if at == len(field) || isDigits(field[at:at+1]) != isDigits(field[at-1:at]) {
				words = append(words, field[start:at])
				start = at
			}
		}
	}
	return words
}

// writtenDate is the words of a date, by kind.
type writtenDate struct {
	numbers []string
	month   string // as a number, if a word says which it is
	weekday int    // or -1
}

func sortWords(words []string) (written writtenDate, ok bool) {
	written.weekday = -1
	for _, word := range words {
		month := findName(word, 1, 12, func(n int) string { return time.Month(n).String() })
		last := len(written.numbers) - 1
		switch {
		case isDigits(word):
			written.numbers = append(written.numbers, word)
		case month > 0 && written.month == "":
			written.month = strconv.Itoa(month)
		case (word == "月" || word == "월") && last >= 0 && written.month == "":
			written.month, written.numbers = written.numbers[last], written.numbers[:last]
		case weekdayOf(word) >= 0 && written.weekday < 0:
			written.weekday = weekdayOf(word)
		case !slices.Contains(strings.Fields("st nd rd th of the 年 日 년 일"), word):
			return written, false
		}
	}
	return written, true
}

func weekdayOf(word string) int {
	return findName(word, 0, 6, func(n int) string { return time.Weekday(n).String() })
}

// findName returns the number whose name starts with a word of three letters or more, or -1.
func findName(word string, first, last int, name func(int) string) int {
	for n := first; n <= last && len(word) >= 3; n++ {
		if strings.HasPrefix(strings.ToLower(name(n)), word) {
			return n
		}
	}
	return -1
}

// candidate is one way to take the numbers of a date. The year may be left out.
type candidate struct{ year, month, day string }

func (c Calendar) candidates(written writtenDate, text string) []candidate {
	n := written.numbers
	switch named := written.month != ""; {
	case named && len(n) == 1:
		return []candidate{{"", written.month, n[0]}}
	case named && len(n) == 2 && (len(n[0]) == 4 || strings.ContainsAny(text, "年년")):
		return []candidate{{n[0], written.month, n[1]}}
	case named && len(n) == 2:
		return []candidate{{n[1], written.month, n[0]}}
	case named:
		return nil
	case len(n) == 1 && len(n[0]) == 8:
		return []candidate{{n[0][:4], n[0][4:6], n[0][6:]}}
	case len(n) == 3 && len(n[0]) == 4:
		return []candidate{{n[0], n[1], n[2]}}
	case len(n) == 2:
		return c.inOrder("", n[0], n[1])
	case len(n) == 3 && len(n[2]) == 2 && strings.Contains(text, "-"): // it may be ISO's order, with a short year
		return append(c.inOrder(n[2], n[0], n[1]), candidate{n[0], n[1], n[2]})
	case len(n) == 3:
		return c.inOrder(n[2], n[0], n[1])
	}
	return nil
}

// inOrder takes two numbers as a day and a month, in the layout's order or else in both.
func (c Calendar) inOrder(year, first, second string) []candidate {
	dayFirst, monthFirst := candidate{year, second, first}, candidate{year, first, second}
	switch sample := time.Date(2033, 11, 22, 0, 0, 0, 0, time.UTC).Format(c.Layout); {
	case strings.HasPrefix(sample, "22") && strings.Contains(sample, "11"):
		return []candidate{dayFirst}
	case strings.HasPrefix(sample, "11"):
		return []candidate{monthFirst}
	}
	return []candidate{dayFirst, monthFirst}
}

// The years that have four digits.
const firstYear, lastYear = 1000, 9999

// yearsAhead is how far in the future a year of two digits may be.
const yearsAhead = 20

func (c Calendar) resolve(written candidate, weekday int) (time.Time, error) {
	month, _ := strconv.Atoi(written.month) // they are digits, and one that overflows is out of range
	day, _ := strconv.Atoi(written.day)
	year, _ := strconv.Atoi(written.year)
	switch len(written.year) {
	case 0:
		year = c.likelyYear(time.Month(month), day)
	case 2:
		latest := c.Today.Year() + yearsAhead
		year = latest - (latest-year)%100
	}
	if year < firstYear || year > lastYear || month < 1 || month > 12 || day < 1 || day > 31 {
		return time.Time{}, errNoDate
	}
	date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if date.Day() != day {
		return time.Time{}, fmt.Errorf("%s %d has only %d days", time.Month(month), year, day-date.Day())
	}
	if weekday >= 0 && date.Weekday() != time.Weekday(weekday) {
		return time.Time{}, fmt.Errorf("%s is a %s", date.Format("2 January 2006"), date.Weekday())
	}
	return date, nil
}

// likelyYear is this year, unless the limits allow the date only in the next or the last.
func (c Calendar) likelyYear(month time.Month, day int) int {
	this := c.Today.Year()
	for _, year := range [...]int{this, this + 1, this - 1} {
		date := time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
		if !date.Before(c.Min) && (c.Max.IsZero() || !date.After(c.Max)) {
			return year
		}
	}
	return this
}
