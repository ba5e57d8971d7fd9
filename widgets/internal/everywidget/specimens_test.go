package everywidget

import (
	"go/ast"
	"go/parser"
	"go/token"
	"image"
	"image/color"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
	"github.com/blocktui/blocktui/widgets/code"
	"github.com/blocktui/blocktui/widgets/diff"
	"github.com/blocktui/blocktui/widgets/markdown"
	"github.com/blocktui/blocktui/widgets/picture"
	pane "github.com/blocktui/blocktui/widgets/terminal"
)

const tab, down, right, shiftLeft, ctrlP = "\t", "\x1b[B", "\x1b[C", "\x1b[1;2D", "\x10"

// A specimen is one use of a widget.
type specimen struct {
	name  string // the widget's type, and after a slash what is special
	build func(disabled bool) tui.Node
	enter string // the keys that bring the focus into it; none if it takes no focus
	keys  string // what the user does next
	// After the keys, the first cell of marked must not look like that of plain.
	marked, plain string
	lasting       bool   // and the same once the focus has left
	caret         string // the text that the caret is then on
	// What a screen reader is given: at the start for a widget that takes no focus, or else on entering; and for the keys.
	says, answers string
}

var (
	fruit    = []string{"apple", "banana", "cherry"}
	document = "# Title\nSome **bold** `code` and a [link](https://a.example).\n\n> quote\n\n```go\nx := 1 // one\n```\n" + strings.Repeat("\nmore\n", 9)
)

// with returns a build function for a widget that has nothing to disable.
func with(build func() tui.Node) func(bool) tui.Node { return func(bool) tui.Node { return build() } }

func tabs(off bool) tui.Node {
	return &widgets.Tabs{Disabled: off, Content: tui.Group(
		&widgets.Tab{Title: "One", Content: tui.Text("first page")}, &widgets.Tab{Title: "Two", Content: tui.Text("second page")})}
}

func form(off bool) tui.Node {
	return &widgets.Form{Disabled: off, Content: &widgets.Field{Label: "User", Hint: "a hint", Required: true, Content: &widgets.Input{}}}
}

func toasts() tui.Node {
	return &widgets.Toasts{Content: tui.Group(
		&widgets.Toast{Title: "Saved", Message: "3 files", Level: widgets.ToastSuccess},
		&widgets.Toast{Message: "Disk low", Level: widgets.ToastWarning},
		&widgets.Toast{Message: "No link", Level: widgets.ToastError})}
}

