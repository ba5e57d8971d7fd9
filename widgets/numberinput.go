package widgets

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/typed"
)

// NumberInput edits a number, which the user may type as 1,234.5 or as 1 234,5, or step with the arrows.
// With an integer type it takes only whole numbers. A blank one has the value zero.
type NumberInput[T Number] struct {
	Value T
	// Min and Max are the limits, unless both are zero. If Max is below Min, the one that is zero is no limit.
	Min, Max    T
	NonNegative bool // zero is the least, whatever Max is
	Step        T    // of the arrows; the default is 1
	// Decimal is "." or ",". It is what shows before a fraction, and settles what 1,234 means.
	// Without it a point shows, and a text that could be either gets an error.
	Decimal     string
	Placeholder string // shown while it is blank, as it then is for a first Value of zero
	Label       string // for screen readers; the default is its [Field]'s, or else Placeholder
	Disabled    bool
	Validate    func(T) error // says what else is wrong with a number
	OnChange    func(T)
	OnSubmit    func(T) // Enter, with a valid value

	entry entry[T]
}

// Setup is called by the app.
func (n *NumberInput[T]) Setup(ctx *tui.Context) {
	n.entry.setup(ctx, n, &n.Value, &n.OnChange)
	n.entry.blank.Set(n.Placeholder != "" || n.clamp(0) != 0)
}

func (n *NumberInput[T]) hasMin() bool { return n.Min != 0 || n.Max > 0 || n.NonNegative }

func (n *NumberInput[T]) hasMax() bool { return n.Max != 0 || n.Min < 0 }

func (n *NumberInput[T]) least() T {
	if n.NonNegative {
		return max(n.Min, 0)
	}
	return n.Min
}

func (n *NumberInput[T]) clamp(value T) T {
	if n.hasMax() {
		value = min(value, n.Max)
	}
	if n.hasMin() {
		value = max(value, n.least())
	}
	return value
}

func (n *NumberInput[T]) format(value T) string {
	if n.Decimal == "," {
		return strings.Replace(formatNumber(value), ".", ",", 1)
	}
	return formatNumber(value)
}

func (n *NumberInput[T]) parse(text string) (T, error) {
	readings, err := typed.Number(text, n.Decimal)
	if err != nil {
		return 0, err
	}
	if n.Decimal != "" {
		readings = readings[:1]
	}
	var values []T
	tooLarge := false
	for _, reading := range readings {
		value, err := parseNumber[T](reading)
		if err == nil {
			values = append(values, value)
		}
		tooLarge = tooLarge || errors.Is(err, strconv.ErrRange)
	}
	switch {
	case tooLarge:
		return 0, refusal(either(strings.HasPrefix(readings[0], "-"), "Too low", "Too high"))
	case len(values) == 0:
		return 0, refusal("Must be a whole number")
	case len(values) > 1:
		return 0, n.ambiguous(strings.TrimSpace(text), values[0], values[1])
	}
	return values[0], nil
}

// ambiguous names both readings, the second in a form that can be typed: with three decimals it would be as unclear.
func (n *NumberInput[T]) ambiguous(text string, a, b T) error {
	if math.Abs(float64(a)) < math.Abs(float64(b)) {
		a, b = b, a
	}
	fraction := n.format(b)
	if decimals(b) == 3 {
		fraction += "0"
	}
	return fmt.Errorf("%q could be %s or %s: type one of those", text, n.format(a), fraction)
}

func (n *NumberInput[T]) check(value T) error {
	switch allowed := n.clamp(value); {
	case allowed != value && n.hasMin() && n.hasMax():
		return refusal("Must be from " + n.format(n.least()) + " to " + n.format(n.Max))
	case allowed > value:
		return refusal("Must be " + n.format(allowed) + " or more")
	case allowed < value:
		return refusal("Must be " + n.format(allowed) + " or less")
	case n.Validate != nil:
		return n.Validate(value)
	}
	return nil
}

func (*NumberInput[T]) equal(a, b T) bool { return a == b }

// edit lets what is typed take the place of a zero that the user did not type.
func (n *NumberInput[T]) edit(text string) {
	if !n.entry.draft.Get().shown && n.entry.text() == "0" && len(text) > 1 {
		text = strings.TrimPrefix(text, "0")
	}
	n.entry.edit(text)
}

func (n *NumberInput[T]) step(count int) {
	size := n.Step
	if size <= 0 {
		size = 1
	}
	n.entry.choose(n.clamp(addSteps(n.entry.value.Get(), size, count)))
}

// press is a click on an arrow.
func (n *NumberInput[T]) press(count int) {
	n.entry.input.control.Element.Focus()
	n.step(count)
}

// wheel steps only with the focus, so that scrolling past the widget changes nothing.
func (n *NumberInput[T]) wheel(event *tui.Event) {
	if n.entry.input.control.Element.Focused() && event.Delta.Y != 0 {
		takeEvent(event)
		n.step(-event.Delta.Y)
	}
}

// Styles returns the widget's stylesheet.
func (*NumberInput[T]) Styles() string {
	return `@layer widgets {
	.numberinput { min-width: 0 }
	.numberinput > .numberinput-text.input { padding-right: 6 }
	.numberinput-down, .numberinput-up { position: absolute; top: 0; padding: 0 1; color: var(--muted); user-select: none }
	.numberinput-down { right: 3 }
	.numberinput-up { right: 0 }
	.numberinput:focus-within > text { color: var(--focus) }
}`
}
