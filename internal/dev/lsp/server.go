// Package lsp is "blocktui lsp": it puts an editor's questions to package assist, in the language server protocol.
//
// One goroutine answers the messages in order, so each answer is for the text as the editor had it when it asked.
// Diagnostics are worked out only in a lull, so a burst of edits costs one check.
package lsp

import (
	"errors"
	"fmt"
	"io"
	"runtime/debug"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/blocktui/blocktui/internal/dev/assist"
	"github.com/blocktui/blocktui/internal/dev/watch"
)

// ErrNoShutdown is Serve's result if the editor left without asking the server to shut down.
var ErrNoShutdown = errors.New("the editor left without a shutdown request")

// lull is how long the editor must be quiet before diagnostics are worked out. It lets the request
// that follows an edit, such as for a completion, go first.
const lull = 5 * time.Millisecond

type server struct {
	out, log io.Writer
	writeErr error

	initialized, shutDown, exited bool
	client                        protocol.ClientCapabilities

	workspace *assist.Workspace
	open      map[string]*document // by path
	watcher   *watch.Watcher       // nil where files cannot be watched
	offered   []assist.Completion  // the last list, whose items may be resolved
}

// Serve answers the messages from in until the editor says to exit, or in ends. It writes its own faults to log.
func Serve(in io.Reader, out, log io.Writer) error {
	s := &server{out: out, log: log, workspace: assist.NewWorkspace(), open: map[string]*document{}}
	var saved <-chan []string
	if watcher, err := watch.New(assist.Concerns); err != nil {
		fmt.Fprintln(log, err)
	} else {
		defer watcher.Close()
		s.watcher, saved = watcher, watcher.Saved
	}
	// The buffer lets the editor go on writing while a package loads.
	messages, stop := make(chan incoming, 256), make(chan struct{})
	defer close(stop)
	go readMessages(in, messages, stop)

	for !s.exited && s.writeErr == nil {
		var quiet <-chan time.Time
		stale := s.staleDocument()
		if stale != nil {
			quiet = time.After(lull)
		}
		select {
		case <-quiet:
			s.check(stale)
		case next, more := <-messages:
			s.exited = !more
			s.receive(next)
		case paths := <-saved:
			s.saved(paths...)
		}
	}
	if s.writeErr == nil && !s.shutDown {
		return ErrNoShutdown
	}
	return s.writeErr
}

func (s *server) receive(next incoming) {
	switch message := next.message.(type) {
	case *jsonrpc2.Call:
		result, err := s.answer(message)
		s.write(jsonrpc2.NewResponse(message.ID(), result, err))
	case *jsonrpc2.Notification:
		if err := s.guard(func() error { return s.notified(message.Method(), message.Params()) }); err != nil {
			fmt.Fprintf(s.log, "%s: %v\n", message.Method(), err)
		}
	case nil:
		if next.err != nil {
			s.write(jsonrpc2.NewResponse(jsonrpc2.ID{}, nil, unreadable(next.err)))
		}
	}
}

func unreadable(err error) error {
	if known, ok := errors.AsType[*jsonrpc2.Error](err); ok {
		return known
	}
	return jsonrpc2.NewError(jsonrpc2.ParseError, err.Error())
}

// guard turns a panic into an error, so that a fault of ours on odd text costs one answer and not the session.
func (s *server) guard(work func() error) (err error) {
	defer func() {
		if caught := recover(); caught != nil {
			fmt.Fprintf(s.log, "panic: %v\n%s", caught, debug.Stack())
			err = jsonrpc2.Errorf(jsonrpc2.InternalError, "blocktui lsp failed: %v", caught)
		}
	}()
	return work()
}

func (s *server) answer(call *jsonrpc2.Call) (result jsonrpc2.RawMessage, err error) {
	isInitialize := call.Method() == protocol.MethodInitialize
	switch {
	case !s.initialized && !isInitialize:
		return nil, jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "initialize must come first")
	case s.shutDown || s.initialized && isInitialize:
		return nil, jsonrpc2.Errorf(jsonrpc2.InvalidRequest, "it is too late for %s", call.Method())
	}
	err = s.guard(func() (err error) {
		result, err = s.called(call.Method(), call.Params())
		return err
	})
	return result, err
}

func (s *server) called(method string, params []byte) ([]byte, error) {
	switch method {
	case protocol.MethodInitialize:
		return request(params, s.initialize)
	case protocol.MethodShutdown:
		s.shutDown = true
		return []byte("null"), nil
	case protocol.MethodTextDocumentCompletion:
		return request(params, s.complete)
	case protocol.MethodCompletionItemResolve:
		return request(params, s.resolve)
	case protocol.MethodTextDocumentHover:
		return request(params, s.hover)
	case protocol.MethodTextDocumentDefinition:
		return request(params, s.define)
	case protocol.MethodTextDocumentFormatting:
		return request(params, s.format)
	case protocol.MethodTextDocumentSemanticTokensFull:
		return request(params, s.tokens)
	case protocol.MethodTextDocumentCodeAction:
		return request(params, s.quickFixes)
	}
	return nil, jsonrpc2.Errorf(jsonrpc2.MethodNotFound, "there is no method %s", method)
}

func (s *server) notified(method string, params []byte) error {
	if method == protocol.MethodExit {
		s.exited = true
	}
	if !s.initialized || s.shutDown {
		return nil
	}
	switch method {
	case protocol.MethodTextDocumentDidOpen:
		return notification(params, func(p *protocol.DidOpenTextDocumentParams) { s.opened(p, spellingIn(params)) })
	case protocol.MethodTextDocumentDidChange:
		return notification(params, s.changed)
	case protocol.MethodTextDocumentDidClose:
		return notification(params, s.closed)
	case protocol.MethodTextDocumentDidSave:
		return notification(params, func(p *protocol.DidSaveTextDocumentParams) { s.saved(pathOf(p.TextDocument.URI)) })
	case protocol.MethodWorkspaceDidChangeWatchedFiles:
		return notification(params, func(p *protocol.DidChangeWatchedFilesParams) {
			for _, change := range p.Changes {
				s.saved(pathOf(change.URI))
			}
		})
	}
	return nil
}

func notification[Params any](encoded []byte, handle func(*Params)) error {
	params := new(Params)
	if err := protocol.Unmarshal(encoded, params); err != nil {
		return jsonrpc2.NewError(jsonrpc2.InvalidParams, err.Error())
	}
	handle(params)
	return nil
}

func request[Params, Result any](encoded []byte, handle func(*Params) Result) ([]byte, error) {
	var result Result
	if err := notification(encoded, func(params *Params) { result = handle(params) }); err != nil {
		return nil, err
	}
	return protocol.Marshal(result)
}

func (s *server) write(message jsonrpc2.Message) {
	if s.writeErr == nil {
		s.writeErr = writeMessage(s.out, message)
	}
}
