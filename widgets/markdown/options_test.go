package markdown_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets/markdown"
)

const rule = "────────────────────────"

type showing struct{ name, source, want string }

func expectEach(t *testing.T, github bool, cases []showing) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			m := &markdown.Markdown{Source: c.source, GitHub: github}
			tuitest.Start(t, m, 24, 10).Expect(strings.Split(c.want, "\n")...)
		})
	}
}

func TestFootnotes(t *testing.T) {
	expectEach(t, false, []showing{
		{"short", "Fast[^1].\n\n[^1]: Usually.", "Fast[1].\n\n" + rule + "\n1. Usually."},
		{"as cited", "[^a]: A\n[^B]: B\n\nx![^b] y[^a] z[^b]", "x![1] y[2] z[1]\n\n" + rule + "\n1. B\n2. A"},
		{"never cited", "`[^a]` [^b]\n\n[^a]: A\n\n    more", "[^a] [^b]\n\n" + rule + "\n1. A\n\n   more"},
	})
}

func TestGitHub(t *testing.T) {
	expectEach(t, true, []showing{
		{"tags", "a <kbd>b</kbd><br>\nc<!-- d --> Vec<String>", "a b\nc Vec<String>"},
		{"comment", "a\n\n<!--\nb\n\nc\n-->\n\nd", "a\n\nd"},
		{"centred", "<p align=\"center\">\n  <a href=x><img alt=\"logo\" src=y></a>\n  a &amp;  b\n</p>", "   [image: logo] a & b"},
		{"blocks", "<h3>T</h3><ol start=3><li>a<li>b</ol><pre>\n x &lt;\n</pre>", "T\n\n3. a\n4. b\n\n   x <"},
		{"table", "<table>\n<tr><th>a<th>b\n<tr><td>1</td><td>22</td></tr></table>", "a  b\n─────\n1  22"},
		{"script", "<script>x()</script>", "<script>x()</script>"},
		{"alert", "> [!WARNING]\n> Hot\n\n> [!other]", "┃ Warning\n┃ Hot\n\n┃ [!other]"},
		{"front matter", "---\r\ntitle: *a*\r\ntags:\r\n  - x\r\n  - y\r\n---\r\ntext", "title  *a*\ntags   - x\n       - y\n\ntext"},
		{"no front matter", "---\ntext\n\n---", rule + "\n\ntext\n\n" + rule},
		{"details", "<details open>\n    <summary>S</summary>\n\n```\n</details>\n```\n</details>\n\nb", "▾ S\n\n  </details>\n\nb"},
		{"details in a line", "<details><summary>S</summary>a</details>\n\nb", "▸ S\n\nb"},
	})
}

func TestTagsStyleAndLink(t *testing.T) {
	followed := ""
	m := &markdown.Markdown{Source: "<B>one *two*</b> <a href='u&amp;v'>three</a> four", GitHub: true}
	m.OnLink = func(destination string) { followed = destination }
	app := tuitest.Start(t, m, 30, 2)
	for text, want := range map[string]string{"one": "bold", "two": "bold italic", "four": ""} {
		if got := app.StyleAt(app.Locate(text)); got != want {
			t.Errorf("%q is %q, want %q", text, got, want)
		}
	}
	app.Click(app.Locate("three"))
	if followed != "u&v" {
		t.Errorf("followed %q", followed)
	}
}

func TestDetailsOpenAndStayOpenAsTheyGrow(t *testing.T) {
	source := tui.NewRef("<details>\n<summary>More</summary>\n\none")
	app := tuitest.Start(t, tui.Func(func() tui.Node { return &markdown.Markdown{Source: source.Get(), GitHub: true} }), 20, 5)
	app.Expect("▸ More")
	app.Press("enter")
	source.Set(source.Get() + " two\n</details>\n\nend")
	app.Expect("▾ More", "", "one two", "", "end")
	app.Click(app.Locate("More"))
	app.Expect("▸ More", "", "end")
}

