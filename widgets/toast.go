package widgets

import (
	"cmp"
	"strings"
	"time"

	"github.com/blocktui/blocktui/tui"
)

// ToastLevel is how serious a [Toast] is.
type ToastLevel string

// The levels. Any other counts as ToastInfo.
const (
	ToastInfo    ToastLevel = "info"
	ToastSuccess ToastLevel = "success"
	ToastWarning ToastLevel = "warning"
	ToastError   ToastLevel = "error"
)

var toastMarks = map[ToastLevel]string{ToastInfo: "•", ToastSuccess: "✓", ToastWarning: "!", ToastError: "✕"}

// Toast is a brief notice, which goes after a while or on a click. Raise one with
// [Notify], or write it inside [Toasts].
type Toast struct {
	Title     string
	Message   string
	Level     ToastLevel
	Timeout   time.Duration // the default is five seconds; a negative one is for ever
	OnDismiss func()        // its time is up, or the user has dismissed it

	ctx     *tui.Context
	gone    tui.Ref[bool]
	hovered bool
	stop    func()
}

// Setup is called by the app.
func (t *Toast) Setup(ctx *tui.Context) {
	t.ctx, t.stop, t.hovered = ctx, func() {}, false
	t.restart()
	tui.Watch(ctx, t.notice, func(_, _ toastNotice) { t.restart() })
}

// toastNotice is what a toast says.
type toastNotice struct {
	title, message string
	level          ToastLevel
	timeout        time.Duration
}

func (t *Toast) notice() toastNotice { return toastNotice{t.Title, t.Message, t.Level, t.Timeout} }

// restart shows the toast for its whole time, which does not run under the pointer.
func (t *Toast) restart() {
	t.gone.Set(false)
	if t.stop(); t.Timeout >= 0 && !t.hovered {
		t.stop = t.ctx.After(cmp.Or(t.Timeout, 5*time.Second), t.dismiss)
	}
}

func (t *Toast) hover(event *tui.Event) {
	t.hovered = event.Type == "mouseenter"
	if !t.gone.Get() {
		t.restart()
	}
}

func (t *Toast) dismiss() {
	t.stop()
	t.hovered = false
	if t.gone.Set(true); t.OnDismiss != nil {
		t.OnDismiss()
	}
}

// Render implements [tui.Node].
func (t *Toast) Render() tui.Node {
	if t.gone.Get() {
		return nil
	}
	level, role := ToastLevel(strings.ToLower(string(t.Level))), "status"
	if toastMarks[level] == "" {
		level = ToastInfo
	}
	if level == ToastWarning || level == ToastError {
		role = "alert"
	}
	return tui.Box(
		tui.Text(toastMarks[level]).Class("toast-mark"),
		tui.Box(tui.Text(t.Title).Class("toast-title"), tui.Text(t.Message).Class("toast-message")).Class("toast-text"),
	).Class("toast").Class(string(level)).Role(role).Live().
		Bind("esc.toast:dismiss.global", "", t.dismiss).On("click.stop", func(*tui.Event) { t.dismiss() }).
		On("mousedown.stop", (*tui.Event).Prevent).On("mouseenter", t.hover).On("mouseleave", t.hover)
}

// Styles returns the widget's stylesheet.
func (*Toast) Styles() string {
	return `@layer widgets {
	.toast {
		flex: none; flex-direction: row; gap: 1; padding: 0 1; pointer-events: auto; user-select: none;
		color: var(--primary); border: round; background: var(--surface);
	}
	.toast.success { color: var(--success) }
	.toast.warning { color: var(--warning) }
	.toast.error { color: var(--error) }
	.toast-mark { flex: none; font-weight: bold }
	.toast-text { flex: 1; min-width: 0; max-height: 8; overflow: hidden; color: var(--text) }
	.toast-title, .toast-message { flex: none }
	.toast-title { font-weight: bold }
}`
}
