package screen

import (
	"image"
	"io"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/backlog"
	"github.com/blocktui/blocktui/internal/testkit/termtest"
)

// answer passes on the emulator's replies until it has no more.
func (r *remote) answer() {
	for {
		r.mu.Lock()
		replies := r.emulator.Replies()
		r.mu.Unlock()
		if replies == "" {
			return
		}
		r.send(replies)
	}
}

func (r *remote) narrow(width int) {
	r.mu.Lock()
	r.emulator.Resize(width, 3)
	r.mu.Unlock()
	r.stream.Resize(width, 3)
}

// pass lets time go by on the bubble's clock.
func pass(d time.Duration) {
	<-time.After(d)
	synctest.Wait()
}

func withWideInlineFrame(t *testing.T, test func(*testing.T, *remote)) {
	withRemote(t, Options{Inline: true}, nil, func(t *testing.T, r *remote) {
		frame := rows(10, "0123456789", "name")
		frame.Cursor, frame.ShowCursor = image.Pt(4, 1), true
		r.Draw(frame)
		r.answer()
		r.writes = nil
		test(t, r)
	})
}

func TestNothingIsDrawnUntilANarrowingHasSettled(t *testing.T) {
	withWideInlineFrame(t, func(t *testing.T, r *remote) {
		for width := 9; width > 5; width-- {
			r.narrow(width)
			r.Draw(rows(width, "new"))
			pass(settleTime / 2)
		}
		r.Print(plain("line"))
		r.Draw(rows(6, "newest"))
		if wrote := r.output(); wrote != "" {
			t.Errorf("wrote %q", wrote)
		}
		pass(settleTime)
		r.answer()
		r.expect(t, "line", "newest", "")
		before := r.output()
		pass(time.Hour)
		if wrote := strings.TrimPrefix(r.output(), before); wrote != "" {
			t.Errorf("an idle screen wrote %q", wrote)
		}
	})
}

func TestAHeldFrameIsNeverLost(t *testing.T) {
	for name, end := range map[string]func(*remote){
		"no answer": func(*remote) { pass(settleTime + answerTime) },
		"quitting": func(r *remote) {
			must(t, r.keys.Close()) // a wait for answers would hold the lock that the timer needs, and so stop the clock
			synctest.Wait()
			r.Fini()
		},
		"a size that never matches": func(r *remote) {
			r.mu.Lock()
			r.emulator.Resize(7, 3)
			r.mu.Unlock()
			for range mostSurveys {
				pass(settleTime)
				r.answer()
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			withWideInlineFrame(t, func(t *testing.T, r *remote) {
				r.narrow(6)
				r.Print(plain("line"))
				r.Draw(rows(6, "last"))
				end(r)
				r.expect(t, "line", "last", "")
			})
		})
	}
}

func TestFullScreenIsErasedWhereThereIsNoSecondScreen(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		r.Draw(rows(10, "a", "b", "c"))
		r.writes = nil
		r.Fini()
		before, _, _ := strings.Cut(r.output(), "\x1b[?1049l")
		bare := termtest.NewEmulator(10, 3)
		defer bare.Close()
		_, _ = io.WriteString(bare, "a\r\nb\r\nc"+before)
		if left := bare.History(); len(left) > 0 {
			t.Errorf("%q is left", left)
		}
	})
}

func TestSwitchingModesKeepsLinesKeysAndTheMouseInOrder(t *testing.T) {
	withRemote(t, Options{Inline: true}, nil, func(t *testing.T, r *remote) {
		events := listen(r.Screen)
		r.send("\x1b[?0u")
		r.EnableMouse()
		r.Print(plain("one"))
		r.Draw(rows(10, "inline"))
		r.SetInline(false)
		r.Print(backlog.Lines{Text: "two\n", Styled: "\x1b[1mtwo\x1b[m\r\n"})
		r.Draw(rows(10, "full", "", "foot"))
		r.expect(t, "full", "", "foot")
		r.answer() // late, about the inline frame
		r.send("\x1b[<0;1;3M")
		if _, y := next[*tcell.EventMouse](t, events).Position(); y != 2 {
			t.Errorf("the click is on row %d", y)
		}
		r.SetInline(true)
		r.Draw(rows(10, "again"))
		r.expect(t, "one", "two", "again")
		r.expectWritten(t, 1, "\x1b[1mtwo")
		r.expectWritten(t, 2, popKittyKeys)
		r.expectWritten(t, 3, pushKittyKeys)
	})
}
