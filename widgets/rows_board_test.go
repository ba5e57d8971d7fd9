package widgets_test

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// shownRows is the methods that List, Table and Tree share.
type shownRows[T any] interface {
	tui.Node
	Len() int
	Position() int
	At(position int) T
	All() iter.Seq2[int, T]
	MoveTo(position int)
	CheckedItems() []T
}

// board is a List, a Table or a Tree of shares, over Items or a Source, with all its state outside it.
type board struct {
	kind       string
	fromSource bool
	multiple   bool
	unkeyed    bool // the parent does not hold the selected key
	where      func(share) bool
	class      func(share) string
	content    func(share) tui.Node // in place of the name
	refuses    string               // a key that the parent will not select or check

	shares  tui.ListRef[share]
	key     tui.Ref[string]
	item    tui.Ref[share]
	checked tui.Ref[[]string]
	filter  tui.Ref[string]
	sort    tui.Ref[widgets.Sort]
	count   tui.Ref[int]

	rows shownRows[share]
}

func shareName(s share) string { return s.Name }

// eachBoard runs a test on each widget, over each kind of items, which have these names.
func eachBoard(t *testing.T, names string, test func(*testing.T, *board)) {
	for _, kind := range []string{"list", "table", "tree"} {
		for _, fromSource := range []bool{false, true} {
			t.Run(fmt.Sprint(kind, " source=", fromSource), func(t *testing.T) {
				b := &board{kind: kind, fromSource: fromSource}
				for i, name := range strings.Split(names, ",") {
					b.shares.Append(share{ID: i, Name: name})
				}
				test(t, b)
			})
		}
	}
}

// start leaves room for so many rows.
func (b *board) start(t *testing.T, rows int, options ...tui.Option) *tuitest.App {
	if b.kind == "table" {
		rows++
	}
	return tuitest.Start(t, b.view(), 24, rows, append(options, noScrollbars)...)
}

func (b *board) selectKey(key string) {
	if key == "" || key != b.refuses {
		b.key.Set(key)
	}
}

func (b *board) check(keys []string) {
	if !slices.Contains(keys, b.refuses) {
		b.checked.Set(keys)
	}
}

func (b *board) view() tui.Node {
	list := widgets.List[share]{Text: shareName}
	table := widgets.Table[share]{Columns: []widgets.Column[share]{{Title: "Name", Flex: 1}}}
	tree := widgets.Tree[share]{Text: shareName}
	if b.content != nil {
		list.Row = func(r widgets.ListRow[share]) tui.Node { return b.content(r.Item) }
		table.Cell = func(c widgets.TableCell[share]) tui.Node { return b.content(c.Item) }
		tree.Row = func(r widgets.TreeRow[share]) tui.Node { return b.content(r.Item) }
	}
	source := &b.shares
	slice := tui.NewComputed(nil, func() []share { return itemsOf(&b.shares) })
	return tui.Func(func() tui.Node {
		var items []share
		if !b.fromSource {
			items, source = slice.Get(), nil
		}
		key, item, onKey, onItem := b.key.Get(), b.item.Get(), b.selectKey, b.item.Set
		if b.unkeyed {
			onKey, onItem = nil, nil
		}
		widget := map[string]shownRows[share]{
			"list": &widgets.List[share]{
				Items: items, Source: source, Text: list.Text, Row: list.Row, ItemKey: shareKey, RowClass: b.class,
				SelectedKey: key, OnSelectedKeyChange: onKey, SelectedItem: item, OnSelectedItemChange: onItem,
				Multiple: b.multiple, Checked: b.checked.Get(), OnCheckedChange: b.check,
				Filter: b.filter.Get(), Where: b.where, OnCount: b.count.Set,
			},
			"table": &widgets.Table[share]{
				Items: items, Source: source, Columns: table.Columns, Cell: table.Cell, ItemKey: shareKey, RowClass: b.class,
				SelectedKey: key, OnSelectedKeyChange: onKey, SelectedItem: item, OnSelectedItemChange: onItem,
				Multiple: b.multiple, Checked: b.checked.Get(), OnCheckedChange: b.check,
				Filter: b.filter.Get(), Where: b.where, OnCount: b.count.Set, Sort: b.sort.Get(), OnSortChange: b.sort.Set,
			},
			"tree": &widgets.Tree[share]{
				Items: items, Source: source, Text: tree.Text, Row: tree.Row, ItemKey: shareKey, RowClass: b.class,
				SelectedKey: key, OnSelectedKeyChange: onKey, SelectedItem: item, OnSelectedItemChange: onItem,
				Multiple: b.multiple, Checked: b.checked.Get(), OnCheckedChange: b.check,
				Filter: b.filter.Get(), Where: b.where, OnCount: b.count.Set,
			},
		}[b.kind]
		if b.rows == nil {
			b.rows = widget // the first is the one that is kept
		}
		return widget
	})
}

// screen returns the rows in view, without the spaces in which the widgets differ.
func (b *board) screen(app *tuitest.App) (rows []string) {
	for i, row := range app.Rows() {
		if row != "" && (i > 0 || b.kind != "table") {
			rows = append(rows, strings.Join(strings.Fields(row), " "))
		}
	}
	return rows
}

func (b *board) expect(t *testing.T, app *tuitest.App, rows ...string) {
	t.Helper()
	if got := b.screen(app); !slices.Equal(got, rows) {
		t.Fatalf("the rows are %q, want %q", got, rows)
	}
}

// expectSelected checks that the screen, both bindings and the methods agree on the selected row.
func (b *board) expectSelected(t *testing.T, app *tuitest.App, name string) {
	t.Helper()
	item := b.item.Get()
	if item.Name != name || b.key.Get() != shareKey(item) || b.rows.At(b.rows.Position()) != item {
		t.Fatalf("the key is %q, the item %v and the position %d, want %s, on\n%s",
			b.key.Get(), item, b.rows.Position(), name, app)
	}
	if got := strings.TrimSpace(app.Find(".selected").Text); !strings.HasSuffix(got, name) {
		t.Fatalf("%q shows as selected, want %q", got, name)
	}
}

func (b *board) expectChecked(t *testing.T, want string) {
	t.Helper()
	if got := strings.Join(slices.Sorted(slices.Values(b.checked.Get())), " "); got != want {
		t.Fatalf("the checked keys are %q, want %q", got, want)
	}
}

func expectEqual[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
