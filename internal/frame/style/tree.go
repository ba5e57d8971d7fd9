// Package style turns stylesheets into a computed style for each element, and
// keeps those right at the cost of what changed.
//
// A [Sheet] is parsed once and shared. A [Tree] indexes the sheets of one app.
// Each [Node] has a profile: the few rules that its type and names admit.
// Matching notes on every node which facts it looked at, so that a later change
// queues only the nodes that depend on it. [Tree.Restyle] works through the
// queue from the top down, and finds most styles in a cache.
package style

import (
	"slices"
	"time"

	"github.com/blocktui/blocktui/internal/frame/style/media"
)

// Media is what @media rules ask about. A dark or a light theme overrides Dark.
type Media = media.Screen

// Tree styles the nodes under one root. It and its nodes belong to one goroutine at a time.
type Tree struct {
	root   *Node
	report func(Problem)
	sheets []*Sheet
	theme  *Theme
	media  Media

	rules         *index
	stale         bool // rules must be built again
	lostNodes     bool
	sheetsSwapped uint64
	queue         queue
	relating      relating
	screenUses    flags   // what any style has taken from the screen
	playing       []*Node // whose animations run and are shown
	moving        []*Node
	now           time.Time
	result        Result

	caches
	reported cache[string, struct{}]

	cascade cascade
	answers answers
	key     []byte // scratch
}

// Problem is a declaration that was skipped while the app ran: one in a bad
// inline style, or one that var() left without a valid value.
type Problem struct {
	Node  *Node
	Sheet *Sheet // nil if Err points into the node's inline style
	Scope *Scope // that of Sheet, or nil
	Err   *Error
}

// Result is what a Restyle did.
type Result struct {
	// Restyled counts the nodes whose style was worked out again, and Visited those looked at at all.
	Restyled, Visited int
	// Moving says that a transition needs another Restyle, after Wait if all are in their delay.
	Moving bool
	Wait   time.Duration
}

// NewTree returns the tree under root, which stands for the screen: :root
// matches it and no type selector does. report, which may be nil, hears of each
// Problem once.
func NewTree(root *Node, report func(Problem)) *Tree {
	root.flags |= isRoot
	t := &Tree{root: root, report: report, theme: Terminal(), stale: true}
	t.queue.reordered = map[*Node]int32{}
	return t
}

// SetSheets sets the app-wide sheets. Of two equal rules, the later wins.
func (t *Tree) SetSheets(sheets ...*Sheet) {
	if !slices.Equal(sheets, t.sheets) {
		t.sheets, t.stale = slices.Clone(sheets), true
	}
}

// Theme returns the theme.
func (t *Tree) Theme() *Theme { return t.theme }

// SetTheme sets the theme. Nil stands for the default, Terminal.
func (t *Tree) SetTheme(theme *Theme) {
	if theme == nil {
		theme = Terminal()
	}
	if theme != t.theme {
		t.theme, t.stale = theme, true
	}
}

// Media returns what SetMedia set.
func (t *Tree) Media() Media { return t.media }

// SetMedia describes the screen. It costs nothing unless it changes whether an @media rule holds,
// or a value with a viewport unit or light-dark().
func (t *Tree) SetMedia(m Media) {
	old := t.media
	t.media = m
	if t.stale {
		return
	}
	t.screenChanged(t.theme.screen(old), t.theme.screen(m))
	if t.rules.setScreen(t.theme.screen(m)) {
		t.stale = t.rules.scriptsAskMedia
		t.queue.add(t.root, task{work: self, below: mediaCause})
	}
}

// Dirty reports whether a Restyle may have anything to do.
func (t *Tree) Dirty() bool {
	return t.stale || len(t.queue.tasks)+len(t.queue.reordered)+len(t.moving) > 0 || t.relating.pending() ||
		t.lostNodes && len(t.rules.witnesses) > 0 || t.sheetsSwapped != sheetsSwapped.Load()
}

// reportOnce reports a problem in source unless one with the same cause came before.
func (t *Tree) reportOnce(p Problem, source string) {
	if _, seen := t.reported.entries[p.Err.Cause]; !seen && t.report != nil {
		if t.reported.bytes > cacheLimit {
			t.reported.reset()
		}
		t.reported.put(p.Err.Cause, struct{}{}, 0)
		p.Err = p.Err.Locate(source)
		t.report(p)
	}
}
