package lsp

import (
	"maps"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/blocktui/blocktui/internal/dev/assist"
)

// tokenTypes gives each kind one of the protocol's standard types, which every colour scheme knows.
var tokenTypes = map[assist.Kind]string{
	assist.Keyword: "keyword", assist.Package: "namespace", assist.Type: "struct", assist.Tag: "type", assist.Class: "class",
	assist.Variable: "variable", assist.Constant: "enumMember", assist.Field: "property", assist.Property: "parameter",
	assist.Event: "event", assist.Function: "function", assist.Method: "method", assist.Value: "enumMember",
	assist.Comment: "comment", assist.String: "string", assist.Number: "number", assist.Operator: "operator",
}

func legend() protocol.SemanticTokensLegend {
	types := slices.Compact(slices.Sorted(maps.Values(tokenTypes)))
	return protocol.SemanticTokensLegend{TokenTypes: types, TokenModifiers: []string{}}
}

// tokens gives five numbers for each token, whose place counts from the one before. None may span lines.
func (s *server) tokens(params *protocol.SemanticTokensParams) *protocol.SemanticTokens {
	result := &protocol.SemanticTokens{Data: []uint32{}}
	d := s.readable(params.TextDocument)
	if d == nil {
		return result
	}
	types, placer := legend().TokenTypes, d.placer()
	var last protocol.Position
	for _, token := range d.Tokens() {
		kind := uint32(slices.Index(types, tokenTypes[token.Kind]))
		offset := token.Pos
		for line := range strings.SplitSeq(d.File.Text[token.Pos:token.End], "\n") {
			at := placer.position(offset)
			offset += len(line) + len("\n")
			if line == "" {
				continue
			}
			if at.Line > last.Line {
				last.Character = 0
			}
			result.Data = append(result.Data, at.Line-last.Line, at.Character-last.Character, units(line), kind, 0)
			last = at
		}
	}
	return result
}
