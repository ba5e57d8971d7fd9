package widgets

import (
	"fmt"
	"iter"
	"reflect"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
)

// rowProps is the props that List, Table and Tree have in common.
type rowProps[T any] struct {
	itemKey      func(T) string
	selectedKey  string
	selectedItem *T
	multiple     bool
	filter       string
	where        func(T) bool
	class        func(T) string

	onKey    func(string)
	onItem   func(T)
	onSelect func(T)
	onCount  func(int)
}

// bindsSelection reports whether the parent names the selection by more than its index.
func (p *rowProps[T]) bindsSelection() bool {
	return p.selectedKey != "" || p.onKey != nil || p.onItem != nil
}

// keyOf identifies an item of a List or a Table, with or without an ItemKey.
func (p *rowProps[T]) keyOf(item T) string {
	if p.itemKey != nil {
		return p.itemKey(item)
	}
	if v := reflect.ValueOf(item); v.Kind() == reflect.Pointer {
		return fmt.Sprintf("%#x", v.Pointer())
	}
	return block.Display(item)
}

// rowSource is the rows of a List, a Table or a Tree.
type rowSource[T any] interface {
	rowOwner
	props() rowProps[T]
	itemAt(position int) T
	keyAt(position int) string
	// wantKey and wantItem ask for a row to be selected as soon as it shows. An empty key is the top row.
	wantKey(key string)
	wantItem(item T)
}

// rowSet is what List, Table and Tree do alike with their rows. It stands between a cursor and those.
type rowSet[T any] struct {
	source  rowSource[T]
	cursor  *rowCursor
	binding rowBinding[T]
	checks  rowChecks[T]
	words   find.Words // of the filter that the rows have passed

	// For code that reads the rows.
	count    tui.Ref[int]
	position tui.Ref[int]
	moves    tui.Ref[int]
	counted  bool // OnCount has been called
}

func (s *rowSet[T]) setup(ctx *tui.Context, source rowSource[T], cursor *rowCursor) {
	s.source, s.cursor, s.words, s.counted = source, cursor, nil, false
	cursor.setup(ctx, s)
	s.binding.setup(ctx, source)
	tui.Watch(ctx, s.moves.Get, func(_, _ int) {
		// The parent has had its say, and may have refused.
		s.position.Set(cursor.at)
		s.binding.asked = -1
	})
	type look struct {
		class    func(T) string
		multiple bool
	}
	tui.Watch(ctx, func() look {
		props := source.props()
		return look{props.class, props.multiple}
	}, func(_, _ look) { cursor.window.Refresh() })
}

func (s *rowSet[T]) renderRow(position int) *tui.Tag {
	row := s.source.renderRow(position)
	if class := s.source.props().class; class != nil {
		row.Class(class(s.source.itemAt(position)))
	}
	return row.ClassIf(s.checks.has(position), "checked")
}

// choose leaves the answer to a parent that holds the selected key, as a model does.
func (s *rowSet[T]) choose(position int) {
	s.checks.endRun()
	s.position.Set(position)
	s.moves.Set(s.moves.Get() + 1)
	if !s.binding.ask(position) {
		s.source.choose(position)
	}
}

func (s *rowSet[T]) activate(position int) { s.source.activate(position) }

// publish tells the parent, and the code that reads the rows, how they stand.
func (s *rowSet[T]) publish() {
	s.position.Set(s.cursor.at)
	if !s.counted || s.count.Get() != s.cursor.count {
		s.counted = true
		s.count.Set(s.cursor.count)
		emit(s.source.props().onCount, s.cursor.count)
	}
	s.binding.tell(s.cursor.at)
}

// listen gives the widget's root its keys, and its state for a screen reader, which follows what the widget has to say.
func (s *rowSet[T]) listen(root *tui.Tag, activates bool, state string) *tui.Tag {
	s.position.Get()
	s.checks.listen(root)
	return s.cursor.listen(root, activates).State(s.checks.describe() + state + s.cursor.place())
}

// selectedPosition is ahead of the screen between a move and the next frame, so that moves add up.
func (s *rowSet[T]) selectedPosition() int {
	position := s.position.Get()
	if s.count.Get() == 0 {
		return -1
	}
	return position
}

func (s *rowSet[T]) at(position int) (item T) {
	if s.cursor == nil || position < 0 || position >= s.cursor.count {
		return item
	}
	return s.source.itemAt(position)
}

func (s *rowSet[T]) all() iter.Seq2[int, T] {
	return func(yield func(int, T) bool) {
		for position := 0; s.cursor != nil && position < s.cursor.count; position++ {
			if !yield(position, s.source.itemAt(position)) {
				return
			}
		}
	}
}

func (s *rowSet[T]) moveTo(position int) {
	if s.cursor == nil || s.cursor.count == 0 {
		return
	}
	position = min(max(position, 0), s.cursor.count-1)
	if position != s.position.Get() && position == s.cursor.at {
		s.choose(position) // it takes back an earlier move of the same handler
	}
	s.cursor.goTo(position)
}

// markedText returns a text in which the matches of a filter are marked.
func markedText(words find.Words, text string) *tui.Tag {
	if matches := words.Matches(text); matches != nil {
		return tui.Text("", find.Spans(text, matches, -1)...)
	}
	return tui.Text(text)
}

// markedSpan is markedText for a part of a text.
func markedSpan(words find.Words, text string) *tui.Tag {
	return spanWithMarks(text, words.Matches(text))
}

func spanWithMarks(text string, matches []tui.Range) *tui.Tag {
	if matches != nil {
		return tui.Span("", find.Spans(text, matches, -1)...)
	}
	return tui.Span(text)
}
