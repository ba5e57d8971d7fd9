package highlight

import "github.com/alecthomas/chroma/v2"

// Rules colour the tokens. They belong in the stylesheet of a widget that shows some.
const Rules = `
	.code-keyword { color: var(--accent) }
	.code-name { color: var(--primary) }
	.code-type { color: var(--focus) }
	.code-string, .code-inserted { color: var(--success) }
	.code-number { color: var(--warning) }
	.code-comment { color: var(--muted); font-style: italic }
	.code-deleted { color: var(--error) }
	.code-heading { color: var(--primary); font-weight: bold }`

var classes = map[chroma.TokenType]string{
	chroma.Keyword: "code-keyword", chroma.OperatorWord: "code-keyword", chroma.CommentPreproc: "code-keyword",
	chroma.KeywordType: "code-type", chroma.NameClass: "code-type",
	chroma.NameBuiltin: "code-type", chroma.NameAttribute: "code-type",
	chroma.NameFunction: "code-name", chroma.NameTag: "code-name", chroma.NameDecorator: "code-name",
	chroma.LiteralString: "code-string",
	chroma.LiteralNumber: "code-number", chroma.KeywordConstant: "code-number", chroma.NameConstant: "code-number",
	chroma.Comment:         "code-comment",
	chroma.GenericInserted: "code-inserted", chroma.GenericDeleted: "code-deleted",
	chroma.GenericHeading: "code-heading", chroma.GenericSubheading: "code-heading",
}

func classOf(t chroma.TokenType) string {
	for _, kind := range [...]chroma.TokenType{t, t.SubCategory(), t.Category()} {
		if class, ok := classes[kind]; ok {
			return class
		}
	}
	return ""
}
