package lsp

import (
	"encoding/json"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"go.lsp.dev/jsonrpc2"

	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

// patience only bounds a test that is failing. A first load compiles the widgets.
const patience = 5 * time.Minute

// The tests read and write the protocol with types of their own, and count positions their own way.
type (
	object   = map[string]any
	position struct {
		Line      int `json:"line"`
		Character int `json:"character"`
	}
	span struct {
		Start position `json:"start"`
		End   position `json:"end"`
	}
	textEdit struct {
		Range   span
		NewText string
	}
	diagnostic struct {
		Range    span
		Severity int
		Message  string
	}
	published struct {
		URI         string
		Version     int
		Diagnostics []diagnostic
	}
)

// editor is the client's side of a session.
type editor struct {
	t        testing.TB
	dir      string
	to       *io.PipeWriter
	from     chan incoming
	ended    chan error
	log      strings.Builder
	lastID   int64
	versions map[string]int
	texts    map[string]string
	unread   []published
}

// connect starts a server that has not been initialized.
func connect(t testing.TB, dir string) *editor {
	serverIn, to := io.Pipe()
	from, serverOut := io.Pipe()
	e := &editor{t: t, dir: dir, to: to, from: make(chan incoming, 1000), ended: make(chan error, 1)}
	e.versions, e.texts = map[string]int{}, map[string]string{}
	done := make(chan struct{})
	go func() {
		defer close(done)
		e.ended <- Serve(serverIn, serverOut, &e.log)
		_ = serverOut.Close() // closing a pipe cannot fail
	}()
	go readMessages(from, e.from, nil)
	t.Cleanup(func() {
		_ = to.Close() // closing a pipe cannot fail
		<-done
		if strings.Contains(e.log.String(), "panic") {
			t.Error(e.log.String())
		}
	})
	return e
}

func start(t testing.TB, files map[string]string) *editor {
	e := connect(t, compilertest.Module(t, files))
	e.call("initialize", object{"capabilities": object{
		"textDocument": object{"hover": object{"contentFormat": []string{"markdown"}}},
		"workspace":    object{"workspaceEdit": object{"resourceOperations": []string{"rename"}}},
	}}, nil)
	e.notify("initialized", object{})
	return e
}

func (e *editor) check(err error) {
	e.t.Helper()
	if err != nil {
		e.t.Fatal(err)
	}
}

func (e *editor) sendRaw(body string) {
	_, err := fmt.Fprintf(e.to, "Content-Length: %d\r\n\r\n%s", len(body), body)
	e.check(err)
}

func (e *editor) send(message object) {
	message["jsonrpc"] = "2.0"
	body, err := json.Marshal(message)
	e.check(err)
	e.sendRaw(string(body))
}

func (e *editor) notify(method string, params object) {
	e.send(object{"method": method, "params": params})
}

// receive returns the next response, or nil if what came was diagnostics.
func (e *editor) receive() *jsonrpc2.Response {
	e.t.Helper()
	select {
	case next, more := <-e.from:
		if !more {
			e.t.Fatal("the server has ended")
		}
		e.check(next.err)
		if notification, ok := next.message.(*jsonrpc2.Notification); ok {
			var p published
			e.check(json.Unmarshal(notification.Params(), &p))
			e.unread = append(e.unread, p)
			return nil
		}
		return next.message.(*jsonrpc2.Response)
	case <-time.After(patience):
		e.t.Fatal("the server says nothing")
		return nil
	}
}

func (e *editor) response() *jsonrpc2.Response {
	for {
		if response := e.receive(); response != nil {
			return response
		}
	}
}

func (e *editor) try(method string, params object) *jsonrpc2.Response {
	e.lastID++
	e.send(object{"id": e.lastID, "method": method, "params": params})
	return e.response()
}

func (e *editor) call(method string, params object, result any) {
	e.t.Helper()
	response := e.try(method, params)
	e.check(response.Err())
	if result != nil {
		e.check(json.Unmarshal(response.Result(), result))
	}
}

func (e *editor) uri(name string) string {
	return "file:///" + strings.TrimPrefix(filepath.ToSlash(filepath.Join(e.dir, name)), "/")
}

func (e *editor) id(name string) object { return object{"uri": e.uri(name)} }

// edit opens a file or replaces its text. It returns the parameters of a request about the caret in it.
func (e *editor) edit(name, marked string) object {
	text := compilertest.Unmarked(marked)
	e.versions[name]++
	e.texts[name] = text
	document := object{"uri": e.uri(name), "version": e.versions[name]}
	if e.versions[name] == 1 {
		document["languageId"], document["text"] = "tui", text
		e.notify("textDocument/didOpen", object{"textDocument": document})
	} else {
		e.notify("textDocument/didChange", object{"textDocument": document, "contentChanges": []object{{"text": text}}})
	}
	return object{"textDocument": e.id(name), "position": caretIn(marked)}
}

func caretIn(marked string) position {
	before, _, _ := strings.Cut(marked, compilertest.Caret)
	lines := strings.Split(before, "\n")
	return position{len(lines) - 1, len(utf16.Encode([]rune(lines[len(lines)-1])))}
}

func offsetOf(text string, at position) int {
	lines := strings.SplitAfter(text, "\n")
	inLine := string(utf16.Decode(utf16.Encode([]rune(lines[at.Line]))[:at.Character]))
	return len(strings.Join(lines[:at.Line], "")) + len(inLine)
}

func (s span) in(text string) string { return text[offsetOf(text, s.Start):offsetOf(text, s.End)] }

func applied(text string, edits ...textEdit) string {
	slices.SortFunc(edits, func(a, b textEdit) int { return offsetOf(text, b.Range.Start) - offsetOf(text, a.Range.Start) })
	for _, edit := range edits {
		text = text[:offsetOf(text, edit.Range.Start)] + edit.NewText + text[offsetOf(text, edit.Range.End):]
	}
	return text
}

// diagnostics returns the next that come for a file's latest version.
func (e *editor) diagnostics(name string) []diagnostic {
	e.t.Helper()
	for {
		for len(e.unread) == 0 {
			e.receive()
		}
		next := e.unread[0]
		e.unread = e.unread[1:]
		if next.URI == e.uri(name) && next.Version == e.versions[name] {
			return next.Diagnostics
		}
	}
}

// awaitDiagnostics reads until a file's diagnostics hold some text, or with none until there are none.
func (e *editor) awaitDiagnostics(name, text string) {
	e.t.Helper()
	for {
		found := e.diagnostics(name)
		if text == "" && len(found) == 0 || text != "" && strings.Contains(fmt.Sprint(found), text) {
			return
		}
	}
}

const todoCode = `package app

import (
	"time"

	"github.com/blocktui/blocktui/tui"
)

// Task is one thing to do.
type Task struct {
	// Title says what, in *plain* words.
	Title string
	Due   time.Time
	Tags  []string
}

// Todo lists tasks.
type Todo struct {
	/* 😀 */ Tasks tui.Ref[[]Task]
	Current tui.Ref[*Task] // the one with the cursor
	Draft   tui.Ref[string]
	Footer  tui.Node
	count   int
}

// Add appends the draft.
func (t *Todo) Add() {}

func (t *Todo) find(title string) Task { return Task{} }

// Card frames a task.
type Card struct {
	ItemTitle string // above the rest
	OnPick    func(Task)
	Content   tui.Node
	Badge     tui.Slot[Task]
}
`

func startTodo(t testing.TB) *editor {
	return start(t, map[string]string{
		"todo.go": todoCode, "todo.tui": "<template><box /></template>", "card.tui": "<template><box /></template>",
		"app.css": "/* 😀 */ .shared { --mine: red }\n", "web/site.css": ".browser { float: left }",
	})
}

// inTodo returns a whole template. Its line ends and its emoji would show a wrong position.
func inTodo(markup string) string {
	const around = "<template>\n<!-- 👩‍👩‍👧 -->%s\n</template>\n<style>\n.hot { color: red }\n</style>\n"
	return strings.ReplaceAll(fmt.Sprintf(around, markup), "\n", "\r\n")
}

func inStyle(css string) string {
	return "<template><box class=\"used\" /></template>\n<style>\n" + css
}
