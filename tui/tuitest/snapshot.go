package tuitest

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// snapshotFormat is the newest format of snapshot files.
const snapshotFormat = 1

// The flag's name has a prefix because many test packages define -update themselves.
var update = flag.Bool("update-snapshots", false, "write tuitest's snapshots instead of comparing with them")

var unsafeInName = regexp.MustCompile(`[^\pL\pN_.-]+`)

// Snapshot compares the screen, text and style, with testdata/TEST/NAME.snap. To
// write the file, run the test with -update-snapshots, or with UPDATE_SNAPSHOTS=1
// in the environment, which also suits "go test ./...".
func (a *App) Snapshot(name string) {
	a.t.Helper()
	safe := func(s string) string { return unsafeInName.ReplaceAllString(s, "_") }
	path, got := filepath.Join("testdata", safe(a.t.Name()), safe(name)+".snap"), a.snapshot()
	if *update || os.Getenv("UPDATE_SNAPSHOTS") == "1" {
		if err := writeLines(path, got); err != nil {
			a.t.Fatalf("%v", err)
		}
		return
	}
	want, err := readSnapshot(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		a.t.Errorf("%s does not exist; run the test with -update-snapshots to write it. The screen is\n%s", path, a)
	case err != nil:
		a.t.Errorf("%v", err)
	case !slices.Equal(got, want):
		a.t.Errorf("the screen differs from %s (- want, + got); -update-snapshots accepts it:\n%s", path, snapshotDiff(want, got))
	}
}

// snapshot returns a header, each row between bars, and then a line for each run of styled cells.
func (a *App) snapshot() []string {
	grid := a.grid()
	size := grid.Bounds().Size()
	lines := []string{fmt.Sprintf("blocktui snapshot %d", snapshotFormat), fmt.Sprintf("size %dx%d", size.X, size.Y)}
	var styles []string
	for y := range size.Y {
		var text strings.Builder
		row, start := grid.Row(y), 0
		for x, c := range row {
			text.WriteString(c.Text)
			if x+1 < len(row) && row[x+1].Style == c.Style {
				continue
			}
			if c.Style != (cell.Style{}) {
				styles = append(styles, fmt.Sprintf("row %d, %d-%d: %s", y, start, x, describeStyle(c.Style)))
			}
			start = x + 1
		}
		lines = append(lines, "|"+text.String()+"|")
	}
	if at, shown := a.Cursor(); shown {
		styles = append(styles, fmt.Sprintf("cursor: row %d, %d", at.Y, at.X))
	}
	return append(lines, styles...)
}

var attributeNames = []struct {
	attr cell.Attr
	name string
}{
	{cell.Bold, "bold"}, {cell.Dim, "dim"}, {cell.Italic, "italic"},
	{cell.Underline, "underline"}, {cell.Strike, "strike"}, {cell.Reverse, "reverse"},
}

func describeStyle(style cell.Style) string {
	var words []string
	if style.Fg != 0 {
		words = append(words, "fg="+describeColor(style.Fg))
	}
	if style.Bg != 0 {
		words = append(words, "bg="+describeColor(style.Bg))
	}
	for _, a := range attributeNames {
		if style.Attr&a.attr != 0 {
			words = append(words, a.name)
		}
	}
	if shape := style.Stroke.Shape(); shape != cell.Solid {
		words = append(words, cell.LineShapeNames[shape])
	}
	if color := style.Stroke.Color(); color != 0 {
		words = append(words, "line="+describeColor(color))
	}
	if url := style.Link.URL(); url != "" {
		words = append(words, fmt.Sprintf("link=%q", url))
	}
	return strings.Join(words, " ")
}

func describeColor(color cell.Color) string {
	if index, ok := color.Index(); ok {
		return fmt.Sprintf("ansi(%d)", index)
	}
	r, g, b := color.Channels()
	return fmt.Sprintf("#%02x%02x%02x", r, g, b)
}

func writeLines(path string, lines []string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return os.WriteFile(path, []byte(strings.Join(lines, "\n")+"\n"), 0o644)
}

// readSnapshot forgives what editors and version control do to a text file.
func readSnapshot(path string) ([]string, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	text, _, err := transform.String(unicode.BOMOverride(transform.Nop), string(data))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	var lines []string
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if line != "" {
			lines = append(lines, line)
		}
	}
	var format int
	if _, err := fmt.Sscanf(strings.TrimSpace(text), "blocktui snapshot %d", &format); err != nil {
		return nil, fmt.Errorf("%s:1: this is not a blocktui snapshot", path)
	}
	if format > snapshotFormat {
		return nil, fmt.Errorf("%s:1: the snapshot has format %d, and this blocktui reads up to %d", path, format, snapshotFormat)
	}
	return lines, nil
}

// snapshotDiff shows the rows side by side, and of the other lines only those that differ.
func snapshotDiff(want, got []string) string {
	isRow := func(line string) bool { return strings.HasPrefix(line, "|") }
	rows := func(lines []string) (rows []string) {
		for _, line := range lines {
			if isRow(line) {
				rows = append(rows, line[1:])
			}
		}
		return rows
	}
	out := diff(rows(want), rows(got))
	for _, side := range []struct {
		sign         string
		lines, other []string
	}{{"-", want, got}, {"+", got, want}} {
		for _, line := range side.lines {
			if !isRow(line) && !slices.Contains(side.other, line) {
				out += side.sign + " " + line + "\n"
			}
		}
	}
	return out
}
