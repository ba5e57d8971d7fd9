package backlog

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestOnlyEndedLinesAreTaken(t *testing.T) {
	var text Text
	text.Add("one\ntw")
	first := text.Take()
	text.Add("o")
	second := text.Take()
	text.EndLine()
	text.EndLine()
	if third := text.Take(); first != "one\n" || second != "" || third != "two\n" {
		t.Errorf("took %q, %q and %q", first, second, third)
	}
}

func TestOldLinesGoPastTheLimitAndAreCounted(t *testing.T) {
	const lines = 3 * Limit / 1000
	var text Text
	for i := range lines {
		if text.Add(fmt.Sprintf("%999d\n", i)); len(text.text) > Limit {
			t.Fatalf("%d bytes are held", len(text.text))
		}
	}
	var dropped, first int
	taken := text.Take()
	if _, err := fmt.Sscanf(taken, "(%d earlier lines were dropped)\n %d", &dropped, &first); err != nil {
		t.Fatal(err)
	}
	if kept := strings.Count(taken, "\n") - 1; first != dropped || dropped+kept != lines {
		t.Errorf("%d were dropped, and %d kept from line %d on", dropped, kept, first)
	}
}

func TestOneEndlessLineIsBounded(t *testing.T) {
	var text Text
	text.Add(strings.Repeat("x", 2*Limit))
	if len(text.text) > Limit {
		t.Errorf("%d bytes are held", len(text.text))
	}
}

func TestStyledLinesKeepTheirPlace(t *testing.T) {
	var text Text
	text.Add(strings.Repeat("old\n", Limit/4-2))
	text.AddStyled(Lines{"a\n", "A"})
	text.Add("unended")
	text.AddStyled(Lines{"b\n", "B"})
	all := text.TakeStyled()
	if want := []Lines{{"a\n", "A"}, {"unended\n", ""}, {"b\n", "B"}}; len(all) != 5 || !slices.Equal(all[2:], want) {
		t.Errorf("%d parts, which end in %.40q", len(all), all[len(all)-1])
	}
}

func TestPastTheLimitOnlyStylesAreLost(t *testing.T) {
	var text Text
	text.AddStyled(Lines{"a\n", strings.Repeat("A", Limit)})
	text.AddStyled(Lines{"b\n", "B"})
	if got, want := text.TakeStyled(), []Lines{{"a\n", ""}, {"b\n", "B"}}; !slices.Equal(got, want) {
		t.Errorf("got %.40q", got)
	}
}
