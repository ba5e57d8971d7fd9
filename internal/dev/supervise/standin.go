package supervise

import (
	"os"
	"os/exec"

	"github.com/blocktui/blocktui/internal/dev/live"
	"github.com/blocktui/blocktui/internal/dev/wire"
	"github.com/blocktui/blocktui/tui"
)

// startStandIn runs this program again, as the app that notices show over while there is no other.
func (s *supervisor) startStandIn() error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	s.child, err = startChild(exec.Command(self, "dev"), s.scratch)
	if err == nil {
		s.child.standIn = true
	}
	return err
}

// StandIn runs the stand-in and returns true, if that is what this process was started for.
// It is inline, so that whatever a failed app has printed stays in view above it.
func StandIn() (bool, error) {
	end := wire.Inherit()
	if end == nil {
		return false, nil
	}
	live.Serve(end)
	return true, tui.Run(nil, tui.WithInline(), tui.WithClearOnExit())
}
