package media

import (
	"fmt"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

func TestQueries(t *testing.T) {
	for want, sources := range map[string][]string{
		"true": {
			"all", "only screen and (MIN-WIDTH: 80)", "(max-height: 24ch)", "(width: 80)", "(width<=80)", "(79 < width)",
			"(20 <= height < 25)", "(prefers-color-scheme: dark)", "not (width > 80)", "(width < 9), (height = 24)",
			"(width < 9) or (height > 9)", "not screen and (width < 9)", "screen and not (width < 9)",
			"((width < 9) or (height > 9)) and (not (height: 1))",
		},
		"false": {
			"print", "(min-width: 81)", "(max-width: 79)", "(width < 80)", "(height >= 25)", "(90 > width > 80)",
			"(prefers-color-scheme: light)", "not all", "(width: 80) and (height: 1)",
		},
		"invalid": {
			"not", "tv", "()", "(width)", "(width <)", "(width => 3)", "(1 < 2)", "(color: 8)", "(width: wide)", "(1 < width < 2 < 3)",
			"(prefers-color-scheme: blue)", "all and", "all all", "all and all or all", "all,",
		},
	} {
		for _, source := range sources {
			tokens, _, _ := css.NewScanner(source).Statement()
			got := "invalid"
			if query, err := Parse(tokens); err == nil {
				got = fmt.Sprint(query(Screen{Width: 80, Height: 24, Dark: true}))
			}
			if got != want {
				t.Errorf("%s is %s, want %s", source, got, want)
			}
		}
	}
}
