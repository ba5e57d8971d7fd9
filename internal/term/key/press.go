package key

import (
	"slices"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
)

// Press is the event for a key that may go by several names. Older terminals send
// Shift+Enter as Enter, so it must still be "enter" to an app that knows no better.
type Press struct {
	tcell.EventTime
	// Name is what the key is called unless a listener asks for one of Choices.
	Name string
	// Choices are the names that listeners can ask for, best first.
	Choices []string
	// Exact is the key as closely as the terminal told it.
	Exact string
}

var lineFeed = Press{Name: "enter", Choices: []string{"ctrl+j"}, Exact: "ctrl+j"}

// Of returns the press that an event is, if it is one of a key with a name.
func Of(event tcell.Event) (press Press, ok bool) {
	switch event := event.(type) {
	case *Press:
		return *event, true
	case *tcell.EventKey:
		name := Stroke{event.Key(), event.Rune(), event.Modifiers()}.Name()
		if name == lineFeed.Exact {
			return lineFeed, true // a terminal that is not yet in raw mode turns Enter into this
		}
		return Press{Name: name, Exact: name}, name != ""
	}
	return Press{}, false
}

// Is reports whether the key can go by a name.
func (p Press) Is(name string) bool { return p.Name == name || slices.Contains(p.Choices, name) }

// Reported returns the press for a key that kitty's protocol or modifyOtherKeys has reported,
// or nil if it has no name. Shifted is the key's character with Shift, and base the one at its
// place on a US keyboard; each is zero if the terminal did not say.
func Reported(s Stroke, shifted, base rune) *Press {
	if s.Name() == "" {
		return nil
	}
	if s.Mods&tcell.ModMeta != 0 {
		s.Mods = s.Mods&^tcell.ModMeta | tcell.ModAlt
	}
	if s.holds(tcell.ModCtrl) {
		s.Char = unicode.ToLower(s.Char) // Caps Lock is not Shift
	}
	exact := s.withShiftApplied(shifted)
	press := newPress(exact.older().Name(), exact.Name())
	if s.holds(tcell.ModCtrl | tcell.ModAlt) {
		press.offer(s.Name()) // as in alt+shift+1, beside alt+!
	}
	press.offer(press.Exact)
	// A layout that moves ASCII's characters about, as Dvorak does, must keep them where it put them.
	if s.Char >= utf8.RuneSelf && base != 0 && s.holds(tcell.ModCtrl|tcell.ModAlt) {
		latin := Stroke{tcell.KeyRune, base, s.Mods}
		press.offer(latin.Name())
		if s.holds(tcell.ModCtrl) {
			press.Name = latin.older().Name()
		}
	}
	if slices.Equal(press.Choices, []string{press.Name}) {
		press.Choices = nil // the route need not be searched
	}
	return press
}

// Named returns the press for a key's name. It keeps that name, unless only the older one is asked for.
func Named(name string) (*Press, error) {
	s, err := parse(name)
	if err != nil {
		return nil, err
	}
	press := newPress(s.Name(), s.Name())
	if older := s.older().Name(); older != press.Name {
		press.Choices = []string{press.Name, older}
	}
	return press, nil
}

func newPress(name, exact string) *Press {
	press := &Press{Name: name, Exact: exact}
	press.SetEventTime(time.Now())
	return press
}

func (p *Press) offer(name string) {
	if !slices.Contains(p.Choices, name) {
		p.Choices = append(p.Choices, name)
	}
}

func (s Stroke) holds(mods tcell.ModMask) bool { return s.Mods&mods != 0 }

// withShiftApplied turns Shift and a key into the character that they make. A letter keeps its Shift.
func (s Stroke) withShiftApplied(shifted rune) Stroke {
	if s.Code != tcell.KeyRune || s.Char == ' ' || !s.holds(tcell.ModShift) {
		return s
	}
	if shifted == 0 {
		shifted = unicode.ToUpper(s.Char)
	}
	isCased := unicode.IsUpper(shifted) || unicode.ToUpper(shifted) != shifted && shifted == s.Char
	if isCased && s.holds(tcell.ModCtrl|tcell.ModAlt) {
		return s
	}
	return Stroke{tcell.KeyRune, shifted, s.Mods &^ tcell.ModShift}
}

// controlTwins gives, for a character with Ctrl, the key whose code it shares (VT100 User Guide, table 3-5, and X11).
var controlTwins = map[rune]Stroke{
	'h': {Code: tcell.KeyBackspace}, '8': {Code: tcell.KeyBackspace}, '?': {Code: tcell.KeyBackspace},
	'i': {Code: tcell.KeyTab}, 'm': {Code: tcell.KeyEnter},
	'[': {Code: tcell.KeyEsc}, '{': {Code: tcell.KeyEsc}, '3': {Code: tcell.KeyEsc},
	' ': control(' '), '@': control(' '), '`': control(' '), '2': control(' '),
	'\\': control('\\'), '|': control('\\'), '4': control('\\'),
	']': control(']'), '}': control(']'), '5': control(']'),
	'^': control('^'), '~': control('^'), '6': control('^'),
	'_': control('_'), '/': control('_'), '7': control('_'),
}

func control(char rune) Stroke { return Stroke{tcell.KeyRune, char, tcell.ModCtrl} }

// older returns what a terminal with neither protocol sends for the stroke.
func (s Stroke) older() Stroke {
	alt := s.Mods & tcell.ModAlt
	switch s.Code {
	case tcell.KeyEnter, tcell.KeyBackspace:
		return Stroke{Code: s.Code, Mods: alt}
	case tcell.KeyEsc:
		return Stroke{Code: s.Code}
	case tcell.KeyTab, tcell.KeyBacktab:
		s.Mods &^= tcell.ModCtrl
	case tcell.KeyRune:
		s = s.olderCharacter()
		s.Mods |= alt
	}
	return s
}

func (s Stroke) olderCharacter() Stroke {
	twin, hasTwin := controlTwins[s.Char]
	switch {
	case !s.holds(tcell.ModCtrl) && s.Char == ' ':
		s.Mods &^= tcell.ModShift
	case !s.holds(tcell.ModCtrl):
	case hasTwin:
		return twin
	case unicode.IsLetter(s.Char):
		return control(s.Char)
	default:
		s.Mods &^= tcell.ModCtrl // there is no code for it, so the character comes alone
	}
	return s
}
