package tuitest

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/blocktui/blocktui/internal/export/screenshot"
	"github.com/blocktui/blocktui/internal/frame/cell"
)

// Save writes a picture of the screen, and makes its folder if need be. The
// path's ending, .png or .svg, chooses the format. The cursor shows as a block.
func (a *App) Save(path string) {
	a.t.Helper()
	if err := save(path, a.gridWithCursor()); err != nil {
		a.t.Fatalf("saving %s: %v", path, err)
	}
}

func save(path string, grid *cell.Grid) error {
	encode := screenshot.PNG
	switch ending := filepath.Ext(path); strings.ToLower(ending) {
	case ".png":
	case ".svg":
		encode = screenshot.SVG
	default:
		return fmt.Errorf("a picture's name ends in .png or .svg, not %q", ending)
	}
	var data bytes.Buffer
	if err := encode(&data, grid); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return os.WriteFile(path, data.Bytes(), 0o644)
}

func (a *App) gridWithCursor() *cell.Grid {
	screen := a.grid()
	at, shown := a.Cursor()
	if !shown || !at.In(screen.Bounds()) {
		return screen
	}
	grid := cell.NewGrid(screen.Bounds().Dx(), screen.Bounds().Dy())
	for y := range screen.Bounds().Dy() {
		copy(grid.Row(y), screen.Row(y))
	}
	under := grid.Row(at.Y)[at.X:]
	for i := range under[0].Width {
		under[i].Style.Attr ^= cell.Reverse
	}
	return grid
}
