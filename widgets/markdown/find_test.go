package markdown_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets/markdown"
)

// A searched document scrolls by itself, or inside a box.
type searched struct {
	*tuitest.App
	t            *testing.T
	source, find tui.Ref[string]
	match, line  tui.Ref[int]
	found        string
}

// eachSearched runs a test on a source that is mounted whole and on one that is not, whoever scrolls.
func eachSearched(t *testing.T, source func(filler string) string, test func(*testing.T, *searched)) {
	t.Helper()
	for _, paragraphs := range []int{20, 4000} {
		for _, style := range []string{"", "flex: none"} {
			t.Run(fmt.Sprint(paragraphs, style), func(t *testing.T) {
				s := &searched{t: t}
				s.source.Set(source(strings.Repeat("some filler\n\n", paragraphs)))
				s.App = tuitest.Start(t, tui.Func(func() tui.Node {
					m := &markdown.Markdown{Source: s.source.Get(), Find: s.find.Get(), GitHub: true}
					m.Match, m.Line = s.match.Get(), s.line.Get()
					m.OnFind = func(current, count int) { s.found = fmt.Sprint(current, "/", count) }
					return tui.Box(tui.Use(m).Style(style)).Style("height: 100%; overflow-y: auto")
				}), 30, 6)
				test(t, s)
			})
		}
	}
}

// expect checks what OnFind last said, and that the current match shows right before some text.
func (s *searched) expect(found, before string) {
	s.t.Helper()
	at := s.Locate(before)
	at.X--
	if style := s.StyleAt(at); s.found != found || !strings.Contains(style, "reverse") {
		s.t.Errorf("found %s, want %s; the match is %q in\n%s", s.found, found, style, s)
	}
}

func TestFindGoesThroughEveryKindOfBlock(t *testing.T) {
	eachSearched(t, func(filler string) string {
		code := "```go\n" + strings.Repeat("x := 1\n", 100) + "sao(3)\n```\n\n"
		parts := []string{"S**ão**:1 sao:2 [x](sao)\n\n", code, "a|b\n-|-\nc|SAO:4\n\n", "<details>\n\nsao:5\n</details>\n"}
		return strings.Join(parts, filler)
	}, func(t *testing.T, s *searched) {
		s.find.Set("sao")
		s.expect("1/5", ":1")
		for i, after := range []string{":2", "(3)", ":4", ":5", ":1"} {
			s.Press("n")
			s.expect(fmt.Sprint((i+1)%5+1, "/5"), after)
		}
		s.Press("N")
		s.expect("5/5", ":5")
		s.source.Set(s.source.Get() + "\nsão:6")
		s.expect("5/6", ":5")
		s.find.Set("")
		if marked := s.FindAll(".find-match"); len(marked) > 0 || s.found != "0/0" {
			t.Errorf("found %s, with %d marks", s.found, len(marked))
		}
	})
}

func TestANewFindStartsAtTheTopOfTheView(t *testing.T) {
	source := func(filler string) string { return "a:1\n\n" + filler + "a:2\n\n" + filler + "a:3" }
	eachSearched(t, source, func(_ *testing.T, s *searched) {
		s.line.Set(5)
		s.Wait()
		s.find.Set("a:")
		s.expect("2/3", "2")
	})
}

func TestAGivenMatchIsCurrent(t *testing.T) {
	source := func(filler string) string { return "top\n\n" + filler + "a:1\n\n" + filler + "a:2" }
	eachSearched(t, source, func(t *testing.T, s *searched) {
		s.Do(func() {
			s.find.Set("a:")
			s.match.Set(-1)
		})
		s.Locate("top")
		if s.found != "0/2" {
			t.Errorf("found %s", s.found)
		}
		s.match.Set(2)
		s.expect("2/2", "2")
	})
}

func TestLineComesToTheTop(t *testing.T) {
	var code strings.Builder
	for i := range 100 {
		fmt.Fprintln(&code, "code", i, strings.Repeat("wide ", i%9))
	}
	source := func(filler string) string { return filler + "- one\n- two\n\n```\n" + code.String() + "```\n" + filler }
	eachSearched(t, source, func(t *testing.T, s *searched) {
		for _, text := range []string{"code 72", "two", "code 9"} {
			before, _, _ := strings.Cut(s.source.Get(), text)
			s.line.Set(strings.Count(before, "\n") + 1)
			if !strings.Contains(s.Rows()[0], text) {
				t.Errorf("%q is not at the top of\n%s", text, s)
			}
		}
	})
}
