package input

import (
	"bytes"
	"math"
	"strconv"
	"strings"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/ansi"
)

// The queries whose answers a Decoder understands, beside those of AskMode.
const (
	AskBackground = "\x1b]11;?\x1b\\"
	AskVersion    = "\x1b[>q"
	AskModel      = "\x1b[>c"
	AskKeyFlags   = "\x1b[?u" // kitty's keyboard protocol
	AskPosition   = "\x1b[6n"

	AskCellPixels   = "\x1b[16t"
	AskWindowPixels = "\x1b[14t"
	AskSixelColors  = "\x1b[?1;1;0S" // XTSMGRAPHICS
	// AskKittyGraphics offers a picture of one pixel, which is neither kept nor shown.
	AskKittyGraphics = "\x1b_Gi=31,a=q,t=d,f=24,s=1,v=1;AAAA\x1b\\"

	// AskAttributes is answered by every terminal. Nearly all answer in order, so its
	// answer shows that the queries before it have had any answer that they will get.
	AskAttributes = "\x1b[c"
)

// AskMode returns the query for the state of a DEC private mode (DECRQM).
func AskMode(mode int) string { return "\x1b[?" + strconv.Itoa(mode) + "$p" }

// Reply is an answer that is meant for the screen, and not for the app.
type Reply struct {
	tcell.EventTime
	Query   string
	Numbers []int  // the answer's parameters, as the terminal gave them
	Text    string // for AskVersion and AskKittyGraphics
}

// Number returns one of the answer's parameters, or zero if it has too few.
func (r *Reply) Number(index int) int {
	if index < len(r.Numbers) {
		return r.Numbers[index]
	}
	return 0
}

func (d *Decoder) isReport(sequence []byte) bool {
	if sequence[1] != '[' {
		return false
	}
	isPosition := d.Positions > 0 && isDigit(sequence[2]) && sequence[len(sequence)-1] == 'R'
	isSize := isDigit(sequence[2]) && sequence[len(sequence)-1] == 't'
	return isPosition || isSize || sequence[2] == '?' || sequence[2] == '>'
}

// report returns nil for one that is of no use.
func (d *Decoder) report(sequence []byte) tcell.Event {
	form, numbers := splitReport(string(sequence[2:]))
	reply := &Reply{Numbers: numbers}
	switch form {
	case "?c":
		reply.Query = AskAttributes
	case ">c":
		reply.Query = AskModel
	case "?u":
		reply.Query = AskKeyFlags
	case "?$y":
		reply.Query = AskMode(reply.Number(0))
	case "R":
		d.Positions--
		reply.Query = AskPosition
	case "t", "?S":
		return graphicsReport(form, reply)
	case "?n":
		return schemeReport(reply)
	default:
		return nil
	}
	return reply
}

// splitReport parts a report's numbers from the marks around them, which tell its kind.
func splitReport(body string) (form string, numbers []int) {
	for field := range strings.SplitSeq(body, ";") {
		digits := strings.TrimFunc(field, func(r rune) bool { return r < '0' || r > '9' })
		number, _ := strconv.Atoi(digits)
		numbers = append(numbers, min(number, math.MaxInt32))
		form += strings.Replace(field, digits, "", 1)
	}
	return form, numbers
}

// schemeReport reads what mode 2031 sends when the terminal's colours change.
func schemeReport(report *Reply) tcell.Event {
	const scheme, dark, light = 997, 1, 2
	value := report.Number(1)
	if report.Number(0) != scheme || value != dark && value != light {
		return nil
	}
	return &Background{EventTime: Now(), Dark: value == dark}
}

// graphicsReport tells the sizes and the number of colours apart, by the numbers that they start with.
func graphicsReport(form string, reply *Reply) tcell.Event {
	const windowSize, cellSize, colors, success = 4, 6, 1, 0
	switch {
	case form == "t" && reply.Number(0) == windowSize:
		reply.Query = AskWindowPixels
	case form == "t" && reply.Number(0) == cellSize:
		reply.Query = AskCellPixels
	case form == "?S" && reply.Number(0) == colors && reply.Number(1) == success:
		reply.Query = AskSixelColors
	default:
		return nil
	}
	return reply
}

// stringReply reads a control string, given without its ESC and terminator.
func stringReply(body []byte) tcell.Event {
	if spec, ok := bytes.CutPrefix(body, []byte("]11;")); ok {
		if color, ok := parseColor(string(spec)); ok {
			return &Background{EventTime: Now(), Dark: ansi.IsDark(color)}
		}
	}
	if version, ok := bytes.CutPrefix(body, []byte("P>|")); ok {
		return &Reply{Query: AskVersion, Text: string(version)}
	}
	if answer, ok := bytes.CutPrefix(body, []byte("_Gi=31;")); ok {
		return &Reply{Query: AskKittyGraphics, Text: string(answer)}
	}
	return nil
}

// parseColor reads X11's rgb:r/g/b, where each channel has one to four hex digits.
func parseColor(spec string) (cell.Color, bool) {
	space, channels, _ := strings.Cut(spec, ":")
	fields := strings.SplitN(channels, "/", 4)
	if !strings.HasPrefix(space, "rgb") || len(fields) < 3 {
		return 0, false
	}
	var rgb [3]uint8
	for i := range rgb {
		value, err := strconv.ParseUint(fields[i], 16, 16)
		if err != nil || len(fields[i]) > 4 {
			return 0, false
		}
		rgb[i] = uint8(value * 255 / (1<<(4*len(fields[i])) - 1))
	}
	return cell.RGB(rgb[0], rgb[1], rgb[2]), true
}
