package markdown

import (
	"cmp"
	"html"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2"
	lexer "github.com/tdewolff/parse/v2/html"
)

// maxOpenTags bounds the tags that style one piece of text.
const maxOpenTags = 16

// inlineTags is the class of each tag that is known in text. Any other tag stays text, as that of Vec<String> must.
var inlineTags = map[string]string{
	"b": "md-strong", "strong": "md-strong", "mark": "md-strong",
	"i": "md-emphasis", "em": "md-emphasis", "cite": "md-emphasis", "dfn": "md-emphasis", "var": "md-emphasis",
	"code": "md-code", "kbd": "md-code", "samp": "md-code", "tt": "md-code",
	"s": "md-deleted", "del": "md-deleted", "strike": "md-deleted", "u": "md-inserted", "ins": "md-inserted",
	"a": "", "span": "", "small": "", "sub": "", "sup": "", "q": "", "abbr": "", "font": "", "time": "", "picture": "",
	"br": "", "wbr": "", "img": "", "source": "", "thead": "", "tbody": "", "tfoot": "",
}

var htmlSpace = regexp.MustCompile(`[ \t\n]+`)

// An htmlToken is a tag, a comment or some text.
type htmlToken struct {
	raw        string
	name       string // of a tag, in small letters
	isEnd      bool
	isComment  bool
	attributes map[string]string
}

func htmlTokens(source string) iter.Seq[htmlToken] {
	return func(yield func(htmlToken) bool) {
		input := parse.NewInputString(source)
		tokens := lexer.NewLexer(input)
		var token htmlToken
		for start := 0; start < len(source); {
			kind, _ := tokens.Next()
			end := min(input.Offset(), len(source))
			switch kind {
			case lexer.StartTagToken:
				token = htmlToken{name: strings.ToLower(string(tokens.Text())), attributes: map[string]string{}}
				continue
			case lexer.AttributeToken:
				token.attributes[string(tokens.AttrKey())] = html.UnescapeString(strings.Trim(string(tokens.AttrVal()), `"'`))
				continue
			case lexer.StartTagCloseToken, lexer.StartTagVoidToken:
			case lexer.EndTagToken:
				token = htmlToken{name: strings.ToLower(string(tokens.Text())), isEnd: true}
			case lexer.ErrorToken:
				token, end = htmlToken{}, len(source)
			default:
				token = htmlToken{isComment: strings.HasPrefix(source[start:], "<!--")}
			}
			token.raw = source[start:end]
			start = end
			if !yield(token) {
				return
			}
		}
	}
}

type openTag struct{ name, link string }

// addHTML adds a text that is all HTML, or a tag among Markdown.
func (w *inlineWriter) addHTML(source string, as look) {
	for token := range htmlTokens(source) {
		_, isInline := inlineTags[token.name]
		switch {
		case token.isComment:
		case token.name == "":
			w.addCollapsed(html.UnescapeString(htmlSpace.ReplaceAllString(token.raw, " ")), as)
		case isInline:
			w.addTag(token, as)
		case blockTags[token.name]:
			w.addCollapsed(" ", as)
		default:
			w.add(token.raw, as.with("md-html"))
		}
	}
}

// addCollapsed holds a space at the end back until more text follows, and drops one at the start of a line.
func (w *inlineWriter) addCollapsed(text string, as look) {
	w.spaceDue = w.spaceDue || strings.HasPrefix(text, " ")
	w.add(strings.Trim(text, " "), as)
	w.spaceDue = w.spaceDue || strings.HasSuffix(text, " ")
}

func (w *inlineWriter) addTag(tag htmlToken, as look) {
	switch {
	case tag.name == "br":
		w.spaceDue = false
		w.add("\n", as)
		w.afterBreak = true
	case tag.isEnd:
		for i, open := range slices.Backward(w.tags) {
			if open.name == tag.name {
				w.closeTag(i, as)
				break
			}
		}
	case tag.name == "img":
		source := tag.attributes["src"]
		w.add("[image: ", as)
		w.add(cmp.Or(tag.attributes["alt"], source), look{as.class, cmp.Or(w.underTags(as).link, source)}.with("md-link"))
		w.add("]", as)
	case (inlineTags[tag.name] != "" || tag.name == "a") && len(w.tags) < maxOpenTags:
		w.addDueSpace(as)
		w.tags = append(w.tags, openTag{tag.name, tag.attributes["href"]})
	}
}

func (w *inlineWriter) closeTag(index int, as look) {
	link := w.tags[index].link
	w.tags = slices.Delete(w.tags, index, index+1)
	if link != "" && w.showURLs {
		w.add(" ("+link+")", as.with("md-url"))
	}
}

// underTags adds what the open tags do to a look.
func (w *inlineWriter) underTags(as look) look {
	for _, tag := range w.tags {
		as = as.with(inlineTags[tag.name])
		if tag.name == "a" && tag.link != "" {
			as = look{as.class, tag.link}.with("md-link")
		}
	}
	return as
}

func isBlankHTML(source string) bool {
	var w inlineWriter
	w.addHTML(source, look{})
	return strings.TrimSpace(w.text.String()) == ""
}
