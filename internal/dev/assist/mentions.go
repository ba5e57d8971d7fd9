package assist

import (
	"path/filepath"

	"github.com/blocktui/blocktui/internal/compiler/gomodule"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// mention is a name in a statement of some CSS.
type mention struct {
	Location
	name      string
	statement statement
}

// mentions returns the names that pick finds in the document's own CSS, and then in the app's other sheets.
func (d *Document) mentions(pick func(statement) []syntax.Fragment) (found []mention) {
	search := func(file *source.File, text syntax.Fragment) {
		for _, s := range scanCSS(text, false) {
			for _, name := range pick(s) {
				found = append(found, mention{Location{file, spanOf(name)}, name.Text, s})
			}
		}
	}
	if d.isTemplate() {
		search(d.File, d.section("style"))
	} else {
		search(d.File, syntax.Fragment{Text: d.File.Text})
	}
	root, inModule := gomodule.Root(filepath.Dir(d.path))
	if !inModule || !filepath.IsAbs(d.path) {
		return found
	}
	for _, path := range d.workspace.appSheets(root) {
		if file, err := d.workspace.read(path); err == nil && path != d.path {
			search(file, syntax.Fragment{Text: file.Text})
		}
	}
	return found
}
