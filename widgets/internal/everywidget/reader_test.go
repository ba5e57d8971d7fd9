package everywidget

import (
	"regexp"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

var escapes = regexp.MustCompile(`\x1b\[[^@-~]*[@-~]|\x1b\][^\a\x1b]*(\a|\x1b\\)`)

// heard returns the lines written since it was last called, joined by " / ".
func (term *terminal) heard() string {
	term.mu.Lock()
	defer term.mu.Unlock()
	defer term.written.Reset()
	text := escapes.ReplaceAllString(term.written.String(), "")
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == '\r' || r == '\n' }), " / ")
}

func TestEachWidgetSpeaks(t *testing.T) {
	for _, s := range specimens {
		t.Run(s.name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				term := show(t, s.build(false), setting{}, tui.WithScreenReader())
				says := strings.TrimSuffix(term.heard(), " / Before, button, focused")
				if s.enter != "" {
					term.send(s.enter)
					says = term.heard()
				}
				term.send(s.keys)
				if answers := term.heard(); says != s.says || answers != s.answers {
					t.Errorf("says: %q, answers: %q\nwant %q, %q", says, answers, s.says, s.answers)
				}
			})
		})
	}
}

func TestAPasswordIsNeverReadOut(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		field := &widgets.Field{Label: "Key", Content: &widgets.Input{Value: secret, Password: true}}
		term := show(t, field, setting{}, tui.WithScreenReader())
		// Type, paste, select all, copy, undo, have all read again, and leave.
		for _, keys := range []string{tab, "7", "\x1b[200~zq\x1b[201~", "\x1ba", "\x03", "\x1a", "\x0c", tab} {
			term.send(keys)
		}
		raw := term.written.String()
		if heard := term.heard(); !strings.Contains(heard, "Key, password") || strings.Contains(raw, "\x1b]52") ||
			regexp.MustCompile(`hun|ter|7|z|q`).MatchString(heard) {
			t.Errorf("heard %q", raw)
		}
	})
}

type notifier struct{ ctx *tui.Context }

func (n *notifier) Setup(ctx *tui.Context) { n.ctx = ctx }

func (*notifier) Render() tui.Node { return &widgets.Toasts{} }

func TestAToastIsAnnouncedWithNoKeyPressed(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := &notifier{}
		term := show(t, n, setting{}, tui.WithScreenReader())
		term.heard()
		widgets.Notify(n.ctx, &widgets.Toast{Title: "Failed", Message: "Disk full", Level: widgets.ToastError})
		synctest.Wait()
		if got, want := term.heard(), "✕ Failed Disk full, alert"; got != want {
			t.Errorf("heard %q, want %q", got, want)
		}
	})
}
