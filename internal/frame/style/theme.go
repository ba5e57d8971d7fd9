package style

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// Theme is a set of custom properties for the root. It never changes.
type Theme struct {
	scheme scheme
	sheets []*Sheet
}

// scheme is what a theme makes of prefers-color-scheme.
type scheme uint8

const (
	terminalScheme scheme = iota
	darkScheme
	lightScheme
)

// Terminal returns the default theme, which uses the terminal's own colours.
func Terminal() *Theme { return terminalTheme() }

// Dark returns a theme of light text on a dark background.
func Dark() *Theme { return darkTheme() }

// Light returns a theme of dark text on a light background.
func Light() *Theme { return lightTheme() }

var (
	// Bright blue, magenta and grey are the entries that stock palettes keep legible on both black and white.
	terminalTheme = builtIn(terminalScheme, `
		--background: default; --text: default; --muted: ansi-bright-black;
		--surface: default; --panel: default; --border: ansi-bright-black;
		--primary: ansi-bright-blue; --on-primary: ansi-bright-white; --accent: ansi-magenta;
		--success: ansi-green; --warning: ansi-yellow; --error: ansi-red;
		--focus: ansi-bright-blue; --selection: ansi-blue; --on-selection: ansi-bright-white`)
	darkTheme = builtIn(darkScheme, `
		--background: #14161e; --text: #dfe3ee; --muted: #929bb4;
		--surface: #1c1f2b; --panel: #262a3a; --border: #474f6b;
		--primary: #7ea6ff; --on-primary: #10131c; --accent: #c79bff;
		--success: #72d69a; --warning: #f0c36d; --error: #ff8089;
		--focus: #8fd3ff; --selection: #33477a; --on-selection: #ffffff`)
	lightTheme = builtIn(lightScheme, `
		--background: #fbfbfd; --text: #222634; --muted: #5d657b;
		--surface: #f1f3f8; --panel: #e7eaf2; --border: #aab2c6;
		--primary: #2b59d0; --on-primary: #ffffff; --accent: #8038c4;
		--success: #14743f; --warning: #8a5a00; --error: #c0263a;
		--focus: #0868b3; --selection: #c9d9ff; --on-selection: #141826`)
)

// builtIn parses a theme when it is first used. Its sheet comes before all others, so it
// also fixes the first two layers: the theme's own, then that of the widgets.
func builtIn(s scheme, variables string) func() *Theme {
	return sync.OnceValue(func() *Theme {
		sheet, err := Parse(`@layer theme, widgets;
			@layer theme { :root { color: var(--text); background: var(--background);` + variables + `} }`)
		if err != nil {
			panic(err)
		}
		return &Theme{s, []*Sheet{sheet}}
	})
}

// With returns a theme that has the given custom properties on top of t's. A name may leave out its "--".
func (t *Theme) With(variables map[string]string) (*Theme, error) {
	var source strings.Builder
	for _, name := range slices.Sorted(maps.Keys(variables)) {
		declaration := "--" + css.Escape(strings.TrimPrefix(name, "--")) + ": " + variables[name]
		inline, err := ParseInline(declaration)
		if err != nil {
			return nil, fmt.Errorf("theme property %q: %w", name, err)
		}
		if len(inline.declarations) > 1 {
			return nil, fmt.Errorf("theme property %q: a value cannot hold a semicolon", name)
		}
		source.WriteString(declaration + "\n;")
	}
	sheet, err := Parse("@layer theme { :root {" + source.String() + "} }")
	if err != nil {
		return nil, fmt.Errorf("theme: %w", err)
	}
	return &Theme{t.scheme, append(slices.Clip(t.sheets), sheet)}, nil
}

// screen returns m as @media rules see it under the theme.
func (t *Theme) screen(m Media) Media {
	if t.scheme != terminalScheme {
		m.Dark = t.scheme == darkScheme
	}
	return m
}
