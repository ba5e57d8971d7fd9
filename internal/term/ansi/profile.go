// Package ansi turns styles and clusters into the bytes that a given terminal understands.
package ansi

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/gdamore/tcell/v2/terminfo"
	_ "github.com/gdamore/tcell/v2/terminfo/extended" // tcell's built-in entries

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// TrueColor is the number of colours on a terminal that takes RGB.
const TrueColor = 1 << 24

const allAttrs = cell.Bold | cell.Dim | cell.Italic | cell.Underline | cell.Strike | cell.Reverse

// Profile is what a terminal can do, beyond what a VT100 can.
type Profile struct {
	Colors int // 0, 8, 16, 256 or TrueColor
	Attrs  cell.Attr
	ASCII  bool // the locale is not UTF-8
	Light  bool // the background is known to be light

	StyledUnderlines bool // it has their shapes and colours
	ShortStrings     bool // it prints the end of a long control string, as GNU screen does

	Known      bool // terminfo has the terminal, or one of its family
	VT100      bool // it has margins and can stop wrapping, as Screen requires
	VT220      bool // it erases characters, turns single attributes off, and hides the cursor
	Xterm      bool // it parses OSC strings and ignores the modes that it lacks
	Mouse      bool
	AltScreen  bool
	ColorErase bool // erasing fills with the background colour (terminfo's bce)
	GNUScreen  bool // the environment is that of one of its windows
}

// Profiles for text that is not bound for any one terminal.
var (
	// Plain has no escape sequences at all.
	Plain = Profile{}
	// Full keeps every colour, attribute and link.
	Full = Profile{Colors: TrueColor, Attrs: allAttrs, VT220: true, Xterm: true, StyledUnderlines: true}
)

// Detect returns the profile that an environment describes. An unknown TERM is
// taken for an xterm, which nearly every terminal imitates.
func Detect(getenv func(string) string) Profile {
	term := getenv("TERM")
	info, known := Lookup(term)
	family, _, _ := strings.Cut(info.Name, "-")
	xterm := info.XTermLike || slices.Contains([]string{"xterm", "screen", "foot", "rxvt", "alacritty"}, family)
	p := Profile{
		Colors:    colors(term, info, xterm, getenv),
		Attrs:     attrs(info),
		ASCII:     !utf8Locale(getenv),
		Known:     known,
		VT100:     xterm || family == "linux" || strings.HasPrefix(family, "vt"),
		VT220:     xterm || info.HideCursor != "",
		Xterm:     xterm,
		Mouse:     xterm || info.Mouse != "",
		AltScreen: info.EnterCA != "",
		GNUScreen: family == "screen" && getenv("STY") != "" && getenv("TMUX") == "",
		// tcell's terminfo does not keep bce, so these are from the ncurses database.
		ColorErase: known && slices.Contains([]string{"xterm", "linux", "rxvt"}, family) && term != "xterm-kitty",
	}
	p.Light, _ = LightBackground(getenv)
	return p
}

// tcell's lookup writes to the entries that it shares.
var lookupLock sync.Mutex

// Lookup returns a copy of a terminal's entry. It drops suffixes until the name is
// known, and never runs infocmp, since the name may come from a remote client.
func Lookup(term string) (info terminfo.Terminfo, known bool) {
	lookupLock.Lock()
	defer lookupLock.Unlock()
	const longestName = 64
	for name := term[:min(len(term), longestName)]; name != ""; name = name[:max(strings.LastIndexAny(name, "-."), 0)] {
		if entry, err := terminfo.LookupTerminfo(name); err == nil {
			return *entry, true
		}
	}
	entry, _ := terminfo.LookupTerminfo("xterm")
	info = *entry
	info.Colors = 16
	return info, false
}

func colors(term string, info terminfo.Terminfo, xterm bool, getenv func(string) string) int {
	colorTerm := strings.ToLower(getenv("COLORTERM"))
	switch {
	case getenv("NO_COLOR") != "" || info.Colors == 0:
		return 0
	case !xterm:
		return 8 // a COLORTERM here was inherited from some other terminal
	case colorTerm == "truecolor" || colorTerm == "24bit" || info.TrueColor || strings.HasSuffix(term, "-direct"):
		return TrueColor
	case info.Colors >= 256 || strings.Contains(term, "256color"):
		return 256
	default:
		return 16 // their entries say 8, but the xterm family has the bright colours
	}
}

func attrs(info terminfo.Terminfo) (supported cell.Attr) {
	if info.XTermLike {
		return allAttrs
	}
	for attr, sequence := range map[cell.Attr]string{
		cell.Bold: info.Bold, cell.Dim: info.Dim, cell.Italic: info.Italic,
		cell.Underline: info.Underline, cell.Strike: info.StrikeThrough, cell.Reverse: info.Reverse,
	} {
		if sequence != "" {
			supported |= attr
		}
	}
	return supported
}

// utf8Locale follows POSIX's order of variables. As in tcell, a locale that
// names no character set is UTF-8, unless it is C.
func utf8Locale(getenv func(string) string) bool {
	for _, name := range []string{"LC_ALL", "LC_CTYPE", "LANG"} {
		locale, _, _ := strings.Cut(strings.ToLower(getenv(name)), "@")
		if locale == "" {
			continue
		}
		if _, charset, found := strings.Cut(locale, "."); found {
			return charset == "utf-8" || charset == "utf8"
		}
		return locale != "c" && locale != "posix"
	}
	return true
}

// LightBackground reads COLORFGBG, whose last field is the background's place in the palette.
func LightBackground(getenv func(string) string) (light, known bool) {
	value := getenv("COLORFGBG")
	index, err := strconv.ParseUint(value[strings.LastIndex(value, ";")+1:], 10, 8)
	if err != nil {
		return false, false
	}
	return index == 7 || index > 8 && index < 16 || index >= 16 && !IsDark(cell.Palette(uint8(index))), true
}
