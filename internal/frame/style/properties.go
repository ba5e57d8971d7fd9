package style

import (
	"time"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/style/easing"
	"github.com/blocktui/blocktui/internal/frame/text"
	"github.com/blocktui/blocktui/layout"
)

type row struct {
	name     string
	property *property
}

// table returns every property. To add one, give it a row here and a line in docs/styles.md.
func table() []row {
	return []row{
		// Colours. The first two are set first, since the others may use light-dark() and currentcolor.
		{"color-scheme", inherits(field(colorSchemes, func(c *Computed) *colorScheme { return &c.scheme }))},
		{"color", inherits(colour(func(c *Computed) *Color { return &c.Color }))},
		{"background-color", colour(func(c *Computed) *Color { return &c.Background })},
		{"background-image", backgroundImage()},
		{"background", shorthand(splitBackground, "background-color", "background-image")},
		{"opacity", field(opacity, func(c *Computed) *float32 { return &c.Opacity })},

		// Text
		{"font-weight", inherits(attributes(fontWeight))},
		{"font-style", inherits(attributes(fontStyle))},
		{"text-decoration-line", inherits(decorations())},
		{"text-decoration-style", inherits(underlineShape())},
		{"text-decoration-color", inherits(underlineColor())},
		{"text-decoration", shorthand(splitDecoration, "text-decoration-line", "text-decoration-style", "text-decoration-color")},
		{"white-space", inherits(field(whiteSpace.syntax(), func(c *Computed) *text.WhiteSpace { return &c.WhiteSpace }))},
		{"overflow-wrap", inherits(field(overflowWrap.syntax(),
			func(c *Computed) *text.OverflowWrap { return &c.OverflowWrap }))},
		{"word-wrap", shorthand(alias, "overflow-wrap")},
		{"text-align", inherits(field(textAlign.syntax(), func(c *Computed) *text.Align { return &c.TextAlign }))},
		{"text-overflow", field(textOverflow.syntax(), func(c *Computed) *bool { return &c.Ellipsis })},
		{"text-transform", inFlow(inherits(field(textTransform.syntax(),
			func(c *Computed) *text.Transform { return &c.Transform })))},
		{"line-clamp", inFlow(inherits(field(lineClamp, func(c *Computed) *int32 { return &c.LineClamp })))},
		{"-webkit-line-clamp", shorthand(alias, "line-clamp")},
		{"-webkit-box-orient", constant("vertical")},
		{"content", inFlow(field(content, func(c *Computed) *Content { return &effectsOf(c).content }))},

		// Showing and pointing
		{"display", box(display, func(s *layout.Style) *layout.Display { return &s.Display })},
		{"visibility", inherits(field(visibility.syntax(), func(c *Computed) *bool { return &c.Invisible }))},
		{"z-index", field(zIndex, func(c *Computed) *ZIndex { return &c.ZIndex })},
		{"pointer-events", inherits(field(pointerEvents.syntax(), func(c *Computed) *bool { return &c.NoPointer }))},
		{"user-select", inherits(field(userSelect.syntax(), func(c *Computed) *bool { return &c.NoSelect }))},
		{"caret-shape", inherits(field(caretShape, func(c *Computed) *cell.CursorShape { return &c.CaretShape }))},

		// Position
		{"position", position()},
		{"top", inset(func(s *layout.Sides[layout.Length]) *layout.Length { return &s.Top })},
		{"right", inset(func(s *layout.Sides[layout.Length]) *layout.Length { return &s.Right })},
		{"bottom", inset(func(s *layout.Sides[layout.Length]) *layout.Length { return &s.Bottom })},
		{"left", inset(func(s *layout.Sides[layout.Length]) *layout.Length { return &s.Left })},
		{"inset", shorthand(bySide, "top", "right", "bottom", "left")},
		{"inset-block", shorthand(bySide, "top", "bottom")},
		{"inset-inline", shorthand(bySide, "left", "right")},

		// Size
		{"width", box(size, func(s *layout.Style) *layout.Length { return &s.Width })},
		{"height", box(size, func(s *layout.Style) *layout.Length { return &s.Height })},
		{"min-width", box(size, func(s *layout.Style) *layout.Length { return &s.MinWidth })},
		{"min-height", box(size, func(s *layout.Style) *layout.Length { return &s.MinHeight })},
		{"max-width", box(maxSize, func(s *layout.Style) *layout.Length { return &s.MaxWidth })},
		{"max-height", box(maxSize, func(s *layout.Style) *layout.Length { return &s.MaxHeight })},
		{"aspect-ratio", box(aspectRatio, func(s *layout.Style) *float64 { return &s.AspectRatio })},
		{"box-sizing", constant("border-box")},

		// Margin and padding
		{"margin-top", box(margin, func(s *layout.Style) *layout.Length { return &s.Margin.Top })},
		{"margin-right", box(margin, func(s *layout.Style) *layout.Length { return &s.Margin.Right })},
		{"margin-bottom", box(margin, func(s *layout.Style) *layout.Length { return &s.Margin.Bottom })},
		{"margin-left", box(margin, func(s *layout.Style) *layout.Length { return &s.Margin.Left })},
		{"margin", shorthand(bySide, "margin-top", "margin-right", "margin-bottom", "margin-left")},
		{"margin-block", shorthand(bySide, "margin-top", "margin-bottom")},
		{"margin-inline", shorthand(bySide, "margin-left", "margin-right")},
		{"padding-top", box(spacing, func(s *layout.Style) *layout.Length { return &s.Padding.Top })},
		{"padding-right", box(spacing, func(s *layout.Style) *layout.Length { return &s.Padding.Right })},
		{"padding-bottom", box(spacing, func(s *layout.Style) *layout.Length { return &s.Padding.Bottom })},
		{"padding-left", box(spacing, func(s *layout.Style) *layout.Length { return &s.Padding.Left })},
		{"padding", shorthand(bySide, "padding-top", "padding-right", "padding-bottom", "padding-left")},
		{"padding-block", shorthand(bySide, "padding-top", "padding-bottom")},
		{"padding-inline", shorthand(bySide, "padding-left", "padding-right")},

		// Borders
		{"border-top-width", borderWidth(func(s *layout.Style) *uint8 { return &s.Border.Top })},
		{"border-right-width", borderWidth(func(s *layout.Style) *uint8 { return &s.Border.Right })},
		{"border-bottom-width", borderWidth(func(s *layout.Style) *uint8 { return &s.Border.Bottom })},
		{"border-left-width", borderWidth(func(s *layout.Style) *uint8 { return &s.Border.Left })},
		{"border-top-style", field(borderStyle, func(c *Computed) *BorderStyle { return &c.Border.Top.Style })},
		{"border-right-style", field(borderStyle, func(c *Computed) *BorderStyle { return &c.Border.Right.Style })},
		{"border-bottom-style", field(borderStyle, func(c *Computed) *BorderStyle { return &c.Border.Bottom.Style })},
		{"border-left-style", field(borderStyle, func(c *Computed) *BorderStyle { return &c.Border.Left.Style })},
		{"border-top-color", startsCurrent(colour(func(c *Computed) *Color { return &c.Border.Top.Color }))},
		{"border-right-color", startsCurrent(colour(func(c *Computed) *Color { return &c.Border.Right.Color }))},
		{"border-bottom-color", startsCurrent(colour(func(c *Computed) *Color { return &c.Border.Bottom.Color }))},
		{"border-left-color", startsCurrent(colour(func(c *Computed) *Color { return &c.Border.Left.Color }))},
		{"border-width", shorthand(bySide, "border-top-width", "border-right-width", "border-bottom-width", "border-left-width")},
		{"border-style", shorthand(bySide, "border-top-style", "border-right-style", "border-bottom-style", "border-left-style")},
		{"border-color", shorthand(bySide, "border-top-color", "border-right-color", "border-bottom-color", "border-left-color")},
		{"border-top", shorthand(splitBorder, "border-top-width", "border-top-style", "border-top-color")},
		{"border-right", shorthand(splitBorder, "border-right-width", "border-right-style", "border-right-color")},
		{"border-bottom", shorthand(splitBorder, "border-bottom-width", "border-bottom-style", "border-bottom-color")},
		{"border-left", shorthand(splitBorder, "border-left-width", "border-left-style", "border-left-color")},
		{"border", shorthand(splitBorder,
			"border-top-width", "border-top-style", "border-top-color",
			"border-right-width", "border-right-style", "border-right-color",
			"border-bottom-width", "border-bottom-style", "border-bottom-color",
			"border-left-width", "border-left-style", "border-left-color")},
		{"border-title-align", field(textAlign.syntax(), func(c *Computed) *text.Align { return &c.TitleAlign })},
		{"border-title-color", startsCurrent(colour(func(c *Computed) *Color { return &c.TitleColor }))},

		// Scrolling
		{"overflow-x", box(overflow.syntax(), func(s *layout.Style) *layout.Overflow { return &s.OverflowX })},
		{"overflow-y", box(overflow.syntax(), func(s *layout.Style) *layout.Overflow { return &s.OverflowY })},
		{"overflow", shorthand(bySide, "overflow-x", "overflow-y")},
		{"overflow-anchor", field(overflowAnchor.syntax(), func(c *Computed) *OverflowAnchor { return &c.OverflowAnchor })},
		{"object-fit", field(objectFit.syntax(), func(c *Computed) *ObjectFit { return &c.ObjectFit })},
		{"scrollbar-width", box(scrollbarWidth.syntax(), func(s *layout.Style) *bool { return &s.NoScrollbars })},
		{"scrollbar-color", inherits(scrollbarColors())},

		// Flexbox
		{"flex-direction", box(direction.syntax(), func(s *layout.Style) *layout.Direction { return &s.Direction })},
		{"flex-wrap", box(wrap.syntax(), func(s *layout.Style) *layout.Wrap { return &s.Wrap })},
		{"flex-flow", shorthand(anyOrder, "flex-direction", "flex-wrap")},
		{"flex-grow", box(factor, func(s *layout.Style) *float64 { return &s.Grow })},
		{"flex-shrink", box(shrink, func(s *layout.Style) *layout.Shrink { return &s.Shrink })},
		{"flex-basis", box(basis, func(s *layout.Style) *layout.Length { return &s.Basis })},
		{"flex", shorthand(splitFlex, "flex-grow", "flex-shrink", "flex-basis")},
		{"order", box(order, func(s *layout.Style) *int { return &s.Order })},

		// Alignment
		{"row-gap", box(gap, func(s *layout.Style) *layout.Length { return &s.RowGap })},
		{"column-gap", box(gap, func(s *layout.Style) *layout.Length { return &s.ColumnGap })},
		{"gap", shorthand(bySide, "row-gap", "column-gap")},
		{"grid-gap", shorthand(bySide, "row-gap", "column-gap")},
		{"grid-row-gap", shorthand(alias, "row-gap")},
		{"grid-column-gap", shorthand(alias, "column-gap")},
		{"align-content", box(alignContent, func(s *layout.Style) *layout.Align { return &s.AlignContent })},
		{"justify-content", box(justifyContent, func(s *layout.Style) *layout.Align { return &s.JustifyContent })},
		{"place-content", shorthand(splitPlace, "align-content", "justify-content")},
		{"align-items", box(alignItems, func(s *layout.Style) *layout.Align { return &s.AlignItems })},
		{"justify-items", box(justifyItems, func(s *layout.Style) *layout.Align { return &s.JustifyItems })},
		{"place-items", shorthand(splitPlace, "align-items", "justify-items")},
		{"align-self", box(alignSelf, func(s *layout.Style) *layout.Align { return &s.AlignSelf })},
		{"justify-self", box(justifySelf, func(s *layout.Style) *layout.Align { return &s.JustifySelf })},
		{"place-self", shorthand(splitPlace, "align-self", "justify-self")},

		// Grid
		{"grid-template-rows", grid(template, func(g *layout.Grid) *[]layout.Repeat { return &g.Rows })},
		{"grid-template-columns", grid(template, func(g *layout.Grid) *[]layout.Repeat { return &g.Columns })},
		{"grid-template-areas", grid(areas, func(g *layout.Grid) *[][]string { return &g.Areas })},
		{"grid-auto-rows", grid(autoTracks, func(g *layout.Grid) *[]layout.Track { return &g.AutoRows })},
		{"grid-auto-columns", grid(autoTracks, func(g *layout.Grid) *[]layout.Track { return &g.AutoColumns })},
		{"grid-auto-flow", autoFlow()},
		{"grid-template", shorthand(splitTemplate, "grid-template-rows", "grid-template-columns", "grid-template-areas")},
		{"grid", shorthand(splitGrid,
			"grid-template-rows", "grid-template-columns", "grid-template-areas", "grid-auto-rows", "grid-auto-columns", "grid-auto-flow")},
		{"grid-row-start", box(gridLine, func(s *layout.Style) *layout.Line { return &s.Row.Start })},
		{"grid-row-end", box(gridLine, func(s *layout.Style) *layout.Line { return &s.Row.End })},
		{"grid-row", shorthand(splitLines, "grid-row-start", "grid-row-end")},
		{"grid-column-start", box(gridLine, func(s *layout.Style) *layout.Line { return &s.Column.Start })},
		{"grid-column-end", box(gridLine, func(s *layout.Style) *layout.Line { return &s.Column.End })},
		{"grid-column", shorthand(splitLines, "grid-column-start", "grid-column-end")},
		{"grid-area", shorthand(splitLines, "grid-row-start", "grid-column-start", "grid-row-end", "grid-column-end")},

		// Transitions
		{"transition-property", field(transitionProperties, func(c *Computed) **[]*property { return &c.transition.properties })},
		{"transition-duration", field(durations, func(c *Computed) **[]time.Duration { return &c.transition.durations })},
		{"transition-delay", field(delays, func(c *Computed) **[]time.Duration { return &c.transition.delays })},
		{"transition-timing-function", field(curves, func(c *Computed) **[]easing.Curve { return &c.transition.curves })},
		{"transition", shorthand(splitTransition,
			"transition-property", "transition-duration", "transition-delay", "transition-timing-function")},

		// Animations, in the order in which the shorthand offers them a word
		{"animation-iteration-count", field(iterations, func(c *Computed) **[]float64 { return &animationOf(c).counts })},
		{"animation-duration", field(durations, func(c *Computed) **[]time.Duration { return &animationOf(c).durations })},
		{"animation-delay", field(delays, func(c *Computed) **[]time.Duration { return &animationOf(c).delays })},
		{"animation-timing-function", field(curves, func(c *Computed) **[]easing.Curve { return &animationOf(c).curves })},
		{"animation-direction", field(listOf(playDirections),
			func(c *Computed) **[]playDirection { return &animationOf(c).directions })},
		{"animation-fill-mode", field(listOf(fillModes), func(c *Computed) **[]fillMode { return &animationOf(c).fills })},
		{"animation-play-state", field(listOf(playStates), func(c *Computed) **[]bool { return &animationOf(c).paused })},
		{"animation-name", field(animationNames, func(c *Computed) **[]string { return &animationOf(c).names })},
		{"animation", shorthand(splitAnimation,
			"animation-iteration-count", "animation-duration", "animation-delay", "animation-timing-function",
			"animation-direction", "animation-fill-mode", "animation-play-state", "animation-name")},
	}
}

// cures says what to use in place of some CSS properties that make no sense in cells.
var cures = map[string]string{
	"border-radius":        "use border: round",
	"outline":              "use border",
	"font":                 "use font-weight and font-style",
	"font-family":          "the terminal chooses the font",
	"font-size":            "the terminal chooses the font",
	"line-height":          "a line is one cell high",
	"float":                "use flex-direction: row",
	"transform":            "use top and left",
	"word-break":           "use overflow-wrap",
	"text-style":           "use font-weight, font-style and text-decoration",
	"border-block":         "use border-top and border-bottom",
	"border-inline":        "use border-left and border-right",
	"box-shadow":           "use border or background",
	"cursor":               "the terminal chooses the pointer",
	"text-wrap":            "use white-space",
	"vertical-align":       "use align-items or justify-content",
	"margin-block-start":   "use margin-top",
	"margin-block-end":     "use margin-bottom",
	"margin-inline-start":  "use margin-left",
	"margin-inline-end":    "use margin-right",
	"padding-block-start":  "use padding-top",
	"padding-block-end":    "use padding-bottom",
	"padding-inline-start": "use padding-left",
	"padding-inline-end":   "use padding-right",
}
