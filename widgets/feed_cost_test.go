package widgets_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// chatText takes several lines, so that ten messages fill a screen.
var chatText = strings.Repeat("a line of a message\n", 7) + "and its end"

func chatRow(row widgets.FeedRow[message]) tui.Node {
	return tui.Box(tui.Text("assistant").Style("font-weight: bold"), tui.Text(row.Item.Text)).Style("border-left: single; margin-bottom: 1")
}

func chatOf(count int) *tui.ListRef[message] {
	items := make([]message, count)
	for i := range items {
		items[i] = message{i, chatText}
	}
	source := new(tui.ListRef[message])
	source.Set(items)
	return source
}

func chatFeed(source *tui.ListRef[message]) tui.Node {
	return &widgets.Feed[message]{Source: source, ItemKey: messageKey, Text: messageText, Row: chatRow}
}

func streamInto(source *tui.ListRef[message], text string) {
	last := source.Len() - 1
	source.SetAt(last, message{last, text})
}

func TestAFeedCostsTheSameAmongAnyNumberOfMessages(t *testing.T) {
	const width, height = 60, 50
	steps := []string{"the first frame", "a word", "a line", "a message", "a key", "a resize"}
	costs := func(count int) (all []tui.Stats) {
		source := chatOf(count)
		app := tuitest.Start(t, chatFeed(source), width, height, noScrollbars)
		for _, step := range []func(){
			func() {},
			func() { app.Do(func() { streamInto(source, chatText+" word") }) },
			func() { app.Do(func() { streamInto(source, chatText+" word\nline") }) },
			func() { app.Do(func() { source.Append(message{count, "new"}) }) },
			func() { app.Press("up") },
			func() { app.Resize(width-10, height) },
		} {
			step()
			all = append(all, app.Stats())
		}
		return all
	}
	few, many := costs(10), costs(100_000)
	for i, step := range steps {
		if few[i] != many[i] {
			t.Errorf("%s costs\n%+v among 10, and\n%+v among 100,000", step, few[i], many[i])
		}
	}
	for i, lines := range map[int]int{1: 1, 2: 2, 3: 4, 4: 1} {
		if many[i].Painted > lines*width {
			t.Errorf("%s paints more than %d lines: %+v", steps[i], lines, many[i])
		}
	}
}

func TestAFeedKeepsNothingForMessagesOutOfView(t *testing.T) {
	const count = 50_000
	heap := func() int {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	used := func(count int) int {
		source := chatOf(count)
		before := heap()
		app := tuitest.Start(t, chatFeed(source), 60, 30)
		for range 50 {
			app.Press("pageup")
		}
		return heap() - before
	}
	few := used(1000)
	if each := (used(count) - few) / count; each > 4 {
		t.Errorf("%d bytes for each message", each)
	}
}

func BenchmarkFeed(b *testing.B) {
	for _, count := range []int{10, 100_000} {
		b.Run(fmt.Sprint("FirstFrame/", count), func(b *testing.B) {
			source := chatOf(count)
			b.ReportAllocs()
			for b.Loop() {
				if _, err := tui.RenderFrame(chatFeed(source), 200, 60); err != nil {
					b.Fatal(err)
				}
			}
		})
		b.Run(fmt.Sprint("Chunk/", count), func(b *testing.B) {
			source := chatOf(count)
			a, answer := startBare(b, chatFeed(source)), strings.Repeat("word ", 400)
			for i := 0; b.Loop(); i++ {
				a.Do(func() { streamInto(source, answer[:5+i%400*5]) })
			}
		})
		b.Run(fmt.Sprint("Key/", count), func(b *testing.B) {
			a := startBare(b, chatFeed(chatOf(count)))
			keys := [2]func(){pressing(a, "k"), pressing(a, "j")}
			for i := 0; b.Loop(); i++ {
				a.Do(keys[i/30%2])
			}
		})
		// The oldest message goes, so that the number stays.
		b.Run(fmt.Sprint("Message/", count), func(b *testing.B) {
			source := chatOf(count)
			a := startBare(b, chatFeed(source))
			for id := count; b.Loop(); id++ {
				a.Do(func() {
					source.Append(message{id, chatText})
					source.Delete(0, 1)
				})
			}
		})
		b.Run(fmt.Sprint("Resize/", count), func(b *testing.B) {
			a := startBare(b, chatFeed(chatOf(count)))
			for i := 0; b.Loop(); i++ {
				a.Handle([]tcell.Event{tcell.NewEventResize(200-i%2*20, 60)})
			}
		})
	}
}

func TestALongerFindReadsOnlyTheRowsThatMatchedBefore(t *testing.T) {
	items, typed, status := messages(0, 10_000), tui.NewRef("m777"), findStatus{}
	read := 0
	text := func(m message) string { read++; return m.Text }
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Feed[message]{Items: items, Text: text, Find: typed.Get(), OnFind: status.hear}
	}), 7, 3)
	status.expect(t, 1, 11)
	read = 0
	app.Do(func() { typed.Set("m7775") })
	status.expect(t, 1, 1)
	if read > 50 {
		t.Errorf("%d texts were read", read)
	}
}
