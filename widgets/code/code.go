// Package code is a viewer for source code. It stands apart from package widgets
// so that only the apps that use it link a highlighter.
package code

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/highlight"
	"github.com/blocktui/blocktui/widgets/internal/virtual"
)

const defaultTabWidth, maxTabWidth = 8, 32

// Code shows source code in the theme's colours. It mounts and highlights only what is near the view.
type Code struct {
	Source string
	// Language is a name or an extension that chroma knows, such as "go" or "py".
	// Without one, Filename decides. Any other language shows as plain text.
	Language    string
	Filename    string // a new one also scrolls back to the top
	LineNumbers bool
	Line        int // a line to mark and scroll to, counted from 1
	TabWidth    int // 8 by default
	Label       string
	Disabled    bool

	rows rows
}

// rows is the lines of a Code as its window sees them.
type rows struct {
	props  *Code
	window virtual.Window
	ruler  tui.Ruler
	source *highlight.Source
	unseen bool // Line is to be revealed once there is a size
}

type content struct{ source, language, filename string }

// continues reports whether c only adds to the source of another.
func (c content) continues(before content) bool {
	return c.language == before.language && c.filename == before.filename && strings.HasPrefix(c.source, before.source)
}

type looks struct {
	numbers        bool
	line, tabWidth int
}

// Setup is called by the app.
func (c *Code) Setup(ctx *tui.Context) {
	r := &c.rows
	r.props, r.ruler, r.unseen = c, ctx.Ruler(), true
	r.window.Setup(r)
	r.read()
	tui.Watch(ctx, func() content { return content{c.Source, c.Language, c.Filename} }, func(now, before content) {
		if now.continues(before) {
			r.grow(before.source)
			return
		}
		r.read()
		if now.filename != before.filename {
			r.window.Rewind()
			r.reveal()
		}
	})
	tui.Watch(ctx, func() looks { return looks{c.LineNumbers, c.Line, c.TabWidth} }, func(now, before looks) {
		r.window.Refresh()
		if now.line != before.line {
			r.reveal()
		}
	})
	tui.Watch(ctx, r.window.Height, func(_, _ int) {
		if r.unseen {
			r.reveal()
		}
	})
	tui.Watch(ctx, r.window.PannedWidth, func(width, _ int) { r.window.SetExtent(width, r.source.Len()) })
}

func (r *rows) read() {
	r.source = highlight.New(r.props.Source, r.props.Language, r.props.Filename)
	r.window.SetExtent(r.window.PannedWidth(), r.source.Len())
	r.window.Refresh()
}

// grow reads the source from the last line of what it was, and builds only the rows that this changes.
func (r *rows) grow(before string) {
	digits := r.digits()
	tail := r.props.Source[strings.LastIndexByte(before, '\n')+1:]
	changed := r.source.SetFrom(r.source.Ended(), tail)
	if digits != r.digits() {
		changed = 0
	}
	r.window.SetExtent(r.window.PannedWidth(), r.source.Len())
	for index := max(changed, r.window.Top()); index < r.window.Top()+r.window.Height(); index++ {
		r.window.RefreshRow(index)
	}
}

func (r *rows) digits() int { return len(strconv.Itoa(r.source.Len())) }

// reveal shows the marked line with some of what is around it.
func (r *rows) reveal() {
	height := r.window.Height()
	if r.unseen = height == 0; !r.unseen && r.props.Line > 0 {
		r.window.Reveal(r.props.Line-1-height/3, r.props.Line+height/3)
	}
}

// IndexAt implements [virtual.Rows].
func (*rows) IndexAt(line int) int { return line }

// LineOf implements [virtual.Rows].
func (*rows) LineOf(index int) int { return index }

// Row implements [virtual.Rows].
func (r *rows) Row(index int) *tui.Tag {
	tokens := r.source.Line(index)
	spans := make([]tui.Node, 0, len(tokens)+1)
	if r.props.LineNumbers {
		spans = append(spans, tui.Span(fmt.Sprintf("%*d  ", r.digits(), index+1)).Class("code-line-number"))
	}
	column := 0
	for _, token := range tokens {
		spans = append(spans, tui.Span(r.expandTabs(virtual.OneLine(token.Text), &column)).Class(token.Class))
	}
	return tui.Text("", spans...).Class("code-line").ClassIf(index+1 == r.props.Line, "marked")
}

// expandTabs counts tab stops from the start of the code, and not of its line number.
func (r *rows) expandTabs(text string, column *int) string {
	tabWidth := min(cmp.Or(max(r.props.TabWidth, 0), defaultTabWidth), maxTabWidth)
	var expanded strings.Builder
	for {
		before, after, found := strings.Cut(text, "\t")
		if *column += r.ruler.Width(before); !found {
			return expanded.String() + before
		}
		spaces := tabWidth - *column%tabWidth
		expanded.WriteString(before)
		expanded.WriteString(strings.Repeat(" ", spaces))
		text, *column = after, *column+spaces
	}
}

// Render implements [tui.Node].
func (c *Code) Render() tui.Node {
	w := &c.rows.window
	return w.Scroller(tui.Box(w.Content())).Class("code").Role("code").Label(cmp.Or(c.Label, c.Filename)).
		Focusable().Cursor().Disabled(c.Disabled).On(virtual.ScrollKeys, w.ScrollByKey).On("wheel", w.PanByWheel)
}

// Styles returns the widget's stylesheet.
func (*Code) Styles() string {
	return `@layer widgets {` + virtual.Rules + highlight.Rules + `
	.code { flex: auto }
	.code:focus { scrollbar-color: var(--focus) var(--border) }
	.code:disabled, .code:disabled span { color: var(--muted) }
	.code-line-number { color: var(--muted); user-select: none }
	.code:focus .code-line-number { font-weight: bold }
	.code-line.marked { color: var(--on-selection); background: var(--selection) }
	.code-line.marked span { color: inherit }
}`
}
