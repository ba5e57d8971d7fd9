package lsp

import (
	"strings"

	"go.lsp.dev/protocol"

	"github.com/blocktui/blocktui/internal/dev/assist"
)

// format replaces the lines from the first that differs to the last, so that the cursor stays put outside them.
func (s *server) format(params *protocol.DocumentFormattingParams) []protocol.TextEdit {
	edits := []protocol.TextEdit{}
	d := s.readable(params.TextDocument)
	if d == nil {
		return edits
	}
	formatted, ok := d.Formatted()
	if !ok || formatted == d.File.Text {
		return edits
	}
	old, lines := strings.SplitAfter(d.File.Text, "\n"), strings.SplitAfter(formatted, "\n")
	replaced := assist.Span{End: len(d.File.Text)}
	for len(old) > 0 && len(lines) > 0 && old[0] == lines[0] {
		replaced.Pos += len(old[0])
		old, lines = old[1:], lines[1:]
	}
	for len(old) > 0 && len(lines) > 0 && old[len(old)-1] == lines[len(lines)-1] {
		replaced.End -= len(old[len(old)-1])
		old, lines = old[:len(old)-1], lines[:len(lines)-1]
	}
	text := strings.Join(lines, "")
	if strings.Contains(d.text, "\r\n") {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	return append(edits, protocol.TextEdit{Range: d.placer().span(replaced), NewText: text})
}
