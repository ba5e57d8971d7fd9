package widgets_test

import (
	"image"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// textField is what Input and TextArea have in common.
type textField interface {
	tui.Node
	Caret() int
	Selection() tui.Range
	SetCaret(int)
	Select(anchor, caret int)
	Insert(string)
	CaretCell() (image.Point, bool)
}

// A fieldRig is an Input or a TextArea whose parent holds its text.
type fieldRig struct {
	*tuitest.App
	field     textField
	text      tui.Ref[string]
	ranges    tui.Ref[[]widgets.StyledRange]
	submitted []string
}

// inBothFields runs a test on each of the two widgets, with the options of an Input. Enter submits in both.
func inBothFields(t *testing.T, with *widgets.Input, test func(*testing.T, *fieldRig)) {
	t.Helper()
	for _, kind := range []string{"Input", "TextArea"} {
		t.Run(kind, func(t *testing.T) {
			rig := &fieldRig{}
			submit := func(text string) {
				rig.submitted = append(rig.submitted, text)
				rig.text.Set("")
			}
			rig.App = tuitest.Start(t, tui.Func(func() tui.Node {
				var field textField = &widgets.Input{
					Value: rig.text.Get(), OnChange: rig.text.Set, OnSubmit: submit, Ranges: rig.ranges.Get(),
					History: with.History, Complete: with.Complete, ChipSize: with.ChipSize,
				}
				if kind == "TextArea" {
					field = &widgets.TextArea{
						Value: rig.text.Get(), OnChange: rig.text.Set, OnSubmit: submit, Ranges: rig.ranges.Get(),
						History: with.History, Complete: with.Complete, ChipSize: with.ChipSize, SubmitOnEnter: true,
					}
				}
				if rig.field == nil {
					rig.field = field
				}
				return tui.Box(tui.Use(field).Style("height: 1; min-height: 1"))
			}), 32, 7, tui.WithStyles("test.css", ".marked { text-decoration: underline }"))
			test(t, rig)
		})
	}
}

func (r *fieldRig) expectText(t *testing.T, want string) {
	t.Helper()
	if got := r.text.Get(); got != want {
		t.Errorf("the text is %q, want %q", got, want)
	}
}

func TestCodeSelectsInTheTextThatItHasJustSet(t *testing.T) {
	inBothFields(t, &widgets.Input{}, func(t *testing.T, rig *fieldRig) {
		rig.Do(func() {
			rig.text.Set("one 接続 three")
			rig.field.Select(10, 4)
		})
		if got := rig.field.Selection(); got != (tui.Range{Start: 4, End: 10}) || rig.field.Caret() != 4 {
			t.Errorf("the selection is %v, with the caret at %d", got, rig.field.Caret())
		}
		rig.Type("2")
		rig.expectText(t, "one 2 three")
	})
}

func TestOffsetsFromCodeLandBetweenCharacters(t *testing.T) {
	inBothFields(t, &widgets.Input{}, func(t *testing.T, rig *fieldRig) {
		rig.Type("a接b")
		for offset, want := range map[int]int{-5: 0, 1: 1, 2: 4, 99: 5} {
			rig.Do(func() {
				rig.field.SetCaret(offset)
				if got := rig.field.Caret(); got != want {
					t.Errorf("SetCaret(%d) put it at %d, want %d", offset, got, want)
				}
			})
		}
	})
}

func TestInsertsInOneHandlerBuildOnEachOther(t *testing.T) {
	inBothFields(t, &widgets.Input{}, func(t *testing.T, rig *fieldRig) {
		rig.Type("call")
		rig.Do(func() {
			rig.field.Insert("(")
			rig.field.Insert(")")
			rig.field.SetCaret(rig.field.Caret() - 1)
		})
		rig.Type("x")
		rig.Expect("┃ call(x)")
		rig.Press("ctrl+z", "ctrl+z")
		rig.expectText(t, "call(")
	})
}

func TestTheCaretIsReactiveAndItsCellIsTheCursors(t *testing.T) {
	area := &widgets.TextArea{Value: "one\n接続\n3\n4\n5"}
	area.SetCaret(7) // before it is mounted
	status := tui.Func(func() tui.Node { return tui.Textf("at %d", area.Caret()) })
	app := tuitest.Start(t, tui.Box(status, tui.Use(area).Style("height: 3; margin-left: 3")), 20, 4)
	app.Expect("at 7", "   ┃ one           █", "   ┃ 接続          █", "   ┃ 3             │")
	for _, key := range []string{"right", "ctrl+end"} {
		app.Press(key)
		cursor, _ := app.Cursor()
		if cell, shown := area.CaretCell(); cell != cursor || !shown {
			t.Errorf("after %s the caret is at %v (shown: %t), but the cursor at %v", key, cell, shown, cursor)
		}
	}
	app.Wheel(image.Pt(6, 2), -1)
	if _, shown := area.CaretCell(); shown || !app.Contains("at 16") {
		t.Errorf("the caret is scrolled away (shown: %t) on\n%s", shown, app)
	}
}

func TestRangesStyleTheTextUnderTheSelection(t *testing.T) {
	inBothFields(t, &widgets.Input{}, func(t *testing.T, rig *fieldRig) {
		rig.Type("abcdef")
		styleOf := func(letter int) string { return rig.StyleAt(image.Pt(2+letter, 0)) }
		plain := styleOf(0)
		rig.Do(func() {
			rig.ranges.Set([]widgets.StyledRange{
				{Start: 1, End: 3, Class: "marked"}, {Start: 2, End: 99, Style: "color: #ff0000"}, {Start: 5, End: -1},
			})
		})
		rig.Expect("┃ abcdef")
		distinct := map[string]bool{plain: true, styleOf(1): true, styleOf(2): true, styleOf(3): true}
		if len(distinct) != 4 || styleOf(0) != plain || styleOf(5) != styleOf(3) {
			t.Errorf("the letters look %v", distinct)
		}
		rig.Press("alt+a")
		if styleOf(3) != styleOf(0) || styleOf(0) == plain {
			t.Errorf("selected letters look %v and %v", styleOf(0), styleOf(3))
		}
	})
}

func TestEnterSubmitsAndShiftEnterStartsALine(t *testing.T) {
	var submitted []string
	submit := func(text string) { submitted = append(submitted, text) }
	app := tuitest.Start(t, &widgets.TextArea{SubmitOnEnter: true, OnSubmit: submit}, 20, 3)
	app.Press("a", "shift+enter", "b", "ctrl+j", "c", "enter", "alt+enter")
	if got := strings.Join(submitted, "|"); got != "a\nb\nc|a\nb\nc" {
		t.Errorf("submitted %q", got)
	}

	forms := 0
	app = tuitest.Start(t, &widgets.Form{OnSubmit: func() { forms++ }, Content: &widgets.TextArea{SubmitOnEnter: true}}, 20, 3)
	app.Press("a", "enter", "b")
	app.Expect("┃ ab", "┃", "┃")
	if forms != 1 {
		t.Errorf("the form was submitted %d times", forms)
	}
}

func TestHistoryKeepsTheDraftAndChangesUntilASubmit(t *testing.T) {
	inBothFields(t, &widgets.Input{History: []string{"first", "second"}}, func(t *testing.T, rig *fieldRig) {
		for _, step := range []struct{ keys, want string }{
			{"d down", "d"}, {"up", "second"}, {"! up", "first"}, {"up", "first"}, {"down", "second!"}, {"down", "d"},
			{"up enter", ""}, {"up", "second"}, {"ctrl+z", ""},
		} {
			rig.Press(strings.Fields(step.keys)...)
			rig.expectText(t, step.want)
		}
	})
}

func TestHistoryWaitsForTheEdgeOfATextArea(t *testing.T) {
	area := &widgets.TextArea{History: []string{"old", "two\nlines"}}
	app := tuitest.Start(t, area, 20, 3)
	app.Press("up", "up")
	app.Expect("┃ two", "┃ lines", "┃")
	expectCursor(t, app, 5, 0)
	app.Press("shift+up")
	app.Expect("┃ two", "┃ lines", "┃")
	app.Press("up")
	app.Expect("┃ old", "┃", "┃")
}

func TestALargePasteIsOneChipThatKeepsItsText(t *testing.T) {
	const pasted, chip = "0123456789 0123456789 0123456789", "[Pasted\u00a032\u00a0chars]"
	inBothFields(t, &widgets.Input{ChipSize: 20, History: []string{"old"}}, func(t *testing.T, rig *fieldRig) {
		rig.Paste("<")
		rig.Paste(pasted)
		rig.Type(">")
		for _, step := range []struct{ keys, shown string }{
			{"left left x", "<x" + chip + ">"},
			{"delete", "<x>"},
			{"ctrl+z", "<x" + chip + ">"},
			{"up down", "<x" + chip + ">"},
			{"left ctrl+t ctrl+w", ">"},
			{"ctrl+z", "<x" + chip + ">"},
		} {
			rig.Press(strings.Fields(step.keys)...)
			rig.Expect("┃ " + step.shown)
		}
		rig.Click(image.Pt(9, 0))
		rig.Press("shift+right", "ctrl+c", "enter")
		if rig.Clipboard() != pasted || rig.submitted[0] != "<x"+pasted+">" {
			t.Errorf("copied %q and submitted %q", rig.Clipboard(), rig.submitted)
		}
	})
}

func TestAChipOfManyLinesCostsOneRow(t *testing.T) {
	area := &widgets.TextArea{ChipSize: 1000}
	app := tuitest.Start(t, tui.Box(area), 30, 3)
	app.Type("see ")
	app.Paste(numberedLines(50_000))
	app.Press("!", "ctrl+a", ">", "ctrl+e", "?")
	app.Expect("┃ >see [Pasted\u00a050000\u00a0lines]!?", "┃", "┃")
	if rowsOf(area).Shaped > 200 || valueOf(area) != ">see "+numberedLines(50_000)+"!?" {
		t.Errorf("%d bytes were shaped, and the value has %d", rowsOf(area).Shaped, len(valueOf(area)))
	}
}

func TestATextThatTheParentGivesAnEmptyAreaPutsTheCaretAtItsEnd(t *testing.T) {
	inBothFields(t, &widgets.Input{}, func(t *testing.T, rig *fieldRig) {
		for range 2 {
			rig.Do(func() { rig.text.Set("old") })
			rig.Type("|")
			rig.expectText(t, "old|")
			rig.Press("enter")
		}
	})
}
