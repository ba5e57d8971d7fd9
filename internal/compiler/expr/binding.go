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
	if code = trim(code); kindOf(code.Text) == Go {
		return Parse(file, code)
	}
	b := binding{file, map[int]*brackets{}}
	var open []*brackets
	scan(file, code, func(tok token.Token, at int) {
		switch last := len(open) - 1; {
		case tok == token.LPAREN || tok == token.LBRACK || tok == token.LBRACE:
			b.brackets[at] = &brackets{}
			open = append(open, b.brackets[at])
		case last < 0:
		case tok == token.RPAREN || tok == token.RBRACK || tok == token.RBRACE:
			open[last].marks, open[last].end, open = append(open[last].marks, at), at+1, open[:last]
		case tok == token.COMMA || tok == token.COLON:
			open[last].marks = append(open[last].marks, at)
		}
	})
	return b.parse(code)
}

// kindOf returns the form that code has, if its first and last brackets are a pair.
func kindOf(code string) Kind {
	switch {
	case strings.HasPrefix(code, "[") && strings.HasSuffix(code, "]"):
		return List
	case strings.HasPrefix(code, "{") && strings.HasSuffix(code, "}") && !strings.HasPrefix(code, "{{"):
		return Map
	}
	return Go
}

// binding is code that has been scanned once, however deep its lists nest.
type binding struct {
	file     *source.File
	brackets map[int]*brackets // by the offset of the opening one
}

// brackets is a pair of them.
type brackets struct {
	marks []int // the offsets of the commas and colons directly inside, and of the closing bracket
	end   int
}

func (b binding) parse(code syntax.Fragment) *Expr {
	e, pair := &Expr{Pos: code.Pos, Text: code.Text, Kind: kindOf(code.Text)}, b.brackets[code.Pos]
	// In Go's [2]int{1, 2}[0] the first bracket closes before the end, which tells it from a list.
	if e.Kind == Go || pair == nil || pair.end != code.Pos+len(code.Text) {
		return Parse(b.file, code)
	}
	seen := map[string]bool{}
	for _, m := range split(code, e.Kind, pair.marks) {
		item := Item{KeyPos: m.key.Pos}
		if e.Kind == Map {
			if item.Key = parseKey(b.file, m); seen[item.Key] {
				source.Fail(b.file.Errorf(item.KeyPos, "the key %s is given twice", item.Key))
			}
			seen[item.Key] = true
		}
		item.Value = b.parse(m.value)
		e.Items = append(e.Items, item)
	}
	return e
}

// member is what lies between two commas. With no colon, it is both key and value.
type member struct{ key, value syntax.Fragment }

func split(code syntax.Fragment, kind Kind, marks []int) (members []member) {
	start, colon := 1, -1
	for _, at := range marks {
		at -= code.Pos
		if code.Text[at] == ':' {
			if colon < 0 && kind == Map {
				colon = at
			}
			continue
		}
		if whole := slice(code, start, at); colon >= 0 {
			members = append(members, member{slice(code, start, colon), slice(code, colon+1, at)})
		} else if whole.Text != "" || code.Text[at] == ',' {
			members = append(members, member{whole, whole})
		}
		start, colon = at+1, -1
	}
	return members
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
