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

// Guard runs fn and returns its panic, if any, as a [*PanicError].
func Guard(fn func()) (err error) {
	defer func() {
		switch value := recover().(type) {
		case nil:
		case *PanicError:
			err = value
		default:
			err = &PanicError{Value: value, Stack: debug.Stack()}
		}
	}()
	fn()
	return nil
}
