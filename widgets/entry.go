package widgets

import (
	"math"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// notation is how a value that is no string is written and read.
type notation[T any] interface {
	format(T) string
	parse(text string) (T, error)
	// check says what is wrong with a value that is not blank.
	check(T) error
	equal(a, b T) bool
}

// entry is the text of an [Input] that stands for a value of another type. While that text is wrong, the
// value is what it was before the user began, so that nothing which was typed on the way is left behind.
type entry[T any] struct {
	value    Model[T]
	notation notation[T]
	input    *Input

	draft     tui.Ref[draft]
	blank     tui.Ref[bool]      // the zero value shows as no text
	validator func(string) error // the input's, made once so that it is no new prop
	before    T                  // the value when the user began to type
	asked     T                  // the last value that the draft stood for
}

// draft is what the user has typed. Unless it is shown, the value's own text is.
type draft struct {
	text  string
	shown bool
}

func (e *entry[T]) setup(ctx *tui.Context, n notation[T], value *T, onChange *func(T)) {
	e.notation = n
	e.value.Bind(ctx, value, onChange)
	problem := tui.NewComputed(ctx, func() error {
		_, err := e.read()
		return err
	})
	e.validator = func(string) error { return problem.Get() }
	tui.Watch(ctx, e.value.Get, func(now, _ T) {
		if !n.equal(now, e.asked) { // the parent has a value of its own
			e.asked = now
			e.draft.Set(draft{})
		}
	})
}

func (e *entry[T]) text() string {
	if d := e.draft.Get(); d.shown {
		return d.text
	}
	if e.blank.Get() && e.isZero(e.value.Get()) {
		return ""
	}
	return e.notation.format(e.value.Get())
}

func (e *entry[T]) isZero(value T) bool {
	var zero T
	return e.notation.equal(value, zero)
}

// read returns what the text stands for. A blank one stands for the zero value.
func (e *entry[T]) read() (value T, err error) {
	switch text := e.text(); {
	case strings.TrimSpace(text) == "":
		return value, nil
	case e.draft.Get().shown:
		value, err = e.notation.parse(text)
	default:
		value = e.value.Get()
	}
	if err != nil {
		return value, err
	}
	return value, e.notation.check(value)
}

// edit follows the input's text.
func (e *entry[T]) edit(text string) {
	if !e.draft.Get().shown {
		e.before = e.value.Get()
	}
	e.draft.Set(draft{text, true})
	value, err := e.read()
	if err != nil {
		value = e.before
	}
	e.ask(value)
}

func (e *entry[T]) ask(value T) {
	e.asked = value
	if !e.notation.equal(value, e.value.Get()) {
		e.value.Set(value)
	}
}

// choose asks for a value that was not typed.
func (e *entry[T]) choose(value T) {
	e.ask(value)
	e.blank.Set(false)
	e.rewrite()
}

// tidy replaces a valid text with the standard form of its value, so that the user sees how it was read.
func (e *entry[T]) tidy() {
	if _, err := e.read(); err == nil && e.draft.Get().shown {
		e.blank.Set(strings.TrimSpace(e.text()) == "")
		e.rewrite()
	}
}

func (e *entry[T]) rewrite() {
	e.draft.Set(draft{})
	e.input.SetCaret(math.MaxInt)
}

// tidyOnEnter names no key, so help offers what Enter does further out.
func (e *entry[T]) tidyOnEnter(event *tui.Event) {
	if event.Key == "enter" {
		e.tidy()
	}
}

// submitter returns the input's OnSubmit. Without a listener there is none, so that Enter goes on to a form.
func (e *entry[T]) submitter(listener *func(T)) func(string) {
	if *listener == nil {
		return nil
	}
	return func(string) {
		e.tidy()
		(*listener)(e.value.Get())
	}
}

// refusal is an error that the user reads as a sentence.
type refusal string

func (r refusal) Error() string { return string(r) }
