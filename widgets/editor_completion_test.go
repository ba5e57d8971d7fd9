package widgets_test

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/blocktui/blocktui/widgets"
)

func completeCommands(_ context.Context, text string, caret int) (start int, items []widgets.Completion, err error) {
	start = strings.LastIndex(text[:caret], " ") + 1
	word := text[start:caret]
	if word == "!" {
		return 0, nil, errors.New("no network")
	}
	for _, item := range []widgets.Completion{{Text: "/clear", Detail: "start again"}, {Text: "/copy"}, {Text: "/quit"}} {
		if word != "" && strings.HasPrefix(item.Text, word) {
			items = append(items, item)
		}
	}
	return start, items, nil
}

func (r *fieldRig) typeAndWait(text string) {
	r.Type(text)
	r.Wait()
}

func TestCompletionsOpenUnderTheWordAndReplaceIt(t *testing.T) {
	inBothFields(t, &widgets.Input{Complete: completeCommands, History: []string{"old"}}, func(t *testing.T, rig *fieldRig) {
		rig.Type("do  now")
		rig.Press("alt+b", "left")
		rig.typeAndWait("/c")
		rig.Expect(
			"┃ do /c now",
			"  ╭──────────────────────╮",
			"  │  /clear  start again │",
			"  │  /copy               │",
			"  ╰──────────────────────╯",
		)
		rig.Press("down", "tab")
		rig.Wait()
		rig.Expect("┃ do /copy now")
		rig.Press("ctrl+z")
		rig.Wait()
		rig.Click(rig.Locate("/clear"))
		rig.Type("!")
		rig.expectText(t, "do /clear! now")
	})
}

func TestEnterTakesACompletionUnlessItIsTypedAlready(t *testing.T) {
	inBothFields(t, &widgets.Input{Complete: completeCommands}, func(t *testing.T, rig *fieldRig) {
		rig.typeAndWait("/q")
		rig.Press("enter", "enter")
		rig.typeAndWait("/copy")
		rig.Press("enter")
		rig.Expect("┃")
		if !slices.Equal(rig.submitted, []string{"/quit", "/copy"}) {
			t.Errorf("submitted %q", rig.submitted)
		}
	})
}

func TestWhatClosesCompletions(t *testing.T) {
	inBothFields(t, &widgets.Input{Complete: completeCommands}, func(t *testing.T, rig *fieldRig) {
		rig.Type("/")
		for name, act := range map[string]func(){
			"Esc":                 func() { rig.Press("esc") },
			"a move":              func() { rig.Press("left", "right") },
			"the parent's change": func() { rig.Do(func() { rig.text.Set(" " + rig.text.Get()) }) },
		} {
			rig.Press("ctrl+space")
			rig.Wait()
			opened := rig.Contains("/quit")
			act()
			if !opened || rig.Contains("/quit") {
				t.Errorf("%s (opened: %t) left\n%s", name, opened, rig)
			}
		}
	})
}

func TestASourcesErrorShowsAndTakesNoKeys(t *testing.T) {
	inBothFields(t, &widgets.Input{Complete: completeCommands}, func(_ *testing.T, rig *fieldRig) {
		rig.typeAndWait("!")
		rig.Expect("┃ !", "╭─────────────╮", "│  no network │", "╰─────────────╯")
		rig.Press("enter")
		rig.Expect("┃")
	})
}

func TestASlowSourceHoldsUpNoKeyAndIsCancelled(t *testing.T) {
	var cancelled atomic.Int32
	slow := func(ctx context.Context, text string, _ int) (int, []widgets.Completion, error) {
		if text != "abc" {
			<-ctx.Done()
			cancelled.Add(1)
		}
		return 0, []widgets.Completion{{Text: "for " + text}}, nil // also when it is too late
	}
	inBothFields(t, &widgets.Input{Complete: slow}, func(t *testing.T, rig *fieldRig) {
		cancelled.Store(0)
		rig.Press("a", "b")
		rig.Expect("┃ ab")
		rig.typeAndWait("c")
		rig.Expect("┃ abc", "╭──────────╮", "│  for abc │", "╰──────────╯")
		rig.Press("d", "esc")
		rig.Wait()
		rig.Expect("┃ abcd")
		if got := cancelled.Load(); got != 3 {
			t.Errorf("%d questions were cancelled, want 3", got)
		}
	})
}
