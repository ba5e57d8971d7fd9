package style

import (
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// Relations, which :has() and ~ come to, would each search many nodes. So a node that has been searched keeps
// its offer: whether it is a target or, on an axis that goes on through it, leads to one. A parent counts its
// children's offers, and a sibling reads its neighbour's. After a change, offers are renewed from that node
// outwards, as far as they differ.

// relations is what a node keeps for the relations that have looked at it, or at its children.
type relations struct {
	tree       *Tree
	links      []*link
	further    map[question]*link // those after the first few
	askedBelow selector.Fact      // by targets under it that have a combinator of their own
	queued     bool
	// Which ways its children have looked along their siblings.
	askedBack, askedAhead bool
}

const fewLinks = 8

// question is a relation as one sheet uses it.
type question struct {
	*selector.Relation
	scope *Scope
}

type link struct {
	question
	count   int32 // of the children that offer, if counted
	counted bool
	offered bool // offers is known, and others may rest on it
	offers  bool
}

func (q question) goesDown() bool {
	return q.Axis == selector.Children || q.Axis == selector.Descendants
}

func (q question) goesOn() bool { return q.Axis != selector.Children && q.Axis != selector.NextSibling }

// ahead returns the sibling whose offer n reads, and behind the one that reads n's.
func (q question) ahead(n *Node) *Node {
	if q.Axis == selector.EarlierSiblings {
		return n.before()
	}
	return n.after()
}

func (q question) behind(n *Node) *Node {
	if q.Axis == selector.EarlierSiblings {
		return n.after()
	}
	return n.before()
}

func (n *Node) relations() *relations {
	if n.extra == nil || n.extra.rare == nil {
		return nil
	}
	return n.extra.rare.relations
}

func (t *Tree) needRelations(n *Node) *relations {
	rare := n.needRare()
	if rare.relations == nil {
		rare.relations = &relations{tree: t}
		t.relating.used = true
	}
	return rare.relations
}

func (t *Tree) linkOf(n *Node, q question) *link {
	r := t.needRelations(n)
	few := r.links[:min(len(r.links), fewLinks)]
	if i := slices.IndexFunc(few, func(l *link) bool { return l.question == q }); i >= 0 {
		return few[i]
	}
	if l := r.further[q]; l != nil {
		return l
	}
	l := &link{question: q}
	r.links = append(r.links, l)
	if len(r.links) > fewLinks {
		if r.further == nil {
			r.further = map[question]*link{}
		}
		r.further[q] = l
	}
	return l
}

func (m matcher) related(n *Node, r *selector.Relation) bool {
	if m.tree == nil {
		return question{r, m.scope}.search(n)
	}
	return m.tree.answer(n, question{r, m.scope})
}

// isTarget matches with notes if t is not nil.
func (q question) isTarget(n *Node, t *Tree) bool {
	m := matcher{pattern: &pattern{scope: q.scope}, tree: t, relating: true}
	return m.anyOf(n, selector.Group{List: q.Target}, 0) == matched
}

// search answers from the tree as it is, and keeps nothing.
func (q question) search(n *Node) bool {
	if q.goesDown() {
		for child := n.first; child != nil; child = child.next {
			if child.flags&isAnonymous == 0 && (q.isTarget(child, nil) || q.goesOn() && q.search(child)) {
				return true
			}
		}
		return false
	}
	for n = q.ahead(n); n != nil; n = q.ahead(n) {
		if found := q.isTarget(n, nil); found || !q.goesOn() {
			return found
		}
	}
	return false
}

// answer reports whether a target lies along the axis from n.
func (t *Tree) answer(n *Node, q question) bool {
	if q.goesDown() {
		return t.countOffers(n, q) > 0
	}
	if n.parent == nil {
		return false
	}
	if parent := t.needRelations(n.parent); q.Axis == selector.EarlierSiblings {
		parent.askedBack = true
	} else {
		parent.askedAhead = true
	}
	neighbour := q.ahead(n)
	if neighbour == nil {
		return false
	}
	// Unknown offers are made from the far end, or a long list would recurse as deep as it is long.
	far := neighbour
	for q.goesOn() && !t.linkOf(far, q).offered && q.ahead(far) != nil {
		far = q.ahead(far)
	}
	for ; far != neighbour; far = q.behind(far) {
		t.offer(far, q)
	}
	return t.offer(neighbour, q)
}

func (t *Tree) countOffers(n *Node, q question) int32 {
	l := t.linkOf(n, q)
	if !l.counted {
		l.counted = true
		for child := n.first; child != nil; child = child.next {
			if child.flags&isAnonymous == 0 && t.offer(child, q) {
				l.count++
			}
		}
	}
	return l.count
}

func (t *Tree) offer(n *Node, q question) bool {
	l := t.linkOf(n, q)
	if !l.offered {
		l.offers = t.workOutOffer(n, q)
		l.offered = true
	}
	return l.offers
}

func (t *Tree) workOutOffer(n *Node, q question) bool {
	t.result.Visited++
	return q.isTarget(n, t) || q.goesOn() && t.answer(n, q)
}
