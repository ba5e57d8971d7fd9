package widgets

import (
	"fmt"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// KeyHelp lists the keys that have a description and would be answered now, those
// nearest the focus first. It is one line, of as many as fit, and a click runs one.
// While a sequence such as "g g" is under way, it lists the keys that may follow.
type KeyHelp struct {
	// Full lists them all, one to a row. In a [Modal], that is those that were active where it opened.
	Full bool
	// Popup shows nothing but what may follow in a sequence, in a panel over the bottom right of the screen.
	Popup bool

	ctx   *tui.Context
	modal *Modal
	root  tui.Element
	panel tui.Element
}

// Setup is called by the app.
func (h *KeyHelp) Setup(ctx *tui.Context) {
	h.ctx = ctx
	h.modal, _ = tui.Inject[*Modal](ctx)
}

// Render implements [tui.Node].
func (h *KeyHelp) Render() tui.Node {
	pressed, next := h.sequence()
	switch {
	case h.Popup:
		return h.popup(pressed, next)
	case pressed != "" && !h.Full:
		return h.line(pressed+" … ", next)
	case pressed != "":
		return h.table(next)
	case !h.Full:
		return h.line("", slices.DeleteFunc(h.ctx.Bindings(), func(b tui.Binding) bool { return b.Typed }))
	case h.modal != nil && len(h.modal.before) > 0:
		return h.table(h.modal.before)
	}
	return h.table(h.ctx.Bindings())
}

func (h *KeyHelp) table(bindings []tui.Binding) *tui.Tag {
	return tui.Box(tui.For(bindings, func(binding tui.Binding, _ int) tui.Node {
		keys := tui.Text(keyHelpNames(binding.Keys)).Class("key-help-key")
		description := tui.Text(binding.Description).Class("key-help-description")
		if h.Popup {
			run := func(*tui.Event) { binding.Run() }
			keys.On(sequenceClick, run)
			description.On(sequenceClick, run)
		}
		return tui.Group(keys, description)
	})).Class("key-help full").Role("list").Label("Keys")
}

const keyHelpGap = "  "

// line lists bindings after the keys that have been pressed towards them, if any.
func (h *KeyHelp) line(pressed string, bindings []tui.Binding) tui.Node {
	lead := h.ctx.Ruler().Width(pressed)
	natural := lead + h.width(bindings)
	bindings, cut := h.fit(bindings, h.root.Size().X-lead)
	var spans []tui.Node
	event := "click"
	if pressed != "" {
		spans = append(spans, tui.Span(pressed).Class("key-help-pressed"))
		event = sequenceClick
	}
	for i, binding := range bindings {
		spans = append(spans, tui.If(i > 0, tui.Span(keyHelpGap)), tui.Span("",
			tui.Span(keyHelpNames(binding.Keys[:1])).Class("key-help-key"),
			tui.Span(" "+pictureLabel(binding.Description)).Class("key-help-description"),
		).Class("key-help-item").On(event, func(*tui.Event) { binding.Run() }))
	}
	// The line is as wide as all the keys, so that leaving some out cannot change the room for them.
	line := tui.Text("", append(spans, tui.If(cut, tui.Span(" …").Class("key-help-description")))...).
		Class("key-help-line").Style(fmt.Sprint("width: ", natural))
	if pressed != "" {
		line.Key("sequence").Live()
	}
	return tui.Box(line).Class("key-help").Ref(&h.root)
}

func (h *KeyHelp) width(bindings []tui.Binding) int {
	width := len(keyHelpGap) * max(len(bindings)-1, 0)
	for _, binding := range bindings {
		width += h.ctx.Ruler().Width(keyHelpNames(binding.Keys[:1]) + " " + pictureLabel(binding.Description))
	}
	return width
}

// fit leaves out whole bindings from the end. The key for help goes last, since it leads to the others.
func (h *KeyHelp) fit(bindings []tui.Binding, room int) (kept []tui.Binding, cut bool) {
	if h.width(bindings) <= room {
		return bindings, false
	}
	room -= h.ctx.Ruler().Width(" …")
	var help []tui.Binding
	at := slices.IndexFunc(bindings, func(b tui.Binding) bool { return b.Keys[0] == "?" || b.Keys[0] == "f1" })
	if at >= 0 && h.width(bindings[at:at+1]) <= room {
		help = bindings[at : at+1]
	}
	for i, binding := range bindings {
		if i == at && help != nil {
			help = nil
		} else if h.width(slices.Concat(kept, bindings[i:i+1], help)) > room {
			break
		}
		kept = append(kept, binding)
	}
	return append(kept, help...), true
}

var keyHelpGlyphs = map[string]string{"up": "↑", "down": "↓", "left": "←", "right": "→", "pageup": "pgup", "pagedown": "pgdn"}

// keyHelpNames writes keys as people read them.
func keyHelpNames(keys []string) string {
	names := make([]string, len(keys))
	for i, sequence := range keys {
		steps := strings.Split(sequence, " ")
		for j, key := range steps {
			word := strings.LastIndexByte(key, '+') + 1
			if glyph, ok := keyHelpGlyphs[key[word:]]; ok {
				steps[j] = key[:word] + glyph
			}
		}
		names[i] = strings.Join(steps, " ")
	}
	return strings.Join(names, ", ")
}

// Styles returns the widget's stylesheet.
func (*KeyHelp) Styles() string {
	return `@layer widgets {
	.key-help { min-height: 1; overflow: hidden; user-select: none }
	.key-help-line { flex: none; height: 1; white-space: pre; text-align: left }
	.key-help-key { color: var(--primary); font-weight: bold }
	.key-help-description { color: var(--muted) }
	.key-help-pressed { color: var(--accent); font-weight: bold }
	.key-help-popup {
		position: fixed; right: 0; bottom: 0; z-index: 3000; max-width: 100%; max-height: 100%; overflow: auto; padding: 0 1;
		border: round var(--primary); border-title-color: var(--accent); background: var(--surface); user-select: none;
	}
	.key-help-popup > .key-help { flex: none }
	.key-help-item:hover > .key-help-description { color: var(--text) }
	.key-help.full {
		display: grid; grid-template-columns: auto 1fr; align-content: start; column-gap: 2;
		min-height: auto; overflow: visible;
	}
	.key-help.full > .key-help-key { text-align: right; white-space: nowrap }
	.key-help.full > .key-help-description { color: var(--text) }
}`
}
