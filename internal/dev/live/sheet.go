package live

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/dev/wire"
	"github.com/blocktui/blocktui/internal/frame/element"
)

// sheetEdit is the newest good version of a .css file.
type sheetEdit struct {
	*wire.Edit
	sheet *element.Sheet
}

// cameFrom reports whether an app's sheet is this file. The name that an app gives a
// sheet is free, so the text decides, whether it was embedded or read.
func cameFrom(sheet *element.Sheet, edit *wire.Edit) bool {
	name, css := sheet.Source()
	return css == string(edit.Built) && (namesFile(sheet, edit) || css != "" && !strings.EqualFold(filepath.Ext(name), ".css"))
}

func namesFile(sheet *element.Sheet, edit *wire.Edit) bool {
	name, _ := sheet.Source()
	return filepath.Base(name) == filepath.Base(edit.Path)
}

func (s *session) editSheet(edit *wire.Edit) error {
	apps := s.running()
	used, named := false, false
	for _, a := range apps {
		for _, sheet := range a.Config().Sheets {
			used, named = used || cameFrom(sheet, edit), named || namesFile(sheet, edit)
		}
	}
	sheet, err := element.ParseSheet(edit.Name, string(edit.Text))
	switch {
	case !used && !named && !edit.Embedded && len(apps) > 0:
		return nil // a web page's, perhaps
	case err != nil && (used || named):
		return err
	case !used && len(apps) > 0 && !slices.Equal(edit.Text, edit.Built):
		return fmt.Errorf("%s is not one whole stylesheet of the app: %w", edit.Name, errRebuild)
	case err != nil:
		return nil
	}
	s.mu.Lock()
	s.sheets[edit.Path] = sheetEdit{edit, sheet}
	s.mu.Unlock()
	for _, a := range s.running() {
		a.Do(func() {
			s.mu.Lock()
			defer s.mu.Unlock()
			a.Tree.SetSheets(s.sheetsFor(a)...)
		})
	}
	return nil
}

// sheetsFor returns an app's sheets, each in its newest version. The caller holds mu.
func (s *session) sheetsFor(a *app.App) []*element.Sheet {
	sheets := slices.Clone(a.Config().Sheets)
	for i, sheet := range sheets {
		for _, edit := range s.sheets {
			if cameFrom(sheet, edit.Edit) {
				sheets[i] = edit.sheet
			}
		}
	}
	return sheets
}
