package expr

import (
	"go/token"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// ParseBinding reads a Go expression, a {name: value} map, an [a, b] list, or a choice among those.
func ParseBinding(file *source.File, code syntax.Fragment) *Expr {
	code = trim(code)
	if kindOf(code.Text) == Go && !strings.Contains(code.Text, "?") {
		return Parse(file, code)
	}
	return scanBinding(file, code).parse(code)
}

// scanBinding finds the brackets and conditionals of code.
func scanBinding(file *source.File, code syntax.Fragment) binding {
	b := binding{file, map[int]*brackets{}, map[int]choiceMarks{}}
	open := []*brackets{{}} // the outermost is the code itself
	previous := token.COMMA
	scan(file, code, func(tok token.Token, at int) {
		inner := open[len(open)-1]
		if slices.Contains(beforeExpressions, previous) {
			inner.start = at
		}
		previous = tok
		switch {
		case Opens(tok):
			b.brackets[at] = &brackets{depth: inner.depth + inner.questions + 1}
			open = append(open, b.brackets[at])
		case isQuestion(file, tok, at):
			b.choices[inner.start] = choiceMarks{question: at}
			inner.asking = append(inner.asking, inner.start)
			inner.questions++
			if inner.depth+inner.questions > source.MaxDepth {
				failDepth(file, at)
			}
		case tok == token.COLON && len(inner.asking) > 0:
			start := inner.asking[len(inner.asking)-1]
			inner.asking = inner.asking[:len(inner.asking)-1]
			b.choices[start] = choiceMarks{b.choices[start].question, at}
		case len(open) == 1:
		case Closes(tok):
			inner.marks = append(inner.marks, at)
			inner.end = at + 1
			open = open[:len(open)-1]
		case tok == token.COMMA || tok == token.COLON:
			inner.marks = append(inner.marks, at)
			inner.questions = 0
		}
	})
	return b
}

// beforeExpressions holds the tokens after which a whole expression starts.
var beforeExpressions = []token.Token{token.LPAREN, token.LBRACK, token.LBRACE, token.COMMA, token.COLON, question}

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
	brackets map[int]*brackets   // by the offset of the opening one
	choices  map[int]choiceMarks // by the offset of the condition
}

// choiceMarks is the offsets of a conditional's ? and :.
type choiceMarks struct{ question, colon int }

// choiceParts returns the condition and the branches of code, if it is a conditional.
func (b binding) choiceParts(code syntax.Fragment) (parts [3]syntax.Fragment, ok bool) {
	marks := b.choices[code.Pos]
	question, colon := marks.question-code.Pos, marks.colon-code.Pos
	if colon <= question || colon >= len(code.Text) {
		return parts, false
	}
	parts[0] = slice(code, 0, question)
	parts[1] = slice(code, question+1, colon)
	parts[2] = slice(code, colon+1, len(code.Text))
	return parts, true
}

// isGo reports whether code is neither a list nor a map, and chooses none.
func (b binding) isGo(code syntax.Fragment) bool {
	if parts, ok := b.choiceParts(code); ok {
		return b.isGo(parts[1]) && b.isGo(parts[2])
	}
	// In Go's [2]int{1, 2}[0] the first bracket closes before the end, which tells it from a list.
	pair := b.brackets[code.Pos]
	return kindOf(code.Text) == Go || pair == nil || pair.end != code.Pos+len(code.Text)
}

// brackets is a pair of them.
type brackets struct {
	marks []int // the offsets of the commas and colons directly inside, and of the closing bracket
	end   int

	// While it is being scanned:
	start     int   // of the expression that has been reached
	asking    []int // the starts of the conditionals that have no colon yet
	depth     int   // the levels of nesting around it
	questions int   // the conditionals so far in this member, each of which adds a level
}

func (b binding) parse(code syntax.Fragment) *Expr {
	if b.isGo(code) {
		return Parse(b.file, code)
	}
	e := &Expr{Pos: code.Pos, Text: code.Text, Kind: kindOf(code.Text)}
	if parts, ok := b.choiceParts(code); ok {
		e.Kind = Choice
		e.Items = []Item{{Value: Parse(b.file, parts[0])}, {Value: b.parse(parts[1])}, {Value: b.parse(parts[2])}}
		return e
	}
	seen := map[string]bool{}
	for _, m := range split(code, e.Kind, b.brackets[code.Pos].marks) {
		item := Item{KeyPos: m.key.Pos}
		if e.Kind == Map {
			item.Key = parseKey(b.file, m)
			if seen[item.Key] {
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
