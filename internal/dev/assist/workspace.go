// Package assist answers an editor's questions about templates and stylesheets that may be half written.
// It speaks in byte offsets, and knows no protocol.
package assist

import (
	"path/filepath"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/generate"
	"github.com/blocktui/blocktui/internal/compiler/gomodule"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// Span is a range of offsets in a file.
type Span = syntax.Span

// Workspace is the files that an editor has open, and what is known of their packages. It is not safe for concurrent use.
type Workspace struct {
	unsaved map[string]string          // by path
	drafts  map[string]*generate.Draft // by folder
	sheets  map[string][]string        // the paths of each module's stylesheets, by its folder
}

// NewWorkspace returns one with nothing open.
func NewWorkspace() *Workspace {
	return &Workspace{unsaved: map[string]string{}, drafts: map[string]*generate.Draft{}, sheets: map[string][]string{}}
}

// Edit sets the text of an open file, which may be Go code.
func (w *Workspace) Edit(path, text string) *Document {
	w.unsaved[path] = text
	d := &Document{workspace: w, path: path}
	d.File, d.fault = source.Decode(path, []byte(text))
	return d
}

// Close has a file read from the disk again. A package is forgotten with the last file that is open in it.
func (w *Workspace) Close(path string) {
	delete(w.unsaved, path)
	for open := range w.unsaved {
		if filepath.Dir(open) == filepath.Dir(path) {
			return
		}
	}
	delete(w.drafts, filepath.Dir(path))
}

// Saved notes that a file has changed on the disk.
func (w *Workspace) Saved(path string) {
	clear(w.sheets)
	if isSheet(path) {
		return
	}
	for _, draft := range w.drafts {
		draft.Saved(path)
	}
}

// Folders returns those in which a save may change an answer.
func (w *Workspace) Folders() (folders []string) {
	for dir, draft := range w.drafts {
		folders = append(folders, draft.Folders()...)
		if root, ok := gomodule.Root(dir); ok {
			folders = append(folders, root)
		}
	}
	return folders
}

// Concerns reports whether a file is of a kind that answers depend on.
func Concerns(path string) bool {
	name := filepath.Base(path)
	return isSheet(name) || source.IsTemplate(name) || strings.HasSuffix(name, ".go") || strings.HasPrefix(name, "go.")
}

func (w *Workspace) draft(dir string) *generate.Draft {
	if w.drafts[dir] == nil {
		w.drafts[dir] = generate.NewDraft(dir)
	}
	return w.drafts[dir]
}

// read returns a file as the editor has it, or else as the disk does.
func (w *Workspace) read(path string) (*source.File, error) {
	if text, open := w.unsaved[path]; open {
		return source.Decode(path, []byte(text))
	}
	return source.Read(path)
}
