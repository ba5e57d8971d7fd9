package process

import (
	"log"
	"os"
	"runtime"
	"strings"
	"sync"
)

// logs is where Stderr goes while an app has the terminal that standard error is.
var logs struct {
	sync.RWMutex
	claim *Claim
}

// Stderr writes to standard error or, where that would damage an app's screen, through the app.
type Stderr struct{}

func (Stderr) Write(p []byte) (int, error) {
	logs.RLock()
	c := logs.claim
	if c != nil && !calledByFatal() {
		defer logs.RUnlock()
		return c.app.Write(p)
	}
	logs.RUnlock()
	if c != nil {
		c.app.Abandon()
	}
	return os.Stderr.Write(p)
}

// calledByFatal reports whether the process exits straight after this write,
// which would lose the message and leave the terminal raw.
func calledByFatal() bool {
	var callers [12]uintptr
	frames := runtime.CallersFrames(callers[:runtime.Callers(1, callers[:])])
	for {
		frame, more := frames.Next()
		if strings.HasPrefix(frame.Function, "log.Fatal") || strings.HasPrefix(frame.Function, "log.(*Logger).Fatal") {
			return true
		}
		if !more {
			return false
		}
	}
}

// captureLogs leaves alone a log that the user or the program has sent elsewhere.
func captureLogs(c *Claim) {
	if !IsTerminal(os.Stderr) {
		return
	}
	routeLogs(c)
	if file, ok := log.Writer().(*os.File); ok && file == os.Stderr {
		log.SetOutput(standardLog{})
	}
}

// standardLog tells the writer that captureLogs set from one that the program did.
type standardLog struct{ Stderr }

func releaseLogs() {
	if _, ours := log.Writer().(standardLog); ours {
		log.SetOutput(os.Stderr)
	}
	routeLogs(nil)
}

func routeLogs(c *Claim) {
	logs.Lock()
	defer logs.Unlock()
	logs.claim = c
}
