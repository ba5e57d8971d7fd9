package lsp

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

func TestDiagnosticsAndTheirFixes(t *testing.T) {
	t.Parallel()
	e := startTodo(t)
	t.Run("places", func(t *testing.T) { testPlaces(t, e) })
	t.Run("fixes", func(t *testing.T) { testFixes(t, e) })
}

func testPlaces(t *testing.T, e *editor) {
	for _, c := range []struct{ file, text, want string }{
		{"todo.tui", inTodo(`<text v-for="t in Tasks" :key="t.Title">{{ t.Title }}</text>`), ""},
		{"todo.tui", inTodo(`<text>😀 {{ Current.Titel }}{{ Draft }}</text><Card :item-title="count" />`), "Titel count"},
		{"todo.tui", "\uFEFF<template><text>😀{{ Nope }}</text></template>", "Nope"},
		{"todo.tui", inTodo(`<box><text></box>`), "<text"},
		{"todo.tui", inTodo(`<box style="colr: red" />`), "colr"},
		{"todo.tui", inTodo(`<box style="colr: red">{{ Nope }}</box>`), "colr Nope"},
		{"todo.tui", inTodo(`{{ Draft[0] }}{{ count == '1' }}{{ count / len(Tasks) * 100 }}`), "warning warning warning"},
		{"todo.tui", inTodo(`<Markdown :source="count" />`), "count"},
		{"todo.tui", inTodo(`<box @key.g.g="Add" />`), "warning"},
		{"todo.tui", "<style>/*é*/ a { } .b { widht: 1 }</style><template><text>{{ Nope }}</text></template>", "a widht Nope"},
		{"app.css", "/* 😀 */ .a { colr: red }\r\n.b { display: blok }", "colr blok"},
		{"web/site.css", ".browser { float: left }", ""},
	} {
		e.edit(c.file, c.text)
		var got []string
		found := e.diagnostics(c.file)
		for _, d := range found {
			if d.Severity == 2 {
				got = append(got, "warning")
			} else {
				got = append(got, d.Range.in(c.text))
			}
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%q: %q is marked, want %q: %v", c.text, got, c.want, found)
		}
	}
}

type codeAction struct {
	Edit struct {
		Changes         map[string][]textEdit
		DocumentChanges []struct{ Kind, NewURI string }
	}
}

func (e *editor) fixesFor(name string, d diagnostic) (actions []codeAction) {
	params := object{"textDocument": e.id(name), "range": d.Range, "context": object{"diagnostics": []object{}}}
	e.call("textDocument/codeAction", params, &actions)
	return actions
}

