package dashboard

import (
	"slices"

	"github.com/blocktui/blocktui/tui"
)

var themes = []struct {
	name string
	tui.Theme
}{{"dark", tui.DarkTheme()}, {"light", tui.LightTheme()}, {"terminal", tui.Theme{}}}

// ThemeNames returns the themes that the t key goes through. The first is the default.
func ThemeNames() (names []string) {
	for _, theme := range themes {
		names = append(names, theme.name)
	}
	return names
}

func themeNamed(name string) (index int) { return max(slices.Index(ThemeNames(), name), 0) }
