package screen

import (
	"encoding/base64"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// introduce has the terminal give its name, and forgets what has been written so far.
func (r *remote) introduce(name string) {
	r.send("\x1bP>|" + name + "\x1b\\\x1b[?62c")
	r.writes = nil
}

func TestTitleAndProgressLastWhileTheTerminalIsOurs(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		r.introduce("ghostty 1.2.0")
		for range 2 {
			r.SetTitle("a\x1b\\\ab\u009c\nc")
			r.SetProgress(Progress{1, 40})
		}
		must(t, r.Suspend())
		must(t, r.Resume())
		r.Fini()
		r.expectWritten(t, 2, "\x1b[22;2t\x1b]2;a␛\\␇b\ufffd c\x1b\\", "\x1b]2;\x1b\\\x1b[23;2t")
		r.expectWritten(t, 2, "\x1b]9;4;1;40\x1b\\", "\x1b]9;4;0;0\x1b\\")
	})
}

func TestProgressIsNeverSentWhereItWouldBeANotification(t *testing.T) {
	for name, count := range map[string]int{
		"iTerm2 3.5.14": 0, "iTerm2 3.6.10": 1, "kitty(0.26.5)": 0, "ghostty 1.1.3": 0, "VTE(8001)": 1,
	} {
		withRemote(t, Options{}, []string{"WT_SESSION=inherited"}, func(t *testing.T, r *remote) {
			r.SetProgress(Progress{3, 0})
			r.send("\x1bP>|" + name + "\x1b\\\x1b[?62c")
			r.expectWritten(t, count, "\x1b]9;4;3;0")
		})
	}
}

func TestNotificationsStayText(t *testing.T) {
	id := fmt.Sprint(os.Getpid(), "-1")
	for name, want := range map[string]string{
		"kitty(0.26.5)": "\x1b]99;i=" + id + ":d=0:p=title:e=1;NDsx\x1b\\\x1b]99;i=" + id + ":d=1:p=body:e=1;YTvikIc=\x1b\\",
		"foot(1.16.2)":  "\x1b]777;notify;4,1;a,␇\x1b\\",
		"iTerm2 3.5.0":  "\x1b]9; 4;1: a;␇\x1b\\",
		"XTerm(379)":    "\a",
	} {
		withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
			r.introduce(name)
			r.Notify("4;1", "a;\a")
			if got := r.output(); got != want {
				t.Errorf("%s got %q, want %q", name, got, want)
			}
		})
	}
}

func TestAbilitiesAreLearned(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		events := listen(r.Screen)
		want := Abilities{Colors: 256, Unicode: true, Mouse: true}
		if got := r.Abilities(); got != want {
			t.Errorf("at first %+v", got)
		}
		r.send("\x1bP>|kitty(0.40)\x1b\\\x1b[?2026;2$y\x1b[?2027;4$y\x1b[?2031;2$y\x1b[?0u\x1b[?62c")
		want.Name, want.ModernKeys, want.Synchronized, want.SchemeReports = "kitty(0.40)", true, true, true
		want.StyledUnderlines, want.Notifications = true, true
		if got := next[*Learned](t, events).Abilities; got != want {
			t.Errorf("then %+v", got)
		}
	})
}

func TestClipboardStaysText(t *testing.T) {
	for term, want := range map[string]string{"xterm": "\x1b]52;c;Gwc=\x1b\\", "linux": ""} {
		withRemote(t, Options{}, []string{"TERM=" + term}, func(t *testing.T, r *remote) {
			r.writes = nil
			if sent := r.SetClipboard([]byte("\x1b\a")); r.output() != want || sent != (want != "") {
				t.Errorf("%s: sent is %v, after %q", term, sent, r.output())
			}
		})
	}
}

func TestGNUScreenGetsOnlyShortStrings(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		r.send("\x1b[>83;40900;0c\x1b[?1;2c")
		r.writes = nil
		long := strings.Repeat("é", 1000)
		r.SetClipboard([]byte(long))
		joined := strings.NewReplacer("\x1bP", "", stringEnd, "").Replace(r.output())
		if joined != "\x1b]52;c;"+base64.StdEncoding.EncodeToString([]byte(long))+"\a" {
			t.Errorf("the terminal around it gets %q", joined)
		}
		frame := rows(10, "link", "", "")
		frame.Grid.Row(0)[0].Style.Link = cell.NewLink(long)
		r.Draw(frame)
		r.SetTitle(long)
		for piece := range strings.SplitSeq(r.output(), stringEnd) {
			if len(piece) > 256+len("\x1b[22;2t") {
				t.Errorf("a string of %d bytes: %q", len(piece), piece)
			}
		}
	})
}

func TestCursorShapeIsPutBack(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		frame := rows(10, "", "", "")
		frame.ShowCursor, frame.CursorShape = true, cell.CursorBar
		r.Draw(frame)
		r.Draw(frame)
		r.Fini()
		r.expectWritten(t, 1, "\x1b[5 q", "\x1b[0 q")
	})
}

func TestAnUnderlineIsPlainUntilTheTerminalIsKnown(t *testing.T) {
	withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
		frame := rows(10, "ab", "", "")
		stroke := cell.Stroke(0).WithShape(cell.Wavy).WithColor(cell.Palette(1))
		frame.Grid.Row(0)[0].Style = cell.Style{Attr: cell.Underline, Stroke: stroke}
		r.Draw(frame)
		r.expectWritten(t, 1, "\x1b[4ma")
		r.introduce("kitty(0.40)")
		r.Draw(&cell.Frame{Grid: frame.Grid})
		r.expectWritten(t, 1, "\x1b[4;4:3;58:5:1ma\x1b[mb")
	})
}

func TestClustersAreDrawnAgainOnceTheTerminalJoinsThem(t *testing.T) {
	for text, count := range map[string]int{"🇳🇿": 1, "接": 0} {
		withRemote(t, Options{}, nil, func(t *testing.T, r *remote) {
			frame := rows(10, text, "", "")
			r.Draw(frame)
			r.writes = nil
			r.send("\x1b[?2027;2$y")
			r.Draw(frame)
			r.expectWritten(t, count, text)
		})
	}
}
