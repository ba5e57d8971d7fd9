package selector

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// Attribute is a condition on one of an element's props (Selectors 4 §6).
type Attribute struct {
	Name     string // in lower case
	operator string // empty if any value will do
	value    string
	anyCase  bool
}

var operators = []string{"=", "~=", "|=", "^=", "$=", "*="}

func parseAttribute(t css.Token) (a Attribute, err *css.Error) {
	const name, operator, value, flag = 0, 1, 2, 3
	malformed := func(at css.Token) *css.Error {
		return at.Errorf("malformed attribute selector").Hint(`write [name] or [name="value"], or with ~=, |=, ^=, $= or *=`)
	}
	if len(t.Args) == 0 || len(t.Args) == value {
		return a, malformed(t)
	}
	for i, arg := range t.Args {
		switch {
		case i == name && arg.Kind == css.Ident:
			a.Name = arg.Name(css.Ident)
		case i == operator && arg.Kind == css.Delim && slices.Contains(operators, arg.Text):
			a.operator = arg.Text
		case i == value && (arg.Kind == css.Ident || arg.Kind == css.String || arg.Kind == css.Number):
			a.value = arg.Text
		case i == flag && arg.Is("i"):
			a.anyCase = true
			a.value = strings.ToLower(a.value)
		case i == flag && arg.Is("s"):
		default:
			return a, malformed(arg)
		}
	}
	return a, nil
}

// Accepts reports whether an element that has the attribute, with this value, meets the condition.
func (a *Attribute) Accepts(value string) bool {
	if a.anyCase {
		value = strings.ToLower(value)
	}
	switch a.operator {
	case "":
		return true
	case "=":
		return value == a.value
	case "~=":
		return slices.Contains(strings.Fields(value), a.value)
	case "|=":
		return value == a.value || strings.HasPrefix(value, a.value+"-")
	case "^=":
		return a.value != "" && strings.HasPrefix(value, a.value)
	case "$=":
		return a.value != "" && strings.HasSuffix(value, a.value)
	}
	return a.value != "" && strings.Contains(value, a.value)
}
