package markdown

import (
	"math/rand/v2"
	"strings"
)

var (
	randomWords = []string{
		"a", "word", "longer", "*it*", "**bold**", "`co de`", "~~no~~", "[l](http://a.b)", "[r]", "[t][s]", "![i](j)",
		"<b>", "&lt;", "\\*", "接続", "www.a.bc", "x  \ny", "x\ny", "1.5", "é",
	}
	randomCode = []string{
		"x := 1", "", "\tf(\"s\") // c", "/* a", "b */", "  y = `r", "var a, b, c, d, e, f, g = 1, 2, 3, 4, 5, 6, 7",
	}
	// randomPieces make sources that nobody would write, which is where a parser's states differ.
	randomPieces = []string{
		"\n", "\n", "\n", "\n", "\n\n", "\n\n", "\n  ", "\n   ", "\n    ", "\n> ", "\n- ", "\n  - ", "\n1. ", "- ", "* ",
		"2) ", "-", "> ", ">", " ", "\t", "a", "b c", "```", "```go", "~~~", "# ", "===", "---", "a|b", "\n-|-\n", "|",
		"[x] ", "[r]", "[r]: ", "[s]: u", " \"", "<div>", "<!--", "-->", "*", "`", "接", "\\",
	}
)

type randomSource struct{ *rand.Rand }

func newRandomSource(seed int) randomSource {
	return randomSource{rand.New(rand.NewPCG(uint64(seed), 7))}
}

func (r randomSource) pick(from []string) string { return from[r.IntN(len(from))] }

func (r randomSource) repeat(most int, separator string, part func() string) string {
	parts := make([]string, 1+r.IntN(most))
	for i := range parts {
		parts[i] = part()
	}
	return strings.Join(parts, separator)
}

func (r randomSource) noise(pieces []string, most int) string {
	return r.repeat(most, "", func() string { return r.pick(pieces) })
}

func (r randomSource) words(most int) string {
	return r.repeat(most, " ", func() string { return r.pick(randomWords) })
}

// blocks returns a tidy document, in which a list, a table or some code has up to size parts.
func (r randomSource) blocks(most, size int) string {
	return r.repeat(most, "\n\n", func() string { return r.block(size) })
}

func (r randomSource) block(size int) string {
	switch choice := r.IntN(10); {
	case choice == 0:
		return r.pick([]string{"# ", "## ", "### "}) + strings.ReplaceAll(r.words(5), "\n", "")
	case choice == 1:
		return r.pick([]string{"***", "[r]: http://r", "[s]: s 't'", "<p>\nhtml\n</p>", "    indented\n\n    code"})
	case choice == 2:
		return "```" + r.pick([]string{"", "go"}) + "\n" + r.repeat(2*size, "\n", func() string { return r.pick(randomCode) }) + "\n```"
	case choice == 3:
		cell := func() string {
			return r.pick([]string{"", "a", "`b\\|`", "two words", "*a few* more of them", "接続 [r]"})
		}
		row := func() string { return "|" + cell() + "|" + cell() + "|" }
		return r.pick([]string{"", "intro\n"}) + row() + "\n:-:|--:\n" + r.repeat(size, "\n", row)
	case choice == 4 && size > 1:
		return "> " + strings.ReplaceAll(r.blocks(1+size/4, size/2), "\n", "\n> ")
	case choice <= 6 && size > 1:
		return r.list(size)
	}
	return r.words(12)
}

func (r randomSource) list(size int) string {
	marker := r.pick([]string{"- ", "8. ", "+   "})
	return r.repeat(size, r.pick([]string{"\n", "\n", "\n\n"}), func() string {
		content := r.pick([]string{"", "", "[ ] "}) + r.words(6)
		if r.IntN(size) < 2 {
			content += r.pick([]string{"\n", "\n\n"}) + r.block(size/2)
		}
		return marker + strings.ReplaceAll(content, "\n", "\n"+strings.Repeat(" ", len(marker)))
	})
}
