package screen

import (
	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

var tcellAttrs = [...]struct {
	ours   cell.Attr
	theirs tcell.AttrMask
}{
	{cell.Bold, tcell.AttrBold},
	{cell.Dim, tcell.AttrDim},
	{cell.Italic, tcell.AttrItalic},
	{cell.Underline, tcell.AttrUnderline},
	{cell.Strike, tcell.AttrStrikeThrough},
	{cell.Reverse, tcell.AttrReverse},
}

var tcellUnderlines = [...]tcell.UnderlineStyle{
	cell.Solid: tcell.UnderlineStyleSolid, cell.Double: tcell.UnderlineStyleDouble, cell.Wavy: tcell.UnderlineStyleCurly,
	cell.Dotted: tcell.UnderlineStyleDotted, cell.Dashed: tcell.UnderlineStyleDashed,
}

var tcellCursors = [...]tcell.CursorStyle{
	cell.CursorBlock:      tcell.CursorStyleBlinkingBlock,
	cell.CursorUnderscore: tcell.CursorStyleBlinkingUnderline,
	cell.CursorBar:        tcell.CursorStyleBlinkingBar,
}

// toTcell returns tcell's form of a style.
func toTcell(style cell.Style) tcell.Style {
	var attrs tcell.AttrMask
	for _, pair := range tcellAttrs {
		if style.Attr&pair.ours != 0 {
			attrs |= pair.theirs
		}
	}
	converted := tcell.StyleDefault.Foreground(toTcellColor(style.Fg)).Background(toTcellColor(style.Bg)).
		Attributes(attrs).Underline(style.Attr&cell.Underline != 0)
	if style.Stroke != 0 {
		converted = converted.Underline(tcellUnderlines[style.Stroke.Shape()], toTcellColor(style.Stroke.Color()))
	}
	if url := style.Link.URL(); url != "" {
		converted = converted.Url(url)
	}
	return converted
}

func toTcellColor(color cell.Color) tcell.Color {
	if color == 0 {
		return tcell.ColorDefault
	}
	if index, ok := color.Index(); ok {
		return tcell.PaletteColor(int(index))
	}
	r, g, b := color.Channels()
	return tcell.NewRGBColor(int32(r), int32(g), int32(b))
}
