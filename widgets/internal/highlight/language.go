package highlight

import (
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"
)

// maxRemembered bounds the names that are remembered, and maxName the length of each, since documents choose them.
const maxRemembered, maxName = 4096, 255

// A language is a lexer, and what it takes to resume it. All apps share it.
type language struct {
	lexer   chroma.Lexer
	resumer func() *resumer // gives nil if the lexer cannot be resumed
}

type languageQuery struct{ name, filename string }

// languages remembers what chroma's registry answered. For a name that it does not
// know, it tries every file pattern of every lexer, which takes milliseconds.
var languages = struct {
	sync.Mutex
	byQuery  map[languageQuery]*language
	byLexer  map[chroma.Lexer]*language
	searches int
}{byQuery: map[languageQuery]*language{}, byLexer: map[chroma.Lexer]*language{}}

// findLanguage returns nil for plain text.
func findLanguage(name, filename string) *language {
	query := languageQuery{name: name}
	if name == "" {
		query.filename = anonymous(filepath.Base(filename))
	}
	if name == "" && filename == "" || len(query.name)+len(query.filename) > maxName {
		return nil
	}
	languages.Lock()
	defer languages.Unlock()
	found, known := languages.byQuery[query]
	if known {
		return found
	}
	if len(languages.byQuery) >= maxRemembered {
		clear(languages.byQuery)
	}
	languages.searches++
	if lexer := query.search(); lexer != nil {
		if languages.byLexer[lexer] == nil {
			languages.byLexer[lexer] = &language{lexer, sync.OnceValue(func() *resumer { return newResumer(lexer) })}
		}
		found = languages.byLexer[lexer]
	}
	// The names are copied, or they would keep their whole documents alive.
	languages.byQuery[languageQuery{strings.Clone(query.name), strings.Clone(query.filename)}] = found
	return found
}

// anonymous puts one stem in place of any that no lexer asks for, so that the files of a patch share their searches.
func anonymous(filename string) string {
	_, extensions, dotted := strings.Cut(filename, ".")
	if !dotted || len(filename) > maxName {
		return filename
	}
	for _, pattern := range stemPatterns() {
		if matched, _ := filepath.Match(pattern, filename); matched {
			return filename
		}
	}
	return "_." + extensions
}

// stemPatterns returns the file patterns that look at more than extensions. Each takes any ending, such as .bak, as chroma may.
var stemPatterns = sync.OnceValue(func() (patterns []string) {
	for _, lexer := range lexers.GlobalLexerRegistry.Lexers {
		for _, pattern := range slices.Concat(lexer.Config().Filenames, lexer.Config().AliasFilenames) {
			if !strings.HasPrefix(pattern, "*.") {
				patterns = append(patterns, pattern+"*")
			}
		}
	}
	return patterns
})

func (q languageQuery) search() chroma.Lexer {
	if q.name != "" {
		return lexers.Get(q.name)
	}
	return lexers.Match(q.filename)
}
