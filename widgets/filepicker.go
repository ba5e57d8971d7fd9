package widgets

import (
	"context"
	"io/fs"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// folderPatience is how long a frame waits for a folder. Most are read by then,
// so nothing flickers and keys typed ahead find their entries.
const folderPatience = 100 * time.Millisecond

// FilePicker browses folders and lets the user pick a file. Typing filters the folder.
type FilePicker struct {
	// FS is what to browse, and paths are then as fs.FS has them. If it is nil,
	// the user can go anywhere on the machine, and paths are absolute.
	FS fs.FS
	// Dir is the folder to start in. The default is that of Value, or else the current one.
	Dir        string
	Value      string   // the path that was picked; the picker goes to a new one
	Extensions []string // such as ".go", in any letter case; with none, all files show
	Folders    bool     // picks a folder, and shows no files
	ShowHidden bool     // names with a leading dot, which otherwise show only to a filter that has one
	Label      string   // for screen readers; the default is its [Field]'s
	Disabled   bool
	OnChange   func(path string)
	OnActivate func(path string) // also for the path that is Value already
	OnSelect   func(path string) // another entry is selected, as for a preview

	ctx      *tui.Context
	value    Model[string]
	control  Control
	folder   tui.Ref[*folder]
	filter   tui.Ref[string]
	entries  *tui.Computed[[]folderEntry]
	position *tui.Computed[int]
	selected tui.Ref[string]                // the name of the entry that the user last moved to
	rowSlot  tui.Slot[ListRow[folderEntry]] // made once, or each render would build every row again
}

// pickerStart is the props that say where a picker starts.
type pickerStart struct {
	fsys fs.FS
	dir  string
}

// Setup is called by the app.
func (p *FilePicker) Setup(ctx *tui.Context) {
	p.ctx, p.rowSlot = ctx, p.row
	p.value.Bind(ctx, &p.Value, &p.OnChange)
	p.control.Join(ctx, &p.Disabled, func() bool { return p.value.Get() == "" }, nil)
	p.entries = tui.NewComputed(ctx, p.listed)
	p.position = tui.NewComputed(ctx, func() int {
		entries, name := p.entries.Get(), p.selected.Get()
		if at := slices.IndexFunc(entries, func(e folderEntry) bool { return e.name == name }); at >= 0 {
			return at
		}
		return max(slices.IndexFunc(entries, func(e folderEntry) bool { return e.name != ".." }), 0)
	})
	p.start()
	tui.Watch(ctx, func() pickerStart { return pickerStart{p.FS, p.Dir} }, func(now, before pickerStart) {
		// A render may make the same FS anew each time, as with fs.Sub.
		if !reflect.DeepEqual(now, before) {
			p.start()
		}
	})
	tui.Watch(ctx, p.value.Get, func(path, _ string) { p.show(path) })
}

// show goes to a picked path. One that the user picked is in view already.
func (p *FilePicker) show(path string) {
	files, current := fileTree{p.FS}, p.folder.Get().path
	switch dir, name := files.split(files.clean(path)); {
	case path == "" || files.clean(path) == current:
	case dir == current:
		p.selected.Set(name)
	default:
		p.open(dir, name)
	}
}

func (p *FilePicker) start() {
	files := fileTree{p.FS}
	if p.Dir == "" && p.Value != "" {
		p.open(files.split(files.clean(p.Value)))
	} else {
		p.open(files.clean(p.Dir), "")
	}
}

// open shows a folder with one of its names selected.
func (p *FilePicker) open(dir, name string) {
	files, waiting := fileTree{p.FS}, &folder{path: dir, loading: true}
	p.filter.Set("")
	p.selected.Set(name)
	p.folder.Set(waiting)
	done := make(chan struct{})
	p.ctx.Go(func(context.Context) error {
		defer close(done)
		read := files.read(dir)
		p.folder.Update(func(shown *folder) *folder {
			if shown == waiting {
				return read
			}
			return shown // the user has gone on
		})
		return nil
	})
	select {
	case <-done:
	case <-time.After(folderPatience):
	}
}

// listed returns the entries that pass the props and the filter.
func (p *FilePicker) listed() []folderEntry {
	dir, filter := p.folder.Get(), p.filter.Get()
	var entries []folderEntry
	if parent, _ := (fileTree{p.FS}).split(dir.path); parent != dir.path {
		entries = append(entries, folderEntry{"..", true})
	}
	if p.Folders && !dir.loading && dir.err == nil {
		entries = append(entries, folderEntry{".", true})
	}
	if filter != "" && filter != ".." {
		entries = nil
	}
	for _, e := range dir.entries {
		hidden := strings.HasPrefix(e.name, ".") && !p.ShowHidden && !strings.HasPrefix(filter, ".")
		if !hidden && (e.isDir || !p.Folders && e.hasExtension(p.Extensions)) {
			entries = append(entries, e)
		}
	}
	if filter == "" {
		return entries
	}
	names := make([]string, len(entries))
	for i, e := range entries {
		names[i] = e.name
	}
	var matches []folderEntry
	for _, i := range matchingTexts(names, filter) {
		matches = append(matches, entries[i])
	}
	return matches
}

// Render implements [tui.Node].
func (p *FilePicker) Render() tui.Node {
	dir, entries, filter := p.folder.Get(), p.entries.Get(), p.filter.Get()
	var note tui.Node
	switch {
	case dir.err != nil:
		note = tui.Text("✗ " + dir.problem()).Class("filepicker-error").Live()
	case dir.loading:
		note = tui.Text("Reading…").Class("filepicker-note")
	case len(entries) == 0 && filter != "":
		note = tui.Text("No matches").Class("filepicker-note").Live()
	case len(entries) == 0 || len(entries) == 1 && entries[0].name == "..":
		note = tui.Text("Nothing to pick here").Class("filepicker-note")
	}
	label := p.control.Name(p.Label, "Files") + " in " + dir.path
	list := tui.Use(&List[folderEntry]{
		Items: entries, Value: p.position.Get(), Text: folderEntry.String, Row: p.rowSlot, Label: label,
		OnChange:   func(i int) { p.selected.Set(p.entries.Get()[i].name) },
		OnSelect:   func(e folderEntry) { emit(p.OnSelect, p.pathOf(e)) },
		OnActivate: p.activate,
	})
	if len(entries) > 0 { // otherwise the list's own cursor shows the focus
		list.Caret(unseenCaret)
	}
	root := tui.Box(
		tui.Box(
			tui.Box(tui.Text(virtual.OneLine(dir.path))).Class("filepicker-path"),
			tui.If(filter != "", tui.Text("› "+filter).Class("filepicker-filter")),
		).Class("filepicker-header"),
		note, list,
	).Class("filepicker").Ref(&p.control.Element).Disabled(p.Disabled)
	return p.listen(root, filter != "")
}

func (p *FilePicker) row(row ListRow[folderEntry]) tui.Node {
	mark := "  "
	if row.Item.name != ".." && p.pathOf(row.Item) == p.value.Get() {
		mark = "✓ "
	}
	return tui.Text(mark+virtual.OneLine(row.Item.String())).Class("filepicker-entry").ClassIf(row.Item.isDir, "folder")
}

func (p *FilePicker) pathOf(e folderEntry) string {
	return fileTree{p.FS}.join(p.folder.Get().path, e.name)
}

func (p *FilePicker) activate(e folderEntry) {
	switch path := p.pathOf(e); {
	case e.name == "..":
		p.leave()
	case e.isDir && e.name != ".":
		p.open(path, "")
	default:
		if path != p.value.Get() {
			p.value.Set(path)
		}
		emit(p.OnActivate, path)
	}
}

func (p *FilePicker) leave() {
	dir := p.folder.Get().path
	if parent, name := (fileTree{p.FS}).split(dir); parent != dir {
		p.open(parent, name)
	}
}

func (p *FilePicker) setFilter(filter string) {
	p.filter.Set(filter)
	if filter != "" {
		p.selected.Set("")
	}
}

// Styles returns the widget's stylesheet.
func (*FilePicker) Styles() string {
	return `@layer widgets {
	.filepicker { flex: auto; min-width: 0; min-height: 3 }
	.filepicker:disabled text, .filepicker:disabled .filepicker-entry.folder, .filepicker-note { color: var(--muted) }
	.filepicker-header { flex: none; flex-direction: row; gap: 1; width: 0; min-width: 100%; white-space: pre; overflow: hidden }
	/* A path that is too long loses its start. */
	.filepicker-path { flex-direction: row; justify-content: flex-end; overflow: hidden; font-weight: bold }
	.filepicker-path > text, .filepicker-filter, .filepicker-note { flex: none }
	.filepicker:focus-within .filepicker-path { color: var(--focus) }
	.filepicker-filter { color: var(--accent) }
	.filepicker-error { flex: none; width: 0; min-width: 100%; color: var(--error) }
	.filepicker-entry { overflow: hidden; text-overflow: ellipsis }
	.filepicker-entry.folder { color: var(--primary) }
}`
}
