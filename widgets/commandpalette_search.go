package widgets

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/fuzzy"
)

// paletteSearch is the inside of an open CommandPalette.
type paletteSearch struct {
	Commands    []Command
	Placeholder string
	OnChoose    func(Command)

	typed    tui.Ref[string]
	selected tui.Ref[int]
	query    *tui.Computed[*fuzzy.Query]
	matches  *tui.Computed[[]*paletteEntry]
}

type paletteEntry struct {
	Command
	label string // the title, as one line
	text  fuzzy.Text
}

// paletteRows is the most that show at once.
const paletteRows = 10

func (s *paletteSearch) Setup(ctx *tui.Context) {
	var bindings []tui.Binding
	if modal, ok := tui.Inject[*Modal](ctx); ok {
		bindings = modal.before
	}
	entries := tui.NewComputed(ctx, func() []*paletteEntry { return paletteEntries(s.Commands, bindings) })
	s.query = tui.NewComputed(ctx, func() *fuzzy.Query { return fuzzy.NewQuery(s.typed.Get()) })
	s.matches = tui.NewComputed(ctx, func() []*paletteEntry { return paletteMatches(entries.Get(), s.query.Get()) })
}

// paletteEntries joins commands and bindings. A binding with a command's title only lends it its keys.
func paletteEntries(commands []Command, bindings []tui.Binding) []*paletteEntry {
	all := slices.Clone(commands)
	for _, binding := range bindings {
		keys := keyHelpNames(binding.Keys)
		if at := slices.IndexFunc(commands, func(c Command) bool { return c.Title == binding.Description }); at >= 0 {
			all[at].Hint = cmp.Or(all[at].Hint, keys)
		} else if binding.Description != paletteBinding {
			all = append(all, Command{binding.Description, keys, binding.Run})
		}
	}
	entries := make([]*paletteEntry, len(all))
	for i, command := range all {
		label := pictureLabel(command.Title)
		entries[i] = &paletteEntry{command, label, fuzzy.NewText(label)}
	}
	return entries
}

// paletteMatches returns the entries that match, best first. Among equals, the shorter is better.
func paletteMatches(entries []*paletteEntry, query *fuzzy.Query) []*paletteEntry {
	if query.Empty() {
		return entries
	}
	type match struct{ score, length, index int }
	var found []match
	for i, entry := range entries {
		if score, ok := query.Score(entry.text); ok {
			found = append(found, match{score, len(entry.text), i})
		}
	}
	slices.SortFunc(found, func(a, b match) int { return cmp.Or(b.score-a.score, a.length-b.length, a.index-b.index) })
	matches := make([]*paletteEntry, len(found))
	for i, m := range found {
		matches[i] = entries[m.index]
	}
	return matches
}

func (s *paletteSearch) Render() tui.Node {
	input := &Input{Value: s.typed.Get(), Placeholder: s.Placeholder, OnChange: func(typed string) {
		s.typed.Set(typed)
		s.selected.Set(0)
	}}
	row := s.row // made once for each query, so that a move of the selection renders two rows
	return tui.Box(
		tui.Box(tui.Text("›").Class("palette-prompt"), input).Class("palette-query"),
		tui.Func(func() tui.Node { return s.list(row) }),
	).Class("palette-search").
		Bind("down.ctrl+n.tab.commands:next", "", func() { s.cycle(1) }).
		Bind("up.ctrl+p.shift+tab.commands:previous", "", func() { s.cycle(-1) }).
		Bind("pagedown.commands:page-down", "", func() { s.page(1) }).
		Bind("pageup.commands:page-up", "", func() { s.page(-1) }).
		Bind("enter.commands:run", "", func() {
			if entry := s.current(); entry != nil {
				s.OnChoose(entry.Command)
			}
		})
}

func (s *paletteSearch) list(row tui.Slot[ListRow[*paletteEntry]]) tui.Node {
	matches := s.matches.Get()
	if len(matches) == 0 {
		return tui.Text("No matching commands").Class("palette-empty").Live()
	}
	list := &List[*paletteEntry]{
		Items: matches, Text: paletteTitle, Row: row, Value: s.selected.Get(), OnChange: s.selected.Set, Label: "Commands",
	}
	announced := ""
	if entry := s.current(); entry != nil {
		announced = entry.label
	}
	return tui.Group(
		tui.Use(list).Class("palette-list").Style(fmt.Sprint("height: ", min(len(matches), paletteRows))).
			On("mousedown", (*tui.Event).Prevent), // the focus stays in the input
		tui.Text(announced).Class("palette-current").Live(),
	)
}

func paletteTitle(entry *paletteEntry) string { return entry.label }

func (s *paletteSearch) row(row ListRow[*paletteEntry]) tui.Node {
	var spans []tui.Node
	entry, done := row.Item, 0
	for _, mark := range s.query.Get().Marks(entry.text) {
		match := tui.Span(entry.label[mark.Start:mark.End]).Class("palette-match")
		spans = append(spans, tui.Span(entry.label[done:mark.Start]), match)
		done = mark.End
	}
	return tui.Box(
		tui.Text("", append(spans, tui.Span(entry.label[done:]))...).Class("palette-title"),
		tui.Text(pictureLabel(entry.Hint)).Class("palette-hint"),
	).Class("palette-row").On("click", func(*tui.Event) { s.OnChoose(entry.Command) })
}

func (s *paletteSearch) current() *paletteEntry {
	if matches, at := s.matches.Get(), s.selected.Get(); at >= 0 && at < len(matches) {
		return matches[at]
	}
	return nil
}

func (s *paletteSearch) cycle(way int) {
	if count := len(s.matches.Get()); count > 0 {
		s.selected.Set((s.selected.Get() + way + count) % count)
	}
}

func (s *paletteSearch) page(way int) {
	s.selected.Set(max(min(s.selected.Get()+way*(paletteRows-1), len(s.matches.Get())-1), 0))
}

func (*paletteSearch) Styles() string {
	return `@layer widgets {
	.palette-search { min-height: 0 }
	.palette-query { flex: none; flex-direction: row; gap: 1; padding: 0 1; border-bottom: single var(--border) }
	.palette-prompt { flex: none; color: var(--primary); font-weight: bold }
	.palette-search > .palette-query > .input { flex: 1; min-width: 0; padding: 0; border: none }
	.palette-search > .palette-list { flex: 0 1 auto; min-height: 1 }
	.palette-search > .palette-list :deep(.list-row.selected) { color: var(--on-selection); background: var(--selection) }
	.palette-row { flex-direction: row; gap: 2; padding: 0 1 }
	.palette-title, .palette-hint { white-space: pre; overflow: hidden; text-overflow: ellipsis }
	.palette-title { flex: 1 1 auto }
	.palette-hint { flex: 0 4 auto; color: var(--muted) }
	.palette-match { color: var(--accent); font-weight: bold; text-decoration: underline }
	.palette-empty { padding: 0 1; color: var(--muted) }
	.palette-current { flex: none; height: 0; overflow: hidden; white-space: pre }
}`
}
