package widgets

import (
	"fmt"
	"image"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// picture is a drawing in rows of text, the size of an element.
type picture struct {
	size  image.Point
	ruler tui.Ruler
	rows  []pictureRow
}

type pictureRow struct {
	runs  []pictureRun
	width int
}

type pictureRun struct {
	class string
	text  []byte
}

// newPicture returns a blank picture. Its caller renders again when frame's size changes.
func newPicture(frame *tui.Element, ruler tui.Ruler) *picture {
	size := frame.Size()
	if size.X <= 0 || size.Y <= 0 {
		size = image.Point{}
	}
	return &picture{size, ruler, make([]pictureRow, size.Y)}
}

// write puts text on a row, which is filled from left to right. Text that would
// cover other text, or pass the edge, is left out.
func (p *picture) write(x, y int, text, class string) {
	width := p.ruler.Width(text)
	if y < 0 || y >= len(p.rows) || x < p.rows[y].width || x+width > p.size.X {
		return
	}
	row := &p.rows[y]
	if len(row.runs) == 0 {
		row.runs = append(row.runs, pictureRun{class: class})
	}
	// Blanks join the run before them: the fewer the runs, the less a change repaints.
	last := &row.runs[len(row.runs)-1]
	for range x - row.width {
		last.text = append(last.text, ' ')
	}
	if last.class == class {
		last.text = append(last.text, text...)
	} else {
		row.runs = append(row.runs, pictureRun{class, []byte(text)})
	}
	row.width = x + width
}

// repeat writes glyph over and over, on the cells from x up to end.
func (p *picture) repeat(x, end, y int, glyph, class string) {
	p.write(x, y, strings.Repeat(glyph, max(end-x, 0)/max(p.ruler.Width(glyph), 1)), class)
}

// fit returns label as one line of at most width cells.
func (p *picture) fit(label string, width int) string {
	if width <= 0 {
		return ""
	}
	return p.ruler.Truncate(pictureLabel(label), width, "…")
}

var pictureSpaces = strings.NewReplacer("\r\n", " ", "\n", " ", "\t", " ")

// pictureLabel returns text as one line, whose width is the same wherever it starts.
func pictureLabel(text string) string { return pictureSpaces.Replace(text) }

// finish returns the rows at their full width, so that one that changes needs no layout.
func (p *picture) finish() []pictureRow {
	for y, row := range p.rows {
		p.write(p.size.X, y, "", row.lastClass())
	}
	return p.rows
}

// in returns the frame's element with the picture in it. Layout sees only the
// natural size, so what is drawn never changes the room that it is given.
func (p *picture) in(frame *tui.Element, natural image.Point) *tui.Tag {
	rows := make([]tui.Node, len(p.rows))
	for y, row := range p.finish() {
		spans := make([]tui.Node, len(row.runs))
		for i, run := range row.runs {
			spans[i] = tui.Span(string(run.text)).Class(run.class)
		}
		rows[y] = tui.Text("", spans...).Class("picture-row")
	}
	canvas := tui.Box(rows...).Class("picture-canvas").Style(fmt.Sprintf("width: %d; height: %d", natural.X, natural.Y))
	return tui.Box(canvas).Class("picture").Ref(frame)
}

func (r pictureRow) lastClass() string {
	if len(r.runs) == 0 {
		return ""
	}
	return r.runs[len(r.runs)-1].class
}

// pictureStyles returns the stylesheet of a widget that draws a picture.
func pictureStyles(rules string) string {
	return `@layer widgets {
	.picture { overflow: hidden; min-height: 1; user-select: none }
	.picture-canvas { flex: none; align-items: start }
	.picture-row { flex: none; height: 1; width: max-content; white-space: pre; text-align: left }
` + rules + `
	.primary { color: var(--primary) }
	.accent { color: var(--accent) }
	.success { color: var(--success) }
	.warning { color: var(--warning) }
	.error { color: var(--error) }
	.muted { color: var(--muted) }
}`
}

// Blocks by the eighths of a cell that they fill.
var (
	blocksRising    = [9]string{" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"}
	blocksRightward = [9]string{" ", "▏", "▎", "▍", "▌", "▋", "▊", "▉", "█"}
	// Fonts have few blocks that start at the top or the right, so these are the nearest.
	blocksFalling  = [9]string{" ", "▔", "▔", "▀", "▀", "▀", "▀", "█", "█"}
	blocksLeftward = [9]string{" ", "▕", "▕", "▐", "▐", "▐", "▐", "█", "█"}
)

// blockAt returns what a bar of so many eighths shows in a cell, counted from its foot.
func blockAt(blocks *[9]string, eighths, cell int) string {
	return blocks[min(max(eighths-8*cell, 0), 8)]
}
