package expr

import (
	"go/token"
	"regexp"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// ParseBinding reads a Go expression, a {name: value} map or an [a, b] list.
func ParseBinding(file *source.File, code syntax.Fragment) *Expr {
	code = trim(code)
	kind, members := split(file, code)
	if kind == Go {
		return Parse(file, code)
	}
	e := &Expr{Pos: code.Pos, Text: code.Text, Kind: kind}
	seen := map[string]bool{}
	for _, m := range members {
		item := Item{KeyPos: m.key.Pos}
		if kind == Map {
			if item.Key = parseKey(file, m); seen[item.Key] {
				source.Fail(file.Errorf(item.KeyPos, "the key %s is given twice", item.Key))
			}
			seen[item.Key] = true
		}
		item.Value = ParseBinding(file, m.value)
		e.Items = append(e.Items, item)
	}
	return e
}

// member is what lies between two commas. With no colon, it is both key and value.
type member struct{ key, value syntax.Fragment }

// split takes a list or a map apart. In Go's []int{1} the first bracket closes
// before the end, which tells it from a list.
func split(file *source.File, code syntax.Fragment) (Kind, []member) {
	var kind Kind
	switch first, last := code.Text[:min(1, len(code.Text))], code.Text[max(len(code.Text)-1, 0):]; first + last {
	case "[]":
		kind = List
	case "{}":
		kind = Map
	default:
		return Go, nil
	}
	if strings.HasPrefix(code.Text, "{{") {
		return Go, nil
	}
	var members []member
	start, colon := 1, -1
	for _, m := range scan(file, code)[1:] {
		end := m.depth == 0
		switch {
		case end && m.at != len(code.Text)-1:
			return Go, nil
		case m.token == token.COLON && colon < 0 && kind == Map:
			colon = m.at
		case end || m.token == token.COMMA:
			whole := slice(code, start, m.at)
			if colon >= 0 {
				members = append(members, member{slice(code, start, colon), slice(code, colon+1, m.at)})
			} else if whole.Text != "" || !end {
				members = append(members, member{whole, whole})
			}
			if end {
				return kind, members
			}
			start, colon = m.at+1, -1
		}
	}
	return Go, nil
}

var bareKey = regexp.MustCompile(`^[-_\pL][-_\pL\pN]*$`)

// QuoteKey returns a map's key as it is best written.
func QuoteKey(key string) string {
	switch {
	case bareKey.MatchString(key):
		return key
	case strconv.CanBackquote(key):
		return "`" + key + "`"
	}
	return strconv.Quote(key)
}

func parseKey(file *source.File, m member) string {
	key := m.key.Text
	switch {
	case m.key == m.value && !token.IsIdentifier(key):
		source.Fail(file.Errorf(m.key.Pos, "a member of a map needs a name").WithCure("write name: value"))
	case bareKey.MatchString(key):
		return key
	case len(key) > 2 && key[0] == '\'' && strings.IndexAny(key[1:], `'\`) == len(key)-2 && key[len(key)-1] == '\'':
		return key[1 : len(key)-1]
	}
	unquoted, err := strconv.Unquote(key)
	if err != nil || unquoted == "" {
		source.Fail(file.Errorf(m.key.Pos, "the key of a map must be a name or a string"))
	}
	return unquoted
}
