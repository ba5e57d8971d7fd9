package code

import (
	"cmp"
	"fmt"
	"image"
	"math"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/highlight"
	"github.com/blocktui/blocktui/widgets/internal/reader"
	"github.com/blocktui/blocktui/widgets/virtual"
)

const (
	defaultTabWidth = 8
	// unwrapped is the room of lines that do not wrap.
	unwrapped = math.MaxInt32
)

// rows is the lines of a Code, as the window or the column that shows them sees them.
type rows struct {
	ctx    *tui.Context
	props  *Code
	window virtual.Window
	column column // in place of the window, with FitHeight
	lines  reader.Lines
	format reader.Format

	search  reader.Search
	current match
	unseen  bool // Line is to be revealed once there is a size
}

// A port is what mounts the rows.
type port interface {
	Top() int
	Height() int
	Mounted() (first, end int)
	Refresh()
	RefreshRow(index int)
	Reveal(start, end int)
	RevealColumns(start, end int)
}

type content struct{ source, language, filename string }

type looks struct {
	numbers, wrap, fit bool
	line, tabWidth     int
	width              int // of the port, if lines wrap
}

func (r *rows) setUp(ctx *tui.Context, c *Code) {
	r.ctx, r.props = ctx, c
	r.unseen = true
	r.search, r.current = reader.Search{}, noMatch
	r.window.Setup(r)
	r.column.setUp(r)
	r.read()
	tui.Watch(ctx, func() content { return content{c.Source, c.Language, c.Filename} }, r.contentChanged)
	tui.Watch(ctx, r.looks, r.looksChanged)
	tui.Watch(ctx, r.window.PannedWidth, func(_, _ int) { r.setExtent() })
	r.watchGoals()
}

func (r *rows) port() port {
	if r.props.FitHeight {
		return &r.column
	}
	return &r.window
}

func (r *rows) looks() looks {
	c := r.props
	now := looks{numbers: c.LineNumbers, wrap: c.Wrap, fit: c.FitHeight, line: c.Line, tabWidth: c.TabWidth}
	switch {
	case c.Wrap && c.FitHeight:
		now.width = r.column.element.Size().X
	case c.Wrap:
		now.width = r.window.Element.Size().X
	}
	return now
}

func (r *rows) looksChanged(now, before looks) {
	first := r.IndexAt(r.window.Top())
	rewrapped := r.reformat()
	r.port().Refresh()
	if rewrapped && !now.fit {
		r.window.ScrollTo(r.LineOf(first))
	}
	if now.line != before.line {
		r.unseen = true
	}
	r.reachGoals()
}

func (r *rows) contentChanged(now, before content) {
	sameLanguage := now.language == before.language && now.filename == before.filename
	isConverted := endsLinesInCR(now.source) || endsLinesInCR(before.source)
	if sameLanguage && strings.HasPrefix(now.source, before.source) && !isConverted {
		r.grow(before.source)
	} else {
		r.read()
	}
	if now.filename != before.filename {
		r.window.Rewind()
		r.unseen = true
	}
	r.reachGoals()
}

// endsLinesInCR reports whether CR is the only line end in a source. Among others, a lone CR is a control character.
func endsLinesInCR(source string) bool {
	return !strings.Contains(source, "\n") && strings.Contains(source, "\r")
}

func (r *rows) read() {
	source := r.props.Source
	if endsLinesInCR(source) {
		source = strings.ReplaceAll(source, "\r", "\n")
	}
	r.lines = reader.Lines{Source: highlight.New(source, r.props.Language, r.props.Filename)}
	r.reformat()
	r.port().Refresh()
}

// grow reads the source from the last line of what it was, and builds only the rows that this changes.
func (r *rows) grow(before string) {
	gutter := r.gutter()
	tail := r.props.Source[strings.LastIndexByte(before, '\n')+1:]
	changed := r.lines.SetFrom(r.lines.Source.Ended(), tail)
	r.reformat()
	if gutter != r.gutter() {
		changed = 0
	}
	first, end := r.port().Mounted()
	for index := max(changed, first); index < end; index++ {
		r.port().RefreshRow(index)
	}
}

// reformat brings the size of the lines up to date, and reports whether they now wrap in another way.
func (r *rows) reformat() (rewrapped bool) {
	before := r.format
	r.format = reader.Format{Ruler: r.ctx.Ruler(), TabWidth: cmp.Or(max(r.props.TabWidth, 0), defaultTabWidth), Room: unwrapped}
	if r.props.Wrap {
		// Until there is a size, the screen's is the best guess.
		r.format.Room = max(cmp.Or(r.looks().width, r.ctx.Size().X)-r.gutter(), 1)
	}
	r.setExtent()
	r.ctx.Rerender()
	return r.format != before && (r.wraps() || before.Room != unwrapped)
}

func (r *rows) wraps() bool { return r.format.Room != unwrapped }

func (r *rows) setExtent() {
	if r.wraps() {
		r.window.SetExtent(0, r.measure().Y)
	} else {
		r.window.SetExtent(r.window.PannedWidth(), r.lines.Source.Len())
	}
}

// measure returns the width of the longest row, were it not to wrap, and the height of them all.
func (r *rows) measure() image.Point {
	width, height := r.lines.Measure(r.lines.Source.Len(), r.format)
	return image.Pt(r.gutter()+width, height)
}

// gutter returns the columns that line numbers take.
func (r *rows) gutter() int {
	if !r.props.LineNumbers {
		return 0
	}
	return len(strconv.Itoa(r.lines.Source.Len())) + 2
}

// IndexAt implements [virtual.Rows].
func (r *rows) IndexAt(line int) int {
	if r.wraps() {
		return r.lines.IndexAt(line)
	}
	return line
}

// LineOf implements [virtual.Rows].
func (r *rows) LineOf(index int) int {
	if r.wraps() {
		return r.lines.Top(index)
	}
	return index
}

// Row implements [virtual.Rows].
func (r *rows) Row(index int) *tui.Tag {
	spans := r.lines.Spans(index, r.format, r.marker(index))
	var number *tui.Tag
	if r.props.LineNumbers {
		number = tui.Span(fmt.Sprintf("%*d  ", r.gutter()-2, index+1)).Class("code-line-number")
	}
	var row *tui.Tag
	switch {
	case r.wraps():
		text := tui.Text("", spans...).Class("code-text").Style("width: " + strconv.Itoa(r.format.Room))
		row = tui.Box(tui.If(number != nil, tui.Text("", number)), text).Class("wrapped")
	case number != nil:
		row = tui.Text("", append([]tui.Node{number}, spans...)...)
	default:
		row = tui.Text("", spans...)
	}
	return row.Class("code-line").ClassIf(index+1 == r.props.Line, "marked")
}
