package widgets

import (
	"fmt"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// MultiSelect is a list in which the user checks any number of items. Typing filters them. It mounts only the rows in view.
type MultiSelect[T any] struct {
	Items []T
	// Text gives an item's text. By default an item is printed as in a template.
	Text func(T) string
	// Value is the checked items. A new one has them in the order of Items, and then any that are not among those.
	Value    []T
	Label    string // for screen readers; the default is its [Field]'s
	Disabled bool
	Validate func([]T) error // says what is wrong with a value, such as that it has too many
	OnChange func([]T)

	ctx     *tui.Context
	value   Model[[]T]
	control Control
	cursor  rowCursor
	index   itemIndex[T]
	checks  itemChecks[T]
	filter  string
	matches []int // the places of the items that pass a filter
}

// multiSelectItems is the props that every row depends on.
type multiSelectItems[T any] struct {
	items []T
	text  func(T) string
}

// Setup is called by the app.
func (m *MultiSelect[T]) Setup(ctx *tui.Context) {
	m.ctx = ctx
	m.value.Bind(ctx, &m.Value, &m.OnChange)
	m.control.Join(ctx, &m.Disabled, func() bool { return len(m.value.Get()) == 0 }, m.validate)
	m.cursor.setup(ctx, m)
	m.takeItems()
	items := func() multiSelectItems[T] { return multiSelectItems[T]{m.Items, m.Text} }
	tui.Watch(ctx, items, func(_, _ multiSelectItems[T]) { m.takeItems() })
	tui.Watch(ctx, m.value.Get, func(_, _ []T) { m.takeValue() })
}

func (m *MultiSelect[T]) validate() error {
	if m.Validate == nil {
		return nil
	}
	return m.Validate(m.value.Get())
}

func (m *MultiSelect[T]) takeItems() {
	m.index = itemIndex[T]{items: m.Items, text: m.Text}
	m.checks = m.index.checksOf(m.value.Get())
	m.search(m.cursor.at)
}

// takeValue builds again only the rows whose checks have changed.
func (m *MultiSelect[T]) takeValue() {
	before := m.checks
	m.checks = m.index.checksOf(m.value.Get())
	m.cursor.refreshWhere(func(position int) bool {
		place := m.placeAt(position)
		return before.has(place) != m.checks.has(place)
	})
	m.ctx.Rerender()
}

// search lists the items that pass the filter, with the cursor as near to a position as there is one.
func (m *MultiSelect[T]) search(position int) {
	count := len(m.index.items)
	if m.filter != "" {
		m.matches = m.index.matching(m.filter)
		count = len(m.matches)
	}
	m.cursor.reset(count)
	m.choose(min(max(position, 0), count-1))
}

func (m *MultiSelect[T]) placeAt(position int) int {
	if m.filter == "" {
		return position
	}
	return m.matches[position]
}

// setFilter goes to the first match. Without a filter, the cursor stays with its item.
func (m *MultiSelect[T]) setFilter(filter string) {
	position := 0
	if filter == "" && m.cursor.at >= 0 {
		position = m.placeAt(m.cursor.at)
	}
	m.filter = filter
	m.search(position)
}

// Render implements [tui.Node].
func (m *MultiSelect[T]) Render() tui.Node {
	rows := m.cursor.window.Content().On("mousedown.left", m.press)
	root := tui.Box(
		m.cursor.window.Scroller(tui.Box(rows)).Class("multiselect-rows"),
		tui.Text(m.status()).Class("multiselect-status").ClassIf(m.filter != "", "filtering"),
		m.control.message("multiselect-error"),
	).Class("multiselect").Role("listbox").Value(m.spoken()).Caret(unseenCaret)
	return m.listen(m.control.Attach(root, m.Label, "Choices"))
}

func (m *MultiSelect[T]) status() string {
	count := fmt.Sprintf("%d of %d chosen", len(m.checks.places), len(m.index.items))
	switch {
	case m.filter == "":
		return count
	case m.cursor.count == 0:
		return "› " + m.filter + "  No matches"
	}
	return "› " + m.filter + "  " + count
}

func (m *MultiSelect[T]) spoken() string {
	if m.cursor.at < 0 {
		return either(m.filter == "", "no items", "no matches")
	}
	place := m.placeAt(m.cursor.at)
	return m.textAt(place) + either(m.checks.has(place), ", checked, ", ", not checked, ") + m.cursor.place()
}

func (m *MultiSelect[T]) textAt(place int) string {
	return virtual.OneLine(rowText(m.index.text, m.index.items[place]))
}

func (m *MultiSelect[T]) renderRow(position int) *tui.Tag {
	if position >= m.cursor.count { // it is about to be unmounted
		return tui.Text("")
	}
	place := m.placeAt(position)
	text, checked := m.textAt(place), m.checks.has(place)
	mark := tui.Span(either(checked, "[x]", "[ ]")).Class("multiselect-mark")
	spans := append([]tui.Node{mark, tui.Span(" ")}, find.Spans(text, find.New(m.filter).Matches(text), -1)...)
	return tui.Text("", spans...).Class("multiselect-row").Checked(checked).Role("option").Label(text)
}

func (m *MultiSelect[T]) choose(position int) {
	m.cursor.moveTo(position)
	m.cursor.reveal()
	m.ctx.Rerender()
}

func (m *MultiSelect[T]) activate(position int) {
	if position >= 0 {
		m.value.Set(m.index.toggled(m.checks, []int{m.placeAt(position)}))
	}
}

func (m *MultiSelect[T]) toggleAll() {
	places := make([]int, m.cursor.count)
	for position := range places {
		places[position] = m.placeAt(position)
	}
	m.value.Set(m.index.toggled(m.checks, places))
}

func (m *MultiSelect[T]) press(event *tui.Event) {
	if position, ok := m.cursor.under(event); ok {
		m.choose(position)
		m.activate(position)
	}
}

func (m *MultiSelect[T]) listen(root *tui.Tag) *tui.Tag {
	root.On("key.up.multiselect:up.down.multiselect:down.pageup.multiselect:page-up.pagedown.multiselect:page-down", m.move)
	root.On("key.home.multiselect:first.end.multiselect:last", m.move)
	root.Bind("space.multiselect:toggle", "Toggle", func() { m.activate(m.cursor.at) })
	root.Bind("ctrl+a.multiselect:toggle-all", "Toggle all", m.toggleAll)
	if m.filter != "" {
		root.Bind("enter.multiselect:take", "", m.take).Bind("backspace.multiselect:erase", "", m.erase)
		root.Bind("esc.ctrl+u.multiselect:clear", "Clear", func() { m.setFilter("") })
	}
	return root.On("key", m.typeText).On("paste", m.typeText)
}

// move does as a list does. The bindings have names of their own, as j and k are typed here.
func (m *MultiSelect[T]) move(event *tui.Event) {
	if m.cursor.count > 0 {
		m.cursor.step(strings.Replace(event.Binding, "multiselect", "list", 1))
	}
}

func (m *MultiSelect[T]) take() {
	m.activate(m.cursor.at)
	m.setFilter("")
}

func (m *MultiSelect[T]) erase() { m.setFilter(withoutLastCharacter(m.filter)) }

func (m *MultiSelect[T]) typeText(event *tui.Event) {
	if text := strings.Join(strings.Fields(event.Text), " "); text != "" {
		takeEvent(event)
		m.setFilter(m.filter + text)
	}
}

// Styles returns the widget's stylesheet.
func (*MultiSelect[T]) Styles() string {
	return `@layer widgets {` + virtual.Rules + find.Rules + `
	.multiselect { min-width: 0; min-height: 0; user-select: none }
	.multiselect-rows { flex: auto }
	.multiselect-row { overflow: hidden; text-overflow: ellipsis }
	.multiselect-row:hover { background: var(--surface) }
	.multiselect-mark, .multiselect-status { color: var(--muted) }
	:checked > .multiselect-mark { color: var(--primary); font-weight: bold }
	.multiselect:focus .multiselect-row.selected { color: var(--on-primary); background: var(--primary) }
	.multiselect:focus .multiselect-row.selected span { color: inherit }
	.multiselect-status { flex: none; white-space: pre; overflow: hidden; text-overflow: ellipsis }
	.multiselect:focus > .multiselect-status.filtering { color: var(--focus) }
	.multiselect-error { flex: none; color: var(--error) }
	.multiselect:disabled text, .multiselect:disabled span { color: var(--muted) }
}`
}
