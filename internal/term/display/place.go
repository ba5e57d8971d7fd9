package display

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

const (
	askPosition                   = "\x1b[6n"
	saveCursor, restoreCursor     = "\x1b7", "\x1b8"
	toCorner                      = "\x1b[9999B\x1b[9999C"
	reverseWrapOn, reverseWrapOff = "\x1b[?45h", "\x1b[?45l"
)

// Question is a run of queries for the cursor's position, which leaves the cursor where it was.
// The first answer is the cursor's own position, and the second is the screen's far corner.
type Question struct {
	Answers int // how many are due
	Row     int // the frame's row that the cursor was on

	shape      int // the display's, when it asked
	firstProbe int // the row of the third answer, counted from the cursor's
}

// place is what is known of where an inline frame is on the screen.
type place struct {
	// shape counts the changes that outdate an answer: to the frame's place, the
	// cursor's row, or the length of a row above the cursor.
	shape    int
	asked    int // the shape at the last question
	answered int // the shape at the last question that has its answers
	// These are from those answers.
	cursorRow int // on the screen; unknown once the window's height has changed
	width     int
}

// PlaceInDoubt reports whether an inline frame may have moved since AskPlace, and that matters. The mouse
// needs its place, as it reports screen rows. So does a resize, unless the cursor is on the frame's first cell.
func (d *Display) PlaceInDoubt(mouse bool) bool {
	needed := mouse || d.at != image.Point{}
	return needed && !d.held && d.place.asked != d.place.shape
}

// AskPlace asks where an inline frame is.
func (d *Display) AskPlace() *Question {
	d.place.asked = d.place.shape
	d.Send(askPosition + saveCursor + toCorner + askPosition + restoreCursor)
	return &Question{Answers: 2, Row: d.at.Y + d.top, shape: d.place.shape}
}

// Placed takes the answers to AskPlace.
func (d *Display) Placed(question *Question, answers []image.Point) {
	d.place.answered = question.shape
	d.place.cursorRow = answers[0].Y
	d.place.width = answers[1].X + 1
}

// ForgetRow records that the window's height has changed, which moves rows in any terminal.
func (d *Display) ForgetRow() { d.place.cursorRow = unknown }

// drawnAsMeant reports whether the terminal was as wide as the frame when that last changed
// its shape. A window changes before the program is told, and rows that are drawn meanwhile are cut.
func (d *Display) drawnAsMeant() bool {
	return d.place.answered == d.place.shape && d.place.width == d.shown.Bounds().Dx()
}

// noteLength is called before row y of an inline frame is painted.
func (d *Display) noteLength(y int, row []cell.Cell) {
	if !d.showCaret || y+d.top >= d.caret.Y {
		return
	}
	shown := d.shown.Row(y)
	if d.pen.Used(row) != d.pen.Used(shown) || inked(row) != inked(shown) {
		d.place.shape++
	}
}

// inked returns the length of a row without any trailing spaces, coloured or not.
func inked(row []cell.Cell) int {
	length := len(row)
	for length > 0 && row[length-1].Text == " " {
		length--
	}
	return length
}
