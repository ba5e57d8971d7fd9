package markdown_test

import (
	"fmt"
	"image"
	"math"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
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

func BenchmarkStreamedWord(b *testing.B) {
	for _, c := range []struct{ name, start, part string }{
		{"blocks", "", "## Title\nSome *text* with `code`.\n\n- one\n- two\n\n```go\nx := 1\n```\n\n"},
		{"fence", "```go\n", "total += weigh(item, \"kg\") // so far\n"},
		{"list", "", "- an item of a *long* list\n"},
		{"table", "name|note\n-|-\n", "a row|of a long table\n"},
	} {
		for _, kilobytes := range []int{2, 20, 200} {
			b.Run(fmt.Sprintf("%s/%dKB", c.name, kilobytes), func(b *testing.B) {
				size := kilobytes * 1000 / len(c.part) * len(c.part)
				streamWords(b, c.start+strings.Repeat(c.part, size/len(c.part)+50), len(c.start)+size)
			})
		}
	}
}

// streamWords shows the first bytes of a text, and then adds the rest a word at a time, again and again.
func streamWords(b *testing.B, text string, first int) {
	var source tui.Ref[string]
	var page tui.Element
	app := tuitest.Start(b, tui.Func(func() tui.Node {
		document := tui.Use(&markdown.Markdown{Source: source.Get()}).Style("flex: none")
		return tui.Box(document).Ref(&page).Style("height: 100%; overflow-y: auto")
	}), 120, 40)
	show := func(end int) {
		app.Do(func() {
			source.Set(text[:end])
			page.ScrollTo(image.Pt(0, math.MaxInt32))
		})
	}
	b.ReportAllocs()
	for end := len(text); b.Loop(); show(end) {
		if end == len(text) {
			b.StopTimer()
			show(first - 1)
			show(first)
			end = first
			b.StartTimer()
		}
		end += strings.IndexAny(text[end:], " \n") + 1
	}
}
