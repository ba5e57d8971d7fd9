package cell

// Stroke is the shape and colour of an underline, packed so that a cell is no larger for
// it. The zero value is a solid line in the text's colour. A cell with no underline has no other.
type Stroke uint32

// LineShape is the shape of an underline.
type LineShape uint8

// The shapes, in the order of the sequences for them.
const (
	Solid LineShape = iota
	Double
	Wavy
	Dotted
	Dashed
)

// LineShapeNames are CSS's names for the shapes.
var LineShapeNames = []string{"solid", "double", "wavy", "dotted", "dashed"}

// shapeShift is past the bits that a Color uses.
const shapeShift = 28

// Shape returns the line's shape.
func (s Stroke) Shape() LineShape { return LineShape(s >> shapeShift) }

// Color returns the line's colour, or zero if it has the text's.
func (s Stroke) Color() Color { return Color(s & (1<<shapeShift - 1)) }

// WithShape returns the stroke in another shape.
func (s Stroke) WithShape(shape LineShape) Stroke {
	return Stroke(shape)<<shapeShift | Stroke(s.Color())
}

// WithColor returns the stroke in another colour.
func (s Stroke) WithColor(color Color) Stroke { return Stroke(color).WithShape(s.Shape()) }
