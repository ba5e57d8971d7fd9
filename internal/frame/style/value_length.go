package style

import (
	"fmt"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/layout"
)

// lengths describes what a property of the type layout.Length takes.
type lengths struct {
	keywords words[layout.Length]
	negative bool
	// startsAtZero says that the zero Length, the initial value, means 0 and not a keyword.
	startsAtZero bool
}

var (
	auto        = words[layout.Length]{{"auto", layout.Length{}}}
	contentSize = words[layout.Length]{
		{"min-content", layout.MinContent}, {"max-content", layout.MaxContent}, {"fit-content", layout.FitContent},
	}

	size    = lengths{keywords: slices.Concat(auto, contentSize)}.syntax()
	maxSize = lengths{keywords: slices.Concat(words[layout.Length]{{"none", layout.Length{}}}, contentSize)}.syntax()
	basis   = lengths{keywords: slices.Concat(auto, contentSize, words[layout.Length]{{"content", layout.MaxContent}})}.syntax()
	offset  = lengths{keywords: auto, negative: true}.syntax()
	margin  = lengths{keywords: words[layout.Length]{{"auto", layout.Auto}}, negative: true, startsAtZero: true}.syntax()
	spacing = lengths{startsAtZero: true}.syntax()
	gap     = lengths{keywords: words[layout.Length]{{"normal", layout.Length{}}}, startsAtZero: true}.syntax()
)

//go:noinline
func (l lengths) syntax() syntax[layout.Length] {
	return syntax[layout.Length]{parse: one(l.parse), format: l.format, animate: blending(l.blend)}
}

func (l lengths) parse(t css.Token) (layout.Length, *Error) {
	if length, ok := l.keywords.find(t); ok {
		return length, nil
	}
	if compares(t) {
		return l.parseComparison(t)
	}
	if t.Kind != css.Number && t.Name(css.Function) != "calc" {
		return layout.Length{}, l.keywords.unknown(t, "a number of cells", "a percentage", "calc()")
	}
	sum, err := operand(t)
	if err == nil && !l.negative && t.Kind == css.Number && sum.cells+sum.percent < 0 {
		err = t.Errorf("%s is negative", t.Quote()).Hint("only margins and offsets can be")
	}
	return l.length(sum), err
}

func (l lengths) parseComparison(t css.Token) (layout.Length, *Error) {
	length, err := parseComparison(t)
	if s, ok := l.sum(length); ok {
		return l.length(s), err
	}
	return length, err
}

func (l lengths) length(s sum) layout.Length {
	if !l.negative && s.percent <= 0 && s.cells <= 0 {
		s.percent, s.cells = 0, 0
	}
	switch {
	case s.relative:
		return layout.Calc(s.percent, s.cells)
	case s.cells == 0 && l.startsAtZero:
		return layout.Length{}
	}
	return layout.Cells(s.cells)
}

// sum takes a length apart, unless it is a keyword.
func (l lengths) sum(length layout.Length) (sum, bool) {
	if l.startsAtZero && length == (layout.Length{}) {
		return sum{}, true
	}
	percent, cells, ok := length.Parts()
	return sum{percent, cells, length != layout.Cells(cells)}, ok
}

func (l lengths) format(length layout.Length) string {
	if text, ok := formatClamp(length); ok {
		return text
	}
	switch s, ok := l.sum(length); {
	case !ok:
		return l.keywords.nameOf(length)
	case !s.relative:
		return formatNumber(s.cells)
	case s.cells == 0:
		return formatShort(s.percent) + "%"
	case s.cells < 0:
		return fmt.Sprintf("calc(%s%% - %s)", formatShort(s.percent), formatNumber(-s.cells))
	default:
		return fmt.Sprintf("calc(%s%% + %s)", formatShort(s.percent), formatNumber(s.cells))
	}
}

func (l lengths) blend(from, to layout.Length, progress float64) (layout.Length, bool) {
	a, okA := l.sum(from)
	b, okB := l.sum(to)
	mixed := sum{between(a.percent, b.percent, progress), between(a.cells, b.cells, progress), a.relative || b.relative}
	return l.length(mixed), okA && okB
}

// sum is a percentage plus cells. Unless it is relative, it also serves as a plain number.
type sum struct {
	percent, cells float64
	relative       bool
}

func (s sum) times(n float64) sum {
	return sum{bound(s.percent * n), bound(s.cells * n), s.relative}
}

func bound(n float64) float64 { return min(max(n, -css.Largest), css.Largest) }

func operand(t css.Token) (sum, *Error) {
	if t.Kind == css.Function && (t.Text == "" || t.Name(css.Function) == "calc") {
		return calculate(t)
	}
	if compares(t) {
		return comparedSum(t)
	}
	if percent, unit, _ := t.Number(); unit == "%" {
		return sum{percent: percent, relative: true}, nil
	}
	cells, err := t.Cells()
	return sum{cells: cells}, err
}

// calculate evaluates calc(), or parentheses inside it.
func calculate(group css.Token) (sum, *Error) {
	if len(group.Args)%2 == 0 {
		return sum{}, group.Errorf("%s is not a whole expression", group.Quote()).Hint("+ and - need a space on each side")
	}
	var total sum
	term, err := operand(group.Args[0])
	for rest := group.Args[1:]; len(rest) > 0 && err == nil; rest = rest[2:] {
		var next sum
		next, err = operand(rest[1])
		switch {
		case err != nil:
		case rest[0].Is("+"):
			total, term = total.plus(term), next
		case rest[0].Is("-"):
			total, term = total.plus(term), next.times(-1)
		default:
			term, err = multiply(term, rest[0], next)
		}
	}
	return total.plus(term), err
}

func (s sum) plus(t sum) sum {
	return sum{bound(s.percent + t.percent), bound(s.cells + t.cells), s.relative || t.relative}
}

func multiply(a sum, operator css.Token, b sum) (sum, *Error) {
	switch {
	case operator.Is("*") && !b.relative:
		return a.times(b.cells), nil
	case operator.Is("*") && !a.relative:
		return b.times(a.cells), nil
	case operator.Is("/") && !b.relative && b.cells != 0:
		return sum{bound(a.percent / b.cells), bound(a.cells / b.cells), a.relative}, nil
	case operator.Is("*") || operator.Is("/"):
		return sum{}, operator.Errorf("calc() can multiply only by a number, and divide only by one that is not 0")
	}
	return sum{}, operator.Unexpected()
}
