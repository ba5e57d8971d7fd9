package style

import (
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// Content is the value of content. The zero value is none.
type Content struct {
	// parts is text and the names of attributes by turns, with a NUL, which no token holds, between them.
	parts string
	set   bool
}

const contentSeparator = "\x00"

// Text returns the content for an element whose attributes are those of n.
func (c Content) Text(n *Node) string {
	if !strings.Contains(c.parts, contentSeparator) {
		return c.parts
	}
	parts := strings.Split(c.parts, contentSeparator)
	for i := 1; i < len(parts); i += 2 {
		parts[i], _ = n.Attribute(parts[i])
	}
	return strings.Join(parts, "")
}

var content = syntax[Content]{parse: parseContent, format: formatContent}

func parseContent(tokens []css.Token) (Content, *Error) {
	if len(tokens) == 1 && (tokens[0].Is("none") || tokens[0].Is("normal")) {
		return Content{}, nil
	}
	// What follows a slash is for screen readers, which hear no generated text.
	halves, err := css.Split(tokens, "/")
	if err != nil {
		return Content{}, err
	}
	var parts strings.Builder
	for _, t := range halves[0] {
		switch {
		case t.Kind == css.String:
			parts.WriteString(t.Text)
		case t.Name(css.Function) == "attr" && len(t.Args) == 1 && t.Args[0].Kind == css.Ident:
			parts.WriteString(contentSeparator + t.Args[0].Name(css.Ident) + contentSeparator)
		default:
			return Content{}, t.Errorf("unknown value %s", t.Quote()).Hint("use text in quotes, attr(name) or none")
		}
	}
	return Content{parts.String(), true}, nil
}

func formatContent(c Content) string {
	if !c.set {
		return "none"
	}
	var words []string
	for i, part := range strings.Split(c.parts, contentSeparator) {
		switch {
		case i%2 == 1:
			words = append(words, "attr("+css.Escape(part)+")")
		case part != "" || c.parts == "":
			words = append(words, strconv.Quote(part))
		}
	}
	return strings.Join(words, " ")
}
