// Package input splits the bytes that a terminal sends into events.
package input

import (
	"bytes"
	"time"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/key"
)

const (
	esc = 0x1b
	del = 0x7f

	// EscapeDelay is how long bytes that are also a key, such as Esc, wait to become a sequence.
	EscapeDelay = 50 * time.Millisecond
	// Anything else that is unfinished is given up after this much silence.
	abandonDelay = 10 * time.Second

	longestSequence = 256
	pasteEnd        = "\x1b[201~"
)

// Decoder turns input into events. It has no clock: when Patience runs out, the
// caller calls Expire. The zero value is ready for use.
type Decoder struct {
	// Latin1 reads bytes that are not UTF-8 as ISO 8859-1.
	Latin1 bool
	// ST reads the keys that the terminal st sends in forms of its own.
	ST bool
	// Kitty says that the terminal has kitty's keyboard protocol.
	Kitty bool
	// CtrlBackspace, unless it is zero, is the byte that stands for that key and no other.
	CtrlBackspace byte
	// Positions is how many cursor position reports are due. Unasked, one reads as F3.
	Positions int

	pending []byte
	events  []tcell.Event
	mode    mode
	body    PasteBuffer // of a paste or a string
	tcell   tcellParser
}

type mode uint8

const (
	inKeys mode = iota
	inPaste
	inString
	inOverlong // a control sequence that is too long to mean anything
)

// Feed appends to events those that data completes.
func (d *Decoder) Feed(events []tcell.Event, data []byte) []tcell.Event {
	if len(d.pending) > 0 {
		d.pending = append(d.pending, data...)
		data = d.pending
	}
	return d.split(events, data, false)
}

// Patience returns how long to wait for more input before calling Expire, or zero if nothing is unfinished.
func (d *Decoder) Patience() time.Duration {
	rest := bytes.TrimLeft(d.pending, "\x1b")
	switch {
	case d.mode != inKeys:
		return abandonDelay
	case len(d.pending) == 0:
		return 0
	case len(rest) > 0 && rest[0] >= utf8.RuneSelf && !d.Latin1:
		return abandonDelay // part of a character
	case len(rest) > 1 && rest[0] < utf8.RuneSelf && !mayBeTyping(rest):
		return abandonDelay
	}
	return EscapeDelay
}

// Expire appends to events what the unfinished input means if no more is coming.
func (d *Decoder) Expire(events []tcell.Event) []tcell.Event {
	return d.split(events, d.pending, true)
}

func (d *Decoder) split(events []tcell.Event, data []byte, final bool) []tcell.Event {
	d.events = events
	for len(data) > 0 || final && d.mode != inKeys {
		var used int
		before := d.mode
		switch d.mode {
		case inPaste:
			used = d.paste(data, final)
		case inString:
			used = d.controlString(data, final)
		case inOverlong:
			used = d.skipOverlong(data, final)
		default:
			used = d.next(data, final)
		}
		if used == 0 && d.mode == before {
			break
		}
		data = data[used:]
	}
	d.pending = append(d.pending[:0], data...)
	events = d.events
	d.events = nil
	return events
}

func (d *Decoder) emit(event tcell.Event) {
	if event != nil {
		d.events = append(d.events, event)
	}
}

// next decodes one key or sequence. Like the methods that it calls, it returns
// the number of bytes used, which is zero if it needs more.
func (d *Decoder) next(data []byte, final bool) int {
	switch {
	case data[0] != esc:
		return d.character(data, tcell.ModNone, final)
	case len(data) == 1:
		if !final {
			return 0
		}
		return d.character(data, tcell.ModNone, final)
	case data[1] == esc:
		return d.doubleEscape(data, final)
	}
	length, verdict := d.measure(data)
	switch {
	case verdict == whole:
		d.sequence(data[:length])
		return length
	case verdict == unfinished && !final:
		return 0
	case verdict == broken:
		return length
	case verdict == overlong:
		d.mode = inOverlong
		return length
	case verdict == unfinished && len(data) > 2 && data[1] == '[':
		return len(data) // the start of a report, which must not become typed text
	}
	if used := d.character(data[1:], tcell.ModAlt, final); used > 0 {
		return 1 + used
	}
	return 0
}

