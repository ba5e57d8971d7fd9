package widgets_test

import (
	"errors"
	"image"
	"strings"
	"testing"
	"unicode"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

const familyEmoji = "👨‍👩‍👧‍👦"

// startInput starts an input whose parent stores what accept makes of each change.
func startInput(t *testing.T, width int, text string, accept func(old, asked string) string) (*tuitest.App, *tui.Ref[string]) {
	t.Helper()
	value := tui.NewRef(text)
	return tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Input{Value: value.Get(), Placeholder: "Your name", OnChange: func(asked string) {
			if accept != nil {
				asked = accept(value.Get(), asked)
			}
			value.Set(asked)
		}}
	}), width, 1), value
}

func expectCaret(t *testing.T, app *tuitest.App, x, y int) {
	t.Helper()
	if at, shown := app.Cursor(); !shown || at != image.Pt(x, y) {
		t.Errorf("the cursor is at %v (shown: %t), want (%d,%d) on\n%s", at, shown, x, y, app)
	}
}

func expectText(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got %.200q, want %.200q", got, want)
	}
}

func TestInputShowsThePlaceholderAndTheCursor(t *testing.T) {
	app, _ := startInput(t, 9, "", nil)
	app.Expect("┃ Your n…")
	expectCaret(t, app, 2, 0)
	app.Type("a接e\u0301")
	app.Expect("┃ a接e\u0301")
	expectCaret(t, app, 6, 0)
	app.Press("left", "left")
	expectCaret(t, app, 3, 0)
}

func TestInputScrollsSideways(t *testing.T) {
	app, _ := startInput(t, 8, "abcdefghij", nil)
	app.Expect("┃ fghij")
	expectCaret(t, app, 7, 0)
	app.Press("home")
	app.Expect("┃ abcdef")
	app.Press("end", "backspace", "backspace")
	app.Expect("┃ defgh")
	app.Type("接続接続")
	app.Expect("┃ 接続")
	expectCaret(t, app, 6, 0)
	app.Resize(30, 1)
	app.Expect("┃ abcdefgh接続接続")
}

func TestInputErasesAFamilyWithOneKey(t *testing.T) {
	app, value := startInput(t, 20, "a", nil)
	app.Paste(familyEmoji)
	expectCaret(t, app, 5, 0)
	app.Press("backspace")
	expectText(t, value.Get(), "a")
}

func TestInputKeepsControlsAsText(t *testing.T) {
	app, value := startInput(t, 30, "a\r\nb", nil)
	app.Paste("\x1b[2J\tc\r\nd\r\n")
	app.Expect("┃ a␤b␛[2J c d")
	expectText(t, value.Get(), "a\r\nb\x1b[2J\tc d")
}

func TestInputTakesAMegabyte(t *testing.T) {
	changes := 0
	app, value := startInput(t, 10, "", func(_, asked string) string { changes++; return asked })
	app.Paste(strings.Repeat("é接\tq\n", 1<<17) + "end")
	app.Expect("┃  q end")
	if changes != 1 || len(value.Get()) != 1<<20+3 {
		t.Errorf("%d changes, to %d bytes", changes, len(value.Get()))
	}
	app.Press("ctrl+z")
	expectText(t, value.Get(), "")
}

func TestInputWhoseParentRefusesChanges(t *testing.T) {
	app, value := startInput(t, 20, "14", func(old, asked string) string {
		if strings.ContainsFunc(asked, unicode.IsLetter) {
			return old
		}
		return asked
	})
	app.Press("left")
	app.Type("2x3")
	app.Expect("┃ 1234")
	expectCaret(t, app, 5, 0)
	app.Press("ctrl+z")
	expectText(t, value.Get(), "14")
}

func TestInputWhoseParentRewritesChanges(t *testing.T) {
	app, value := startInput(t, 20, "AD", func(_, asked string) string { return strings.ToUpper(asked) })
	app.Press("left")
	app.Type("bc")
	app.Expect("┃ ABCD")
	expectCaret(t, app, 5, 0)
	app.Press("ctrl+z")
	expectText(t, value.Get(), "AD")
	app.Press("alt+z")
	expectText(t, value.Get(), "ABCD")
}

func TestInputKeepsItsPlaceThroughAnOutsideChange(t *testing.T) {
	app, value := startInput(t, 20, "two", nil)
	app.Press("left")
	app.Do(func() { value.Set("one two") })
	app.Type("!")
	app.Expect("┃ one tw!o")
	app.Do(func() { value.Set("") })
	expectCaret(t, app, 2, 0)
	app.Press("ctrl+z")
	app.Expect("┃ one tw!o")
}

