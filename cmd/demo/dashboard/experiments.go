package dashboard

import "github.com/blocktui/blocktui/tui"

// Experiments has one small change of each kind, to see what it costs.
type Experiments struct {
	digit, turns tui.Ref[int]
	lit, wide    tui.Ref[bool]
}

func (e *Experiments) letters() []rune {
	letters := []rune("ABCDEF")
	at := e.turns.Get() % len(letters)
	return append(letters[at:], letters[:at]...)
}
