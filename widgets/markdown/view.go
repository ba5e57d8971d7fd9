package markdown

import (
	"image"

	"github.com/blocktui/blocktui/tui"
)

const (
	// wholeSize is the most bytes of a source that is mounted whole.
	wholeSize = 32 << 10
	// overscan is the rows that are mounted beyond each edge of the view, so that most steps of a scroll mount nothing.
	overscan = 16
)

// options is the props that change how a source is read.
type options struct {
	showURLs, keepLineEnds, github bool
	tabWidth                       int
	codeHeaders                    bool
}

// A view shows a document. Of a long one it mounts only the blocks in a window
// around what is in view, and works out the height of the others.
type view struct {
	ctx     *tui.Context
	ruler   tui.Ruler
	props   *Markdown
	element tui.Element // holds the blocks

	codeHeader tui.Ref[tui.Slot[CodeBlock]] // apart from the prop, so that a new one renders only the headers

	document *document
	styles   *styles
	finder   finder
	tables   []*block // that are mounted
	long     bool
	placing  bool // blocks are measured
	watching bool
	window   span
	// resized says that blocks have just taken other heights. A Feed keeps its reader's
	// place only after the next layout, so until then what is in view means nothing.
	resized bool
	// unpredictable says that layout gave another height than was worked out. Some rule then sizes
	// blocks by more than their style, such as by their position, and only mounting them all is right.
	unpredictable bool

	measured int // blocks, for tests of what is skipped
}

func newView(ctx *tui.Context, props *Markdown) *view {
	v := &view{ctx: ctx, ruler: ctx.Ruler(), props: props, document: newDocument(options{})}
	v.styles = newStyles(v.ruler, ctx.Size().X-1) // a guess: the screen, less a scrollbar
	v.codeHeader.Set(props.CodeHeader)
	header := func() tui.Slot[CodeBlock] { return props.CodeHeader }
	tui.Watch(ctx, header, func(now, _ tui.Slot[CodeBlock]) { v.codeHeader.Set(now) })
	ctx.OnMounted(v.laidOut)
	ctx.OnUpdated(v.laidOut)
	return v
}

// setSource parses what is new.
func (v *view) setSource(source string, how options) {
	if how != v.document.options || !v.document.continuedBy(source) {
		v.document = newDocument(how)
		v.styles.codeHeaders = how.codeHeaders
		v.tables = nil
		v.unpredictable = false
	}
	wasWhole, lastLine := !v.long, v.document.lastLine()
	v.document.grow(source)
	v.long = len(source) > wholeSize && !v.unpredictable && !v.ctx.Printing()
	if v.long && wasWhole {
		// What is mounted stays until it is known what is in view.
		v.measure(v.document.root, nil)
		v.window = span{}
		if lastLine > 0 {
			v.window.to = v.document.root.placeOf(lastLine).rows().to
		}
	}
}

func (v *view) render() []tui.Node {
	root := v.document.root
	v.search()
	v.resized = false
	v.placing = v.long || v.finder.needsPlaces()
	if v.placing {
		v.place()
	}
	v.watchTables()
	window := everything
	if v.long {
		v.mountGoal()
		window = v.window
	}
	nodes := []tui.Node{v.build(root, nil, window)}
	if v.placing {
		nodes = append(nodes, v.styles.node(root.width))
	}
	return nodes
}

// place measures what has changed, and everything if the styles are stale.
func (v *view) place() {
	root := v.document.root
	v.measure(root, nil)
	if !v.styles.stale() {
		return
	}
	// The same blocks stay mounted, so that a scroll container can keep the reader's place by them.
	first, last := root.placeAt(v.window.from), root.placeAt(v.window.to-1)
	v.styles.update()
	v.measure(root, nil)
	if v.window != (span{}) {
		v.window = span{first.rows().from, last.rows().to}
		v.resized = true
	}
}

// watch follows what is in view from now on. A document that is never long is spared that.
func (v *view) watch() {
	v.watching = true
	tui.Watch(v.ctx, v.element.InView, func(_, _ image.Rectangle) {
		if v.long && !v.styles.stale() && !v.resized && !v.finder.Revealing {
			v.cover()
		}
	})
}

// laidOut runs after each layout that follows a render.
func (v *view) laidOut() {
	if v.long && !v.watching {
		v.watch()
	}
	// If the styles are stale, a render is due. If the probes were not laid out, the widget is hidden.
	if v.placing && (v.styles.stale() || !v.styles.root.probe.known) {
		return
	}
	root := v.document.root
	switch {
	case v.resized:
		v.ctx.Rerender()
	case v.long && int32(v.element.Size().Y) != root.height-root.style.extra:
		v.unpredictable = true
		v.ctx.Rerender()
	case v.reachGoals():
		v.ctx.Rerender()
	case v.long:
		v.cover()
	}
	v.finder.Report(v.props.OnFind)
}

// cover moves the window if it no longer holds what is in view, or holds far more.
func (v *view) cover() {
	inView := v.element.InView()
	needed := span{int32(inView.Min.Y), int32(inView.Max.Y)}
	var wanted span
	if !inView.Empty() {
		wanted = span{needed.from - overscan, needed.to + overscan}
	}
	isAmple := v.window.to-v.window.from > 2*(wanted.to-wanted.from)
	if wanted != v.window && (isAmple || !v.window.contains(needed)) {
		v.window = wanted
		v.ctx.Rerender()
	}
}
