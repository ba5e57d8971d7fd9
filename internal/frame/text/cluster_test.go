package text

import (
	"slices"
	"strings"
	"testing"

	"github.com/rivo/uniseg"
)

func TestClusterWidths(t *testing.T) {
	for width, clusters := range [][]string{
		0: {"\u200b", "\u0301", "\ufeff", "\u202e", "\u00ad", "\n", "\r\n", "\u2028"},
		1: {"a", "é", "e\u0301", " \u0301", "❤", "❤\ufe0e", "α", "─", "⣿", "⸻", "ｶ", "🌡", "\x1b", "\xff"},
		2: {
			"日", "Ａ", "한", "\u1112\u1161\u11ab", "ｶﾞ", "😀", "❤️", "👩‍👩‍👧", "🇯🇵", "🏳️‍🌈", "🏻", "©️",
			"🏴\U000e0067\U000e0062\U000e0073\U000e0063\U000e0074\U000e007f",
			"#️⃣", "7️⃣", "✌🏽", "☝🏿", "🕵🏻", "⛹🏽‍♀️", // uniseg says one cell, or may
			"\U0001fae9", "\U0001faea", "☰", // Unicode 16 and 17
			"㊗", "㊗️", "〰", "🈂", "⌚\ufe0e", // wide whatever their style
			"কা", "கா", "क्त", "\u0600١", // terminals give each of their letters a cell
		},
		3: {"क्षि"},
		4: {"स्त्री", "क\u093f\u0903\u0903"},
	} {
		for _, s := range clusters {
			got := slices.Collect(Metrics{}.Clusters(s))
			if len(got) != 1 || got[0].Width != width {
				t.Errorf("%+q: got %+v, want one cluster of width %d", s, got, width)
			}
		}
	}
}

func TestEverySkinToneMakesAWideEmoji(t *testing.T) {
	for _, base := range "☝⛹✌✍🏋🏌🕴🕵🖐👍" {
		for tone := '🏻'; tone <= '🏿'; tone++ {
			if s := string([]rune{base, tone}); (Metrics{}).Width(s) != 2 {
				t.Errorf("%+q is not two cells", s)
			}
		}
	}
}

func TestShortcutAgreesWithUniseg(t *testing.T) {
	for r := rune(0xa0); r < 0x3000; r++ {
		if s := "a" + string(r) + "a"; standsAlone(r) && (uniseg.GraphemeClusterCount(s) != 3 || uniseg.StringWidth(s) != 3) {
			t.Errorf("%U does not stand alone", r)
		}
	}
}

func TestAmbiguousWidthIsOptIn(t *testing.T) {
	if narrow, wide := (Metrics{}).Width("aα○日"), (Metrics{AmbiguousWide: true}).Width("aα○日"); narrow != 5 || wide != 7 {
		t.Errorf("got %d and %d, want 5 and 7", narrow, wide)
	}
}

func TestControlsShowAsPictures(t *testing.T) {
	var shown strings.Builder
	for c := range (Metrics{}).Clusters("\x00\a\x1b[m\r\x7f\u0085\u009b\xc3\xff\u0301|\t|") {
		shown.WriteString(c.Text)
	}
	if want := "␀␇␛[m␍␡����|    |"; shown.String() != want {
		t.Errorf("got %q, want %q", shown.String(), want)
	}
}

func TestTruncate(t *testing.T) {
	for _, c := range []struct {
		s     string
		width int
		want  string
	}{
		{"abcdef", 6, "abcdef"}, {"abcdefg", 6, "abcde…"}, {"日本語日本語", 6, "日本…"},
		{"👩‍👩‍👧👩‍👩‍👧", 3, "👩‍👩‍👧…"}, {"abc", 1, "…"}, {"abc", 0, ""}, {"abc", -1, ""},
	} {
		if got := (Metrics{}).Truncate(c.s, c.width, Ellipsis); got != c.want {
			t.Errorf("%q in %d: got %q, want %q", c.s, c.width, got, c.want)
		}
	}
}

func cut(s string, ranges []Range) (parts []string) {
	for _, r := range ranges {
		parts = append(parts, s[r.Start:r.End])
	}
	return parts
}

func TestWrapRanges(t *testing.T) {
	for s, want := range map[string][]string{
		"":               {""},
		"one two\r\n":    {"one ", "two", ""},
		"abcde   \n\nfg": {"abcde   ", "", "fg"},
	} {
		if got := cut(s, Metrics{}.Wrap(s, 5)); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", s, got, want)
		}
	}
}

func TestWords(t *testing.T) {
	const s = "can't stop, 3.5"
	if got, want := cut(s, slices.Collect(Words(s))), []string{"can't", " ", "stop", ",", " ", "3.5"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWrapKeepsInvisibleCharactersAmongHangingSpaces(t *testing.T) {
	const s = "ab  \u200b \ncd"
	if got := (Metrics{}).Wrap(s, 2); len(got) != 2 || s[got[0].Start:got[0].End] != "ab  \u200b " {
		t.Errorf("got %v", got)
	}
}