var specimens = []specimen{
	{name: "Button", enter: tab, says: "Save, button, focused",
		build: func(off bool) tui.Node { return &widgets.Button{Label: "Save", Disabled: off} }},
	{name: "Button/danger", enter: tab, says: "Erase, button, focused",
		build: func(off bool) tui.Node {
			return tui.Use(&widgets.Button{Label: "Erase", Disabled: off}).Class("danger")
		}},
	{name: "Checkbox", enter: tab, keys: " ", marked: "x]", plain: " ] Off", lasting: true,
		says: "Wrap, checkbox, not checked, focused", answers: "checked",
		build: func(off bool) tui.Node {
			return tui.Box(&widgets.Checkbox{Label: "Wrap", Disabled: off}, &widgets.Checkbox{Label: "Off", Disabled: off})
		}},
	{name: "Switch", enter: tab, keys: " ", marked: "━━●", plain: "○──", lasting: true,
		says: "Wi-Fi, switch, off, focused", answers: "on",
		build: func(off bool) tui.Node {
			return tui.Box(&widgets.Switch{Label: "Wi-Fi", Disabled: off}, &widgets.Switch{Label: "Other", Disabled: off})
		}},
	{name: "RadioGroup", enter: tab, keys: down, marked: "•) banana", plain: " ) apple", lasting: true,
		says: "Fruit, radiogroup, apple, 1 of 3, focused", answers: "banana, 2 of 3",
		build: func(off bool) tui.Node {
			return &widgets.RadioGroup[string]{Label: "Fruit", Items: fruit, Value: "apple", Disabled: off}
		}},
	{name: "RadioGroup/none chosen", enter: tab, says: "Fruit, radiogroup, none chosen, focused",
		build: func(off bool) tui.Node {
			return &widgets.RadioGroup[string]{Label: "Fruit", Items: fruit, Disabled: off}
		}},
	{name: "Select", enter: tab, keys: "\r" + down, marked: "banana", plain: "cherry",
		says: "Fruit, combobox, apple, focused", answers: "listbox / ✓ apple / banana / cherry / banana, expanded",
		build: func(off bool) tui.Node {
			return &widgets.Select[string]{Label: "Fruit", Items: fruit, Value: "apple", Disabled: off}
		}},
	{name: "Select/filter", enter: tab, keys: "an", caret: "  ",
		says: "Pick one, combobox, focused", answers: "listbox / banana / banana, expanded",
		build: func(off bool) tui.Node {
			return &widgets.Select[string]{Placeholder: "Pick one", Items: fruit, Disabled: off}
		}},
	{name: "Input", enter: tab, keys: "hello" + shiftLeft, marked: "o", plain: "h", caret: "o",
		says: "Name, textbox, focused", answers: "hello",
		build: func(off bool) tui.Node { return &widgets.Input{Label: "Name", Placeholder: "a name", Disabled: off} }},
	{name: "Input/password", enter: tab, keys: "qz" + shiftLeft, caret: "•",
		says: "Key, password, •••••••, focused", answers: "•••••••••",
		build: func(off bool) tui.Node {
			return &widgets.Input{Label: "Key", Value: secret, Password: true, Disabled: off}
		}},
	{name: "Input/read only", enter: tab, keys: "z", says: "ID, textbox, a1, read only, focused",
		build: func(off bool) tui.Node {
			return &widgets.Input{Label: "ID", Value: "a1", ReadOnly: true, Disabled: off}
		}},
	{name: "TextArea", enter: tab, keys: "hi\rthere" + shiftLeft + shiftLeft, marked: "re", plain: "th", caret: "re",
		says: "Notes, textbox, focused", answers: "there",
		build: func(off bool) tui.Node { return &widgets.TextArea{Label: "Notes", Disabled: off} }},
	{name: "Form", enter: tab, keys: "\r",
		says: "User, textbox, required, focused", answers: "✗ Required / invalid: Required", build: form},
	{name: "Field", enter: tab, says: "User, textbox, root, invalid: Taken, focused",
		build: func(off bool) tui.Node {
			return &widgets.Field{Label: "User", Error: "Taken", Disabled: off, Content: &widgets.Input{Value: "root"}}
		}},
	{name: "FilePicker", enter: tab, keys: down, marked: "a.go", plain: "b.go", lasting: true,
		says: "Files in ., list, ui/, 1 of 3, focused", answers: "a.go, 2 of 3",
		build: func(off bool) tui.Node {
			return &widgets.FilePicker{FS: fstest.MapFS{"a.go": {}, "b.go": {}, "ui/c.go": {}}, Disabled: off}
		}},

	{name: "List", enter: tab, keys: down, marked: "banana", plain: "apple", lasting: true,
		says: "Fruit, list, apple, 1 of 3, focused", answers: "banana, 2 of 3",
		build: func(off bool) tui.Node { return &widgets.List[string]{Label: "Fruit", Items: fruit, Disabled: off} }},
	{name: "List/none selected", enter: tab, says: "Fruit, list, 3 rows, focused",
		build: func(off bool) tui.Node {
			return &widgets.List[string]{Label: "Fruit", Items: fruit, Value: -1, Disabled: off}
		}},
	{name: "Table", enter: tab, keys: down, marked: "banana", plain: "apple", lasting: true,
		says: "Fruit, table, Name: apple, 1 of 3, focused", answers: "Name: banana, 2 of 3",
		build: func(off bool) tui.Node {
			return &widgets.Table[string]{Label: "Fruit", Items: fruit, Disabled: off, Columns: []widgets.Column[string]{
				{Title: "Name", Text: strings.ToLower, Class: func(string) string { return "accent" }}}}
		}},
	{name: "Table/empty", enter: tab, says: "Fruit, table, 0 rows, focused",
		build: func(off bool) tui.Node {
			return &widgets.Table[string]{Label: "Fruit", Empty: tui.Text("None"), Disabled: off}
		}},
	{name: "Tree", enter: tab, keys: right + down, marked: "apple", plain: "banana", lasting: true,
		says: "Food, tree, bowl, collapsed, level 1, 1 of 1, focused", answers: "apple, level 2, 2 of 4",
		build: func(off bool) tui.Node {
			parts := map[string][]string{"bowl": fruit}
			return &widgets.Tree[string]{Label: "Food", Items: []string{"bowl"}, Children: func(s string) []string { return parts[s] }, Disabled: off}
		}},
	{name: "Tree/empty", enter: tab, says: "Food, tree, 0 rows, focused",
		build: func(off bool) tui.Node { return &widgets.Tree[string]{Label: "Food", Disabled: off} }},
	{name: "Log", enter: tab, says: "Events, log, focused",
		build: func(off bool) tui.Node { return &widgets.Log{Label: "Events", Lines: fruit, Disabled: off} }},
	{name: "Log/no scrollbar", enter: tab, keys: down, says: "log, focused", answers: "cherry",
		build: func(off bool) tui.Node {
			return tui.Use(&widgets.Log{Lines: fruit, FromTop: true, Disabled: off}).Style("scrollbar-width: none; flex: none; height: 2")
		}},
	{name: "Feed", enter: tab, says: "Chat, log, focused",
		build: func(off bool) tui.Node { return &widgets.Feed[string]{Label: "Chat", Items: fruit, Disabled: off} }},
	{name: "Feed/find", enter: tab, keys: "n", marked: "ana", plain: "apple", lasting: true, says: "log, focused",
		build: func(off bool) tui.Node { return &widgets.Feed[string]{Items: fruit, Find: "a", Disabled: off} }},
	{name: "Code", enter: tab, marked: "func", plain: "var", lasting: true, says: "a.go, code, focused",
		build: func(off bool) tui.Node {
			return &code.Code{Source: "var a = 1 // one\nfunc f() { g(\"s\") }", Filename: "a.go", Line: 2, Disabled: off}
		}},
	{name: "Diff", enter: tab, keys: "n", marked: "tea", plain: "hot", lasting: true,
		says: "a.go, document, focused", answers: "hunk 1 of 1",
		build: func(off bool) tui.Node {
			return &diff.Diff{Filename: "a.go", Old: "var hot = tea // one\n", New: "var hot = f(\"s\", 1) // one\n", Disabled: off}
		}},
	{name: "Diff/scrolled", enter: tab, keys: down, says: "Diff, document, focused", answers: "added line 2 b",
		build: func(off bool) tui.Node {
			return tui.Use(&diff.Diff{New: "a\nb\n", SideBySide: true, Disabled: off}).Style("flex: none; height: 1")
		}},
	// No process can run under a fake clock, so a running Terminal is tried in its own package.
	{name: "Terminal", enter: tab, says: "Build, terminal, focused",
		build: func(off bool) tui.Node {
			return &pane.Terminal{Label: "Build", Command: []string{"no-such-program"}, Disabled: off}
		}},
	{name: "Markdown", enter: tab, marked: "link", plain: "and", says: "Notes, document, focused",
		build: func(off bool) tui.Node { return &markdown.Markdown{Label: "Notes", Source: document, Disabled: off} }},

	{name: "Tabs", enter: tab, keys: right, marked: "Two", plain: "One", lasting: true,
		says: "Tabs, tablist, One, 1 of 2, focused", answers: "Two, tabpanel / second page / Two, 2 of 2", build: tabs},
	{name: "Tab", enter: tab, marked: "One", plain: "Two", says: "Tabs, tablist, One, 1 of 2, focused", build: tabs},
	{name: "Collapsible", enter: tab, keys: " ",
		says: "More, button, collapsed, focused", answers: "inside / expanded",
		build: func(off bool) tui.Node {
			return &widgets.Collapsible{Title: "More", Content: tui.Text("inside"), Disabled: off}
		}},
	{name: "Split", enter: tab, keys: right, says: "Divider, separator, 50%, focused", answers: "54%",
		build: func(off bool) tui.Node {
			return &widgets.Split{First: tui.Text("left"), Second: tui.Text("right"), Disabled: off}
		}},
	{name: "Modal", keys: tab, marked: "No", plain: "Yes",
		says: "Before, button / Delete, dialog / Sure? / No, button / Yes, button, focused", answers: "No, button, focused",
		build: with(func() tui.Node {
			return &widgets.Modal{Open: true, Title: "Delete", Content: tui.Text("Sure?"),
				Footer: tui.Group(&widgets.Button{Label: "Yes"}, &widgets.Button{Label: "No"})}
		})},
	{name: "Toasts", says: "✓ Saved 3 files, status / ! Disk low, alert / ✕ No link, alert", build: with(toasts)},
	{name: "Toast", says: "• Hello, status", build: with(func() tui.Node { return &widgets.Toast{Message: "Hello"} })},
	{name: "Tooltip", enter: tab, says: "Write all, tooltip / Save, button, focused",
		build: func(off bool) tui.Node {
			return &widgets.Tooltip{Text: "Write all", Disabled: off, Content: &widgets.Button{Label: "Save", Disabled: off}}
		}},
	{name: "CommandPalette", enter: ctrlP, keys: down, marked: "Light", plain: "Dark", caret: "Type",
		says: "dialog / › / Commands, list, Dark, 1 of 2 / Dark View / Light View / Type a command, textbox, focused", answers: "Commands, list, Light, 2 of 2",
		build: func(off bool) tui.Node {
			return &widgets.CommandPalette{Disabled: off, Commands: []widgets.Command{{Title: "Dark", Hint: "View"}, {Title: "Light", Hint: "View"}}}
		}},
	{name: "KeyHelp", marked: "ctrl+s", plain: "Save", says: "ctrl+s Save",
		build: with(func() tui.Node { return tui.Box(&widgets.KeyHelp{}).Bind("ctrl+s.global", "Save", func() {}) })},

	{name: "Progress", marked: "█", plain: "░", says: "Copy, progressbar, 40%",
		build: with(func() tui.Node { return &widgets.Progress{Label: "Copy", Value: 0.4} })},
	{name: "Spinner", says: "Build, status, busy", build: with(func() tui.Node { return &widgets.Spinner{Label: "Build"} })},
	{name: "Gauge", marked: "━", plain: "─", says: "CPU, meter, 80%, warning",
		build: with(func() tui.Node { return &widgets.Gauge{Label: "CPU", Value: 80, Warning: 70} })},
	{name: "Sparkline", says: "Load, img, ends at 2",
		build: with(func() tui.Node { return &widgets.Sparkline{Label: "Load", Values: []float64{1, 3, 2}} })},
	{name: "BarChart", says: "Sales, img, North 3, West -1",
		build: with(func() tui.Node {
			return &widgets.BarChart{Label: "Sales", Items: []widgets.Bar{{Label: "North", Value: 3}, {Label: "West", Value: -1, Class: "error"}}}
		})},
	{name: "LineChart", says: "Traffic, img, in ends at 80, up ends at 10", build: with(traffic)},
	{name: "Image", marked: "▀", plain: "▄", says: "Slope, img",
		build: with(func() tui.Node {
			slope := image.NewRGBA(image.Rect(0, 0, 2, 2))
			slope.Set(0, 0, color.RGBA{255, 80, 80, 255})
			slope.Set(1, 1, color.RGBA{255, 80, 80, 255})
			return tui.Use(&picture.Image{Label: "Slope", Source: slope}).Style("width: 2")
		})},
	{name: "Image/missing", says: "a.png, img, file does not exist",
		build: with(func() tui.Node { return &picture.Image{Path: "a.png", FS: fstest.MapFS{}} })},
	{name: "Canvas", marked: "█", plain: "▀", says: "Board, img",
		build: with(func() tui.Node {
			return &widgets.Canvas{Label: "Board", Draw: func(s *tui.Surface) {
				s.HalfBlocks().Line(0, 0, 5, 0, tui.Color{})
				s.HalfBlocks().Point(0, 1, tui.Color{})
			}}
		})},
}

