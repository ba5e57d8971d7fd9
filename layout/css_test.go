package layout

import (
	"strconv"
	"strings"
)

// parseStyle reads just enough CSS for the tests, and panics at anything else.
func parseStyle(css string) *Style {
	s := &Style{}
	for declaration := range strings.SplitSeq(css, ";") {
		if name, value, ok := strings.Cut(declaration, ":"); ok {
			setProperty(s, strings.TrimSpace(name), strings.TrimSpace(value))
		}
	}
	return s
}

func setProperty(s *Style, name, value string) {
	lengths := map[string]*Length{
		"width": &s.Width, "height": &s.Height, "min-width": &s.MinWidth, "min-height": &s.MinHeight,
		"max-width": &s.MaxWidth, "max-height": &s.MaxHeight, "flex-basis": &s.Basis,
		"top": &s.Inset.Top, "right": &s.Inset.Right, "bottom": &s.Inset.Bottom, "left": &s.Inset.Left,
	}
	aligns := map[string]*Align{
		"justify-content": &s.JustifyContent, "justify-items": &s.JustifyItems, "justify-self": &s.JustifySelf,
		"align-content": &s.AlignContent, "align-items": &s.AlignItems, "align-self": &s.AlignSelf,
	}
	overflows := map[string]Overflow{"visible": OverflowVisible, "hidden": OverflowHidden, "scroll": OverflowScroll, "auto": OverflowAuto}
	switch name {
	case "display":
		s.Display = lookUp(map[string]Display{"flex": DisplayFlex, "grid": DisplayGrid, "none": DisplayNone}, value)
	case "position":
		s.Position = lookUp(map[string]Position{"relative": Relative, "absolute": Absolute, "fixed": Fixed}, value)
	case "flex-direction":
		s.Direction = lookUp(map[string]Direction{"row": Row, "column": Column, "row-reverse": RowReverse, "column-reverse": ColumnReverse}, value)
	case "flex-wrap":
		s.Wrap = lookUp(map[string]Wrap{"nowrap": NoWrap, "wrap": WrapLines, "wrap-reverse": WrapReverse}, value)
	case "overflow":
		s.OverflowX, s.OverflowY = lookUp(overflows, value), lookUp(overflows, value)
	case "overflow-x":
		s.OverflowX = lookUp(overflows, value)
	case "overflow-y":
		s.OverflowY = lookUp(overflows, value)
	case "scrollbar-width":
		s.NoScrollbars = value == "none"
	case "flex-grow":
		s.Grow = parseNumber(value)
	case "flex-shrink":
		s.Shrink = ShrinkBy(parseNumber(value))
	case "aspect-ratio":
		s.AspectRatio = parseNumber(value)
	case "order":
		s.Order = int(parseNumber(value))
	case "border":
		s.Border = All[uint8](1)
	case "margin":
		s.Margin = parseSides(value)
	case "padding":
		s.Padding = parseSides(value)
	case "gap":
		sides := parseSides(value)
		s.RowGap, s.ColumnGap = sides.Top, sides.Right
	default:
		switch {
		case lengths[name] != nil:
			*lengths[name] = parseLength(value)
		case aligns[name] != nil:
			*aligns[name] = parseAlign(value)
		default:
			setGridProperty(s, name, value)
		}
	}
}

func setGridProperty(s *Style, name, value string) {
	if s.Grid == nil {
		s.Grid = &Grid{}
	}
	lookUp(map[string]func(){
		"grid-template-columns": func() { s.Grid.Columns = parseTemplate(value) },
		"grid-template-rows":    func() { s.Grid.Rows = parseTemplate(value) },
		"grid-auto-columns":     func() { s.Grid.AutoColumns = parseRun(value).Tracks },
		"grid-auto-rows":        func() { s.Grid.AutoRows = parseRun(value).Tracks },
		"grid-column":           func() { s.Column = parsePlacement(value) },
		"grid-row":              func() { s.Row = parsePlacement(value) },
		"grid-area":             func() { s.Row, s.Column = Area(value), Area(value) },
		"grid-auto-flow": func() {
			s.Grid.FlowColumns, s.Grid.Dense = strings.Contains(value, "column"), strings.Contains(value, "dense")
		},
		"grid-template-areas": func() {
			for row := range strings.SplitSeq(value, "'") {
				if names := strings.Fields(row); len(names) > 0 {
					s.Grid.Areas = append(s.Grid.Areas, names)
				}
			}
		},
	}, name)()
}

