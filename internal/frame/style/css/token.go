// Package css reads the syntax that all parts of a stylesheet share: tokens,
// statements and errors that know their place.
package css

import (
	"strconv"
	"strings"
)

// Kind is the sort of a token.
type Kind uint8

// The kinds of token.
const (
	End       Kind = iota // the end of the source
	Ident                 // a name, such as auto or --primary
	AtKeyword             // @name
	Hash                  // #name
	String                // quoted text
	Number                // a number, perhaps with a unit or %
	Function              // name(...), or plain parentheses if the name is empty
	Brackets              // [...]
	Delim                 // any other character
)

// Token is a CSS component value: a token, or a bracketed group of them.
type Token struct {
	// Text has no escapes, quotes, brackets or leading @ or #.
	Text string
	// Args is what a Function or Brackets holds.
	Args []Token
	// Offset and Length give the token's bytes in the source.
	Offset, Length int32
	Kind           Kind
	// Spaced says that white space comes before the token.
	Spaced bool
}

// Name returns the text in lower case if the token is of the given kind, else "".
func (t Token) Name(kind Kind) string {
	if t.Kind != kind {
		return ""
	}
	return strings.ToLower(t.Text)
}

// Is reports whether the token is the given keyword or delimiter, in any letter case.
func (t Token) Is(text string) bool {
	return (t.Kind == Ident || t.Kind == Delim) && strings.EqualFold(t.Text, text)
}

// IsVariable reports whether the token is the name of a custom property.
func (t Token) IsVariable() bool { return t.Kind == Ident && strings.HasPrefix(t.Text, "--") }

// Largest is the size to which numbers are clamped, so that sums of them stay finite.
const Largest = 1e9

// Number returns the token's value and its unit in lower case, if it is a number.
func (t Token) Number() (value float64, unit string, ok bool) {
	if t.Kind != Number {
		return 0, "", false
	}
	const digits = "0123456789"
	rest := strings.TrimLeft(t.Text[1:], digits+".")
	if len(rest) > 1 && rest[0]|0x20 == 'e' {
		exponent := rest[1:]
		if exponent[0] == '+' || exponent[0] == '-' {
			exponent = exponent[1:]
		}
		if after := strings.TrimLeft(exponent, digits); after != exponent {
			rest = after
		}
	}
	// The only error left is overflow, which gives an infinity.
	value, _ = strconv.ParseFloat(t.Text[:len(t.Text)-len(rest)], 64)
	return min(max(value, -Largest), Largest), strings.ToLower(rest), true
}

// Integer returns the token's value, if it is a whole number without a unit.
func (t Token) Integer() (int, bool) {
	value, unit, ok := t.Number()
	return int(value), ok && unit == "" && value == float64(int(value))
}

// Split cuts tokens at each delimiter. A part with nothing in it is an error.
func Split(tokens []Token, delimiter string) ([][]Token, *Error) {
	var parts [][]Token
	start := 0
	for i, t := range tokens {
		if t.Kind != Delim || t.Text != delimiter {
			continue
		}
		if i == start || i == len(tokens)-1 {
			return nil, t.Errorf("%s needs a value on each side", t.Quote())
		}
		parts, start = append(parts, tokens[start:i]), i+1
	}
	if start < len(tokens) {
		parts = append(parts, tokens[start:])
	}
	return parts, nil
}

// Text writes tokens out as CSS, without their comments.
func Text(tokens ...Token) string {
	var out strings.Builder
	write(&out, tokens)
	return out.String()
}

func write(out *strings.Builder, tokens []Token) {
	for i, t := range tokens {
		// Two words that only a comment parted must not read as one.
		if i > 0 && t.standsApartFrom(tokens[i-1]) {
			out.WriteByte(' ')
		}
		switch t.Kind {
		case AtKeyword:
			out.WriteString("@" + Escape(t.Text))
		case Ident:
			out.WriteString(Escape(t.Text))
		case Hash:
			out.WriteString("#" + t.Text)
		case String:
			out.WriteString(strconv.Quote(t.Text))
		case Function:
			out.WriteString(t.Text + "(")
			write(out, t.Args)
			out.WriteByte(')')
		case Brackets:
			out.WriteByte('[')
			write(out, t.Args)
			out.WriteByte(']')
		default:
			out.WriteString(t.Text)
		}
	}
}

// standsApartFrom reports whether a space must come between the token before and t.
func (t Token) standsApartFrom(before Token) bool {
	wouldJoin := t.Kind != Delim && before.Kind != Delim
	return t.Spaced || wouldJoin && t.Offset != before.Offset+before.Length
}
