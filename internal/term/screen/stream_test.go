package screen

import (
	"bytes"
	"errors"
	"io"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/input"
	"github.com/blocktui/blocktui/internal/term/tty"
	"github.com/blocktui/blocktui/internal/testkit/termtest"
)

// remote is a Screen on a stream, and the terminal at the far end. It lives in a
// synctest bubble, where timers take no time and a goroutine left behind fails the test.
type remote struct {
	*Screen
	stream *tty.Stream
	keys   *io.PipeWriter

	mu       sync.Mutex
	emulator *termtest.Emulator
	writes   []string
	stall    chan struct{} // if set, writes block until it is closed
}

func withRemote(t *testing.T, options Options, env []string, test func(*testing.T, *remote)) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		in, keys := io.Pipe()
		r := &remote{keys: keys, emulator: termtest.NewEmulator(10, 3)}
		r.stream = tty.NewStream(in, r, 10, 3)
		options.Tty, options.Getenv = r.stream, termtest.Getenv(append([]string{"TERM=xterm-256color"}, env...)...)
		r.Screen = New(options)
		defer r.emulator.Close()
		defer func() { must(t, keys.Close()) }()
		defer r.Fini()
		must(t, r.Init())
		test(t, r)
	})
}

func (r *remote) Write(p []byte) (int, error) {
	if r.stall != nil {
		<-r.stall
		return 0, io.ErrClosedPipe
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.writes = append(r.writes, string(p))
	return r.emulator.Write(p)
}

func (r *remote) send(keys string) {
	_, _ = io.WriteString(r.keys, keys)
	synctest.Wait()
}

func (r *remote) expect(t *testing.T, lines ...string) {
	t.Helper()
	if got := r.emulator.Lines(); !slices.Equal(got, lines) {
		t.Errorf("got %q, want %q", got, lines)
	}
}

func TestOneWriteForAFrameAndNoneForTheSame(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		r.writes = nil
		first, second := r.Draw(rows(10, "a", "接", "c")), r.Draw(rows(10, "a", "接", "c"))
		if len(r.writes) != 1 || first != (Written{Cells: 4, Bytes: len(r.writes[0])}) || second != (Written{}) {
			t.Errorf("%+v, then %+v, in %q", first, second, r.writes)
		}
	})
}

func TestOnlyAnUnfinishedKeySetsATimer(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		synctest.Wait()
		clock, events := newClock(r.Screen), listen(r.Screen)
		r.send("a\x1b[A")
		if len(clock) > 0 {
			t.Error("whole keys set a timer")
		}
		r.send("\x1b")
		clock.await(t, input.EscapeDelay)()
		r.send("\x1b")
		beaten := clock.await(t, input.EscapeDelay)
		r.send("[<0;")
		beaten()
		r.send("99;99M\x1b[?62c")
		for _, want := range []tcell.Key{tcell.KeyRune, tcell.KeyUp, tcell.KeyEsc} {
			if got := next[*tcell.EventKey](t, events); got.Key() != want {
				t.Errorf("got %s", got.Name())
			}
		}
		if x, y := next[*tcell.EventMouse](t, events).Position(); x != 9 || y != 2 {
			t.Errorf("the mouse is at %d,%d", x, y)
		}
		must(t, r.keys.Close()) // or Fini would wait for an answer on the stopped clock
	})
}

// The gaps pass on the bubble's fake clock, which the screen's own timers run on.
func TestAMouseReportCutAnywhereIsOneEvent(t *testing.T) {
	const report, introducer = "\x1b[<0;3;2M", "\x1b[<"
	for cut := 1; cut < len(report); cut++ {
		gap := time.Second
		if cut < len(introducer) {
			gap = 30 * time.Millisecond
		}
		withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
			events := listen(r.Screen)
			next[*tcell.EventResize](t, events)
			r.send(report[:cut])
			<-time.After(gap)
			r.send(report[cut:])
			<-time.After(time.Minute) // for anything that was held back
			if len(events) != 1 {
				t.Fatalf("cut at %d: %d events, want one", cut, len(events))
			}
			if x, y := next[*tcell.EventMouse](t, events).Position(); x != 2 || y != 1 {
				t.Errorf("cut at %d: the mouse is at %d,%d", cut, x, y)
			}
		})
	}
}

func TestEventsOfOneReadAreOneBatch(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		var sizes []int
		r.Deliver(func(batch []tcell.Event) { sizes = append(sizes, len(batch)) })
		synctest.Wait()
		r.send("abc")
		if !slices.Equal(sizes, []int{1, 3}) { // the first is the size
			t.Errorf("batches of %v", sizes)
		}
	})
}

