package input

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/gdamore/tcell/v2"
)

// The bits of a mouse report's first field, beside those of the modifiers.
const (
	buttonBits = 3
	motionBit  = 32
	wheelBit   = 64
	// This bit and all above it are for buttons 8 to 11, such as Back.
	extraButtons = 128
)

func isMouse(sequence []byte) bool {
	isOld := len(sequence) == len(oldMouseReport) && sequence[2] == 'M'
	return sequence[1] == '[' && (sequence[2] == '<' || isOld)
}

// decodeMouse takes a report without its ESC [. It returns nil for one that is odd or of no use.
func (d *Decoder) decodeMouse(body string) tcell.Event {
	read := readSGRMouse
	if body[0] == 'M' {
		read = readOldMouse
	}
	report, ok := read(body)
	isWheel := report.buttons&wheelBit != 0
	if !ok || report.buttons < 0 || report.buttons >= extraButtons || isWheel && report.final == 'm' {
		return nil
	}
	return d.tcell.parse(fmt.Sprintf("\x1b[<%d;%d;%d%c", report.buttons, max(report.x, 1), max(report.y, 1), report.final))
}

type mouseReport struct {
	buttons, x, y int
	final         byte // m for a release, and else M
}

// readSGRMouse allows negative positions, which some terminals send for a drag that leaves the window.
func readSGRMouse(body string) (report mouseReport, ok bool) {
	report.final = body[len(body)-1]
	fields := strings.Split(body[1:len(body)-1], ";")
	numbers := []*int{&report.buttons, &report.x, &report.y}
	if len(fields) != len(numbers) || !isAmong(report.final, "Mm") {
		return report, false
	}
	for i, field := range fields {
		number, err := strconv.ParseInt(field, 10, 32)
		if err != nil {
			return report, false
		}
		*numbers[i] = int(number)
	}
	return report, true
}

// readOldMouse reads a report whose fields are bytes offset by 32. A position that no byte can hold comes as NUL.
func readOldMouse(body string) (report mouseReport, ok bool) {
	const offset = 32
	report = mouseReport{int(body[1]) - offset, int(body[2]) - offset, int(body[3]) - offset, 'M'}
	if report.buttons&(motionBit|wheelBit|buttonBits) == buttonBits {
		report.final = 'm'
	}
	return report, report.x >= 0 && report.y >= 0
}
