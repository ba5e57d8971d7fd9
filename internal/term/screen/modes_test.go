package screen

import (
	"strings"
	"testing"
)

func (r *remote) output() string {
	r.mu.Lock()
	defer r.mu.Unlock()
	return strings.Join(r.writes, "")
}

// expectWritten checks how often each sequence has been written.
func (r *remote) expectWritten(t *testing.T, count int, sequences ...string) {
	t.Helper()
	for _, sequence := range sequences {
		if got := strings.Count(r.output(), sequence); got != count {
			t.Errorf("%q was written %d times, want %d, in %q", sequence, got, count, r.output())
		}
	}
}

func TestGraphemeModeIsSetOnlyWhereItIsOff(t *testing.T) {
	for state, count := range map[string]int{"0": 0, "1": 0, "2": 2, "3": 0, "4": 0} {
		withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
			r.send("\x1b[?2027;" + state + "$y")
			must(t, r.Suspend())
			must(t, r.Resume())
			r.Fini()
			r.expectWritten(t, count, "\x1b[?2027h", "\x1b[?2027l")
		})
	}
}

func TestColorSchemeFollowsTheTerminal(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		events := listen(r.Screen)
		r.send("\x1b[?997;2n\x1b[?997;1n")
		if first, second := next[*Background](t, events), next[*Background](t, events); first.Dark || !second.Dark {
			t.Errorf("dark is %v, then %v", first.Dark, second.Dark)
		}
		r.Fini()
		r.expectWritten(t, 1, "\x1b[?2031h", "\x1b[?2031l", "\x1b[?1004h", "\x1b[?1004l")
	})
}
