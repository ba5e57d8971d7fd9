package widgets_test

import (
	"errors"
	"image"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// startNumber shows an input whose value is in a ref.
func startNumber[T widgets.Number](t *testing.T, first T, configure func(*widgets.NumberInput[T])) (*tuitest.App, *tui.Ref[T]) {
	value := tui.NewRef(first)
	return tuitest.Start(t, tui.Func(func() tui.Node {
		input := &widgets.NumberInput[T]{Value: value.Get(), OnChange: value.Set}
		if configure != nil {
			configure(input)
		}
		return tui.Box(input, &widgets.Button{Label: "Other"})
	}), 64, 4), value
}

// said returns the screen's words without the input's frame.
func said(app *tuitest.App) string {
	return strings.Join(strings.Fields(strings.NewReplacer("┃", "", "│", "", "▾", "", "▴", "", "Other", "").Replace(app.String())), " ")
}

func checkTyping[T widgets.Number](t *testing.T, configure func(*widgets.NumberInput[T]), text string, want T, shown string) {
	t.Helper()
	app, value := startNumber(t, 7, configure)
	app.Press("ctrl+u")
	app.Type(text + "\n")
	if value.Get() != want || said(app) != shown {
		t.Errorf("%q gives %v and %q, want %v and %q", text, value.Get(), said(app), want, shown)
	}
}

func TestANumberIsTakenAsItIsTyped(t *testing.T) {
	checkTyping(t, nil, "1,234.5", 1234.5, "1234.5")
	checkTyping(t, nil, "1 234,5", 1234.5, "1234.5")
	checkTyping(t, nil, "−3", -3, "-3")
	checkTyping(t, nil, "1,234", 1234, "1234")
	checkTyping(t, nil, "2e3", 2000, "2000")
	checkTyping(t, nil, "0.1", float32(0.1), "0.1")
	checkTyping(t, nil, "9 007 199 254 740 993", int64(9007199254740993), "9007199254740993")
	checkTyping(t, nil, "", 0, "")
	checkTyping(t, func(n *widgets.NumberInput[float64]) { n.Decimal = "," }, "1,234", 1.234, "1,234")
	checkTyping(t, func(n *widgets.NumberInput[float64]) { n.Decimal = "." }, "1,234", 1234, "1234")
}

func TestAWrongNumberGetsAMessageAndLeavesTheValue(t *testing.T) {
	checkTyping(t, nil, "1,234", 7.0, `1,234 "1,234" could be 1234 or 1.2340: type one of those`)
	checkTyping(t, nil, "1.000", 7, `1.000 "1.000" could be 1000 or 1: type one of those`)
	checkTyping(t, nil, "12x", 7, `12x "12x" is not a number`)
	checkTyping(t, nil, "2.5", 7, "2.5 Must be a whole number")
	checkTyping(t, nil, "256", uint8(7), "256 Too high")
	checkTyping(t, nil, "-1", uint(7), "-1 Too low")
	checkTyping(t, nil, "1e999", 7.0, "1e999 Too high")
	checkTyping(t, func(n *widgets.NumberInput[int]) { n.Max = 10 }, "-1", 7, "-1 Must be from 0 to 10")
	checkTyping(t, func(n *widgets.NumberInput[int]) { n.Min = 5 }, "4", 7, "4 Must be 5 or more")
	checkTyping(t, func(n *widgets.NumberInput[int]) { n.Max = -5 }, "4", 7, "4 Must be -5 or less")
	checkTyping(t, func(n *widgets.NumberInput[int]) { n.NonNegative = true }, "-4", 7, "-4 Must be 0 or more")
	checkTyping(t, func(n *widgets.NumberInput[int]) {
		n.Validate = func(int) error { return errors.New("taken") }
	}, "80", 7, "80 taken")
}

func TestTypingReplacesTheFirstZero(t *testing.T) {
	for text, want := range map[string]float64{"-3": -3, "0.5": 0.5, "1,000.5": 1000.5} {
		app, value := startNumber(t, 0.0, nil)
		app.Type(text)
		if value.Get() != want || said(app) != text {
			t.Errorf("%q gives %v and %q", text, value.Get(), said(app))
		}
	}
}

func TestANumberSteps(t *testing.T) {
	app, value := startNumber(t, 0.1, func(n *widgets.NumberInput[float64]) { n.Step, n.Max = 0.1, 1 })
	expect := func(want float64, shown string) {
		t.Helper()
		if value.Get() != want || said(app) != shown {
			t.Errorf("got %v and %q, want %v", value.Get(), said(app), want)
		}
	}
	app.Press("up", "up")
	expect(0.3, "0.3")
	app.Press("pageup", "up")
	expect(1, "1")
	app.Press("tab")
	app.Wheel(image.Pt(3, 0), 1)
	expect(1, "1")
	app.Click(app.Locate("▾"))
	app.Wheel(image.Pt(3, 0), 1)
	expect(0.8, "0.8")
	app.Type("5")
	app.Press("pagedown")
	expect(0, "0")

	small, least := startNumber(t, uint8(3), nil)
	small.Press("pagedown")
	if least.Get() != 0 {
		t.Errorf("it went round to %d", least.Get())
	}
}

func TestANumberFollowsItsParent(t *testing.T) {
	app, value := startNumber(t, 5, func(n *widgets.NumberInput[int]) {
		set := n.OnChange
		n.OnChange = func(asked int) { set(min(asked, 20)) }
	})
	app.Type("0")
	if said(app) != "20" {
		t.Errorf("a rewritten value shows as %q", said(app))
	}
	app.Type("x")
	app.Do(func() { value.Set(3) })
	if said(app) != "3" {
		t.Errorf("the parent's value shows as %q", said(app))
	}
}

func TestANumberInAForm(t *testing.T) {
	submits := 0
	app := tuitest.Start(t, &widgets.Form{OnSubmit: func() { submits++ }, Content: &widgets.Field{
		Label: "Seats", Required: true, Content: &widgets.NumberInput[int]{Placeholder: "How many"},
	}}, 24, 3)
	app.Press("enter")
	app.Expect("Seats *", "┃ How many         ▾  ▴", "✗ Required")
	app.Type("0\n")
	app.Expect("Seats *", "┃ 0                ▾  ▴")
	if submits != 1 {
		t.Errorf("%d submits", submits)
	}
}

func TestOnlyAValidNumberIsSubmitted(t *testing.T) {
	var submitted []float64
	app, _ := startNumber(t, 0.0, func(n *widgets.NumberInput[float64]) {
		n.OnSubmit = func(value float64) { submitted = append(submitted, value) }
	})
	app.Type("1,250\n0\n")
	if len(submitted) != 1 || submitted[0] != 1.25 || said(app) != "1.25" {
		t.Errorf("submitted %v, and it shows %q", submitted, said(app))
	}
}
