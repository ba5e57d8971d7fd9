package widgets_test

import (
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func everyInputWidget() tui.Node {
	return tui.Use(&widgets.Form{Content: tui.Group(
		&widgets.Field{Label: "Mail", Required: true, Content: &widgets.Input{Value: "me", Validate: needsAtSign}},
		&widgets.Select[string]{Items: selectFruit, Value: "Apple"},
		&widgets.TextArea{Value: "one two three\n接続"},
		&widgets.RadioGroup[int]{Items: []int{1, 2}, Horizontal: true},
		&widgets.Checkbox{Label: "Wrap"},
		&widgets.Switch{Label: "Follow"},
		&widgets.FilePicker{FS: pickerFiles},
		&widgets.Button{Label: "Save", Submit: true},
	)}).Style("overflow: auto")
}

func TestInputWidgetsComeBackFromNoRoom(t *testing.T) {
	app := tuitest.Start(t, everyInputWidget(), 30, 24)
	browse(app, "tab", "enter")
	first := app.Rows()
	for _, size := range []int{1, 0, 3} {
		app.Resize(size, size)
		app.Resize(30, 24)
		app.Expect(first...)
	}
}

var randomEditKeys = strings.Fields(`a b space 接 tab tab shift+tab enter esc up down left right home end pageup pagedown
	shift+up shift+down shift+left shift+end backspace delete ctrl+w ctrl+k ctrl+y ctrl+z alt+z alt+a ctrl+x ctrl+end`)

func actRandomly(app *tuitest.App, random *rand.Rand) {
	somewhere := func() image.Point { return image.Pt(random.IntN(30), random.IntN(24)) }
	switch random.IntN(16) {
	case 0:
		app.Click(somewhere())
	case 1:
		app.Drag(somewhere(), somewhere())
	case 2:
		app.Wheel(somewhere(), random.IntN(3)-1)
	case 3:
		app.Paste("e\u0301 " + familyEmoji + "\r\n\tsome more words\x1b")
	case 4:
		app.Resize(random.IntN(30), random.IntN(24))
	default:
		app.Press(randomEditKeys[random.IntN(len(randomEditKeys))])
	}
}

func TestInputWidgetsSurviveRandomUse(t *testing.T) {
	for seed := range seeds.Count(t, 6) {
		app, random := tuitest.Start(t, everyInputWidget(), 30, 24), rand.New(rand.NewPCG(seed, 0))
		for range 500 {
			actRandomly(app, random)
		}
		if app.Wait(); app.Ended() {
			t.Fatalf("seed %d ended the app", seed)
		}
	}
}

// The rows of a text area are built again only if it finds that they changed.
func TestTextAreaAlwaysShowsItsValue(t *testing.T) {
	bare := tui.WithStyles("test.css", ".textarea { flex: 1; border: none; padding: 0 } .textarea-rows { scrollbar-width: none }")
	for seed := range seeds.Count(t, 6) {
		var value tui.Ref[string]
		app := tuitest.Start(t, tui.Func(func() tui.Node { return &widgets.TextArea{Value: value.Get(), OnChange: value.Set} }), 30, 24, bare)
		random := rand.New(rand.NewPCG(seed, 1))
		for step := range 400 {
			actRandomly(app, random)
			width := app.Find(".textarea").Bounds.Dx()
			if width < 3 || len(app.Rows()) < 3 {
				continue
			}
			var want, got []string
			for _, row := range (tui.Ruler{}).Wrap(value.Get(), width-1) {
				want = append(want, value.Get()[row.Start:row.End])
			}
			rows := app.FindAll(".textarea-row")
			for _, row := range rows {
				got = append(got, row.Text)
			}
			top := -app.Find(".virtual-rows").Bounds.Min.Y
			want = want[top:min(top+len(app.Rows()), len(want))]
			if !slices.EqualFunc(got, want, func(a, b string) bool { return strings.TrimRight(a, " ") == strings.TrimRight(b, " ") }) {
				t.Fatalf("seed %d, step %d: the rows are\n%q, want\n%q", seed, step, got, want)
			}
		}
	}
}
