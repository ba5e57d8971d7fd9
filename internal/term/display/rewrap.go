package display

import (
	"image"
	"slices"
)

// When a window narrows, some terminals cut an inline frame's rows and others wrap
// them, and one terminal may do either. To erase the frame, the cursor must go up to
// its top. One row for each of the frame's own is always safe. Any more is only done
// on evidence, since too few leaves a stale row, but too many erases the user's.

// Hold stops drawing if the window has become too narrow for the inline frame that it
// shows, and reports whether drawing is stopped. Frames are kept until Release.
func (d *Display) Hold() bool {
	if d.inline && !d.held && d.shown.Bounds().Dx() > d.size.X {
		for y := range d.shown.Bounds().Dy() {
			d.held = d.held || d.pen.Used(d.shown.Row(y)) > d.size.X
		}
	}
	return d.held
}

// Held reports whether drawing is stopped.
func (d *Display) Held() bool { return d.held }

// AskWraps asks what a resize has done to the frame. Some terminals let a backspace
// into the row above only if that row has wrapped, so it tries one on each row where
// the frame may be. ReverseWrap says that the terminal has a mode for that, and it is off.
func (d *Display) AskWraps(reverseWrap bool) *Question {
	rows := d.wrap(d.wrappedRows)
	added := len(rows.continues) - d.shown.Bounds().Dy()
	first := max(-d.at.Y-added, 1-d.size.Y)
	last := min(len(rows.continues)-1-rows.cursor, d.size.Y-1)
	d.Send(wrapOn + askPosition + saveCursor + toCorner + askPosition + restoreCursor)
	if reverseWrap {
		d.Send(reverseWrapOn)
	}
	for row := first; row <= last; row++ {
		d.step(row, 'B', 'A')
		d.Send("\r\b" + askPosition + restoreCursor)
	}
	if reverseWrap {
		d.Send(reverseWrapOff)
	}
	d.Send(wrapOff)
	return &Question{Answers: 2 + last + 1 - first, Row: d.at.Y + d.top, firstProbe: first}
}

// Fits reports whether answers came from a window of the size that the display was last given.
func (d *Display) Fits(answers []image.Point) bool { return answers[1].Add(image.Pt(1, 1)) == d.size }

// Rewrapping is what a terminal that has named itself is known to do.
type Rewrapping int

// The ways of terminals.
const (
	MayCut      Rewrapping = iota
	WrapsInk               // always, but without trailing spaces
	WrapsAll               // coloured spaces too
	MovesCursor            // it wraps some rows, and moves the cursor down for those below it too
)

// Locate finds the frame's top from the answers to AskWraps.
func (d *Display) Locate(question *Question, answers []image.Point, known Rewrapping) {
	cursor := answers[0]
	seen := d.probed(question, answers)
	if slices.Contains(seen, continued) && slices.Contains(seen, started) { // many terminals give one answer for all rows
		d.locateByProbes(seen, question.firstProbe, known)
		return
	}
	measure := d.fewestRows
	if known == WrapsAll {
		measure = d.wrappedRows
	}
	wraps := known == WrapsInk || known == WrapsAll || d.movedByWrapping(cursor.Y)
	if wraps && d.drawnAsMeant() {
		rows := d.wrap(measure)
		d.at.Y = rows.cursor
		if cursor.X != d.at.X%d.size.X { // the cursor's own row was cut
			d.at.Y = rows.cursorsLine
		}
	}
}

func (d *Display) locateByProbes(seen []probe, firstProbe int, known Rewrapping) {
	if rows := d.wrap(d.wrappedRows); rows.explain(seen, firstProbe) {
		d.at.Y = rows.cursor
	} else if above, ok := d.countFromEnd(seen, firstProbe); ok && known == MovesCursor {
		d.at.Y = above
	}
}

// Release lets drawing go on. The next frame is drawn afresh.
func (d *Display) Release() { d.held = false }

// movedByWrapping reports whether the cursor is on another row of the screen in a way that
// only wrapping explains: pushed down by the rows above it, or up by those below.
func (d *Display) movedByWrapping(cursorRow int) bool {
	rows := d.wrap(d.wrappedRows)
	addedBelow := len(rows.continues) - rows.cursor - (d.shown.Bounds().Dy() - d.at.Y)
	moved := cursorRow - d.place.cursorRow
	return d.place.cursorRow != unknown && moved != 0 && moved >= -addedBelow
}

// probe is what a backspace told of a row.
type probe uint8

const (
	untold probe = iota // it is off the screen, or has no row above it
	started
	continued
)

func (d *Display) probed(question *Question, answers []image.Point) []probe {
	seen := make([]probe, len(answers)-2)
	for i, answer := range answers[2:] {
		switch row := answers[0].Y + question.firstProbe + i; {
		case row < 1 || row >= d.size.Y:
		case answer.Y == row:
			seen[i] = started
		case answer.Y == row-1:
			seen[i] = continued
		}
	}
	return seen
}
