package edit

import (
	"maps"
	"slices"
	"strings"
)

// A motion gives the offset that a key leads to from the caret.
type motion func(b *Buffer, from int) int

func lineStart(b *Buffer, from int) int { return b.Line(from).Start }
func lineEnd(b *Buffer, from int) int   { return b.Line(from).End }

// motions move the caret, or with Shift extend the selection.
var motions = map[string]motion{
	"left": (*Buffer).Previous, "ctrl+b": (*Buffer).Previous,
	"right": (*Buffer).Next, "ctrl+f": (*Buffer).Next,
	"ctrl+left": (*Buffer).WordStart, "alt+left": (*Buffer).WordStart, "alt+b": (*Buffer).WordStart,
	"ctrl+right": (*Buffer).WordEnd, "alt+right": (*Buffer).WordEnd, "alt+f": (*Buffer).WordEnd,
	"home": lineStart, "ctrl+a": lineStart,
	"end": lineEnd, "ctrl+e": lineEnd,
	"ctrl+home": func(*Buffer, int) int { return 0 },
	"ctrl+end":  func(b *Buffer, _ int) int { return len(b.text) },
}

var erasures = map[string]motion{
	"backspace": (*Buffer).Previous, "shift+backspace": (*Buffer).Previous, "ctrl+h": (*Buffer).Previous,
	"delete": (*Buffer).Next, "ctrl+d": (*Buffer).Next,
}

// A kill that is already at an end of its line takes the line end.
var kills = map[string]motion{
	"ctrl+w":        (*Buffer).FieldStart,
	"alt+backspace": (*Buffer).WordStart, "ctrl+backspace": (*Buffer).WordStart,
	"alt+d": (*Buffer).WordEnd, "ctrl+delete": (*Buffer).WordEnd,
	"ctrl+u": func(b *Buffer, from int) int { return min(lineStart(b, from), b.Previous(from)) },
	"ctrl+k": func(b *Buffer, from int) int { return max(lineEnd(b, from), b.Next(from)) },
}

var commands = map[string]func(*Buffer){
	"ctrl+y": (*Buffer).Yank,
	"ctrl+t": (*Buffer).Transpose,
	"ctrl+z": (*Buffer).Undo, "ctrl+_": (*Buffer).Undo, "ctrl+/": (*Buffer).Undo,
	"alt+z": (*Buffer).Redo, "ctrl+shift+z": (*Buffer).Redo,
	"alt+a": func(b *Buffer) { b.Select(0, len(b.text)) },
}

// Keys is the keys that [Buffer.Press] takes, apart from text and moves with Shift, with dots between them.
var Keys = strings.Join(slices.Concat(
	slices.Sorted(maps.Keys(motions)), slices.Sorted(maps.Keys(erasures)),
	slices.Sorted(maps.Keys(kills)), slices.Sorted(maps.Keys(commands)),
), ".")

// CutShift returns a key's name without Shift, and whether it had it.
func CutShift(key string) (plain string, shifted bool) {
	plain = strings.Replace(key, "shift+", "", 1)
	return plain, plain != key
}

// Press does what a key means, given its name and what it types, and reports whether it means anything.
func (b *Buffer) Press(key, text string) bool {
	plain, shifted := CutShift(key)
	switch {
	case text != "":
		b.Type(text)
	case commands[key] != nil:
		commands[key](b)
	case erasures[key] != nil:
		b.Erase(erasures[key](b, b.Caret()))
	case kills[key] != nil:
		b.Kill(kills[key](b, b.Caret()))
	case key == "left" && !b.selection.Empty():
		b.Move(b.selection.Range().Start, false)
	case key == "right" && !b.selection.Empty():
		b.Move(b.selection.Range().End, false)
	case motions[plain] != nil:
		b.Move(motions[plain](b, b.Caret()), shifted)
	default:
		return false
	}
	return true
}