func TestLineEndsAndTabs(t *testing.T) {
	m := &markdown.Markdown{Source: "a\nb\n```go\n\tx\t:= 1\n```", KeepLineEnds: true, TabWidth: 2}
	tuitest.Start(t, m, 20, 4).Expect("a", "b", "", "    x := 1")
}

func Example_codeHeader() {
	answer := &markdown.Markdown{
		Source: "```sh\nmake\nmake test\n```",
		CodeHeader: func(code markdown.CodeBlock) tui.Node {
			return tui.Textf("%s, %d bytes", code.Language, len(code.Text()))
		},
	}
	fmt.Println(tui.RenderString(answer, 20))
	// Output:
	//   sh, 14 bytes
	//   make
	//   make test <nil>
}

func TestACodeHeaderFollowsItsOwnerAndItsCode(t *testing.T) {
	source, label, copied := tui.NewRef("```\na\n\tb"), tui.NewRef("Copy"), ""
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		text := label.Get()
		return &markdown.Markdown{Source: source.Get(), CodeHeader: func(code markdown.CodeBlock) tui.Node {
			return tui.Text(text).On("click", func(*tui.Event) { copied = code.Text() })
		}}
	}), 20, 4)
	source.Set(source.Get() + "c\n```\n")
	app.Click(app.Locate("Copy"))
	label.Set("Copied")
	app.Expect("  Copied", "  a", "          bc")
	if copied != "a\n\tbc" {
		t.Errorf("copied %q", copied)
	}
}

func TestATableKeepsWordsWhole(t *testing.T) {
	expectEach(t, false, []showing{
		{"room for it", "a|b\n-|-\nsome words that wrap|1,234,567,890",
			"a          b\n" + rule + "\nsome       1,234,567,890\nwords\nthat wrap"},
		{"no room at all", "a|b\n-|-\nx|" + strings.Repeat("0", 30),
			"a  b\n" + rule + "\nx  " + strings.Repeat("0", 21) + "\n   000000000"},
	})
}

const wideTable = "first|second|third|fourth\n-|-|-|-\naaaaaaaa|bbbbbbbb|cccccccc|dddddddd"

func TestKeysScrollAWideTable(t *testing.T) {
	passed := 0
	root := tui.Box(&markdown.Markdown{Source: "text\n\n" + wideTable}).Bind("right", "", func() { passed++ })
	app := tuitest.Start(t, root, 20, 8)
	app.Press("right", "right", "right", "right")
	app.Locate("cccccccc  dddddddd")
	app.Locate("text")
	app.Press("left", "left", "left")
	app.Locate("aaaaaaaa  bbbbbbbb")
	if passed != 1 {
		t.Errorf("%d keys were passed on", passed)
	}
}

func TestAPrintedTableLosesNothing(t *testing.T) {
	got, err := tui.RenderString(&markdown.Markdown{Source: wideTable}, 20)
	want := "first     second\n──────────────────\naaaaaaaa  bbbbbbbb\n\n" +
		"third     fourth\n──────────────────\ncccccccc  dddddddd"
	if got != want || err != nil {
		t.Errorf("it is\n%s\n%v", got, err)
	}
}

func TestFinished(t *testing.T) {
	for _, c := range []struct{ finished, open string }{
		{"", "one\n\ntwo"},
		{"one\r\n\r\n", "two\r\n"},
		{"# One\r", "- a\r\r- b\r- c\r"},
		{"one\n\n", "intro\na|b\n-|-\n1|2\n3|4\n"},
		{"one\n", "```\na\n\nb\nc\n"},
		{"", "<details>\n\na\n\nb\n"},
	} {
		if got := markdown.Finished(c.finished + c.open); got != len(c.finished) {
			t.Errorf("of %q, %d bytes are finished", c.finished+c.open, got)
		}
	}
}
