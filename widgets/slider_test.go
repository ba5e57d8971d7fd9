package widgets_test

import (
	"fmt"
	"image"
	"math"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestASliderMovesByKeysAndMouse(t *testing.T) {
	percent := func(n int) string { return fmt.Sprint(n, "%") }
	app := tuitest.Start(t, &widgets.Slider[int]{Value: 50, Format: percent}, 16, 1)
	app.Expect("━━━━━●─────  50%")
	app.Press("pageup", "right")
	app.Expect("━━━━━━●────  61%")
	app.Press("end", "right")
	app.Expect("━━━━━━━━━━● 100%")
	app.Click(image.Pt(2, 0))
	app.Expect("━━●────────  20%")
	app.Wheel(image.Pt(2, 0), 1)
	app.Expect("━━●────────  19%")
	app.Drag(image.Pt(2, 0), image.Pt(15, 0))
	app.Expect("━━━━━━━━━━● 100%")
	app.Press("home", "left")
	app.Expect("●──────────   0%")
}

func TestASliderKeepsToItsSteps(t *testing.T) {
	for _, c := range []struct {
		slider     *widgets.Slider[float64]
		keys, want string
	}{
		{&widgets.Slider[float64]{Max: 1, Step: 0.1}, "right right right", "0.3"},
		{&widgets.Slider[float64]{Max: 1}, "right", "0.01"},
		{&widgets.Slider[float64]{Min: -1, Max: 1, Step: 0.5, Value: 0.2}, "left", "0"},
		{&widgets.Slider[float64]{Max: 10, Step: 3}, "end left", "9"},
		{&widgets.Slider[float64]{Max: 10, Step: 3, Value: 9}, "right", "10"},
		{&widgets.Slider[float64]{Value: 500}, "left", "99"},
		{&widgets.Slider[float64]{Value: math.NaN()}, "right", "1"},
		{&widgets.Slider[float64]{Min: 5, Max: 5, Value: 5}, "right left pageup", "5"},
	} {
		app := tuitest.Start(t, c.slider, 20, 1)
		app.Press(strings.Fields(c.keys)...)
		if got := app.Find(".slider-value").Text; got != c.want {
			t.Errorf("%s gives %s, want %s", c.keys, got, c.want)
		}
	}
}
