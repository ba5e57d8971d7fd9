package layout

import (
	"image"
	"testing"
)

func TestScrollContainers(t *testing.T) {
	const tall, wide = "height: 9; flex-shrink: 0", "height: 1; width: 30"
	r := image.Rect
	tests := []struct {
		name, css        string
		kids             []string
		viewport, extent image.Rectangle
		barX, barY       bool
	}{
		{"fits", "overflow: auto", []string{"height: 4"}, r(0, 0, 10, 4), r(0, 0, 10, 4), false, false},
		{"a gutter when needed", "overflow: auto", []string{tall}, r(0, 0, 9, 4), r(0, 0, 9, 9), false, true},
		{"always a gutter", "overflow-y: scroll", nil, r(0, 0, 9, 4), r(0, 0, 9, 4), false, true},
		{"on the border", "overflow: auto; border: single", []string{tall}, r(1, 1, 9, 3), r(1, 1, 9, 10), false, true},
		{"no bars", "overflow: auto; scrollbar-width: none", []string{tall}, r(0, 0, 10, 4), r(0, 0, 10, 9), false, false},
		{"hidden", "overflow: hidden", []string{tall}, r(0, 0, 10, 4), r(0, 0, 10, 9), false, false},
		{"sideways", "overflow: auto", []string{wide}, r(0, 0, 10, 3), r(0, 0, 30, 3), true, false},
		{"a bottom bar calls for a side bar", "overflow: auto", []string{"height: 4; width: 30; flex-shrink: 0"}, r(0, 0, 9, 3), r(0, 0, 30, 4), true, true},
		{"a side bar calls for a bottom bar", "overflow: auto", []string{tall + "; width: 10"}, r(0, 0, 9, 3), r(0, 0, 10, 9), true, true},
		{"never the only row", "overflow: auto; height: 1", []string{wide}, r(0, 0, 10, 1), r(0, 0, 30, 1), false, false},
		{"end padding and margin count", "overflow: hidden; padding: 1", []string{tall + "; margin: 0 0 2"}, r(0, 0, 10, 4), r(0, 0, 10, 13), false, false},
		{"reversed", "overflow: auto; flex-direction: column-reverse", []string{tall}, r(0, 0, 9, 4), r(0, -5, 9, 4), false, true},
		{"the start is out of reach", "overflow: auto; justify-content: end", []string{tall}, r(0, 0, 10, 4), r(0, 0, 10, 4), false, false},
		{"absolute boxes count", "overflow: auto", []string{"position: absolute; top: 6; width: 1; height: 1"}, r(0, 0, 9, 4), r(0, 0, 9, 7), false, true},
		{"fixed boxes do not", "overflow: auto", []string{"position: fixed; top: 6; width: 1; height: 1"}, r(0, 0, 10, 4), r(0, 0, 10, 4), false, false},
		{"empty tracks count", "overflow: auto; display: grid; grid-template-rows: 3 3", nil, r(0, 0, 9, 4), r(0, 0, 9, 6), false, true},
		{"rounding leaves nothing to scroll", "overflow: auto; height: 3.7", []string{"height: 4; flex-shrink: 0"}, r(0, 0, 9, 4), r(0, 0, 9, 4), false, false},
		{"millions of rows", "overflow: auto", []string{"height: 123456789; flex-shrink: 0", tall}, r(0, 0, 9, 4), r(0, 0, 9, 123456798), false, true},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			e := box("width: 10; height: 4; " + test.css)
			for i, css := range test.kids {
				e.insert(box(css), i)
			}
			start(t, e)
			g := e.geometry()
			expect(t, "viewport", g.viewport, test.viewport)
			expect(t, "extent", g.extent, test.extent)
			expect(t, "bars", [2]bool{g.barX, g.barY}, [2]bool{test.barX, test.barY})
		})
	}
}

// With its gutter kept, the shorter text would still wrap to three rows, and so still need it.
func TestGutterGoesWhenContentFitsWithoutIt(t *testing.T) {
	label := text("", "aaaaa bbbbb ccccc")
	pane := box("width: 5; height: 2; overflow: auto", label)
	s := start(t, pane)
	expect(t, "wrap width", label.WrapWidth(), 4)
	label.write("aaaaa bbbbb")
	s.layout()
	expect(t, "wrap width", label.WrapWidth(), 5)
	expect(t, "extent", pane.Extent(), image.Rect(0, 0, 5, 2))
}

func TestBoxThatFitsItsContentMakesRoomForItsBar(t *testing.T) {
	menu := list("overflow: auto; max-height: 3; align-self: start", 5)
	code := text("overflow: auto; width: 5", "a_long_line")
	start(t, menu, code)
	expect(t, "the menu", menu.Rect(), image.Rect(0, 0, 7, 3))
	expect(t, "its rows' wrap width", menu.kids[0].WrapWidth(), len("item 7"))
	expect(t, "the code's height", code.Rect().Dy(), 2)
	expect(t, "its extent", code.Extent(), image.Rect(0, 0, 11, 1))
}

func TestOverflowReachesThroughBoxesThatDoNotClip(t *testing.T) {
	for css, want := range map[string]int{"": 11, "overflow: hidden": 5} {
		pane := box("width: 5; height: 3; overflow: auto", box(css, text("", "a_long_line")))
		start(t, pane)
		expect(t, css+": extent", pane.Extent().Dx(), want)
	}
}
