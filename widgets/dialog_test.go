package widgets_test

import (
	"fmt"
	"image"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func numberedText(lines int) tui.Node {
	return tui.For(make([]int, lines), func(_, i int) tui.Node { return tui.Textf("line %d", i) })
}

func TestATallDialogKeepsItsFooterInView(t *testing.T) {
	for _, options := range [][]tui.Option{nil, {tui.WithInline()}} {
		pressed := false
		yes := tui.Use(&widgets.Button{Label: "Yes", OnPress: func() { pressed = true }}).Autofocus()
		app := tuitest.Start(t, &widgets.Modal{Open: true, Content: numberedText(9), Footer: yes}, 10, 8, options...)
		app.Expect(
			"╭────────╮",
			"│ line 0 █",
			"│ line 1 █",
			"│ line 2 │",
			"│ line 3 │",
			"│        │",
			"│   Yes  │",
			"╰────────╯",
		)
		app.Press("end")
		app.Locate("line 8")
		app.Resize(40, 30)
		app.Locate("line 0")
		app.Resize(14, 5)
		app.Click(app.Locate("Yes"))
		if !pressed {
			t.Error("the button takes no click")
		}
	}
}

func TestTheFocusIsAlwaysInViewInATallDialog(t *testing.T) {
	for height := 4; height < 30; height += 5 {
		content := tui.Group(numberedText(15), &widgets.Button{Label: "One"}, numberedText(15), &widgets.Button{Label: "Two"})
		app := tuitest.Start(t, &widgets.Modal{Open: true, Content: content, Footer: &widgets.Button{Label: "Yes"}}, 60, height)
		for _, label := range []string{"One", "Two", "Yes"} {
			expectFocusedButton(t, app, label)
			app.Locate(label)
			app.Locate("Yes")
			app.Press("tab")
		}
	}
}

func TestADialogThatGrowsKeepsItsFooter(t *testing.T) {
	lines := tui.NewRef(1)
	content := tui.Func(func() tui.Node { return numberedText(lines.Get()) })
	app := tuitest.Start(t, &widgets.Modal{Open: true, Content: content, Footer: &widgets.Button{Label: "Yes"}}, 60, 20)
	small := app.String()
	app.Do(func() { lines.Set(50) })
	app.Locate("Yes")
	app.Do(func() { lines.Set(1) })
	app.Expect(strings.Split(small, "\n")...)
}

func TestAFooterSettlesWhateverTheDialogsGap(t *testing.T) {
	for lines := range 12 {
		modal := &widgets.Modal{Open: true, Content: tui.Box(numberedText(lines)), Footer: &widgets.Button{Label: "Yes"}}
		tuitest.Start(t, modal, 60, 16, tui.WithStyles("gap.css", ".modal-dialog { gap: 2 }")).Locate("Yes")
	}
}

func TestADialogWaitsForAPauseInTyping(t *testing.T) {
	var draft tui.Ref[string]
	a := startAsker(t, tui.Func(func() tui.Node { return &widgets.Input{Value: draft.Get(), OnChange: draft.Set} }))
	a.Type("I")
	a.Advance(200 * time.Millisecond)
	a.confirm(widgets.Question{Message: "Run it?"})
	for _, key := range []string{"space", "s", "a", "y", "enter"} {
		a.Advance(400 * time.Millisecond)
		a.Press(key)
	}
	a.expectAnswers("")
	if draft.Get() != "I say" {
		t.Errorf("the draft is %q", draft.Get())
	}
	a.Advance(time.Second)
	a.Press("space")
	a.expectAnswers("[true]")

	a.Type("x")
	a.confirm(widgets.Question{})
	a.Press("esc")
	a.Type("x")
	a.confirm(widgets.Question{})
	a.Click(a.Locate("Yes"))
	a.Type("x\n")
	a.confirm(widgets.Question{})
	a.Press("y")
	a.expectAnswers("[true][false][true][true]")
}

func TestAnAnswerInTheSameReadAsTheKeyThatAsks(t *testing.T) {
	for _, posted := range []bool{false, true} {
		var ctx *tui.Context
		answer := ""
		ask := func() {
			widgets.Prompt(ctx, widgets.Question{}, func(text string, _ bool) {
				widgets.Confirm(ctx, widgets.Question{}, func(yes bool) {
					answer = fmt.Sprint(text, " ", yes)
					ctx.Quit()
				})
			})
		}
		input := &widgets.Input{OnSubmit: func(string) {
			if posted {
				ctx.Post(ask)
			} else {
				ask()
			}
		}}
		in, keys := io.Pipe()
		go fmt.Fprint(keys, "x\rAda\ry\x03") // a failure shows as a wrong answer
		terminal := tui.NewTerminal(in, io.Discard, 40, 10, "TERM=xterm-256color")
		err := tui.Run(tui.Box(&contextOf{&ctx}, input), tui.WithTerminal(terminal))
		if err != nil || answer != "Ada true" {
			t.Errorf("posted %v: the answer is %q, and the error %v", posted, answer, err)
		}
		_ = keys.Close()
	}
}

// warningLog is a test that keeps what is logged.
type warningLog struct {
	*testing.T
	logged string
}

func (w *warningLog) Logf(format string, args ...any) { w.logged += fmt.Sprintf(format, args...) }

func TestAQueueOfModals(t *testing.T) {
	for _, way := range []string{"OnOpenChange", "key", "OnClose"} {
		queue := tui.NewRef([]string{"first", "second"})
		log := &warningLog{T: t}
		app := tuitest.Start(log, tui.Func(func() tui.Node {
			waiting := queue.Get()
			modal := &widgets.Modal{Open: len(waiting) > 0, Content: tui.Textf("%.1s", waiting)}
			modal.OnClose = func() { queue.Set(waiting[1:]) }
			switch way {
			case "OnOpenChange":
				modal.OnOpenChange = func(bool) {}
			case "key":
				return tui.Use(modal).Key(len(waiting))
			}
			return modal
		}), 30, 6)
		app.Press("esc")
		shows, warned := app.Contains("[s]"), strings.Contains(log.logged, "Modal: it has closed itself")
		if shows != (way != "OnClose") || shows == warned {
			t.Errorf("by %s: the second shows %v, and the log is %q", way, shows, log.logged)
		}
	}
}

func TestAnInlineAppLeavesNoPopupBehind(t *testing.T) {
	for name, c := range map[string]struct {
		widget tui.Node
		key    string
	}{
		"Select":         {&widgets.Select[string]{Items: []string{"popup"}}, "enter"},
		"Tooltip":        {&widgets.Tooltip{Text: "popup", Content: &widgets.Button{Label: "Go"}}, ""},
		"Popover":        {&widgets.Popover{Open: true, Content: tui.Text("popup")}, ""},
		"Menu":           {&widgets.Menu{Label: "File", Items: []widgets.MenuItem{{Label: "popup"}}}, "enter"},
		"CommandPalette": {&widgets.CommandPalette{Commands: []widgets.Command{{Title: "popup"}}}, "ctrl+p"},
	} {
		app := tuitest.Start(t, tui.Box(tui.Text("app"), c.widget), 30, 12, tui.WithInline())
		app.Press(strings.Fields(c.key)...)
		if !app.Contains("popup") {
			t.Errorf("%s did not open:\n%s", name, app)
		}
		app.Press("ctrl+c")
		if !app.Ended() || app.Contains("popup") || app.Locate("app") != (image.Point{}) {
			t.Errorf("%s leaves:\n%s", name, app)
		}
	}
}
