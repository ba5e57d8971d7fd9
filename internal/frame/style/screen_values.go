package style

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// Viewport units and light-dark() are replaced among the tokens, as var() is. So they work wherever a length or a
// colour does, and only the nodes that have them are restyled when the screen changes.

// colorScheme is the value of color-scheme.
type colorScheme uint8

const (
	screenScheme colorScheme = iota
	alwaysLight
	alwaysDark
)

var colorSchemes = syntax[colorScheme]{parse: parseColorScheme, format: colorScheme.String}

func parseColorScheme(tokens []css.Token) (scheme colorScheme, err *Error) {
	names := words[colorScheme]{{"normal", screenScheme}, {"light", alwaysLight}, {"dark", alwaysDark}, {"only", screenScheme}}
	for _, t := range tokens {
		one, err := names.parse(t)
		if err != nil {
			return 0, err
		}
		scheme |= one
	}
	if scheme == alwaysLight|alwaysDark {
		return screenScheme, nil
	}
	return scheme, nil
}

func (s colorScheme) String() string { return [...]string{"normal", "light", "dark"}[s] }

// viewportUnit returns "vw", "vh", "vmin" or "vmax" if t is in one of those, or in their small, large or dynamic forms.
func viewportUnit(t css.Token) string {
	if t.Kind != css.Number || !strings.ContainsAny(t.Text, "vV") {
		return ""
	}
	_, unit, _ := t.Number()
	if len(unit) > 0 && strings.ContainsAny(unit[:1], "sld") {
		unit = unit[1:]
	}
	if unit == "vw" || unit == "vh" || unit == "vmin" || unit == "vmax" {
		return unit
	}
	return ""
}

func isLightDark(t css.Token) bool { return t.Name(css.Function) == "light-dark" }

func dependsOnScreen(tokens []css.Token) bool {
	return slices.ContainsFunc(tokens, func(t css.Token) bool {
		return viewportUnit(t) != "" || isLightDark(t) || dependsOnScreen(t.Args)
	})
}

// screenReader replaces the values that depend on a screen.
type screenReader struct {
	screen Media
	used   flags // usesSize and usesScheme
}

func (r *screenReader) replace(tokens []css.Token) ([]css.Token, *Error) {
	replaced := slices.Clone(tokens)
	for i := range replaced {
		var err *Error
		switch t := &replaced[i]; {
		case viewportUnit(*t) != "":
			t.Text = formatNumber(r.cells(*t)) + "ch"
		case isLightDark(*t):
			*t, err = r.choose(*t)
		default:
			t.Args, err = r.replace(t.Args)
		}
		if err != nil {
			return nil, err
		}
	}
	return replaced, nil
}

func (r *screenReader) cells(t css.Token) float64 {
	r.used |= usesSize
	side := r.screen.Width
	switch viewportUnit(t) {
	case "vh":
		side = r.screen.Height
	case "vmin":
		side = min(side, r.screen.Height)
	case "vmax":
		side = max(side, r.screen.Height)
	}
	percent, _, _ := t.Number()
	return percent * float64(side) / 100
}

func (r *screenReader) choose(t css.Token) (css.Token, *Error) {
	r.used |= usesScheme
	if len(t.Args) != 3 || !t.Args[1].Is(",") {
		return t, t.Errorf("light-dark() takes two colours").Hint("write light-dark(black, white)")
	}
	chosen := t.Args[:1]
	if r.screen.Dark {
		chosen = t.Args[2:]
	}
	chosen, err := r.replace(chosen)
	if err != nil {
		return t, err
	}
	return chosen[0], nil
}

// checkOnScreens reads a value as it would be in each colour scheme, so that its faults show in the sheet.
func checkOnScreens(p *property, value []css.Token) *Error {
	for _, dark := range [...]bool{false, true} {
		reader := screenReader{screen: Media{Width: 100, Height: 100, Dark: dark}}
		tokens, err := reader.replace(value)
		if err == nil {
			err = (&declaration{property: p}).read(tokens)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// onScreen returns a value as it is for the style that is being worked out.
func (t *Tree) onScreen(tokens []css.Token) ([]css.Token, *Error) {
	if !dependsOnScreen(tokens) {
		return tokens, nil
	}
	c := &t.cascade
	reader := screenReader{screen: t.theme.screen(t.media)}
	if c.style.scheme != screenScheme {
		reader.screen.Dark = c.style.scheme == alwaysDark
	}
	tokens, err := reader.replace(tokens)
	c.uses |= reader.used
	t.screenUses |= reader.used
	return tokens, err
}

// screenChanged queues the nodes with values that differ between two screens.
func (t *Tree) screenChanged(old, now Media) {
	var changed flags
	if old.Width != now.Width || old.Height != now.Height {
		changed |= usesSize
	}
	if old.Dark != now.Dark {
		changed |= usesScheme
	}
	if changed&t.screenUses != 0 {
		t.styles.reset()
		t.tracks.reset()
		t.root.scheduleUsers(changed)
	}
}

func (n *Node) scheduleUsers(uses flags) {
	if n.flags&uses != 0 {
		n.schedule(task{work: self})
	}
	for child := n.first; child != nil; child = child.next {
		child.scheduleUsers(uses)
	}
}
