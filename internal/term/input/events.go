package input

import (
	"errors"
	"strings"
	"time"

	"github.com/gdamore/tcell/v2"
)

// MaxPaste is the size in bytes of the largest paste that is accepted.
const MaxPaste = 16 << 20

// ErrPasteTooLarge is the reason for refusing a paste larger than MaxPaste.
var ErrPasteTooLarge = errors.New("the paste is larger than the limit of 16 MiB")

// Paste is one whole paste. Its line ends are "\n". A refused paste has Err and no text.
type Paste struct {
	tcell.EventTime
	Text string
	Err  error
}

// Background says whether the terminal's background is dark.
type Background struct {
	tcell.EventTime
	Dark bool
}

// Now returns the time stamp for a new event.
func Now() (stamp tcell.EventTime) {
	stamp.SetEventTime(time.Now())
	return stamp
}

// PasteBuffer collects the pieces of a paste. The zero value is empty.
type PasteBuffer struct {
	text     []byte
	tooLarge bool
}

// Add appends a piece. Past the limit nothing more is stored.
func (b *PasteBuffer) Add(piece []byte) {
	if b.tooLarge || len(b.text)+len(piece) > MaxPaste {
		*b = PasteBuffer{tooLarge: true}
		return
	}
	b.text = append(b.text, piece...)
}

// Terminals send a pasted line end as CR, as if Enter had been pressed.
var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Take returns the paste and empties the buffer.
func (b *PasteBuffer) Take() *Paste {
	paste := &Paste{EventTime: Now(), Text: lineEnds.Replace(string(b.text))}
	if b.tooLarge {
		paste.Err = ErrPasteTooLarge
	}
	*b = PasteBuffer{}
	return paste
}
