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
type options struct{ showURLs bool }

// A view shows a document. Of a long one it mounts only the blocks in a window
// around what is in view, and works out the height of the others.
type view struct {
	ctx     *tui.Context
	ruler   tui.Ruler
	follow  func(destination string)
	element tui.Element // holds the blocks

	document *document
	styles   *styles
	long     bool
	watching bool
	window   span
	// unpredictable says that layout gave another height than was worked out. Some rule then sizes
	// blocks by more than their style, such as by their position, and only mounting them all is right.
	unpredictable bool

	measured int // blocks, for tests of what is skipped
}

func newView(ctx *tui.Context, follow func(string)) *view {
	v := &view{ctx: ctx, ruler: ctx.Ruler(), follow: follow, document: newDocument(options{})}
	v.styles = newStyles(v.ruler, ctx.Size().X-1) // a guess: the screen, less a scrollbar
	ctx.OnMounted(v.laidOut)
	ctx.OnUpdated(v.laidOut)
	return v
}

// setSource parses what is new.
func (v *view) setSource(source string, how options) {
	if how != v.document.options || !v.document.continuedBy(source) {
		v.document = newDocument(how)
		v.unpredictable = false
	}
	wasWhole, lastLine := !v.long, v.document.lastLine()
	v.document.grow(source)
	v.long = len(source) > wholeSize && !v.unpredictable
	if v.long && wasWhole {
		// What is mounted stays until it is known what is in view.
		v.measure(v.document.root, nil)
		v.window = span{}
		if lastLine > 0 {
			v.window.to = v.document.root.rowsOf(lastLine).to
		}
	}
}

func (v *view) render() []tui.Node {
	root := v.document.root
	if !v.long {
		return []tui.Node{v.build(root, nil, everything)}
	}
	v.measure(root, nil)
	if v.styles.stale() {
		// The same blocks stay mounted, so that a scroll container can keep the reader's place by them.
		first, last := root.lineAt(v.window.from), root.lineAt(v.window.to-1)
		v.styles.update()
		v.measure(root, nil)
		if v.window != (span{}) {
			v.window = span{root.rowsOf(first).from, root.rowsOf(last).to}
		}
	}
	return []tui.Node{v.build(root, nil, v.window), v.styles.node(root.width)}
}

// watch follows what is in view from now on. A document that is never long is spared that.
func (v *view) watch() {
	v.watching = true
	tui.Watch(v.ctx, v.element.InView, func(_, _ image.Rectangle) {
		if v.isCurrent() {
			v.cover()
		}
	})
}

// isCurrent reports whether the measures are for the last layout. If they are not, a render is due.
func (v *view) isCurrent() bool { return v.long && !v.styles.stale() }

// laidOut runs after each layout that follows a render.
func (v *view) laidOut() {
	if v.long && !v.watching {
		v.watch()
	}
	if !v.isCurrent() || !v.styles.root.probe.known {
		return
	}
	if root := v.document.root; int32(v.element.Size().Y) != root.height-root.style.extra {
		v.unpredictable = true
		v.ctx.Rerender()
		return
	}
	v.cover()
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
