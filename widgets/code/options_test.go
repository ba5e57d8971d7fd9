package code_test

import (
	"fmt"
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
	"github.com/blocktui/blocktui/widgets/code"
)

func TestWrappedLinesHangAfterTheirNumbers(t *testing.T) {
	viewer := &code.Code{Source: "one two three\n\n\tfour five", LineNumbers: true, Wrap: true, TabWidth: 2}
	app := tuitest.Start(t, viewer, 11, 6)
	app.Expect("1  one two", "   three", "2", "3    four", "   five")
	app.Resize(20, 6)
	app.Expect("1  one two three", "2", "3    four five")
}

func numbered(lines int) string {
	var source strings.Builder
	for i := range lines {
		fmt.Fprintf(&source, "line%d and some more\n", i+1)
	}
	return source.String()
}

func TestWrappingKeepsTheTopLineThroughAResize(t *testing.T) {
	app := tuitest.Start(t, &code.Code{Source: numbered(1000), Wrap: true, Line: 500}, 30, 2, noScrollbar)
	app.Press("down")
	app.Expect("line500 and some more", "line501 and some more")
	app.Resize(12, 2)
	app.Expect("line500 and", "some more")
}

func TestFitHeightLeavesScrollingToAnAncestor(t *testing.T) {
	page := tui.Box(tui.Text("above"), &code.Code{Source: numbered(10_000), FitHeight: true}, tui.Text("below"))
	app := tuitest.Start(t, page.Style("overflow-y: auto; scrollbar-width: none").Focusable(), 30, 3)
	app.Expect("above", "line1 and some more", "line2 and some more")
	app.Press("end")
	app.Expect("line9999 and some more", "line10000 and some more", "below")
	if mounted := len(app.FindAll(".code-line")); mounted != 2 {
		t.Errorf("%d lines are mounted", mounted)
	}
	got, err := tui.RenderString(&code.Code{Source: numbered(50), FitHeight: true, Wrap: true}, 12)
	if err != nil || strings.Count(got, "\n") != 99 {
		t.Errorf("it prints\n%s", got)
	}
}

func TestFitHeightScrollsSideways(t *testing.T) {
	app := tuitest.Start(t, &code.Code{Source: "0123456789ab", FitHeight: true}, 10, 3, noScrollbar)
	app.Press("right", "right", "right")
	app.Expect("23456789ab")
}

func TestADialogFitsItsCode(t *testing.T) {
	const line = "os.RemoveAll(filepath.Join(home, cache))"
	tuitest.Start(t, &widgets.Modal{Open: true, Content: &code.Code{Source: line}}, 80, 8).Locate(line)
}

func TestLinesMayEndInCR(t *testing.T) {
	tuitest.Start(t, &code.Code{Source: "a\rb\r"}, 5, 3).Expect("a", "b")
	tuitest.Start(t, &code.Code{Source: "a\rb\n"}, 5, 3).Expect("a␍b")
}

// eachMode runs a test with and without Wrap and FitHeight. Show puts a Code in a box that scrolls.
func eachMode(t *testing.T, test func(t *testing.T, show func(*code.Code) tui.Node)) {
	t.Helper()
	for mode := range 4 {
		t.Run(fmt.Sprint(mode), func(t *testing.T) {
			test(t, func(c *code.Code) tui.Node {
				c.Wrap, c.FitHeight = mode&1 != 0, mode&2 != 0
				return tui.Box(c).Style("height: 100%; overflow-y: auto")
			})
		})
	}
}

func TestFind(t *testing.T) {
	eachMode(t, func(t *testing.T, show func(*code.Code) tui.Node) {
		source := tui.NewRef("são.x:1\n" + numbered(2000) + strings.Repeat("\tfar ", 30) + "SAO.x:2 sao.x:3\n" + numbered(2000))
		find, line, match, found := tui.NewRef(""), tui.NewRef(50), tui.NewRef(0), ""
		app := tuitest.Start(t, tui.Func(func() tui.Node {
			return show(&code.Code{
				Source: source.Get(), Language: "go", Find: find.Get(), Match: match.Get(), Line: line.Get(), LineNumbers: true,
				OnFind: func(current, count int) { found = fmt.Sprint(current, "/", count) },
			})
		}), 30, 5)
		expect := func(want string) {
			t.Helper()
			reversed := 0
			for cell := range 30 * 5 {
				if strings.Contains(app.StyleAt(image.Pt(cell%30, cell/30)), "reverse") {
					reversed++
				}
			}
			if found != want || reversed != len("sao.x") {
				t.Errorf("found %s, want %s; %d cells are current in\n%s", found, want, reversed, app)
			}
		}
		app.Locate("line49")
		find.Set("sao.x")
		expect("2/3")
		for _, want := range []string{"3/3", "1/3"} {
			app.Press("n")
			expect(want)
		}
		source.Set(source.Get() + "sao.x")
		expect("1/4")
		app.Press("N")
		expect("4/4")
		match.Set(2)
		expect("2/4")
	})
}

func TestAGrownScreenEqualsAFreshOne(t *testing.T) {
	pieces := []string{"x := 1", "\n", "\r\n", "\t", "/* a", " */", " some words", "接", "\"", "\r"}
	eachMode(t, func(t *testing.T, show func(*code.Code) tui.Node) {
		random, source := rand.New(rand.NewPCG(5, 6)), tui.NewRef("")
		start := func(source *tui.Ref[string]) *tuitest.App {
			return tuitest.Start(t, tui.Func(func() tui.Node {
				return show(&code.Code{Source: source.Get(), Language: "go", LineNumbers: true, Find: "o", Match: -1})
			}), 16, 14)
		}
		grown := start(source)
		for range 60 {
			source.Set(source.Get() + pieces[random.IntN(len(pieces))])
			if fresh := start(tui.NewRef(source.Get())); !slices.Equal(grown.Rows(), fresh.Rows()) {
				t.Fatalf("%q shows\n%s\nwant\n%s", source.Get(), grown, fresh)
			}
		}
	})
}
