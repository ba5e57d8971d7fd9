package widgets

import (
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/column"
	"github.com/blocktui/blocktui/widgets/internal/find"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// Feed shows items in a column of rows of any height, as the transcript of a chat. It follows its
// end until the user scrolls away, and then holds their place. It mounts only the rows in view.
type Feed[T any] struct {
	Items []T
	// Source is shown in place of Items. An edit of it costs the same however long it is.
	Source *tui.ListRef[T]
	// ItemKey identifies an item, so that the view and the row's state stay with it when Items changes.
	ItemKey func(T) string
	// Text gives an item's text, to show and to search. By default an item is printed as in a template.
	Text func(T) string
	// Find is a text to mark and go to, whatever its case and accents.
	Find     string
	Label    string // for screen readers
	Disabled bool

	Row   tui.Slot[FeedRow[T]] // shown in place of an item's text
	Empty tui.Node             // shown when there are no items

	OnFollow   func(following bool)
	OnReachTop func()                   // the view has come to the top of the first item: time to add older ones
	OnFind     func(current, count int) // the current match, from 1, or the number of them has changed

	items  rowItems[T]
	column column.Column[*feedRow[T]]
	state  feedState[T]
}

// FeedRow is what a Feed's Row slot is built from.
type FeedRow[T any] struct {
	Item  T
	Index int
	// Find and Match are for the props of those names of a Markdown or a Code in the row.
	// Match is the row's current match, from 1, or -1 if that is in another row.
	Find  string
	Match int
}

// Marked returns a text in which the matches of the feed's Find are marked.
func (r FeedRow[T]) Marked(text string) *tui.Tag {
	matches := find.New(r.Find).Matches(text)
	if matches == nil {
		return tui.Text(text)
	}
	return tui.Text("", find.Spans(text, matches, r.Match-1)...)
}

// feedState is what a Feed works out from its props.
type feedState[T any] struct {
	ruler     tui.Ruler
	look      tui.Ref[feedLook[T]]
	empty     tui.Ref[bool]
	overflows tui.Ref[bool]
	request   tui.Ref[[]func()] // what methods have asked for, which waits for the items of this frame

	query     find.Query
	tally     find.Tally
	revealing bool // the current match is to be scrolled to

	toldFollowing bool
	toldOfTop     *feedRow[T] // the first row, while the view stays at its top
}

// feedLook is the props, other than the items, that every row depends on.
type feedLook[T any] struct {
	text, key func(T) string
	row       tui.Slot[FeedRow[T]]
}

// Setup is called by the app.
func (f *Feed[T]) Setup(ctx *tui.Context) {
	s := &f.state
	s.ruler = ctx.Ruler()
	s.toldFollowing, s.toldOfTop = true, nil
	s.query, s.tally, s.revealing = find.Query{}, find.Tally{}, false
	look := func() feedLook[T] { return feedLook[T]{f.Text, f.ItemKey, f.Row} }
	s.look.Set(look())

	// The watchers run in this order, so that all others see the items of this frame.
	f.items.watch(ctx, &f.Items, &f.Source, f.update)
	tui.Watch(ctx, look, func(now, _ feedLook[T]) { s.look.Set(now) })
	tui.Watch(ctx, func() func(T) string { return f.Text }, func(_, _ func(T) string) { f.recountAndShow() })
	tui.Watch(ctx, func() string { return f.Find }, func(_, _ string) { f.startSearch() })
	tui.Watch(ctx, s.request.Get, func(_, _ []func()) { f.serveRequests() })
	f.column.Setup(ctx, (*feedRows[T])(f))
	ctx.OnFrame(func(tui.Stats) { f.announce() })

	f.update(nil)
	f.startSearch()
	f.serveRequests()
}

// ScrollToKey puts the item with a key at the top of the view, if there is one.
// It needs an ItemKey, and looks from the last item back.
func (f *Feed[T]) ScrollToKey(key string) {
	f.ask(func() {
		for index := f.items.len() - 1; index >= 0 && f.ItemKey != nil; index-- {
			if f.ItemKey(f.items.at(index)) == key {
				f.column.GoTo(index, 0)
				return
			}
		}
	})
}

// ScrollToIndex puts the item at an index, or the nearest, at the top of the view.
func (f *Feed[T]) ScrollToIndex(index int) {
	f.ask(func() { f.column.GoTo(max(min(index, f.items.len()-1), 0), 0) })
}

// ScrollToEnd goes to the end, and follows it.
func (f *Feed[T]) ScrollToEnd() { f.ask(f.column.Follow) }

// ScrollPages scrolls down by so many pages, or up if that is negative: for keys that are pressed in a prompt beside it.
func (f *Feed[T]) ScrollPages(pages int) { f.ask(func() { f.column.ScrollPages(pages) }) }

// ask puts off a request until the edits that the same handler makes have arrived.
func (f *Feed[T]) ask(request func()) {
	f.state.request.Update(func(requests []func()) []func() { return append(requests, request) })
}

func (f *Feed[T]) serveRequests() {
	requests := f.state.request.Get()
	f.state.request.Set(nil)
	for _, request := range requests {
		request()
	}
}

// announce tells the parent of what the user now sees. Until a frame ends, that may yet change.
func (f *Feed[T]) announce() {
	s := &f.state
	if following := f.column.Following(); following != s.toldFollowing {
		s.toldFollowing = following
		emit(f.OnFollow, following)
	}
	first := f.column.Row(0)
	switch {
	case first == nil || !f.column.AtStart():
		s.toldOfTop = nil
	case first.State != s.toldOfTop && f.OnReachTop != nil:
		s.toldOfTop = first.State
		f.OnReachTop()
	}
}

// Render implements [tui.Node].
func (f *Feed[T]) Render() tui.Node {
	empty := tui.If(f.state.empty.Get() && f.Empty != nil, tui.Box(f.Empty).Class("feed-empty"))
	root := f.column.Scroller(tui.Box(f.column.Content(), empty)).Class("feed").ClassIf(!f.state.overflows.Get(), "fits").
		Role("log").Label(f.Label).Focusable().Cursor().Disabled(f.Disabled).On(virtual.VerticalKeys, f.column.ScrollByKey)
	if f.Find != "" {
		find.BindKeys(root, f.FindNext, f.FindPrevious)
	}
	return root
}

// Styles returns the widget's stylesheet.
func (*Feed[T]) Styles() string {
	// The scrollbar's cell is always kept, or its coming would wrap every row anew.
	// The marks are in the scope of whoever wrote the row.
	marks := strings.NewReplacer(
		".find-match.current", ".feed :deep(.find-match.current)",
		".find-match", ".feed :deep(.find-match)",
	)
	return `@layer widgets {` + virtual.Rules + marks.Replace(find.Rules) + `
	.feed { flex: auto; overflow-y: scroll }
	.feed:focus { scrollbar-color: var(--focus) var(--border) }
	.feed.fits { scrollbar-color: transparent transparent }
	.feed .virtual-sizer { scrollbar-color: var(--muted) var(--border) }
	.feed:disabled { color: var(--muted) }
	.feed .virtual-rows > * { white-space: pre-wrap }
	.feed-empty { color: var(--muted); margin: auto; flex: none }
}`
}
