package markdown_test

import (
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets/markdown"
)

func TestTextHasTheMatchesThatFindCounts(t *testing.T) {
	const source = "# Let *it* go\n- [see](https://go.dev)\n\n```go\ngo run()\n```\na|b\n-|-\nago|&#103;o\n"
	counted := 0
	viewer := &markdown.Markdown{Source: source, Find: "go", OnFind: func(_, count int) { counted = count }}
	text := viewer.Text()
	if want := "Let it go\nsee\ngo run()\na\nb\nago\ngo"; text != want {
		t.Errorf("the text is %q", text)
	}
	tuitest.Start(t, viewer, 20, 20)
	if counted != strings.Count(text, "go") {
		t.Errorf("Find counts %d", counted)
	}
}
