package emulator

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// held is the modifiers of a key, in the bits that xterm adds 1 to for its parameter.
type held int

const (
	shift held = 1 << iota
	alt
	ctrl
)

// Key returns what xterm sends for a key with one of blocktui's names. vt's own has no modifiers for arrows.
func (e *Emulator) Key(name string) string {
	name, mods := cutModifiers(name)
	switch name {
	case "up", "down", "right", "left", "end", "home":
		return letterKey(cursorLetter(name), mods, e.modes[applicationCursor])
	case "insert":
		return tildeKey(2, mods)
	case "delete":
		return tildeKey(3, mods)
	case "pageup":
		return tildeKey(5, mods)
	case "pagedown":
		return tildeKey(6, mods)
	}
	if number, err := strconv.Atoi(strings.TrimPrefix(name, "f")); err == nil && name[0] == 'f' {
		return functionKey(number, mods)
	}
	typed := character(name, mods)
	if typed != "" && mods&alt != 0 {
		return "\x1b" + typed
	}
	return typed
}

func cutModifiers(name string) (rest string, mods held) {
	for _, modifier := range []struct {
		prefix string
		bit    held
	}{{"ctrl+", ctrl}, {"alt+", alt}, {"shift+", shift}} {
		if after, found := strings.CutPrefix(name, modifier.prefix); found {
			name = after
			mods |= modifier.bit
		}
	}
	return name, mods
}

func cursorLetter(name string) byte {
	return map[string]byte{"up": 'A', "down": 'B', "right": 'C', "left": 'D', "end": 'F', "home": 'H'}[name]
}

func letterKey(letter byte, mods held, application bool) string {
	switch {
	case mods != 0:
		return fmt.Sprintf("\x1b[1;%d%c", mods+1, letter)
	case application:
		return fmt.Sprintf("\x1bO%c", letter)
	}
	return fmt.Sprintf("\x1b[%c", letter)
}

func tildeKey(code int, mods held) string {
	if mods != 0 {
		return fmt.Sprintf("\x1b[%d;%d~", code, mods+1)
	}
	return fmt.Sprintf("\x1b[%d~", code)
}

func functionKey(number int, mods held) string {
	switch {
	case number < 1 || number > 24:
		return ""
	case number > 12: // as terminfo has them
		return functionKey(number-12, mods|shift)
	case number <= 4:
		return letterKey("PQRS"[number-1], mods, true)
	}
	return tildeKey([]int{15, 17, 18, 19, 20, 21, 23, 24}[number-5], mods)
}

// character returns what a key that is one character types, leaving Alt aside.
func character(name string, mods held) string {
	switch {
	case name == "enter":
		return "\r"
	case name == "esc":
		return "\x1b"
	case name == "tab" && mods&shift != 0:
		return "\x1b[Z"
	case name == "tab":
		return "\t"
	case name == "backspace" && mods&ctrl != 0:
		return "\b"
	case name == "backspace":
		return "\x7f"
	case name == "space":
		name = " "
	}
	r, size := utf8.DecodeRuneInString(name)
	switch {
	case size == 0 || size < len(name):
		return ""
	case mods&ctrl != 0:
		r = withControl(r)
	case mods&shift != 0:
		r = unicode.ToUpper(r)
	}
	return string(r)
}

// withControl follows the VT100 User Guide's table 3-5, and X11 for the digits.
func withControl(r rune) rune {
	switch {
	case r == ' ' || r >= '@' && r <= '~':
		return r & 0x1f
	case r == '2':
		return 0
	case r >= '3' && r <= '7':
		return r - '3' + 0x1b
	case r == '8' || r == '?':
		return 0x7f
	case r == '/':
		return 0x1f
	}
	return r
}

// Paste returns what a terminal sends for pasted text. Controls are left out, so the text cannot end the paste early.
func (e *Emulator) Paste(text string) string {
	text = strings.Map(func(r rune) rune {
		switch {
		case r == '\n':
			return '\r'
		case unicode.IsControl(r) && r != '\t' && r != '\r':
			return -1
		}
		return r
	}, strings.ReplaceAll(text, "\r\n", "\n"))
	if e.modes[bracketedPaste] {
		return "\x1b[200~" + text + "\x1b[201~"
	}
	return text
}

// Focus returns what tells the program that it has gained or lost the focus, if it has asked to know.
func (e *Emulator) Focus(gained bool) string {
	switch {
	case !e.modes[focusReports]:
		return ""
	case gained:
		return "\x1b[I"
	}
	return "\x1b[O"
}
