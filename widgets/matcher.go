package widgets

import "github.com/blocktui/blocktui/widgets/internal/find"

// Matcher returns the test that a List's Filter makes, for a filter of one's own:
// whether a text has all its words, whatever their order, case, accents and Unicode form.
func Matcher(filter string) func(text string) bool { return find.NewWords(filter).Pass }