const secret = "hunter2"

func traffic() tui.Node {
	return &widgets.LineChart{Label: "Traffic", Series: []widgets.Series{
		{Label: "in", Values: []float64{60, 90, 80}}, {Label: "up", Values: []float64{5, 20, 10}}}}
}

// widgetNames returns the exported types that render, in the widget packages.
func widgetNames(t *testing.T) (names []string) {
	top, _ := filepath.Glob("../../*.go") // the patterns are well formed
	nested, _ := filepath.Glob("../../*/*.go")
	for _, path := range append(top, nested...) {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range file.Decls {
			if method, ok := declaration.(*ast.FuncDecl); ok && method.Recv != nil && method.Name.Name == "Render" {
				for node := range ast.Preorder(method.Recv.List[0].Type) {
					if name, ok := node.(*ast.Ident); ok {
						names = append(names, name.Name)
						break
					}
				}
			}
		}
	}
	return slices.DeleteFunc(names, func(name string) bool { return !ast.IsExported(name) })
}

func TestTheTableHasEveryWidget(t *testing.T) {
	var listed []string
	for _, s := range specimens {
		if !strings.Contains(s.name, "/") {
			listed = append(listed, s.name)
		}
	}
	slices.Sort(listed)
	if want := slices.Sorted(slices.Values(widgetNames(t))); !slices.Equal(listed, want) {
		t.Errorf("the table has %v\nwant %v", listed, want)
	}
}
