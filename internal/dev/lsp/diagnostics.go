package lsp

import (
	"fmt"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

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
