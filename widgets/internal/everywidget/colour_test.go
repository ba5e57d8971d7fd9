package everywidget

import (
	"image"
	"math"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"unicode"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

var settings = map[string]setting{
	"NO_COLOR":         {env: []string{"NO_COLOR=1"}},
	"16 colours":       {env: []string{"TERM=xterm-16color"}},
	"16 colours,light": {env: []string{"TERM=xterm-16color"}, light: true},
	"light":            {env: []string{"COLORTERM=truecolor"}, light: true},
}

var themes = map[string]tui.Theme{"terminal": {}, "dark": tui.DarkTheme(), "light": tui.LightTheme()}

// look is what the eye gets of a cell, with xterm's palette.
type look struct {
	text       string
	ink, paper cell.Color
	attr       cell.Attr
}

func (term *terminal) look(at image.Point) look {
	c := term.Cell(at.X, at.Y)
	l := look{c.Text, cell.RGB(229, 229, 229), cell.RGB(0, 0, 0), c.Style.Attr &^ cell.Reverse}
	if term.light {
		l.ink, l.paper = cell.RGB(0, 0, 0), cell.RGB(255, 255, 255)
	}
	if c.Style.Fg != 0 {
		l.ink = cell.RGB(c.Style.Fg.Channels())
	}
	if c.Style.Bg != 0 {
		l.paper = cell.RGB(c.Style.Bg.Channels())
	}
	if c.Style.Attr&cell.Reverse != 0 {
		l.ink, l.paper = l.paper, l.ink
	}
	if l.text == " " && l.attr&cell.Underline == 0 {
		l.ink, l.attr = 0, 0
	}
	return l
}

// looks returns all below the first row. The cursor counts as a reversed cell.
func (term *terminal) looks() (looks []look) {
	cursor, shown := term.Cursor()
	for i := width; i < width*height; i++ {
		at := image.Pt(i%width, i/width)
		l := term.look(at)
		if shown && at == cursor {
			l.ink, l.paper = l.paper, l.ink
		}
		looks = append(looks, l)
	}
	return looks
}

// contrast is WCAG's ratio, from 1 to 21.
func contrast(a, b cell.Color) float64 {
	luminance := func(c cell.Color) float64 {
		linear := func(channel uint8) float64 { return math.Pow(float64(channel)/255, 2.2) }
		r, g, b := c.Channels()
		return 0.2126*linear(r) + 0.7152*linear(g) + 0.0722*linear(b) + 0.05
	}
	return max(luminance(a)/luminance(b), luminance(b)/luminance(a))
}

// Lines and tracks may be fainter than words.
const wordContrast, lineContrast = 1.6, 1.2

func (term *terminal) checkLegible(when string) {
	term.t.Helper()
	for i := width; i < width*height; i++ {
		at := image.Pt(i%width, i/width)
		l, least := term.look(at), lineContrast
		if l.text == " " {
			continue
		}
		if strings.ContainsFunc(l.text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) {
			least = wordContrast
		}
		if got := contrast(l.ink, l.paper); got < least {
			term.t.Errorf("%s, %q at %v has a contrast of %.2f: %+v", when, l.text, at, got, term.Cell(at.X, at.Y).Style)
			return
		}
	}
}

func (term *terminal) checkMarked(s specimen, when string) {
	term.t.Helper()
	if s.marked == "" {
		return
	}
	marked, plain := term.look(term.locateBelowTop(s.marked)), term.look(term.locateBelowTop(s.plain))
	if unicode.IsLetter([]rune(s.plain)[0]) {
		marked.text = plain.text // words differ anyway, and marks by their shape
	}
	if marked == plain {
		term.t.Errorf("%s, %q looks like %q:\n%s", when, s.marked, s.plain, term)
	}
}

func (term *terminal) checkCaret(s specimen) {
	term.t.Helper()
	if s.caret == "" {
		return
	}
	at, shown := term.Cursor()
	if after := string([]rune(term.Lines()[at.Y] + strings.Repeat(" ", width))[at.X:]); !shown || !strings.HasPrefix(after, s.caret) {
		term.t.Errorf("the cursor is at %v, shown %v; want it on %q:\n%s", at, shown, s.caret, term)
	}
}

func TestAllCanBeSeenWithReducedColour(t *testing.T) {
	for name, setting := range settings {
		for themeName, theme := range themes {
			for _, s := range specimens {
				t.Run(s.name+"/"+name+"/"+themeName, func(t *testing.T) {
					synctest.Test(t, func(t *testing.T) { checkSeen(show(t, s.build(false), setting, tui.WithTheme(theme)), s) })
				})
			}
		}
	}
}

func checkSeen(term *terminal, s specimen) {
	term.checkLegible("at first")
	before := term.looks()
	term.send(s.enter)
	if s.enter != "" && slices.Equal(before, term.looks()) {
		term.t.Errorf("the focus does not show:\n%s", term)
	}
	term.checkLegible("with the focus")
	term.send(s.keys)
	term.checkLegible("after the keys")
	term.checkMarked(s, "with the focus")
	term.checkCaret(s)
	if s.lasting {
		term.send(tab)
		term.checkLegible("once the focus has left")
		term.checkMarked(s, "once the focus has left")
	}
}

func TestSeriesAreToldApartWithoutColour(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		term := show(t, traffic(), settings["NO_COLOR"])
		legend := term.locateBelowTop("x in  o up").Y
		plot := strings.Join(term.Lines()[legend+1:], "\n")
		if strings.Count(plot, "x") < 2 || strings.Count(plot, "o") < 2 || strings.LastIndex(plot, "x") > strings.Index(plot, "o") {
			t.Errorf("want marks x on the upper line, and o on the lower:\n%s", term)
		}
	})
}

