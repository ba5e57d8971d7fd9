package lsp

import (
	"slices"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/blocktui/blocktui/internal/dev/assist"
)

// quickFixes returns the fixes for the diagnostics on the lines of a range.
func (s *server) quickFixes(params *protocol.CodeActionParams) []protocol.CodeAction {
	actions := []protocol.CodeAction{}
	d := s.readable(params.TextDocument)
	only := params.Context.Only
	if d == nil || len(only) > 0 && !slices.Contains(only, protocol.CodeActionKindQuickFix) {
		return actions
	}
	if d.stale && d.Served() {
		s.check(d)
	}
	for _, found := range d.found {
		diagnostic := d.diagnostic(found)
		inRange := diagnostic.Range.Start.Line <= params.Range.End.Line && params.Range.Start.Line <= diagnostic.Range.End.Line
		if found.Fix == nil || !inRange || found.Fix.NewPath != "" && !s.clientRenames() {
			continue
		}
		actions = append(actions, protocol.CodeAction{
			Title: found.Fix.Title, Kind: new(protocol.CodeActionKindQuickFix), IsPreferred: new(true),
			Diagnostics: []protocol.Diagnostic{diagnostic}, Edit: d.editFor(found.Fix),
		})
	}
	return actions
}

func (d *document) editFor(fix *assist.Fix) *protocol.WorkspaceEdit {
	if fix.NewPath != "" {
		rename := &protocol.RenameFile{Kind: "rename", OldURI: d.uri, NewURI: uri.File(fix.NewPath)}
		return &protocol.WorkspaceEdit{DocumentChanges: []protocol.DocumentChange{rename}}
	}
	var edits []protocol.TextEdit
	for _, span := range fix.Spans {
		edits = append(edits, protocol.TextEdit{Range: d.placer().span(span), NewText: fix.Text})
	}
	return &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{d.uri: edits}}
}
