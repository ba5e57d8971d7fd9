package style

import (
	"math"
	"slices"
	"strings"
	"testing"
)

func TestThemesCanBeSwitchedAndExtended(t *testing.T) {
	p := newPage(t, `:root { --accent: #123456 } text { background: var(--primary); border-color: var(--accent) }
		@media (prefers-color-scheme: light) { text { order: 1 } }`)
	text := p.top.add("text", nil)
	p.expect(p.top, "background-color: default")
	p.expect(text, "color: default; background-color: ansi-bright-blue; order: 0")
	p.SetTheme(Light())
	p.expect(text, "color: #222634; background-color: #2b59d0; border-top-color: #123456; order: 1")

	own, err := Dark().With(map[string]string{"primary": "var(--brand)", "--brand": "red /* ours */"})
	if err != nil {
		t.Fatal(err)
	}
	p.SetTheme(own)
	p.SetMedia(Media{Dark: false})
	p.expect(text, "color: #dfe3ee; background-color: #ff0000; order: 0")
	p.SetTheme(nil)
	p.expect(text, "color: default; order: 1")
}

func TestAThemeValueStaysAValue(t *testing.T) {
	for _, value := range []string{"red; width: 1", "red } box { width: 1", "red /*", "rgb(1"} {
		if _, err := Dark().With(map[string]string{"a": value}); err == nil || !strings.Contains(err.Error(), `"a"`) {
			t.Errorf("%q gives the error %v", value, err)
		}
	}
}

func themed(t *testing.T, theme *Theme, inline string) *Computed {
	p := newPage(t, "")
	p.SetTheme(theme)
	p.top.SetInline(inline)
	p.frame()
	return p.top.Computed()
}

func TestEveryThemeHasTheSameProperties(t *testing.T) {
	want := themed(t, Terminal(), "").variables.names()
	for _, theme := range []*Theme{Dark(), Light()} {
		if got := themed(t, theme, "").variables.names(); len(got) != 15 || !slices.Equal(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

// luminance is WCAG 2's relative luminance.
func luminance(c Color) float64 {
	linear := func(channel uint8) float64 {
		if v := float64(channel) / 255; v > 0.04045 {
			return math.Pow((v+0.055)/1.055, 2.4)
		}
		return float64(channel) / 255 / 12.92
	}
	r, g, b := c.Base.Channels()
	return 0.2126*linear(r) + 0.7152*linear(g) + 0.0722*linear(b)
}

func TestDarkAndLightThemesAreLegible(t *testing.T) {
	pairs := [][2]string{{"on-primary", "primary"}, {"on-selection", "selection"}}
	for _, ink := range strings.Fields("text muted primary accent success warning error focus") {
		pairs = append(pairs, [2]string{ink, "background"}, [2]string{ink, "surface"}, [2]string{ink, "panel"})
	}
	for _, theme := range []*Theme{Dark(), Light()} {
		for _, pair := range pairs {
			c := themed(t, theme, "color: var(--"+pair[0]+"); background: var(--"+pair[1]+")")
			a, b := luminance(c.Color)+0.05, luminance(c.Background)+0.05
			if contrast := max(a/b, b/a); contrast < 4.5 {
				t.Errorf("%s (%v) on %s has a contrast of %.2f", pair[0], c.Color, pair[1], contrast)
			}
		}
	}
}
