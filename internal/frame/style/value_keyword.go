package style

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/internal/frame/text"
	"github.com/blocktui/blocktui/layout"
)

// words lists keywords with their values. Of two names for a value, the first is the one that is shown.
type words[T comparable] []struct {
	name  string
	value T
}

func (w words[T]) find(t css.Token) (value T, ok bool) {
	for _, word := range w {
		if t.Is(word.name) {
			return word.value, true
		}
	}
	return value, false
}

func (w words[T]) has(t css.Token) bool {
	_, ok := w.find(t)
	return ok
}

func (w words[T]) nameOf(value T) string {
	for _, word := range w {
		if word.value == value {
			return word.name
		}
	}
	return ""
}

// unknown returns the error for a token that is none of the keywords, nor of the others that would do.
func (w words[T]) unknown(t css.Token, others ...string) *Error {
	names := make([]string, len(w))
	for i := range w {
		names[i] = w[i].name
	}
	return unknownWord(t, names, others)
}

func unknownWord(t css.Token, names, others []string) *Error {
	all := slices.Concat(others, names)
	choice := all[len(all)-1]
	if len(all) > 1 {
		choice = strings.Join(all[:len(all)-1], ", ") + " or " + choice
	}
	return t.Errorf("unknown value %s", t.Quote()).Hint("use "+choice).Suggest(t.Text, names)
}

func (w words[T]) parse(t css.Token) (T, *Error) {
	value, ok := w.find(t)
	if !ok {
		return value, w.unknown(t)
	}
	return value, nil
}

//go:noinline
func (w words[T]) syntax() syntax[T] { return syntax[T]{parse: one(w.parse), format: w.nameOf} }

// or is syntax with other spellings, which errors do not offer.
func (w words[T]) or(others words[T]) syntax[T] {
	return syntax[T]{format: w.nameOf, parse: one(func(t css.Token) (T, *Error) {
		if value, ok := others.find(t); ok {
			return value, nil
		}
		return w.parse(t)
	})}
}

// one makes a parser of values that are a single token.
//
//go:noinline
func one[T any](parse func(css.Token) (T, *Error)) func([]css.Token) (T, *Error) {
	return func(tokens []css.Token) (T, *Error) {
		value, err := parse(tokens[0])
		if err == nil && len(tokens) > 1 {
			err = tokens[1].Unexpected()
		}
		return value, err
	}
}

// constant returns a property that takes only the value that every element has.
func constant(name string) *property {
	return longhand(words[bool]{{name, true}}.syntax(), func(*Computed) bool { return true }, func(*Computed, bool) {})
}

var (
	// CSS drops "inline" from the child of a flex or grid container, which every box is.
	display = words[layout.Display]{
		{"flex", layout.DisplayFlex}, {"grid", layout.DisplayGrid}, {"none", layout.DisplayNone},
	}.or(words[layout.Display]{
		{"block", layout.DisplayFlex}, {"inline", layout.DisplayFlex}, {"inline-block", layout.DisplayFlex},
		{"inline-flex", layout.DisplayFlex}, {"inline-grid", layout.DisplayGrid}, {"-webkit-box", layout.DisplayFlex},
	})
	overflow = words[layout.Overflow]{
		{"visible", layout.OverflowVisible}, {"hidden", layout.OverflowHidden}, {"clip", layout.OverflowHidden},
		{"scroll", layout.OverflowScroll}, {"auto", layout.OverflowAuto},
	}
	direction = words[layout.Direction]{
		{"column", layout.Column}, {"row", layout.Row}, {"column-reverse", layout.ColumnReverse}, {"row-reverse", layout.RowReverse},
	}
	wrap = words[layout.Wrap]{
		{"nowrap", layout.NoWrap}, {"wrap", layout.WrapLines}, {"wrap-reverse", layout.WrapReverse},
	}
	borderStyles = words[BorderStyle]{
		{"none", BorderNone}, {"hidden", BorderNone}, {"single", BorderSingle}, {"solid", BorderSingle},
		{"round", BorderRound}, {"double", BorderDouble}, {"heavy", BorderHeavy}, {"ascii", BorderASCII},
	}
	borderStyle = borderStyles.syntax()
	whiteSpace  = words[text.WhiteSpace]{
		{"pre-wrap", text.PreWrap}, {"normal", text.Normal}, {"nowrap", text.NoWrap}, {"pre", text.Pre}, {"pre-line", text.PreLine},
	}
	overflowWrap = words[text.OverflowWrap]{
		{"anywhere", text.Anywhere}, {"break-word", text.BreakWord}, {"normal", text.KeepWords},
	}
	textAlign = words[text.Align]{
		{"left", text.Left}, {"center", text.Center}, {"right", text.Right}, {"start", text.Left}, {"end", text.Right},
	}
	overflowAnchor = words[OverflowAnchor]{{"auto", AnchorAuto}, {"none", AnchorNone}, {"end", AnchorEnd}}
	textOverflow   = words[bool]{{"clip", false}, {"ellipsis", true}}
	visibility     = words[bool]{{"visible", false}, {"hidden", true}, {"collapse", true}}
	scrollbarWidth = words[bool]{{"auto", false}, {"thin", false}, {"none", true}}
	pointerEvents  = words[bool]{{"auto", false}, {"all", false}, {"none", true}}
	userSelect     = words[bool]{{"auto", false}, {"text", false}, {"none", true}}
	caretShape     = numbered[cell.CursorShape](cell.CursorShapeNames).syntax()
)

