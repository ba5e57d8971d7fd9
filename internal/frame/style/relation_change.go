package style

import "github.com/blocktui/blocktui/internal/frame/style/selector"

// relating is a tree's work on relations.
type relating struct {
	used     bool    // some node keeps relations
	doubtful []*Node // whose offers may differ
	fading   []*Node // that have an offer to take back
	above    []*Node // under which any offer may differ
}

func (r *relating) pending() bool { return len(r.doubtful)+len(r.fading)+len(r.above) > 0 }

// changed follows a change to some facts of n, which keeps r.
func (r *relations) changed(n *Node, facts selector.Fact) {
	r.doubt(n)
	if r.askedBelow&facts != 0 {
		r.askedBelow = 0 // all who care are about to ask again
		r.tree.relating.above = append(r.tree.relating.above, n)
	}
}

func (r *relations) doubt(n *Node) {
	if !r.queued {
		r.queued = true
		r.tree.relating.doubtful = append(r.tree.relating.doubtful, n)
	}
}

// childMoves follows the coming of a child, or comes before its going. The parent keeps r.
func (r *relations) childMoves(child *Node) {
	if child.flags&isAnonymous != 0 {
		return
	}
	own := r.tree.needRelations(child)
	own.doubt(child)
	for _, l := range own.links {
		if l.offered && l.offers && l.goesDown() {
			r.tree.recount(child.parent, l.question, -1)
		}
		l.offered = false
	}
	if after := child.after(); after != nil && r.askedBack {
		after.changed(selector.Related)
	}
	if before := child.before(); before != nil && r.askedAhead {
		before.changed(selector.Related)
	}
	child.changed(selector.Related)
}

func (t *Tree) recount(parent *Node, q question, by int32) {
	l := t.linkOf(parent, q)
	had := l.count > 0
	l.count += by
	if had != (l.count > 0) {
		parent.changed(selector.Related)
	}
}

// settleRelations renews the doubtful offers, and queues the nodes whose answers differ.
func (t *Tree) settleRelations() {
	for _, task := range t.queue.tasks {
		if task.work&arrival != 0 {
			t.forgetRelations(task.node)
		}
	}
	// Offers are made before any is taken back. When a mark moves up a list, the rows below never see it missing.
	for work := &t.relating; work.pending(); {
		switch {
		case len(work.above) > 0:
			pop(&work.above).doubtAll()
		case len(work.doubtful) > 0:
			n := pop(&work.doubtful)
			n.relations().queued = false
			t.renewOffers(n, false)
		default:
			t.renewOffers(pop(&work.fading), true)
		}
	}
}

func pop(stack *[]*Node) *Node {
	last := len(*stack) - 1
	n := (*stack)[last]
	(*stack)[last] = nil
	*stack = (*stack)[:last]
	return n
}

// forgetRelations empties what n and its descendants keep, which was true of another place or other sheets.
func (t *Tree) forgetRelations(n *Node) {
	if r := n.relations(); r != nil {
		*r = relations{tree: t, queued: r.queued}
	}
	if n.profile == nil {
		n.profile = &profile{tree: t} // a change may reach it before it is styled
	}
	for child := n.first; child != nil; child = child.next {
		t.forgetRelations(child)
	}
}

func (n *Node) doubtAll() {
	for child := n.first; child != nil; child = child.next {
		if r := child.relations(); r != nil {
			r.doubt(child)
		}
		child.doubtAll()
	}
}

func (t *Tree) renewOffers(n *Node, mayFade bool) {
	if n.parent == nil || n.flags&isAnonymous != 0 || n.depthUnder(t.root) < 0 {
		return
	}
	for _, l := range n.relations().links {
		switch {
		case !l.offered || t.workOutOffer(n, l.question) == l.offers:
		case l.offers && !mayFade:
			t.relating.fading = append(t.relating.fading, n)
		default:
			l.offers = !l.offers
			t.passOn(n, l)
		}
	}
	for _, l := range t.needRelations(n.parent).links {
		isNew := l.counted && !t.linkOf(n, l.question).offered
		if isNew && t.offer(n, l.question) {
			t.recount(n.parent, l.question, 1)
		}
	}
}

// passOn tells whoever reads an offer of n that it has changed.
func (t *Tree) passOn(n *Node, l *link) {
	switch {
	case l.goesDown() && l.offers:
		t.recount(n.parent, l.question, 1)
	case l.goesDown():
		t.recount(n.parent, l.question, -1)
	case l.behind(n) != nil:
		l.behind(n).changed(selector.Related)
	}
}
