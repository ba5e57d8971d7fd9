// Package typed reads numbers and dates as people type them. Where a text can
// be read in more than one way it returns each, and never guesses.
package typed

import (
	"fmt"
	"strings"
	"unicode"
)

// maxLength bounds the bytes of a number or a date. The largest float64 has 309 digits.
const maxLength = 1000

// plain returns text in lower case, with ASCII for each digit, space, dash and separator.
func plain(text string) string { return strings.TrimSpace(strings.Map(plainRune, text)) }

func plainRune(r rune) rune {
	const firstWide, lastWide = '！', '～'
	switch {
	case r >= firstWide && r <= lastWide:
		return unicode.ToLower(r - firstWide + '!')
	case unicode.IsDigit(r):
		return '0' + digitValue(r)
	case unicode.IsSpace(r):
		return ' '
	case unicode.Is(unicode.Cf, r): // such as the marks of direction that come along with a copy
		return -1
	case r == '−' || unicode.Is(unicode.Pd, r):
		return '-'
	case r == '’' || r == '٬':
		return '\''
	case r == '٫':
		return '.'
	}
	return unicode.ToLower(r)
}

// digitValue relies on Unicode's rule that digits come in runs from 0 to 9.
func digitValue(digit rune) rune {
	first := digit
	for unicode.IsDigit(first - 1) {
		first--
	}
	return (digit - first) % 10
}

func isDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }

// quoted returns the start of what the user typed, for a message.
func quoted(text string) string { return fmt.Sprintf("%.24q", strings.TrimSpace(text)) }
