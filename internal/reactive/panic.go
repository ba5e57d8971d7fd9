package reactive

import (
	"fmt"
	"runtime/debug"
)

// PanicError is a recovered panic.
type PanicError struct {
	Value any
	Stack []byte
}

// Error returns what the panic said.
func (p *PanicError) Error() string { return fmt.Sprint("panic: ", p.Value) }

// Unwrap returns the panic's value, if that was an error.
func (p *PanicError) Unwrap() error {
	err, _ := p.Value.(error)
	return err
}

// located is an error that names its own place in a template, so that Go's stack would add nothing.
type located interface {
	error
	Located()
}

// Guard runs fn and returns its panic, if any: as a [*PanicError], unless it is located.
func Guard(fn func()) (err error) {
	defer func() {
		switch value := recover().(type) {
		case nil:
		case *PanicError:
			err = value
		case located:
			err = value
		default:
			err = &PanicError{Value: value, Stack: debug.Stack()}
		}
	}()
	fn()
	return nil
}
