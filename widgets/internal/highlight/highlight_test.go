package highlight

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestTokensAreTheTextWhateverItHolds(t *testing.T) {
	pieces := []string{"func ", "\"", "/*", "*/", "\n", "\n\n", "\xff", "接", "\t", "\r", "\x1b", "<a ", "12", "`", "#"}
	random := rand.New(rand.NewPCG(1, 2))
	for _, language := range []string{"go", "html", "python", "markdown", "yaml", "no such language"} {
		for range 20 {
			text := ""
			for range 40 {
				text += pieces[random.IntN(len(pieces))]
			}
			source := New(text, language, "")
			want := strings.Split(strings.TrimSuffix(strings.ReplaceAll(text, "\r\n", "\n"), "\n"), "\n")
			for i, line := range want {
				got := ""
				for _, token := range source.Line(i) {
					got += token.Text
				}
				if got != line || source.Len() != len(want) {
					t.Fatalf("%s: line %d of %q is %q, of %d", language, i, text, got, source.Len())
				}
			}
		}
	}
}

func TestALongSourceIsLexedOnlyNearTheLinesAskedFor(t *testing.T) {
	source := New(strings.Repeat("/* a\nb */\nvar x = 1\n\n", 250_000), "", "main.go")
	for _, line := range []int{1, 500_001} {
		if got := source.Line(line); !slices.Equal(got, []Token{{"b */", "code-comment"}}) {
			t.Errorf("line %d is %v", line, got)
		}
	}
	lexed := 0
	for _, part := range source.sections {
		lexed += part.lexed() - part.start
	}
	if lexed > 2*sectionSize {
		t.Errorf("lexed %d bytes", lexed)
	}
}

func TestAHugeLineHasFewTokens(t *testing.T) {
	for _, items := range []int{20_000, 1_000_000} {
		if tokens := New("["+strings.Repeat("1,", items), "json", "").Line(0); len(tokens) > maxColoured+1 {
			t.Errorf("%d items make %d tokens", items, len(tokens))
		}
	}
}
