package widgets_test

import (
	"errors"
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// withKeys returns the option for a keymap file over the stock names and app:save.
func withKeys(t *testing.T, file string) tui.Option {
	t.Helper()
	keymap := widgets.NewKeymap()
	keymap.Define("app:save", "ctrl+s")
	if err := keymap.Read("keys", strings.NewReader(file)); err != nil {
		t.Fatal(err)
	}
	return tui.WithKeymap(keymap)
}

func TestTheStockKeymapReadsItsOwnFile(t *testing.T) {
	keymap := widgets.NewKeymap()
	err := errors.Join(tui.Configure(tui.WithKeymap(keymap)).Err, keymap.Read("all", strings.NewReader(keymap.String())))
	if err != nil {
		t.Fatal(err)
	}
}

func TestAStoredKeymapStillLoads(t *testing.T) {
	keymap := widgets.NewKeymap()
	for _, name := range []string{"app:save", "app:quit-all", "app:help"} {
		keymap.Define(name, "f9")
	}
	if err := keymap.Load("testdata/keymap-1.conf"); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		"app:save": "ctrl+s|, w", "app:quit-all": "ctrl+q|alt+q", "app:help": "", "list:down": "down|j",
	} {
		if got := strings.Join(keymap.Keys(name), "|"); got != want {
			t.Errorf("%s has the keys %q, want %q", name, got, want)
		}
	}
}

