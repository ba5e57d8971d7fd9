package tui

import "github.com/blocktui/blocktui/internal/frame/text"

// ANSIStyle is the colours, attributes and link that escape sequences have set. The zero value is plain.
type ANSIStyle struct{ pen text.Pen }

// After returns the style that is in force after some more output.
func (s ANSIStyle) After(output string) ANSIStyle { return ANSIStyle{s.pen.After(output)} }

// SGR returns the escape sequence that gives a text with [Tag.ANSI] these colours and attributes.
func (s ANSIStyle) SGR() string { return s.pen.SGR() }

// Link returns the target of the hyperlink that is open, if any, as the output gave it.
func (s ANSIStyle) Link() string { return s.pen.Link }

// ANSIRun is a stretch of text in one style.
type ANSIRun struct {
	Text  string
	Style ANSIStyle
}

// ANSIRuns returns what [Tag.ANSI] shows of s, a run for each style. Start is the style in force before s.
func (r Ruler) ANSIRuns(s string, start ANSIStyle) (runs []ANSIRun) {
	r.metrics.Play(s, start.pen, func(shown string, pen text.Pen) { runs = append(runs, ANSIRun{shown, ANSIStyle{pen}}) })
	return runs
}

// StripANSI returns the text that [Tag.ANSI] shows of s, so that it can be measured.
func (r Ruler) StripANSI(s string) string { return r.metrics.StripANSI(s) }
