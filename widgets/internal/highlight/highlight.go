// Package highlight finds the tokens of source code with chroma, a line at a time
// and only as far as lines are asked for.
package highlight

import (
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"
)

const (
	// A lexer cannot start in the middle of its text, so a long source is cut into
	// sections that are lexed apart, and a jump costs one section at most.
	sectionSize = 32 << 10
	// maxColoured bounds the tokens of one line, and maxSection what a lexer is given.
	maxColoured = 4 << 10
	maxSection  = 8 * sectionSize
)

// Token is a piece of a line. Class is empty for plain text.
type Token struct{ Text, Class string }

// Source is some code, split into lines.
type Source struct {
	text     string
	lexer    chroma.Lexer // nil for plain text
	starts   []int        // of each line, and one past the line end of the last
	sections []section
}

// A section is some whole lines of a source.
type section struct {
	start, end int
	next       chroma.Iterator // nil before the first token and after the last
	marks      []mark
}

// A mark gives a class to the bytes from the mark before it up to end.
type mark struct {
	end   int
	class string
}

// New returns text as code in a language, which is a name or an extension, or else
// in that of a file. Text in no known language is plain.
func New(text, language, filename string) *Source {
	text = strings.ReplaceAll(strings.TrimPrefix(text, "\ufeff"), "\r\n", "\n")
	s := &Source{text: text, starts: make([]int, 1, strings.Count(text, "\n")+2)}
	for line := range strings.Lines(text) {
		s.starts = append(s.starts, s.starts[len(s.starts)-1]+len(strings.TrimSuffix(line, "\n"))+1)
	}
	if language != "" {
		s.lexer = lexers.Get(language)
	} else if filename != "" {
		s.lexer = lexers.Match(filename)
	}
	for start := 0; start < len(text); start = s.sections[len(s.sections)-1].end {
		s.sections = append(s.sections, section{start: start, end: start + sectionLength(text[start:])})
	}
	return s
}

// sectionLength prefers to end before an unindented line that follows a blank one,
// which is seldom inside a string or a comment.
func sectionLength(text string) int {
	if len(text) <= 2*sectionSize {
		return len(text)
	}
	for at := sectionSize; at < 2*sectionSize-2; at++ {
		if text[at] == '\n' && text[at+1] == '\n' && text[at+2] > ' ' {
			return at + 2
		}
	}
	if at := strings.IndexByte(text[sectionSize:], '\n'); at >= 0 {
		return sectionSize + at + 1
	}
	return len(text)
}

// Len returns the number of lines.
func (s *Source) Len() int { return len(s.starts) - 1 }

// Line returns the tokens of a line, counted from 0. Together they are its text.
func (s *Source) Line(index int) (tokens []Token) {
	at, end := s.starts[index], s.starts[index+1]-1
	part := &s.sections[sort.Search(len(s.sections), func(i int) bool { return s.sections[i].end > at })]
	coloured := min(end, at+maxColoured)
	s.lex(part, coloured)
	first := sort.Search(len(part.marks), func(i int) bool { return part.marks[i].end > at })
	for _, m := range part.marks[first:] {
		if at >= coloured || m.end > coloured && coloured < end {
			break
		}
		tokens = append(tokens, Token{s.text[at:min(m.end, end)], m.class})
		at = min(m.end, end)
	}
	if at < end {
		tokens = append(tokens, Token{Text: s.text[at:end]})
	}
	return tokens
}

func (p *section) lexed() int {
	if len(p.marks) == 0 {
		return p.start
	}
	return p.marks[len(p.marks)-1].end
}

func (p *section) add(end int, class string) {
	if last := len(p.marks) - 1; last >= 0 && p.marks[last].class == class {
		p.marks[last].end = end
	} else if end > p.lexed() {
		p.marks = append(p.marks, mark{end, class})
	}
	if end == p.end {
		p.next = nil
	}
}

// lex marks a section up to a byte. What the lexer cannot do stays plain.
func (s *Source) lex(p *section, until int) {
	defer func() {
		if recover() != nil { // as chroma's iterators report errors
			p.add(p.end, "")
		}
	}()
	for at := p.lexed(); at < until; at = p.lexed() {
		if p.next == nil && s.lexer != nil && p.end-p.start <= maxSection {
			p.next, _ = s.lexer.Tokenise(&chroma.TokeniseOptions{State: "root"}, s.text[p.start:p.end])
		}
		token := chroma.EOF
		if p.next != nil {
			token = p.next()
		}
		if token == chroma.EOF {
			p.add(p.end, "")
			return
		}
		// Counted in runes, because chroma makes each invalid byte a longer one.
		for range token.Value {
			_, size := utf8.DecodeRuneInString(s.text[at:p.end])
			at += size
		}
		p.add(at, classOf(token.Type))
	}
}
