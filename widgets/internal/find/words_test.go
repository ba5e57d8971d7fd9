package find_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/widgets/internal/find"
)

func TestTheMatchesOfWordsAreInOrderAndJoined(t *testing.T) {
	const text = "São Paulo, Straße"
	for typed, want := range map[string][]string{
		"strasse sao": {"São", "Straße"},
		"pau aulo":    {"Paulo"},
		"sa o":        {"São", "o"},
		"rio":         nil,
		"":            nil,
	} {
		var got []string
		for _, match := range find.NewWords(typed).Matches(text) {
			got = append(got, text[match.Start:match.End])
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}

// Folding a letter with an accent allocates, so the allocations count the folds.
func TestATextIsFoldedOnceForAllWords(t *testing.T) {
	text := strings.Repeat("é", 50)
	allocations := func(typed string) float64 {
		words := find.NewWords(typed)
		return testing.AllocsPerRun(5, func() { words.Matches(text) })
	}
	if one, four := allocations("x"), allocations("x y z w"); one == 0 || four != one {
		t.Errorf("one word takes %v allocations, and four take %v", one, four)
	}
}
