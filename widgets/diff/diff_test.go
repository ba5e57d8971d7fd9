package diff_test

import (
	"fmt"
	"image"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets/diff"
)

var noScrollbars = tui.WithStyles("test.css", "* { scrollbar-width: none }")

func ExampleDiff() {
	viewer := &diff.Diff{Filename: "prices.toml", Old: "tea = 2\ncake = 3\n", New: "tea = 2\ncake = 4\n"}
	frame, _ := tui.RenderString(viewer, 30)
	fmt.Println(frame)
	// Output:
	// prices.toml  +1 -1
	// 1 1  tea = 2
	// 2   -cake = 3
	//   2 +cake = 4
}

const twoFiles = `diff --git a/a.go b/a.go
--- a/a.go
+++ b/a.go
@@ -1,2 +1,3 @@
 var k
-var old = 1
+// why
+var new = 1
@@ -9 +10 @@ func f
-x
+y
diff --git a/b b/c
rename from b
rename to c
--- a/b
+++ b/c
@@ -1 +1 @@
-end
\ No newline at end of file
+end
`

func TestUnifiedAndSideBySide(t *testing.T) {
	var sides tui.Ref[bool]
	app := tuitest.Start(t, tui.Func(func() tui.Node { return &diff.Diff{Patch: twoFiles, SideBySide: sides.Get()} }), 41, 14)
	app.Expect(
		"a.go  +3 -2",
		"@@ -1,2 +1,3 @@",
		" 1  1  var k",
		" 2    -var old = 1",
		"    2 +// why",
		"    3 +var new = 1",
		"@@ -9 +10 @@ func f",
		" 9    -x",
		"   10 +y",
		"b → c  +1 -1",
		"renamed",
		"@@ -1 +1 @@",
		` 1    -end \ No newline at end of file`,
		"    1 +end",
	)
	word, keyword, rest := app.StyleAt(app.Locate("new =")), app.StyleAt(app.Locate("var new")), app.StyleAt(image.Pt(15, 5))
	if !strings.Contains(word, "underline") || strings.Contains(keyword+rest, "underline") || keyword == rest {
		t.Errorf("a changed word is %q, a keyword %q and the rest %q", word, keyword, rest)
	}
	app.Do(func() { sides.Set(true) })
	app.Expect(
		"a.go  +3 -2",
		"@@ -1,2 +1,3 @@",
		" 1  var k           │ 1  var k",
		"                    │ 2 +// why",
		" 2 -var old = 1     │ 3 +var new = 1",
		"@@ -9 +10 @@ func f",
		" 9 -x               │10 +y",
		"b → c  +1 -1",
		"renamed",
		"@@ -1 +1 @@",
		` 1 -end \ No newlin…│ 1 +end`,
	)
}

func TestKeysGoToHunksAndFiles(t *testing.T) {
	app := tuitest.Start(t, &diff.Diff{Patch: twoFiles}, 30, 4, noScrollbars)
	for _, step := range [][3]string{
		{"n", "a.go", "@@ -1,2"}, {"n", "@@ -9", "@@ -9"}, {"n", "b → c", "@@ -1 +1"}, {"n", "b → c", "@@ -1 +1"},
		{"N", "@@ -9", "@@ -9"}, {"[", "a.go", "a.go"}, {"]", "b → c", "b → c"},
	} {
		app.Press(step[0])
		if !strings.HasPrefix(app.Rows()[0], step[1]) || !strings.HasPrefix(app.Find(".diff-row.current").Text, step[2]) {
			t.Fatalf("after %s, want %q at the top and %q marked:\n%s", step[0], step[1], step[2], app)
		}
	}
}

// numbered returns so many lines, in which every nth is changed.
func numbered(count, nth int) (before, after string) {
	var oldText, newText strings.Builder
	for i := 1; i <= count; i++ {
		fmt.Fprintf(&oldText, "x%06d := f(1)\n", i)
		fmt.Fprintf(&newText, "x%06d := f(%d)\n", i, 2-min(i%nth, 1))
	}
	return oldText.String(), newText.String()
}

func TestUnchangedLinesFold(t *testing.T) {
	before, after := numbered(13, 5)
	app := tuitest.Start(t, &diff.Diff{Old: before, New: after, Context: 1}, 30, 20)
	folded := []string{
		" ⋯ 3 unchanged lines",
		" 4  4  x000004 := f(1)",
		" 5    -x000005 := f(1)",
		"    5 +x000005 := f(2)",
		" 6  6  x000006 := f(1)",
		" ⋯ 2 unchanged lines",
		" 9  9  x000009 := f(1)",
		"10    -x000010 := f(1)",
		"   10 +x000010 := f(2)",
		"11 11  x000011 := f(1)",
		" ⋯ 2 unchanged lines",
	}
	app.Expect(folded...)
	app.Click(app.Locate("2 unchanged"))
	if !app.Contains("x000007") || app.Contains("x000001") {
		t.Errorf("after a click:\n%s", app)
	}
	app.Press("enter")
	if !app.Contains("x000001") || app.Contains("x000013") {
		t.Errorf("after Enter:\n%s", app)
	}
	app.Press("z")
	if app.Contains("unchanged") {
		t.Errorf("after z:\n%s", app)
	}
	app.Press("z")
	app.Expect(folded...)
}

