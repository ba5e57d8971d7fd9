package screen

import (
	"reflect"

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

// ToTcell returns tcell's form of a style.
func ToTcell(style cell.Style) tcell.Style {
	var attrs tcell.AttrMask
	for _, pair := range tcellAttrs {
		if style.Attr&pair.ours != 0 {
			attrs |= pair.theirs
		}
	}
	converted := tcell.StyleDefault.Foreground(toTcellColor(style.Fg)).Background(toTcellColor(style.Bg)).
		Attributes(attrs).Underline(style.Attr&cell.Underline != 0)
	if url := style.Link.URL(); url != "" {
		converted = converted.Url(url)
	}
	return converted
}

// FromTcell returns our form of a style. It has no blinking, and one kind of underline.
func FromTcell(style tcell.Style) cell.Style {
	fg, bg, attrs := style.Decompose()
	converted := cell.Style{Fg: fromTcellColor(fg), Bg: fromTcellColor(bg)}
	for _, pair := range tcellAttrs {
		if attrs&pair.theirs != 0 {
			converted.Attr |= pair.ours
		}
	}
	if style.Url("") != style {
		// tcell has no getter for the link.
		if url := reflect.ValueOf(style).FieldByName("url"); url.Kind() == reflect.String {
			converted.Link = cell.NewLink(url.String())
		}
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

func fromTcellColor(color tcell.Color) cell.Color {
	switch {
	case !color.Valid():
		return 0
	case color <= tcell.PaletteColor(255):
		return cell.Palette(uint8(color))
	default:
		r, g, b := color.RGB()
		return cell.RGB(uint8(r), uint8(g), uint8(b))
	}
}
