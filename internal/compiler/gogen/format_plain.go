package gogen

import (
	"bytes"
	"slices"
	"strings"
)

// plainLine is a line of a piece, spaced as gofmt would.
type plainLine struct {
	depth int
	text  []byte
	key   int // the length of its key, if it is one field that gofmt aligns
}

// layOutPlain formats a piece, with one tab of indent, if all that gofmt would
// do is indent it, align its fields and space its directives.
func layOutPlain(code []byte) (formatted []byte, ok bool) {
	var (
		lines []plainLine
		open  brackets
	)
	for text := range bytes.Lines(code) {
		text = text[:len(text)-1]
		// Gofmt aligns the comments that end neighbouring lines.
		followsComment := len(lines) > 0 && bytes.HasSuffix(lines[len(lines)-1].text, []byte("*/"))
		if len(text) == 0 || followsComment && bytes.HasSuffix(text, []byte("*/")) {
			return nil, false
		}
		line, ok := open.layOut(text)
		if !ok {
			return nil, false
		}
		lines = append(lines, line)
	}
	formatted = make([]byte, 0, len(code)+8*len(lines))
	widest := 0
	for i, line := range lines {
		if i == 0 || lines[i-1].key == 0 {
			widest = widestKey(lines[i:])
		}
		formatted = append(formatted, strings.Repeat("\t", line.depth+1)...)
		if line.key > 0 {
			formatted = append(append(formatted, line.text[:line.key+len(":")]...), strings.Repeat(" ", widest-line.key)...)
			line.text = line.text[line.key+len(":"):]
		}
		formatted = append(append(formatted, line.text...), '\n')
	}
	return formatted, true
}

func widestKey(lines []plainLine) (widest int) {
	for i := 0; i < len(lines) && lines[i].key > 0; i++ {
		widest = max(widest, lines[i].key)
	}
	return widest
}

// brackets are those that are open. One indents once a line has ended directly inside it.
type brackets struct {
	indents []bool
	kinds   []byte
	depth   int
}

func (b *brackets) close() {
	last := len(b.kinds) - 1
	if b.indents[last] {
		b.depth--
	}
	b.indents, b.kinds = b.indents[:last], b.kinds[:last]
}

// longKey is where gofmt starts to weigh one key against another before aligning them.
const longKey = 40

func (b *brackets) layOut(text []byte) (line plainLine, ok bool) {
	line.depth, line.text = b.depth, make([]byte, 0, len(text)+4)
	if text[0] == ')' || text[0] == '}' {
		line.depth--
	}
	outermost, fields := len(b.kinds) == 0, 0
	for i := 0; i < len(text); {
		n := tokenLength(text[i:])
		switch c := text[i]; {
		case n == 0 || !isPlain(text[:i], text[i:]):
			return line, false
		case c == '/':
			line.text = appendDirective(line.text, text[i:i+n])
			i += n
			continue
		case c == '(' || c == '[' || c == '{':
			b.indents, b.kinds = append(b.indents, false), append(b.kinds, c)
		case c == ')' || c == ']' || c == '}':
			b.close()
		case c != ':' || bytes.HasPrefix(text[i:], []byte(":=")):
		case len(b.kinds) > 0 && b.kinds[len(b.kinds)-1] == '[', text[0] == '"', fields == 0 && len(b.kinds) == 0 && i > longKey:
			return line, false
		case len(b.kinds) == 0:
			line.key, fields = i, fields+1
		}
		line.text, i = append(line.text, text[i:i+n]...), i+n
	}
	if last := len(b.kinds) - 1; last >= 0 && !b.indents[last] {
		b.indents[last], b.depth = true, b.depth+1
	}
	if fields != 1 || !outermost || len(b.kinds) > 0 {
		line.key = 0
	}
	return line, true
}

// tokenLength returns the length of the string, directive or word that text
// starts with, 1 for any other byte, and 0 for a word that gofmt might respell.
func tokenLength(text []byte) int {
	inWord := func(c byte) bool { return c == '_' || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z' }
	n := 1
	switch c := text[0]; {
	case c == '"':
		for ; text[n] != '"'; n++ {
			if text[n] == '\\' {
				n++
			}
		}
		return n + 1
	case bytes.HasPrefix(text, []byte(directiveStart)):
		return bytes.Index(text, []byte("*/")) + len("*/")
	case inWord(c):
		for ; n < len(text) && inWord(text[n]); n++ {
			if c <= '9' && text[n] > '9' {
				return 0
			}
		}
	case strings.IndexByte(" .,:()[]{}!&*=<>|+-", c) < 0:
		return 0
	}
	return n
}

// unplain starts whatever gofmt spaces by its depth, strips, or aligns in other ways.
var unplain = [256][]string{
	' ': {" + ", " - ", " * ", " & ", " << ", " >> ", " (("},
	'(': {"(("},
	'<': {"<-"},
	'{': {"{ "},
	'i': {"if (", "interface{"},
	'r': {"range ("},
	's': {"struct{"},
}

// isPlain reports whether the token that rest starts with is plain.
func isPlain(before, rest []byte) bool {
	switch rest[0] {
	case '|':
		isField := bytes.Contains(before, []byte("Flag: ")) || bytes.HasPrefix(before, []byte("Shape: "))
		return isField && bytes.HasPrefix(rest, []byte("| vnode.")) && !bytes.Contains(before, []byte(directiveStart)) ||
			bytes.HasPrefix(rest, []byte("||")) || bytes.HasSuffix(before, []byte("|"))
	case '/':
		after := rest[tokenLength(rest):]
		afterSpace := bytes.HasSuffix(before, []byte(" ")) && !bytes.HasSuffix(before, []byte(": "))
		inPlace := len(before) == 0 || bytes.HasSuffix(before, []byte("(")) || afterSpace
		return inPlace && string(after) != "," && !bytes.HasPrefix(after, []byte(" (")) && !bytes.HasPrefix(after, []byte("}"))
	}
	return !slices.ContainsFunc(unplain[rest[0]], func(start string) bool { return bytes.HasPrefix(rest, []byte(start)) })
}

// appendDirective spaces a comment as gofmt does, which moves it before a comma.
func appendDirective(line, directive []byte) []byte {
	if head, afterComma := bytes.CutSuffix(line, []byte(", ")); afterComma {
		return append(append(append(head, ' '), directive...), ',')
	}
	if bytes.HasSuffix(line, []byte("(")) {
		line = append(line, ' ')
	}
	return append(line, directive...)
}
