package lsp

import (
	"regexp"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/blocktui/blocktui/internal/dev/assist"
)

func (s *server) hover(params *protocol.HoverParams) *protocol.Hover {
	d := s.readable(params.TextDocument)
	if d == nil {
		return nil
	}
	meaning := d.MeaningAt(d.offset(params.Position))
	if meaning.Code == "" && len(meaning.Notes) == 0 {
		return nil
	}
	contents := &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: markdownOf(meaning)}
	if !s.clientShowsMarkdown() {
		plain := strings.Join(append([]string{meaning.Code}, meaning.Notes...), "\n\n")
		contents = &protocol.MarkupContent{Kind: protocol.MarkupKindPlainText, Value: strings.TrimSpace(plain)}
	}
	return &protocol.Hover{Contents: contents, Range: new(d.placer().span(meaning.Word))}
}

// markup matches what Markdown would obey in a doc comment. An underscore inside a word is only itself.
var markup = regexp.MustCompile("[\\\\`*\\[\\]<>#&~|]|\\b_|_\\b")

func markdownOf(meaning assist.Meaning) string {
	var paragraphs []string
	if meaning.Code != "" {
		fence := strings.Repeat("`", 3+strings.Count(meaning.Code, "`"))
		paragraphs = append(paragraphs, fence+meaning.Language+"\n"+meaning.Code+"\n"+fence)
	}
	for _, note := range meaning.Notes {
		paragraphs = append(paragraphs, markup.ReplaceAllString(note, `\$0`))
	}
	return strings.Join(paragraphs, "\n\n")
}

func (s *server) define(params *protocol.DefinitionParams) []protocol.Location {
	locations := []protocol.Location{}
	d := s.readable(params.TextDocument)
	if d == nil {
		return locations
	}
	for _, found := range d.MeaningAt(d.offset(params.Position)).Definitions {
		address, marks := uri.File(found.File.Name), uint32(0)
		if open := s.open[found.File.Name]; open != nil {
			address, marks = open.uri, open.marks()
		}
		locations = append(locations, protocol.Location{URI: address, Range: newPlacer(found.File, marks).span(found.Span)})
	}
	return locations
}
