package find_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/widgets/internal/find"
)

func TestMatchesIgnoreCaseAccentsAndForm(t *testing.T) {
	for _, c := range []struct {
		typed, text string
		want        []string
	}{
		{"sao", "São, SA\u0303O, sao", []string{"São", "SA\u0303O", "sao"}},
		{"CAFÉ", "cafe\u0301s", []string{"cafe\u0301"}},
		{"strasse", "Straße", []string{"Straße"}},
		{"straße", "STRAẞE", []string{"STRAẞE"}},
		{"kirmizi", "Kırmızı", []string{"Kırmızı"}},
		{"s", "ß", []string{"ß"}},
		{"οδος", "ΟΔΌΣ", []string{"ΟΔΌΣ"}},
		{"еж", "Ёж", []string{"Ёж"}},
		{"lodz", "Łódź", []string{"Łódź"}},
		{"istanbul", "İSTANBUL", []string{"İSTANBUL"}},
		{"go", "Ｇｏ", []string{"Ｇｏ"}},
		{"한", "\u1112\u1161\u11ab글", []string{"\u1112\u1161\u11ab"}},
		{"שלום", "שָׁלוֹם", []string{"שָׁלוֹם"}},
		{"❤", "a❤\ufe0fb", []string{"❤\ufe0f"}},
		{"कुल", "कल", nil},
		{"aa", "aaa", []string{"aa"}},
		{"b", "\xffB\xe2", []string{"B"}},
		{"", "any", nil},
		{"\u0301", "é", nil},
	} {
		var got []string
		for _, match := range find.New(c.typed).Matches(c.text) {
			got = append(got, c.text[match.Start:match.End])
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%q in %q: got %q, want %q", c.typed, c.text, got, c.want)
		}
	}
}

func TestMatchesAreInOrderAndHoldTheQuery(t *testing.T) {
	letters := strings.Fields("a A s ß é e \u0301 ﬁ f İ 한 \u1112 \xff \xe2 \ufe0f")
	random := rand.New(rand.NewPCG(1, 1))
	word := func(length int) (s string) {
		for range length {
			s += letters[random.IntN(len(letters))]
		}
		return s
	}
	for range 3000 {
		typed, text, end := word(1+random.IntN(2)), word(12), 0
		for _, match := range find.New(typed).Matches(text) {
			if match.Start < end || !strings.Contains(find.Fold(text[match.Start:match.End]), find.Fold(typed)) {
				t.Fatalf("%q in %q: %v after %d", typed, text, match, end)
			}
			end = match.End
		}
	}
}
