package widgets

import (
	"math"
	"strconv"

	"github.com/blocktui/blocktui/tui"
)

// Slider picks a number from a range, by the arrows, a click or a drag.
type Slider[T Number] struct {
	Value    T
	Min, Max T              // from 0 to 100 if both are zero
	Step     T              // the default is 1, or a hundredth of a range that is no longer than 1
	Format   func(T) string // writes the value, such as with a unit
	Label    string         // for screen readers; the default is its [Field]'s
	Disabled bool
	OnChange func(T)

	value   Model[T]
	control Control
	track   tui.Element
	ruler   tui.Ruler
}

// Setup is called by the app.
func (s *Slider[T]) Setup(ctx *tui.Context) {
	s.ruler = ctx.Ruler()
	s.value.Bind(ctx, &s.Value, &s.OnChange)
	s.control.Join(ctx, &s.Disabled, nil, nil)
}

func (s *Slider[T]) most() T {
	if s.Min == 0 && s.Max == 0 {
		return 100
	}
	return max(s.Min, s.Max)
}

func (s *Slider[T]) length() float64 { return float64(s.most()) - float64(s.Min) }

func (s *Slider[T]) stepSize() T {
	switch {
	case s.Step > 0:
		return s.Step
	case isWhole[T]() || s.length() > 1 || s.length() == 0:
		return 1
	}
	return rounded[T](s.length()/100, max(decimals(s.Min), decimals(s.most()))+2)
}

// steps returns how many steps the range has. The last may be short.
func (s *Slider[T]) steps() float64 { return s.length() / float64(s.stepSize()) }

// share returns how far along the range the value is, from 0 to 1.
func (s *Slider[T]) share() float64 {
	share := (float64(s.value.Get()) - float64(s.Min)) / s.length()
	if math.IsNaN(share) {
		return 0
	}
	return min(max(share, 0), 1)
}

// goTo asks for the value that is so many steps from the least.
func (s *Slider[T]) goTo(steps float64) {
	value := s.Min
	if steps >= s.steps() {
		value = s.most()
	} else if steps > 0 {
		size := s.stepSize()
		value = rounded[T](float64(s.Min)+steps*float64(size), max(decimals(s.Min), decimals(size)))
	}
	if value != s.value.Get() {
		s.value.Set(value)
	}
}

// step goes by whole steps. From a value between two, the nearer in that direction is the first.
func (s *Slider[T]) step(count int) {
	const slack = 1e-3 // of a step, for what binary fractions lose
	at := s.share() * s.steps()
	if count > 0 {
		s.goTo(math.Floor(at+slack) + float64(count))
	} else {
		s.goTo(math.Ceil(at-slack) + float64(count))
	}
}

// leap goes by a tenth of the range.
func (s *Slider[T]) leap(way int) { s.step(way * max(int(s.steps()/10), 1)) }

func (s *Slider[T]) point(event *tui.Event) {
	track := s.track.Bounds()
	share := float64(event.Screen.X-track.Min.X) / float64(max(track.Dx()-s.ruler.Width("●"), 1))
	if share >= 1 {
		s.goTo(s.steps())
	} else {
		s.goTo(math.Round(share * s.steps()))
	}
}

// wheel steps only with the focus, so that scrolling past the widget changes nothing.
func (s *Slider[T]) wheel(event *tui.Event) {
	if by := event.Delta.X - event.Delta.Y; by != 0 && s.control.Element.Focused() {
		takeEvent(event)
		s.step(by)
	}
}

func (s *Slider[T]) textOf(value T) string {
	if s.Format != nil {
		return s.Format(value)
	}
	return formatNumber(value)
}

// textWidth has room for the values near both ends, so that the track keeps its length during a drag.
func (s *Slider[T]) textWidth() (width int) {
	size := s.stepSize()
	second := min(addSteps(s.Min, size, 1), s.most())
	lastButOne := max(addSteps(s.most(), size, -1), s.Min)
	for _, value := range [...]T{s.Min, second, lastButOne, s.most()} {
		width = max(width, s.ruler.Width(s.textOf(value)))
	}
	return width
}

// grow returns the style of a part of the track. Factors that add up to less than 1 would leave room unused.
func (*Slider[T]) grow(share float64) string {
	return "flex-grow: " + strconv.Itoa(int(math.Round(share*1e6)))
}

// Styles returns the widget's stylesheet.
func (*Slider[T]) Styles() string {
	return `@layer widgets {
	.slider { flex-direction: row; gap: 1; min-width: 0; user-select: none }
	.slider-track { flex: 1 1 auto; flex-direction: row; width: 20; min-width: 3 }
	.slider-fill { flex-basis: 0; border-top: heavy var(--primary) }
	.slider-rest { flex-basis: 0; border-top: single var(--border) }
	.slider-thumb { flex: none; color: var(--primary) }
	.slider-value { flex: none; white-space: pre; text-align: right }
	.slider:focus .slider-thumb { color: var(--focus) }
	.slider:focus > .slider-value { color: var(--on-primary); background: var(--primary); font-weight: bold }
	.slider:disabled text { color: var(--muted) }
	.slider:disabled .slider-fill { border-color: var(--muted) }
}`
}