func TestStalledClientBlocksOnlyDrawing(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		r.stall = make(chan struct{})
		defer close(r.stall)
		drawn := inBackground(func() { r.Draw(rows(10, "a", "b", "c")) })
		synctest.Wait()
		for width := range 1000 {
			r.stream.Resize(width<<20, 5)
		}
		r.send("k")
		events := listen(r.Screen)
		resize, isResize := await(t, events).(*tcell.EventResize)
		if _, isKey := await(t, events).(*tcell.EventKey); !isResize || !isKey {
			t.Fatal("want one resize, then the key")
		}
		if width, height := resize.Size(); width != cell.MaxSide || height != 5 {
			t.Errorf("the size is %dx%d", width, height)
		}
		r.stream.Resize(10, 3)
		synctest.Wait()
		clock := newClock(r.Screen)
		finished := inBackground(r.Fini)
		clock.await(t, finiGrace)()
		await(t, drawn)
		await(t, finished)
	})
}

func TestEndOfInputIsAnEvent(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		events := listen(r.Screen)
		r.send("\x1b")
		must(t, r.keys.Close())
		next[*tcell.EventKey](t, events)
		if gone := next[*Gone](t, events); !errors.Is(gone.Err, io.EOF) {
			t.Errorf("the cause is %v", gone.Err)
		}
	})
}

func TestInputWaitsWhileSuspended(t *testing.T) {
	withRemote(t, Options{Inline: true}, nil, func(t *testing.T, r *remote) {
		events := listen(r.Screen)
		r.Draw(rows(10, "frame"))
		must(t, r.Suspend())
		r.Print(plain("printed"))
		r.send("k")
		r.expect(t, "", "", "")
		must(t, r.Resume())
		r.expect(t, "printed", "frame", "")
		next[*tcell.EventKey](t, events)
	})
}

func TestSynchronizedOutputNeedsTheTerminalsWord(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		r.stream.Resize(300, 3)
		for i, supported := range []bool{false, true} {
			r.Draw(rows(300, strings.Repeat([]string{"─", "═"}[i], 300), "", ""))
			if got := strings.HasPrefix(r.writes[len(r.writes)-1], "\x1b[?2026h"); got != supported {
				t.Errorf("synchronized is %v", got)
			}
			r.send("\x1b[?2026;2$y")
		}
	})
}

func TestSyncRepaints(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		r.Draw(rows(10, "drawn", "", ""))
		_, _ = r.emulator.Write([]byte("noise"))
		r.Sync()
		r.expect(t, "drawn", "", "")
	})
}

func TestManyScreensAreSmall(t *testing.T) {
	heap := func() int {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	synctest.Test(t, func(t *testing.T) {
		const screens, most = 200, 160 << 10 // a second grid would not fit
		frame, before := rows(80, slices.Repeat([]string{strings.Repeat("─", 80)}, 24)...), heap()
		for range screens {
			in, keys := io.Pipe()
			s := New(Options{Tty: tty.NewStream(in, io.Discard, 80, 24)})
			defer func() { s.Fini(); must(t, keys.Close()) }()
			must(t, s.Init())
			s.Draw(frame)
		}
		if each := (heap() - before) / screens; each > most {
			t.Errorf("each screen takes %d bytes", each)
		} else {
			t.Logf("each screen takes %d bytes", each)
		}
	})
}

func TestOutsideUTF8OnlyASCIIIsWritten(t *testing.T) {
	withRemote(t, Options{Inline: true}, []string{"LANG=C"}, func(t *testing.T, r *remote) {
		r.Print(plain("né→"))
		r.Draw(rows(10, "╭─╮│é接λ…"))
		r.expect(t, "ne>", "+-+|e???.", "")
		if all := []byte(strings.Join(r.writes, "")); bytes.ContainsFunc(all, func(r rune) bool { return r > '~' }) {
			t.Errorf("wrote %q", all)
		}
	})
}

func TestOpenChoosesAScreen(t *testing.T) {
	open := func(term string) (Terminal, error) {
		return Open(Options{Tty: tty.NewStream(nil, nil, 1, 1), Getenv: termtest.Getenv("TERM=" + term)})
	}
	for term, want := range map[string]bool{
		"xterm": true, "vt100": true, "unknown": true, "": true, "sun": false, "ansi": false,
	} {
		terminal, err := open(term)
		if _, ours := terminal.(*Screen); err != nil || ours != want {
			t.Errorf("TERM=%s gives %T, %v", term, terminal, err)
		}
	}
	if _, err := open("dumb"); !errors.Is(err, ErrNoTerminal) {
		t.Errorf("TERM=dumb gives %v", err)
	}
}
