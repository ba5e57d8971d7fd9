package element

import (
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/vnode"
)

func TestFaultsAreReportedOnceWithTheirPlace(t *testing.T) {
	for want, c := range map[string]struct{ css, inline string }{
		"a.tui:7:13: ": {css: ".a { colr: red }"},
		"a.tui:8:6: ":  {css: "\n.a { colr: red }"},
		"a.tui:9:":     {css: "\n\n.a { color: var(--nothing) }"},
		`a.tui <text style="width: 2; colr: red">:1:11: `: {inline: "width: 2; colr: red"},
	} {
		var reports []string
		tree := NewTree(9, 9, Options{})
		tree.Report = func(err error) { reports = append(reports, err.Error()) }
		scope := &vnode.Scope{Name: "A", File: "a.tui", CSS: c.css, Line: 7, Column: 8}
		for range 2 {
			e := tree.Create("text", scope)
			tree.SetClass(e, "a")
			tree.SetStyle(e, c.inline)
			tree.Insert(e, tree.Root(), nil)
			tree.layOutNow()
			if c.inline != "" && e.Bounds().Dx() != 2 {
				t.Error("the good declaration was skipped too")
			}
		}
		if len(reports) != 1 || !strings.HasPrefix(reports[0], want) {
			t.Errorf("got %q, want one that starts with %q", reports, want)
		}
	}
	if _, err := ParseSheet("app.css", "\n box { width: wide }"); err == nil || !strings.HasPrefix(err.Error(), "app.css:2:15: ") {
		t.Errorf("got %v", err)
	}
}

func TestSwapCSSReachesEveryTree(t *testing.T) {
	scope := &vnode.Scope{Name: "A", CSS: "text { color: red }"}
	var texts []*Element
	for range 2 {
		tree := NewTree(9, 9, Options{})
		texts = append(texts, tree.Create("text", scope))
		tree.Insert(texts[len(texts)-1], tree.Root(), nil)
	}
	expect := func(want cell.Color) {
		t.Helper()
		for _, e := range texts {
			if e.tree.layOutNow(); e.Computed().Color.Base != want {
				t.Errorf("the colour is %v", e.Computed().Color)
			}
		}
	}
	expect(cell.RGB(255, 0, 0))
	if err := SwapCSS(scope, vnode.Scope{CSS: "text { color: blue }"}); err != nil {
		t.Fatal(err)
	}
	expect(cell.RGB(0, 0, 255))
	if err := SwapCSS(scope, vnode.Scope{File: "a.tui", CSS: "text { color: 7 }"}); err == nil {
		t.Error("bad CSS gave no error")
	}
	expect(cell.RGB(0, 0, 255))
	if err := SwapCSS(scope, vnode.Scope{}); err != nil {
		t.Fatal(err)
	}
	expect(0)
}
