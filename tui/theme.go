package tui

import "github.com/blocktui/blocktui/internal/frame/style"

// Theme is a set of custom properties, such as --primary, that stylesheets read
// with var(). The zero value uses the terminal's own palette and background.
type Theme struct{ theme *style.Theme }

// DarkTheme returns the stock dark theme.
func DarkTheme() Theme { return Theme{style.Dark()} }

// LightTheme returns the stock light theme.
func LightTheme() Theme { return Theme{style.Light()} }

// With returns the theme with some properties added or changed, such as
// {"--primary": "#ff8800"}.
func (t Theme) With(properties map[string]string) (Theme, error) {
	base := t.theme
	if base == nil {
		base = style.Terminal()
	}
	derived, err := base.With(properties)
	if err != nil {
		return t, err
	}
	return Theme{derived}, nil
}
