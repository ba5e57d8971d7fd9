package savedframe

import (
	"fmt"
	"strconv"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// A file is a heading, a size, a line for each run and a last line that shows it is whole:
//
//	blocktui frame 1
//	size 80 24
//	0 2 "Hello" fg=#ff8800 bg=4 bold link="https://example.com"
//	end
const (
	heading       = "blocktui frame"
	version       = 1
	ambiguousWide = "ambiguous-wide"
	lastLine      = "end"
)

// attrNames are in the order of cell.Attr's bits.
var attrNames = []string{"bold", "dim", "italic", "underline", "strike", "reverse"}

// Encode returns the frame as a file.
func (f Frame) Encode() ([]byte, error) {
	out := fmt.Appendf(nil, "%s %d\nsize %d %d", heading, version, f.size.X, f.size.Y)
	if f.metrics.AmbiguousWide {
		out = append(out, " "+ambiguousWide...)
	}
	for _, r := range f.runs {
		out = strconv.AppendQuote(fmt.Appendf(out, "\n%d %d ", r.y, r.x), r.text)
		out = appendColor(appendColor(out, "fg", r.style.Fg), "bg", r.style.Bg)
		for bit, name := range attrNames {
			if r.style.Attr&(1<<bit) != 0 {
				out = append(append(out, ' '), name...)
			}
		}
		if shape := r.style.Stroke.Shape(); shape != cell.Solid {
			out = append(append(out, ' '), cell.LineShapeNames[shape]...)
		}
		out = appendColor(out, "line", r.style.Stroke.Color())
		if url := r.style.Link.URL(); url != "" {
			out = strconv.AppendQuote(append(out, " link="...), url)
		}
	}
	out = append(out, "\n"+lastLine+"\n"...)
	if len(out) > MaxBytes {
		return nil, errTooLarge
	}
	return out, nil
}

func appendColor(out []byte, name string, color cell.Color) []byte {
	if color == 0 {
		return out
	}
	if index, ok := color.Index(); ok {
		return fmt.Appendf(out, " %s=%d", name, index)
	}
	r, g, b := color.Channels()
	return fmt.Appendf(out, " %s=#%02x%02x%02x", name, r, g, b)
}
