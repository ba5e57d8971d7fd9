package markdown

import (
	"fmt"
	"image"
	"math"
	"runtime"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

// padding makes a source long, and shows nothing.
var padding = "[padding]: " + strings.Repeat("x", wholeSize) + "\n\n"

const extras = `<details open><summary>A summary that wraps</summary>

> [!NOTE]
> an alert[^a]

<details>

hidden
</details>
</details>

[^a]: A note.

    In two parts.
[^b]: Another.

a|b|c|d
-|-|-|-
1,234,567,890|some words to wrap|unbreakable_identifier|x

<h2 align="center">Title</h2><ul><li>one<li>two</ul>

`

// A page shows a Markdown that scrolls, or that is inside a box which does.
type page struct {
	*tuitest.App
	markdown *Markdown
	source   tui.Ref[string]
	scroller *tui.Element
	ctx      *tui.Context
}

type rootWithContext struct{ page *page }

func (r *rootWithContext) Setup(ctx *tui.Context) { r.page.ctx = ctx }

func (r *rootWithContext) Render() tui.Node {
	p := r.page
	p.markdown.Source = p.source.Get()
	if p.scroller == &p.markdown.root {
		return p.markdown
	}
	return tui.Box(tui.Text("above"), tui.Use(p.markdown).Style("flex: none"), tui.Text("below")).Class("page").Ref(p.scroller)
}

func openPage(t *testing.T, source string, inBox bool, css string) *page {
	t.Helper()
	p := &page{markdown: new(Markdown), scroller: new(tui.Element)}
	if !inBox {
		p.scroller = &p.markdown.root
	}
	p.source.Set(source)
	p.App = tuitest.Start(t, &rootWithContext{p}, 40, 12, tui.WithStyles("test.css", ".page { height: 100%; overflow-y: auto }"+css))
	return p
}

func (p *page) scrollTo(row int) { p.Do(func() { p.scroller.ScrollTo(image.Pt(0, row)) }) }

func (p *page) append(text string) { p.Do(func() { p.source.Set(p.source.Get() + text) }) }

func (p *page) look() (look string) {
	p.Do(func() { look = fmt.Sprintln(p.scroller.Scroll(), p.scroller.MaxScroll().Y) + p.ctx.Frame().ANSI() })
	return look
}

func expectAlike(t *testing.T, got, want *page) {
	t.Helper()
	if got.look() != want.look() {
		t.Fatalf("at %v the page shows\n%s\nwant\n%s", got.ctx.Size(), got.look(), want.look())
	}
}

func TestALongDocumentEqualsOneMountedWhole(t *testing.T) {
	sheets := []string{
		"", ".markdown { width: 77% }", ".page, .markdown { overflow-anchor: end }",
		".md-blocks { gap: 2 } .md-paragraph { padding: 1 2 } .md-quote .md-heading { margin-top: 3 } .md-code-block { border: round }",
		".markdown { padding: 1 } .md-paragraph { max-width: 21 } .md-item { margin-bottom: 1 } .md-h1 { border: none }",
	}
	for seed := range int(seeds.Count(t, 20)) {
		random := newRandomSource(seed)
		source, inBox, css := random.blocks(8, 50), seed%2 == 0, sheets[seed/2%len(sheets)]
		source = "[^b] [^a]\n\n" + source[:min(len(source), wholeSize/2)]
		if seed%3 == 0 {
			source = strings.Replace(source, "\n\n", "\n\n"+extras, 2)
		}
		given := len(source) / 2
		long, whole := openPage(t, padding+source[:given], inBox, css), openPage(t, source[:given], inBox, css)
		for _, p := range []*page{long, whole} {
			p.Do(func() {
				p.markdown.GitHub, p.markdown.KeepLineEnds, p.markdown.TabWidth = seed%3 == 0, seed%6 == 0, seed%5
				if seed%4 == 1 {
					p.markdown.CodeHeader = func(code CodeBlock) tui.Node { return tui.Text(code.Language) }
				}
				p.ctx.Rerender()
			})
		}
		for range 25 {
			action, row, width := random.IntN(4), random.IntN(whole.scroller.MaxScroll().Y+2), 4+random.IntN(67)
			more := source[given:min(given+random.IntN(200), len(source))]
			for _, p := range []*page{long, whole} {
				switch action {
				case 0:
					p.Resize(width, 5+width%20)
					p.scrollTo(row)
				case 1:
					p.append(more)
					given = len(whole.source.Get())
				case 2:
					p.Wheel(image.Pt(0, 2), width%9-4)
				case 3:
					p.scrollTo(row)
				}
			}
			expectAlike(t, long, whole)
			if long.markdown.view.unpredictable {
				t.Fatalf("seed %d: a height was wrong at %v", seed, long.ctx.Size())
			}
		}
	}
}

func TestAStreamedScreenEqualsAFreshOne(t *testing.T) {
	for seed := range int(seeds.Count(t, 4)) {
		source := newRandomSource(seed).blocks(5, 4)
		source = source[:min(len(source), 200)] + "\n\n[r]: late"
		streamed := openPage(t, "", true, "")
		for cut := range len(source) {
			streamed.append(source[cut : cut+1])
			streamed.scrollTo(math.MaxInt32)
			fresh := openPage(t, source[:cut+1], true, "")
			fresh.scrollTo(math.MaxInt32)
			expectAlike(t, streamed, fresh)
		}
	}
}

func TestARuleThatSizesByPositionMountsAll(t *testing.T) {
	source, css := strings.Repeat("text\n\n", 100), ".md-paragraph:nth-child(3n) { padding-top: 1 }"
	long, whole := openPage(t, padding+source, true, css), openPage(t, source, true, css)
	long.scrollTo(150)
	whole.scrollTo(150)
	expectAlike(t, long, whole)
}

func TestALongDocumentAsksForItsWholeWidth(t *testing.T) {
	source := strings.Repeat("text\n\n", 100) + "> - the widest line"
	width := func(source string) int {
		row := tui.Box(tui.Use(&Markdown{Source: source}).Style("flex: none")).Style("flex-direction: row; height: 5")
		return tuitest.Start(t, row, 40, 5).Find(".markdown").Bounds.Dx()
	}
	if got, want := width(padding+source), width(source); got != want {
		t.Errorf("it is %d wide, want %d", got, want)
	}
}

func TestGrowingLongKeepsThePlace(t *testing.T) {
	var source strings.Builder
	for i := 0; source.Len() < wholeSize-200; i++ {
		fmt.Fprintf(&source, "paragraph %d %s\n\n", i, strings.Repeat("word ", 20))
	}
	p := openPage(t, source.String(), true, ".page { scrollbar-width: none }")
	p.scrollTo(500)
	before := p.Rows()
	p.append(strings.Repeat("more\n\n", 10_000))
	p.Expect(before...)
	if mounted := len(p.FindAll(".md-paragraph")); mounted > 30 || p.Stats().Mounted > 30 {
		t.Errorf("%d paragraphs are mounted, after %+v", mounted, p.Stats())
	}
}

func TestAResizeKeepsThePlace(t *testing.T) {
	var source strings.Builder
	for i := range 1000 {
		fmt.Fprintf(&source, "(%d) %s\n\n", i, strings.Repeat("word ", 14))
	}
	p := openPage(t, source.String(), false, "")
	p.scrollTo(500 * 3)
	for _, width := range []int{20, 100, 33} {
		p.Resize(width, 12)
		if top := p.Rows()[0]; !strings.HasPrefix(top, "(500)") {
			t.Errorf("at %d the first row is %q", width, top)
		}
	}
}

func TestALateDefinitionReachesBlocksOutOfView(t *testing.T) {
	p := openPage(t, "[a][late]\n\n"+strings.Repeat("text\n\n", 10_000), false, ".markdown { scrollbar-width: none }")
	p.scrollTo(math.MaxInt32)
	p.append("[late]: http://a.example")
	p.scrollTo(0)
	if got := p.Rows()[0]; got != "a" {
		t.Errorf("the link is %q", got)
	}
}

// growing is sources that are a start and then one part again and again.
var growing = []struct{ name, start, part string }{
	{"blocks", "", "## Step\n\nRun `it`, then [look](https://a.example).\n\n- one\n- two\n\n```go\nf()\n```\n\n"},
	{"fence", "```go\n", "x := f(1) // one\n"},
	{"list", "", "- an *item*\n"},
	{"table", "a|b\n-|-\n", "one|`two`\n"},
	{"quote", "", "> some text\n>\n"},
	{"inner list", "1. outer\n", "   - inner\n"},
	{"inner fence", "> - item\n>\n>   ```\n", ">   code\n"},
}

func TestAWordCostsTheSameAtAnySize(t *testing.T) {
	for _, c := range growing {
		for _, inBox := range []bool{false, true} {
			p := openPage(t, c.start+strings.Repeat(c.part, 40_000/len(c.part)), inBox, "")
			if first := p.Stats(); first.Mounted > 400 {
				t.Errorf("%s: the first frame costs %+v", c.name, first)
			}
			p.scrollTo(math.MaxInt32)
			v := p.markdown.view
			for word := range strings.SplitAfterSeq(c.part+c.part, " ") {
				parsed, measured := v.document.parsed, v.measured
				p.append(word)
				parsed, measured = v.document.parsed-parsed, v.measured-measured
				if cost := p.Stats(); parsed > 120 || measured > 10 || cost.Mounted > 20 || cost.Compared > 60 || cost.Restyled > 25 {
					t.Errorf("%s: %q parses %d bytes, measures %d blocks and costs %+v", c.name, word, parsed, measured, cost)
				}
			}
		}
	}
}

func TestMostStepsOfAScrollRenderNothing(t *testing.T) {
	p := openPage(t, strings.Repeat("text\n\n", 10_000), false, "")
	mounted, renders := 0, 0
	for range 10 * overscan {
		p.Press("j")
		mounted += p.Stats().Mounted
		renders += p.Stats().Rendered
	}
	if renders > 10 || mounted > 6*overscan {
		t.Errorf("%d renders mounted %d elements", renders, mounted)
	}
}

func TestAHugeListTakesLittleMemory(t *testing.T) {
	var source strings.Builder
	for i := range 50_000 {
		fmt.Fprintf(&source, "- *item* %05d.\n", i)
	}
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	p := openPage(t, source.String(), false, "")
	p.Press("end")
	runtime.GC()
	runtime.ReadMemStats(&after)
	p.Locate("item 49999")
	// The collector lets the heap grow to twice what is kept.
	if kept := int64(after.HeapAlloc) - int64(before.HeapAlloc); kept > 20<<20 {
		t.Errorf("it keeps %d MB", kept>>20)
	}
}
