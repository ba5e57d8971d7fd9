package style

import (
	"image"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/layout"
)

var (
	areas    = syntax[[][]string]{parse: parseAreas, format: formatAreas}
	gridLine = syntax[layout.Line]{parse: parseLine, format: formatLine}
)

func parseAreas(tokens []css.Token) ([][]string, *Error) {
	if len(tokens) == 1 && tokens[0].Is("none") {
		return nil, nil
	}
	var rows [][]string
	seen := map[string]area{}
	for y, t := range tokens {
		row, err := parseAreaRow(t)
		switch {
		case err != nil:
			return nil, err
		case y == layout.MaxTracks:
			return nil, tooManyTracks(t)
		case y > 0 && len(row) != len(rows[0]):
			return nil, t.Errorf("this row has %d cells, but the first has %d", len(row), len(rows[0]))
		}
		for x, name := range row {
			seen[name] = area{seen[name].bounds.Union(image.Rect(x, y, x+1, y+1)), seen[name].cells + 1}
		}
		rows = append(rows, row)
	}
	for y, row := range rows {
		for _, name := range row {
			if a := seen[name]; name != "." && a.cells != a.bounds.Dx()*a.bounds.Dy() {
				return nil, tokens[y].Errorf("the area %.40q is not a rectangle", name)
			}
		}
	}
	return rows, nil
}

type area struct {
	bounds image.Rectangle
	cells  int
}

func parseAreaRow(t css.Token) (row []string, err *Error) {
	if t.Kind == css.String {
		for name := range strings.FieldsSeq(t.Text) {
			if len(row) == layout.MaxTracks {
				return nil, tooManyTracks(t)
			}
			if strings.Trim(name, ".") == "" {
				name = "."
			}
			row = append(row, name)
		}
	}
	if len(row) == 0 {
		return nil, t.Errorf("expected a row of area names, not %s", t.Quote()).Hint(`write "head head" "side main"`)
	}
	return row, nil
}

func formatAreas(rows [][]string) string {
	if len(rows) == 0 {
		return "none"
	}
	texts := make([]string, len(rows))
	for i, row := range rows {
		texts[i] = strconv.Quote(strings.Join(row, " "))
	}
	return strings.Join(texts, " ")
}

func isLineName(t css.Token) bool { return t.Kind == css.Ident && !t.Is("span") && !t.Is("auto") }

func escapeAll(names []string) []string {
	escaped := make([]string, len(names))
	for i, name := range names {
		escaped[i] = css.Escape(name)
	}
	return escaped
}

func parseLine(tokens []css.Token) (line layout.Line, err *Error) {
	if len(tokens) == 1 && tokens[0].Is("auto") {
		return line, nil
	}
	for _, t := range tokens {
		switch index, notWhole := parseInteger(t); {
		case t.Is("span") && !line.Span:
			line.Span = true
		case isLineName(t) && line.Name == "":
			line.Name = t.Text
		case notWhole != nil || line.Index != 0:
			return line, t.Unexpected().Hint("write a line's number or name, or span and a count")
		case index == 0:
			return line, t.Errorf("lines and spans count from 1")
		case max(index, -index) > layout.MaxTracks:
			return line, tooManyTracks(t)
		default:
			line.Index = index
		}
	}
	if line.Span && (line.Index < 0 || len(tokens) == 1) {
		return line, spanOf(tokens).Errorf("span needs a count from 1, or a line's name")
	}
	if line.Span {
		line.Index = max(line.Index, 1)
	}
	return line, nil
}

func formatLine(line layout.Line) string {
	var texts []string
	if line.Span {
		texts = append(texts, "span")
	}
	if line.Index != 0 {
		texts = append(texts, strconv.Itoa(line.Index))
	}
	if line.Name != "" {
		texts = append(texts, css.Escape(line.Name))
	}
	if texts == nil {
		return "auto"
	}
	return strings.Join(texts, " ")
}

type flow struct{ columns, dense bool }

var flowAxes = words[bool]{{"row", false}, {"column", true}}

func autoFlow() *property {
	return forLayout(longhand(syntax[flow]{parse: parseFlow, format: formatFlow},
		func(c *Computed) flow { return flow{gridOf(c).FlowColumns, gridOf(c).Dense} },
		func(c *Computed, f flow) { gridOf(c).FlowColumns, gridOf(c).Dense = f.columns, f.dense }))
}

func parseFlow(tokens []css.Token) (f flow, err *Error) {
	hasAxis := false
	for _, t := range tokens {
		switch columns, isAxis := flowAxes.find(t); {
		case isAxis && !hasAxis:
			f.columns, hasAxis = columns, true
		case t.Is("dense") && !f.dense:
			f.dense = true
		default:
			return f, flowAxes.unknown(t, "dense")
		}
	}
	return f, nil
}

func formatFlow(f flow) string {
	if f.dense {
		return flowAxes.nameOf(f.columns) + " dense"
	}
	return flowAxes.nameOf(f.columns)
}
