package lsp

import (
	"fmt"
	"slices"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/blocktui/blocktui/internal/dev/assist"
)

// staleDocument returns one whose diagnostics may have changed, or nil.
func (s *server) staleDocument() *document {
	for _, d := range s.open {
		if d.stale && d.Served() && !s.shutDown {
			return d
		}
	}
	return nil
}

// check publishes a document's diagnostics.
func (s *server) check(d *document) {
	d.stale, d.found = false, nil
	params := &protocol.PublishDiagnosticsParams{URI: d.uri, Diagnostics: []protocol.Diagnostic{}}
	params.Version.Set(d.version)
	err := s.guard(func() error {
		d.found = d.Diagnose()
		for _, found := range d.found {
			params.Diagnostics = append(params.Diagnostics, d.diagnostic(found))
		}
		return nil
	})
	if err != nil {
		params.Diagnostics = append(params.Diagnostics, d.diagnostic(assist.Diagnostic{Message: err.Error(), Warning: true}))
	}
	s.watchFolders()
	s.publish(params)
}

// watchFolders follows the Go code itself, since most editors tell a server only of the files that it serves.
func (s *server) watchFolders() {
	if s.watcher == nil {
		return
	}
	for _, folder := range s.workspace.Folders() {
		_, _ = s.watcher.Add(folder, false) // if it fails, the folder is still looked at on each edit
	}
}

func (s *server) publish(params *protocol.PublishDiagnosticsParams) {
	encoded, err := protocol.Marshal(params)
	if err != nil {
		fmt.Fprintln(s.log, err)
		return
	}
	s.write(jsonrpc2.NewNotification(protocol.MethodTextDocumentPublishDiagnostics, encoded))
}

func (d *document) diagnostic(found assist.Diagnostic) protocol.Diagnostic {
	diagnostic := protocol.Diagnostic{
		Severity: protocol.DiagnosticSeverityError,
		Source:   protocol.NewOptional("blocktui"),
		Message:  protocol.String(strings.ToValidUTF8(found.Message, "\uFFFD")),
	}
	if found.Warning {
		diagnostic.Severity = protocol.DiagnosticSeverityWarning
	}
	if d.File != nil {
		diagnostic.Range = d.placer().span(found.Span)
	}
	return diagnostic
}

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

func (s *server) clientRenames() bool {
	workspace := s.client.Workspace
	return workspace != nil && workspace.WorkspaceEdit != nil &&
		slices.Contains(workspace.WorkspaceEdit.ResourceOperations, protocol.ResourceOperationKindRename)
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
