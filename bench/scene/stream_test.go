package scene

import (
	"slices"
	"strings"
	"testing"
)

// plainScreen returns the last rows of the transcript's source, less its fences.
func plainScreen(s *Stream) []string {
	rows := strings.Split(strings.Join(s.Finished, "")+s.Answer, "\n")
	rows = slices.DeleteFunc(rows, isMarkup)
	return rows[len(rows)-40:]
}

func TestEachChunkNeedsANewFrame(t *testing.T) {
	s, err := NewStream(100)
	if err != nil {
		t.Fatal(err)
	}
	for chunk := range 100 {
		stale := plainScreen(s)
		s.Grow()
		check, fresh := s.Checker(), plainScreen(s)
		if err := check(fresh); err != nil {
			t.Fatalf("chunk %d: %v", chunk, err)
		}
		for fault, rows := range map[string][]string{
			"stale":      stale,
			"half empty": append(make([]string, 20), fresh[20:]...),
			"rows lost":  slices.Concat(fresh[:15], fresh[20:]),
			"a fence":    append([]string{"```"}, fresh...),
		} {
			if check(rows) == nil {
				t.Errorf("chunk %d: a wrong screen passed: %s", chunk, fault)
			}
		}
	}
	if len(s.Answer) < AnswerBytes || len(s.Finished) != StreamMessages {
		t.Errorf("%d bytes came after %d messages", len(s.Answer), len(s.Finished))
	}
}
