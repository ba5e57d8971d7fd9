package source

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"github.com/blocktui/blocktui/internal/names/suggest"
)

// Error is a fault at a place in a template or its data.
type Error struct {
	File         string
	Line, Column int    // from 1; a column counts characters
	Cause        string // what is wrong
	Cure         string // what would likely mend it; may be empty
	Excerpt      string // the source line and a caret beneath the place; may be empty
	Err          error  // the kind of fault, or the error beneath it; may be nil
}

// Error returns "file:line:column: cause (cure)", then the excerpt.
func (e *Error) Error() string {
	message := fmt.Sprintf("%s:%d:%d: %s", Printable(e.File), e.Line, e.Column, Printable(shorten(e.Cause)))
	if e.Cure != "" {
		message += " (" + Printable(shorten(e.Cure)) + ")"
	}
	if e.Excerpt != "" {
		message += "\n" + e.Excerpt
	}
	return message
}

// Unwrap returns Err.
func (e *Error) Unwrap() error { return e.Err }

// Located tells a renderer that the error names its own place, and needs no stack trace.
func (e *Error) Located() {}

// WithCure sets the cure and returns e.
func (e *Error) WithCure(cure string) *Error {
	e.Cure = cure
	return e
}

// DidYouMean returns a cure that names the candidate closest to word, or
// otherwise if none is close.
func DidYouMean(word string, candidates []string, otherwise string) string {
	if meant, ok := suggest.Closest(word, candidates); ok {
		return "did you mean " + meant + "?"
	}
	return otherwise
}

// Errorf returns an error at an offset in the file.
func (f *File) Errorf(offset int, format string, args ...any) *Error {
	offset = min(max(offset, 0), len(f.Text))
	line, column := f.Position(offset)
	before := f.Text[f.lines[line-1]:offset]
	after, _, _ := strings.Cut(f.Text[offset:], "\n")
	return &Error{File: f.Name, Line: line, Column: column, Cause: fmt.Sprintf(format, args...), Excerpt: excerpt(before, after)}
}

// Warnf is [File.Errorf] for something that compiles, but is almost surely not what was meant.
func (f *File) Warnf(offset int, format string, args ...any) *Error {
	return f.Errorf(offset, "warning: "+format, args...)
}

// Fail stops the work under the nearest Catch with err. It spares the deep
// recursion of parsers and back ends an error check at every call.
func Fail(err *Error) { panic(err) }

// Catch runs work, and returns the error that it gave to Fail, if any.
func Catch(work func()) (err error) {
	defer func() {
		switch caught := recover().(type) {
		case nil:
		case *Error:
			err = caught
		default:
			panic(caught)
		}
	}()
	work()
	return nil
}

// reach is how many bytes of a line are shown on each side of the caret.
const reach = 100

func excerpt(before, after string) string {
	if len(before) > reach {
		before = "…" + strings.ToValidUTF8(before[len(before)-reach:], "")
	}
	if len(after) > reach {
		after = strings.ToValidUTF8(after[:reach], "") + "…"
	}
	before = "    " + Printable(strings.TrimLeft(before, " \t"))
	return before + Printable(strings.TrimRight(after, " \t")) + "\n" + strings.Repeat(" ", uniseg.StringWidth(before)) + "^"
}

// shorten keeps a message readable when it quotes a huge name or expression.
func shorten(message string) string {
	const keep = 250
	if len(message) <= 2*keep {
		return message
	}
	return strings.ToValidUTF8(message[:keep]+"…"+message[len(message)-keep:], "")
}

// Printable puts text on one line, with nothing in it that a terminal would obey.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t' || r == '\n':
			return ' '
		case r < ' ':
			return '␀' + r
		case r == 0x7f:
			return '␡'
		case unicode.IsControl(r) || r == byteOrderMark:
			return utf8.RuneError
		}
		return r
	}, text)
}
