package css

import (
	"strings"

	"github.com/tdewolff/parse/v2"
	lex "github.com/tdewolff/parse/v2/css"
)

// Scanner cuts a source into statements: the tokens up to a semicolon or brace.
// Only one statement is held at a time, so memory does not grow with the source.
type Scanner struct {
	source string
	lexer  *lex.Lexer
	offset int
	stack  []Token // the tokens of every open group, innermost last
	count  int
	last   Token
}

// NewScanner returns a scanner over a source that Decode has passed.
func NewScanner(source string) *Scanner {
	text := strings.TrimPrefix(source, byteOrderMark)
	input := parse.NewInputBytes(append(make([]byte, 0, len(text)+1), text...))
	return &Scanner{source: source, lexer: lex.NewLexer(input), offset: len(source) - len(text)}
}

// Statement returns the next statement and the token that ends it: ";", "{", "}" or End.
// The slice is reused by the next call; the Args of its tokens are not.
func (s *Scanner) Statement() (tokens []Token, end Token, err *Error) {
	s.stack, s.count = s.stack[:0], 0
	if err := s.group(0); err != nil {
		return nil, s.last, err
	}
	if !endsStatement(s.last) {
		return nil, s.last, s.last.Unexpected()
	}
	return s.stack, s.last, nil
}

// Recover skips the rest of a statement that had an error, and reports whether more follow.
func (s *Scanner) Recover() bool {
	for s.last.Kind != End && (s.last.Kind != Delim || s.last.Text != ";") {
		s.last, _ = s.token() // one error for a statement is enough
	}
	return s.last.Kind != End
}

// SkipStatement passes over the rest of a statement that had an error, and returns the token that ends it.
func (s *Scanner) SkipStatement() Token {
	for !endsStatement(s.last) {
		s.last, _ = s.token() // one error for a statement is enough
	}
	return s.last
}

func endsStatement(t Token) bool {
	return t.Kind == End || t.Kind == Delim && (t.Text == ";" || t.Text == "{" || t.Text == "}")
}

// group pushes tokens until a closing bracket or the end of the statement, which it leaves in last.
func (s *Scanner) group(depth int) *Error {
	for {
		t, err := s.token()
		s.last = t
		if err != nil || endsStatement(t) || t.Kind == Delim && (t.Text == ")" || t.Text == "]") {
			return err
		}
		if s.count++; s.count > MaxTokens {
			return t.Errorf("a selector or value is longer than the limit of 200,000 tokens")
		}
		if t.Kind == Function || t.Kind == Brackets {
			if err := s.arguments(&t, depth+1); err != nil {
				return err
			}
		}
		s.stack = append(s.stack, t)
	}
}

func (s *Scanner) arguments(t *Token, depth int) *Error {
	if depth > MaxDepth {
		return t.Errorf("brackets are nested deeper than the limit of 1,000 levels")
	}
	start, closer := len(s.stack), ")"
	if t.Kind == Brackets {
		closer = "]"
	}
	if err := s.group(depth); err != nil {
		return err
	}
	if !s.last.Is(closer) {
		return t.Errorf("this bracket is not closed").Hint("add " + closer)
	}
	t.Args, s.stack = append([]Token(nil), s.stack[start:]...), s.stack[:start]
	t.Length = int32(s.offset) - t.Offset
	return nil
}

// token returns the next token that is neither white space nor a comment.
func (s *Scanner) token() (Token, *Error) {
	t := Token{Kind: Delim}
	for {
		kind, data := s.lexer.Next()
		t.Text = s.source[s.offset : s.offset+len(data)]
		t.Offset, t.Length = int32(s.offset), int32(len(data))
		s.offset += len(data)
		switch {
		case kind == lex.WhitespaceToken:
			t.Spaced = true
		case kind != lex.CommentToken:
			return classify(t, kind)
		case !strings.HasSuffix(t.Text[2:], "*/"):
			t.Length = 2
			return t, t.Errorf("this comment is not closed").Hint("add */")
		}
	}
}

func classify(t Token, kind lex.TokenType) (Token, *Error) {
	text := t.Text
	switch kind {
	case lex.ErrorToken:
		t.Kind = End
	case lex.IdentToken, lex.CustomPropertyNameToken:
		t.Kind, t.Text = Ident, unescape(text)
	case lex.AtKeywordToken:
		t.Kind, t.Text = AtKeyword, unescape(text[1:])
	case lex.HashToken:
		t.Kind, t.Text = Hash, unescape(text[1:])
	case lex.NumberToken, lex.PercentageToken, lex.DimensionToken:
		t.Kind = Number
	case lex.FunctionToken, lex.LeftParenthesisToken:
		t.Kind, t.Text = Function, unescape(text[:len(text)-1])
	case lex.LeftBracketToken:
		t.Kind, t.Text = Brackets, ""
	case lex.StringToken, lex.BadStringToken:
		if len(text) < 2 || text[len(text)-1] != text[0] {
			return t, t.Errorf("this string is not closed").Hint("add " + text[:1])
		}
		t.Kind, t.Text = String, unescape(text[1:len(text)-1])
	}
	return t, nil
}
