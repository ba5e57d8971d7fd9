package screen

import (
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/key"
)

const attributes = "\x1b[?62c"

// sent returns those of the sequences that were written since the last call, in order.
func (r *remote) sent(sequences ...string) (found []string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for written := strings.Join(r.writes, ""); written != ""; written = written[1:] {
		for _, sequence := range sequences {
			if strings.HasPrefix(written, sequence) {
				found = append(found, sequence)
			}
		}
	}
	r.writes = nil
	return found
}

func TestOneKeyboardProtocolIsAskedForAndUndone(t *testing.T) {
	const enterAlt, leaveAlt = "\x1b[?1049h", "\x1b[?1049l"
	watched := []string{enterAlt, leaveAlt, pushKittyKeys, popKittyKeys, otherKeysOn, otherKeysOff, metaEscapeOn, metaEscapeOff}
	for name, c := range map[string]struct {
		answer  string
		on, off []string
	}{
		"kitty":            {"\x1b[?0u", []string{pushKittyKeys}, []string{popKittyKeys}},
		"xterm":            {"\x1b[?1036;2$y", []string{otherKeysOn, metaEscapeOn}, []string{otherKeysOff, metaEscapeOff}},
		"configured xterm": {"\x1b[?1036;1$y", []string{otherKeysOn}, []string{otherKeysOff}},
	} {
		withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
			expect := func(when string, want ...[]string) {
				t.Helper()
				if got := r.sent(watched...); !slices.Equal(got, slices.Concat(want...)) {
					t.Errorf("%s, %s: %q", name, when, got)
				}
			}
			expect("before any answer", []string{enterAlt})
			r.send(c.answer + attributes)
			expect("after the answers", c.on)
			must(t, r.Suspend())
			expect("suspended", c.off, []string{leaveAlt})
			must(t, r.Resume())
			expect("resumed", []string{enterAlt}, c.on)
			r.Fini()
			expect("at the end", c.off, []string{leaveAlt})
		})
	}
}

func TestCtrlBackspaceInXterm(t *testing.T) {
	for answers, want := range map[string]string{
		"\x1bP>|XTerm(379)\x1b\\\x1b[?67;2$y": "ctrl+backspace",
		"\x1bP>|XTerm(379)\x1b\\\x1b[?67;1$y": "backspace",
		"\x1bP>|tmux 3.3a\x1b\\\x1b[?67;2$y":  "backspace",
	} {
		withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
			events := listen(r.Screen)
			next[*tcell.EventResize](t, events)
			r.send(answers + attributes)
			next[*Learned](t, events)
			r.send("\b")
			if press, _ := key.Of(await(t, events)); press.Exact != want {
				t.Errorf("after %q, BS is %q", answers, press.Exact)
			}
		})
	}
}

func TestAColourThatComesOutOfOrderIsWaitedFor(t *testing.T) {
	for model, delay := range map[string]time.Duration{"\x1b[>83;40900;0c": 800 * time.Millisecond, "": 200 * time.Millisecond} {
		withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
			r.send(model + attributes)
			finished := inBackground(r.Fini)
			synctest.Wait()
			r.send(attributes)
			<-time.After(delay)
			select {
			case <-finished:
				t.Fatalf("%q: the terminal was given back before its answer", model)
			default:
			}
			r.send("\x1b]11;rgb:0/0/0\a")
			select {
			case <-finished:
			default:
				t.Errorf("%q: it is still waiting", model)
			}
		})
	}
}

func TestOnlyTwoCtrlCsAtAStalledAppAreAHang(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		expect := func(when string, want bool) {
			t.Helper()
			synctest.Wait()
			hung := false
			select {
			case <-r.Hung():
				hung = true
			default:
			}
			if hung != want {
				t.Fatalf("%s: hung is %v", when, hung)
			}
		}
		proceed := make(chan struct{})
		defer close(proceed)
		r.Deliver(func(events []tcell.Event) {
			if press, _ := key.Of(events[0]); press.Name == "h" {
				<-proceed
			}
		})
		synctest.Wait()
		r.send("\x03\x03")
		<-time.After(time.Minute)
		expect("both were answered", false)

		r.send("h\x03\x03")
		<-time.After(stallTime / 2)
		proceed <- struct{}{}
		<-time.After(time.Minute)
		expect("the handler was only slow", false)

		r.send("h")
		r.send("\x03")
		<-time.After(time.Minute)
		expect("after one", false)
		r.send("\x03")
		expect("after the second", true)
	})
}

func TestKeysKeepTheirOrderAcrossAStall(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		var typed string
		r.Deliver(func(events []tcell.Event) {
			for _, event := range events {
				press, _ := key.Of(event)
				if press.Name == "h" {
					<-time.After(3 * stallTime)
				}
				r.mu.Lock()
				typed += press.Name
				r.mu.Unlock()
			}
		})
		for _, char := range "ahbchde" {
			r.send(string(char))
			<-time.After(stallTime / 2)
		}
		<-time.After(time.Minute)
		r.send("f")
		r.mu.Lock()
		defer r.mu.Unlock()
		if typed != "ahbchdef" {
			t.Errorf("got %q", typed)
		}
	})
}
