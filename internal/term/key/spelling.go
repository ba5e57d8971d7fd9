package key

import (
	"strings"

	"github.com/gdamore/tcell/v2"
)

// modifierWords is each modifier as people write it, and as Emacs, Vim, tmux and Helix do.
var modifierWords = []struct {
	word string
	mask tcell.ModMask
}{
	{"ctrl", tcell.ModCtrl}, {"control", tcell.ModCtrl}, {"c", tcell.ModCtrl},
	{"alt", tcell.ModAlt}, {"meta", tcell.ModAlt}, {"option", tcell.ModAlt}, {"m", tcell.ModAlt}, {"a", tcell.ModAlt},
	{"shift", tcell.ModShift}, {"s", tcell.ModShift},
}

// cutModifiers takes the modifiers off a name such as ctrl+d, Ctrl-D, C-d, <C-d> or ^D.
func cutModifiers(name string) (rest string, mask tcell.ModMask) {
	if len(name) > 2 && name[0] == '<' && name[len(name)-1] == '>' {
		name = name[1 : len(name)-1]
	}
	if len(name) == 2 && name[0] == '^' && name[1] >= '@' {
		return name[1:], tcell.ModCtrl
	}
	for {
		rest, one := cutModifier(name)
		if one == 0 {
			return name, mask
		}
		name, mask = rest, mask|one
	}
}

func cutModifier(name string) (rest string, mask tcell.ModMask) {
	end := strings.IndexAny(name, "+-")
	if end < 0 || end == len(name)-1 {
		return name, 0
	}
	if end == 1 && name[end] == '+' {
		return name, 0 // a+b is more likely two keys than Alt+B
	}
	for _, m := range modifierWords {
		if strings.EqualFold(name[:end], m.word) {
			return name[end+1:], m.mask
		}
	}
	return name, 0
}

// ownWord returns our word for one that other programs have for a key. These are accepted but never suggested.
func ownWord(word string) string {
	switch word {
	case "ret", "cr":
		return "enter"
	case "spc", "spacebar":
		return "space"
	case "bs", "bspace":
		return "backspace"
	case "ins":
		return "insert"
	case "page-up", "page_up":
		return "pageup"
	case "page-down", "page_down":
		return "pagedown"
	}
	return word
}

// ShiftsASymbol reports whether a name is Shift with a character that has no capital, such as shift+1.
// What that types depends on the keyboard, so no terminal reports it.
func ShiftsASymbol(name string) bool {
	s, ok := lookUp(name)
	isSymbol := s.Code == tcell.KeyRune && s.Char != ' ' && strings.ToLower(string(s.Char)) == string(s.Char)
	return ok && s.Mods == tcell.ModShift && isSymbol
}