func testFixes(t *testing.T, e *editor) {
	for wrong, right := range map[string]string{
		`<text>😀{{ count-Drafts }}</text>`:              `<text>😀{{ count-Draft }}</text>`,
		`<text>{{ Current.Titel }}</text>`:              `<text>{{ Current.Title }}</text>`,
		`<text>{{ strings.ToUper(Draft) }}</text>`:      `<text>{{ strings.ToUpper(Draft) }}</text>`,
		`<text v-if="count = 1" />`:                     `<text v-if="count == 1" />`,
		"<Crad>\n<box /></Crad>":                        "<Card>\n<box /></Card>",
		`<button>a button</button>`:                     `<Button>a button</Button>`,
		`<txt>a</txt>`:                                  `<text>a</text>`,
		`<Card :item-titel="Draft" />`:                  `<Card :itemTitle="Draft" />`,
		`<Card @pik="Add()" />`:                         `<Card @pick="Add()" />`,
		`<Card><template #bagde>a</template></Card>`:    `<Card><template #badge>a</template></Card>`,
		`<Card #badge="{titel}"><box /></Card>`:         `<Card #badge="{Title}"><box /></Card>`,
		`<box focusabel />`:                             `<box focusable />`,
		`<box aria-label="a" />`:                        `<box label="a" />`,
		`<box @clik.stop="Add" />`:                      `<box @click.stop="Add" />`,
		`<box @keydown="Add" />`:                        `<box @key="Add" />`,
		`<box @click.prevnt="Add" />`:                   `<box @click.prevent="Add" />`,
		`<box @key.up.ctrl+entr="Add" />`:               `<box @key.up.ctrl+enter="Add" />`,
		`<box v-shwo="true" />`:                         `<box v-show="true" />`,
		`<box v-if="true" /><box v-else="false" />`:     `<box v-if="true" /><box v-else-if="false" />`,
		`<Input v-model.trimm="Draft" />`:               `<Input v-model.trim="Draft" />`,
		`<box style="color: red; flex-diretion: row"/>`: `<box style="color: red; flex-direction: row"/>`,
		`<box style="border: rund red" />`:              `<box style="border: round red" />`,
		`<box :style="{minWidht: count}" />`:            `<box :style="{minWidth: count}" />`,
		`<slot name="foter" />`:                         `<slot name="footer" />`,
		inStyle("box:hovr { color: red }</style>"):      inStyle("box:hover { color: red }</style>"),
		inStyle("@madia (width < 9) { }</style>"):       inStyle("@media (width < 9) { }</style>"),
		"<templat><box /></templat>":                    "<template><box /></template>",
	} {
		if !strings.HasPrefix(wrong, "<templat") {
			wrong, right = inTodo(wrong), inTodo(right)
		}
		e.edit("todo.tui", wrong)
		found := e.diagnostics("todo.tui")
		if len(found) == 0 {
			t.Errorf("%q has no diagnostic", wrong)
			continue
		}
		actions := e.fixesFor("todo.tui", found[0])
		if len(actions) != 1 {
			t.Errorf("%q has %d fixes for %v", wrong, len(actions), found)
		} else if got := applied(wrong, actions[0].Edit.Changes[e.uri("todo.tui")]...); got != right {
			t.Errorf("for %v:\n got %q\nwant %q", found, got, right)
		}
	}

	e.edit("tasc.tui", "<template><box /></template>")
	actions := e.fixesFor("tasc.tui", e.diagnostics("tasc.tui")[0])
	if len(actions) != 1 || !strings.HasSuffix(actions[0].Edit.DocumentChanges[0].NewURI, "/task.tui") {
		t.Errorf("a misnamed file has the fixes %+v", actions)
	}
}

func TestDiagnosticsFollowTheGoCode(t *testing.T) {
	t.Parallel()
	const imports = "package app\nimport \"" + compilertest.ModulePath + "/model\"\n"
	e := start(t, map[string]string{
		"page.go":       imports + "type Page struct{ User model.User }",
		"model/user.go": "package model\ntype User struct{ Name string }",
	})
	e.edit("page.tui", "<template><text>{{ Title }}{{ User.Name }}</text></template>")
	e.awaitDiagnostics("page.tui", "Page has no field or method Title")

	e.edit("page.go", imports+"type Page struct{ User model.User; Title string }\nfunc half( {")
	e.awaitDiagnostics("page.tui", "")
	e.notify("textDocument/didClose", object{"textDocument": e.id("page.go")})
	e.awaitDiagnostics("page.tui", "Page has no field or method Title")

	// The editor says nothing of these.
	compilertest.Write(t, e.dir, map[string]string{"more.go": "package app\nconst Title = `a`"})
	e.awaitDiagnostics("page.tui", "")
	compilertest.Write(t, e.dir, map[string]string{"model/user.go": "package model\ntype User struct{ Login string }"})
	e.awaitDiagnostics("page.tui", "model.User has no field or method Name")
}

func TestABrokenPackageIsReportedAndThenForgiven(t *testing.T) {
	t.Parallel()
	e := start(t, map[string]string{"page.go": "pack"})
	modules := compilertest.Read(t, filepath.Join(e.dir, "go.mod"))
	e.edit("page.tui", "<template><text>{{ Title }}</text></template>")
	e.awaitDiagnostics("page.tui", "types are not checked")

	const unresolved = "package app\nimport `no/such`\ntype Page struct{ Title such.Thing }"
	compilertest.Write(t, e.dir, map[string]string{"page.go": unresolved})
	e.awaitDiagnostics("page.tui", "the Go code has an error")
	compilertest.Write(t, e.dir, map[string]string{"go.mod": "modul"})
	e.awaitDiagnostics("page.tui", "go.mod")
	e.check(os.Remove(filepath.Join(e.dir, "page.go")))
	compilertest.Write(t, e.dir, map[string]string{"go.mod": modules, "new.go": "package app\ntype Page struct{ Title string }"})
	e.awaitDiagnostics("page.tui", "")
}
