package screen

import (
	"strings"

	"github.com/blocktui/blocktui/internal/term/input"
)

const (
	// Flag 1 tells keys apart, and flag 4 adds each key's shifted and base-layout characters.
	pushKittyKeys, popKittyKeys = "\x1b[>5u", "\x1b[<u"
	// With no value, modifyOtherKeys goes back to what the user has configured.
	otherKeysOn, otherKeysOff = "\x1b[>4;2m", "\x1b[>4m"
	// Without this mode xterm sends Alt as a character's eighth bit, so that Alt+B is â.
	metaEscapeMode              = 1036
	metaEscapeOn, metaEscapeOff = "\x1b[?1036h", "\x1b[?1036l"

	// This mode has the Backspace key send BS in place of DEL.
	backarrowMode = 67

	saveCursor, restoreCursor = "\x1b7", "\x1b8"
)

// keyFacts is what a terminal has said about its keyboard.
type keyFacts struct {
	kitty      bool
	metaEscape modeState
	backarrow  modeState
}

func (s *Screen) keyQueries() string {
	flags := input.AskKeyFlags
	if s.options.Inline {
		// Some terminals, such as st, take this query for "restore the cursor".
		flags = saveCursor + flags + restoreCursor
	}
	return flags + input.AskMode(metaEscapeMode) + input.AskMode(backarrowMode)
}

func (f keyFacts) with(reply *input.Reply) keyFacts {
	switch reply.Query {
	case input.AskKeyFlags:
		f.kitty = true
	case input.AskMode(metaEscapeMode):
		f.metaEscape = modeState(reply.Number(1))
	case input.AskMode(backarrowMode):
		f.backarrow = modeState(reply.Number(1))
	}
	return f
}

// keyModes is how the terminal has been asked to send keys.
type keyModes struct{ kitty, otherKeys, metaEscape bool }

// wantedKeyModes never has both protocols, which together break Ctrl keys on iTerm2. So
// modifyOtherKeys waits until the terminal has passed over the question about kitty's.
func (f facts) wantedKeyModes() keyModes {
	if f.keys.kitty {
		return keyModes{kitty: true}
	}
	return keyModes{otherKeys: f.settled, metaEscape: f.keys.metaEscape == modeReset}
}

// change returns the sequences that lead from old to m. Kitty keeps its flags
// for each screen, so they must be popped on the screen where they were pushed.
func (m keyModes) change(old keyModes) string {
	var out strings.Builder
	toggle := func(was, is bool, on, off string) {
		if is && !was {
			out.WriteString(on)
		} else if was && !is {
			out.WriteString(off)
		}
	}
	toggle(old.otherKeys, m.otherKeys, otherKeysOn, otherKeysOff)
	toggle(old.metaEscape, m.metaEscape, metaEscapeOn, metaEscapeOff)
	toggle(old.kitty, m.kitty, pushKittyKeys, popKittyKeys)
	return out.String()
}

// ctrlBackspace returns the byte that can only be Ctrl+Backspace, or zero. Under modifyOtherKeys xterm
// reports Ctrl+H, but still sends Ctrl+Backspace as whichever of BS and DEL the plain key does not send.
func (f facts) ctrlBackspace() byte {
	const bs, del = 0x08, 0x7f
	switch {
	case !f.named("xterm(") || !f.wantedKeyModes().otherKeys:
		return 0
	case f.keys.backarrow == modeReset:
		return bs
	case f.keys.backarrow == modeSet:
		return del
	}
	return 0
}

func isST(term string) bool {
	family, _, _ := strings.Cut(term, "-")
	return family == "st" || family == "stterm"
}
