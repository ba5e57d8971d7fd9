package markdown_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets/markdown"
)

func BenchmarkFirstFrame(b *testing.B) {
	const section = "## Title\nSome *text* with `code` and a [link](https://a.example).\n\n- one\n- two\n\n```go\nx := 1\n```\n\na|b\n-|-\n1|2\n\n"
	for _, sections := range []int{100, 1000} {
		b.Run(fmt.Sprint(sections), func(b *testing.B) {
			source := strings.Repeat(section, sections)
			b.ReportAllocs()
			for b.Loop() {
				tuitest.Start(b, &markdown.Markdown{Source: source}, 80, 24)
			}
		})
	}
}
