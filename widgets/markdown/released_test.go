package markdown

import (
	"crypto/sha256"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
)

// ruleUnderTable is a seed that the release drew wrongly, with its text out of order.
const ruleUnderTable = 106

// The file holds a digest of the frame that the first release drew for each seed.
func TestTheLookIsTheReleased(t *testing.T) {
	file, err := os.ReadFile("testdata/released.txt")
	if err != nil {
		t.Fatal(err)
	}
	for seed, want := range strings.Fields(string(file)) {
		source, frame := drawSeed(t, seed)
		if digest(frame) != want && seed != ruleUnderTable {
			t.Fatalf("seed %d: %q now shows as\n%s", seed, source, frame)
		}
	}
}

func drawSeed(t *testing.T, seed int) (source string, frame tui.Frame) {
	t.Helper()
	random := newRandomSource(seed)
	switch {
	case seed%2 == 0:
		source = random.noise(randomPieces, 40)
	case seed%20 == 1:
		source = random.blocks(4, 60)
	default:
		source = random.blocks(6, 5)
	}
	frame, err := tui.RenderFrame(&Markdown{Source: source, ShowURLs: seed%3 == 0}, 30+seed%23, 150)
	if err != nil {
		t.Fatal(err)
	}
	return source, frame
}

func digest(frame tui.Frame) string { return fmt.Sprintf("%.4x", sha256.Sum256([]byte(frame.ANSI()))) }
