package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
)

func TestADamagedFileGivesTheBuiltInFrame(t *testing.T) {
	file := filepath.Join(t.TempDir(), "last.frame")
	if err := os.WriteFile(file, firstFrame[:100], 0o600); err != nil {
		t.Fatal(err)
	}
	if shown := load(file).String(); !strings.Contains(shown, "09:05  Lisbon") {
		t.Errorf("got\n%s", shown)
	}
}

func TestASavedFrameComesBack(t *testing.T) {
	file := filepath.Join(t.TempDir(), "new folder", "last.frame")
	frame, err := tui.RenderFrame(&board{Load: func() []departure { return []departure{{"23:59", "Turin"}} }}, 40, 14)
	if err == nil {
		err = save(file, frame)
	}
	if got := load(file).ANSI(); err != nil || got != frame.ANSI() || !strings.Contains(got, "Turin") {
		t.Errorf("got %v and\n%s", err, got)
	}
}
