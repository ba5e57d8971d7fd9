package text

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/rivo/uniseg"
)

func paragraph(options Options, texts ...string) *Paragraph {
	var p Paragraph
	p.Set(runsOf(texts...), options)
	return &p
}

func runsOf(texts ...string) (runs []Run) {
	for _, s := range texts {
		runs = append(runs, Run{Text: s})
	}
	return runs
}

func pieces(p *Paragraph, width, n int) (all []Piece) {
	p.Line(width, n).Pieces(0, math.MaxInt32, func(piece Piece) { all = append(all, piece) })
	return all
}

func shownLines(p *Paragraph, width int) []string {
	lines := make([]string, p.Lines(width))
	for n := range lines {
		for _, piece := range pieces(p, width, n) {
			lines[n] += piece.Text
		}
	}
	return lines
}

func TestLines(t *testing.T) {
	for name, c := range map[string]struct {
		options Options
		text    string // runs are split at ^
		width   int
		want    []string
	}{
		"empty":               {Options{}, "", 5, nil},
		"words":               {Options{}, "the quick brown fox", 9, []string{"the quick", "brown fox"}},
		"long word":           {Options{}, "a bcdefghij", 4, []string{"a", "bcde", "fghi", "j"}},
		"long word kept":      {Options{OverflowWrap: KeepWords}, "a bcdefg h", 4, []string{"a", "bcdefg", "h"}},
		"wide":                {Options{}, "日本語日本", 5, []string{"日本", "語日", "本"}},
		"wider than the line": {Options{}, "日本", 1, []string{"日", "本"}},
		"no width":            {Options{}, "ab", 0, []string{"a", "b"}},
		"closing punctuation": {Options{}, "日本。語", 4, []string{"日", "本。", "語"}},
		"no-break space":      {Options{}, "a 10\u00a0MB", 6, []string{"a", "10\u00a0MB"}},
		"zero-width space":    {Options{}, "ab\u200bcde", 4, []string{"ab", "cde"}},
		"hyphen":              {Options{}, "well-known", 7, []string{"well-", "known"}},
		"negative number":     {Options{}, "abc -12", 5, []string{"abc", "-12"}},
		"spaces hang":         {Options{}, "ab      cd  ", 3, []string{"ab", "cd "}},
		"line ends":           {Options{}, "a\r\n\nb\n", 5, []string{"a", "", "b"}},
		"tabs":                {Options{}, "a\tb\n日\t\tc", 40, []string{"a       b", "日              c"}},
		"tab on wrapped line": {Options{}, "abcdefgh ij\tk", 9, []string{"abcdefgh", "ij      k"}},
		"pre":                 {Options{WhiteSpace: Pre}, " a  b\nc", 2, []string{" a  b", "c"}},
		"normal":              {Options{WhiteSpace: Normal}, " a \r\n\t^ b c ^ ", 3, []string{"a b", "c"}},
		"nowrap":              {Options{WhiteSpace: NoWrap}, "a \n b", 1, []string{"a b"}},
		"pre-line":            {Options{WhiteSpace: PreLine}, " a  b ^\r\n  c", 9, []string{"a b", "c"}},
		"word spans runs":     {Options{}, "a b^cd", 4, []string{"a", "bcd"}},
		"cluster spans runs":  {Options{}, "e^\u0301👩‍^👧", 2, []string{"e\u0301", "👩‍👧"}},
		"CRLF spans runs":     {Options{}, "a\r^\nb", 9, []string{"a", "b"}},
	} {
		p := paragraph(c.options, strings.Split(c.text, "^")...)
		if got := shownLines(p, c.width); !slices.Equal(got, c.want) || p.Height(c.width) != len(c.want) {
			t.Errorf("%s: got %q of height %d, want %q", name, got, p.Height(c.width), c.want)
		}
	}
}

func TestWidths(t *testing.T) {
	for options, want := range map[Options][2]int{
		{}:                        {2, 11},
		{OverflowWrap: BreakWord}: {5, 11},
		{WhiteSpace: Pre}:         {11, 11},
		{WhiteSpace: Normal}:      {2, 12},
	} {
		if low, high := paragraph(options, "three  two \n日").Widths(); [2]int{low, high} != want {
			t.Errorf("%+v: got %d and %d, want %v", options, low, high, want)
		}
	}
}

