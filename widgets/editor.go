package widgets

import (
	"image"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/edit"
)

// editor joins an editing buffer to a widget's keys, pastes and mouse.
type editor struct {
	edit.Buffer
	ctx      *tui.Context
	value    *model[string]
	readOnly *bool
	offsetAt func(cell image.Point) int

	actions tui.Ref[int] // counted, since the buffer itself is not reactive
	pressed tui.Range    // what the mouse went down on, which a drag keeps selected
	clicks  int
}

func (e *editor) setup(ctx *tui.Context, value *model[string], readOnly *bool, offsetAt func(cell image.Point) int) {
	e.ctx, e.Ruler, e.value, e.readOnly, e.offsetAt = ctx, ctx.Ruler(), value, readOnly, offsetAt
	e.Reset(*value.prop)
}

// settle catches the buffer up with the widget's value. It is for a render or a
// watcher: by then the parent has had its say on the last edit.
func (e *editor) settle() edit.Splice {
	e.actions.Get()
	return e.Settle(e.value.get())
}

// acted follows anything that the user did to the buffer, and asks for its edit, if it made one.
func (e *editor) acted() {
	e.actions.Update(func(n int) int { return n + 1 })
	if text, ok := e.Proposal(); ok && !e.locked() {
		e.value.set(text)
	}
}

func (e *editor) locked() bool { return e.readOnly != nil && *e.readOnly }

// listen gives the focusable element of a widget the editor's listeners, but for those of keys.
func (e *editor) listen(tag *tui.Tag) *tui.Tag {
	claimKeys(tag, edit.Keys)
	return tag.On("paste", e.paste).On("mousedown.left", e.press).On("drag.left", e.drag)
}

// key takes the keys that mean something to the buffer, and leaves the rest to the app.
func (e *editor) key(event *tui.Event) {
	switch {
	case e.locked() && event.Text != "":
		return
	case (event.Key == "ctrl+c" || event.Key == "ctrl+x") && !e.Selection().Empty():
		e.copySelection(event.Key == "ctrl+x")
	case !e.Press(event.Key, event.Text):
		return
	}
	takeEvent(event)
	e.acted()
}

// copySelection leaves nothing selected, so that a second Ctrl+C reaches the app.
func (e *editor) copySelection(cut bool) {
	if !e.Secret {
		e.ctx.Copy(e.Selected())
	}
	if cut {
		e.Kill(e.Caret())
		return
	}
	e.Copy()
	e.Move(e.Caret(), false)
}

func (e *editor) paste(event *tui.Event) {
	takeEvent(event)
	e.Insert(event.Text)
	e.acted()
}

func (e *editor) press(event *tui.Event) {
	e.clicks = event.Clicks
	if event.Shift {
		anchor := e.Selection().Anchor
		e.pressed = tui.Range{Start: anchor, End: anchor}
	} else {
		e.pressed = e.unitAt(event.At)
	}
	e.drag(event)
}

func (e *editor) drag(event *tui.Event) {
	if unit := e.unitAt(event.At); unit.Start < e.pressed.Start {
		e.Select(e.pressed.End, unit.Start)
	} else {
		e.Select(e.pressed.Start, unit.End)
	}
	e.acted()
}

// unitAt returns what one, two or three clicks on a cell select: a place, a word or a line.
func (e *editor) unitAt(cell image.Point) tui.Range {
	offset := e.offsetAt(cell)
	switch e.clicks {
	case 0, 1:
		return tui.Range{Start: offset, End: offset}
	case 2:
		return e.Word(offset)
	}
	return e.Line(offset)
}

// editedRow returns a row of an editor's text, with the selection in a span of the given class.
func editedRow(shown edit.Shown, selectionClass string) *tui.Tag {
	if shown.Selected == "" {
		return tui.Text(shown.Before + shown.After)
	}
	return tui.Text(shown.Before, tui.Span(shown.Selected).Class(selectionClass), tui.Span(shown.After))
}

// editorRules returns the look that the widgets which take text share, for the one
// with that class. The bar at the left shows the focus without colour.
func editorRules(class string) string {
	return strings.ReplaceAll(`
	.NAME { min-width: 0; padding-left: 1; border-left: single var(--border); background: var(--surface); user-select: none }
	.NAME:focus { border-left: heavy var(--focus) }
	.NAME.invalid { border-color: var(--error) }
	.NAME:disabled { color: var(--muted) }
	.NAME-placeholder { color: var(--muted); font-style: italic; overflow: hidden; text-overflow: ellipsis }
	.NAME:focus .NAME-selection { color: var(--on-selection); background: var(--selection) }
	.NAME-error { flex: none; width: 0; min-width: 100%; color: var(--error) }`, "NAME", class)
}

// lineRules gives a widget of one line a natural width that its text does not change, and has the line fill it.
func lineRules(class string) string {
	return "." + class + `-line { flex: none; width: 20; min-width: 100%; max-width: 100%; height: 1; white-space: pre; overflow: hidden }`
}
