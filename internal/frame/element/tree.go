package element

import (
	"image"
	"time"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/damage"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/internal/frame/text"
	"github.com/blocktui/blocktui/layout"
	"github.com/blocktui/blocktui/vnode"
)

// Options is what stays the same through a tree's life.
type Options struct {
	// FitHeight makes the root, and the frame, as tall as the content instead of the screen.
	FitHeight bool
	// Metrics says how wide ambiguous characters are.
	Metrics text.Metrics
	// FullLayout lays out every box in every Layout. It is for measuring what the caches save.
	FullLayout bool
}

// Tree is the elements of one app. It belongs to one goroutine at a time.
type Tree struct {
	// Report, if set, hears once of each fault in an inline style or a sheet, as a *StyleError.
	Report func(error)

	options Options
	root    Element
	styles  *style.Tree
	engine  layout.Engine
	scopes  map[*vnode.Scope]*scope
	sheets  []*Sheet
	screen  image.Point // what Resize set
	size    image.Point // of the frame
	dark    bool
	caret   caret

	damage   damage.Set
	shifts   []cell.Shift
	rewrites []rewrite
	drawn    []Drawing // those with changes that are not yet damage

	// Work for the next Layout.
	staleTexts, lifted, moored, scrolled []*Element
	reveals                              []reveal
	notices                              []notice
	resizedStages                        []*Element

	hasParked, stylesSelection bool

	runs  []text.Run  // scratch
	items []Item      // scratch
	spans []cell.Span // scratch

	examined int // children that searches have looked at, for tests of what they skip
}

// A notice is a call that a Watcher is owed.
type notice struct {
	element  *Element
	scrolled bool
}

// Result is what a Layout did.
type Result struct {
	Restyled int // elements whose style was worked out again
	LaidOut  int // boxes
	// Moving says that a transition or an animation needs another Layout, after Wait.
	Moving bool
	Wait   time.Duration
}

// NewTree returns an empty tree on a dark screen of the given size.
func NewTree(width, height int, options Options) *Tree {
	t := &Tree{options: options, scopes: map[*vnode.Scope]*scope{}}
	t.init(&t.root, boxTag, nil)
	t.styles = style.NewTree(&t.root.node, t.reportProblem)
	t.SetDark(true)
	t.Resize(width, height)
	return t
}

// Root returns the column, the size of the screen, that holds the app.
func (t *Tree) Root() *Element { return &t.root }

// Options returns what the tree was made with.
func (t *Tree) Options() Options { return t.options }

// Metrics returns how the tree measures text.
func (t *Tree) Metrics() text.Metrics { return t.options.Metrics }

// Resize sets the size of the screen. Each side is clamped as a grid's is.
func (t *Tree) Resize(width, height int) {
	t.screen = image.Pt(min(max(width, 0), cell.MaxSide), min(max(height, 0), cell.MaxSide))
	media := t.styles.Media()
	media.Width, media.Height = t.screen.X, t.screen.Y
	t.styles.SetMedia(media)
}

// Size returns the size of the frame as of the last Layout.
func (t *Tree) Size() image.Point { return t.size }

// SetDark says whether the terminal's own background is dark.
func (t *Tree) SetDark(dark bool) {
	media := t.styles.Media()
	media.Dark = dark
	t.styles.SetMedia(media)
}

// Dark returns what SetDark had set by the last Layout.
func (t *Tree) Dark() bool { return t.dark }

// Theme returns the theme.
func (t *Tree) Theme() *style.Theme { return t.styles.Theme() }

// SetTheme sets the theme. Nil stands for the terminal's own palette.
func (t *Tree) SetTheme(theme *style.Theme) { t.styles.SetTheme(theme) }

// Layout restyles and lays out what has changed, with transitions as they stand
// at now, and then calls the watchers. Geometry is that of the last Layout.
func (t *Tree) Layout(now time.Time) Result {
	result := t.update(now)
	if t.hasParked && t.resumeAnimations() {
		again := t.update(now)
		result.Restyled += again.Restyled
		result.LaidOut += again.LaidOut
	}
	if wait, moving := t.styles.NextPose(keepsPlaying); moving && (!result.Moving || wait < result.Wait) {
		result.Moving, result.Wait = true, wait
	}
	t.notify()
	return result
}

func (t *Tree) update(now time.Time) Result {
	styled := t.styles.Restyle(now)
	for _, e := range t.staleTexts {
		e.updateParagraph()
	}
	laidOut := t.layOutBoxes()
	// A text can need other cells while its box stays the same.
	drain(&t.staleTexts, (*Element).commitLines)
	drain(&t.lifted, (*Element).place)
	drain(&t.moored, (*Element).castOff)
	drain(&t.reveals, reveal.apply)
	mayStick := t.root.is(holdsSticky) && styled.Restyled+laidOut+len(t.scrolled) > 0
	drain(&t.scrolled, (*Element).commitScroll)
	if mayStick {
		t.root.restick(image.Rectangle{Max: t.size})
	}
	return Result{Restyled: styled.Restyled, LaidOut: laidOut, Moving: styled.Moving, Wait: styled.Wait}
}

func (t *Tree) layOutBoxes() int {
	if t.options.FullLayout {
		t.root.forgetLayout()
	}
	size := t.screen
	height := size.Y
	if t.options.FitHeight {
		height = layout.FitHeight
	}
	laidOut := t.engine.Layout(&t.root.box, size.X, height)
	if t.options.FitHeight {
		size.Y = min(t.root.rect().Dy(), cell.MaxSide)
	}
	// A change between dark and light repaints all, since colours are blended with the terminal's own.
	dark := t.styles.Media().Dark
	if size != t.size || dark != t.dark {
		t.size = size
		t.dark = dark
		t.shifts = t.shifts[:0]
		t.damage.Resize(size)
		t.damage.Add(image.Rectangle{Max: size})
	}
	return laidOut
}

// forgetLayout empties the caches of e's boxes, as a change of display does.
func (e *Element) forgetLayout() {
	e.box.SetStyle(&vacantStyle)
	e.updateBoxStyle()
	for child := e.first(); child != nil && !e.is(holdsText); child = child.next() {
		child.forgetLayout()
	}
}

// Announce has the next Layout tell e's watcher of its size, as a first layout does.
func (e *Element) Announce() { e.tree.notices = append(e.tree.notices, notice{element: e}) }

func (t *Tree) notify() {
	notices := t.notices
	t.notices = nil // a watcher may call Layout
	drain(&notices, func(n notice) {
		switch watcher := n.element.Watcher(); {
		case watcher == nil:
		case n.scrolled:
			watcher.Scrolled(n.element)
		default:
			watcher.Resized(n.element)
		}
	})
	t.notices = notices
}

// longestQueue is more than a screenful of elements, so only the likes of mounting a long list exceed it.
const longestQueue = 4096

// drain does the work in a queue and empties it. The queue keeps no element alive.
func drain[T any](queue *[]T, do func(T)) {
	for _, work := range *queue {
		do(work)
	}
	clear(*queue)
	*queue = (*queue)[:0]
	if cap(*queue) > longestQueue {
		*queue = nil
	}
}

// TakeDamage appends to shifts how the last frame's cells have moved, and returns
// the cells that must then be painted, besides the Rewrites. The painter clears those when it has.
func (t *Tree) TakeDamage(shifts []cell.Shift) ([]cell.Shift, *damage.Set) {
	drain(&t.drawn, Drawing.Flush)
	shifts = append(shifts, t.shifts...)
	t.shifts = t.shifts[:0]
	return shifts, &t.damage
}
