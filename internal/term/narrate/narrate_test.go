package narrate_test

import (
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/term/backlog"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

type listener struct {
	*tuitest.App
	t     *testing.T
	heard *strings.Builder
}

func listen(t *testing.T, render func() tui.Node) listener {
	heard := new(strings.Builder)
	record := func(c *app.Config) { c.Print = func(lines backlog.Lines) { heard.WriteString(lines.Text) } }
	return listener{tuitest.Start(t, tui.Func(render), 40, 16, tui.WithScreenReader(), record), t, heard}
}

func (l listener) hears(lines ...string) {
	l.t.Helper()
	if got, want := l.heard.String(), strings.Join(append(lines, ""), "\n"); got != want {
		l.t.Errorf("heard:\n%swant:\n%s", got, want)
	}
	l.heard.Reset()
}

func TestFocusIsAnnouncedWithLabelRoleAndState(t *testing.T) {
	l := listen(t, func() tui.Node {
		return tui.Box(
			tui.Box(tui.Text("Two"), tui.Text("cells")).Style("flex-direction: row; gap: 3"),
			tui.Text("───"),
			tui.Text("unseen").Show(false),
			&widgets.Input{Label: "Name"},
			&widgets.Checkbox{Label: "Wrap"},
			&widgets.Progress{Label: "Copy", Value: 0.5},
			&widgets.Button{Label: "Undo", Disabled: true},
			&widgets.Button{Label: "Save"},
		).Title("Settings").Style("border: round")
	})
	l.hears("Settings", "Two cells", "Wrap, checkbox, not checked", "Copy, progressbar, 50%", "Undo, button, disabled",
		"Save, button", "Name, textbox, focused")
	l.Press("a")
	l.hears("a")
	l.Press("backspace")
	l.hears("blank")
	l.Press("tab")
	l.hears("Wrap, checkbox, not checked, focused")
	l.Press("space")
	l.hears("checked")
	l.Press("tab")
	l.hears("Save, button, focused")
}

func TestOnlyLiveTextSpeaksUnprompted(t *testing.T) {
	var clock, toast tui.Ref[string]
	l := listen(t, func() tui.Node {
		return tui.Box(tui.Text("at "+clock.Get()),
			tui.Box(tui.Text("Saved"), tui.Text(toast.Get())).Live().Show(toast.Get() != "")).
			Bind("t", "", func() { clock.Set("noon") })
	})
	l.hears("at")
	l.Do(func() { clock.Set("ten") })
	l.hears()
	l.Press("t")
	l.hears("at noon")
	for range 2 {
		l.Do(func() { toast.Set("a.txt") })
		l.hears("Saved a.txt")
		l.Do(func() { toast.Set("") })
		l.hears()
	}
	l.Press("ctrl+l")
	l.hears("at noon")
}

func TestListReadsItsCurrentRow(t *testing.T) {
	items := strings.Fields("a b c d e f g h i j k l m n o p q r s t")
	l := listen(t, func() tui.Node {
		return tui.Use(&widgets.List[string]{Label: "Files", Items: items}).Style("flex: none; height: 2")
	})
	l.hears("a", "b", "Files, list, a, 1 of 20, focused")
	l.Press("end")
	l.hears("t, 20 of 20")
}

func TestDialogIsReadWhenItOpens(t *testing.T) {
	var open tui.Ref[bool]
	l := listen(t, func() tui.Node {
		return tui.Box(
			&widgets.Button{Label: "Delete", OnPress: func() { open.Set(true) }},
			&widgets.Modal{
				Title: "Sure?", Open: open.Get(), OnOpenChange: open.Set,
				Content: tui.Box(tui.Text("It cannot be undone."), &widgets.Button{Label: "Yes"}),
			},
		)
	})
	l.hears("Delete, button, focused")
	l.Press("enter")
	l.hears("Sure?, dialog", "It cannot be undone.", "Yes, button, focused")
	l.Press("esc")
	l.hears("Delete, button, focused")
}

func TestPasswordIsNotReadOut(t *testing.T) {
	l := listen(t, func() tui.Node { return &widgets.Input{Label: "PIN", Password: true} })
	l.Type("1234")
	l.Press("ctrl+l")
	if heard := l.heard.String(); !strings.HasPrefix(heard, "PIN, password, focused") || strings.ContainsAny(heard, "1234") {
		t.Errorf("heard %q", heard)
	}
}

func TestToastIsAnnouncedOnce(t *testing.T) {
	var failed tui.Ref[bool]
	l := listen(t, func() tui.Node {
		return &widgets.Toasts{Content: tui.If(failed.Get(),
			&widgets.Toast{Title: "Not saved", Message: "The disk is full.", Level: widgets.ToastError})}
	})
	l.Do(func() { failed.Set(true) })
	l.Advance(time.Minute)
	l.hears("✕ Not saved The disk is full., alert")
}
