package lsp

import (
	"slices"

	"go.lsp.dev/protocol"
)

func (s *server) initialize(params *protocol.InitializeParams) *protocol.InitializeResult {
	s.initialized = true
	s.client = params.Capabilities
	quickFix := []protocol.CodeActionKind{protocol.CodeActionKindQuickFix}
	return &protocol.InitializeResult{
		ServerInfo: protocol.ServerInfo{Name: "blocktui"},
		Capabilities: protocol.ServerCapabilities{
			PositionEncoding: protocol.PositionEncodingKindUTF16,
			TextDocumentSync: &protocol.TextDocumentSyncOptions{
				OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental), Save: protocol.Boolean(true),
			},
			CompletionProvider: &protocol.CompletionOptions{
				TriggerCharacters: []string{"<", "/", ":", "@", "#", ".", `"`, "("}, ResolveProvider: new(true),
			},
			HoverProvider:              protocol.Boolean(true),
			DefinitionProvider:         protocol.Boolean(true),
			DocumentFormattingProvider: protocol.Boolean(true),
			CodeActionProvider:         &protocol.CodeActionOptions{CodeActionKinds: quickFix},
			SemanticTokensProvider:     &protocol.SemanticTokensOptions{Legend: legend(), Full: protocol.Boolean(true)},
		},
	}
}

func (s *server) clientRenames() bool {
	workspace := s.client.Workspace
	return workspace != nil && workspace.WorkspaceEdit != nil &&
		slices.Contains(workspace.WorkspaceEdit.ResourceOperations, protocol.ResourceOperationKindRename)
}

func (s *server) clientShowsMarkdown() bool {
	text := s.client.TextDocument
	return text != nil && text.Hover != nil && slices.Contains(text.Hover.ContentFormat, protocol.MarkupKindMarkdown)
}
