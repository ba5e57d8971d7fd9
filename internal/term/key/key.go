// Package key gives each key press one name, such as "a", "enter" or "ctrl+shift+left".
package key

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/names/suggest"
)

var names = func() map[tcell.Key]string {
	names := map[tcell.Key]string{
		tcell.KeyEnter: "enter", tcell.KeyTab: "tab", tcell.KeyEsc: "esc", tcell.KeyBackspace: "backspace",
		tcell.KeyDelete: "delete", tcell.KeyInsert: "insert", tcell.KeyHome: "home", tcell.KeyEnd: "end",
		tcell.KeyUp: "up", tcell.KeyDown: "down", tcell.KeyLeft: "left", tcell.KeyRight: "right",
		tcell.KeyPgUp: "pageup", tcell.KeyPgDn: "pagedown",
	}
	for i := range 24 {
		names[tcell.KeyF1+tcell.Key(i)] = fmt.Sprint("f", i+1)
	}
	return names
}()

// aliases are other spellings, and names for characters that a template cannot hold in an attribute's name.
var aliases = map[string]string{
	"return": "enter", "escape": "esc", "del": "delete", "pgup": "pageup", "pgdn": "pagedown", "pgdown": "pagedown",
	"period": ".", "comma": ",", "plus": "+", "minus": "-", "equals": "=", "slash": "/", "backslash": `\`, "question": "?",
	"less": "<", "greater": ">", "quote": `"`, "apostrophe": "'", "space": " ",
}

var modifiers = []struct {
	prefix string
	mask   tcell.ModMask
}{{"ctrl+", tcell.ModCtrl}, {"alt+", tcell.ModAlt}, {"shift+", tcell.ModShift}}

// Stroke is a key and the modifiers that are held with it. Char counts only if Code is tcell.KeyRune.
type Stroke struct {
	Code tcell.Key
	Char rune
	Mods tcell.ModMask
}

// Name returns the stroke's name, which is empty for a key that has none.
func (s Stroke) Name() (name string) {
	code, char, mask := s.Code, s.Char, s.Mods
	if mask&tcell.ModMeta != 0 {
		mask |= tcell.ModAlt
	}
	name = names[code]
	switch {
	case name != "":
	case code == tcell.KeyBacktab:
		name, mask = "tab", mask|tcell.ModShift
	case code == tcell.KeyRune:
		name, mask = characterName(char, mask)
	case code < ' ' || tcell.KeyCtrlSpace <= code && code <= tcell.KeyCtrlUnderscore:
		name, mask = characterName(controlCharacter(code), mask|tcell.ModCtrl)
	default:
		return ""
	}
	return withModifiers(name, mask)
}

func withModifiers(name string, mask tcell.ModMask) string {
	for _, m := range slices.Backward(modifiers) {
		if mask&m.mask != 0 {
			name = m.prefix + name
		}
	}
	return name
}

// Text returns what the key with a name types, if anything.
func Text(name string) string {
	switch {
	case name == "space" || name == "shift+space":
		return " "
	case utf8.RuneCountInString(name) == 1:
		return name
	}
	return ""
}

// characterName folds Shift into a typed character, and out of one that is pressed with Ctrl or Alt.
func characterName(char rune, mask tcell.ModMask) (string, tcell.ModMask) {
	switch {
	case char == ' ':
		return "space", mask
	case mask&(tcell.ModCtrl|tcell.ModAlt) == 0:
		mask &^= tcell.ModShift
	case unicode.IsUpper(char):
		char, mask = unicode.ToLower(char), mask|tcell.ModShift
	}
	return string(char), mask
}

func controlCharacter(code tcell.Key) rune {
	if code&0x1f == 0 {
		return ' '
	}
	return unicode.ToLower(rune(code&0x1f) + '@')
}

func parse(name string) (Stroke, error) {
	stroke, ok := lookUp(name)
	if !ok {
		return stroke, unknown(name)
	}
	return stroke, nil
}

// lookUp returns the stroke that a name stands for. Words may be in any
// letter case; a character's case counts only when it has no modifier.
func lookUp(name string) (s Stroke, ok bool) {
	rest, mask := cutModifiers(name)
	word := ownWord(strings.ToLower(rest))
	if alias, ok := aliases[word]; ok {
		rest, word = alias, alias
	}
	for code, known := range names {
		if known == word {
			return Stroke{Code: code, Mods: mask}, true
		}
	}
	char, size := utf8.DecodeRuneInString(rest)
	switch {
	case rest == "" || size != len(rest) || unicode.IsControl(char):
		return Stroke{}, false
	case mask == tcell.ModShift:
		char = unicode.ToUpper(char)
	case mask != 0:
		char = unicode.ToLower(char)
	}
	return Stroke{tcell.KeyRune, char, mask}, true
}

func unknown(name string) error {
	switch {
	case name == "":
		return errors.New(`unknown key "" (dots separate keys, so the dot's own name is period)`)
	case strings.ContainsAny(name, ", |"):
		return fmt.Errorf("unknown key %q (separate keys with dots, as in q.esc)", name)
	}
	if closest, ok := Closest(name); ok {
		return fmt.Errorf("unknown key %q (did you mean %s?)", name, closest)
	}
	return fmt.Errorf("unknown key %q: write a character or a name such as enter, after any of ctrl+, alt+ and shift+", name)
}

// Closest returns the key that a misspelt name was meant to be, if one is likely.
func Closest(name string) (closest string, ok bool) {
	word, mask := cutModifiers(name)
	if end := strings.IndexAny(word, "+-"); end > 0 {
		modifier, isModifier := suggest.Closest(word[:end], []string{"ctrl", "alt", "shift"})
		stroke, valid := lookUp(modifier + word[end:])
		if isModifier && valid {
			stroke.Mods |= mask
			return stroke.Name(), true
		}
	}
	known := slices.Concat(slices.Collect(maps.Values(names)), slices.Collect(maps.Keys(aliases)))
	closest, ok = suggest.Closest(word, known)
	return withModifiers(closest, mask), ok
}

// Canonical returns the one spelling of a key's name, which is the one that Name gives.
func Canonical(name string) (string, error) {
	stroke, err := parse(name)
	if err != nil {
		return "", err
	}
	return stroke.Name(), nil
}
