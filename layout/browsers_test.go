package layout

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"testing"
)

var caseFiles = flag.String("cases", "testdata/*.jsonl", "files written by testdata/layouts.py")

// tolerance allows for rounding to a cell, and for the browsers' own precision.
const tolerance = 0.52

type browserCase struct {
	Name, Size, Template string
	Edges                []*[4]float64
}

func readCases(t testing.TB, file string) (cases []browserCase) {
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	for line := range bytes.Lines(data) {
		var c browserCase
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		cases = append(cases, c)
	}
	return cases
}

// fault returns the first edge that differs from the browsers'.
func (c *browserCase) fault() error {
	var width, height int
	if _, err := fmt.Sscanf(c.Size, "%dx%d", &width, &height); err != nil {
		return err
	}
	screen := parseMarkup(c.Template)
	new(Engine).Layout(&screen.Box, width, height)
	elements := screen.all()[1:]
	if len(elements) != len(c.Edges) {
		return fmt.Errorf("%d elements, want %d", len(elements), len(c.Edges))
	}
	for i, want := range c.Edges {
		r := elements[i].onScreen()
		for j, got := range [...]int{r.Min.X, r.Min.Y, r.Max.X, r.Max.Y} {
			if want != nil && math.Abs(float64(got)-want[j]) > tolerance {
				return fmt.Errorf("element %d is at %v, want %v", i, r, *want)
			}
		}
	}
	return nil
}

func TestAgreesWithBrowsers(t *testing.T) {
	files, _ := filepath.Glob(*caseFiles)
	if len(files) == 0 {
		t.Fatalf("no files match %s", *caseFiles)
	}
	for _, file := range files {
		cases, right := readCases(t, file), 0
		for _, c := range cases {
			if err := c.fault(); err != nil {
				t.Errorf("%s: %v", c.Name, err)
			} else {
				right++
			}
		}
		t.Logf("%s: %d of %d", file, right, len(cases))
	}
}
