package widgets_test

import (
	"fmt"
	"image"
	"sync"
	"testing"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

type notifier struct {
	Content tui.Node
	ctx     *tui.Context
}

func (n *notifier) Setup(ctx *tui.Context) { n.ctx = ctx }
func (n *notifier) Render() tui.Node       { return tui.Box(&widgets.Toasts{Max: 2}, n.Content) }

func TestToastsStackAndExpire(t *testing.T) {
	root, dismissed := &notifier{}, 0
	app := tuitest.Start(t, root, 14, 7)
	widgets.Notify(root.ctx, &widgets.Toast{Message: "Saved", Level: widgets.ToastSuccess, OnDismiss: func() { dismissed++ }})
	app.Advance(3 * time.Second)
	widgets.Notify(root.ctx, &widgets.Toast{Title: "Failed", Message: "\x1b[2J", Level: "Error"})
	app.Expect(
		"╭────────────╮",
		"│ ✓ Saved    │",
		"╰────────────╯",
		"╭────────────╮",
		"│ ✕ Failed   │",
		"│   ␛[2J     │",
		"╰────────────╯",
	)
	if app.Advance(2 * time.Second); app.Contains("Saved") || !app.Contains("Failed") || dismissed != 1 {
		t.Errorf("after five seconds, and %d calls of OnDismiss:\n%s", dismissed, app)
	}
	app.Hover(app.Locate("Failed"))
	if app.Advance(time.Minute); !app.Contains("Failed") {
		t.Error("it went from under the pointer")
	}
	app.Hover(image.Point{})
	app.Advance(5 * time.Second)
	app.Expect()
}

func TestToastsAreDismissed(t *testing.T) {
	root := &notifier{}
	app := tuitest.Start(t, root, 14, 6)
	raise := func(message string) func() {
		return widgets.Notify(root.ctx, &widgets.Toast{Message: message, Timeout: -1})
	}
	dismiss := raise("old")
	raise("new")
	app.Advance(time.Hour)
	app.Press("esc")
	app.Expect("", "", "", "╭────────────╮", "│ • old      │", "╰────────────╯")
	dismiss()
	dismiss()
	raise("click")
	app.Click(app.Locate("click"))
	app.Expect()
}

func TestAToastShowsOverAModal(t *testing.T) {
	root := &notifier{Content: &widgets.Modal{Open: true, Content: tui.Text("dialog")}}
	app := tuitest.Start(t, root, 14, 3)
	widgets.Notify(root.ctx, &widgets.Toast{Message: "over"})
	app.Click(app.Locate("over"))
	app.Expect("  ╭────────╮", "  │ dialog │", "  ╰────────╯")
}

func TestAFloodOfToastsIsBounded(t *testing.T) {
	root := &notifier{}
	app := tuitest.Start(t, root, 14, 12)
	var group sync.WaitGroup
	for worker := range 8 {
		group.Go(func() {
			for i := range 500 {
				widgets.Notify(root.ctx, &widgets.Toast{Message: fmt.Sprint(worker, i)})
			}
		})
	}
	app.Press("a", "b", "c")
	group.Wait()
	widgets.Notify(root.ctx, &widgets.Toast{Message: "last"})
	if got := len(app.FindAll("Toast")); got != 2 || !app.Contains("last") {
		t.Errorf("%d toasts show:\n%s", got, app)
	}
	app.Press("esc", "esc")
	app.Expect()
}
