package widgets_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// asker is an app that asks questions, and notes their answers.
type asker struct {
	*tuitest.App
	t       *testing.T
	ctx     *tui.Context
	gone    tui.Ref[bool] // the component that asks
	answers string
}

func startAsker(t *testing.T, content tui.Node, options ...tui.Option) *asker {
	a := &asker{t: t}
	holder := tui.Func(func() tui.Node { return tui.If(!a.gone.Get(), &contextOf{&a.ctx}) })
	a.App = tuitest.Start(t, tui.Box(holder, content).Bind("q", "Quit", func() { a.note("quit") }), 32, 9, options...)
	return a
}

func (a *asker) note(values ...any) {
	a.answers += "[" + strings.TrimSuffix(fmt.Sprintln(values...), "\n") + "]"
}

func (a *asker) confirm(question widgets.Question) (withdraw func()) {
	a.Do(func() { withdraw = widgets.Confirm(a.ctx, question, func(yes bool) { a.note(yes) }) })
	return withdraw
}

func (a *asker) expectAnswers(want string) {
	a.t.Helper()
	if a.answers != want {
		a.t.Errorf("the answers are %q, want %q, on:\n%s", a.answers, want, a)
	}
}

func TestConfirm(t *testing.T) {
	a := startAsker(t, tui.Group(&widgets.Button{Label: "A"}, tui.Use(&widgets.Button{Label: "B"}).Autofocus()))
	a.confirm(widgets.Question{Title: "Delete", Message: "Delete 3 pods?"})
	a.Expect(
		" A",
		" B",
		"       ╭─ Delete ───────╮",
		"       │ Delete 3 pods? │",
		"       │                │",
		"       │     No    Yes  │",
		"       ╰────────────────╯",
	)
	a.Press("q", "enter")
	a.Expect(" A", " B")
	expectFocusedButton(t, a.App, "B")
	for _, keys := range [][]string{{"y"}, {"n"}, {"esc"}, {"left", "space"}} {
		a.confirm(widgets.Question{})
		a.Press(keys...)
	}
	a.confirm(widgets.Question{Danger: true})
	a.Press("enter")
	a.confirm(widgets.Question{YesLabel: "Erase"})
	a.Click(a.Locate("Erase"))
	a.expectAnswers("[true][true][false][false][false][false][true]")
}

func TestQuestionsQueue(t *testing.T) {
	a := startAsker(t, tui.Text("app"))
	a.confirm(widgets.Question{Message: "first"})
	withdraw := a.confirm(widgets.Question{Message: "second"})
	a.confirm(widgets.Question{Message: "third"})
	a.confirm(widgets.Question{Message: "fourth"})
	a.Do(withdraw)
	for _, step := range [][2]string{{"first", "y"}, {"third", "esc"}} {
		a.Locate(step[0])
		a.Press(step[1])
	}
	a.Locate("fourth")
	a.Do(func() { a.gone.Set(true) })
	a.Expect("app")
	a.expectAnswers("[true][false]")
}

func TestPrompt(t *testing.T) {
	a := startAsker(t, nil)
	question := widgets.Question{Title: "Rename", Message: "New name", Value: "a", Validate: func(text string) error {
		if len(text) < 3 {
			return errors.New("too short")
		}
		return nil
	}}
	prompt := func() { widgets.Prompt(a.ctx, question, func(text string, ok bool) { a.note(text, ok) }) }
	a.Do(prompt)
	a.Type("n\n")
	a.Locate("too short")
	a.Type("y\n")
	a.Do(prompt)
	a.Click(a.Locate("Cancel"))
	a.Do(prompt)
	a.Type("bc")
	a.Click(a.Locate("OK"))
	a.expectAnswers("[any true][ false][abc true]")
}

func TestATaskAwaitsAnswers(t *testing.T) {
	a := startAsker(t, tui.Text("app"))
	var cancel context.CancelFunc
	a.Do(func() {
		a.ctx.Go(func(task context.Context) error {
			a.note(widgets.AwaitConfirm(task, a.ctx, widgets.Question{Message: "Sure?"}))
			a.note(widgets.AwaitPrompt(task, a.ctx, widgets.Question{Message: "Name?"}))
			task, cancel = context.WithCancel(task)
			a.note(widgets.AwaitConfirm(task, a.ctx, widgets.Question{Message: "Again?"}))
			return nil
		})
	})
	a.WaitFor("Sure?")
	a.Press("y")
	a.WaitFor("Name?")
	a.Type("Ada\n")
	a.WaitFor("Again?")
	cancel()
	a.Wait()
	a.Expect("app")
	a.expectAnswers("[true <nil>][Ada true <nil>][false context canceled]")
}

func TestAQuestionMakesRoomInAnInlineApp(t *testing.T) {
	a := startAsker(t, tui.Text("app"), tui.WithInline())
	a.confirm(widgets.Question{Message: "Go ahead now?"})
	a.Expect(
		"app     ╭───────────────╮",
		"        │ Go ahead now? │",
		"        │               │",
		"        │    No    Yes  │",
		"        ╰───────────────╯",
	)
	a.Press("n")
	a.Expect("app")
}

// askingAtOnce is a component that asks as it is set up.
type askingAtOnce struct{ answer tui.Ref[bool] }

func (a *askingAtOnce) Setup(ctx *tui.Context) {
	widgets.Confirm(ctx, widgets.Question{Message: "Resume?"}, a.answer.Set)
}

func (a *askingAtOnce) Render() tui.Node { return tui.Textf("resumed: %v", a.answer.Get()) }

func TestAQuestionFromSetupSurvivesHydration(t *testing.T) {
	frame, err := tui.RenderFrame(&askingAtOnce{}, 30, 8)
	if err != nil {
		t.Fatal(err)
	}
	app := tuitest.Start(t, &askingAtOnce{}, 30, 8, tui.WithSavedFrame(frame))
	app.Locate("Resume?")
	app.Press("y")
	app.Expect("resumed: true")
}
