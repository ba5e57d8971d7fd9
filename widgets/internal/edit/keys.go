package edit

import "strings"

// Keys is the listener name for the bindings that [Buffer.Do] answers.
const Keys = "key.left.ctrl+b.edit:left.right.ctrl+f.edit:right" +
	".ctrl+left.alt+left.alt+b.edit:word-left.ctrl+right.alt+right.alt+f.edit:word-right" +
	".home.edit:row-start.end.edit:row-end.ctrl+a.edit:line-start.ctrl+e.edit:line-end" +
	".ctrl+home.edit:start.ctrl+end.edit:end" +
	".shift+left.edit:select-left.shift+right.edit:select-right" +
	".ctrl+shift+left.alt+shift+left.alt+shift+b.edit:select-word-left" +
	".ctrl+shift+right.alt+shift+right.alt+shift+f.edit:select-word-right" +
	".shift+home.edit:select-row-start.shift+end.edit:select-row-end" +
	".ctrl+shift+home.edit:select-start.ctrl+shift+end.edit:select-end.alt+a.edit:select-all" +
	".backspace.shift+backspace.ctrl+h.edit:delete-left.delete.ctrl+d.edit:delete-right" +
	".ctrl+w.edit:kill-to-space.alt+backspace.ctrl+backspace.edit:kill-word-left.alt+d.ctrl+delete.edit:kill-word-right" +
	".ctrl+u.edit:kill-line-start.ctrl+k.edit:kill-line-end.ctrl+y.edit:yank.ctrl+t.edit:transpose" +
	".ctrl+z.ctrl+_.ctrl+/.edit:undo.alt+z.ctrl+shift+z.edit:redo"

// A motion gives the offset that a key leads to from the caret.
type motion func(b *Buffer, from int) int

func lineStart(b *Buffer, from int) int { return b.Line(from).Start }
func lineEnd(b *Buffer, from int) int   { return b.Line(from).End }

// These are functions and not tables, which would link a buffer's code into apps that edit nothing.

// motionOf returns what moves the caret, or after "select-" extends the selection.
func motionOf(name string) motion {
	switch name {
	case "left":
		return (*Buffer).Previous
	case "right":
		return (*Buffer).Next
	case "word-left":
		return (*Buffer).WordStart
	case "word-right":
		return (*Buffer).WordEnd
	case "line-start", "row-start": // of rows, a widget that wraps lines knows better
		return lineStart
	case "line-end", "row-end":
		return lineEnd
	case "start":
		return func(*Buffer, int) int { return 0 }
	case "end":
		return func(b *Buffer, _ int) int { return len(b.text) }
	}
	return nil
}

// command reports whether action is anything but a motion. A kill that is already at an end of its line takes the line end.
func (b *Buffer) command(action string) bool {
	switch caret := b.Caret(); action {
	case "delete-left":
		b.Erase(b.Previous(caret))
	case "delete-right":
		b.Erase(b.Next(caret))
	case "kill-to-space":
		b.Kill(b.FieldStart(caret))
	case "kill-word-left":
		b.Kill(b.WordStart(caret))
	case "kill-word-right":
		b.Kill(b.WordEnd(caret))
	case "kill-line-start":
		b.Kill(min(lineStart(b, caret), b.Previous(caret)))
	case "kill-line-end":
		b.Kill(max(lineEnd(b, caret), b.Next(caret)))
	case "yank":
		b.Yank()
	case "transpose":
		b.Transpose()
	case "undo":
		b.Undo()
	case "redo":
		b.Redo()
	case "select-all":
		b.Select(0, len(b.text))
	default:
		return false
	}
	return true
}

// Motion returns the move in a binding's name, such as "left" in "edit:select-left", and whether it extends the selection.
func Motion(binding string) (name string, extend bool) {
	return strings.CutPrefix(strings.TrimPrefix(binding, "edit:"), "select-")
}

// Do does what the binding with a name means, and reports whether it means anything.
func (b *Buffer) Do(binding string) bool {
	action := strings.TrimPrefix(binding, "edit:")
	name, extend := Motion(binding)
	switch move := motionOf(name); {
	case action == "left" && !b.selection.Empty():
		b.Move(b.selection.Range().Start, false)
	case action == "right" && !b.selection.Empty():
		b.Move(b.selection.Range().End, false)
	case move != nil:
		b.Move(move(b, b.Caret()), extend)
	default:
		return b.command(action)
	}
	return true
}
