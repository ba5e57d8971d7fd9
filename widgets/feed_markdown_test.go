package widgets_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
	"github.com/blocktui/blocktui/widgets/markdown"
)

func paragraphs(name string, count int) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, "%s **%d** and some more words\n\n", name, i)
	}
	return text.String()
}

func markdownRow(row widgets.FeedRow[string]) tui.Node {
	return &markdown.Markdown{Source: row.Item}
}

func TestFeedScrollsThroughLongMarkdownAsItStreams(t *testing.T) {
	var answers tui.ListRef[string]
	answers.Append(paragraphs("old", 3000), paragraphs("new", 1))
	app := tuitest.Start(t, &widgets.Feed[string]{Source: &answers, Row: markdownRow}, 30, 3, noScrollbars)
	app.Expect("", "old 2999 and some more words", "new 0 and some more words")
	answers.SetAt(1, paragraphs("new", 2000))
	app.Expect("new 1998 and some more words", "", "new 1999 and some more words")
	app.Press("pageup")
	answers.SetAt(1, paragraphs("new", 2100))
	app.Expect("new 1997 and some more words", "", "new 1998 and some more words")
	app.Press("home")
	app.Expect("old 0 and some more words", "", "old 1 and some more words")
}

func TestFeedKeepsTheReadersWordsInMarkdownThroughResizes(t *testing.T) {
	for name, blocks := range map[string]int{"mounted whole": 12, "mounted in part": 600} {
		var source strings.Builder
		for block := range blocks {
			source.WriteString([]string{"## ", "- ", "> ", "", "```\n1\n2\n3\n4\n```\n"}[block%5])
			for word := range 3 + block%4*8 {
				fmt.Fprintf(&source, "*b%dw%d.* ", block, word)
			}
			source.WriteString("\n\n")
		}
		feed := &widgets.Feed[string]{Items: []string{source.String(), paragraphs("after", 9)}, Row: markdownRow}
		app := tuitest.Start(t, feed, 30, 4, noScrollbars)
		app.Press("home")
		for range 40 {
			app.Press("down")
			word := regexp.MustCompile(`b\d+w\d+\.`).FindString(app.Rows()[0])
			for _, width := range []int{14, 70, 21, 30} {
				app.Resize(width, 4)
				if !strings.Contains(app.Rows()[0], word) {
					t.Fatalf("%s: at width %d, %s has left the top:\n%s", name, width, word, app)
				}
			}
		}
	}
}

func TestFeedFindsInMarkdownRows(t *testing.T) {
	filler := "```\n" + strings.Repeat(".\n", 30) + "```\n\n"
	long := "[link](https://example.com/" + strings.Repeat("x", 900) + ")\n\n"
	items := []string{long + "needle one\n\n" + filler + "**Needle** two\n\n" + filler, filler, filler + "NEEDLE three\n\n" + long}
	typed, status := tui.NewRef(""), findStatus{}
	row := func(row widgets.FeedRow[string]) tui.Node {
		return &markdown.Markdown{Source: row.Item, Find: row.Find, Match: row.Match}
	}
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Feed[string]{Items: items, Find: typed.Get(), OnFind: status.hear, Row: row}
	}), 20, 5, noScrollbars)
	app.Press("home")
	typed.Set("needle")
	for i, word := range []string{"needle", "Needle", "NEEDLE", "needle"} {
		expectCurrentMatch(t, app, word)
		status.expect(t, i%3+1, 3)
		app.Press("n")
	}
}

func BenchmarkFindAmongMessages(b *testing.B) {
	items := make([]string, 100_000)
	for i := range items {
		items[i] = fmt.Sprint("Message ", i, " — ", strings.Repeat("a frame costs What Changed. ", 8))
	}
	typed := tui.NewRef("")
	app := tuitest.Start(b, tui.Func(func() tui.Node { return &widgets.Feed[string]{Items: items, Find: typed.Get()} }), 80, 24)
	for b.Loop() {
		for _, query := range []string{"c", "ch", "message 7777"} {
			app.Do(func() { typed.Set(query) })
		}
	}
}
