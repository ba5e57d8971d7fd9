package lsp

import (
	"encoding/json"
	"path/filepath"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/blocktui/blocktui/internal/dev/assist"
)

// document is a file that the editor has open.
type document struct {
	*assist.Document
	uri     uri.URI // as the editor spells it
	version int32
	text    string // as the editor has it, with its own line ends and any byte order mark
	found   []assist.Diagnostic
	stale   bool // its diagnostics may have changed
}

// pathOf returns a file's path. Text that was never saved gets a relative one, and is taken for a template.
func pathOf(address uri.URI) string {
	if address.IsFile() {
		return filepath.Clean(address.FsPath())
	}
	if assist.Concerns(address.Path()) {
		return address.String()
	}
	return address.String() + ".tui"
}

// spellingIn returns a notification's URI as it was written. The library rewrites its escapes, and some editors compare strings.
func spellingIn(params []byte) uri.URI {
	var written struct{ TextDocument struct{ URI string } }
	_ = json.Unmarshal(params, &written) // the library has read it already
	return uri.URI(written.TextDocument.URI)
}

func (s *server) opened(params *protocol.DidOpenTextDocumentParams, spelling uri.URI) {
	path := pathOf(params.TextDocument.URI)
	s.open[path] = &document{uri: spelling}
	s.edit(path, params.TextDocument.Version, params.TextDocument.Text)
}

func (s *server) changed(params *protocol.DidChangeTextDocumentParams) {
	path := pathOf(params.TextDocument.URI)
	if s.open[path] == nil {
		return
	}
	text := s.open[path].text
	for _, change := range params.ContentChanges {
		switch change := change.(type) {
		case *protocol.TextDocumentContentChangeWholeDocument:
			text = change.Text
		case *protocol.TextDocumentContentChangePartial:
			start, end := offsetIn(text, change.Range.Start), offsetIn(text, change.Range.End)
			text = text[:start] + change.Text + text[max(start, end):]
		}
	}
	s.edit(path, params.TextDocument.Version, text)
}

func (s *server) edit(path string, version int32, text string) {
	d := s.open[path]
	d.Document = s.workspace.Edit(path, text)
	d.version, d.text, d.stale = version, text, true
	if strings.HasSuffix(path, ".go") {
		s.markStale()
	}
}

func (s *server) closed(params *protocol.DidCloseTextDocumentParams) {
	path := pathOf(params.TextDocument.URI)
	d := s.open[path]
	if d == nil {
		return
	}
	delete(s.open, path)
	s.workspace.Close(path)
	if d.Served() {
		s.publish(&protocol.PublishDiagnosticsParams{URI: d.uri, Diagnostics: []protocol.Diagnostic{}})
	} else {
		s.markStale()
	}
}

func (s *server) saved(paths ...string) {
	for _, path := range paths {
		s.workspace.Saved(path)
	}
	s.markStale()
}

func (s *server) markStale() {
	for _, d := range s.open {
		d.stale = true
	}
}

// readable returns the open document at an address, or nil if there is none or its text cannot be decoded.
func (s *server) readable(id protocol.TextDocumentIdentifier) *document {
	if d := s.open[pathOf(id.URI)]; d != nil && d.File != nil {
		return d
	}
	return nil
}
