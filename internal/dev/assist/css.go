package assist

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2"
	lex "github.com/tdewolff/parse/v2/css"

	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// cssToken is a token of CSS that need not parse.
type cssToken struct {
	syntax.Fragment
	kind lex.TokenType
}

// statement is a selector, a declaration or the head of an at-rule.
type statement struct {
	tokens   []cssToken // without white space and comments
	comments []cssToken
	end      int  // the offset of the {, } or ; after it
	opens    bool // that is a {
	inRule   bool // it stands where a declaration can
}

// scanCSS cuts a sheet, or an inline style, into statements. There is always one, and the last may be empty.
func scanCSS(text syntax.Fragment, inline bool) (statements []statement) {
	lexer := lex.NewLexer(parse.NewInputString(text.Text))
	inRule := []bool{inline} // for each open block
	current := statement{inRule: inline}
	at := text.Pos
	for kind, data := lexer.Next(); kind != lex.ErrorToken; kind, data = lexer.Next() {
		t := cssToken{syntax.Fragment{Pos: at, Text: text.Text[at-text.Pos:][:len(data)]}, kind}
		at += len(data)
		switch kind {
		case lex.WhitespaceToken:
		case lex.CommentToken:
			current.comments = append(current.comments, t)
		case lex.LeftBraceToken, lex.RightBraceToken, lex.SemicolonToken:
			current.end, current.opens = t.Pos, kind == lex.LeftBraceToken
			statements = append(statements, current)
			if current.opens {
				inRule = append(inRule, current.inRule || !current.isAtRule())
			} else if kind == lex.RightBraceToken && len(inRule) > 1 {
				inRule = inRule[:len(inRule)-1]
			}
			current = statement{inRule: inRule[len(inRule)-1]}
		default:
			current.tokens = append(current.tokens, t)
		}
	}
	current.end = spanOf(text).End
	return append(statements, current)
}

func (s statement) isAtRule() bool {
	return len(s.tokens) > 0 && s.tokens[0].kind == lex.AtKeywordToken
}

func (s statement) isSelector() bool {
	startsAsOne := len(s.tokens) > 0 && strings.ContainsAny(s.tokens[0].Text[:1], ".#&:>+~[*")
	return !s.isAtRule() && (s.opens || !s.inRule || startsAsOne)
}

// classes returns the names of the classes in a selector, without their dots.
func (s statement) classes() (names []syntax.Fragment) {
	for i := 1; i < len(s.tokens) && s.isSelector(); i++ {
		if s.tokens[i-1].Text == "." && s.tokens[i].kind == lex.IdentToken {
			names = append(names, s.tokens[i].Fragment)
		}
	}
	return names
}

// variable returns the custom property that a declaration sets, if it sets one.
func (s statement) variable() (names []syntax.Fragment) {
	if len(s.tokens) > 1 && strings.HasPrefix(s.tokens[0].Text, "--") && s.tokens[1].kind == lex.ColonToken {
		names = append(names, s.tokens[0].Fragment)
	}
	return names
}

// statementAt returns the statement around a place in some CSS. It reports false inside a comment.
func (d *Document) statementAt(p place) (s statement, ok bool) {
	statements := scanCSS(p.text, p.kind == inInlineStyle)
	i := slices.IndexFunc(statements, func(s statement) bool { return s.end >= p.at })
	if i < 0 {
		return s, false
	}
	s = statements[i]
	// A declaration with no semicolon yet runs on into a nested rule below it.
	s.opens = s.opens && !strings.Contains(d.File.Text[p.at:s.end], "\n")
	return s, !slices.ContainsFunc(s.comments, func(c cssToken) bool { return c.Pos < p.at && p.at < spanOf(c.Fragment).End })
}

// property returns the name of the declaration whose value holds an offset, or nothing.
func (s statement) property(at int) string {
	if s.isSelector() || len(s.tokens) < 2 || s.tokens[1].kind != lex.ColonToken || at <= s.tokens[1].Pos {
		return ""
	}
	return strings.ToLower(s.tokens[0].Text)
}
