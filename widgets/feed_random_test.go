package widgets_test

import (
	"fmt"
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// bubble shows a message under a heading. Like Markdown, it is laid out again once it knows its width.
type bubble struct {
	Of      message
	element tui.Element
}

func (b *bubble) Render() tui.Node {
	return tui.Box(tui.Textf("#%d", b.Of.ID), tui.If(b.element.Size().X > 0, tui.Text(b.Of.Text))).Ref(&b.element)
}

func bubbleRow(row widgets.FeedRow[message]) tui.Node { return &bubble{Of: row.Item} }

// transcript is a feed, and a model of it that lays out every message for each screen. No two of its words are alike.
type transcript struct {
	random *rand.Rand
	app    *tuitest.App
	list   tui.ListRef[message]
	items  tui.Ref[[]message]
	serial int

	size      image.Point
	lines     []string
	top       int
	following bool
}

func (m *transcript) words(count int) (text string) {
	for range count {
		m.serial++
		text += fmt.Sprintf("%d%c", m.serial, "   \n"[m.random.IntN(4)])
	}
	return text
}

func (m *transcript) newMessages(count int) (added []message) {
	for range count {
		text := m.words(1 + m.random.IntN([]int{3, 3, 50}[m.random.IntN(3)]))
		added = append(added, message{m.serial, strings.TrimSpace(text)})
	}
	return added
}

// layOut works out the lines again, and keeps the view on the one that holds a word.
func (m *transcript) layOut(word string) {
	m.lines = nil
	for _, item := range m.list.All() {
		m.lines = append(m.lines, fmt.Sprint("#", item.ID))
		for _, part := range (tui.Ruler{}).Wrap(item.Text, m.size.X) {
			m.lines = append(m.lines, strings.TrimSpace(item.Text[part.Start:part.End]))
		}
	}
	m.top = slices.IndexFunc(m.lines, func(line string) bool { return slices.Contains(strings.Fields(line), word) })
	if m.following {
		m.top = len(m.lines)
	}
	m.scroll(0)
}

func (m *transcript) scroll(lines int) {
	last := max(len(m.lines)-m.size.Y, 0)
	m.top = min(max(m.top+lines, 0), last)
	m.following = m.top == last
}

func (m *transcript) edit(word string) {
	m.app.Do(func() {
		count := m.list.Len()
		index := []int{count - 1, m.random.IntN(count)}[m.random.IntN(2)]
		item := m.list.At(index)
		switch m.random.IntN(6) {
		case 0:
			m.list.Insert(0, m.newMessages(1+m.random.IntN(8))...)
		case 1:
			m.list.Insert(index+1, m.newMessages(1+m.random.IntN(2))...)
		case 2:
			if !slices.Contains(append(strings.Fields(item.Text), fmt.Sprint("#", item.ID)), word) {
				m.list.Delete(index, index+1)
			}
		default:
			m.list.SetAt(index, message{item.ID, item.Text + " " + strings.TrimSpace(m.words(1+m.random.IntN(4)))})
		}
		m.items.Set(itemsOf(&m.list))
	})
	m.layOut(word)
}

func (m *transcript) resize(word string) {
	m.size = image.Pt(8+m.random.IntN(20), 2+m.random.IntN(10))
	m.app.Resize(m.size.X, m.size.Y)
	m.layOut(word)
}

func (m *transcript) act() {
	word := strings.Fields(m.lines[m.top])[0]
	switch page := m.size.Y - 1; m.random.IntN(8) {
	case 0, 1, 2:
		m.edit(word)
	case 3:
		m.resize(word)
		m.edit(strings.Fields(m.lines[m.top])[0])
		m.app.Press("up")
		m.scroll(-1)
	case 4:
		notches := m.random.IntN(13) - 7
		m.app.Wheel(image.Point{}, notches)
		m.scroll(3 * notches)
	default:
		i := m.random.IntN(8)
		m.app.Press([]string{"up", "up", "down", "pageup", "pageup", "pagedown", "home", "end"}[i])
		m.scroll([]int{-1, -1, 1, -page, -page, page, -len(m.lines), len(m.lines)}[i])
	}
}

func TestFeedHoldsTheReadersLineUnderRandomChanges(t *testing.T) {
	for seed := range seeds.Count(t, 20) {
		m := &transcript{random: rand.New(rand.NewPCG(seed, 3)), size: image.Pt(14, 6), following: true}
		m.list.Set(m.newMessages(1 + m.random.IntN(30)))
		m.items.Set(itemsOf(&m.list))
		m.app = tuitest.Start(t, tui.Func(func() tui.Node {
			if seed%2 == 0 {
				return &widgets.Feed[message]{Source: &m.list, Text: messageText, Row: bubbleRow}
			}
			return &widgets.Feed[message]{Items: m.items.Get(), ItemKey: messageKey, Text: messageText, Row: bubbleRow}
		}), m.size.X, m.size.Y, noScrollbars)
		m.layOut("")
		for step := range 150 {
			m.act()
			want := append(slices.Clone(m.lines[m.top:]), make([]string, m.size.Y)...)[:m.size.Y]
			if !slices.Equal(m.app.Rows(), want) {
				t.Fatalf("seed %d, step %d: the screen is\n%s\nand should be\n%s", seed, step, m.app, strings.Join(want, "\n"))
			}
			if mounted := len(m.app.FindAll(".feed-row")); mounted > m.size.Y+14 {
				t.Fatalf("seed %d, step %d: %d rows are mounted", seed, step, mounted)
			}
		}
		m.app.Press("end")
		fresh := &widgets.Feed[message]{Items: itemsOf(&m.list), Row: bubbleRow}
		m.app.Expect(tuitest.Start(t, fresh, m.size.X, m.size.Y, noScrollbars).Rows()...)
	}
}
