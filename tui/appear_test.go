package tui_test

import (
	"context"
	"testing"

	"github.com/blocktui/blocktui/tui"
)

// slow shows its content, and keeps a suspense waiting until Done is closed.
type slow struct {
	Done    chan struct{}
	Content tui.Node
}

func (s *slow) Setup(ctx *tui.Context) {
	done := s.Done
	ctx.Go(func(context.Context) error { <-done; return nil })
}

func (s *slow) Render() tui.Node { return s.Content }

func TestContentThatAppearsLateGetsTheFocus(t *testing.T) {
	for name, content := range map[string]func() tui.Node{
		"first stop": func() tui.Node { return tui.Box(stop("want"), stop("b")) },
		"autofocus":  func() tui.Node { return tui.Box(stop("a"), stop("want").Autofocus()) },
		"trap":       func() tui.Node { return tui.Box(stop("a"), tui.Box(stop("want")).Trap()) },
	} {
		t.Run(name+" under a suspense", func(t *testing.T) {
			done := make(chan struct{})
			app := show(t, 10, 4, func() tui.Node { return &tui.Suspense{Content: &slow{done, content()}} })
			close(done)
			app.Wait()
			equal(t, "focused", app.Find(":focus").Text, "want")
		})
		t.Run(name+" once shown", func(t *testing.T) {
			var shown tui.Ref[bool]
			app := show(t, 10, 4, func() tui.Node { return tui.Box(content()).Show(shown.Get()) })
			app.Do(func() { shown.Set(true) })
			equal(t, "focused", app.Find(":focus").Text, "want")
		})
		t.Run(name+" once enabled", func(t *testing.T) {
			var enabled tui.Ref[bool]
			app := show(t, 10, 4, func() tui.Node { return tui.Box(content()).Disabled(!enabled.Get()) })
			app.Do(func() { enabled.Set(true) })
			equal(t, "focused", app.Find(":focus").Text, "want")
		})
	}
}

func TestASuspenseThatWaitsAgainReturnsTheFocus(t *testing.T) {
	var more tui.Ref[bool]
	done := make(chan struct{})
	app := show(t, 10, 4, func() tui.Node {
		return tui.Box(stop("outside"), &tui.Suspense{
			Content: tui.Box(stop("a").Autofocus(), stop("b"), tui.If(more.Get(), &slow{Done: done})),
		})
	})
	app.Press("tab")
	app.Do(func() { more.Set(true) })
	close(done)
	app.Wait()
	equal(t, "focused", app.Find(":focus").Text, "b")
}

func TestAKeptTrapHoldsAgain(t *testing.T) {
	open := tui.NewRef(true)
	dialog := &view{render: func() tui.Node { return tui.Box(stop("inside")).Trap() }}
	app := show(t, 10, 4, func() tui.Node {
		return tui.Box(stop("outside"), &tui.KeepAlive{Content: tui.If(open.Get(), dialog)})
	})
	app.Do(func() { open.Set(false) })
	app.Do(func() { open.Set(true) })
	app.Press("tab")
	equal(t, "focused", app.Find(":focus").Text, "inside")
}

func TestATeleportFindsATargetThatALaterOneBrings(t *testing.T) {
	app := show(t, 10, 4, func() tui.Node {
		return tui.Box(
			&tui.Teleport{To: "#foot", Content: tui.Text("button")},
			&tui.Teleport{Content: tui.Box(tui.Text("dialog")).ID("foot")})
	})
	app.Expect("dialog", "button")
}
