package element

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"image"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"
)

var caseFiles = flag.String("cases", "testdata/*.jsonl", "files written by testdata/features.py")

// tolerance allows for rounding to a cell, and for the browsers' own precision.
const tolerance = 0.52

// knownDifferences is the cases that show what the manual says of aspect-ratio under "Differences from CSS".
var knownDifferences = []string{"ratio-2-39"}

type browserCase struct {
	Name, Size, Sheet, Template string
	Edges                       []*[4]float64
}

var caseTags = regexp.MustCompile(`<(box|text)(?: class="([^"]*)")?(?: scroll="([^"]*)")? style="([^"]*)">([^<]*)|</\w+>`)

func (c *browserCase) mount() (*Tree, error) {
	var size image.Point
	if _, err := fmt.Sscanf(c.Size, "%dx%d", &size.X, &size.Y); err != nil {
		return nil, err
	}
	sheet, err := ParseSheet(c.Name, c.Sheet)
	if err != nil {
		return nil, err
	}
	tree := NewTree(size.X, size.Y, Options{})
	tree.Report = func(problem error) { err = problem }
	tree.SetSheets(sheet)
	at := tree.Root()
	for _, m := range caseTags.FindAllStringSubmatch(c.Template, -1) {
		if m[1] == "" {
			at = at.Parent()
			continue
		}
		at = add(at, m[1], m[4], m[5])
		tree.SetClass(at, m[2])
		var offset image.Point
		if _, unscrolled := fmt.Sscanf(m[3], "%d,%d", &offset.X, &offset.Y); unscrolled == nil {
			at.ScrollTo(offset)
		}
	}
	tree.layOutNow()
	return tree, err
}

// fault returns the first edge that differs from the browsers'.
func (c *browserCase) fault() error {
	tree, err := c.mount()
	if err != nil {
		return err
	}
	i := 0
	for _, r := range tree.Boxes() {
		for j, got := range [...]int{r.Min.X, r.Min.Y, r.Max.X, r.Max.Y} {
			if want := c.Edges[i]; want != nil && math.Abs(float64(got)-want[j]) > tolerance {
				return fmt.Errorf("element %d is at %v, want %v", i, r, *want)
			}
		}
		i++
	}
	if i != len(c.Edges) {
		return fmt.Errorf("%d elements, want %d", i, len(c.Edges))
	}
	return nil
}

func TestAgreesWithBrowsers(t *testing.T) {
	files, _ := filepath.Glob(*caseFiles)
	if len(files) == 0 {
		t.Fatalf("no files match %s", *caseFiles)
	}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		right, all := 0, 0
		for line := range bytes.Lines(data) {
			var c browserCase
			if err := json.Unmarshal(line, &c); err != nil {
				t.Fatal(err)
			}
			all++
			switch err, known := c.fault(), slices.Contains(knownDifferences, c.Name); {
			case err == nil && known:
				t.Errorf("%s no longer differs", c.Name)
			case err == nil:
				right++
			case !known:
				t.Errorf("%s: %v", c.Name, err)
			}
		}
		t.Logf("%s: %d of %d", file, right, all)
	}
}
