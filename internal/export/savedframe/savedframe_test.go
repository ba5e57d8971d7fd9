package savedframe

import (
	"bytes"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/text"
	"github.com/blocktui/blocktui/internal/term/ansi"
)

// version1 must be read for as long as the format is promised.
const version1 = `blocktui frame 1
size 12 3
0 2 "Hi 世" fg=#ff8800 bg=4 bold
2 0 "a \"link\"" underline link="https://example.com/a b"
end
`

func TestVersion1(t *testing.T) {
	f, err := Decode([]byte(version1))
	if err != nil {
		t.Fatal(err)
	}
	if got, want := f.Text(ansi.Plain), "  Hi 世\n\na \"link\"\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	want := cell.Cell{Text: "世", Width: 2, Style: cell.Style{Fg: cell.RGB(255, 136, 0), Bg: cell.Palette(4), Attr: cell.Bold}}
	if got := f.Grid(80, 24).Row(0)[5]; got != want {
		t.Errorf("got %v, want %v", got, want)
	}
	if again, _ := f.Encode(); string(again) != version1 {
		t.Errorf("it is written back as\n%s", again)
	}
}

// underlines is version 1 with the words for the shape and the colour of an underline. It too must go on being read.
const underlines = `blocktui frame 1
size 4 1
0 0 "a" underline wavy line=#ff0000
0 1 "b" underline dotted
0 2 "c" underline double line=4
0 3 "d" underline dashed
end
`

func TestVersion1WithUnderlines(t *testing.T) {
	f, err := Decode([]byte(underlines))
	if err != nil {
		t.Fatal(err)
	}
	stroke := f.Grid(4, 1).Row(0)[0].Style.Stroke
	if shape := cell.LineShapeNames[stroke.Shape()]; shape != "wavy" || stroke.Color() != cell.RGB(255, 0, 0) {
		t.Errorf("the first underline is %s in %v", shape, stroke.Color())
	}
	if again, _ := f.Encode(); string(again) != underlines {
		t.Errorf("it is written back as\n%s", again)
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	crlf := strings.ReplaceAll(version1, "\n", "\r\n")
	little, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(crlf)
	big, _ := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(version1)
	for name, file := range map[string]string{
		"BOM": "\ufeff" + version1, "CRLF": crlf, "UTF-16LE": little, "UTF-16BE": big,
		"blank lines":      "\n" + strings.ReplaceAll(version1, "\n", " \n\n\t"),
		"no last line end": strings.TrimSpace(version1),
		"letter case": strings.NewReplacer("blocktui", "BlockTUI", "size", "SIZE", "bold", "Bold", "fg=#ff", "FG=#FF",
			"end", "END").Replace(version1),
	} {
		f, err := Decode([]byte(file))
		if again, _ := f.Encode(); err != nil || string(again) != version1 {
			t.Errorf("%s: %v\n%s", name, err, again)
		}
	}
}

func TestEveryCutIsAnError(t *testing.T) {
	for n := range len(version1) - 1 {
		_, err := Decode([]byte(version1[:n]))
		if err == nil || n >= len("blocktui frame 1") && !strings.Contains(err.Error(), "cut short") {
			t.Errorf("cut after %q: %v", version1[:n], err)
		}
	}
}

func TestErrorsNameTheLineAndTheCause(t *testing.T) {
	const head = "blocktui frame 1\nsize 4 2\n"
	for file, want := range map[string]string{
		"hello\n":                               "line 1: this is not a saved frame",
		"blocktui frame 2\n":                    "line 1: its format is version 2",
		"blocktui frame 1\nsize 4097 1\n":       "line 2: expected \"size WIDTH HEIGHT\", each from 0 to 4096",
		"blocktui frame 1\nsize 1 -1\n":         "line 2: expected \"size",
		head + "2 0 \"a\"\n":                    "line 3: expected a row and a column inside the frame's 4x2 cells",
		head + "0 0 a\n":                        "line 3: expected text in quotes",
		head + "0 0 \"世\"\n0 1 \"a\"\n":         "line 4: this text starts before the end of the one above",
		head + "0 0 \"\\t\"\n":                  "line 3: the text holds a tab",
		head + "0 0 \"a\" fg=256\n":             "line 3: \"256\" is not a colour",
		head + "0 0 \"a\" \x1b[2J\n":            "line 3: \"\\x1b[2J\" is not a style",
		head + "end\nend":                       "line 4: there is more after",
		head + strings.Repeat("\n", MaxBytes+1): "at most 16 MiB",
	} {
		if _, err := Decode([]byte(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: got %v, want %s", file, err, want)
		}
	}
}

func TestControlsStayText(t *testing.T) {
	f, err := Decode([]byte("blocktui frame 1\nsize 20 1\n0 0 \"\x1b[2J\\a\\r\\u009b\\xff\" link=\"\\x1b\\a\"\nend"))
	if got, want := f.Text(ansi.Full), "\x1b]8;;%1B%07\x1b\\␛[2J␇␍��\x1b]8;;\x1b\\\n"; err != nil || got != want {
		t.Errorf("got %q and %v, want %q", got, err, want)
	}
}

func TestAClaimedSizeCostsNothing(t *testing.T) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f, err := Decode([]byte("blocktui frame 1\nsize 4096 4096\n4095 4095 \"x\"\nend"))
	f.Grid(80, 24)
	lines := strings.Count(f.Text(ansi.Plain), "\n")
	runtime.ReadMemStats(&after)
	if used := after.TotalAlloc - before.TotalAlloc; err != nil || lines != 4096 || used > 1<<20 {
		t.Errorf("%d lines took %d bytes: %v", lines, used, err)
	}
}

func TestAnyGridComesBackCellForCell(t *testing.T) {
	// Some of these would join their neighbours if they were written as one string.
	clusters := []string{" ", " ", "a", "\"", "\\", "世", "é", "e\u0301", "…", "🇦", "👍", "🏽", "👨‍👩‍👧", "␛", "\u0903"}
	styles := []cell.Style{
		{}, {}, {Fg: cell.Palette(0)}, {Bg: cell.RGB(0, 0, 0), Attr: cell.Reverse | cell.Dim}, {Link: cell.NewLink("a \"b\"")},
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		metrics := text.Metrics{AmbiguousWide: random.IntN(2) == 0}
		grid := cell.NewGrid(random.IntN(13), 3)
		for y := range 3 {
			for x, row := 0, grid.Row(y); x < len(row)-1; {
				r := run{x: x, text: clusters[random.IntN(len(clusters))], style: styles[random.IntN(len(styles))]}
				Frame{metrics: metrics}.put(row, r)
				x += int(row[x].Width)
			}
		}
		file, _ := Capture(grid, metrics).Encode()
		f, err := Decode(file)
		for y := 0; err == nil && y < 3; y++ {
			if got := f.Grid(12, 3).Row(y); !slices.Equal(got, grid.Row(y)) {
				t.Fatalf("row %d is %v, want %v\n%s", y, got, grid.Row(y), file)
			}
		}
		if err != nil {
			t.Fatalf("%v\n%s", err, file)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte(version1))
	f.Fuzz(func(t *testing.T, file []byte) {
		frame, err := Decode(file)
		if err != nil {
			return
		}
		plain := []byte(strings.Join(frame.Grid(100, 100).Lines(), ""))
		if bytes.ContainsFunc(plain, func(r rune) bool { return r < ' ' || r >= 0x7f && r < 0xa0 }) {
			t.Errorf("a control reached the cells: %q", plain)
		}
	})
}