func TestInputSelectsWithTheMouse(t *testing.T) {
	app, value := startInput(t, 20, "one 接続 three", nil)
	app.Click(image.Pt(7, 0))
	expectCaret(t, app, 6, 0)
	app.Drag(image.Pt(11, 0), image.Pt(6, 0))
	if app.StyleAt(image.Pt(6, 0)) == app.StyleAt(image.Pt(2, 0)) {
		t.Error("the selection does not show")
	}
	app.Press("ctrl+x")
	expectText(t, app.Clipboard(), "接続 ")
	app.Click(image.Pt(8, 0))
	app.Click(image.Pt(8, 0))
	app.Type("2")
	expectText(t, value.Get(), "one 2")
	for range 3 {
		app.Click(image.Pt(3, 0))
	}
	app.Press("ctrl+c")
	expectText(t, app.Clipboard(), "one 2")
	if app.Ended() {
		t.Fatal("copying ended the app")
	}
	if app.Press("ctrl+c"); !app.Ended() {
		t.Error("Ctrl+C with no selection did not reach the app")
	}
}

func TestPasswordGivesNothingAway(t *testing.T) {
	app := tuitest.Start(t, &widgets.Input{Password: true, Value: "a 接" + familyEmoji}, 20, 1)
	app.Expect("┃ ••••")
	app.Press("ctrl+shift+left")
	expectCaret(t, app, 2, 0)
	app.Press("ctrl+x")
	app.Expect("┃")
	expectText(t, app.Clipboard(), "")
}

func needsAtSign(text string) error {
	if !strings.Contains(text, "@") {
		return errors.New("needs an @")
	}
	return nil
}

func TestInputValidates(t *testing.T) {
	var submitted []string
	app := tuitest.Start(t, &widgets.Input{Validate: needsAtSign, OnSubmit: func(s string) { submitted = append(submitted, s) }}, 20, 2)
	app.Type("me")
	app.Expect("┃ me")
	app.Press("enter")
	app.Expect("┃ me", "┃ needs an @")
	app.Type("@")
	app.Expect("┃ me@")
	app.Press("enter")
	expectText(t, strings.Join(submitted, ","), "me@")
}

func TestInputLeavesOtherKeysAlone(t *testing.T) {
	var heard []string
	app := tuitest.Start(t, tui.Box(&widgets.Input{}, &widgets.Input{Value: "fixed", ReadOnly: true}, &widgets.Input{Disabled: true}).
		On("key", func(e *tui.Event) { heard = append(heard, e.Key) }), 10, 3)
	app.Press("q", "space", "left", "up", "esc", "enter", "ctrl+s", "tab", "q", "backspace", "ctrl+u", "ctrl+z")
	app.Paste("x")
	app.Click(image.Pt(3, 2))
	app.Expect("│ q", "┃ fixed", "│")
	expectText(t, strings.Join(heard, " "), "up esc enter ctrl+s tab q")
}

func TestInputWidthDoesNotDependOnItsText(t *testing.T) {
	app := tuitest.Start(t, tui.Box(tui.Use(&widgets.Input{}).Style("border: round; padding: 0"), tui.Text("end")).
		Style("flex-direction: row"), 30, 3)
	app.Type("abcdefghijklmnopqrstuvwxyz")
	app.Expect(
		"╭────────────────────╮end",
		"│hijklmnopqrstuvwxyz │",
		"╰────────────────────╯",
	)
	expectCaret(t, app, 20, 1)
}

func TestAKeyInAnInputFlushesOneCell(t *testing.T) {
	app, _ := startInput(t, 40, "hello", nil)
	app.Type("!")
	if s := app.Stats(); s.Rendered != 2 || s.Mounted != 0 || s.Flushed != 1 || s.LaidOut > 2 {
		t.Errorf("%+v", s)
	}
}

func TestAClearedPasswordCannotBeBroughtBack(t *testing.T) {
	var password tui.Ref[string]
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Input{Password: true, Value: password.Get(), OnChange: password.Set, OnSubmit: func(string) { password.Set("") }}
	}), 12, 1)
	app.Type("secret")
	if app.Press("ctrl+u", "ctrl+z"); password.Get() != "secret" {
		t.Fatalf("undoing the user's own erasing gave %q", password.Get())
	}
	if app.Press("enter", "ctrl+z", "ctrl+y"); password.Get() != "" {
		t.Errorf("%q came back", password.Get())
	}
}
