package text

import (
	"math"
	"slices"
	"strings"
)

// Paragraph is text that can be measured and broken into lines. The zero value
// is empty. One line of printable ASCII that fits, the common case, is never
// shaped and needs no memory but this.
type Paragraph struct {
	text     string // the only run, unless detail holds several
	detail   *detail
	min, max int32
	options  Options
	plain    bool // every run is plain, and shows as it is
}

// detail is what only some paragraphs need.
type detail struct {
	runs []Run // empty if the paragraph's text is the only one
	shape
	segments []segment
	shaped   bool
	shared   bool // by clones, so it may cache but must not be given other text

	// heights holds the answers of Height that took a wrap, so that Set can tell
	// whether layout would get the same ones again.
	heights  [4]struct{ width, height int32 }
	answered int
}

// Change says what Set did. The zero value is nothing.
type Change struct {
	Resized bool // Widths, or Height for a width that was asked, has a new answer
	// Unless it was resized or wraps, only the columns from From up to To look different.
	From, To int
}

// Set replaces the paragraph's content. It does not keep the slice.
func (p *Paragraph) Set(runs []Run, options Options) Change {
	var only [1]Run
	old := p.runs(&only)
	if options == p.options && slices.Equal(old, runs) {
		return Change{}
	}
	before, hardLines := *p, p.hardLines()
	p.options, p.plain = options, arePlain(runs, options.WhiteSpace)
	change := Change{To: math.MaxInt32}
	switch {
	case before.plain && p.plain:
		change.From, change.To = differingColumns(old, runs)
		p.store(runs)
	case !before.plain && !p.plain && hardLines == 1:
		change.From, change.To = p.replaceShapedLine(runs)
	default:
		p.store(runs)
	}
	p.measure()
	change.Resized = p.min != before.min || p.max != before.max || p.hardLines() != hardLines ||
		options != before.options || !p.heightsHold()
	if change.Resized && p.detail != nil {
		p.detail.answered = 0
	}
	return change
}

// Clone returns an equal paragraph that shares the work of shaping.
func (p *Paragraph) Clone() Paragraph {
	if p.detail != nil {
		p.detail.shared = true
	}
	return *p
}

// Widths returns CSS's min-content and max-content widths.
func (p *Paragraph) Widths() (minContent, maxContent int) { return int(p.min), int(p.max) }

// Height returns the number of lines at the given width, and remembers that it was asked.
func (p *Paragraph) Height(width int) int {
	if !p.Wraps(width) {
		return p.hardLines()
	}
	width = max(width, 0)
	d := p.shaped()
	for _, known := range d.heights[:min(d.answered, len(d.heights))] {
		if int(known.width) == width {
			return int(known.height)
		}
	}
	answer := &d.heights[d.answered%len(d.heights)]
	answer.width, answer.height = int32(width), int32(len(p.wrap(width)))
	d.answered++
	return int(answer.height)
}

// Wraps reports whether some line is too long for the width, and may break.
func (p *Paragraph) Wraps(width int) bool {
	return max(width, 0) < int(p.max) && p.options.WhiteSpace.wraps()
}

func (p *Paragraph) runs(only *[1]Run) []Run {
	if p.detail != nil && len(p.detail.runs) > 0 {
		return p.detail.runs
	}
	only[0].Text = p.text
	return only[:]
}

func (p *Paragraph) store(runs []Run) {
	if d := p.detail; d != nil && d.shared {
		p.detail = &detail{heights: d.heights, answered: d.answered}
	} else if d != nil {
		clear(d.runs)
		d.runs, d.shaped, d.text = d.runs[:0], false, ""
	}
	switch p.text = ""; {
	case len(runs) == 1 && !runs[0].ANSI:
		p.text = runs[0].Text
	case len(runs) > 0:
		if p.detail == nil {
			p.detail = &detail{}
		}
		p.detail.runs = append(p.detail.runs, runs...)
	}
}

func (p *Paragraph) measure() {
	widestLine, widestCluster := 0, 0
	if p.plain {
		var only [1]Run
		for _, run := range p.runs(&only) {
			widestLine += len(run.Text)
			if widestCluster == 0 && strings.TrimLeft(run.Text, " ") != "" {
				widestCluster = 1
			}
		}
	} else {
		widestLine, widestCluster = p.shaped().widestLine, p.shaped().widestCluster
	}
	p.max = int32(widestLine)
	switch {
	case !p.options.WhiteSpace.wraps():
		p.min = p.max
	case p.options.OverflowWrap == Anywhere:
		p.min = int32(widestCluster)
	default:
		p.min = int32(p.shaped().widestWord())
	}
}

func (p *Paragraph) hardLines() int {
	if p.plain || p.detail == nil {
		return min(int(p.max), 1)
	}
	return p.detail.hardLines
}

// heightsHold reports whether every answer that Height gave is still right.
func (p *Paragraph) heightsHold() bool {
	d := p.detail
	if d == nil {
		return true
	}
	if d.answered > len(d.heights) {
		return false
	}
	for _, known := range d.heights[:d.answered] {
		if len(p.wrap(int(known.width))) != int(known.height) {
			return false
		}
	}
	return true
}

func (p *Paragraph) shaped() *detail {
	if p.detail == nil {
		p.detail = &detail{}
	}
	d := p.detail
	if !d.shaped {
		var only [1]Run
		var joined string
		joined, d.segments = p.options.Metrics.join(p.runs(&only), p.options.WhiteSpace, d.segments[:0])
		d.scan(joined, p.options.Metrics)
		d.shaped = true
	}
	return d
}

func (p *Paragraph) wrap(width int) []line {
	if !p.options.WhiteSpace.wraps() {
		width = math.MaxInt32
	}
	return p.shaped().wrap(max(width, 0), p.options.OverflowWrap != KeepWords)
}

func arePlain(runs []Run, mode WhiteSpace) bool {
	afterSpace := true // so that a space at the start counts as one too many
	for _, run := range runs {
		if !isPlain(run.Text) {
			return false
		}
		if s := run.Text; mode.collapses() && s != "" {
			if afterSpace && s[0] == ' ' || strings.Contains(s, "  ") {
				return false
			}
			afterSpace = s[len(s)-1] == ' '
		}
	}
	return !mode.collapses() || !afterSpace
}

// differingColumns returns columns outside which two plain paragraphs are the same.
func differingColumns(old, runs []Run) (from, to int) {
	if len(old) != len(runs) {
		return 0, math.MaxInt32
	}
	column := 0
	for i, run := range runs {
		if len(run.Text) != len(old[i].Text) {
			return 0, math.MaxInt32
		}
		for at := range len(run.Text) {
			if run.Text[at] != old[i].Text[at] {
				if to == 0 {
					from = column + at
				}
				to = column + at + 1
			}
		}
		column += len(run.Text)
	}
	return from, to
}
