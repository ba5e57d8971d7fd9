package markdown

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

// outline describes all that a document shows.
func outline(d *document) string {
	var out strings.Builder
	var write func(b *block, indent string)
	write = func(b *block, indent string) {
		fmt.Fprintf(&out, "%s%d: kind %d.%d at %d %v", indent, b.index, b.kind, b.variant, b.line, b.centred)
		switch {
		case b.raw != "":
			fmt.Fprintf(&out, " %q %v", d.textOf(b), d.inlineOf(b).runs)
		case b.kind == detailsKind:
			fmt.Fprint(&out, " ", b.detail.open)
		case b.kind == listKind:
			fmt.Fprint(&out, " ", b.detail.ordered, b.detail.loose, b.detail.start)
		case b.isListing():
			l := b.detail.listing
			for i := range l.len() {
				fmt.Fprintf(&out, " %s%d%q", l.language, int(l.firstLine)+i, l.source.Text(i))
			}
		}
		out.WriteByte('\n')
		for _, child := range b.children {
			write(child, indent+"  ")
		}
	}
	write(d.root, "")
	return out.String()
}

func checkEveryCut(t *testing.T, source string, how options) {
	t.Helper()
	start := func() *document { return newDocument(how) }
	streamed, leaping := start(), start()
	for cut := range len(source) + 1 {
		whole := start()
		whole.grow(source[:cut])
		want := outline(whole)
		check := func(d *document) *document {
			if !d.continuedBy(source[:cut]) {
				d = start()
			}
			d.grow(source[:cut])
			if got := outline(d); got != want {
				t.Fatalf("%q, resumed after %q, is\n%s\nwant\n%s", source[:cut], d.resume.head, got, want)
			}
			return d
		}
		streamed = check(streamed)
		if cut%11 == 0 {
			leaping = check(leaping)
		}
	}
}

func TestCutAtEveryByteEqualsGivenWhole(t *testing.T) {
	for seed := range int(seeds.Count(t, 200)) {
		random := newRandomSource(seed)
		source := random.noise(randomPieces, 50)
		if seed%10 == 0 {
			source = random.blocks(3, 4)
		}
		if seed%7 == 0 {
			source = byteOrderMark + strings.ReplaceAll(source, "\n", random.pick([]string{"\r", "\r\n"}))
		}
		checkEveryCut(t, source, options{})
	}
}

// laterPieces is the syntax that the first release did not read.
var laterPieces = append([]string{
	"[^a]", "[^b]", "\n[^a]: ", "\n[^b]: ", "\n<details>", "\n</details>\n", "</details>", "<summary>s</summary>",
	"\n> [!TIP]\n", "<b>", "\n<ul><li>", "\n<table><tr><td>", "\n<pre>", "<p align=center>", "<br>",
	"\n<blockquote>", "\n---\n",
}, randomPieces...)

func TestFootnotesAndGitHubCutAtEveryByte(t *testing.T) {
	for seed := range int(seeds.Count(t, 200)) {
		random := newRandomSource(seed)
		start := random.pick([]string{"", "", "", "---\nkey: ", "---\r\na: b\r\n---\r\n"})
		checkEveryCut(t, start+random.noise(laterPieces, 30), options{github: seed%4 > 0})
	}
}

func FuzzCutAtEveryByte(f *testing.F) {
	f.Add("> - a\n>\n>   ```go\n>   b\n>   c\n\n[r]\n\n[r]: s\n\na|b\n-|-\n1|2\n3|4\n")
	f.Fuzz(func(t *testing.T, source string) {
		checkEveryCut(t, source[:min(len(source), 200)], options{github: len(source)%2 == 0})
	})
}

func TestLineEndsOfEveryKindReadAlike(t *testing.T) {
	source := newRandomSource(1).blocks(30, 5)
	want := newDocument(options{})
	want.grow(source)
	for _, end := range []string{"\r", "\r\n"} {
		got := newDocument(options{})
		got.grow(byteOrderMark + strings.ReplaceAll(source, "\n", end))
		if outline(got) != outline(want) {
			t.Errorf("%q makes another document", end)
		}
	}
}

func TestAHugeParagraphIsParsedInLinearTime(t *testing.T) {
	source := strings.Repeat("some words\n", 30_000)
	d := newDocument(options{})
	d.grow(source)
	if d.parsed > 3*len(source) {
		t.Errorf("parsed %d bytes of %d", d.parsed, len(source))
	}
}
