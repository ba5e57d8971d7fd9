package input

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/ansi"
)

// The queries whose answers a Decoder understands.
const (
	AskBackground   = "\x1b]11;?\x1b\\"
	AskSynchronized = "\x1b[?2026$p"
	AskVersion      = "\x1b[>q"
	AskPosition     = "\x1b[6n"
	// AskAttributes is answered by every terminal, and in order. So its answer
	// shows that the queries before it have had any answer that they will get.
	AskAttributes = "\x1b[c"
)

// Reply is an answer that is meant for the screen, and not for the app.
type Reply struct {
	tcell.EventTime
	Query   string
	Row     int    // for AskPosition, counted from zero
	Version string // for AskVersion
}

func (d *Decoder) isReport(sequence []byte) bool {
	return sequence[1] == '[' && (sequence[2] == '?' || sequence[2] == '>' ||
		d.Positions > 0 && isDigit(sequence[2]) && sequence[len(sequence)-1] == 'R')
}

// report returns nil for one that was not asked for, or that says no.
func (d *Decoder) report(sequence []byte) tcell.Event {
	switch body := string(sequence[2:]); {
	case body[0] == '?' && strings.HasSuffix(body, "c"):
		return &Reply{Query: AskAttributes}
	case body == "?2026;1$y" || body == "?2026;2$y":
		return &Reply{Query: AskSynchronized}
	case isDigit(body[0]):
		d.Positions--
		digits, _, _ := strings.Cut(body, ";")
		row, _ := strconv.Atoi(digits)
		return &Reply{Query: AskPosition, Row: min(max(row, 1), cell.MaxSide) - 1}
	}
	return nil
}

// stringReply reads a control string, given without its ESC and terminator.
func stringReply(body []byte) tcell.Event {
	if spec, ok := bytes.CutPrefix(body, []byte("]11;")); ok {
		if color, ok := parseColor(string(spec)); ok {
			return &Background{EventTime: Now(), Dark: ansi.IsDark(color)}
		}
	}
	if version, ok := bytes.CutPrefix(body, []byte("P>|")); ok {
		return &Reply{Query: AskVersion, Version: string(version)}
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
