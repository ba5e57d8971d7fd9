package vnode

import "strings"

// PatchFlag says what can change in a node, so that a patch compares nothing
// else. The values are Vue's.
type PatchFlag int16

// The positive flags combine. The negative ones stand alone.
const (
	FlagText            PatchFlag = 1 << iota // the text
	FlagClass                                 // the class
	FlagStyle                                 // the inline style
	FlagProps                                 // the props named in DynamicProps
	FlagFullProps                             // any prop, and which props there are
	FlagNeedHydration                         // nothing, but it has listeners to attach
	FlagStableFragment                        // a fragment whose children keep their order
	FlagKeyedFragment                         // a fragment whose rows have keys
	FlagUnkeyedFragment                       // a fragment whose rows are patched in place
	FlagNeedPatch                             // only its ref, or whether it is hidden
	FlagDynamicSlots                          // a component that updates whenever its parent does

	FlagHoisted PatchFlag = -1 // nothing, ever
	FlagBail    PatchFlag = -2 // anything: it gets a full diff
)

// Has reports whether f has any of the given positive flags. A negative flag has
// none, though it would pass every bit test.
func (f PatchFlag) Has(flags PatchFlag) bool { return f > 0 && f&flags != 0 }

var flagNames = [...]string{
	"TEXT", "CLASS", "STYLE", "PROPS", "FULL_PROPS", "NEED_HYDRATION",
	"STABLE_FRAGMENT", "KEYED_FRAGMENT", "UNKEYED_FRAGMENT", "NEED_PATCH", "DYNAMIC_SLOTS",
}

// String returns the flags' names, such as "TEXT|CLASS".
func (f PatchFlag) String() string {
	switch f {
	case FlagHoisted:
		return "HOISTED"
	case FlagBail:
		return "BAIL"
	}
	var names []string
	for bit, name := range flagNames {
		if f.Has(1 << bit) {
			names = append(names, name)
		}
	}
	return strings.Join(names, "|")
}

// ShapeFlag says what kind of node this is.
type ShapeFlag uint16

// A node is exactly one of these kinds.
const (
	ShapeElement   ShapeFlag = 1 << iota // a box, text or span
	ShapeText                            // a bare run of text
	ShapeFragment                        // children with no element of their own
	ShapeEmpty                           // holds the place of something absent
	ShapeComponent                       // an instance of Component
	ShapeTeleport                        // children that are shown in the element that Text selects, or nowhere while Hidden
	ShapeKeepAlive                       // keeps the components that leave its one child

	// ShapeWrapper marks a fragment of one child, which takes the class, style
	// and props that a component passes to its root.
	ShapeWrapper
	// ShapeRetained marks a node that outlives its render. A patch that meets
	// the same one again skips it.
	ShapeRetained
	// ShapeBuilt marks a node from a block builder, whose flags can be trusted.
	ShapeBuilt
)

// Kind returns the shape without its marks.
func (s ShapeFlag) Kind() ShapeFlag { return s & (ShapeWrapper - 1) }
