package widgets

import (
	"image"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/edit"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// Select shows the chosen item on one line, and opens a list of the others. Typing filters them.
type Select[T any] struct {
	Items []T
	// Text gives an item's text. By default an item is printed as in a template.
	Text        func(T) string
	Value       T      // the chosen item; a value that is not among them chooses none
	Placeholder string // shown while none is chosen
	Label       string // for screen readers; the default is its [Field]'s, or else Placeholder
	Disabled    bool
	OnChange    func(T)

	choice choice[T]
	texts  *tui.Computed[[]string]
	open   tui.Ref[bool]
	list   popupList
	filter Model[string]
	editor editor
	window edit.Window
}

// Setup is called by the app.
func (s *Select[T]) Setup(ctx *tui.Context) {
	s.choice.setup(ctx, &s.Items, &s.Value, &s.OnChange, &s.Disabled)
	s.filter.Bind(ctx, new(string), new(func(string)))
	s.editor.setup(ctx, s, &s.filter)
	s.texts = tui.NewComputed(ctx, func() []string {
		texts := make([]string, len(s.Items))
		for i, item := range s.Items {
			texts[i] = virtual.OneLine(rowText(s.Text, item))
		}
		return texts
	})
	s.list.anchor = s.choice.control.Element.Bounds
	s.list.row = s.option
	s.list.close = s.close
	s.list.texts = s.texts.Get
	s.list.chosen = s.choice.index.Get
	s.list.filter = s.filter.Get
	s.list.match = matchingTexts
	s.list.empty = func() string { return "No matches" }
	s.list.pick = func(index int) {
		s.close()
		s.choice.choose(s.Items, index)
	}
	ctx.OnDeactivated(s.close)
	ctx.OnUnmounted(s.close)
}

func (s *Select[T]) close() {
	s.open.Set(false)
	s.filter.Set("")
	s.editor.buffer.Reset("")
}

func (s *Select[T]) option(index int) *tui.Tag {
	return tui.Text(either(index == s.choice.index.Get(), "✓ ", "  ") + s.list.popup.texts[index])
}

func (*Select[T]) options() editorOptions { return editorOptions{class: "select"} }

// The filter takes no clicks and has no completions, so nothing asks where its text is.
func (*Select[T]) offsetAt(image.Point) int       { return 0 }
func (*Select[T]) caretCell() (image.Point, bool) { return image.Point{}, false }

func (s *Select[T]) showAction() { s.editor.ctx.Rerender() }

// Render implements [tui.Node].
func (s *Select[T]) Render() tui.Node {
	control, open := &s.choice.control, s.open.Get()
	text, chosen := "", s.choice.index.Get()
	if chosen >= 0 {
		text = virtual.OneLine(rowText(s.Text, s.Items[chosen]))
	}
	s.editor.catchUp()
	shown, column := s.window.Show(&s.editor.face.Shown, control.Element.Size().X)
	var line *tui.Tag
	switch {
	case s.editor.buffer.Text() != "":
		line = editedRow(shown, "select-selection")
	case chosen < 0:
		line = tui.Text(s.Placeholder).Class("select-placeholder")
	default:
		line = tui.Text(text).ClassIf(open, "select-placeholder")
	}
	root := tui.Box(
		line.Class("select-line"),
		tui.Text("▾").Class("select-arrow"),
		tui.If(open, &tui.Teleport{Content: &listPopup{list: &s.list}}),
	).Class("select").Role("combobox")
	control.Attach(root, s.Label, s.Placeholder) // first, so that an open list has the last word on its state
	if open {
		root.Class("open").Caret(image.Pt(column, 0)).Value(s.list.current.Get()).State("expanded")
	} else {
		root.Caret(unseenCaret).Value(text)
	}
	return s.listenForKeys(root, open).
		On("paste", s.paste).
		On("click", func(*tui.Event) { s.open.Set(true) }).
		On("blur", func(*tui.Event) { s.close() })
}

func (s *Select[T]) listenForKeys(root *tui.Tag, open bool) *tui.Tag {
	if !open {
		return root.Bind("enter.space.up.down.select:open", "", func() { s.open.Set(true) }).On("key", s.startFilter)
	}
	toList := func(event *tui.Event) { s.list.popup.key(event) }
	root.On(popupKeys, toList)
	if s.editor.buffer.Text() == "" { // or these keys belong to the filter
		root.On("key.space.select:choose.home.select:first.end.select:last", toList)
	}
	return s.editor.listenForKeys(root, s.editor.do)
}

func (s *Select[T]) paste(event *tui.Event) {
	s.editor.paste(event)
	s.open.Set(true)
}

func (s *Select[T]) startFilter(event *tui.Event) {
	if event.Text != "" {
		s.open.Set(true)
		s.editor.typeText(event)
	}
}

// Styles returns the widget's stylesheet.
func (*Select[T]) Styles() string {
	return `@layer widgets {` + editorRules("select") + lineRules("select") + `
	.select { padding-right: 3 }
	.select-line { text-overflow: ellipsis }
	.select-arrow { position: absolute; right: 1; color: var(--muted) }
	.select:focus > .select-arrow { color: var(--focus) }
}`
}
