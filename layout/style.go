package layout

// A Style holds the CSS properties that decide a box's place and size. The zero Style is a flex
// column with CSS's initial values. Sizes are those of the border box.
type Style struct {
	Display  Display
	Position Position
	// Inset is top, right, bottom and left.
	Inset Sides[Length]

	Width, Height       Length
	MinWidth, MinHeight Length
	MaxWidth, MaxHeight Length
	// AspectRatio is the width divided by the height, for a box that leaves either automatic. 0 is none.
	AspectRatio float64

	Margin, Padding Sides[Length]
	// Border is the width of each border, in cells.
	Border Sides[uint8]

	// As in CSS, OverflowVisible counts as OverflowAuto unless both axes have it.
	OverflowX, OverflowY Overflow
	// NoScrollbars is scrollbar-width: none. The box scrolls, but no bar shows or takes a cell.
	NoScrollbars bool

	Direction Direction
	Wrap      Wrap
	Grow      float64
	Shrink    Shrink
	// Basis takes MaxContent for CSS's content.
	Basis Length
	Order int

	RowGap, ColumnGap            Length
	JustifyContent, AlignContent Align
	JustifyItems, AlignItems     Align
	JustifySelf, AlignSelf       Align

	// Grid describes the tracks of a box with DisplayGrid. Nil has CSS's initial values.
	Grid *Grid
	// Row and Column place the box in its parent's grid.
	Row, Column Placement
}

// Sides holds a value for each side of a box.
type Sides[T any] struct{ Top, Right, Bottom, Left T }

// All returns v on every side.
func All[T any](v T) Sides[T] { return Sides[T]{v, v, v, v} }

// along returns the values at the start and the end of an axis.
func (s *Sides[T]) along(a axis) (start, end T) {
	if a == horizontal {
		return s.Left, s.Right
	}
	return s.Top, s.Bottom
}

// Display chooses how a box lays out its children.
type Display uint8

// The values of display.
const (
	DisplayFlex Display = iota
	DisplayGrid
	DisplayNone
)

// Position chooses what a box's insets are measured from.
type Position uint8

// The values of position. Every box is positioned, so an absolute box is placed in its parent.
const (
	Relative Position = iota
	Absolute
	Fixed
)

// Overflow says what becomes of content that does not fit.
type Overflow uint8

// The values of overflow.
const (
	OverflowVisible Overflow = iota
	OverflowHidden
	OverflowScroll
	OverflowAuto
)

// Direction is a flex container's main axis.
type Direction uint8

// The values of flex-direction.
const (
	Column Direction = iota
	Row
	ColumnReverse
	RowReverse
)

// Wrap says whether a flex container may have several lines.
type Wrap uint8

// The values of flex-wrap.
const (
	NoWrap Wrap = iota
	WrapLines
	WrapReverse
)

// Shrink is a flex-shrink factor. Its zero value is CSS's initial factor, 1.
type Shrink struct{ lessOne float64 }

// ShrinkBy returns the flex-shrink factor n.
func ShrinkBy(n float64) Shrink { return Shrink{factor(n) - 1} }

// Factor returns the number that s stands for.
func (s Shrink) Factor() float64 { return s.lessOne + 1 }

// Align is a value of the justify-* and align-* properties.
type Align uint8

// The alignments. AlignAuto is the initial value of every property: auto for the *Self ones, else normal.
const (
	AlignAuto Align = iota
	AlignNormal
	AlignStretch
	AlignStart
	AlignEnd
	AlignFlexStart
	AlignFlexEnd
	AlignLeft
	AlignRight
	AlignCenter
	AlignBaseline
	AlignSpaceBetween
	AlignSpaceAround
	AlignSpaceEvenly

	// AlignSafe is added to another alignment with |. What does not fit then goes to the start.
	AlignSafe Align = 1 << 7
)

// Equal reports whether two styles have the same values. Nil is the zero Style.
func (s *Style) Equal(t *Style) bool {
	if s == t {
		return true
	}
	s, t = s.orInitial(), t.orInitial()
	if s.Display != t.Display { // as for each new box, whose style is not worth copying
		return false
	}
	a, b := *s, *t
	a.Grid, b.Grid = nil, nil
	a.Grow, b.Grow = factor(a.Grow), factor(b.Grow)
	a.AspectRatio, b.AspectRatio = factor(a.AspectRatio), factor(b.AspectRatio)
	return a == b && s.grid().equal(t.grid())
}

// Clips reports whether the box is a scroll container, which hides what overflows it on both axes.
func (s *Style) Clips() bool {
	return s.OverflowX != OverflowVisible || s.OverflowY != OverflowVisible
}

var initialStyle Style

func (s *Style) orInitial() *Style {
	if s == nil {
		return &initialStyle
	}
	return s
}

// An axis indexes pairs of values, so that one function serves both directions.
type axis uint8

const (
	horizontal axis = 0
	vertical   axis = 1
)

var axes = [2]axis{horizontal, vertical}

func (a axis) other() axis { return a ^ 1 }

// pick returns x for the horizontal axis and y for the vertical.
func pick[T any](a axis, x, y T) T {
	if a == horizontal {
		return x
	}
	return y
}
