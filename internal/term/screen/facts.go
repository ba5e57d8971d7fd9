package screen

import (
	"strings"

	"github.com/blocktui/blocktui/internal/term/input"
)

// facts is what a terminal has said about itself. The zero value is one that has said nothing.
type facts struct {
	settled      bool   // the first queries have had all the answers that come in order
	name         string // such as "tmux 3.3a"
	model        int    // of the secondary attributes, where many emulators have a number of their own
	firmware     int    // likewise; most emulators give their version
	reverseWrap  modeState
	synchronized modeState
	graphemes    modeState
	schemes      modeState
	keys         keyFacts
	graphics     graphicsFacts
}

// modeState is a terminal's answer about a mode (DECRPM).
type modeState int

const (
	modeUnknown modeState = iota
	modeSet
	modeReset
	modeAlwaysSet
)

// works reports whether the mode is on, or can be turned on.
func (m modeState) works() bool { return m >= modeSet && m <= modeAlwaysSet }

// factQueries returns the queries that facts come from. None of them is sure of an answer.
func (s *Screen) factQueries() string {
	if s.printsQueries() {
		return ""
	}
	return input.AskVersion + input.AskModel + input.AskMode(reverseWrapMode) +
		input.AskMode(synchronizedMode) + input.AskMode(graphemeMode) + input.AskMode(schemeMode) + s.keyQueries()
}

// printsQueries is true of Apple's terminal, which shows the end of a query that it does not know.
func (s *Screen) printsQueries() bool { return s.options.getenv("TERM_PROGRAM") == "Apple_Terminal" }

// with returns the facts after a reply.
func (f facts) with(reply *input.Reply) facts {
	f.keys = f.keys.with(reply)
	f.graphics = f.graphics.with(reply)
	switch reply.Query {
	case input.AskAttributes:
		f.settled = true
	case input.AskVersion:
		f.name = reply.Text
	case input.AskModel:
		f.model, f.firmware = reply.Number(0), reply.Number(1)
	case input.AskMode(reverseWrapMode):
		f.reverseWrap = modeState(reply.Number(1))
	case input.AskMode(synchronizedMode):
		f.synchronized = modeState(reply.Number(1))
	case input.AskMode(graphemeMode):
		f.graphemes = modeState(reply.Number(1))
	case input.AskMode(schemeMode):
		f.schemes = modeState(reply.Number(1))
	}
	return f
}

// named reports whether the terminal gave one of these names, which are in lower case.
func (f facts) named(names ...string) bool {
	name := strings.ToLower(f.name)
	for _, prefix := range names {
		if strings.HasPrefix(name, prefix) {
			return true
		}
	}
	return false
}

func (f facts) isGNUScreen() bool { return f.model == 'S' }

// isVTE also knows the versions from before VTE gave its name, which said VT525 and a version such as 7006.
func (f facts) isVTE() bool {
	const vt525, firstVersion = 65, 5400
	return f.named("vte(") || f.name == "" && f.model == vt525 && f.firmware >= firstVersion
}

// isXtermJS also knows the versions from before it gave its name, which said VT100 and xterm's patch 276.
func (f facts) isXtermJS() bool {
	return f.named("xterm.js") || f.name == "" && f.model == 0 && f.firmware == 276
}
