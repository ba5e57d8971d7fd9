package widgets_test

import (
	"fmt"
	"image"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
	"github.com/blocktui/blocktui/widgets/code"
	"github.com/blocktui/blocktui/widgets/markdown"
)

// copyAll drags from the end of the content up past the top, and waits there until the view has got to the start.
// The further past it the pointer is, the longer the steps.
func copyAll(t *testing.T, content tui.Node, past int) string {
	t.Helper()
	above := tui.Text("top").Style(fmt.Sprint("height: ", past))
	app := tuitest.Start(t, tui.Box(above, tui.Box(content).Style("height: 6")), 24, past+7)
	app.Wheel(image.Pt(8, past+2), 200)
	app.Hold(image.Pt(22, past+5))
	app.Hold(image.Point{})
	app.Advance(time.Minute)
	app.Hover(image.Point{})
	return app.Clipboard()
}

func TestCopyTakesRowsThatAreNoLongerMounted(t *testing.T) {
	t.Run("just past the edge", func(t *testing.T) { expectWholeCopies(t, 1) })
	t.Run("further than the view is tall", func(t *testing.T) { expectWholeCopies(t, 30) })
}

func expectWholeCopies(t *testing.T, past int) {
	var lines, paragraphs []string
	for i := range 70 {
		paragraphs = append(paragraphs, fmt.Sprint("entry ", i, strings.Repeat(" and more", i%6)))
		lines = append(lines, []string{fmt.Sprint("  line ", i), "", fmt.Sprint("line ", i)}[(i+2)%3])
	}
	text, prose := strings.Join(lines, "\n"), strings.Join(paragraphs, "\n")
	logOf := func(text string) *widgets.LogBuffer {
		buffer := &widgets.LogBuffer{}
		fmt.Fprintln(buffer, text)
		return buffer
	}
	message := func(row widgets.FeedRow[string]) tui.Node { return &markdown.Markdown{Source: row.Item} }
	for name, c := range map[string]struct {
		content tui.Node
		want    string
	}{
		"Log":          {&widgets.Log{Buffer: logOf(text)}, text},
		"wrapped Log":  {&widgets.Log{Buffer: logOf(prose), Wrap: true}, prose},
		"Code":         {&code.Code{Source: text, LineNumbers: true}, text},
		"a code block": {&markdown.Markdown{Source: "```\n" + text + "\n```"}, text},
		"Feed":         {&widgets.Feed[string]{Items: paragraphs, Row: message}, prose},
	} {
		if got := copyAll(t, c.content, past); got != c.want {
			t.Errorf("%s: got\n%q\nwant\n%q", name, got, c.want)
		}
	}
}

func TestCopyOfACodeBlockHasNoIndent(t *testing.T) {
	app := tuitest.Start(t, &markdown.Markdown{Source: "```\ncat <<E\n hi\nE\n```"}, 20, 4)
	app.Drag(app.Locate("cat"), image.Pt(19, 2))
	if got := app.Clipboard(); got != "cat <<E\n hi\nE" {
		t.Errorf("got %q", got)
	}
}
