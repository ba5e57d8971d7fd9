package widgets

import (
	"image"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/edit"
)

// editorHost is the widget that an editor works for.
type editorHost interface {
	// options returns its props as they are now.
	options() editorOptions
	// offsetAt returns the offset in the shown text that is at a cell of its content.
	offsetAt(cell image.Point) int
	// caretCell returns the caret's cell on the screen, and whether that is in view.
	caretCell() (image.Point, bool)
	// showAction has it call catchUp in this frame.
	showAction()
}

// editorOptions is the props that the widgets which take text share.
type editorOptions struct {
	class    string
	readOnly bool
	ranges   []StyledRange
	history  []string
	complete Completer
	chipSize int
}

// editor joins an editing buffer to a widget's keys, pastes and mouse.
type editor struct {
	buffer      edit.Buffer
	face        edit.Face
	recall      edit.Recall
	completions completions

	ctx   *tui.Context
	host  editorHost
	value *Model[string]

	selection tui.Ref[edit.Selection] // the buffer's, for those who read it from code
	selecting tui.Ref[bool]           // it is not empty
	wanted    *edit.Selection         // what code has selected in this frame
	asked     string                  // the last value that the editor asked for
	typed     bool                    // that value came of a key or a paste, and the parent has yet to give it back

	pressed tui.Range // what the mouse went down on, which a drag keeps selected
	clicks  int
}

func (e *editor) setup(ctx *tui.Context, host editorHost, value *Model[string]) {
	e.ctx, e.host, e.value = ctx, host, value
	e.buffer.Ruler = ctx.Ruler()
	e.buffer.Reset(*value.prop)
	e.recall.Forget()
	e.completions.setup(e)
	e.selectWanted()
	e.showSelection(e.buffer.Selection())
}

// catchUp brings the buffer and its face up to the widget's value, and returns what changed in the
// shown text. It is for a render or a watcher: by then the parent has had its say on the last edit.
func (e *editor) catchUp() edit.Splice {
	b, options := &e.buffer, e.host.options()
	b.ChipSize = options.chipSize
	_, proposed := b.Proposal()
	change := b.Adopt(e.value.Get())
	changed := change != edit.Splice{}
	e.selectWanted()
	e.wanted = nil
	e.showSelection(b.Selection())

	byUser := proposed || b.Text() == e.asked // a parent may answer in a later frame
	switch {
	case changed && byUser && e.typed:
		e.completions.ask()
	case changed && !byUser:
		e.recall.Forget()
		e.completions.close()
	case changed:
		e.completions.close()
	default:
		e.completions.closeIfLeft()
	}
	e.typed = e.typed && !changed

	styles := make([]edit.Style, len(options.ranges))
	for i, r := range options.ranges {
		styles[i] = edit.Style(r)
	}
	return e.face.Follow(b, styles, options.class+"-chip")
}

func (e *editor) showSelection(selection edit.Selection) {
	e.selection.Set(selection)
	e.selecting.Set(!selection.Empty())
}

// acted follows anything that the user did to the buffer, and asks for its edit, if it made one.
func (e *editor) acted() {
	if e.host.options().readOnly {
		e.buffer.Withdraw()
	}
	e.offer(true)
}

// offer shows an action, and asks the widget's parent for the text that it led to.
func (e *editor) offer(typed bool) {
	e.wanted = nil
	e.showSelection(e.buffer.ProposedSelection())
	e.host.showAction()
	if text, ok := e.buffer.Proposal(); ok {
		e.asked, e.typed = text, typed
		e.value.Set(text)
	}
}

// listen gives the focusable element of a widget the editor's listeners, but for those that edit by keys.
// It comes before those, since an open list of completions has the first say.
func (e *editor) listen(tag *tui.Tag) *tui.Tag {
	e.completions.listen(tag)
	return tag.On("paste", e.paste).On("mousedown.left", e.press).On("drag.left", e.drag)
}

func (e *editor) paste(event *tui.Event) {
	takeEvent(event)
	e.buffer.Paste(event.Text)
	e.acted()
}

func (e *editor) press(event *tui.Event) {
	e.clicks = event.Clicks
	if event.Shift {
		anchor := e.buffer.Selection().Anchor
		e.pressed = tui.Range{Start: anchor, End: anchor}
	} else {
		e.pressed = e.unitAt(event.At)
	}
	e.drag(event)
}

func (e *editor) drag(event *tui.Event) {
	if unit := e.unitAt(event.At); unit.Start < e.pressed.Start {
		e.buffer.Select(e.pressed.End, unit.Start)
	} else {
		e.buffer.Select(e.pressed.Start, unit.End)
	}
	e.acted()
}

// unitAt returns what one, two or three clicks on a cell select: a place, a word or a line.
func (e *editor) unitAt(cell image.Point) tui.Range {
	offset := e.face.Unfold(e.host.offsetAt(cell), false)
	switch e.clicks {
	case 0, 1:
		return tui.Range{Start: offset, End: offset}
	case 2:
		return e.buffer.Word(offset)
	}
	return e.buffer.Line(offset)
}
