package order

// number names an item. They start at 1, and 0 is none.
type number int32

// sequence is a list of numbers that also knows where each one is. It is a treap: a tree in
// the order of the list, which stays shallow because parents have higher, scattered priorities.
// It holds no pointers, so the collector does not walk it.
type sequence struct {
	nodes []node // by number
	root  number
}

type node struct {
	child  [2]number // left and right
	parent number
	size   int32
}

const left, right = 0, 1

// priority scatters numbers, with the finaliser of MurmurHash3.
func priority(n number) uint32 {
	x := uint32(n)
	x = (x ^ x>>16) * 0x85ebca6b
	x = (x ^ x>>13) * 0xc2b2ae35
	return x ^ x>>16
}

// build fills the sequence with so many numbers, up to highest, in linear time.
func (s *sequence) build(count int, highest number, at func(rank int) number) {
	s.nodes, s.root = make([]node, highest+1), 0
	var last number // the lowest node on the tree's right edge
	for rank := range count {
		n := at(rank)
		var below number
		for last != 0 && priority(last) < priority(n) {
			s.recount(last)
			below, last = last, s.nodes[last].parent
		}
		s.link(n, left, below)
		s.link(last, right, n)
		last = n
	}
	s.recountUpFrom(last)
}

// link makes child a child of parent or, with no parent, the root.
func (s *sequence) link(parent number, side int, child number) {
	if parent == 0 {
		s.root = child
	} else {
		s.nodes[parent].child[side] = child
	}
	if child != 0 {
		s.nodes[child].parent = parent
	}
}

func (s *sequence) side(n number) int {
	if s.nodes[s.nodes[n].parent].child[right] == n {
		return right
	}
	return left
}

func (s *sequence) sizeAt(n number, side int) int { return int(s.nodes[s.nodes[n].child[side]].size) }

func (s *sequence) recount(n number) {
	s.nodes[n].size = int32(s.sizeAt(n, left) + 1 + s.sizeAt(n, right))
}

func (s *sequence) recountUpFrom(n number) {
	for ; n != 0; n = s.nodes[n].parent {
		s.recount(n)
	}
}

func (s *sequence) len() int { return int(s.nodes[s.root].size) }

func (s *sequence) has(n number) bool { return int(n) < len(s.nodes) && s.nodes[n].size > 0 }

// list returns the numbers in order.
func (s *sequence) list() []number { return s.appendFrom(make([]number, 0, s.len()), s.root) }

func (s *sequence) appendFrom(list []number, n number) []number {
	for ; n != 0; n = s.nodes[n].child[right] {
		list = append(s.appendFrom(list, s.nodes[n].child[left]), n)
	}
	return list
}

// at returns the number that has so many before it.
func (s *sequence) at(rank int) number {
	for n := s.root; n != 0; {
		switch before := s.sizeAt(n, left); {
		case rank < before:
			n = s.nodes[n].child[left]
		case rank > before:
			n, rank = s.nodes[n].child[right], rank-before-1
		default:
			return n
		}
	}
	panic("order: a row is out of range")
}

// rank returns how many numbers come before n.
func (s *sequence) rank(n number) int {
	rank := s.sizeAt(n, left)
	for ; n != s.root; n = s.nodes[n].parent {
		if s.side(n) == right {
			rank += s.sizeAt(s.nodes[n].parent, left) + 1
		}
	}
	return rank
}

// search returns the rank of the first number for which isPast holds, as sort.Search does.
func (s *sequence) search(isPast func(number) bool) (rank int) {
	for n := s.root; n != 0; {
		if isPast(n) {
			n = s.nodes[n].child[left]
		} else {
			rank += s.sizeAt(n, left) + 1
			n = s.nodes[n].child[right]
		}
	}
	return rank
}

func (s *sequence) insert(rank int, n number) {
	for int(n) >= len(s.nodes) {
		s.nodes = append(s.nodes, node{})
	}
	parent, side := number(0), left
	for next := s.root; next != 0; next = s.nodes[parent].child[side] {
		parent, side = next, left
		s.nodes[parent].size++
		if before := s.sizeAt(parent, left); rank > before {
			side, rank = right, rank-before-1
		}
	}
	s.nodes[n] = node{size: 1}
	s.link(parent, side, n)
	for n != s.root && priority(n) > priority(s.nodes[n].parent) {
		s.raise(n)
	}
}

// remove sinks n until it has one child at most, which then takes its place.
func (s *sequence) remove(n number) {
	children := &s.nodes[n].child
	for children[left] != 0 && children[right] != 0 {
		if priority(children[left]) > priority(children[right]) {
			s.raise(children[left])
		} else {
			s.raise(children[right])
		}
	}
	parent := s.nodes[n].parent
	s.link(parent, s.side(n), max(children[left], children[right]))
	s.recountUpFrom(parent)
	s.nodes[n] = node{}
}

// raise rotates n above its parent.
func (s *sequence) raise(n number) {
	parent, side := s.nodes[n].parent, s.side(n)
	s.link(s.nodes[parent].parent, s.side(parent), n)
	s.link(parent, side, s.nodes[n].child[1-side])
	s.link(n, 1-side, parent)
	s.recount(parent)
	s.recount(n)
}
