package savedframe

import (
	"errors"
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/textfile"
)

// MaxBytes is the size of the largest file.
const MaxBytes = 16 << 20

var errTooLarge = fmt.Errorf("a saved frame may take at most %d MiB", MaxBytes>>20)

type reader struct {
	Frame
	lines  int // that were not blank
	column int // where the last run ended
	ended  bool
}

// Decode reads a file. It allows for a byte order mark, UTF-16, CRLF, blank lines and letter case.
func Decode(data []byte) (Frame, error) {
	if len(data) > MaxBytes {
		return Frame{}, errTooLarge
	}
	text, _ := textfile.Decode(data) // damage shows below, as a fault in its line
	var r reader
	number := 0
	for line := range strings.Lines(text) {
		number++
		if err := r.read(strings.TrimSpace(line)); err != nil {
			if !strings.HasSuffix(line, "\n") && r.lines > 1 && !r.ended {
				break // the line is bad only because the file was cut there
			}
			return Frame{}, fmt.Errorf("saved frame, line %d: %w", number, err)
		}
	}
	if !r.ended {
		return Frame{}, fmt.Errorf("saved frame, line %d: the file is cut short: its last line should be %q",
			max(number, 1), lastLine)
	}
	return r.Frame, nil
}

func (r *reader) read(line string) error {
	if line == "" {
		return nil
	}
	r.lines++
	switch {
	case r.lines == 1:
		return readHeading(strings.ToLower(line))
	case r.lines == 2:
		return r.readSize(strings.ToLower(line))
	case r.ended:
		return fmt.Errorf("there is more after %q", lastLine)
	case strings.EqualFold(line, lastLine):
		r.ended = true
		return nil
	}
	return r.readRun(line)
}

func readHeading(line string) error {
	rest, found := strings.CutPrefix(line, heading)
	given, err := strconv.Atoi(strings.TrimSpace(rest))
	switch {
	case !found || err != nil:
		return fmt.Errorf("this is not a saved frame, which starts with \"%s %d\"", heading, version)
	case given != version:
		return fmt.Errorf("its format is version %d, and this blocktui reads version %d: save it again", given, version)
	}
	return nil
}

func (r *reader) readSize(line string) error {
	name, rest := word(line)
	width, rest := below(cell.MaxSide+1, rest)
	height, rest := below(cell.MaxSide+1, rest)
	if name != "size" || width < 0 || height < 0 || rest != "" && rest != ambiguousWide {
		return fmt.Errorf("expected \"size WIDTH HEIGHT\", each from 0 to %d", cell.MaxSide)
	}
	r.size = image.Pt(width, height)
	r.metrics.AmbiguousWide = rest != ""
	return nil
}

func (r *reader) readRun(line string) (err error) {
	var next run
	next.y, line = below(r.size.Y, line)
	next.x, line = below(r.size.X, line)
	if next.x < 0 || next.y < 0 {
		return fmt.Errorf("expected a row and a column inside the frame's %dx%d cells", r.size.X, r.size.Y)
	}
	if n := len(r.runs); n > 0 && (next.y < r.runs[n-1].y || next.y == r.runs[n-1].y && next.x < r.column) {
		return errors.New("this text starts before the end of the one above")
	}
	next.text, line, err = quoted(line)
	if err != nil {
		return err
	}
	// These have no picture, and would move the cells after them.
	if strings.ContainsAny(next.text, "\t\n") {
		return errors.New("the text holds a tab or a line end")
	}
	for line != "" && err == nil {
		line, err = readStyle(&next.style, line)
	}
	r.runs = append(r.runs, next)
	r.column = next.x + max(r.metrics.Width(next.text), 1)
	return err
}

// readStyle applies the first word of line.
func readStyle(style *cell.Style, line string) (rest string, err error) {
	first, rest := word(line)
	name, value, _ := strings.Cut(strings.ToLower(first), "=")
	switch bit := slices.Index(attrNames, name); {
	case bit >= 0 && value == "":
		style.Attr |= 1 << bit
	case slices.Contains(cell.LineShapeNames, name) && value == "":
		style.Attr |= cell.Underline
		style.Stroke = style.Stroke.WithShape(cell.LineShape(slices.Index(cell.LineShapeNames, name)))
	case name == "line":
		var color cell.Color
		color, err = readColor(value)
		style.Attr |= cell.Underline
		style.Stroke = style.Stroke.WithColor(color)
	case name == "fg":
		style.Fg, err = readColor(value)
	case name == "bg":
		style.Bg, err = readColor(value)
	case name == "link":
		_, rest, _ = strings.Cut(line, "=")
		value, rest, err = quoted(rest)
		style.Link = cell.NewLink(value)
	default:
		err = fmt.Errorf("%.40q is not a style: use fg=, bg=, link=, %s", first, strings.Join(attrNames, ", "))
	}
	return rest, err
}

func readColor(value string) (cell.Color, error) {
	if index, err := strconv.ParseUint(value, 10, 8); err == nil {
		return cell.Palette(uint8(index)), nil
	}
	digits, found := strings.CutPrefix(value, "#")
	if rgb, err := strconv.ParseUint(digits, 16, 24); err == nil && found && len(digits) == 6 {
		return cell.RGB(uint8(rgb>>16), uint8(rgb>>8), uint8(rgb)), nil
	}
	return 0, fmt.Errorf("%.40q is not a colour: use 0 to 255, or #rrggbb", value)
}

func word(line string) (first, rest string) {
	end := strings.IndexAny(line, " \t")
	if end < 0 {
		return line, ""
	}
	return line[:end], strings.TrimSpace(line[end:])
}

// below reads a number that is less than limit. It is negative if there is none.
func below(limit int, line string) (n int, rest string) {
	first, rest := word(line)
	if n, err := strconv.Atoi(first); err == nil && n < limit {
		return n, rest
	}
	return -1, rest
}

func quoted(line string) (value, rest string, err error) {
	prefix, err := strconv.QuotedPrefix(line)
	if err != nil {
		return "", "", errors.New("expected text in quotes, written as in Go")
	}
	value, err = strconv.Unquote(prefix)
	return value, strings.TrimSpace(line[len(prefix):]), err
}