// doubleEscape tells Esc from the Alt that some terminals put before a key's sequence.
func (d *Decoder) doubleEscape(data []byte, final bool) int {
	length, verdict := d.measure(data[1:])
	if verdict == unfinished && !final {
		return 0
	}
	sequence := data[1:][:length]
	if verdict == whole && !d.isReport(sequence) && !isMouse(sequence) {
		if key, ok := d.decode(sequence).(*tcell.EventKey); ok {
			d.emit(tcell.NewEventKey(key.Key(), key.Rune(), key.Modifiers()|tcell.ModAlt))
			return 1 + length
		}
	}
	return d.character(data, tcell.ModNone, final)
}

func (d *Decoder) character(data []byte, mod tcell.ModMask, final bool) int {
	if !final && !utf8.FullRune(data) {
		return 0
	}
	if d.CtrlBackspace != 0 && data[0] == d.CtrlBackspace {
		d.emit(key.Reported(key.Stroke{Code: tcell.KeyBackspace, Mods: mod | tcell.ModCtrl}, 0, 0))
		return 1
	}
	r, size := utf8.DecodeRune(data)
	if size == 1 && data[0] >= 0xa0 && d.Latin1 {
		r = rune(data[0])
	}
	d.emit(characterKey(r, mod))
	return size
}

func (d *Decoder) sequence(sequence []byte) {
	switch {
	case string(sequence) == "\x1b[200~":
		d.mode = inPaste
	case startsString(sequence[1]):
		d.mode = inString
		d.body.Add(sequence[1:])
	case d.isReport(sequence):
		d.emit(d.report(sequence))
	default:
		d.emit(d.decode(sequence))
	}
}

func (d *Decoder) paste(data []byte, final bool) int {
	text, _, ended := bytes.Cut(data, []byte(pasteEnd))
	used := len(text)
	if ended {
		used += len(pasteEnd)
	} else if !final {
		used -= partialEnd(data)
		text = data[:used]
	}
	d.body.Add(text)
	if ended || final {
		d.mode = inKeys
		d.emit(d.body.Take())
	}
	return used
}

// partialEnd returns the length of the start of a paste's end mark that data ends with.
func partialEnd(data []byte) int {
	last := bytes.LastIndexByte(data, esc)
	if last < 0 || !bytes.HasPrefix([]byte(pasteEnd), data[last:]) {
		return 0
	}
	return len(data) - last
}

// skipOverlong drops the rest of a control sequence, up to its final byte.
func (d *Decoder) skipOverlong(data []byte, final bool) int {
	used := 0
	for used < len(data) && isParameter(data[used]) {
		used++
	}
	if used == len(data) && !final {
		return used
	}
	d.mode = inKeys
	if used < len(data) && isFinal(data[used]) {
		used++
	}
	return used
}

// controlString collects a reply up to BEL or ST. Any other control abandons
// it, so that a reply that was cut short cannot swallow Ctrl+C or Enter.
func (d *Decoder) controlString(data []byte, final bool) int {
	used := 0
	for used < len(data) && data[used] >= ' ' {
		used++
	}
	d.body.Add(data[:used])
	switch rest := data[used:]; {
	case !final && (len(rest) == 0 || string(rest) == "\x1b"):
		return used
	case bytes.HasPrefix(rest, []byte("\a")):
		used++
		d.emit(stringReply(d.body.text))
	case bytes.HasPrefix(rest, []byte("\x1b\\")):
		used += 2
		d.emit(stringReply(d.body.text))
	}
	d.mode = inKeys
	d.body = PasteBuffer{}
	return used
}
