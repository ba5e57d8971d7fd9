package assist

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/names/suggest"
)

// Fix is the answer to a "did you mean": Text in place of each of Spans, or else a new path for the file.
type Fix struct {
	Title   string
	Text    string
	Spans   []Span
	NewPath string
}

var (
	question = regexp.MustCompile(`did you mean (\S+)\?`)
	aboutTag = regexp.MustCompile(`^unknown (tag|component|package)|has no component|is outside <template>`)
)

// fixReach is how many bytes after a fault's place the wrong word may lie.
const fixReach = 200

// fix finds the wrong word for a message. The compiler points at what is at fault, which may hold several words.
func (d *Document) fix(at int, message string) *Fix {
	asked := question.FindStringSubmatchIndex(message)
	if asked == nil {
		return nil
	}
	cause, meant := message[:asked[0]], message[asked[2]:asked[3]]
	if strings.HasPrefix(cause, "the package has no struct") {
		name := fileNameFor(meant) + filepath.Ext(d.path)
		return &Fix{Title: "Rename the file to " + name, NewPath: filepath.Join(filepath.Dir(d.path), name)}
	}
	fix := &Fix{Title: "Change to " + meant, Text: meant}
	p := d.placeAt(min(at+1, len(d.File.Text)))
	switch {
	case meant == "==":
		fix.Spans = []Span{{Pos: at, End: at + len("=")}}
	case p.kind == inTagName && aboutTag.MatchString(cause):
		fix.Text = strings.Trim(meant, "<>")
		fix.Spans = d.tagNames(p, cause)
	case strings.HasPrefix(meant, "v-") && p.attr != nil:
		fix.Spans = []Span{{Pos: p.attr.Pos, End: p.attr.Pos + len("v-") + len(p.attr.Directive)}}
	default:
		fix.Spans = d.wrongWord(p, at, cause, meant)
	}
	if len(fix.Spans) == 0 {
		return nil
	}
	if p.kind == inCode && p.binds("style") && d.atKey(p) {
		fix.Text = camel(meant)
	}
	return fix
}

func fileNameFor(typeName string) string { return strings.ReplaceAll(kebab(typeName), "-", "_") }

// tagNames returns the name in an element's start tag and in its end tag: of pkg.Name, the part that is wrong.
func (d *Document) tagNames(p place, cause string) (names []Span) {
	e := p.element()
	part := Span{End: len(e.Tag)}
	if dot := strings.IndexByte(e.Tag, '.'); dot >= 0 && strings.HasPrefix(cause, "unknown package") {
		part.End = dot
	} else if dot >= 0 {
		part.Pos = dot + 1
	}
	starts := []int{e.Pos + len("<")}
	if end := d.outline().Tags[e].End; end.End > 0 {
		starts = append(starts, end.Pos+len("</"))
	}
	for _, start := range starts {
		names = append(names, Span{Pos: start + part.Pos, End: start + part.End})
	}
	return names
}

// wrongWord returns the word at or after a fault that the cause names, or the one among several that is most like meant.
func (d *Document) wrongWord(p place, at int, cause, meant string) []Span {
	others := "-"
	switch {
	case p.kind == inCode && !strings.Contains(meant, "-") && !strings.Contains(cause, "unknown property"):
		others = "$"
	case strings.ContainsAny(meant, "@+"):
		others += "@+"
	}
	var spans []Span
	var words []string
	for next := at; next < min(at+fixReach, len(d.File.Text)); {
		word := d.word(next, others)
		if text := d.written(word); text != "" && text != meant && mentioned(text, cause) {
			spans, words = append(spans, word), append(words, text)
		}
		_, size := utf8.DecodeRuneInString(d.File.Text[word.End:])
		next = word.End + max(size, 1)
	}
	if len(spans) == 0 {
		return nil
	}
	closest, _ := suggest.Closest(meant, words)
	return spans[max(slices.Index(words, closest), 0):][:1]
}

// mentioned reports whether a cause holds a word, perhaps spelt as CSS or Go spells it.
func mentioned(word, cause string) bool {
	plain := func(text string) string { return strings.ToLower(strings.ReplaceAll(text, "-", "")) }
	words := strings.FieldsFunc(plain(cause), func(r rune) bool { return strings.ContainsRune(` "<>:.,()`, r) })
	return slices.Contains(words, plain(word))
}
