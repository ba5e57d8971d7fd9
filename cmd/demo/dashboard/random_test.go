package dashboard

import (
	"fmt"
	"image"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/paint"
	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui/tuitest"
)

const sessionLength = 500

// subject is a dashboard under test, with the app behind its driver.
type subject struct {
	*tuitest.App
	root  *Dashboard
	inner *app.App
}

func startSubject(t *testing.T, size image.Point, shortcuts bool) *subject {
	s := &subject{root: &Dashboard{}}
	s.App = tuitest.Start(t, s.root, size.X, size.Y, func(c *app.Config) {
		c.Tools = append(c.Tools, func(a *app.App) { s.inner = a })
		if !shortcuts {
			c.Disable, c.FullLayout, c.FullPaint = block.AllOptimizations, true, true
		}
	})
	return s
}

// hideShortcuts undoes what rightly shows an app's shortcuts: the flash, and the page of counts.
func (s *subject) hideShortcuts(page string) {
	s.Wait()
	if s.root.flashing.Get() {
		s.Do(s.root.toggleFlash)
		s.Advance(time.Second)
	}
	if s.root.page.Get() != page {
		s.Do(func() { s.root.page.Set(page) })
		s.Wait()
	}
}

// fresh paints a copy of the live elements, with no cache or damage from an earlier frame.
func (s *subject) fresh() *cell.Grid {
	size := s.inner.ScreenSize()
	tree := element.NewTree(size.X, size.Y, element.Options{})
	tree.SetTheme(s.inner.Tree.Theme())
	var scroll func(from, to *element.Element)
	scroll = func(from, to *element.Element) {
		to.ScrollTo(from.ScrollOffset())
		for from, to = from.FirstChild(), to.FirstChild(); from != nil; from, to = from.Next(), to.Next() {
			scroll(from, to)
		}
	}
	for e := s.inner.Tree.Root().FirstChild(); e != nil; e = e.Next() {
		tree.Insert(tree.Clone(e), tree.Root(), tree.Root().LastChild())
	}
	scroll(s.inner.Tree.Root(), tree.Root())
	painter := paint.New(tree)
	tree.Layout(s.inner.Now())
	return painter.Paint().Grid
}

var (
	randomKeys = strings.Fields(`tab tab tab tab shift+tab enter enter space space esc esc up down down left right home end
		pageup pagedown backspace delete shift+left shift+right shift+down ctrl+left ctrl+right ctrl+a ctrl+k ctrl+u ctrl+w
		ctrl+y ctrl+z alt+z alt+enter ctrl+p ctrl+pagedown f10 shift+f10 a e j k o r s t f 2 3 / ? é 日`)
	randomPastes = []string{
		"", "two\r\nlines\tand a tab", "👩‍👩‍👧 日本語 e\u0301",
		"\x1b[2J\x07\xff", strings.Repeat("long words ", 40),
	}
	randomSizes = []image.Point{{}, {1, 1}, {7, 3}, {41, 17}, {80, 24}, {80, 24}, {80, 24}, {119, 37}, {160, 45}}
)

func pick[T any](r *rand.Rand, from []T) T { return from[r.IntN(len(from))] }

func randomAction(r *rand.Rand, screen image.Point) (name string, do func(*tuitest.App)) {
	at := image.Pt(r.IntN(screen.X+1), r.IntN(screen.Y+1))
	switch n := r.IntN(100); {
	case n < 2 || n < 20 && screen.X < 40:
		size := pick(r, randomSizes)
		return fmt.Sprint("resize ", size), func(a *tuitest.App) { a.Resize(size.X, size.Y) }
	case n < 22:
		return fmt.Sprint("click ", at), func(a *tuitest.App) { a.Click(at) }
	case n < 28:
		to := at.Add(image.Pt(r.IntN(41)-20, r.IntN(11)-5))
		return fmt.Sprint("drag ", at, to), func(a *tuitest.App) { a.Drag(at, to) }
	case n < 36:
		notches := r.IntN(7) - 3
		return fmt.Sprint("wheel ", at, notches), func(a *tuitest.App) { a.Wheel(at, notches) }
	case n < 40:
		return fmt.Sprint("hover ", at), func(a *tuitest.App) { a.Hover(at) }
	case n < 44:
		text := pick(r, randomPastes)
		return fmt.Sprintf("paste %.20q", text), func(a *tuitest.App) { a.Paste(text) }
	case n < 47:
		pause := time.Duration(r.IntN(900)) * time.Millisecond
		return fmt.Sprint("wait ", pause), func(a *tuitest.App) { a.Advance(pause) }
	}
	key := pick(r, randomKeys)
	return "key " + key, func(a *tuitest.App) { a.Press(key) }
}

// difference describes the first cell in which two screens differ, if one does.
func difference(got, want *cell.Grid) string {
	if got.Bounds() != want.Bounds() {
		return fmt.Sprintf("the size is %v, want %v", got.Bounds(), want.Bounds())
	}
	for y := range got.Bounds().Dy() {
		for x, c := range got.Row(y) {
			if other := want.Row(y)[x]; c != other {
				return fmt.Sprintf("cell %d,%d is %+v, want %+v\ngot:\n%s\nwant:\n%s",
					x, y, c, other, strings.Join(got.Lines(), "\n"), strings.Join(want.Lines(), "\n"))
			}
		}
	}
	return ""
}

// runSession returns how many actions it made, which is fewer than most if one of them quit the app.
func runSession(t *testing.T, r *rand.Rand, page string, most int) int {
	size := pick(r, randomSizes[4:])
	live, twin := startSubject(t, size, true), startSubject(t, size, false)
	var history []string
	fail := func(other, fault string) {
		if fault != "" {
			last := history[max(len(history)-8, 0):]
			t.Fatalf("after %d actions, ending %q, the screen differs from %s: %s", len(history), last, other, fault)
		}
	}
	live.hideShortcuts(page)
	twin.hideShortcuts(page)
	for len(history) < most {
		name, do := randomAction(r, live.inner.ScreenSize())
		history = append(history, name)
		for _, s := range []*subject{live, twin} {
			do(s.App)
			if s.Ended() {
				return len(history)
			}
			s.hideShortcuts(page)
		}
		fail("one drawn with no shortcuts", difference(live.inner.Grid(), twin.inner.Grid()))
		if strings.HasPrefix(name, "key") && r.IntN(8) == 0 {
			// A key that does not scroll clears the selection, which is no part of the elements.
			live.Press("f24")
			twin.Press("f24")
			fail("a fresh render", difference(live.inner.Grid(), live.fresh()))
		}
	}
	return len(history)
}

func TestRandomInputAlwaysShowsAFreshRender(t *testing.T) {
	for seed := range seeds.Count(t, 5) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			r, page := rand.New(rand.NewPCG(seed, 0)), "gallery"
			if seed%5 == 4 {
				page = "overview"
			}
			for left := sessionLength; left > 0; {
				left -= runSession(t, r, page, left)
			}
		})
	}
}
