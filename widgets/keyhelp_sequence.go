package widgets

import (
	"cmp"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// sequenceClick runs one of the bindings that may follow. The press ends the sequence, so they are gone before a click is whole.
const sequenceClick = "mousedown.left.prevent"

// sequence returns the keys that have been pressed, and what may follow, as people read them.
func (h *KeyHelp) sequence() (pressed string, next []tui.Binding) {
	pressed, next = h.ctx.KeySequence()
	for i, binding := range next {
		// The stock widgets describe few of their bindings, but a keymap can give any a sequence.
		_, action, _ := strings.Cut(binding.Name, ":")
		next[i].Description = cmp.Or(binding.Description, sentenceOf(action))
	}
	return keyHelpNames([]string{pressed}), next
}

// sentenceOf turns "page-down" into "Page down".
func sentenceOf(action string) string {
	if action == "" {
		return ""
	}
	return strings.ToUpper(action[:1]) + strings.ReplaceAll(action[1:], "-", " ")
}

func (h *KeyHelp) popup(pressed string, next []tui.Binding) tui.Node {
	if pressed == "" {
		return nil
	}
	return tui.Group(
		tui.Box(h.table(next).Live()).Class("key-help-popup").Title(pressed).Ref(&h.panel),
		&overlayRoom{Lines: func() int { return outerHeight(&h.panel) }},
	)
}
