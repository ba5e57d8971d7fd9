package screen

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/input"
)

// Abilities is what a terminal is known to do. The public type of this name describes the fields.
type Abilities struct {
	Name             string
	Colors           int
	Unicode          bool
	Mouse            bool
	ModernKeys       bool
	Synchronized     bool
	Graphemes        bool
	SchemeReports    bool
	StyledUnderlines bool
	Notifications    bool
	Progress         bool
}

// Learned is the event for a change in what a terminal is known to do.
type Learned struct {
	tcell.EventTime
	Abilities Abilities
}

// emulator is what one make of terminal has, among the things that cannot be asked about.
type emulator struct {
	underlines bool
	notify     func(title, body string, id int) string
	// progress is the first version with OSC 9;4. Others may show that sequence as a notification.
	progress []int
}

var emulators = map[string]emulator{
	"alacritty":        {underlines: true},
	"contour":          {underlines: true, notify: notify777},
	"foot":             {underlines: true, notify: notify777},
	"ghostty":          {underlines: true, notify: notify777, progress: []int{1, 2}},
	"iterm2":           {underlines: true, notify: notify9, progress: []int{3, 6, 6}},
	"kitty":            {underlines: true, notify: notify99},
	"mintty":           {underlines: true},
	"tmux":             {underlines: true}, // it falls back to plain ones itself
	"vte":              {underlines: true, progress: []int{8000}},
	"wezterm":          {underlines: true, notify: notify777},
	"windows terminal": {progress: []int{}},
	"xterm.js":         {underlines: true},
}

// identify returns the terminal's make, in lower case, and its version. The terminal's
// own word comes first, since the environment may be inherited from another.
func (s *Screen) identify() (name string, version []int) {
	switch f := s.facts; {
	case f.name != "":
		name, rest, _ := strings.Cut(strings.Replace(strings.ToLower(f.name), "(", " ", 1), " ")
		for digits := range strings.FieldsFuncSeq(rest, func(r rune) bool { return r < '0' || r > '9' }) {
			number, _ := strconv.Atoi(digits)
			version = append(version, number)
		}
		return name, version
	case f.isVTE():
		return "vte", []int{f.firmware}
	case f.isXtermJS():
		return "xterm.js", nil
	case s.inGNUScreen():
		return "screen", nil
	case s.options.getenv("WT_SESSION") != "" && f.settled:
		return "windows terminal", nil
	}
	name, _, _ = strings.Cut(strings.TrimPrefix(s.options.getenv("TERM"), "xterm-"), "-")
	return name, nil
}

// inGNUScreen goes by TERM until the terminal has answered, as that also passes through SSH.
func (s *Screen) inGNUScreen() bool {
	if s.facts.settled {
		return s.facts.isGNUScreen()
	}
	return strings.HasPrefix(s.options.getenv("TERM"), "screen") && s.options.getenv("TMUX") == ""
}

// findAbilities is called whenever there are new facts. The screen's lock is held.
func (s *Screen) findAbilities() {
	name, version := s.identify()
	known := emulators[name]
	s.notify = known.notify
	s.abilities = Abilities{
		Name:             string(s.profile.AppendText(nil, s.facts.name)),
		Colors:           s.profile.Colors,
		Unicode:          !s.profile.ASCII,
		Mouse:            s.profile.Mouse,
		ModernKeys:       s.facts.keys.kitty || s.facts.named("xterm("),
		Synchronized:     s.facts.synchronized.works(),
		Graphemes:        s.facts.graphemes.works(),
		SchemeReports:    s.facts.schemes.works(),
		StyledUnderlines: known.underlines,
		Notifications:    known.notify != nil,
		Progress:         known.progress != nil && slices.Compare(version, known.progress) >= 0,
	}
	s.display.Learn(s.abilities.StyledUnderlines, s.inGNUScreen())
}

// Abilities returns what the terminal is known to do so far. A Learned event follows each change.
func (s *Screen) Abilities() Abilities {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.abilities
}

// learn takes the facts that have come, and tells the app what they change.
func (s *Screen) learn() {
	old := s.abilities
	s.takeFacts()
	if s.abilities != old {
		s.post(&Learned{EventTime: input.Now(), Abilities: s.abilities})
	}
}
