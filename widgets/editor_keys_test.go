package widgets_test

import (
	"context"
	"errors"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestEnterChecksAFieldWithNoListenerAndGoesOn(t *testing.T) {
	refuse := func(string) error { return errors.New("refused") }
	for name, c := range map[string]struct {
		field tui.Node
		key   string
	}{
		"Input":         {&widgets.Input{Validate: refuse}, "enter"},
		"TextArea":      {&widgets.TextArea{Validate: refuse}, "alt+enter"},
		"SubmitOnEnter": {&widgets.TextArea{Validate: refuse, SubmitOnEnter: true}, "enter"},
	} {
		heard := false
		app := tuitest.Start(t, tui.Box(c.field).Bind(c.key, "", func() { heard = true }), 20, 5)
		app.Type("x")
		early := app.Contains("refused")
		app.Press(c.key)
		if early || !app.Contains("refused") || !heard {
			t.Errorf("%s: checked too early: %v; the app heard the key: %v\n%s", name, early, heard, app)
		}
	}
}

func TestEscCallsOffCompletionsThatHaveNotComeAndGoesOn(t *testing.T) {
	asked := make(chan context.Context, 1)
	complete := func(question context.Context, _ string, _ int) (int, []widgets.Completion, error) {
		asked <- question
		<-question.Done()
		return 0, nil, nil
	}
	heard := false
	app := tuitest.Start(t, tui.Box(&widgets.Input{Complete: complete}).Bind("esc", "", func() { heard = true }), 20, 5)
	app.Type("x")
	question := <-asked
	app.Press("esc")
	if question.Err() == nil || !heard {
		t.Errorf("the question's context has %v; the app heard Esc: %v", question.Err(), heard)
	}
}
