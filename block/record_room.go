package block

import "github.com/blocktui/blocktui/vnode"

// room says which parts of a record are its own, and so may hold something.
type room uint8

const (
	noRoom room = iota
	roomForStructure
	roomForDetails // and for structure
)

func roomNeededBy(n *vnode.Node) room {
	plainKind := n.Shape&(elementShapes|vnode.ShapeEmpty) != 0 && codeOf(n.Tag) != otherTag
	hasDetails := n.Style != "" || len(n.Props) > 0 || retainedNode(n) != nil
	switch {
	case !plainKind || hasDetails:
		return roomForDetails
	case len(n.Children) > 0 || n.IsBlock() || !n.Key.IsZero():
		return roomForStructure
	}
	return noRoom
}

func (m *record[E]) makeRoomFor(n *vnode.Node) {
	if m.room < roomForDetails {
		m.makeRoom(roomNeededBy(n))
	}
}

// makeRoom gives m its own copies of the shared parts that it needs, and returns m.
func (m *record[E]) makeRoom(needed room) *record[E] {
	if m.room < roomForStructure && needed >= roomForStructure {
		m.structure = new(*m.structure)
	}
	if m.room < roomForDetails && needed >= roomForDetails {
		m.details = new(details[E])
	}
	m.room = max(m.room, needed)
	return m
}

// newRecord returns a record that no node has filled, with its parent's scope and instance, if it has a parent.
func (r *Renderer[E]) newRecord(shape vnode.ShapeFlag, parent *record[E]) *record[E] {
	m := &record[E]{shape: shape, parent: parent, structure: r.noStructure}
	if parent != nil {
		m.depth, m.scope, m.instance = parent.depth, parent.scope, parent.instance
	}
	return m
}

// newContainer returns the record of an element that no node stands for.
func (r *Renderer[E]) newContainer(element E, scope *vnode.Scope) *record[E] {
	m := r.newRecord(vnode.ShapeElement, nil).makeRoom(roomForStructure)
	m.element, m.scope = element, scope
	return m
}

var commonTags = [...]string{"", "box", "text", "span"}

const otherTag = uint8(len(commonTags))

func (m *record[E]) tag() string {
	if m.tagCode == otherTag {
		return m.otherTag
	}
	return commonTags[m.tagCode]
}

func (m *record[E]) setTag(tag string) {
	m.tagCode = codeOf(tag)
	if m.tagCode == otherTag {
		m.otherTag = tag
	}
}

// codeOf is on the path of every patch, where a search of commonTags would show.
func codeOf(tag string) uint8 {
	switch tag {
	case "":
		return 0
	case "box":
		return 1
	case "text":
		return 2
	case "span":
		return 3
	}
	return otherTag
}
