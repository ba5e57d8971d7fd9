package tuitest_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

// recorder stands in for a test, and keeps its failures.
type recorder struct {
	failures strings.Builder
	cleanup  func()
}

func (*recorder) Helper()                             {}
func (*recorder) Name() string                        { return "TestCard/case 1" }
func (r *recorder) Cleanup(fn func())                 { r.cleanup = fn }
func (r *recorder) Errorf(format string, args ...any) { fmt.Fprintf(&r.failures, format, args...) }
func (r *recorder) Fatalf(format string, args ...any) { r.Errorf(format, args...) }

func Example() {
	t := new(recorder) // a test passes its *testing.T
	var name tui.Ref[string]
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Text("Hello, "+name.Get()).On("key", func(e *tui.Event) { name.Set(name.Get() + e.Text) })
	}), 20, 1)
	defer t.cleanup()
	app.Type("Go")
	app.Expect("Hello, Gopher")
	fmt.Print(t.failures.String())
	// Output:
	// the screen differs (- want, + got):
	// -   0│Hello, Gopher
	// +   0│Hello, Go
}

func card(color string) tui.Node {
	return tui.Text("日本 ", tui.Span("link").Href("https://example.com").Style("color: "+color+"; font-weight: bold")).Style("border: round")
}

// The file was written by format 1, and must go on matching in every later release.
func TestSnapshotFormat1(t *testing.T) {
	tuitest.Start(t, card("#ff8800"), 12, 3).Snapshot("card")
}

// So must this one, which has the words for the shape and the colour of an underline.
func TestSnapshotFormat1WithUnderlines(t *testing.T) {
	tuitest.Start(t, tui.Text("typo").Style("text-decoration: wavy underline #ff0000"), 4, 1).Snapshot("wavy")
}

func snapshotFailures(root tui.Node) string {
	r := new(recorder)
	app := tuitest.Start(r, root, 12, 3)
	defer r.cleanup()
	app.Snapshot("a/b")
	return r.failures.String()
}

func TestSnapshots(t *testing.T) {
	t.Chdir(t.TempDir())
	path := filepath.Join("testdata", "TestCard_case_1", "a_b.snap")
	expect := func(what string, root tui.Node, want string) {
		t.Helper()
		if got := snapshotFailures(root); (want == "") != (got == "") || !strings.Contains(got, want) {
			t.Errorf("%s: the failure is %q, want %q", what, got, want)
		}
	}
	t.Setenv("UPDATE_SNAPSHOTS", "")
	expect("a missing file", card("red"), "run the test with -update-snapshots")
	t.Setenv("UPDATE_SNAPSHOTS", "1")
	expect("an update", card("red"), "")
	t.Setenv("UPDATE_SNAPSHOTS", "")
	expect("other text", tui.Text("other"), "+   0│other")
	expect("another colour", card("blue"), "+ row 1, 6-9: fg=")

	clean, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	wide := []byte{0xff, 0xfe}
	for _, unit := range utf16.Encode([]rune(string(clean))) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	for what, c := range map[string][2]string{
		"a mark, CRLF and blank lines": {"\ufeff" + strings.ReplaceAll(string(clean), "\n", "\r\n") + "\r\n", ""},
		"UTF-16":                       {string(wide), ""},
		"a later format":               {strings.Replace(string(clean), "snapshot 1", "snapshot 2", 1), "has format 2"},
		"another kind of file":         {"hello", "not a blocktui snapshot"},
	} {
		if err := os.WriteFile(path, []byte(c[0]), 0o600); err != nil {
			t.Fatal(err)
		}
		expect(what, card("red"), c[1])
	}
}

func TestFailuresAndWarningsFailTheTest(t *testing.T) {
	for want, root := range map[string]tui.Node{
		"the app failed: panic: boom\ngoroutine": tui.Func(func() tui.Node { panic("boom") }),
		"warning: the app: duplicate key 7":      tui.Box(tui.Box().Key(7), tui.Box().Key(7)),
	} {
		r := new(recorder)
		tuitest.Start(r, root, 1, 1)
		if r.cleanup(); !strings.Contains(r.failures.String(), want) {
			t.Errorf("the failure is %q, want %q", r.failures.String(), want)
		}
	}
}
