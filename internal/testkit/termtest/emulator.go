package termtest

import (
	"fmt"
	"image"
	"image/color"
	"io"
	"slices"
	"strings"

	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/vt"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// Emulator is a terminal's screen in memory, read in the project's own types.
// Like xterm, it cuts lines when it is narrowed. It is not safe for concurrent use.
type Emulator struct {
	// Title is the window's title.
	Title string

	vt      *vt.Emulator
	modes   map[int]bool // the DEC modes that have been set or reset
	margins bool
	replies chan string
}

// endOfReplies is a byte that no reply holds.
const endOfReplies = "\x00"

// NewEmulator returns a blank screen, which must be closed.
func NewEmulator(width, height int) *Emulator {
	e := &Emulator{vt: vt.NewEmulator(max(width, 1), max(height, 1)), modes: map[int]bool{}, replies: make(chan string)}
	record := func(set bool) func(ansi.Mode) {
		return func(mode ansi.Mode) {
			if dec, ok := mode.(ansi.DECMode); ok {
				e.modes[int(dec)] = set
			}
		}
	}
	e.vt.SetCallbacks(vt.Callbacks{
		EnableMode:  record(true),
		DisableMode: record(false),
		Title:       func(title string) { e.Title = title },
	})
	e.vt.RegisterCsiHandler('r', func(params ansi.Params) bool {
		e.margins = len(params) > 0
		return false // the emulator's own handler comes next
	})
	go e.collectReplies()
	return e
}

// collectReplies keeps reading, because the emulator blocks until each reply is taken.
func (e *Emulator) collectReplies() {
	var replies string
	for buffer := make([]byte, 1024); ; {
		n, err := e.vt.Read(buffer)
		if err != nil {
			return
		}
		if reply := string(buffer[:n]); reply != endOfReplies {
			replies += reply
		} else {
			e.replies <- replies
			replies = ""
		}
	}
}

// Close frees the emulator's goroutine.
func (e *Emulator) Close() {
	if pipe, ok := e.vt.InputPipe().(io.Closer); ok {
		_ = pipe.Close() // the emulator's own Close races with its Read
	}
}

// Write takes a program's output.
func (e *Emulator) Write(p []byte) (int, error) { return e.vt.Write(p) }

// Replies returns the answers to the queries written since the last call.
func (e *Emulator) Replies() string {
	if _, err := io.WriteString(e.vt.InputPipe(), endOfReplies); err != nil {
		return ""
	}
	return <-e.replies
}

// Resize changes the screen's size.
func (e *Emulator) Resize(width, height int) { e.vt.Resize(max(width, 1), max(height, 1)) }

// SetBackground sets the colour that the terminal reports as its background.
func (e *Emulator) SetBackground(c color.Color) { e.vt.SetDefaultBackgroundColor(c) }

// Cursor returns where the cursor is, and whether it shows.
func (e *Emulator) Cursor() (at image.Point, visible bool) {
	return e.vt.CursorPosition(), e.Mode(cursorMode)
}

const wrapMode, cursorMode = 7, 25

// Mode reports whether a DEC private mode is set, such as 1049 for the alternate screen.
func (e *Emulator) Mode(number int) bool {
	if set, ok := e.modes[number]; ok {
		return set
	}
	return setAtFirst(number)
}

func setAtFirst(mode int) bool { return mode == wrapMode || mode == cursorMode }

// Changes lists the modes, margins and pen that are not as they were at first.
func (e *Emulator) Changes() (changes []string) {
	for mode, set := range e.modes {
		if set != setAtFirst(mode) {
			changes = append(changes, fmt.Sprintf("mode %d %v", mode, set))
		}
	}
	if e.margins {
		changes = append(changes, "margins")
	}
	if pen := e.pen(); pen != (cell.Style{}) {
		changes = append(changes, fmt.Sprintf("the pen %+v", pen))
	}
	slices.Sort(changes)
	return changes
}

// pen writes a cell to see its style, and then puts back what was there.
func (e *Emulator) pen() cell.Style {
	at := e.vt.CursorPosition()
	row := make([]uv.Cell, e.vt.Width())
	for x := range row {
		row[x] = *e.vt.CellAt(x, at.Y)
	}
	fmt.Fprintf(e.vt, "\rx\x1b[%dG", at.X+1)
	style := e.Cell(0, at.Y).Style
	for x := range row {
		if row[x].Width > 0 {
			e.vt.SetCell(x, at.Y, &row[x])
		}
	}
	return style
}

// Cell returns one cell of the screen.
func (e *Emulator) Cell(x, y int) cell.Cell {
	c := e.vt.CellAt(x, y)
	if c.Width == 0 && x > 0 {
		return cell.Cell{Style: e.Cell(x-1, y).Style}
	}
	style := cell.Style{Fg: convertColor(c.Style.Fg), Bg: convertColor(c.Style.Bg), Link: cell.NewLink(c.Link.URL)}
	for _, attr := range attrs {
		if c.Style.Attrs&attr.theirs != 0 {
			style.Attr |= attr.ours
		}
	}
	if c.Style.Underline != 0 {
		style.Attr |= cell.Underline
	}
	return cell.Cell{Text: c.Content, Style: style, Width: uint8(c.Width)}
}

var attrs = []struct {
	ours   cell.Attr
	theirs uint8
}{
	{cell.Bold, uv.AttrBold}, {cell.Dim, uv.AttrFaint}, {cell.Italic, uv.AttrItalic},
	{cell.Reverse, uv.AttrReverse}, {cell.Strike, uv.AttrStrikethrough},
}

func convertColor(c color.Color) cell.Color {
	switch c := c.(type) {
	case nil:
		return 0
	case ansi.BasicColor:
		return cell.Palette(uint8(c))
	case ansi.IndexedColor:
		return cell.Palette(uint8(c))
	}
	r, g, b, _ := c.RGBA()
	return cell.RGB(uint8(r>>8), uint8(g>>8), uint8(b>>8))
}

// Lines returns the rows of the screen, without trailing spaces.
func (e *Emulator) Lines() []string {
	lines := make([]string, e.vt.Height())
	for y := range lines {
		lines[y] = e.line(y, e.vt.Width(), e.vt.CellAt)
	}
	return lines
}

// Scrollback returns the rows that have scrolled off the main screen, oldest first.
func (e *Emulator) Scrollback() []string {
	lines := make([]string, e.vt.ScrollbackLen())
	for y := range lines {
		lines[y] = e.line(y, len(e.vt.Scrollback().Line(y)), e.vt.ScrollbackCellAt)
	}
	return lines
}

// History returns the scrollback followed by the screen, without blank rows at the end.
func (e *Emulator) History() []string { return trimRows(append(e.Scrollback(), e.Lines()...)) }

func (*Emulator) line(y, width int, at func(x, y int) *uv.Cell) string {
	var line strings.Builder
	for x := range width {
		line.WriteString(at(x, y).Content)
	}
	return strings.TrimRight(line.String(), " ")
}

func trimRows(rows []string) []string {
	for len(rows) > 0 && rows[len(rows)-1] == "" {
		rows = rows[:len(rows)-1]
	}
	return rows
}