func TestAKeymapIsCheckedBeforeTheAppStarts(t *testing.T) {
	keymap := widgets.NewKeymap()
	keymap.Set("edit:undoo", "ctrl+u")
	err := tui.Run(tui.Func(func() tui.Node { panic("it started") }), tui.WithKeymap(keymap))
	if err == nil || !strings.Contains(err.Error(), "did you mean edit:undo?") {
		t.Errorf("got %v", err)
	}

	path := filepath.Join(t.TempDir(), "keys")
	if err := keymap.Load(path); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
	if err := os.WriteFile(path, []byte("\nfind:next = j\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	err = keymap.Load(path)
	if err == nil || !strings.HasPrefix(err.Error(), path+`:2: find:next: "j" clashes with scroll:down`) {
		t.Errorf("a clash gives %v", err)
	}
}

func TestAKeymapChangesAndRemovesEditingKeys(t *testing.T) {
	submitted, heard := "", 0
	root := tui.Box(&widgets.Input{OnSubmit: func(text string) { submitted = text }}).Bind("ctrl+w.enter", "", func() { heard++ })
	app := tuitest.Start(t, root, 20, 1, withKeys(t, "edit:kill-to-space = none\nedit:line-start = C-g h\nedit:submit = M-s"))
	app.Type("two")
	app.Press("ctrl+w", "ctrl+a", "enter", "ctrl+g h")
	app.Type("one h")
	app.Press("alt+s")
	if submitted != "one htwo" || heard != 2 {
		t.Errorf("submitted %q, and the app heard %d keys", submitted, heard)
	}
}

func TestAKeymapReachesAnOpenList(t *testing.T) {
	chosen := ""
	app := tuitest.Start(t, &widgets.Select[string]{Items: []string{"one", "two"}, OnChange: func(item string) { chosen = item }},
		20, 6, withKeys(t, "select:open = f4\npopup:down = C-n\npopup:up = none"))
	app.Press("enter")
	if app.Contains("two") {
		t.Errorf("Enter opened it:\n%s", app)
	}
	app.Press("f4", "ctrl+n", "up", "enter")
	if chosen != "two" {
		t.Errorf("chose %q", chosen)
	}
}

func TestAKeymapReachesTheDefaultKeys(t *testing.T) {
	pane := tui.Box(tui.Text("1\n2\n3").Style("flex: none")).Style("height: 1; overflow: auto; scrollbar-width: none").Focusable()
	app := tuitest.Start(t, tui.Box(tui.Text("first").Focusable(), pane), 9, 2,
		withKeys(t, "focus:next = f6\nscroll:last = G\nscroll:first = g g"))
	app.Press("tab", "G")
	app.Expect("first", "1")
	app.Press("f6", "end")
	app.Expect("first", "1")
	app.Press("G")
	app.Expect("first", "3")
	app.Press("g g")
	app.Expect("first", "1")
}

func TestAppsDoNotShareAKeymap(t *testing.T) {
	view := func() tui.Node { return tui.Box(&widgets.KeyHelp{}).Bind("f2.app:save", "Save", func() {}) }
	changed := tuitest.Start(t, view(), 20, 1, withKeys(t, "app:save = f3"))
	tuitest.Start(t, view(), 20, 1).Expect("f2 Save")
	tuitest.Start(t, view(), 20, 1, withKeys(t, "")).Expect("f2 Save")
	changed.Expect("f3 Save")
}

func TestHelpAndThePaletteShowTheKeysInForce(t *testing.T) {
	for file, want := range map[string][2]string{
		"":                                      {"ctrl+s Save  ctrl+p Commands", "ctrl+s"},
		"app:save = leader up, F2\nleader = ,":  {", ↑ Save  ctrl+p Commands", ", ↑, f2"},
		"app:save = none\npalette:open = alt+x": {"alt+x Commands", "No matching commands"},
	} {
		root := tui.Box(&widgets.KeyHelp{}, tui.Box().Focusable(), &widgets.CommandPalette{}).Bind("app:save", "Save", func() {})
		app := tuitest.Start(t, root, 40, 8, withKeys(t, file))
		if line := app.Rows()[0]; line != want[0] {
			t.Errorf("%q: help is %q, want %q", file, line, want[0])
		}
		app.Press("alt+x")
		if !app.Contains("Type a command") {
			app.Press("ctrl+p")
		}
		if !app.Contains(want[1] + " ") {
			t.Errorf("%q: the palette lacks %q:\n%s", file, want[1], app)
		}
	}
}

func TestKeyHelpHintsAtWhatMayFollow(t *testing.T) {
	saves := 0
	start := func(help *widgets.KeyHelp, height int) *tuitest.App {
		root := tui.Box(help, &widgets.Button{Label: "OK"}).Bind("app:save", "Save", func() { saves++ })
		return tuitest.Start(t, root, 28, height, withKeys(t, "leader = C-x\napp:save = leader s\nbutton:press = leader b p"))
	}
	line := start(&widgets.KeyHelp{}, 1)
	line.Expect("ctrl+x s Save")
	line.Press("leader")
	line.Expect("ctrl+x … b p Press  s Save")
	line.Press("b")
	line.Expect("ctrl+x b … p Press")
	line.Press("esc")
	line.Expect("ctrl+x s Save")
	line.Press("leader")
	line.Click(line.Locate("Save"))

	popup := start(&widgets.KeyHelp{Popup: true}, 5)
	before := popup.Rows()
	popup.Press("leader")
	popup.Expect(before[0],
		"              ╭─ ctrl+x ───╮",
		"              │ b p  Press │",
		"              │   s  Save  │",
		"              ╰────────────╯",
	)
	popup.Click(popup.Locate("Save"))
	popup.Expect(before...)
	if saves != 2 {
		t.Errorf("two clicks saved %d times", saves)
	}
}

func TestLettersOnATable(t *testing.T) {
	presses := 0
	count := func() { presses++ }
	table := func(cell tui.Slot[widgets.TableCell[string]]) *tui.Tag {
		return tui.Use(&widgets.Table[string]{Items: []string{"a", "b"}, Cell: cell, Columns: []widgets.Column[string]{
			{Title: "Name", Text: func(name string) string { return name }, Width: 12},
		}})
	}
	app := tuitest.Start(t, table(nil).Bind("r", "", count), 20, 3)
	before := app.Rows()
	app.Press("r")
	app.Expect(before...)

	field := func(widgets.TableCell[string]) tui.Node { return &widgets.Input{} }
	app = tuitest.Start(t, table(field).Bind("r.capture", "", count), 20, 3)
	app.Press("r")
	app.Click(image.Pt(4, 1))
	app.Type("carrot")
	if !app.Contains("carrot") || presses != 2 {
		t.Errorf("the app heard r %d times, want 2:\n%s", presses, app)
	}
}

func TestAKeymapChangesAndRemovesATablesKeys(t *testing.T) {
	presses, selected := 0, ""
	table := &widgets.Table[string]{Items: []string{"a", "b", "c"}, OnSelect: func(item string) { selected = item }}
	app := tuitest.Start(t, tui.Box(table).Bind("r", "", func() { presses++ }), 20, 4,
		withKeys(t, "table:reverse = none\nlist:last = G\nlist:first = g g"))
	var visited string
	for _, keys := range []string{"r", "end", "G", "g", "g"} {
		app.Press(keys)
		visited += selected
	}
	if visited != "aacca" || presses != 1 {
		t.Errorf("visited %s, and the app heard r %d times", visited, presses)
	}
}
