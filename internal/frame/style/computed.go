package style

import (
	"time"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/style/color"
	"github.com/blocktui/blocktui/internal/frame/style/easing"
	"github.com/blocktui/blocktui/internal/frame/text"
	"github.com/blocktui/blocktui/layout"
)

// Color is a cell's colour with an opacity. The zero value is transparent.
type Color = color.Color

// Computed is the value of every property of an element. It is shared and never changes.
type Computed struct {
	// Layout keeps its address for as long as a node's layout properties keep their values.
	Layout *layout.Style
	Inherited

	Background Color
	// Border has the style BorderNone on the sides where Layout gives it no width.
	Border         layout.Sides[Edge]
	TitleColor     Color
	TitleAlign     text.Align
	Ellipsis       bool // text-overflow
	Opacity        float32
	ZIndex         ZIndex
	OverflowAnchor OverflowAnchor
	ObjectFit      ObjectFit

	transition transitionLists
	effects    *effects  // nil if they all have their initial values
	original   *Computed // if set, the style that this differs from in its top or its height alone
}

// Inherited is the properties that an element takes from its parent unless it sets them.
type Inherited struct {
	Color        Color
	Stroke       cell.Stroke // of an underline
	Attr         cell.Attr
	Invisible    bool // visibility
	NoPointer    bool // pointer-events
	NoSelect     bool // user-select
	CaretShape   cell.CursorShape
	WhiteSpace   text.WhiteSpace
	OverflowWrap text.OverflowWrap
	TextAlign    text.Align
	Transform    text.Transform
	scheme       colorScheme
	LineClamp    int32 // 0 for none
	Scrollbar    ScrollbarColors
	Selection    Selection

	variables *variables
}

// Edge is how one side of a border looks.
type Edge struct {
	Color Color
	Style BorderStyle
}

// BorderStyle is the characters that a border is drawn with.
type BorderStyle uint8

// The values of border-style.
const (
	BorderNone BorderStyle = iota
	BorderSingle
	BorderRound
	BorderDouble
	BorderHeavy
	BorderASCII
)

// OverflowAnchor says what keeps a scroll container's view still when its content changes.
type OverflowAnchor uint8

// The values of overflow-anchor.
const (
	AnchorAuto OverflowAnchor = iota
	AnchorNone                // nothing does, and the element is no anchor for the container that it is in
	AnchorEnd                 // as AnchorAuto, but a container that is scrolled to its end stays there
)

// ZIndex is the value of z-index. The zero value is auto.
type ZIndex struct {
	Level int32
	Set   bool
}

// ScrollbarColors is the value of scrollbar-color. The zero value is auto.
type ScrollbarColors struct {
	Thumb, Track Color
	Set          bool
}

// transitionLists holds its lists by pointer so that a Computed can be compared. Nil is the initial value.
type transitionLists struct {
	properties        *[]*property
	durations, delays *[]time.Duration
	curves            *[]easing.Curve
}

var initial = Computed{
	Layout:     new(layout.Style),
	Inherited:  Inherited{Color: color.Default},
	Border:     layout.All(Edge{Color: color.Default}),
	TitleColor: color.Default,
	Opacity:    1,
}
