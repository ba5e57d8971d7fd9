package agent

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

func TestStreamKeepsCharactersWhole(t *testing.T) {
	for text, want := range map[string][]string{
		"aé日😀":         {"a", "é", "日", "😀"},
		"\xffa":        {"\xff", "a"},
		"\xe6a":        {"\xe6a"},
		"cut \xe6\x97": {"c", "u", "t", " ", "\xe6\x97"},
	} {
		var pieces []string
		err := stream(iotest.OneByteReader(strings.NewReader(text)), func(piece string) { pieces = append(pieces, piece) })
		if err != nil || !slices.Equal(pieces, want) {
			t.Errorf("%q came as %q, %v", text, pieces, err)
		}
	}
}

func TestStreamStopsAtItsLimit(t *testing.T) {
	full := strings.Repeat("x", maxOutput)
	if err := stream(strings.NewReader(full), func(string) {}); err != nil {
		t.Errorf("at the limit: %v", err)
	}
	over := io.MultiReader(strings.NewReader(full), strings.NewReader("x"))
	if err := stream(over, func(string) {}); !errors.Is(err, errTooLong) {
		t.Errorf("past the limit: %v", err)
	}
}

func answer(t *testing.T, agent Agent, prompt string) (string, error) {
	var all strings.Builder
	err := agent(t.Context(), prompt, func(piece string) { all.WriteString(piece) })
	return all.String(), err
}

func TestReplayGoesRoundItsAnswersAndCanBeCancelled(t *testing.T) {
	replay := Replay(0)
	var given []string
	for range 4 {
		text, err := answer(t, replay, "")
		if err != nil || !strings.Contains(text, "fixed answer") {
			t.Fatalf("%q, %v", text, err)
		}
		given = append(given, text)
	}
	if given[0] == given[1] || given[0] != given[3] {
		t.Errorf("the answers are %q", given)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if err := replay(ctx, "", func(string) { cancel() }); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

func TestAMissingProgramIsNamed(t *testing.T) {
	_, err := answer(t, Command("no-such-program-here"), "hello")
	if err == nil || !strings.Contains(err.Error(), "no-such-program-here") {
		t.Errorf("the error is %v", err)
	}
}
