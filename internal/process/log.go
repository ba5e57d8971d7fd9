package process

import (
	"io"
	"log"
	"os"
	"sync"
)

// logs is where Stderr goes while an app has the terminal that standard error is.
var logs struct {
	sync.RWMutex
	app io.Writer
}

// Stderr writes to standard error or, where that would damage an app's screen, through the app.
type Stderr struct{}

func (Stderr) Write(p []byte) (int, error) {
	logs.RLock()
	if logs.app != nil {
		defer logs.RUnlock()
		return logs.app.Write(p)
	}
	logs.RUnlock()
	return os.Stderr.Write(p)
}

// captureLogs leaves alone a log that the user or the program has sent elsewhere.
func captureLogs(app io.Writer) {
	if !IsTerminal(os.Stderr) {
		return
	}
	routeLogs(app)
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

func routeLogs(app io.Writer) {
	logs.Lock()
	defer logs.Unlock()
	logs.app = app
}
