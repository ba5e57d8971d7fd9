package markdown_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/markdown"
)

func TestFinishedEndsBeforeWhatMayYetChange(t *testing.T) {
	for _, marked := range []string{
		"¦",
		"¦one\n\ntwo",
		"one\n\n¦two\n",
		"one\r\n\r\ntwo\r\r¦three\r",
		"¦- one\n\n- two\n\n  more\n",
		"- [x] [one](url) `a[i]`\n\n¦two\n",
		"one\n\n¦```\na\n\nb\n",
		"one\n\n¦see [this]\n\ntwo\n\nthree\n",
		"one\n\n¦> see[^1]\n\ntwo\n\nthree\n",
		"one\n\n¦two\n\n[this]: url\n\nthree\n\nfour\n",
		"¦[^1]: note\n\none\n\ntwo\n",
	} {
		source := strings.Replace(marked, "¦", "", 1)
		if got := markdown.Finished(source); got != strings.Index(marked, "¦") {
			t.Errorf("%q: the finished part is %q", marked, source[:got])
		}
	}
}

func TestFinishedPartsLookAsTheWholeDoes(t *testing.T) {
	lines := []string{
		"", "", "", "", "", "", "text", "more *text*", "# heading", "---", "===", "- item", "  inside", "2. item", "> quote",
		"```", "    code", "a | b", "-|-", "<div>", "see [link]", "[link]: url", "see[^n]", "[^n]: note",
	}
	shown := func(source string) string {
		text, err := tui.RenderString(&markdown.Markdown{Source: source, ShowURLs: true}, 20)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	random := rand.New(rand.NewPCG(1, 2))
	cuts := 0
	documents := int(seeds.Count(t, 150))
	for range documents {
		var whole, rest, printed string
		for range 14 {
			line := lines[random.IntN(len(lines))] + "\n"
			whole += line
			rest += line
			if length := markdown.Finished(rest); length > 0 {
				printed += shown(rest[:length]) + "\n\n"
				rest = rest[length:]
				cuts++
			}
		}
		got, want := printed+shown(rest), shown(whole)
		if strings.Trim(got, "\n") != strings.Trim(want, "\n") { // an empty code block has no row
			t.Fatalf("%q in parts:\n%s\nwhole:\n%s", whole, got, want)
		}
	}
	if cuts < documents*2/3 {
		t.Errorf("only %d parts were cut off", cuts)
	}
}
