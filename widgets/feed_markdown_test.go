package widgets_test

import (
	"fmt"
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
