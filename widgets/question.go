package widgets

import (
	"context"

	"github.com/blocktui/blocktui/tui"
)

// Question is what [Confirm] and [Prompt] ask.
type Question struct {
	Title   string
	Message string
	Content tui.Node // shown under Message, such as the command that is to run
	// The texts of the buttons: Yes and No by default, and for a prompt OK and Cancel.
	YesLabel, NoLabel string
	Danger            bool // colours the button for yes, and starts a confirm on the other

	// These are the props of a prompt's [Input].
	Value       string
	Placeholder string
	Password    bool
	Validate    func(string) error
}

// Confirm asks for a yes or a no in a dialog, after any questions that are already waiting. Esc is a no.
// The question goes unanswered if withdraw is called, or ctx's component is unmounted.
// Both functions are for code that the app runs; a task calls [AwaitConfirm].
func Confirm(ctx *tui.Context, question Question, answer func(yes bool)) (withdraw func()) {
	return ask(&asking{ctx: ctx, question: question, answer: func(_ string, yes bool) { emit(answer, yes) }})
}

// Prompt is [Confirm] for a line of text. If the user cancels, text is empty and ok is false.
func Prompt(ctx *tui.Context, question Question, answer func(text string, ok bool)) (withdraw func()) {
	return ask(&asking{ctx: ctx, question: question, wantsText: true, answer: answer})
}

// AwaitConfirm is [Confirm] for a task, and waits for the answer. Task is the context that [tui.Context.Go] gave, or
// one made from it. When that ends, the question is withdrawn and its error is returned. A handler must not call it.
func AwaitConfirm(task context.Context, ctx *tui.Context, question Question) (yes bool, err error) {
	_, yes, err = await(task, &asking{ctx: ctx, question: question})
	return yes, err
}

// AwaitPrompt is [AwaitConfirm] for a line of text.
func AwaitPrompt(task context.Context, ctx *tui.Context, question Question) (text string, ok bool, err error) {
	return await(task, &asking{ctx: ctx, question: question, wantsText: true})
}

func await(task context.Context, a *asking) (text string, ok bool, err error) {
	type reply struct {
		text string
		ok   bool
	}
	replies := make(chan reply, 1)
	a.answer = func(text string, ok bool) { replies <- reply{text, ok} }
	withdraw := func() {} // only the app touches it
	a.ctx.Post(func() {
		if task.Err() == nil {
			withdraw = ask(a)
		}
	})
	select {
	case r := <-replies:
		return r.text, r.ok, nil
	case <-task.Done():
		a.ctx.Post(func() { withdraw() })
		return "", false, task.Err()
	}
}
