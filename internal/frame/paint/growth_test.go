package paint

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

func TestAGrowingTextRepaintsOnlyItsTail(t *testing.T) {
	for _, inSpan := range []bool{false, true} {
		content := strings.Repeat("some words ", 30)
		whole := txt("flex: none", content)
		growing := whole
		if inSpan {
			growing = span("color: red", content)
			whole = txt("flex: none; background: blue", "label: ", growing)
		}
		s := show(t, 40, 20, box("flex: none; background: navy", whole))
		for _, more := range []string{"and ", "more ", "words ", "that ", "wrap ", "onto ", "another\n", "line"} {
			content += more
			s.SetText(growing.Element, content)
			if painted := s.frame().Painted(); painted > 2*40 {
				t.Errorf("%q painted %d cells", more, painted)
			}
		}
	}
}

func TestAGrownTextLooksLikeOneGivenWhole(t *testing.T) {
	styles := []string{
		"", "text-align: center", "text-align: right; padding: 1", "align-self: start", "align-self: center; background: blue",
		"white-space: pre", "white-space: normal", "overflow-wrap: normal; width: 5", "height: 4; overflow: auto",
		"border: single", "background: #f008; border: round", "white-space: pre; overflow: hidden; text-overflow: ellipsis",
	}
	parts := []string{
		"a", "word", " ", " ", "\n", "\r", "-", "\t", "日本", "\u0301", "🇩", "\xe6\x8e", "\xa5", "क्", "षि", "\x1b[3", "1m",
	}
	for seed := range seeds.Count(t, 150) {
		random := rand.New(rand.NewPCG(seed, 0))
		style := styles[random.IntN(len(styles))] + ";" + styles[random.IntN(len(styles))]
		build := func(content string) (whole, growing *node) {
			if seed%2 == 0 {
				whole = txt(style, content)
				return whole, whole
			}
			growing = span("color: red", content).with("ansi", seed%4 == 1)
			return txt(style, "a label ", growing), growing
		}
		whole, growing := build("")
		s, content := show(t, 16, 12, whole, txt("", "below")), ""
		for range 40 {
			content += parts[random.IntN(len(parts))]
			s.SetText(growing.Element, content)
			given, _ := build(content)
			if fault := compare(s.frame().last.Grid, show(t, 16, 12, given, txt("", "below")).last.Grid); fault != "" {
				t.Fatalf("seed %d: %+q with %q: %s", seed, content, style, fault)
			}
		}
	}
}
