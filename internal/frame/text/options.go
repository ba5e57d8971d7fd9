package text

// WhiteSpace is CSS's white-space. The zero value is a text element's default.
type WhiteSpace uint8

// The values of white-space.
const (
	PreWrap WhiteSpace = iota
	Normal
	NoWrap
	Pre
	PreLine
)

func (w WhiteSpace) wraps() bool { return w != NoWrap && w != Pre }

func (w WhiteSpace) collapses() bool { return w != PreWrap && w != Pre }

// OverflowWrap is CSS's overflow-wrap. The zero value is a text element's default.
type OverflowWrap uint8

// The values of overflow-wrap.
const (
	Anywhere  OverflowWrap = iota
	BreakWord              // as Anywhere, but the minimum width keeps words whole
	KeepWords              // CSS's normal
)

// Align is CSS's text-align.
type Align uint8

// The values of text-align.
const (
	Left Align = iota
	Center
	Right
)

// Offset returns the column at which a line starts when it has free cells to
// spare. It rounds as layout does, so centred text and centred boxes agree.
func (a Align) Offset(free int) int {
	return (max(free, 0)*int(a) + 1) / 2
}

// Options is all that decides where a paragraph's clusters go.
type Options struct {
	Metrics
	WhiteSpace   WhiteSpace
	OverflowWrap OverflowWrap
}

// measuresWords reports whether the min-content width is that of the widest word.
func (o Options) measuresWords() bool { return o.WhiteSpace.wraps() && o.OverflowWrap != Anywhere }
