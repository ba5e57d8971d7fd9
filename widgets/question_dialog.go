package widgets

import (
	"cmp"

	"github.com/blocktui/blocktui/tui"
)

// questionDialog shows one question.
type questionDialog struct {
	Asking  *asking
	OnReply func(text string, ok bool)

	ctx      *tui.Context
	question Question
	text     tui.Ref[string]
	form     *Form
}

func (d *questionDialog) Setup(ctx *tui.Context) {
	d.ctx, d.question = ctx, d.Asking.question
	d.question.YesLabel = cmp.Or(d.question.YesLabel, either(d.Asking.wantsText, "OK", "Yes"))
	d.question.NoLabel = cmp.Or(d.question.NoLabel, either(d.Asking.wantsText, "Cancel", "No"))
	d.text.Set(d.question.Value)
}

func (d *questionDialog) inputLabel() string { return cmp.Or(d.question.Message, d.question.Title) }

// keys returns a confirm's listeners. In a prompt those keys edit the text.
func (d *questionDialog) keys() map[string]any {
	if d.Asking.wantsText {
		return nil
	}
	return map[string]any{
		"onKey.y.confirm:yes":         tui.Listener{Handle: func(*tui.Event) { d.agree() }, Description: d.question.YesLabel},
		"onKey.n.confirm:no":          tui.Listener{Handle: func(*tui.Event) { d.decline() }, Description: d.question.NoLabel},
		"onKey.left.confirm:previous": func(*tui.Event) { d.ctx.FocusPrevious() },
		"onKey.right.confirm:next":    func(*tui.Event) { d.ctx.FocusNext() },
	}
}

func (d *questionDialog) agree() {
	if d.Asking.wantsText {
		d.form.Submit()
	} else {
		d.OnReply("", true)
	}
}

func (d *questionDialog) decline() { d.OnReply("", false) }

func (*questionDialog) Styles() string {
	return `@layer widgets {
	.question-message { flex: none; max-width: 72 }
	.question-form { flex: none; width: 40; min-width: 100%; max-width: 100% }
	.question-form:not(:first-child), .question-content:not(:first-child) { margin-top: 1 }
	.question-content { min-height: 0 }
}`
}