func TestADisabledWidgetIsLegibleAndDeaf(t *testing.T) {
	for _, s := range specimens {
		if s.enter == "" {
			continue
		}
		t.Run(s.name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				term := show(t, s.build(true), settings["16 colours,light"])
				term.checkLegible("disabled")
				before := term.looks()
				term.send(s.enter + s.keys)
				// A click on the second and third rows, and the pointer put back.
				term.send("\x1b[<0;2;2M\x1b[<0;2;2m\x1b[<0;8;3M\x1b[<0;8;3m\x1b[<35;40;1M" + s.keys)
				if !slices.Equal(before, term.looks()) {
					t.Errorf("it has changed:\n%s", term)
				}
			})
		})
	}
}

func TestTheCursorRestsInAPagerAsItScrolls(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		log := tui.Use(&widgets.Log{Lines: fruit, FromTop: true}).Style("scrollbar-width: none; flex: none; height: 2")
		term := show(t, tui.Box(log, &widgets.KeyHelp{}).Bind("q", "Quit", func() {}), settings["NO_COLOR"])
		term.send(tab + down)
		// The cursor is no caret, so KeyHelp does not take q for a letter that would be typed.
		if at, shown := term.Cursor(); !shown || at != image.Pt(0, 2) || term.String() != " Before\nbanana\ncherry\nq Quit" {
			t.Errorf("the cursor is at %v, shown %v, on:\n%s", at, shown, term)
		}
		term.send(tab)
		if _, shown := term.Cursor(); shown {
			t.Error("the cursor outstays the focus")
		}
	})
}

func TestHalfBlocksOfAnyColoursAreLitWithoutColour(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		term := show(t, &widgets.Canvas{Draw: func(s *tui.Surface) {
			s.HalfBlocks().Line(0, 0, 2, 0, tui.RGB(255, 0, 0))
			s.HalfBlocks().Point(0, 1, tui.RGB(255, 0, 0))
			s.HalfBlocks().Point(1, 1, tui.RGB(0, 0, 255))
		}}, settings["NO_COLOR"])
		for x, want := range []string{"█", "█", "▀"} {
			if got := term.Cell(x, 1); got.Text != want || got.Style != (cell.Style{}) {
				t.Errorf("cell %d is %+v, want a plain %s", x, got, want)
			}
		}
	})
}
