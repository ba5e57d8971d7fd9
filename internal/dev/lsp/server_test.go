package lsp

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"
)

func codeOf(response *jsonrpc2.Response) jsonrpc2.Code {
	if failure, ok := errors.AsType[*jsonrpc2.Error](response.Err()); ok {
		return failure.Code
	}
	return 0
}

func TestTheLifeOfASession(t *testing.T) {
	e := connect(t, t.TempDir())
	for _, step := range []struct {
		method string
		want   jsonrpc2.Code
	}{
		{"textDocument/hover", jsonrpc2.ServerNotInitialized},
		{"initialize", 0},
		{"initialize", jsonrpc2.InvalidRequest},
		{"textDocument/rename", jsonrpc2.MethodNotFound},
		{"shutdown", 0},
		{"textDocument/hover", jsonrpc2.InvalidRequest},
	} {
		if got := codeOf(e.try(step.method, object{"capabilities": object{}})); got != step.want {
			t.Errorf("%s: got code %d, want %d", step.method, got, step.want)
		}
	}
	e.notify("exit", nil)
	if err := <-e.ended; err != nil {
		t.Error(err)
	}
	if err := Serve(strings.NewReader("Content-Length: 9\r\n\r\n{"), io.Discard, io.Discard); !errors.Is(err, ErrNoShutdown) {
		t.Errorf("input that is cut off gives %v", err)
	}
}

func TestNoMessageEndsTheServer(t *testing.T) {
	e, _ := startBare(t)
	for _, body := range []string{"{", "", "[]", "null", `{"jsonrpc":"2.0","id":1,"method":"textDocument/hover","params":[1]}`} {
		e.sendRaw(body)
		if codeOf(e.response()) == 0 {
			t.Errorf("%q got no error", body)
		}
	}
	_, err := io.WriteString(e.to, "junk\r\n\r\nContent-Length: x\r\n\r\n{}Content-Length: 3\r\n\r\n{too long}")
	e.check(err)
	if got := codeOf(e.response()); got == 0 {
		t.Error("a wrong length got no error")
	}
	e.notify("textDocument/didOpen", object{"textDocument": 7})
	e.notify("textDocument/didChange", object{"textDocument": e.id("closed.tui"), "contentChanges": []object{{"text": ""}}})
	e.notify("$/cancelRequest", object{"id": 99})

	for _, name := range []string{"closed.tui", "nul.tui", "short.tui"} {
		if name != "closed.tui" {
			e.edit(name, map[string]string{"nul.tui": "<template>\x00", "short.tui": "<"}[name])
			if len(e.diagnostics(name)) == 0 {
				t.Errorf("%s has no diagnostic", name)
			}
		}
		for _, method := range []string{"hover", "completion", "definition", "semanticTokens/full"} {
			e.call("textDocument/"+method, object{"textDocument": e.id(name), "position": position{99, 99}}, nil)
		}
	}
}

func TestEditsInPartsAndTheEditorsOwnURI(t *testing.T) {
	e, _ := startBare(t)
	const name = "a+b@é/a.tui"
	e.edit(name, "<template>\r\n<text>😀</text>\r\n</template>")
	e.versions[name]++
	e.notify("textDocument/didChange", object{
		"textDocument": object{"uri": e.uri(name), "version": e.versions[name]},
		"contentChanges": []object{
			{"range": span{position{1, 8}, position{1, 8}}, "text": "\r\n<b>"},
			{"range": span{position{2, 1}, position{2, 2}}, "text": "br"},
		},
	})
	if got := e.diagnostics(name); len(got) != 1 || got[0].Range != (span{position{2, 0}, position{2, 3}}) {
		t.Errorf("got %v", got)
	}
	e.notify("textDocument/didClose", object{"textDocument": e.id(name)})
	e.versions[name] = 0
	if got := e.diagnostics(name); len(got) != 0 {
		t.Errorf("a closed file keeps %v", got)
	}
}

// longTemplate has 1,000 lines, each with a class, a text and a handler, and then a last one.
func longTemplate(last string) string {
	var markup strings.Builder
	const line = `<text :class="{hot: count > %d}" @click="count = %[1]d">Row %[1]d: {{ Current.Title }}</text>`
	for i := range 1000 {
		fmt.Fprintf(&markup, line+"\n", i)
	}
	return inTodo("<box>\n" + markup.String() + last + "</box>")
}

func BenchmarkDiagnosticsAfterAnEdit(b *testing.B) {
	e := startTodo(b)
	texts := []string{longTemplate("{{ Draft }}"), longTemplate("{{ Drafd }}")}
	e.edit("todo.tui", texts[0])
	e.diagnostics("todo.tui")
	for faults := 1; b.Loop(); faults = 1 - faults {
		e.edit("todo.tui", texts[faults])
		if got := e.diagnostics("todo.tui"); len(got) != faults {
			b.Fatalf("got %v", got)
		}
	}
}

// The request comes right behind the edit, as it does from an editor.
func BenchmarkCompletionAfterAnEdit(b *testing.B) {
	e := startTodo(b)
	marked := longTemplate("{{ Current.‸ }}")
	e.complete(marked)
	for b.Loop() {
		if len(e.complete(marked)) == 0 {
			b.Fatal("nothing is offered")
		}
		b.StopTimer()
		e.diagnostics("todo.tui")
		b.StartTimer()
	}
}
