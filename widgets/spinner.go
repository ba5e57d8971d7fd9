package widgets

import (
	"cmp"
	"strings"
	"time"

	"github.com/blocktui/blocktui/tui"
)

// Spinner shows that something is under way. While it is hidden or done it runs no timer.
type Spinner struct {
	Label    string
	Done     bool          // shows a tick in its place
	Frames   []string      // the default is a ring of dots
	Interval time.Duration // between frames; the default is 80 ms

	root      tui.Element
	animation animation
	ruler     tui.Ruler
}

var spinnerDots = strings.Split("⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏", "")

// Setup is called by the app.
func (s *Spinner) Setup(ctx *tui.Context) {
	s.ruler = ctx.Ruler()
	s.animation.run(ctx, &s.root, func() time.Duration {
		if s.Done || len(s.Frames) == 1 {
			return 0
		}
		return cmp.Or(s.Interval, 80*time.Millisecond)
	})
}

func (s *Spinner) mark() string {
	frames, width := s.Frames, 1
	if len(frames) == 0 {
		frames = spinnerDots
	}
	for _, frame := range frames {
		width = max(width, s.ruler.Width(frame))
	}
	mark := either(s.Done, "✓", frames[s.animation.step.Get()%len(frames)])
	return mark + strings.Repeat(" ", width-s.ruler.Width(mark)) // so that the label stays put
}

func (s *Spinner) state() string { return either(s.Done, "done", "busy") }

// Styles returns the widget's stylesheet.
func (*Spinner) Styles() string {
	return `@layer widgets {
	.spinner-mark { color: var(--primary) }
	.spinner.done > .spinner-mark { color: var(--success) }
}`
}
