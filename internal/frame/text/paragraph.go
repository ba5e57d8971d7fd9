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
	text    string // the only run, unless detail holds several
	detail  *detail
	max     int32
	options Options
	form    form
}

// A form says what a paragraph can do without being shaped.
type form uint8

const (
	needsShape form = iota
	plainInk        // every run is plain, and shows as it is
	plainBlank      // the same, with nothing but spaces
)

// detail is what only some paragraphs need.
type detail struct {
	runs []Run // empty if the paragraph's text is the only one
	shape
	segments []segment
	cache    *lineCache // nil until there is more than one line to find

	hardLines, minContent int32
	shaped                bool
	shared                bool // by clones, so it may cache but must not be given other text
}

// Change says what Set did. The zero value is nothing.
type Change struct {
	Resized bool // Widths, or Height for a width that was asked, has a new answer
	// Unless it was resized or wraps, only the columns from From up to To look different.
	From, To int
	// Tail is set if only the end was replaced. KeptLines then says how much looks the same.
	Tail bool
}

// Set replaces the paragraph's content. It does not keep the slice.
func (p *Paragraph) Set(runs []Run, options Options) Change {
	var only [1]Run
	old := p.runs(&only)
	sameOptions := options == p.options
	if sameOptions && slices.Equal(old, runs) {
		return Change{}
	}
	before := p.extent()
	change := Change{To: math.MaxInt32}
	if sameOptions && p.keepsItsHead(old, runs) {
		change.Tail = true
		p.replaceTail(old, runs)
	} else {
		change.From, change.To = p.replaceAll(old, runs, options)
	}
	change.Resized = p.extent() != before || !sameOptions || !p.heightsHold()
	if change.Resized && p.cache() != nil {
		p.cache().answered = 0
	}
	return change
}

// replaceAll returns columns outside which a paragraph of one line looks the same.
func (p *Paragraph) replaceAll(old, runs []Run, options Options) (from, to int) {
	wasPlain, wasOneLine := p.isPlain(), p.hardLines() == 1
	p.options = options
	p.form = formOf(runs, options.WhiteSpace)
	from, to = 0, math.MaxInt32
	switch {
	case wasPlain && p.isPlain():
		from, to = differingColumns(old, runs)
		p.store(runs)
	case !wasPlain && !p.isPlain() && wasOneLine:
		from, to = p.replaceShapedLine(runs)
	default:
		p.store(runs)
	}
	if p.isPlain() {
		p.max = int32(sizeOf(runs))
	} else {
		p.shaped()
	}
	return from, to
}

// Clone returns an equal paragraph that shares the work of shaping.
func (p *Paragraph) Clone() Paragraph {
	if p.detail != nil {
		p.detail.shared = true
	}
	return *p
}

// Widths returns CSS's min-content and max-content widths.
func (p *Paragraph) Widths() (minContent, maxContent int) {
	maxContent = int(p.max)
	switch {
	case !p.options.WhiteSpace.wraps() || maxContent == 0:
		return maxContent, maxContent
	case p.form == plainBlank:
		return 0, maxContent
	case p.form == plainInk && p.options.OverflowWrap == Anywhere:
		return 1, maxContent
	}
	return int(p.shaped().minContent), maxContent
}

// PlainText returns the text if it is one run of ASCII that shows as it is, and else nothing.
func (p *Paragraph) PlainText() string {
	if !p.isPlain() {
		return ""
	}
	return p.text
}

// An extent is what layout knows of a paragraph without asking about a width.
type extent struct{ minContent, maxContent, hardLines int }

func (p *Paragraph) extent() extent {
	minContent, maxContent := p.Widths()
	return extent{minContent, maxContent, p.hardLines()}
}

// Height returns the number of lines at the given width, and remembers that it was asked.
func (p *Paragraph) Height(width int) int {
	if !p.Wraps(width) {
		return p.hardLines()
	}
	width = max(width, 0)
	cache := p.needCache()
	for _, known := range cache.heights[:min(cache.answered, len(cache.heights))] {
		if int(known.width) == width {
			return int(known.height)
		}
	}
	answer := &cache.heights[cache.answered%len(cache.heights)]
	answer.width, answer.height = int32(width), int32(len(p.wrap(width)))
	cache.answered++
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

// store keeps the runs, and forgets their shape.
func (p *Paragraph) store(runs []Run) {
	switch d := p.detail; {
	case d == nil:
	case d.shared:
		p.detail = &detail{cache: d.cache.onlyHeights()}
	default:
		d.shaped = false
		d.text = ""
		d.cache.forgetText()
	}
	p.keep(runs)
}

func (p *Paragraph) keep(runs []Run) {
	if d := p.detail; d != nil {
		clear(d.runs)
		d.runs = d.runs[:0]
	}
	p.text = ""
	switch {
	case len(runs) == 1 && !runs[0].ANSI:
		p.text = runs[0].Text
	case len(runs) > 0:
		d := p.needDetail()
		d.runs = append(d.runs, runs...)
	}
}

func (p *Paragraph) needDetail() *detail {
	if p.detail == nil {
		p.detail = &detail{}
	}
	return p.detail
}

func (p *Paragraph) isPlain() bool { return p.form != needsShape }

func (p *Paragraph) hardLines() int {
	if p.isPlain() || p.detail == nil {
		return min(int(p.max), 1)
	}
	return int(p.detail.hardLines)
}

// heightsHold reports whether every answer that Height gave is still right.
func (p *Paragraph) heightsHold() bool {
	cache := p.cache()
	if cache == nil {
		return true
	}
	if cache.answered > len(cache.heights) {
		return false
	}
	for _, known := range cache.heights[:cache.answered] {
		if len(p.wrap(int(known.width))) != int(known.height) {
			return false
		}
	}
	return true
}

func (p *Paragraph) shaped() *detail {
	d := p.needDetail()
	if d.shaped {
		return d
	}
	var only [1]Run
	var joined string
	joined, d.segments = p.options.join(p.runs(&only), p.options.WhiteSpace, d.segments[:0])
	d.scan(joined, p.options.Metrics)
	d.shaped = true
	if p.options.measuresWords() {
		d.findBreaks(0)
	}
	var total tally
	total.advance(&d.shape, len(joined))
	p.adopt(total)
	return d
}

// adopt takes the paragraph's measures from the tally of all its shape.
func (p *Paragraph) adopt(total tally) {
	d := p.detail
	p.max = total.widestLine
	d.minContent = total.widestCluster
	d.hardLines = total.lineEnds
	if p.options.measuresWords() {
		d.minContent = total.widestWord
	}
	if !d.endsOpen() {
		d.hardLines++
	}
}

func sizeOf(runs []Run) (size int) {
	for _, run := range runs {
		size += len(run.Text)
	}
	return size
}

func formOf(runs []Run, mode WhiteSpace) form {
	found := plainBlank
	afterSpace := true // so that a space at the start counts as one too many
	for _, run := range runs {
		s := run.Text
		if !isPlain(s) {
			return needsShape
		}
		if found == plainBlank && strings.TrimLeft(s, " ") != "" {
			found = plainInk
		}
		if mode.collapses() && s != "" {
			if afterSpace && s[0] == ' ' || strings.Contains(s, "  ") {
				return needsShape
			}
			afterSpace = s[len(s)-1] == ' '
		}
	}
	if mode.collapses() && afterSpace {
		return needsShape
	}
	return found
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
