package css

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/names/suggest"
)

// Error is a fault in a stylesheet or an inline style.
type Error struct {
	// Offset and Length give the faulty bytes of the source, as UTF-8.
	Offset, Length int
	// Line and Column count from 1; a column is a character.
	Line, Column int
	Cause        string
	// Cure is the likely remedy, or empty.
	Cure string
	// Choices are the names that a misspelt one was compared with.
	Choices []string
}

// Error returns the cause and the cure. The caller knows the file, so it adds the place.
func (e *Error) Error() string {
	if e.Cure == "" {
		return e.Cause
	}
	return e.Cause + " (" + e.Cure + ")"
}

// Errorf returns an error at the token.
func (t Token) Errorf(format string, args ...any) *Error {
	return &Error{Offset: int(t.Offset), Length: int(t.Length), Cause: fmt.Sprintf(format, args...)}
}

// Unexpected returns the error for a token that has no business where it is.
func (t Token) Unexpected() *Error { return t.Errorf("unexpected %s", t.Quote()) }

// Quote returns the token as a message shows it: short, and free of control characters.
func (t Token) Quote() string {
	if t.Kind == String {
		return fmt.Sprintf("string %.40q", t.Text)
	}
	return fmt.Sprintf("%.40q", Text(t))
}

// Hint sets the cure.
func (e *Error) Hint(cure string) *Error {
	e.Cure = cure
	return e
}

// Suggest makes the cure the name that word is closest to, if any is close.
func (e *Error) Suggest(word string, names []string) *Error {
	e.Choices = names
	// The names of custom properties are the user's, and an escape can put anything in one.
	if name, ok := suggest.Closest(word, names); ok && !strings.ContainsFunc(name, unicode.IsControl) {
		e.Cure = guess + name + "?"
	}
	return e
}

const guess = "did you mean "

// Guesses reports whether Suggest found a name.
func (e *Error) Guesses() bool { return strings.HasPrefix(e.Cure, guess) }

// Locate works out the line and column from the offset.
func (e *Error) Locate(source string) *Error {
	before := strings.TrimPrefix(source[:min(e.Offset, len(source))], byteOrderMark)
	e.Line = 1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
	e.Column = 1 + utf8.RuneCountInString(before[strings.LastIndexAny(before, "\r\n")+1:])
	return e
}
