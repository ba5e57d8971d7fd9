package ui

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/examples/chat/agent"
	"github.com/blocktui/blocktui/tui"
)

func TestInlineFinishedBlocksLeaveTheFrame(t *testing.T) {
	bot := newPuppet()
	chat := chatWith(bot.answer)
	chat.Earlier = MadeUp(1)
	app := start(t, chat, tui.WithInline())
	send(app, "hello")
	bot.pieces <- "first\n\n- second\n"
	app.WaitFor("second")
	want := "\nyou\nMade-up message 1: what does a frame cost?\n\nyou\nhello\n\nbot\nfirst\n"
	if got := app.Printed(); got != want {
		t.Errorf("printed %q", got)
	}
	expect(t, app, "-hello", "-bot", "-first")

	app.Press("esc")
	app.Wait()
	if got := app.Printed(); got != "\n• second\nCancelled.\n" {
		t.Errorf("printed %q", got)
	}
	expect(t, app, "-second")
}

func TestInlineAnAnswerPrintsTheSameHoweverItIsCut(t *testing.T) {
	var whole strings.Builder
	for range 3 {
		_ = agent.Replay(0)(t.Context(), "", func(piece string) { whole.WriteString(piece) })
		whole.WriteString("\n\n## Next\n\n")
	}
	whole.WriteString("See [this].\n\nAnd more.\n\n[this]: https://example.com\n")
	printed := func(size int) string {
		inPieces := func(_ context.Context, _ string, write func(string)) error {
			for rest := whole.String(); rest != ""; rest = rest[min(size, len(rest)):] {
				write(rest[:min(size, len(rest))])
			}
			return nil
		}
		app := start(t, chatWith(inPieces), tui.WithInline())
		send(app, "hello")
		app.Wait()
		return app.Printed()
	}
	want := printed(whole.Len())
	if strings.Count(want, "the damaged cells") != 3 || !strings.Contains(want, "See this.") {
		t.Fatalf("in one piece:\n%s", want)
	}
	for _, size := range []int{7, 64} {
		if got := printed(size); got != want {
			t.Errorf("in pieces of %d:\n%s\nin one:\n%s", size, got, want)
		}
	}
}

func TestInlineALongToolCallIsPrintedWhole(t *testing.T) {
	var lines strings.Builder
	for i := range 5000 {
		fmt.Fprintf(&lines, "line %d\n", i)
	}
	app := start(t, chatWith(func(_ context.Context, _ string, write func(string)) error {
		write(lines.String())
		return nil
	}), tui.WithInline())
	send(app, "!count")
	app.Press("y")
	app.Wait()
	got := app.Printed()
	if !strings.HasPrefix(got, "\ncount (as plain text") || strings.Count(got, "line ") != 5000 {
		t.Errorf("printed %d lines, from %.40q", strings.Count(got, "line "), got)
	}
}

func TestInlineFindTakesTheFullScreenAndMissesNothing(t *testing.T) {
	bot := newPuppet()
	app := start(t, chatWith(bot.answer), tui.WithInline())
	send(app, "needle")
	app.Press("pageup", "ctrl+f")
	app.Type("needle")
	expect(t, app, "1 of 1")
	bot.pieces <- "meanwhile"
	app.WaitFor("meanwhile")
	bot.end <- nil
	app.Wait()
	app.Press("esc")
	if got := app.Printed(); !app.Inline() || got != "\nyou\nneedle\n\nbot\nmeanwhile\n" {
		t.Errorf("inline is %v, and printed %q", app.Inline(), got)
	}
	send(app, "/clear")
	send(app, "again")
	if got := app.Printed(); got != "\nyou\nagain\n" {
		t.Errorf("printed %q", got)
	}
}
