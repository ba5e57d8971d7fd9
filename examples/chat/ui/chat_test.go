package ui

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"testing/fstest"

	"github.com/blocktui/blocktui/examples/chat/agent"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

// puppet is an agent that writes what the test gives it, and ends when told.
type puppet struct {
	pieces  chan string
	end     chan error
	stopped atomic.Int32
}

func newPuppet() *puppet { return &puppet{pieces: make(chan string, 100), end: make(chan error, 1)} }

func (p *puppet) answer(ctx context.Context, _ string, write func(string)) error {
	defer p.stopped.Add(1)
	for {
		select {
		case piece := <-p.pieces:
			write(piece)
		case err := <-p.end:
			return err
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

func shout(_ context.Context, prompt string, write func(string)) error {
	write(strings.ToUpper(prompt))
	return nil
}

func chatWith(answer agent.Agent) *Chat {
	files := fstest.MapFS{"go.mod": {}, ".hidden": {}, "ui/chat.go": {}, "ui/turn.go": {}}
	return &Chat{Name: "bot", Agent: answer, Shell: answer, Files: files}
}

func start(t *testing.T, chat *Chat, options ...tui.Option) *tuitest.App {
	return tuitest.Start(t, chat, 60, 20, options...)
}

func send(app *tuitest.App, text string) {
	app.Type(text)
	app.Press("enter")
}

// expect checks that the screen has each text, or lacks it if that starts with "-".
func expect(t *testing.T, app *tuitest.App, texts ...string) {
	t.Helper()
	for _, text := range texts {
		text, lacks := strings.CutPrefix(text, "-")
		if app.Contains(text) == lacks {
			t.Fatalf("want %q shown: %v\n%s", text, !lacks, strings.Join(app.Rows(), "\n"))
		}
	}
}

func TestAPromptOfSeveralLinesIsSentAndRecalled(t *testing.T) {
	app := start(t, chatWith(shout))
	app.Press("enter")
	expect(t, app, "-you")
	app.Type("one")
	app.Press("shift+enter")
	app.Type("two")
	app.Press("ctrl+j")
	send(app, "**three**")
	app.Wait()
	want := []string{"", "you", "one", "two", "**three**", "", "bot", "ONE", "TWO", "THREE"}
	if got := app.Rows()[:len(want)]; !slices.Equal(got, want) {
		t.Errorf("the transcript is %q", got)
	}
	expect(t, app, "-┃ one")
	app.Press("up")
	expect(t, app, "┃ one", "┃ **three**")
}

func TestEscCancelsAndKeepsWhatHadCome(t *testing.T) {
	bot := newPuppet()
	app := start(t, chatWith(bot.answer))
	send(app, "first")
	bot.pieces <- "half an \x1b]0;x\aanswer"
	app.WaitFor("half an ␛]0;x␇answer")
	if app.Title() != "chat: bot (working)" {
		t.Errorf("the title is %q", app.Title())
	}
	app.Press("esc")
	app.Wait()
	expect(t, app, "half an", "Cancelled.", "-Working")
	if app.Title() != "chat: bot" {
		t.Errorf("the title is %q", app.Title())
	}
}

func TestAPromptWaitsForTheAnswerBeforeIt(t *testing.T) {
	bot := newPuppet()
	app := start(t, chatWith(bot.answer))
	send(app, "first")
	send(app, "second")
	expect(t, app, "Next: second")
	bot.end <- nil
	bot.end <- nil
	app.Wait()
	expect(t, app, "first", "second", "-Next:")
}

func TestQuittingWaitsForTheAgentToStop(t *testing.T) {
	bot := newPuppet()
	t.Run("app", func(t *testing.T) {
		app := start(t, chatWith(bot.answer))
		send(app, "hello")
		app.Press("ctrl+c")
		if !app.Ended() {
			t.Error("Ctrl+C did not quit")
		}
	})
	if bot.stopped.Load() != 1 {
		t.Error("the agent is still running")
	}
}

func TestAFailureShowsAndGivesThePromptBack(t *testing.T) {
	bot := newPuppet()
	app := start(t, chatWith(bot.answer))
	send(app, "my question")
	bot.end <- errors.New("out of credit")
	app.Wait()
	expect(t, app, "Error: out of credit", "┃ my question")

	app.Press("enter")
	app.Type("newer")
	bot.end <- errors.New("still none")
	app.Wait()
	expect(t, app, "Error: still none", "┃ newer")
	app.Press("up")
	expect(t, app, "┃ my question")
}

func TestAShellCommandRunsOnlyWithPermission(t *testing.T) {
	app := start(t, chatWith(shout))
	app.Type("!make all")
	for _, refusal := range []string{"esc", "n", "enter"} {
		app.Press("enter")
		expect(t, app, "Run this command?", "$ make all")
		app.Press(refusal)
		app.Wait()
		expect(t, app, "-Run this command?", "-MAKE ALL", "┃ !make all")
	}
	app.Press("enter", "y")
	app.Wait()
	expect(t, app, "▾ $ make all", "MAKE ALL", "-!make all")
	app.Click(app.Locate("$ make all"))
	expect(t, app, "▸ $ make all", "-MAKE ALL")
	app.Press("ctrl+f")
	app.Type("make")
	expect(t, app, "MAKE ALL", "1 of 1")
}

func TestCommandsAndFilesAreCompleted(t *testing.T) {
	app := start(t, chatWith(shout))
	app.Type("see @")
	app.Wait()
	expect(t, app, "go.mod", "ui/", "-.hidden")
	app.Type("ui/t")
	app.Wait()
	app.Press("tab", "enter")
	app.Wait()
	expect(t, app, "SEE @UI/TURN.GO")

	app.Type("/cl")
	app.Wait()
	expect(t, app, "empty the transcript", "-/quit")
	app.Press("tab", "enter")
	expect(t, app, "-SEE")
}

func TestALargePasteIsAChipAndIsSentWhole(t *testing.T) {
	app := start(t, chatWith(shout))
	app.Paste(strings.Repeat("a line of a log\n", 100) + "end")
	expect(t, app, "[Pasted", "-a line")
	app.Press("enter")
	app.Wait()
	app.Press("ctrl+o")
	if want := strings.Repeat("A LINE OF A LOG\n", 100) + "END"; app.Clipboard() != want {
		t.Errorf("the copy is %q", app.Clipboard())
	}
}

func TestACodeBlockHasACopyButton(t *testing.T) {
	app := start(t, chatWith(agent.Replay(0)))
	app.Resize(70, 30)
	send(app, "hello")
	app.Wait()
	app.Click(app.Find(".copy").Center)
	if got := app.Clipboard(); !strings.HasPrefix(got, "func (c *Counter) Render() tui.Node {\n\treturn") {
		t.Errorf("the copy is %q", got)
	}
}

func TestFindAndPagingReachOldMessages(t *testing.T) {
	chat := chatWith(shout)
	chat.Earlier = MadeUp(10_000)
	app := start(t, chat)
	expect(t, app, "message 10000:")
	app.Press("pageup")
	expect(t, app, "-message 10000:", "message 9995:")
	app.Press("pagedown", "ctrl+f")
	app.Type("message 777")
	expect(t, app, "message 777:", "1 of 11")
	app.Press("enter")
	expect(t, app, "message 7770:", "2 of 11")
	app.Press("esc")
	send(app, "back")
	app.Wait()
	expect(t, app, "BACK", "-of 11")
}

func TestFindReadsALongHistoryInATask(t *testing.T) {
	chat := chatWith(shout)
	chat.Earlier = MadeUp(2 * manyAnswers)
	app := start(t, chat)
	var before int
	app.Do(func() {
		chat.openFind()
		chat.query.Set("19998: only what changed")
		before = len(chat.plain) + len(chat.sought())
	})
	app.Wait()
	expect(t, app, "message 19998:", "1 of 1", "-Reading")
	if before != 0 {
		t.Error("the search began before the task had ended")
	}
}

func TestFindLooksThroughMarkup(t *testing.T) {
	chat := chatWith(shout)
	chat.Earlier = MadeUp(4)
	app := start(t, chat)
	app.Press("ctrl+f")
	app.Type("what changed")
	expect(t, app, "1 of 2")
}

func TestOnlyAUserWhoIsAwayIsNotified(t *testing.T) {
	app := start(t, chatWith(shout))
	send(app, "here")
	app.Wait()
	app.SetWindowFocused(false)
	send(app, "away")
	app.Wait()
	if got := app.Notifications(); !slices.Equal(got, []tuitest.Notification{{Title: "bot", Body: "Finished"}}) {
		t.Errorf("the notifications are %v", got)
	}
}
