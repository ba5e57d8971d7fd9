// Package goroutine tells which goroutine is running.
package goroutine

import (
	"bytes"
	"runtime"
	"strconv"
	"sync/atomic"

	"github.com/petermattis/goid"
)

// slow is set unless the fast way has been seen to work. That way reads a field
// of the runtime's, which a new Go or another processor may keep elsewhere.
var slow atomic.Bool

func init() { slow.Store(!agreesWithStack(goid.Get)) }

// ID returns a number that no other goroutine has. It is never zero.
func ID() int64 {
	if slow.Load() {
		return fromStack()
	}
	return goid.Get()
}

// UseSlowWay makes ID read the stack trace until restore is called. It is for tests.
func UseSlowWay() (restore func()) {
	was := slow.Swap(true)
	return func() { slow.Store(was) }
}

// agreesWithStack also asks on a second goroutine, since a wrong field could hold the right number once.
func agreesWithStack(id func() int64) bool {
	elsewhere := make(chan bool, 1)
	go func() { elsewhere <- id() == fromStack() }()
	return <-elsewhere && id() == fromStack()
}

// fromStack reads the number in a trace's first line, "goroutine 18 [running]:".
func fromStack() int64 {
	var buffer [64]byte
	header := buffer[:runtime.Stack(buffer[:], false)]
	digits, _, _ := bytes.Cut(bytes.TrimPrefix(header, []byte("goroutine ")), []byte(" "))
	id, err := strconv.ParseInt(string(digits), 10, 64)
	if err != nil {
		panic("blocktui: this Go's stack traces do not number their goroutine: " + string(header))
	}
	return id
}
