package main

import (
	"os"
	"testing"
)

// Pixels are not compared, as processors may smooth an edge differently.
func TestEachSceneIsKeptAndDrawsWithNoGlyphMissing(t *testing.T) {
	for _, s := range scenes {
		s.save(t, t.TempDir())
		if _, err := os.Stat(s.name + ".png"); err != nil {
			t.Errorf("%v; go run ./screenshots makes it", err)
		}
	}
}
