// Package highlight finds the tokens of source code with chroma, a line at a time
// and only as far as lines are asked for. Code that grows is lexed again only near its end.
package highlight

import (
	"bytes"
	"slices"
	"sort"
	"strings"
)

// maxColoured bounds the tokens of one line.
const maxColoured = 4 << 10

// Token is a piece of a line. Class is empty for plain text.
type Token struct{ Text, Class string }

// Source is some code, split into lines.
type Source struct {
	text     []byte
	language *language // nil for plain text
	starts   []int     // of each line, and one past the line end of the last
	sections []section
}

// New returns text as code in a language, which is a name or an extension, or else
// in that of a file. Text in no known language is plain.
func New(text, language, filename string) *Source {
	s := &Source{language: findLanguage(language, filename), starts: []int{0}}
	s.SetFrom(0, text)
	return s
}

// SetFrom replaces a line and all after it with text. The lines before it must have their line ends.
// It returns the first line whose tokens may differ, which can be an earlier one: text may end a comment.
func (s *Source) SetFrom(line int, text string) (recoloured int) {
	if line == 0 {
		text = strings.TrimPrefix(text, "\ufeff")
	}
	text = strings.ReplaceAll(text, "\r\n", "\n")
	from := s.starts[line]
	same := from
	for same < len(s.text) && same-from < len(text) && s.text[same] == text[same-from] {
		same++
	}
	if same == len(s.text) && same-from == len(text) {
		return s.Len()
	}
	s.text = append(s.text[:from], text...)
	s.starts = slices.Grow(s.starts[:line+1], strings.Count(text, "\n")+1)
	for row := range strings.Lines(text) {
		from += len(strings.TrimSuffix(row, "\n")) + 1
		s.starts = append(s.starts, from)
	}
	unchanged := s.cutSections(same)
	return sort.SearchInts(s.starts, unchanged+1) - 1
}

// Len returns the number of lines.
func (s *Source) Len() int { return len(s.starts) - 1 }

// String returns all the code.
func (s *Source) String() string { return string(s.text) }

// Text returns a line, counted from 0, without lexing it.
func (s *Source) Text(index int) string { return string(s.text[s.starts[index] : s.starts[index+1]-1]) }

// IsEmpty reports whether a line has no text.
func (s *Source) IsEmpty(index int) bool { return s.starts[index+1] == s.starts[index]+1 }

// Ended returns the number of lines that have their line ends.
func (s *Source) Ended() int {
	if len(s.text) == 0 || bytes.HasSuffix(s.text, []byte("\n")) {
		return s.Len()
	}
	return s.Len() - 1
}

// Line returns the tokens of a line, counted from 0. Together they are its text.
func (s *Source) Line(index int) (tokens []Token) {
	start, text := s.starts[index], s.Text(index)
	at, end := start, start+len(text)
	part := &s.sections[sort.Search(len(s.sections), func(i int) bool { return s.sections[i].end > at })]
	coloured := min(end, at+maxColoured)
	s.lex(part, coloured)
	first := sort.Search(len(part.marks), func(i int) bool { return part.marks[i].end > at })
	for _, m := range part.marks[first:] {
		if at >= coloured || m.end > coloured && coloured < end {
			break
		}
		tokens = append(tokens, Token{text[at-start : min(m.end, end)-start], m.class})
		at = min(m.end, end)
	}
	if at < end {
		tokens = append(tokens, Token{Text: text[at-start:]})
	}
	return tokens
}