// splitValues splits at the spaces that are outside brackets.
func splitValues(value string) []string {
	depth := 0
	return strings.FieldsFunc(value, func(r rune) bool {
		switch r {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		}
		return r == ' ' && depth == 0
	})
}

func arguments(value, function string) (first, rest string, ok bool) {
	inside, ok := strings.CutPrefix(value, function+"(")
	first, rest, _ = strings.Cut(strings.TrimSuffix(inside, ")"), ", ")
	return first, rest, ok
}

func parseLength(value string) Length {
	keywords := map[string]Length{"auto": Auto, "min-content": MinContent, "max-content": MaxContent, "content": MaxContent, "fit-content": FitContent}
	if l, ok := keywords[value]; ok {
		return l
	}
	if sum, _, ok := arguments(value, "calc"); ok {
		percent, rest, _ := strings.Cut(strings.ReplaceAll(sum, " ", ""), "%")
		return Calc(parseNumber(percent), parseNumber(rest))
	}
	if n, ok := strings.CutSuffix(value, "%"); ok {
		return Percent(parseNumber(n))
	}
	if n, ok := strings.CutSuffix(value, "fr"); ok {
		return Fr(parseNumber(n))
	}
	return Cells(parseNumber(value))
}

func parseSides(value string) Sides[Length] {
	v := splitValues(value)
	for len(v) < 4 {
		v = append(v, v[max(len(v)-2, 0)])
	}
	return Sides[Length]{parseLength(v[0]), parseLength(v[1]), parseLength(v[2]), parseLength(v[3])}
}

func parseAlign(value string) Align {
	if rest, ok := strings.CutPrefix(value, "safe "); ok {
		return parseAlign(rest) | AlignSafe
	}
	return lookUp(map[string]Align{
		"auto": AlignAuto, "normal": AlignNormal, "stretch": AlignStretch, "start": AlignStart, "end": AlignEnd,
		"flex-start": AlignFlexStart, "flex-end": AlignFlexEnd, "left": AlignLeft, "right": AlignRight,
		"center": AlignCenter, "baseline": AlignBaseline,
		"space-between": AlignSpaceBetween, "space-around": AlignSpaceAround, "space-evenly": AlignSpaceEvenly,
	}, value)
}

func parseTemplate(value string) (template []Repeat) {
	for _, part := range splitValues(value) {
		count, run, ok := arguments(part, "repeat")
		if !ok {
			template = append(template, parseRun(part))
			continue
		}
		r := parseRun(run)
		if r.Count = map[string]int{"auto-fill": AutoFill, "auto-fit": AutoFit}[count]; r.Count == 0 {
			r.Count = int(parseNumber(count))
		}
		template = append(template, r)
	}
	return template
}

func parseRun(value string) Repeat {
	r := Repeat{Names: [][]string{nil}}
	for _, part := range splitValues(value) {
		if part[0] == '[' {
			r.Names[len(r.Tracks)] = strings.Fields(strings.Trim(part, "[]"))
			continue
		}
		var track Track
		if least, most, ok := arguments(part, "minmax"); ok {
			track = Track{Min: parseLength(least), Max: parseLength(most)}
		} else if most, _, ok := arguments(part, "fit-content"); ok {
			track = Track{Max: parseLength(most), Fit: true}
		} else {
			track = Track{Min: parseLength(part), Max: parseLength(part)}
		}
		r.Tracks, r.Names = append(r.Tracks, track), append(r.Names, nil)
	}
	return r
}

func parsePlacement(value string) Placement {
	start, end, both := strings.Cut(value, "/")
	p := Placement{parseLine(start), parseLine(end)}
	if !both && p.Start.Index == 0 && !p.Start.Span {
		p.End = p.Start
	}
	return p
}

func parseLine(value string) (l Line) {
	for word := range strings.FieldsSeq(value) {
		switch n, err := strconv.Atoi(word); {
		case err == nil:
			l.Index = n
		case word == "span":
			l.Span = true
		case word != "auto":
			l.Name = word
		}
	}
	return l
}
