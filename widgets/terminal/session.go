package terminal

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/terminal/internal/child"
	"github.com/blocktui/blocktui/widgets/terminal/internal/emulator"
)

// session is one run of the command. Its output goes into the emulator on a goroutine of its own,
// and the app draws whatever the emulator holds when it next has a turn. So a flood queues nothing.
type session struct {
	child *child.Child

	mu       sync.Mutex
	emulator *emulator.Emulator

	posted atomic.Bool // a drawing is waiting for the app's turn
	ended  atomic.Bool // the widget has let go of it
}

func start(cmd *exec.Cmd, e *emulator.Emulator) (*session, error) {
	// Starting would blame a missing folder on the program.
	if _, err := os.Stat(cmd.Dir); cmd.Dir != "" && err != nil {
		return nil, err
	}
	started, err := child.Start(cmd, e.Size())
	if err != nil {
		return nil, err
	}
	return &session{child: started, emulator: e}, nil
}

// run reads until the command ends. The app calls changed and exited, unless the session was ended first.
func (s *session) run(ctx *tui.Context, changed func(), exited func(status int)) {
	draw := func() {
		s.posted.Store(false)
		if !s.ended.Load() {
			changed()
		}
	}
	status := s.child.Run(func(output []byte) {
		s.feed(output)
		if !s.posted.Swap(true) {
			ctx.Post(draw)
		}
	})
	s.mu.Lock()
	s.emulator.Conclude("[" + exitNotice(status) + "]")
	s.mu.Unlock()
	ctx.Post(func() {
		draw()
		if !s.ended.Load() {
			exited(status)
		}
	})
}

func exitNotice(status int) string { return fmt.Sprint("exited with status ", status) }

func (s *session) feed(output []byte) {
	for len(output) > 0 && !s.ended.Load() {
		s.mu.Lock()
		output = s.emulator.Feed(output)
		replies := s.emulator.TakeReplies()
		s.mu.Unlock()
		s.child.Reply(replies)
		runtime.Gosched() // or this goroutine would take the lock again before a frame that waits for it
	}
}

// with calls use with the emulator locked, if a command has started. So use must call none of the app's code.
func (t *Terminal) with(use func(*emulator.Emulator)) {
	if s := t.session; s != nil {
		s.mu.Lock()
		defer s.mu.Unlock()
		use(s.emulator)
	}
}

// send gives the command the input that encode makes. If it has left too much unread, the bell says so.
func (t *Terminal) send(encode func(*emulator.Emulator) string) {
	var input string
	t.with(func(e *emulator.Emulator) { input = encode(e) })
	if input != "" && !t.session.child.Write(input) {
		t.ctx.Bell()
	}
}
