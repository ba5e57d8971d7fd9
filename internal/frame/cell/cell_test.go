package cell

import (
	"image"
	"slices"
	"testing"
)

func TestShift(t *testing.T) {
	for name, c := range map[string]struct {
		shift Shift
		want  []string
	}{
		"whole rows up":   {Shift{image.Rect(0, 0, 2, 3), 1}, []string{"cd", "ef", ""}},
		"whole rows down": {Shift{image.Rect(0, 0, 2, 3), -2}, []string{"", "", "ab"}},
		"one column":      {Shift{image.Rect(1, 1, 2, 3), 1}, []string{"ab", "cf", "e"}},
		"past the area":   {Shift{image.Rect(0, 1, 9, 9), 7}, []string{"ab", "", ""}},
	} {
		grid := NewGrid(2, 3)
		for i, letter := range "abcdef" {
			grid.Row(i / 2)[i%2].Text = string(letter)
		}
		grid.Shift(c.shift)
		if got := grid.Lines(); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestGridSidesAreClamped(t *testing.T) {
	if got := NewGrid(1<<30, -1).Bounds().Max; got != image.Pt(MaxSide, 0) {
		t.Errorf("size is %v", got)
	}
}

func TestChannels(t *testing.T) {
	for color, want := range map[Color][3]uint8{
		RGB(1, 2, 3): {1, 2, 3},
		Palette(1):   {205, 0, 0},
		Palette(67):  {95, 135, 175},
		Palette(255): {238, 238, 238},
	} {
		if r, g, b := color.Channels(); [3]uint8{r, g, b} != want {
			t.Errorf("%#x: got %d %d %d, want %v", color, r, g, b, want)
		}
	}
}
