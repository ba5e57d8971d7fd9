package widgets_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

var pickerFiles = fstest.MapFS{
	"a.go": {}, "README": {}, ".env": {}, "job\x1b\n.GO": {}, "docs/guide.md": {}, "locked/x": {}, "src/main.go": {},
}

// hookedFS lets a test refuse or hold up the reading of a folder.
type hookedFS struct {
	fs.FS
	hook func(dir string) error
}

func (h hookedFS) ReadDir(name string) ([]fs.DirEntry, error) {
	if err := h.hook(name); err != nil {
		return nil, &fs.PathError{Op: "open", Path: name, Err: err}
	}
	return fs.ReadDir(h.FS, name)
}

// browse presses keys, and waits after each for any folder that it opens.
func browse(app *tuitest.App, keys ...string) {
	app.Wait()
	for _, key := range keys {
		app.Press(key)
		app.Wait()
	}
}

func TestFilePickerBrowses(t *testing.T) {
	var picked []string
	app := tuitest.Start(t, &widgets.FilePicker{FS: pickerFiles, OnActivate: func(p string) { picked = append(picked, p) }}, 20, 8)
	browse(app)
	app.Expect(".", "  docs/", "  locked/", "  src/", "  a.go", "  job␛␊.GO", "  README")
	browse(app, "down", "down", "enter", "enter")
	app.Expect("src", "  ../", "✓ main.go")
	browse(app, "backspace", "left")
	expectText(t, app.Find(".selected").Text, "  src/")
	app.Click(app.Locate("a.go"))
	app.Click(app.Locate("a.go"))
	expectText(t, strings.Join(picked, " "), "src/main.go a.go")
}

func TestFilePickerFilters(t *testing.T) {
	app := tuitest.Start(t, &widgets.FilePicker{FS: pickerFiles, Extensions: []string{".go", "env"}}, 20, 8)
	browse(app, "j")
	app.Expect(". › j", "  job␛␊.GO")
	browse(app, "k")
	app.Expect(". › jk", "No matches")
	browse(app, "enter", "backspace", "backspace", ".")
	app.Expect(". › .", "  .env", "  a.go", "  job␛␊.GO")
	browse(app, "esc", "d", "o", "/")
	app.Expect("docs", "Nothing to pick here", "  ../")
}

func TestFilePickerShowsWhyAFolderCannotBeRead(t *testing.T) {
	files := hookedFS{pickerFiles, func(dir string) error { return map[string]error{"locked": fs.ErrPermission}[dir] }}
	app := tuitest.Start(t, &widgets.FilePicker{FS: files, Dir: "./locked/"}, 50, 4)
	browse(app)
	app.Expect("locked", "✗ Cannot read this folder: permission denied", "  ../")
	browse(app, "enter")
	expectText(t, app.Find(".selected").Text, "  locked/")
}

func TestFilePickerCanLeaveASlowFolder(t *testing.T) {
	release := make(chan struct{})
	app := tuitest.Start(t, &widgets.FilePicker{Dir: "src", FS: hookedFS{pickerFiles, func(dir string) error {
		if dir == "src" {
			<-release
		}
		return nil
	}}}, 20, 8)
	app.Expect("src", "Reading…", "  ../")
	app.Press("left")
	close(release)
	app.Wait()
	expectText(t, app.Find(".selected").Text, "  src/")
}

func TestFilePickerOnRealFolders(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, fstest.MapFS{"in/file": {}, "top": {}}); err != nil {
		t.Fatal(err)
	}
	var path tui.Ref[string]
	app := tuitest.Start(t, &widgets.FilePicker{Value: filepath.Join(dir, "in"), Folders: true, OnActivate: path.Set}, 18, 4)
	browse(app)
	if rows := app.Rows(); !strings.HasSuffix(dir, rows[0]) || rows[3] != "✓ in/" {
		t.Errorf("in %s:\n%s", dir, app)
	}
	browse(app, "enter", "enter")
	expectText(t, path.Get(), filepath.Join(dir, "in"))
}

func TestFilePickerInAHugeFolder(t *testing.T) {
	files := fstest.MapFS{}
	for i := range 30_000 {
		files[fmt.Sprintf("%05d", i)] = &fstest.MapFile{}
	}
	app := tuitest.Start(t, &widgets.FilePicker{FS: files}, 20, 21)
	browse(app, "end")
	if rows := len(app.FindAll(".filepicker-entry")); rows != 20 || !app.Contains("29999") {
		t.Errorf("%d rows are mounted:\n%s", rows, app)
	}
	app.Press("up")
	if s := app.Stats(); s.Painted > 2*20 || s.Rendered > 8 {
		t.Errorf("a step cost %+v", s)
	}
}

func TestFilePickerGoesToANewValue(t *testing.T) {
	var path tui.Ref[string]
	files := fstest.MapFS{"a/x": {}, "b/y": {}, "b/z": {}}
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.FilePicker{FS: files, Value: path.Get(), OnChange: path.Set}
	}), 12, 4)
	app.Do(func() { path.Set("b/z") })
	app.Wait()
	app.Expect("b", "  ../", "  y", "✓ z")
	app.Press("up", "enter")
	app.Expect("b", "  ../", "✓ y", "  z")
	app.Do(func() { path.Set("") })
	app.Expect("b", "  ../", "  y", "  z")
}
