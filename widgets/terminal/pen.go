package terminal

import (
	"image/color"

	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"

	"github.com/blocktui/blocktui/tui"
)

func penOf(style *uv.Style) tui.Pen {
	return tui.Pen{
		Color:      colorOf(style.Fg),
		Background: colorOf(style.Bg),
		Bold:       style.Attrs&uv.AttrBold != 0,
		Dim:        style.Attrs&uv.AttrFaint != 0,
		Italic:     style.Attrs&uv.AttrItalic != 0,
		Underline:  style.Underline != uv.UnderlineNone,
		Strike:     style.Attrs&uv.AttrStrikethrough != 0,
		Reverse:    style.Attrs&uv.AttrReverse != 0,
	}
}

func colorOf(c color.Color) tui.Color {
	switch c := c.(type) {
	case nil:
		return tui.Color{}
	case ansi.BasicColor:
		return tui.Palette(uint8(c))
	case ansi.IndexedColor:
		return tui.Palette(uint8(c))
	}
	r, g, b, _ := c.RGBA()
	return tui.RGB(uint8(r>>8), uint8(g>>8), uint8(b>>8))
}