func TestLongLinesPanUnderTheirNumbers(t *testing.T) {
	app := tuitest.Start(t, &diff.Diff{New: "0123456789abcdefghij\n", Filename: "a"}, 15, 2)
	app.Expect("a  +1 -0", "  1 +012345678…")
	app.Press("right", "right", "right")
	app.Expect("a  +1 -0", "  1 +abcdefghij")
	app.Press("left", "left")
	app.Expect("a  +1 -0", "  1 +012345678…")
}

func TestWhatCannotBeSeenIsShown(t *testing.T) {
	app := tuitest.Start(t, &diff.Diff{Old: "\ufeffa\nsame\r\nb\r\n", New: "a\nsame\r\nb\n\t\x1b[2J\n", TabWidth: 2}, 30, 7)
	app.Expect(`1   -a \ Byte order mark`, "  1 +a", "2 2  same", "3   -b␍", "  3 +b", "  4 +  ␛[2J")
}

func TestABrokenPatchShowsWhereAndThenItsText(t *testing.T) {
	app := tuitest.Start(t, &diff.Diff{Patch: "--- a\n+++ b\n@@ -1 +1 @@\n-a\n+b\n+c\n"}, 50, 9)
	app.Expect(
		"✗ The patch breaks at line 6: the hunk at line 3",
		"has more lines than its header says",
		"1   --- a", "2   +++ b", "3   @@ -1 +1 @@", "4   -a", "5   +b", "6 ✗ +c",
	)
	app.Resize(50, 4)
	app.Press("n")
	if !app.Contains("6 ✗ +c") {
		t.Errorf("n has not gone to the fault:\n%s", app)
	}
}

func TestANewVersionKeepsItsPlaceAndAnotherDiffDoesNot(t *testing.T) {
	text := tui.NewRef(twoFiles)
	app := tuitest.Start(t, tui.Func(func() tui.Node { return &diff.Diff{Patch: text.Get()} }), 30, 2, noScrollbars)
	app.Wheel(image.Pt(1, 1), 1)
	top := app.Rows()[0]
	app.Do(func() { text.Set(strings.Replace(twoFiles, "+y", "+z", 1)) })
	if got := app.Rows()[0]; got != top || strings.HasPrefix(top, "a.go") {
		t.Errorf("the top was %q and is %q", top, got)
	}
	app.Do(func() { text.Set("commit 2\n" + twoFiles) })
	app.Expect("commit 2", "a.go  +3 -2")
	app.Do(func() { text.Set("") })
	app.Expect("No changes")
}

func TestAPrintedDiffLosesNothing(t *testing.T) {
	before, after := numbered(30, 1)
	frame, err := tui.RenderString(&diff.Diff{Old: before, New: after}, 18)
	if err != nil || strings.Count(frame, "f(1)") != 30 || strings.Count(frame, "f(2)") != 30 {
		t.Errorf("%v:\n%s", err, frame)
	}
}

func TestAStepCostsTheSameInAnyNumberOfLines(t *testing.T) {
	for _, sideBySide := range []bool{false, true} {
		start := func(lines int) *tuitest.App {
			before, after := numbered(lines, 10)
			return tuitest.Start(t, &diff.Diff{Old: before, New: after, SideBySide: sideBySide}, 80, 20, noScrollbars)
		}
		short, long := start(1000), start(100_000)
		cost := func(app *tuitest.App, key string) (tui.Stats, float64) {
			app.Press("pagedown", key)
			allocations := testing.AllocsPerRun(20, func() { app.Press(key) })
			return app.Stats(), allocations
		}
		for _, key := range []string{"j", "n"} {
			few, fewAllocations := cost(short, key)
			many, manyAllocations := cost(long, key)
			sameWork := many.Mounted == few.Mounted && many.Rendered == few.Rendered && many.LaidOut == few.LaidOut
			if !sameWork || few.Painted == 0 || many.Painted > 2*few.Painted || manyAllocations > 2*fewAllocations {
				t.Errorf("%s costs\n%+v and %v allocations in 1,000 lines, and\n%+v and %v in 100,000",
					key, few, fewAllocations, many, manyAllocations)
			}
		}
	}
}

func TestAnyWayOfGettingThereShowsWhatAFreshDiffDoes(t *testing.T) {
	keys := strings.Fields("j k n n N enter z pagedown pageup end right left")
	for seed := range seeds.Count(t, 10) {
		r := rand.New(rand.NewPCG(seed, 0))
		var props tui.Ref[[4]int]
		props.Set([4]int{60, 9, 0, 0})
		build := func() tui.Node {
			p := props.Get()
			before, after := numbered(p[0], p[1])
			return &diff.Diff{Old: before, New: after, Filename: "a.go", SideBySide: p[2] == 1, Context: p[3]}
		}
		app := tuitest.Start(t, tui.Func(build), 70, 12)
		for range 10 {
			for range 8 {
				app.Press(keys[r.IntN(len(keys))])
			}
			app.Do(func() { props.Set([4]int{props.Get()[0], props.Get()[1], r.IntN(2), r.IntN(4) - 1}) })
			app.Do(func() { props.Set([4]int{props.Get()[0]%70 + 13, 1 + r.IntN(20), r.IntN(2), r.IntN(4) - 1}) })
			fresh := tuitest.Start(t, build(), 70, 12)
			app.Press("end")
			fresh.Press("end")
			if app.String() != fresh.String() {
				t.Fatalf("seed %d shows\n%s\nbut a fresh one\n%s", seed, app, fresh)
			}
		}
	}
}
