package style

import (
	"math"
	"slices"
	"time"

	"github.com/blocktui/blocktui/internal/frame/style/easing"
	"github.com/blocktui/blocktui/layout"
)

// motion is the transitions that run on one node.
type motion struct {
	target  *Computed    // the style that the node has when they end
	running []transition // in the order of the table
}

// transition moves one property from its value in one style to its value in another.
type transition struct {
	property   *property
	from, to   *Computed
	start, end time.Time
	curve      easing.Curve
	// Going back to origin takes only as long as the way out had (CSS Transitions §3.1).
	origin     *Computed
	shortening float64
}

func (tr *transition) progress(now time.Time) float64 {
	switch {
	case !now.Before(tr.end):
		return 1
	case now.Before(tr.start):
		return 0
	}
	return tr.curve.At(float64(now.Sub(tr.start)) / float64(tr.end.Sub(tr.start)))
}

func (tr *transition) shorten(d time.Duration) time.Duration {
	return time.Duration(math.Round(float64(d) * tr.shortening))
}

func (tr *transition) apply(c *Computed, now time.Time) {
	if progress := tr.progress(now); progress == 0 {
		tr.property.copy(c, tr.from)
	} else {
		tr.property.blend(c, tr.from, tr.to, progress)
	}
}

func (n *Node) motion() *motion {
	if n.extra == nil || n.extra.rare == nil {
		return nil
	}
	return n.extra.rare.motion
}

// TransitionLeft returns how long after now the last of the node's transitions and animations ends, or 0.
// Endless and paused animations do not count. A change starts them at the next Restyle.
func (n *Node) TransitionLeft(now time.Time) (left time.Duration) {
	left = n.animationsLeft(now)
	if m := n.motion(); m != nil {
		for _, tr := range m.running {
			left = max(left, tr.end.Sub(now))
		}
	}
	return left
}

// timing is what the transition-* properties say about one longhand.
type timing struct {
	duration, delay time.Duration
	curve           easing.Curve
}

// timingOf returns the timing of the last list item that names p, if any does.
func (l transitionLists) timingOf(p *property) (timing, bool) {
	item := 0
	if l.properties != nil {
		for item = len(*l.properties) - 1; item >= 0; item-- {
			if named := (*l.properties)[item]; named == allProperties || slices.Contains(named.longhands, p) {
				break
			}
		}
	}
	if item < 0 {
		return timing{}, false
	}
	return timing{cycle(l.durations, item, 0), cycle(l.delays, item, 0), cycle(l.curves, item, easing.Ease)}, true
}

// cycle returns an item of a list that repeats as often as needed.
func cycle[T any](list *[]T, item int, initial T) T {
	if list == nil {
		return initial
	}
	return (*list)[item%len(*list)]
}

// transit starts, changes and ends n's transitions for a new target, and returns those that run.
func (t *Tree) transit(n *Node, target *Computed, todo work) []transition {
	m, before := n.motion(), n.computed
	if p := n.player(); p != nil && p.target != nil {
		before = p.target // what an animation does starts no transition
	}
	if m == nil && (before == nil || before == target || target.transition == transitionLists{}) {
		return nil
	}
	var old []transition
	if m != nil {
		before, old = m.target, m.running
	}
	running := t.cascade.running[:0]
	if todo&arrival == 0 && before.Layout.Display != layout.DisplayNone && target.Layout.Display != layout.DisplayNone {
		step := retarget{before, target, t.now, todo&^tick == inherited|following}
		running = step.all(running, old)
	}
	t.cascade.running = running
	if len(running) == 0 || m == nil && !n.isDisplayed() {
		if m != nil {
			m.running = m.running[:0] // pruneMotions drops it
			m.target = target
		}
		return nil
	}
	if m == nil {
		m = new(motion)
		n.needRare().motion, t.moving = m, append(t.moving, n)
	}
	m.target, m.running = target, append(m.running[:0], running...)
	return running
}

// isDisplayed reports whether no ancestor has display: none.
func (n *Node) isDisplayed() bool {
	for up := n.parent; up != nil; up = up.parent {
		if up.Computed().Layout.Display == layout.DisplayNone {
			return false
		}
	}
	return true
}

// retarget is one change of a node's target style.
type retarget struct {
	before, target *Computed
	now            time.Time
	// follows says that the change is a step of an ancestor's transition, which starts no other.
	follows bool
}

// all appends the transitions that run after the change, given those that ran before it.
func (r retarget) all(running, old []transition) []transition {
	for _, p := range longhands {
		if p.blend == nil {
			continue
		}
		var current *transition
		if len(old) > 0 && old[0].property == p {
			if r.now.Before(old[0].end) {
				current = &old[0]
			}
			old = old[1:]
		}
		if tr, ok := r.one(p, current); ok {
			running = append(running, tr)
		}
	}
	return running
}

// one follows CSS Transitions §3 for one property. current is nil if it is at rest.
func (r retarget) one(p *property, current *transition) (transition, bool) {
	unchanged := p.equal(r.before, r.target)
	if current == nil && (unchanged || r.follows) {
		return transition{}, false
	}
	timing, listed := r.target.transition.timingOf(p)
	next := transition{property: p, from: r.before, to: r.target, curve: timing.curve, origin: r.before, shortening: 1}
	switch {
	case !listed:
		return next, false
	case current != nil && (unchanged || r.follows):
		next = *current
		next.to = r.target
		return next, p.canBlend(next.from, next.to)
	case current != nil:
		next.from = &Computed{Layout: new(layout.Style)}
		current.apply(next.from, r.now)
		next.origin = next.from
		if p.equal(current.origin, r.target) {
			next.origin = current.to
			next.shortening = min(math.Abs(current.progress(r.now)*current.shortening+1-current.shortening), 1)
		}
	}
	if timing.delay < 0 {
		timing.delay = next.shorten(timing.delay)
	}
	next.start = r.now.Add(timing.delay)
	next.end = next.start.Add(next.shorten(timing.duration))
	return next, next.end.After(r.now) && !p.equal(next.from, next.to) && p.canBlend(next.from, next.to)
}

func (t *Tree) queueTicks() {
	for _, n := range t.moving {
		t.queue.add(n, task{work: tick})
	}
}

// pruneMotions forgets the nodes that have come to rest or left the tree, and says when the others next move.
func (t *Tree) pruneMotions() {
	wait := time.Duration(math.MaxInt64)
	t.moving = slices.DeleteFunc(t.moving, func(n *Node) bool {
		m := n.motion()
		if len(m.running) == 0 || n.depthUnder(t.root) < 0 {
			n.extra.rare.motion = nil
			return true
		}
		for _, tr := range m.running {
			wait = min(wait, tr.start.Sub(t.now))
		}
		return false
	})
	if len(t.moving) > 0 {
		t.result.Moving, t.result.Wait = true, max(wait, 0)
	}
}
