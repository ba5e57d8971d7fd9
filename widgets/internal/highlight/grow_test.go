package highlight

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/alecthomas/chroma/v2/lexers"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

var allLexers = flag.Bool("all-lexers", false, "grow code in every language that chroma has, which takes minutes")

var codePieces = []string{
	"func ", "def f(a):", "x = ", "\"", "'", "\"\"\"", "/*", "*/", "// ", "# ", "\n", "\n", "\n\n", "\n  ", "\xff",
	"接", "\t", "\r\n", "<a ", ">", "<!--", "-->", "12", ".5", "`", "${", "{", "}", "(", ")", "[", "]", ": ", ",",
	";", "<<EOF\n", "\nEOF\n", "key: |\n  ", "name", "if ", "\\", "- ", "\"key\": ", "<script>", "</script>", " ",
}

func allLines(s *Source) (lines [][]Token) {
	for i := range s.Len() {
		lines = append(lines, s.Line(i))
	}
	return lines
}

// grow shows text up to each cut in turn, and keeps the lines that SetFrom says are unchanged, as a view does.
func grow(t *testing.T, language, text string, cuts []int) {
	t.Helper()
	source, given := New("", language, ""), 0
	var shown [][]Token
	for _, cut := range cuts {
		lineStart := strings.LastIndexByte(text[:given], '\n') + 1
		shown = shown[:min(len(shown), source.SetFrom(source.Ended(), text[lineStart:cut]))]
		for i := len(shown); i < source.Len(); i++ {
			shown = append(shown, source.Line(i))
		}
		given = cut
		want := allLines(New(text[:cut], language, ""))
		for i := range max(len(want), len(shown)) {
			if len(want) != len(shown) || !slices.Equal(shown[i], want[i]) {
				t.Fatalf("%s: line %d of %.2000q is\n%q, want\n%q", language, i, text[:cut], shown[i], want[i])
			}
		}
	}
}

func TestGrownCodeEqualsCodeGivenWhole(t *testing.T) {
	names := []string{"go", "python", "js", "json", "yaml", "bash", "html", "c", "rust", "markdown", "jsonata", "no such language"}
	if *allLexers {
		names = lexers.Names(false)
	}
	random := rand.New(rand.NewPCG(3, 4))
	for _, language := range names {
		t.Run(language, func(t *testing.T) {
			for range seeds.Count(t, 2) {
				text := strings.Repeat("a\n", leastResumed/2)
				var cuts []int
				for range 50 {
					text += codePieces[random.IntN(len(codePieces))]
					cuts = append(cuts, len(text)-random.IntN(2))
				}
				grow(t, language, text, cuts)
			}
		})
	}
}

func TestCodeGrowsAcrossSections(t *testing.T) {
	text := strings.Repeat("/* "+strings.Repeat("a", 4000)+"\n\nb */ var x\n", 30)
	grow(t, "go", text, []int{60_000, 2 * sectionSize, 2*sectionSize + 1, 70_000, 110_000, len(text)})
}

func TestAnEndThatShrinksIsLexedAgain(t *testing.T) {
	head := strings.Repeat("x := 1\n", 30) + "/* a\nb\n"
	source := New(head, "go", "")
	for _, tail := range []string{"*/ x\n", "*/ x y\n", "*\n", ""} {
		allLines(source)
		source.SetFrom(32, tail)
		if got, want := allLines(source), allLines(New(head+tail, "go", "")); !slices.EqualFunc(got, want, slices.Equal) {
			t.Errorf("with %q the end is %q, want %q", tail, got[30:], want[30:])
		}
	}
}

func TestGrowingLexesOnlyTheEnd(t *testing.T) {
	for language, line := range map[string]string{
		"go": "x := f(\"a\") /* b */\n", "python": "x = f('a')  # b\n", "json": "{\"a\": [1,\n", "yml": "key: value\n",
		"js": "let x = f(`a`);\n", "bash": "echo \"a\" | wc\n", "rust": "let x = f(1);\n", "c": "int x = f(1);\n",
	} {
		source := New(strings.Repeat(line, 100), language, "")
		for range 3 {
			allLines(source)
			if again := source.Len() - source.SetFrom(source.Len(), line); again > 3 {
				t.Errorf("%s: %d lines are lexed again", language, again)
			}
		}
	}
}

func TestEachNameIsLookedUpOnce(t *testing.T) {
	before := languages.searches
	for i := range 100 {
		New("a", fmt.Sprint("unheard of ", i%2), "")
		New("a", "", fmt.Sprint(i, "/once.go"))
	}
	if searches := languages.searches - before; searches > 3 {
		t.Errorf("searched %d times", searches)
	}
}