// numbered returns words whose values are their places in a list.
func numbered[T ~uint8](names []string) words[T] {
	list := make(words[T], len(names))
	for i, name := range names {
		list[i].name, list[i].value = name, T(i)
	}
	return list
}

// attributeGroup is the cell attributes that one property decides.
type attributeGroup struct {
	mask cell.Attr
	syntax[cell.Attr]
}

func attributes(group attributeGroup) *property {
	return longhand(group.syntax,
		func(c *Computed) cell.Attr { return c.Attr & group.mask },
		func(c *Computed, attr cell.Attr) { c.Attr = c.Attr&^group.mask | attr })
}

var (
	fontStyle  = attributeGroup{cell.Italic, words[cell.Attr]{{"normal", 0}, {"italic", cell.Italic}, {"oblique", cell.Italic}}.syntax()}
	fontWeight = attributeGroup{cell.Bold | cell.Dim, syntax[cell.Attr]{parse: one(parseWeight), format: weights.nameOf}}
	weights    = words[cell.Attr]{{"normal", 0}, {"bold", cell.Bold}, {"dim", cell.Dim}, {"bolder", cell.Bold}, {"lighter", cell.Dim}}
)

func parseWeight(t css.Token) (cell.Attr, *Error) {
	switch weight, whole := t.Integer(); {
	case !whole || weight < 1 || weight > 1000:
		return weights.parse(t)
	case weight >= 600:
		return cell.Bold, nil
	case weight <= 300:
		return cell.Dim, nil
	}
	return 0, nil
}

var decorationWords = words[cell.Attr]{
	{"underline", cell.Underline}, {"line-through", cell.Strike}, {"reverse", cell.Reverse}, {"none", 0},
}

// decorations returns text-decoration-line. As in CSS, lines add to those of the ancestors.
func decorations() *property {
	p := attributes(attributeGroup{cell.Underline | cell.Strike | cell.Reverse, syntax[cell.Attr]{format: formatDecorations}})
	p.parse = func(tokens []css.Token) (setter, *Error) {
		var all cell.Attr
		for _, t := range tokens {
			attr, err := decorationWords.parse(t)
			switch {
			case err != nil:
				return nil, err
			case attr == 0 && len(tokens) == 1:
				return p.reset, nil
			case attr == 0 || all&attr != 0:
				return nil, t.Unexpected()
			}
			all |= attr
		}
		return func(c *Computed) { c.Attr |= all }, nil
	}
	return p
}

func formatDecorations(attr cell.Attr) string {
	var names []string
	for _, word := range decorationWords {
		if attr&word.value != 0 || attr == word.value {
			names = append(names, word.name)
		}
	}
	return strings.Join(names, " ")
}

var (
	positions = words[layout.Align]{
		{"start", layout.AlignStart}, {"end", layout.AlignEnd}, {"center", layout.AlignCenter},
		{"flex-start", layout.AlignFlexStart}, {"flex-end", layout.AlignFlexEnd},
	}
	sideways      = words[layout.Align]{{"left", layout.AlignLeft}, {"right", layout.AlignRight}}
	normal        = words[layout.Align]{{"normal", layout.AlignAuto}, {"stretch", layout.AlignStretch}}
	autoOrNormal  = words[layout.Align]{{"auto", layout.AlignAuto}, {"normal", layout.AlignNormal}, {"stretch", layout.AlignStretch}}
	distributions = words[layout.Align]{
		{"space-between", layout.AlignSpaceBetween}, {"space-around", layout.AlignSpaceAround}, {"space-evenly", layout.AlignSpaceEvenly},
	}
	ofItem = words[layout.Align]{{"baseline", layout.AlignBaseline}, {"self-start", layout.AlignStart}, {"self-end", layout.AlignEnd}}

	alignContent   = alignment(normal, positions, distributions)
	justifyContent = alignment(normal, positions, distributions, sideways)
	alignItems     = alignment(normal, positions, ofItem)
	justifyItems   = alignment(normal, positions, ofItem, sideways)
	alignSelf      = alignment(autoOrNormal, positions, ofItem)
	justifySelf    = alignment(autoOrNormal, positions, ofItem, sideways)
)

// qualifies reports whether t is a word that goes before an alignment.
func qualifies(t css.Token) bool { return t.Is("safe") || t.Is("unsafe") || t.Is("first") }

func alignment(sets ...words[layout.Align]) syntax[layout.Align] {
	all := slices.Concat(sets...)
	return syntax[layout.Align]{
		parse: func(tokens []css.Token) (layout.Align, *Error) {
			var safe layout.Align
			if len(tokens) > 1 && qualifies(tokens[0]) {
				if tokens[0].Is("safe") {
					safe = layout.AlignSafe
				}
				tokens = tokens[1:]
			}
			align, err := one(all.parse)(tokens)
			return align | safe, err
		},
		format: func(align layout.Align) string {
			if align&layout.AlignSafe != 0 {
				return "safe " + all.nameOf(align&^layout.AlignSafe)
			}
			return all.nameOf(align)
		},
	}
}
