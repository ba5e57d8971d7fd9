package style

import (
	"slices"
	"sort"

	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// work is a set of reasons to restyle a node.
type work uint8

const (
	self      work = 1 << iota // its state, place or inline style changed
	names                      // its classes or id changed
	subtree                    // nothing is known of it or its descendants
	arrival                    // it has just been inserted, so it has no style to make a transition from
	inherited                  // what it inherits changed
	following                  // ... and only because an ancestor's transition moved on
	tick                       // it has a transition or an animation running
	revealed                   // an ancestor is displayed again, so its animations start over
)

// causes is a set of things that changed above a node: the facts of an
// ancestor, the media, and a bit for each name that rules ask of an ancestor.
type causes uint64

const (
	mediaCause     = causes(selector.Names) << 1
	firstNameCause = mediaCause << 1
	nameCauses     = 49 // the bits that are left; any more names share them
)

// task is what a Restyle must do at one node.
type task struct {
	node  *Node
	below causes // match again the descendants whose rules depend on these
	depth int32
	work  work
}

// queue holds the tasks for the next Restyle, at most one for a node.
type queue struct {
	tasks []task
	// reordered holds the parents whose children must be numbered again, with how many they had.
	reordered map[*Node]int32
}

func (q *queue) find(n *Node) *task {
	if int(n.slot) < len(q.tasks) && q.tasks[n.slot].node == n {
		return &q.tasks[n.slot]
	}
	return nil
}

func (q *queue) add(n *Node, t task) {
	if queued := q.find(n); queued != nil {
		queued.work |= t.work
		queued.below |= t.below
		return
	}
	t.node, n.slot = n, int32(len(q.tasks))
	q.tasks = append(q.tasks, t)
}

// take removes and returns n's task, which is empty if it has none.
func (q *queue) take(n *Node) (t task) {
	if queued := q.find(n); queued != nil {
		t, *queued = *queued, task{}
	}
	return t
}

func (q *queue) addReordered(parent *Node) {
	if _, known := q.reordered[parent]; !known {
		q.reordered[parent] = parent.numbered()
	}
}

// renumber turns changes of order into tasks, and returns how many siblings it visited.
func (q *queue) renumber() (visited int) {
	for parent, count := range q.reordered {
		visited += parent.renumber(true)
		if parent.askedOfChildren&selector.EndIndex != 0 && parent.numbered() != count {
			for child := parent.first; child != nil; child = child.next {
				child.changed(selector.EndIndex)
			}
		}
	}
	clear(q.reordered)
	return visited
}

// order drops the tasks of nodes that are not under root, and puts parents before children.
func (q *queue) order(root *Node) {
	var parent *Node // tasks come in runs of siblings
	depth := int32(-1)
	for i := range q.tasks {
		t := &q.tasks[i]
		if t.node.parent != parent || parent == nil {
			parent, depth = t.node.parent, t.node.depthUnder(root)
		}
		t.depth = depth
	}
	q.tasks = slices.DeleteFunc(q.tasks, func(t task) bool { return t.depth < 0 })
	sort.Sort((*byDepth)(q))
	for i, t := range q.tasks {
		t.node.slot = int32(i)
	}
}

// byDepth sorts a queue's tasks. Unlike sort.Slice, it allocates nothing.
type byDepth queue

func (q *byDepth) Len() int           { return len(q.tasks) }
func (q *byDepth) Less(i, j int) bool { return q.tasks[i].depth < q.tasks[j].depth }
func (q *byDepth) Swap(i, j int)      { q.tasks[i], q.tasks[j] = q.tasks[j], q.tasks[i] }

// depthUnder returns how far below root n is, or -1 if it is not under it.
func (n *Node) depthUnder(root *Node) int32 {
	for depth := int32(0); n != nil; n, depth = n.parent, depth+1 {
		if n == root {
			return depth
		}
	}
	return -1
}
