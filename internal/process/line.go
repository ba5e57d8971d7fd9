package process

import (
	"os"

	"golang.org/x/term"
)

// Line is the line settings of the process's terminal, such as echo. The zero value holds none.
type Line struct{ state *term.State }

// SaveLine returns the settings as they are now.
func SaveLine() (line Line) {
	onTerminal(func(fd int) { line.state, _ = term.GetState(fd) }) // with none saved, none are restored
	return line
}

// Restore puts the settings back. It does not wait for output that is held up.
func (l Line) Restore() {
	if l.state != nil {
		onTerminal(func(fd int) { _ = term.Restore(fd, l.state) }) // it is the last resort
	}
}

func onTerminal(use func(fd int)) {
	device, err := os.Open("/dev/tty")
	if err != nil {
		use(int(os.Stdout.Fd()))
		return
	}
	use(int(device.Fd()))
	_ = device.Close() // nothing was written to it
}
