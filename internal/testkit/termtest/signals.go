//go:build unix

package termtest

import (
	"os"
	"os/signal"
	"sync"
	"syscall"
)

// defaultSignalsForChildren keeps programs from inheriting the signals that nohup or a shell's & made
// the tests ignore. Catching one ignores it just as well, and exec gives a caught signal its default action.
var defaultSignalsForChildren = sync.OnceFunc(func() {
	for _, inherited := range []os.Signal{syscall.SIGHUP, syscall.SIGINT} {
		if signal.Ignored(inherited) {
			signal.Notify(make(chan os.Signal, 1), inherited)
		}
	}
})
