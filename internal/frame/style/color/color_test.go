package color

import (
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/style/css"
)

func TestParse(t *testing.T) {
	const invalid = ""
	for source, want := range map[string]string{
		"CornflowerBlue": "#6495ed", "rebeccapurple": "#663399", "transparent": "transparent", "default": "default",
		"currentColor": "ansi-cyan", "ansi-bright-red": "ansi-bright-red", "ansi(1)": "ansi-red", "ansi(255)": "ansi(255)",
		"#F80": "#ff8800", "#f808": "#ff880088", "#012345": "#012345", "#01234567": "#01234567",
		"rgb(1, 2, 3)": "#010203", "rgba(300, -2, 3, .5)": "#ff000380", "RGB(100% 50% 0% / 25%)": "#ff800040",
		"hsl(120, 100%, 25%)": "#008000", "hsl(-0.25turn 50 40 / 1)": "#663399", "hsla(210deg, 50%, 60%, 0)": "transparent",

		"color-mix(in srgb, red, blue)":               "#800080",
		"color-mix(in srgb, 25% white, black)":        "#404040",
		"color-mix(red 30%, blue 30%)":                "#80008099",
		"color-mix(in srgb, #ff000080, blue)":         "#5500aac0",
		"color-mix(in oklab, transparent 80%, red)":   "#ff000033",
		"color-mix(in srgb, default 60%, red)":        "default",
		"color-mix(in srgb, currentcolor, ansi-cyan)": "ansi-cyan",

		"#12345": invalid, "#ggg": invalid, "ansi(256)": invalid, "ansi()": invalid, "rgb(1, 2)": invalid, "rgb(1 2 3 4 5)": invalid,
		"rgb(1px 2 3)": invalid, "3": invalid, "color-mix(red)": invalid, "color-mix(red 101%, blue)": invalid,
	} {
		tokens, _, _ := css.NewScanner(source).Statement()
		got := invalid
		if value, err := Parse(tokens[0]); err == nil {
			got = value.Resolve(opaque(cell.Palette(6))).String()
		}
		if got != want {
			t.Errorf("%s is %q, want %q", source, got, want)
		}
	}
}
