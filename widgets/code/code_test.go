package code_test

import (
	"fmt"
	"image"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets/code"
)

var noScrollbar = tui.WithStyles("test.css", ".code { scrollbar-width: none }")

func Example() {
	viewer := &code.Code{Source: "func main() {\n\tprintln(1)\n}\n", Language: "go", LineNumbers: true, TabWidth: 4}
	fmt.Println(tui.RenderString(viewer, 30))
	// Output:
	// 1  func main() {
	// 2      println(1)
	// 3  } <nil>
}

func TestColoursComeFromTheTheme(t *testing.T) {
	app := tuitest.Start(t, &code.Code{Source: "\ufeffvar s = `a\r\n\x1b[2J`\t// 接\r\n", Filename: "a.go", LineNumbers: true}, 20, 3)
	app.Expect("1  var s = `a", "2  ␛[2J`   // 接")
	for text, want := range map[string]string{"var": "fg=ansi(5)", "s =": "", "[2J": "fg=ansi(2)", "//": "fg=ansi(8) italic"} {
		if got := app.StyleAt(app.Locate(text)); got != want {
			t.Errorf("%q is %q, want %q", text, got, want)
		}
	}
}

func TestScrolling(t *testing.T) {
	source := strings.Repeat("x := 1234567890\n", 99_999) + "end"
	filename, line := tui.NewRef("a.go"), tui.NewRef(500)
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &code.Code{Source: source, Filename: filename.Get(), Line: line.Get(), LineNumbers: true}
	}), 12, 3, noScrollbar)
	app.Expect("   499  x :=", "   500  x :=", "   501  x :=")
	if got := app.StyleAt(image.Pt(11, 1)); !strings.Contains(got, "bg=") || len(app.FindAll(".code-line")) != 3 {
		t.Errorf("the marked line is %q, among %d", got, len(app.FindAll(".code-line")))
	}
	if app.Press("j"); app.Stats().Painted != 12 {
		t.Errorf("a step costs %+v", app.Stats())
	}
	app.Press("end", "right")
	app.Expect("x := 1234567", "x := 1234567", "end")
	app.Do(func() { filename.Set("b.txt"); line.Set(0) })
	app.Expect("     1  x :=", "     2  x :=", "     3  x :=")
	app.Resize(0, 0)
	app.Resize(12, 1)
	app.Expect("     1  x :=")
}

func TestTheZeroValueIsEmpty(t *testing.T) {
	app := tuitest.Start(t, &code.Code{LineNumbers: true}, 5, 2)
	app.Press("end", "right")
	app.Expect()
}

func TestAGrowingSourceBuildsOnlyWhatChanges(t *testing.T) {
	source := tui.NewRef(strings.Repeat("x := 1\n", 20_000))
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &code.Code{Source: source.Get(), Language: "go", LineNumbers: true}
	}), 20, 30, noScrollbar)
	for _, more := range []string{"y := 2", " /* a\r", "\nb", " */ c"} {
		app.Press("end")
		app.Do(func() { source.Set(source.Get() + more) })
		if cost := app.Stats(); cost.Rendered > 8 {
			t.Errorf("%q costs %+v", more, cost)
		}
	}
	if got := app.StyleAt(app.Locate("/* a")); got != "fg=ansi(8) italic" || !app.Contains("20002  b */ c") {
		t.Errorf("the comment is %q in\n%s", got, app)
	}
}
