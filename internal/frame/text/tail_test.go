package text

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unsafe"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

// allPieces returns what each cell of each line shows.
func allPieces(p *Paragraph, width int) []string {
	lines := make([]string, p.Lines(width))
	for n := range lines {
		var line strings.Builder
		for _, piece := range pieces(p, width, n) {
			parts := []string{piece.Text}
			if piece.Plain {
				parts = strings.Split(piece.Text, "")
			}
			for _, part := range parts {
				fmt.Fprintf(&line, "%s %d %v,", part, piece.Run, piece.SGR)
			}
		}
		lines[n] = fmt.Sprint(line.String(), p.Line(width, n).Width)
	}
	return lines
}

// grow mostly adds to the last run, but also starts another, or cuts one short.
func grow(random *rand.Rand, runs []Run, more string) []Run {
	runs = slices.Clone(runs)
	last := &runs[len(runs)-1]
	switch random.IntN(12) {
	case 0:
		return append(runs, Run{Text: more, ANSI: random.IntN(3) == 0})
	case 1:
		last.Text = last.Text[:random.IntN(len(last.Text)+1)]
	case 2:
		last = &runs[random.IntN(len(runs))]
	case 3:
		last.Text += "\x1b[3" + fmt.Sprint(random.IntN(8)) + "m"
	}
	last.Text += more
	return runs
}

func TestAGrownParagraphEqualsOneGivenWhole(t *testing.T) {
	tails := 0
	count := seeds.Count(t, 120)
	for seed := range count {
		random := rand.New(rand.NewPCG(seed, 7))
		options := Options{Metrics{seed%7 == 0}, WhiteSpace(random.IntN(5)), OverflowWrap(random.IntN(3))}
		widths := []int{1 + random.IntN(6), 8 + random.IntN(30), unlimited}
		source, runs := randomEditorText(random, 400), []Run{{}}
		var grown Paragraph
		shown := map[int][]string{}
		for source != "" {
			size := min(1+random.IntN(40), len(source)) // also inside a character
			runs, source = grow(random, runs, source[:size]), source[size:]
			before := grown.extent()
			change := grown.Set(runs, options)
			var whole Paragraph
			whole.Set(runs, options)
			if grown.extent() != whole.extent() || !change.Resized && before != whole.extent() {
				t.Fatalf("seed %d: %#v measures %v, want %v", seed, runs, grown.extent(), whole.extent())
			}
			for _, width := range widths {
				kept := 0
				if change.Tail {
					kept = grown.KeptLines(width)
					tails++
				}
				got, want := allPieces(&grown, width), allPieces(&whole, width)
				if !slices.Equal(got, want) || grown.Height(width) != len(want) {
					t.Fatalf("seed %d: %#v at %d:\n got %q\nwant %q", seed, runs, width, got, want)
				}
				if !slices.Equal(want[:kept], shown[width][:kept]) || !change.Resized && len(want) != len(shown[width]) {
					t.Fatalf("seed %d: %#v at %d: %+v with %d lines kept is not so", seed, runs, width, change, kept)
				}
				shown[width] = want
			}
		}
	}
	if tails < 25*int(count) {
		t.Errorf("only %d changes were taken as tails", tails)
	}
}

func TestGrowingCostsOnlyTheTail(t *testing.T) {
	for name, c := range map[string]struct {
		unit    string
		options Options
	}{
		"prose":       {"some words, ", Options{}},
		"lines":       {"a line\n", Options{}},
		"one word":    {"0f", Options{}},
		"wide":        {"日本語", Options{}},
		"whole words": {"some words ", Options{OverflowWrap: KeepWords}},
		"no wrapping": {"some words ", Options{WhiteSpace: Pre}},
	} {
		for _, label := range [][]Run{nil, runsOf("label: ")} {
			var p Paragraph
			text, wrapped := strings.Repeat(c.unit, 5000), 0
			for step := range 20 {
				text += c.unit
				change := p.Set(append(label, Run{Text: text}), c.options)
				p.Height(30)
				p.Line(40, p.Height(40)-1)
				if step <= 1 {
					wrapped = p.needCache().wrapped
					continue
				}
				work := p.cache().tail.work
				if !change.Tail || work.Shaped > 40 || work.Filled > 10 || p.cache().wrapped != wrapped {
					t.Fatalf("%s: %+v cost %+v and %d wraps", name, change, work, p.cache().wrapped-wrapped)
				}
				if stale := p.Lines(40) - p.KeptLines(40); stale > 2 {
					t.Fatalf("%s: %d lines are to be painted again", name, stale)
				}
			}
		}
	}
}

func TestAShortParagraphIsSmall(t *testing.T) {
	if own, more := unsafe.Sizeof(Paragraph{}), unsafe.Sizeof(detail{}); own > 32 || more > 128 {
		t.Errorf("a paragraph takes %d bytes, and %d more if it is shaped", own, more)
	}
	for _, runs := range [][]Run{runsOf("row 12"), runsOf("✓ done"), runsOf("n = ", "12")} {
		var p Paragraph
		p.Set(runs, Options{})
		p.Line(40, p.Height(40)-1)
		if p.cache() != nil || len(runs) == 1 && p.isPlain() && p.detail != nil {
			t.Errorf("%v keeps more than it needs", runs)
		}
	}
}

func BenchmarkGrow(b *testing.B) {
	for _, size := range []int{10 << 10, 1000 << 10} {
		b.Run(fmt.Sprint(size>>10, "kB"), func(b *testing.B) {
			var text strings.Builder
			text.WriteString(strings.Repeat("some words, ", size/12))
			var p Paragraph
			runs := runsOf("label: ", "")
			appendWord := func() {
				text.WriteString("word ")
				runs[1].Text = text.String()
				p.Set(runs, Options{})
				p.Height(80)
			}
			appendWord() // which shapes all of it
			appendWord() // which tallies all of it
			for b.Loop() {
				appendWord()
			}
		})
	}
}