func TestPiecesKeepTheirRuns(t *testing.T) {
	p := paragraph(Options{}, "one ", "", "two three", "!")
	want := []Piece{{Text: "three", Width: 5, Plain: true, Run: 2}, {Text: "!", Column: 5, Width: 1, Plain: true, Run: 3}}
	if got := pieces(p, 7, 1); !slices.Equal(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestSetSaysWhatChanged(t *testing.T) {
	p := paragraph(Options{}, "n = ", "120")
	if got, want := p.Set(runsOf("n = ", "130"), Options{}), (Change{From: 5, To: 6}); got != want {
		t.Errorf("one digit: got %+v, want %+v", got, want)
	}
	p = paragraph(Options{}, "aaa bbb")
	p.Height(3)
	if p.Set(runsOf("ccc ddd"), Options{}).Resized {
		t.Error("the same wrap counts as resized")
	}
	if !p.Set(runsOf("c ddddd"), Options{}).Resized {
		t.Error("a line more at a width that was asked does not count as resized")
	}
}

func TestPlainTextDoesNotAllocate(t *testing.T) {
	var p Paragraph
	texts, cells := [][]Run{runsOf("count ", "1"), runsOf("count ", "2")}, 0
	allocations := testing.AllocsPerRun(10, func() {
		for _, runs := range texts {
			p.Set(runs, Options{})
			p.Line(20, p.Height(20)-1).Pieces(0, 20, func(piece Piece) { cells += piece.Width })
		}
	})
	if allocations != 0 || cells != 11*14 {
		t.Errorf("%v allocations for %d cells", allocations, cells)
	}
}

func TestWrapsAreCachedByWidth(t *testing.T) {
	p := paragraph(Options{}, strings.Repeat("some words ", 100))
	for range 3 {
		p.Height(10)
		p.Height(30)
		shownLines(p, 30)
	}
	if p.cache().wrapped != 2 {
		t.Errorf("wrapped %d times for two widths", p.cache().wrapped)
	}
}

func TestCloneSharesUntilItIsSet(t *testing.T) {
	p := paragraph(Options{}, "日本", "語")
	clone := p.Clone()
	if clone.Set(runsOf("日本", "語"), Options{}); clone.detail != p.detail {
		t.Error("an unchanged clone was shaped again")
	}
	clone.Set(runsOf("é", "x"), Options{})
	if got := slices.Concat(shownLines(p, 9), shownLines(&clone, 9)); !slices.Equal(got, []string{"日本語", "éx"}) {
		t.Errorf("got %q", got)
	}
}

var alphabet = []string{
	"a", "b", "word", "7", " ", " ", "  ", "\t", "\n", "\r\n", "-", "(", "。", "日", "e\u0301", "👩‍👩‍👧", "🇯🇵", "#️⃣", "✌🏽",
	"α", "\u200b", "\u00a0", "\x1b", "\xff",
}

func randomRuns(random *rand.Rand) (whole string, runs []Run) {
	letters := alphabet[:1+random.IntN(len(alphabet))]
	for range random.IntN(25) {
		whole += letters[random.IntN(len(letters))]
	}
	for rest := whole; rest != ""; {
		n := 1 + random.IntN(len(rest)) // also inside a character
		runs, rest = append(runs, Run{Text: rest[:n]}), rest[n:]
	}
	return whole, runs
}

// inked returns the clusters that show on a line, spaces aside, and checks their columns.
func inked(t *testing.T, p *Paragraph, width, n int) (clusters []string) {
	column := 0
	for _, piece := range pieces(p, width, n) {
		if piece.Column != column {
			t.Fatalf("piece %+v follows column %d", piece, column)
		}
		column += piece.Width
		if piece.Plain {
			clusters = append(clusters, strings.Split(strings.ReplaceAll(piece.Text, " ", ""), "")...)
		} else {
			clusters = append(clusters, piece.Text)
		}
	}
	if column != p.Line(width, n).Width {
		t.Fatalf("pieces end at %d in a line of width %d", column, p.Line(width, n).Width)
	}
	return clusters
}

func TestWrappingNeverLosesOrSplitsACluster(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var p Paragraph // reused, so that stale caches show
	for range 20000 {
		whole, runs := randomRuns(random)
		options := Options{Metrics{random.IntN(4) == 0}, WhiteSpace(random.IntN(5)), OverflowWrap(random.IntN(3))}
		p.Set(runs, options)
		var got, want []string
		for c := range options.Clusters(whole) {
			if strings.Trim(c.Text, " ") != "" {
				want = append(want, c.Text)
			}
		}
		width := random.IntN(14)
		minContent, _ := p.Widths()
		for n := range p.Height(width) {
			got = append(got, inked(t, &p, width, n)...)
			if p.Line(width, n).Width > max(width, minContent) {
				t.Fatalf("%+q with %+v: line %d is wider than %d", whole, options, n, width)
			}
		}
		if !slices.Equal(got, want) {
			t.Fatalf("%+q with %+v at %d: got %q, want %q", whole, options, width, got, want)
		}
	}
}

func TestBreaksAreUnisegs(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 5000 {
		whole, _ := randomRuns(random)
		var sh shape
		sh.scan(strings.ReplaceAll(whole, "-", "/"), Metrics{}) // breaks before a hyphen are our own
		sh.findBreaks(0)
		want := map[int]bool{}
		for rest, state := sh.text, -1; rest != ""; {
			_, rest, _, state = uniseg.FirstLineSegmentInString(rest, state)
			want[len(sh.text)-len(rest)] = true
		}
		for at, mark := range sh.marks {
			if mark&(starts|blank) == starts && !sh.startsHardLine(at) && mark&breaksBefore != 0 != want[at] {
				t.Fatalf("%+q: a break at %d is %v in uniseg", sh.text, at, want[at])
			}
		}
	}
}

func BenchmarkWrapOneLine(b *testing.B) {
	for name, unit := range map[string]string{"words": "some words ", "unbroken": "x", "spaces": " ", "wide": "日本語"} {
		for _, size := range []int{100 << 10, 1000 << 10} {
			b.Run(fmt.Sprintf("%s/%dkB", name, size>>10), func(b *testing.B) {
				s := strings.Repeat(unit, size/len(unit))
				b.SetBytes(int64(len(s)))
				for b.Loop() {
					paragraph(Options{}, s).Height(80)
				}
			})
		}
	}
}

func BenchmarkSetPlain(b *testing.B) {
	var p Paragraph
	texts := [][]Run{runsOf("12345"), runsOf("12346")}
	for i := 0; b.Loop(); i++ {
		p.Set(texts[i%2], Options{})
	}
}
