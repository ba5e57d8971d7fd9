package widgets

import (
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// toggler is all of a checkbox or a switch but its looks.
type toggler struct {
	value   Model[bool]
	control Control
}

func (t *toggler) setup(ctx *tui.Context, value *bool, onChange *func(bool), disabled *bool) {
	t.value.Bind(ctx, value, onChange)
	t.control.Join(ctx, disabled, func() bool { return !t.value.Get() }, nil)
}

func (t *toggler) flip() { t.value.Set(!t.value.Get()) }

// name is the label for screen readers. With content there is none, so that all the text is read.
func (t *toggler) name(label string, content tui.Node) string {
	return t.control.Name(either(content == nil, label, ""), "")
}

// either is the conditional expression that Go lacks.
func either(condition bool, then, otherwise string) string {
	if condition {
		return then
	}
	return otherwise
}

// markRules returns the look of a mark with its label, for the element with that class.
func markRules(class string) string {
	return strings.ReplaceAll(`
	.NAME { flex-direction: row; align-items: start; gap: 1; width: fit-content; user-select: none }
	.NAME-mark { flex: none; white-space: pre; color: var(--muted) }
	:checked > .NAME-mark { color: var(--primary); font-weight: bold }
	.NAME:where(:hover) > .NAME-label { text-decoration: underline }
	.NAME:focus > .NAME-mark, :focus > .NAME.current > .NAME-mark { color: var(--on-primary); background: var(--primary) }
	.NAME:disabled > text, :disabled .NAME > text { color: var(--muted); text-decoration: none }`, "NAME", class)
}
