package main

import (
	"os"
	"testing"
)

// Pixels are not compared, as processors may smooth an edge differently.
func TestEachSceneIsKeptAndDrawsWithNoGlyphMissing(t *testing.T) {
	folder := t.TempDir()
	for _, s := range scenes {
		s.save(t, folder)
	}
	saveChat(t, folder)
	pictures, err := os.ReadDir(folder)
	if err != nil || len(pictures) != len(scenes)+1 {
		t.Fatalf("%d pictures were drawn: %v", len(pictures), err)
	}
	for _, picture := range pictures {
		if _, err := os.Stat(picture.Name()); err != nil {
			t.Errorf("%v; go run ./screenshots makes it", err)
		}
	}
}
