package widgets_test

import (
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

type message struct {
	ID   int
	Text string
}

func messageKey(m message) string  { return strconv.Itoa(m.ID) }
func messageText(m message) string { return m.Text }

// messages returns those from one number up to another. Every third has two lines.
func messages(from, to int) (all []message) {
	for id := from; id < to; id++ {
		text := fmt.Sprint("m", id)
		if id%3 == 0 {
			text += fmt.Sprint("\n +", id)
		}
		all = append(all, message{id, text})
	}
	return all
}

func feedOf(items []message) *widgets.Feed[message] {
	feed := &widgets.Feed[message]{Source: new(tui.ListRef[message]), ItemKey: messageKey, Text: messageText}
	feed.Source.Set(items)
	return feed
}

func TestFeedFollowsUntilTheUserScrollsAway(t *testing.T) {
	var follows []bool
	feed := feedOf(nil)
	feed.Empty, feed.OnFollow = tui.Text("quiet"), func(on bool) { follows = append(follows, on) }
	app := tuitest.Start(t, feed, 7, 3, noScrollbars)
	app.Expect("", " quiet")
	feed.Source.Append(messages(1, 3)...)
	app.Expect("m1", "m2")
	feed.Source.Append(messages(3, 5)...)
	app.Expect("m3", " +3", "m4")
	feed.Source.SetAt(3, message{4, "m4 and more"})
	app.Expect(" +3", "m4 and", "more")
	app.Press("up")
	feed.Source.Append(messages(5, 6)...)
	feed.Source.SetAt(0, message{1, "m1 has grown"})
	app.Expect("m3", " +3", "m4 and")
	app.Press("pagedown")
	feed.Source.Append(messages(7, 8)...)
	app.Expect("more", "m5", "m7")
	if !slices.Equal(follows, []bool{false, true}) {
		t.Errorf("OnFollow heard %v", follows)
	}
}

func TestFeedAsksForMoreAtItsTop(t *testing.T) {
	feed, first := feedOf(messages(100, 101)), 100
	feed.OnReachTop = func() {
		feed.Source.Insert(0, messages(first-2, first)...)
		first -= 2
	}
	app := tuitest.Start(t, feed, 7, 3, noScrollbars)
	app.Expect("m99", " +99", "m100")
	app.Press("home")
	app.Expect("m98", "m99", " +99")
	app.Press("up")
	app.Expect("m97", "m98", "m99")
	if first != 96 {
		t.Errorf("the first message is %d", first)
	}
}

func TestFeedScrollsToAnItemThatTheSameHandlerAdds(t *testing.T) {
	feed := feedOf(messages(1000, 2000))
	app := tuitest.Start(t, feed, 7, 2, noScrollbars)
	app.Do(func() {
		feed.ScrollToKey("500")
		feed.Source.Insert(0, messages(0, 1000)...)
	})
	app.Expect("m500", "m501")
	app.Do(func() { feed.ScrollToKey("no such key") })
	app.Expect("m500", "m501")
	app.Do(func() { feed.ScrollToIndex(1500) })
	app.Expect("m1500", " +1500")
	app.Do(feed.ScrollToEnd)
	app.Expect(" +1998", "m1999")
}

func TestFeedsScrollbarIsExactAtBothEndsAndCanBeDragged(t *testing.T) {
	app := tuitest.Start(t, feedOf(messages(0, 10_000)), 8, 4)
	app.Expect("m9997  │", "m9998  │", "m9999  │", " +9999 █")
	app.Drag(image.Pt(7, 3), image.Pt(7, 0))
	app.Expect("m0     █", " +0    │", "m1     │", "m2     │")
	app.Drag(image.Pt(7, 0), image.Pt(7, 2))
	if at := app.Locate("m66"); app.Locate("█").Y != 2 || at.Y > 1 {
		t.Errorf("two thirds of the way down:\n%s", app)
	}
	app.Drag(image.Pt(7, 2), image.Pt(7, 3))
	app.Expect("m9997  │", "m9998  │", "m9999  │", " +9999 █")
	tuitest.Start(t, feedOf(messages(0, 1)), 8, 4).Expect("m0", " +0")
}

func TestFeedIsAsTallAsAFewRowsWhereItsParentFitsIt(t *testing.T) {
	for count, want := range map[int]int{2: 3, 50: 10} {
		text, err := tui.RenderString(feedOf(messages(0, count)), 10)
		if lines := strings.Count(strings.TrimSpace(text), "\n") + 1; err != nil || lines != want {
			t.Errorf("%d messages take %d lines, want %d: %v", count, lines, want, err)
		}
	}
}

func TestFeedKeepsItsPlaceWhileHidden(t *testing.T) {
	feed, shown := feedOf(messages(100, 200)), tui.NewRef(true)
	app := tuitest.Start(t, tui.Func(func() tui.Node { return tui.Box(feed).Style("height: 2").Show(shown.Get()) }), 7, 2, noScrollbars)
	app.Do(func() { feed.ScrollToKey("150") })
	app.Do(func() { shown.Set(false) })
	app.Do(func() { feed.Source.Insert(0, messages(0, 100)...) })
	app.Do(func() { feed.Source.Append(messages(200, 300)...) })
	shown.Set(true)
	app.Expect("m150", " +150")
}

func TestFeedStaysWhenTheRowAtItsTopGoes(t *testing.T) {
	feed := feedOf(messages(0, 100))
	app := tuitest.Start(t, tui.Use(feed).Style("padding: 1 0"), 7, 5, noScrollbars)
	app.Expect("m97", "m98", "m99", " +99")
	app.Do(func() { feed.ScrollToKey("49") })
	feed.Source.Move(49, 0)
	app.Expect("m48", " +48", "m50", "m51", " +51")
	feed.Source.Delete(40, 60)
	app.Expect("m38", "m60", " +60", "m61", "m62")
	feed.Source.Set(nil)
	app.Expect()
	feed.Source.Set(messages(0, 100))
	app.Expect("m97", "m98", "m99", " +99")
}

func TestFeedKeepsTheReadersWordsThroughResizes(t *testing.T) {
	var words []string
	for i := range 90 {
		words = append(words, fmt.Sprint("w", 10+i))
	}
	app := tuitest.Start(t, feedOf([]message{{1, "a\nb\nc\nd\n" + strings.Join(words, " ")}, {2, "end"}}), 12, 2, noScrollbars)
	app.Press("home")
	app.Wheel(image.Point{}, 3)
	app.Expect("w25 w26 w27", "w28 w29 w30")
	for _, width := range []int{8, 28, 4, 16, 12} {
		app.Resize(width, 2)
		if app.Locate("w25").Y != 0 {
			t.Errorf("at width %d:\n%s", width, app)
		}
	}
}

func TestAFeedsFocusedRowOutlivesTheWheel(t *testing.T) {
	feed, draft := feedOf(messages(0, 100)), tui.NewRef("")
	feed.Row = func(row widgets.FeedRow[message]) tui.Node {
		if row.Item.ID == 99 {
			return &widgets.Input{OnChange: draft.Set, Value: draft.Get()}
		}
		return tui.Text(row.Item.Text)
	}
	app := tuitest.Start(t, feed, 10, 4, noScrollbars)
	app.Click(image.Pt(2, 3))
	app.Wheel(image.Pt(1, 1), -10)
	app.Locate("m75")
	app.Type("jk")
	if draft.Get() != "jk" {
		t.Errorf("the input holds %q on\n%s", draft.Get(), app)
	}
}

func TestFeedPassesOverRowsThatShowNothing(t *testing.T) {
	feed := feedOf(messages(0, 3000))
	feed.Row = func(row widgets.FeedRow[message]) tui.Node { return tui.If(row.Index == 1, tui.Text(row.Item.Text)) }
	tuitest.Start(t, feed, 7, 4, noScrollbars).Expect("m1")
}

func TestFeedFindsRowsThatAreNotMounted(t *testing.T) {
	items, typed, status := messages(0, 1000), tui.NewRef(""), findStatus{}
	items[10].Text, items[500].Text = "São", "sao"+strings.Repeat("\n.", 20)+"\nSAO"+strings.Repeat("\n.", 20)
	source := feedOf(items).Source
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Feed[message]{
			Source: source, Text: messageText, Find: typed.Get(), OnFind: status.hear,
			Row: func(row widgets.FeedRow[message]) tui.Node { return row.Marked(row.Item.Text) },
		}
	}), 7, 3, noScrollbars)
	typed.Set("sao")
	app.Expect("São", "m11", "m12")
	status.expect(t, 1, 3)
	app.Press("N")
	app.Expect(".", "SAO", ".")
	expectCurrentMatch(t, app, "SAO")
	source.Insert(0, message{-1, "sao sao"})
	source.Swap(0, 900)
	source.Move(11, 800)
	app.Expect(".", "SAO", ".")
	status.expect(t, 2, 5)
	app.Press("n")
	expectCurrentMatch(t, app, "São")
	app.Do(func() { source.Delete(800, 801) })
	status.expect(t, 3, 4)
}

func TestFeedScrollsAmongManyTallRows(t *testing.T) {
	feed := &widgets.Feed[int]{Items: countTo(200_000), Row: func(row widgets.FeedRow[int]) tui.Node {
		return tui.Box(tui.Textf("top %d", row.Item), tui.Textf("end %d", row.Item)).Style("height: 20000; justify-content: space-between")
	}}
	app := tuitest.Start(t, feed, 12, 2, noScrollbars)
	app.Expect("", "end 199999")
	app.Do(func() { feed.ScrollToIndex(150_000) })
	app.Press("up")
	app.Expect("end 149999", "top 150000")
	app.Wheel(image.Point{}, 1)
	app.Press("up", "up")
	app.Expect("top 150000")
}

func TestFeedScrollsByPagesFromCode(t *testing.T) {
	feed := feedOf(messages(1, 9))
	app := tuitest.Start(t, feed, 7, 3, noScrollbars)
	app.Expect(" +6", "m7", "m8")
	app.Do(func() { feed.ScrollPages(-2) })
	app.Expect(" +3", "m4", "m5")
	app.Do(func() { feed.ScrollPages(5) })
	feed.Source.Append(messages(10, 11)...)
	app.Expect("m7", "m8", "m10")
}
