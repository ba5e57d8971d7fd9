package markdown_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets/markdown"
)

func Example() {
	notes := &markdown.Markdown{Source: "## Release\n- [x] **Test**\n- [ ] Tag"}
	fmt.Println(tui.RenderString(notes, 12))
	// Output:
	// Release
	// ────────────
	//
	// [x] Test
	// [ ] Tag <nil>
}

func TestBlocks(t *testing.T) {
	for _, c := range []struct{ name, source, want string }{
		{"headings", "# One\n### Three", "One\n━━━━━━━━━━━━━━━━━━━━\n\nThree"},
		{"breaks", "\ufeffsoft\r\nbreak  \r\nhard `co\r\nde`", "soft break\nhard co de"},
		{"lists", "- a long item that has to wrap\n  - inner\n-\n\n9. nine\n10. [x] ten", "• a long item that\n  has to wrap\n  ◦ inner\n•\n\n 9. nine\n10. [x] ten"},
		{"loose list", "- a\n\n- b", "• a\n\n• b"},
		{"quote and rule", "> a\n>\n> > b\n\n---", "┃ a\n┃\n┃ ┃ b\n\n────────────────────"},
		{"code", "```go\nif a {\n\n\tb()\n}\n```\n\n    *raw*", "  if a {\n\n          b()\n  }\n\n  *raw*"},
		{"table", "a|n\n-|-:\n接続|1\n`x\\|y`|1000\nz", "a        n\n──────────\n接続     1\nx|y   1000\nz"},
		{"narrow table", "key|meaning\n-|-\nenter|opens the selected file", "key    meaning\n────────────────────\nenter  opens the\n       selected file"},
		{"rule under a table", "intro\na|b\n-|-\n---", "intro\n\na  b\n────\n\n────────────────────"},
		{"lone CR", "# One\rtwo\r\rthree", "One\n━━━━━━━━━━━━━━━━━━━━\n\ntwo\n\nthree"},
		{"html", "<script>\nx\n</script>\n\na <b>b</b>", "<script>\nx\n</script>\n\na <b>b</b>"},
		{"escapes", "\\*a\\* &lt; \\&lt; &#27;[1m\x1b]\a", "*a* < &lt; ␛[1m␛]␇"},
		{"references", "[a][r] ![b](c) [](d)\n\n[r]: http://e", "a [image: b] d"},
	} {
		t.Run(c.name, func(t *testing.T) {
			tuitest.Start(t, &markdown.Markdown{Source: c.source}, 20, 9).Expect(strings.Split(c.want, "\n")...)
		})
	}
}

func TestInlineStyles(t *testing.T) {
	app := tuitest.Start(t, &markdown.Markdown{Source: "***both*** ~~gone~~ `tick` none\n```go\nfunc\n```"}, 30, 4)
	for text, want := range map[string]string{"both": "bold italic", "gone": "strike", "tick": "fg=ansi(5)", "none": "", "func": "fg=ansi(5)"} {
		if got := app.StyleAt(app.Locate(text)); got != want {
			t.Errorf("%q is %q, want %q", text, got, want)
		}
	}
}

func TestLinks(t *testing.T) {
	var followed []string
	app := tuitest.Start(t, &markdown.Markdown{
		Source: "[web](https://a.example/?x&amp;y) [doc](file:b) <me@c.example>", ShowURLs: true,
		OnLink: func(destination string) { followed = append(followed, destination) },
	}, 60, 2)
	app.Expect("web (https://a.example/?x&y) doc (file:b) me@c.example")
	for _, text := range []string{"web", "doc", "me@"} {
		app.Click(app.Locate(text))
	}
	if want := []string{"https://a.example/?x&y", "file:b", "mailto:me@c.example"}; !slices.Equal(followed, want) {
		t.Errorf("followed %q", followed)
	}
}

func TestALongDocumentScrolls(t *testing.T) {
	source := tui.NewRef("first\n\n" + strings.Repeat("text\n\n", 500) + "last")
	app := tuitest.Start(t, tui.Func(func() tui.Node { return &markdown.Markdown{Source: source.Get()} }),
		10, 3, tui.WithStyles("test.css", ".markdown { scrollbar-width: none }"))
	app.Press("j")
	app.Expect("", "text")
	if got := app.Stats(); got.Painted != 10 || got.Rendered != 0 || got.LaidOut != 0 {
		t.Errorf("a step costs %+v", got)
	}
	app.Press("end")
	app.Expect("text", "", "last")
	app.Resize(0, 0)
	app.Resize(10, 3)
	app.Do(func() { source.Set("new") })
	app.Expect("new")
}

func TestDeepNestingKeepsItsText(t *testing.T) {
	source := strings.Repeat("> - ", 600) + strings.Repeat("**", 1100) + "deep" + strings.Repeat("**", 1100)
	tuitest.Start(t, &markdown.Markdown{Source: source}, 60, 2).Locate("deep")
}
