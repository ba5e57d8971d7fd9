package scene

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// The transcript's length, and the least size of the answer that streams in after it.
const (
	StreamMessages = 1000
	AnswerBytes    = 20_000
)

const (
	codeFence = "```go\n"
	// maxBlankRows is more than any renderer leaves between two blocks.
	maxBlankRows = 4
)

// Stream is a transcript in Markdown, whose last message grows by a chunk for each key.
type Stream struct {
	Finished []string
	Answer   string // as much as has come

	whole  string
	ends   []int // of the chunks that are to come
	before string
}

// NewStream returns a transcript whose answer will come in so many chunks. Each ends after a word.
func NewStream(chunks int) (*Stream, error) {
	author := writer{rand.New(rand.NewPCG(5, 6))}
	s := &Stream{}
	for range StreamMessages / 2 {
		s.Finished = append(s.Finished, author.sentence()+"\n", author.paragraph()+author.block(author.random.IntN(3)))
	}
	for kind := 0; len(s.whole) < AnswerBytes; kind++ {
		s.whole += "## " + author.words(3) + "\n\n" + author.paragraph() + author.paragraph() + author.block(kind%3)
	}
	var wordEnds []int
	for i := 1; i < len(s.whole); i++ {
		if s.whole[i] == ' ' && unicode.IsLetter(rune(s.whole[i-1])) {
			wordEnds = append(wordEnds, i)
		}
	}
	if chunks < 1 || chunks > len(wordEnds) {
		return nil, fmt.Errorf("the answer comes in 1 to %d chunks, not %d", len(wordEnds), chunks)
	}
	for i := 1; i < chunks; i++ {
		s.ends = append(s.ends, wordEnds[i*len(wordEnds)/chunks-1])
	}
	s.ends = append(s.ends, len(s.whole))
	return s, nil
}

// StreamFromArgs reads a contestant's command line: "stream CHUNKS".
func StreamFromArgs() (*Stream, error) {
	if len(os.Args) != 3 || os.Args[1] != "stream" {
		return nil, errors.New("the arguments must be: stream CHUNKS")
	}
	chunks, err := strconv.Atoi(os.Args[2])
	if err != nil {
		return nil, err
	}
	return NewStream(chunks)
}

// Grow adds the next chunk to the answer.
func (s *Stream) Grow() {
	if len(s.ends) > 0 {
		s.Answer = s.whole[:s.ends[0]]
		s.ends = s.ends[1:]
	}
}

// Checker returns a test of whether a screen shows the end of the transcript as it is now.
// Renderers decorate Markdown in their own ways, so it compares the letters and digits, in
// order. They must fill the screen, and the fences of code blocks must be gone.
func (s *Stream) Checker() func(rows []string) error {
	if s.before == "" {
		s.before = letters(strings.Join(s.Finished, ""))
	}
	want := s.before + letters(s.Answer)
	return func(rows []string) error {
		if slices.ContainsFunc(rows, isMarkup) {
			return errors.New("the Markdown is not rendered")
		}
		var shown strings.Builder
		blank := 0
		for y, row := range rows {
			text := letters(row)
			shown.WriteString(text)
			blank++
			if text != "" {
				blank = 0
			}
			if blank > maxBlankRows {
				return fmt.Errorf("line %d and the %d above it have no text", y, maxBlankRows)
			}
		}
		if got := shown.String(); !strings.HasSuffix(want, got) {
			last := want[max(len(want)-len(got), 0):]
			return fmt.Errorf("the screen's letters are not the transcript's last:\n got %s\nwant %s", got, last)
		}
		return nil
	}
}

func isMarkup(row string) bool { return strings.Contains(row, "```") }

func letters(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, strings.ReplaceAll(text, codeFence, ""))
}

// A writer makes up Markdown.
type writer struct{ random *rand.Rand }

var vocabulary = strings.Fields(`the a frame costs what changed block node cell patch layout
	reads writes each only when and of terminal`)

func (w writer) word() string { return vocabulary[w.random.IntN(len(vocabulary))] }

func (w writer) words(count int) string {
	words := make([]string, count)
	for i := range words {
		words[i] = w.word()
	}
	return strings.Join(words, " ")
}

func (w writer) sentence() string {
	mark := []string{"", "**", "`", "*"}[w.random.IntN(4)]
	return w.words(3+w.random.IntN(6)) + " " + mark + w.word() + mark + " " + w.words(3+w.random.IntN(6)) + "."
}

func (w writer) paragraph() string {
	text := w.sentence()
	for range 2 + w.random.IntN(3) {
		text += " " + w.sentence()
	}
	return text + "\n\n"
}

// block returns a list, a code block or a table, for a kind of 0, 1 or 2.
func (w writer) block(kind int) string {
	var lines strings.Builder
	count := 4 + w.random.IntN(5)
	switch kind {
	case 0:
		for range count {
			lines.WriteString("- " + w.sentence() + "\n")
		}
	case 1:
		lines.WriteString(codeFence + "func " + w.word() + "() {\n")
		for i := range count {
			fmt.Fprintf(&lines, "    %s := %s(%d, %q) // %s\n", w.word(), w.word(), i, w.words(2), w.words(3))
		}
		lines.WriteString("}\n```\n")
	default:
		lines.WriteString("| name | value | note |\n|---|---|---|\n")
		for range count {
			fmt.Fprintf(&lines, "| %s | %d | %s |\n", w.word(), w.random.IntN(1000), w.words(3))
		}
	}
	return lines.String() + "\n"
}
