package style

import (
	"strconv"
	"testing"
)

func TestRowsThatDifferOnlyInTopAreWorkedOutOnce(t *testing.T) {
	p := newPage(t, ".row { position: absolute; color: red } .cell { width: 3 }")
	var shared *Computed
	for line := 100; line < 200; line++ {
		row := p.top.add("box.row", nil)
		row.SetInline("height: 1; top: " + strconv.Itoa(line))
		cell := row.add("box.cell", nil)
		p.expect(row, "position: absolute; height: 1; top: "+strconv.Itoa(line))
		if shared == nil {
			shared = cell.Computed()
		}
		if cell.Computed() != shared {
			t.Fatalf("the cell on line %d has a style of its own", line)
		}
	}
	if parsed, kept := len(p.inlines.entries), len(p.styles.entries); parsed != 1 || kept != 3 {
		t.Errorf("%d inline styles were parsed and %d styles kept, want 1 and 3", parsed, kept)
	}
}

func TestAnEverNewHeightIsWorkedOutOnce(t *testing.T) {
	p := newPage(t, "")
	rows := p.top.add("box", nil)
	for height := 100; height < 200; height++ {
		rows.SetInline("width: 3; height: " + strconv.Itoa(height))
		rows.add("box", nil)
		p.expect(rows, "width: 3; top: auto; height: "+strconv.Itoa(height))
	}
	if parsed, kept := len(p.inlines.entries), len(p.styles.entries); parsed != 1 || kept != 3 {
		t.Errorf("%d inline styles were parsed and %d styles kept, want 1 and 3", parsed, kept)
	}
}

func TestATopThatIsNotLayoutsIsNotCopiedThere(t *testing.T) {
	for name, c := range map[string]struct{ sheet, before, top, inner string }{
		"an important rule":       {sheet: ".row { top: 7 !important }", top: "7"},
		"an important rule alike": {sheet: ".row { top: 20 !important }", top: "20"},
		"an important inline one": {before: "top: 20 !important; ", top: "20"},
		"sticky":                  {sheet: ".row { position: sticky }", top: "30"},
		"inherited":               {sheet: ".cell { top: inherit }", top: "30", inner: "30"},
		"in a comment":            {sheet: ".row { top: 20 }", before: "/* ; ", top: "20"},
	} {
		t.Run(name, func(t *testing.T) {
			p := newPage(t, c.sheet)
			var row, cell *element
			for _, line := range []string{"20", "30"} {
				row = p.top.add("box.row", nil)
				row.SetInline(c.before + "top: " + line)
				cell = row.add("box.cell", nil)
				p.frame()
			}
			p.expect(row, "top: "+c.top)
			if c.inner != "" {
				p.expect(cell, "top: "+c.inner)
			}
		})
	}
}
