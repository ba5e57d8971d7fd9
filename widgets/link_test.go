package widgets_test

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestAnAppNeedsNoCgoAndLinksNothingHeavy(t *testing.T) {
	list := exec.Command("go", "list", "-deps", ".", "../tui")
	list.Env = append(os.Environ(), "CGO_ENABLED=0")
	packages, err := list.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, packages)
	}
	for _, heavy := range []string{
		"internal/compiler", "internal/dev", "inspect", "go/parser", "goldmark", "chroma",
		"x/image/font", "x/crypto", "gopsutil", "fsnotify", "net/http", "x/vt", "creack/pty", "go.lsp.dev",
		"image/png", "image/jpeg", "image/gif", "image/draw", "x/image/draw", "x/ansi", "term/graphics", "tui/raster",
		"x/text/cases", "x/text/collate", "x/text/encoding/unicode",
	} {
		if strings.Contains(string(packages), heavy) {
			t.Errorf("tui and widgets link %s", heavy)
		}
	}
}
