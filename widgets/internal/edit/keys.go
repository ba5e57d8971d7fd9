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

// motions move the caret, or after "select-" extend the selection.
var motions = map[string]motion{
	"left": (*Buffer).Previous, "right": (*Buffer).Next,
	"word-left": (*Buffer).WordStart, "word-right": (*Buffer).WordEnd,
	"line-start": lineStart, "line-end": lineEnd,
	"row-start": lineStart, "row-end": lineEnd, // a widget that wraps lines knows better
	"start": func(*Buffer, int) int { return 0 },
	"end":   func(b *Buffer, _ int) int { return len(b.text) },
}

var erasures = map[string]motion{"delete-left": (*Buffer).Previous, "delete-right": (*Buffer).Next}

// A kill that is already at an end of its line takes the line end.
var kills = map[string]motion{
	"kill-to-space":   (*Buffer).FieldStart,
	"kill-word-left":  (*Buffer).WordStart,
	"kill-word-right": (*Buffer).WordEnd,
	"kill-line-start": func(b *Buffer, from int) int { return min(lineStart(b, from), b.Previous(from)) },
	"kill-line-end":   func(b *Buffer, from int) int { return max(lineEnd(b, from), b.Next(from)) },
}

var commands = map[string]func(*Buffer){
	"yank": (*Buffer).Yank, "transpose": (*Buffer).Transpose, "undo": (*Buffer).Undo, "redo": (*Buffer).Redo,
	"select-all": func(b *Buffer) { b.Select(0, len(b.text)) },
}

// Motion returns the move in a binding's name, such as "left" in "edit:select-left", and whether it extends the selection.
func Motion(binding string) (name string, extend bool) {
	return strings.CutPrefix(strings.TrimPrefix(binding, "edit:"), "select-")
}

// Do does what the binding with a name means, and reports whether it means anything.
func (b *Buffer) Do(binding string) bool {
	action := strings.TrimPrefix(binding, "edit:")
	move, extend := Motion(binding)
	switch {
	case commands[action] != nil:
		commands[action](b)
	case erasures[action] != nil:
		b.Erase(erasures[action](b, b.Caret()))
	case kills[action] != nil:
		b.Kill(kills[action](b, b.Caret()))
	case action == "left" && !b.selection.Empty():
		b.Move(b.selection.Range().Start, false)
	case action == "right" && !b.selection.Empty():
		b.Move(b.selection.Range().End, false)
	case motions[move] != nil:
		b.Move(motions[move](b, b.Caret()), extend)
	default:
		return false
	}
	return true
}
