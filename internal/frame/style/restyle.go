package style

import (
	"math"
	"time"

	"github.com/blocktui/blocktui/layout"
)

// Restyle brings every node's Computed up to date, with transitions as they stand at now.
func (t *Tree) Restyle(now time.Time) Result {
	t.now, t.result = now, Result{}
	if t.stale || t.scopesAreStale() {
		t.rebuild()
	}
	t.lostNodes = false
	t.queueTicks()
	t.queueAnimations()
	if len(t.queue.tasks)+len(t.queue.reordered) == 0 && !t.relating.pending() {
		return t.result
	}
	t.result.Visited = t.queue.renumber()
	t.queue.order(t.root)
	if t.relating.used {
		t.settleRelations()
		t.queue.order(t.root)
	}
	t.findScopes()
	for i := range t.queue.tasks {
		// A task is gone if the visit of an ancestor took it.
		if n := t.queue.tasks[i].node; n != nil {
			t.visit(n, change{})
		}
	}
	t.queue.tasks = t.queue.tasks[:0]
	t.answers = answers{}
	t.pruneMotions()
	return t.result
}

// rebuild indexes the app-wide sheets anew. Scopes follow as their nodes are found.
func (t *Tree) rebuild() {
	t.stale, t.sheetsSwapped = false, sheetsSwapped.Load()
	t.rules = newIndex(t.theme.screen(t.media))
	for _, sheet := range t.theme.sheets {
		t.rules.add(sheet, nil)
	}
	for _, sheet := range t.sheets {
		t.rules.add(sheet, nil)
	}
	if t.relating.used {
		t.forgetRelations(t.root)
	}
	t.profiles.reset()
	t.sharedProfiles.reset()
	t.styles.reset()
	t.tracks.reset()
	t.queue.add(t.root, task{work: subtree})
}

func (t *Tree) findScopes() {
	finder := scopeFinder{rules: t.rules}
	for _, task := range t.queue.tasks {
		if task.work&subtree != 0 {
			finder.walk(task.node)
		}
	}
	if finder.deep || finder.global {
		t.profiles.reset()
	}
	if finder.global {
		t.queue.add(t.root, task{work: subtree})
		t.queue.order(t.root)
	}
}

// change is what a node hears from its parent.
type change struct {
	above causes
	reach int // how many levels, from this one, above may matter to
	work  work
}

func (t *Tree) visit(n *Node, from change) {
	t.result.Visited++
	t.trim()
	own := t.queue.take(n)
	todo := own.work | from.work
	if todo&subtree != 0 {
		n.asked, n.askedBelow, n.reach = 0, 0, 0
		if !t.relating.used { // an ancestor's :has() may have asked already, and will not ask again
			n.askedOfChildren = 0
		}
		n.flags &^= isInheritedFrom | holdsAnimated | usesSize | usesScheme
	}
	if todo&(subtree|names) != 0 {
		n.profile = t.profileOf(n)
	}
	if from.above&n.profile.above != 0 {
		todo |= self
	}

	if n.flags&holdsAnimated == 0 {
		todo &^= revealed
	}

	down := change{work: todo & (subtree | arrival | revealed)}
	if todo&^revealed != 0 || todo != 0 && n.player() != nil {
		down.work |= t.restyle(n, todo)
	}
	if from.reach > 1 {
		down.above, down.reach = from.above, from.reach-1
	}
	if own.below != 0 {
		down.above, down.reach = down.above|own.below, max(down.reach, int(n.reach))
		if own.below&mediaCause != 0 || n.reach == math.MaxUint16 {
			down.reach = math.MaxInt
		}
	}
	if down != (change{}) {
		for child := n.first; child != nil; child = child.next {
			if !child.isGenerated() {
				t.visit(child, down)
			}
		}
	}
	mayGenerate := n.profile.generated != nil || n.flags&hasGenerated != 0
	if mayGenerate && (todo != 0 || down != change{}) {
		t.generate(n, todo, down)
	}
}

// restyle updates n's Computed, and returns the work that this makes for its children.
func (t *Tree) restyle(n *Node, todo work) (down work) {
	t.result.Restyled++
	old := n.computed
	next := t.animate(n, t.resolve(n), todo)
	if old != nil {
		next = t.keepParts(old, next)
		if next == old {
			return 0
		}
		n.element().Restyling(next)
	}
	n.computed = next
	n.element().Restyled(old)
	if n.flags&holdsAnimated != 0 && old != nil && !old.displayed() && next.displayed() {
		down = revealed
	}
	switch {
	case old != nil && old.Inherited == next.Inherited && n.flags&isInheritedFrom == 0:
		return down
	case todo == tick || todo&^tick == inherited|following:
		return down | inherited | following
	}
	return down | inherited
}

// animate returns the style that n shows now, given the one that its rules ask for.
func (t *Tree) animate(n *Node, target *Computed, todo work) *Computed {
	over := overrides{running: t.transit(n, target, todo), poses: t.play(n, target, todo)}
	if len(over.running)+len(over.poses) == 0 {
		return target
	}
	return t.compute(n, over).Computed
}

func (c *Computed) displayed() bool { return c.Layout.Display != layout.DisplayNone }

// keepParts returns next with the parts of old that it equals. Caches forget, so
// equal parts can have different addresses, and those would look like changes.
func (t *Tree) keepParts(old, next *Computed) *Computed {
	if old == next {
		return old
	}
	kept := *next
	if kept.Layout != old.Layout && kept.Layout.Equal(old.Layout) {
		kept.Layout = old.Layout
	}
	if kept.effects != old.effects && *effectsOf(&kept) == *effectsOf(old) {
		kept.effects = old.effects
	}
	if kept.variables.sameAs(old.variables) {
		kept.variables = old.variables
	}
	switch kept {
	case *old:
		return old
	case *next:
		return next
	}
	return t.share(&kept)
}

// styleKey is all that a node's style depends on, transitions aside.
type styleKey struct {
	profile *profile
	parent  *Computed
	matched matchSet
	inline  string
	hidden  bool
	placed  placement // what has been cut from the end of inline
}

type resolved struct {
	*Computed
	inheritsMore bool // it takes from its parent a property that is not inherited by default
	uses         flags
}

func (n *Node) styleKey() styleKey {
	return styleKey{n.profile, n.parentStyle(), n.profile.match(n), n.Inline(), n.Hidden(), notPlaced}
}

// resolve returns the style that n has when no transition runs.
func (t *Tree) resolve(n *Node) *Computed {
	key := n.styleKey()
	style, ok := t.styles.entries[key]
	if !ok {
		style = t.resolveAnew(n, key)
	}
	n.flags |= style.uses
	if style.inheritsMore && n.parent != nil {
		n.parent.flags |= isInheritedFrom
	}
	return style.Computed
}

func (n *Node) parentStyle() *Computed {
	if n.parent == nil {
		return &initial
	}
	return n.parent.computed
}

// share returns the one copy of c.
func (t *Tree) share(c *Computed) *Computed {
	shared, ok := t.sharedStyles.entries[*c]
	if !ok {
		shared = new(*c)
		t.sharedStyles.put(*c, shared, 0)
	}
	return shared
}
