package highlight

import (
	"bytes"
	"sort"
	"unicode/utf8"

	"github.com/alecthomas/chroma/v2"
)

const (
	// A lexer must read all that comes before a line, so a long source is cut into
	// sections that are lexed apart, and a jump costs one section at most.
	sectionSize = 32 << 10
	// maxSection bounds what a lexer is given.
	maxSection = 8 * sectionSize
	// leastResumed is the size below which it is cheaper to lex a section again than to find where to resume.
	leastResumed = 128
	// maxStalls is how many tokens in a row may be empty. Some lexers give them for ever at a character that they do not know.
	maxStalls = 1000
)

// A section is some whole lines of a source.
type section struct {
	start, end  int
	next        chroma.Iterator // nil before the first token and after the last
	marks       []mark
	checkpoints []checkpoint // lexing starts from the last
	failed      bool
}

// A mark gives a class to the bytes from the mark before it up to end.
type mark struct {
	end   int
	class string
}

// cutSections divides a text of which only the first bytes are the same as before.
// It returns how many bytes keep their classes.
func (s *Source) cutSections(same int) (unchanged int) {
	// Where a section ends depends on twice its usual size.
	kept := sort.Search(len(s.sections), func(i int) bool {
		return max(s.sections[i].end, s.sections[i].start+2*sectionSize) >= same
	})
	old := s.sections[kept:]
	s.sections, unchanged = s.sections[:kept], same
	start := 0
	if kept > 0 {
		start = s.sections[kept-1].end
	}
	for start < len(s.text) {
		part := section{start: start, end: start + sectionLength(s.text[start:])}
		if len(old) > 0 && old[0].start == start {
			end := part.end
			part, old = old[0], old[1:]
			if end != part.end || end > same {
				unchanged = min(unchanged, s.rewind(&part, end, same))
			}
		} else {
			old = nil
		}
		s.sections = append(s.sections, part)
		start = part.end
	}
	if len(old) > 0 {
		unchanged = min(unchanged, old[0].start)
	}
	return unchanged
}

// sectionLength prefers to end before an unindented line that follows a blank one,
// which is seldom inside a string or a comment.
func sectionLength(text []byte) int {
	if len(text) <= 2*sectionSize {
		return len(text)
	}
	for at := sectionSize; at < 2*sectionSize-2; at++ {
		if text[at] == '\n' && text[at+1] == '\n' && text[at+2] > ' ' {
			return at + 2
		}
	}
	if at := bytes.IndexByte(text[sectionSize:], '\n'); at >= 0 {
		return sectionSize + at + 1
	}
	return len(text)
}

// rewind gives a section a new end, and drops the marks that may depend on text after the
// bytes that are the same. It returns how many bytes keep their classes.
func (s *Source) rewind(p *section, end, same int) (unchanged int) {
	same = min(same, p.end, end)
	if s.language == nil || len(p.marks) == 0 {
		*p = section{start: p.start, end: end}
		return same
	}
	readable := min(same, p.lexed())
	if p.failed || max(p.end, end)-p.start > maxSection || readable-p.start < leastResumed {
		*p = section{start: p.start, end: end}
		return p.start
	}
	valid := sort.Search(len(p.checkpoints), func(i int) bool { return p.checkpoints[i].seen > same })
	p.checkpoints = p.checkpoints[:valid]
	if found, ok := s.language.scout(s.text[:readable], p.start, p.checkpoint()); ok {
		p.checkpoints = append(p.checkpoints, found)
	}
	unchanged = p.checkpoint().marked
	cut := sort.Search(len(p.marks), func(i int) bool { return p.marks[i].end >= unchanged })
	class := p.marks[cut].class
	p.marks, p.end, p.next = p.marks[:cut], end, nil
	p.add(unchanged, class)
	return unchanged
}

func (p *section) checkpoint() checkpoint {
	if len(p.checkpoints) == 0 {
		return checkpoint{at: p.start, marked: p.start, stack: []string{rootState}}
	}
	return p.checkpoints[len(p.checkpoints)-1]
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
			p.failed = true
			p.add(p.end, "")
		}
	}()
	stalls := 0
	for at := p.lexed(); at < until; at = p.lexed() {
		if p.next == nil && s.language != nil && p.end-p.start <= maxSection {
			p.next = s.language.tokens(s.text[:p.end], p.start, p.checkpoint())
		}
		token := chroma.EOF
		if p.next != nil {
			token = p.next()
		}
		stalls++
		if token.Value != "" {
			stalls = 0
		}
		if token == chroma.EOF || stalls > maxStalls {
			p.failed = stalls > maxStalls
			p.add(p.end, "")
			return
		}
		p.add(skipRunes(s.text[:p.end], at, utf8.RuneCountInString(token.Value)), classOf(token.Type))
	}
}

// skipRunes returns the offset some runes after at. Tokens are counted in runes,
// because chroma makes each invalid byte a longer one.
func skipRunes(text []byte, at, runes int) int {
	for range runes {
		_, size := utf8.DecodeRune(text[at:])
		at += size
	}
	return at
}
