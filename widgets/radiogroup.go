package widgets

import (
	"strconv"

	"github.com/blocktui/blocktui/tui"
)

// RadioGroup shows a few items, of which one is chosen. It is one tab stop, and the arrows choose.
type RadioGroup[T any] struct {
	Items []T
	// Text gives an item's text. By default an item is printed as in a template.
	Text       func(T) string
	Value      T      // the chosen item; a value that is not among them chooses none
	Label      string // for screen readers; the default is its [Field]'s
	Horizontal bool
	Disabled   bool
	OnChange   func(T)

	choice  choice[T]
	current tui.Element // the item that the keys are at
	ctx     *tui.Context
}

// Setup is called by the app.
func (g *RadioGroup[T]) Setup(ctx *tui.Context) {
	g.ctx = ctx
	g.choice.setup(ctx, &g.Items, &g.Value, &g.OnChange, &g.Disabled)
}

// Render implements [tui.Node].
func (g *RadioGroup[T]) Render() tui.Node {
	chosen := g.choice.index.Get()
	root := tui.Box(tui.For(g.Items, func(item T, i int) tui.Node {
		mark, text := "( )", rowText(g.Text, item)
		if i == chosen {
			mark = "(•)"
		}
		radio := tui.Box(tui.Text(mark).Class("radio-mark"), tui.Text(text).Class("radio-label")).
			Class("radio").Checked(i == chosen).Role("radio").Label(text).
			On("click", func(*tui.Event) { g.choice.choose(g.Items, i) })
		if i == max(chosen, 0) {
			radio.Class("current").Ref(&g.current)
		}
		return radio
	})).Class("radiogroup").ClassIf(g.Horizontal, "horizontal").Role("radiogroup")
	if chosen >= 0 {
		root.Value(rowText(g.Text, g.Items[chosen]) + ", " + strconv.Itoa(chosen+1) + " of " + strconv.Itoa(len(g.Items)))
	} else {
		root.Value("none chosen")
	}
	return g.choice.control.Attach(root, g.Label, "").
		On("key.up.left.radio:previous.down.right.radio:next.home.radio:first.end.radio:last.space.radio:choose", g.key)
}

func (g *RadioGroup[T]) key(event *tui.Event) {
	count, index := len(g.Items), g.choice.index.Get()
	if count == 0 {
		event.Pass()
		return
	}
	switch event.Binding {
	case "radio:previous":
		index = max(index, 0) + count - 1
	case "radio:next":
		index++
	case "radio:first":
		index = 0
	case "radio:last":
		index = count - 1
	}
	index = max(index, 0) % count
	g.choice.choose(g.Items, index)
	g.ctx.Post(g.current.ScrollIntoView)
}

// Styles returns the widget's stylesheet.
func (*RadioGroup[T]) Styles() string {
	return `@layer widgets {` + markRules("radio") + `
	.radiogroup { width: fit-content }
	.radiogroup.horizontal { flex-flow: row wrap; column-gap: 2 }
}`
}
