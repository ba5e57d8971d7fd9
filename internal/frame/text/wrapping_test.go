package text

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

// joiners has a member of each class that the rules for clusters and line breaks tell apart.
var joiners = append([]string{
	"\r", "\u2028", "\u0085", "\x80", "\xe6\x8e", "\u0301", "\u200d", "\ufe0f", "\u2060", "🏽", "🇩", "👩",
	"ᄒ", "ᅡ", "क्", "षि", "\u0600",
	")", "]", "}", "\"", "!", ",", ".", "/", "$", "%", "|", "=", "—", "…", "´", "א", "ก", "ぁ", "１", "「", "12", "─",
}, alphabet...)

// randomEditorText draws on a few kinds of character, so that long runs of them come up.
func randomEditorText(random *rand.Rand, most int) string {
	kinds := make([]string, 1+random.IntN(16))
	for i := range kinds {
		kinds[i] = joiners[random.IntN(len(joiners))]
	}
	var text strings.Builder
	for range random.IntN(most + 1) {
		text.WriteString(kinds[random.IntN(len(kinds))])
	}
	return text.String()
}

func TestAnEditedWrappingEqualsAFreshOne(t *testing.T) {
	for seed := range seeds.Count(t, 1500) {
		random := rand.New(rand.NewPCG(seed, 8))
		metrics, width := Metrics{seed%5 == 0}, random.IntN(30)
		s := randomEditorText(random, 120)
		var w Wrapping
		w.Reset(s, metrics, width)
		for range 20 {
			start := random.IntN(len(s) + 1)
			replaced, before := Range{start, min(start+random.IntN(3)*random.IntN(8), len(s))}, s
			s = s[:replaced.Start] + randomEditorText(random, 4) + s[replaced.End:]
			w.Edit(s, replaced)
			if random.IntN(10) == 0 {
				width = random.IntN(30)
				w.SetWidth(width)
			}
			want := stepByStep(s, metrics, width)
			if !slices.Equal(w.wrap.lines, want) {
				t.Fatalf("seed %d: %+q to %+q at %d:\n got %v\nwant %v", seed, before, s, width, w.wrap.lines, want)
			}
		}
	}
}

// stepByStep wraps with every break found, and with no leaps.
func stepByStep(s string, m Metrics, width int) (lines []line) {
	var sh shape
	sh.scan(s, m)
	sh.findBreaks(0)
	w := wrap{width: int32(width), splitWords: true}
	for at := 0; at < len(s); {
		var l line
		l, at = w.fillFrom(&sh, at, at, 0)
		lines = append(lines, l)
	}
	return lines
}

func TestBreaksAfterARestartIgnoreWhatCameBefore(t *testing.T) {
	breaksAfter := func(before string, r rune, after string) (marks []mark) {
		var sh shape
		sh.scan(before+string(r)+after, Metrics{})
		if !sh.restartsAt(len(before)) {
			return nil
		}
		sh.findBreaks(0)
		return sh.marks[len(before)+1:]
	}
	random := rand.New(rand.NewPCG(9, 10))
	for r := rune(' '); r < 0x21000; r += 1 + r>>13 {
		before, after := randomEditorText(random, 3), randomEditorText(random, 3)
		got, want := breaksAfter(before, r, after), breaksAfter("", r, after)
		if got != nil && want != nil && !slices.Equal(got, want) {
			t.Errorf("%+q changes the breaks after %U in %+q", before, r, after)
		}
	}
}

func TestAnEditOfALongLineShapesOnlyItsSurroundings(t *testing.T) {
	for _, unit := range []string{`{"key": 1234, "b": 5}`, "some words ", "0f", "日本語", "ภาษา", "=", "😀"} {
		s := strings.Repeat(unit, 100_000/len(unit))
		var w Wrapping
		w.Reset(s, Metrics{}, 80)
		for _, at := range []int{len(s), len(s) / len(unit) / 2 * len(unit), 0} {
			s = s[:at] + "x" + s[at:]
			work := w.Edit(s, Range{at, at})
			if after := w.Len() - w.Find(at); work.Shaped > 24 || work.Filled > after+3 {
				t.Errorf("a key at %d among %q cost %+v", at, unit, work)
			}
		}
	}
}

func TestFillingStopsWhereTheLinesRejoin(t *testing.T) {
	s := strings.Repeat("a few words and a-much-longer-one ", 3000)
	var w Wrapping
	w.Reset(s, Metrics{}, 36)
	if work := w.Edit("x"+s, Range{}); work.Filled > 3 {
		t.Errorf("%d of %d lines were filled again", work.Filled, w.Len())
	}
}

func TestALongConjunctIsOneClusterOfSeveralGlyphs(t *testing.T) {
	p := paragraph(Options{}, "aस्त्री")
	want := []Piece{{Text: "स्त्", Width: 2}, {Text: "री", Column: 2, Width: 2}}
	if got := pieces(p, 4, 1); !slices.Equal(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
	var glyphs []string
	for glyph := range (Metrics{}).Glyphs("aस्त्री") {
		glyphs = append(glyphs, glyph.Text)
	}
	if !slices.Equal(glyphs, []string{"a", "स्त्", "री"}) {
		t.Errorf("got %q", glyphs)
	}
}
