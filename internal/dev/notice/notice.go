// Package notice shows errors and news over an app, and leaves the app in use beneath them.
package notice

import (
	"fmt"
	"strings"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/app/toollayer"
	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/key"
	"github.com/blocktui/blocktui/tui"
)

// Board is the notices over one app.
type Board struct {
	*toollayer.Layer
	host            *app.App
	view            view
	problem, status string
	dismissed       bool
	showing         bool
}

// Attach puts an empty board over an app that has not started.
func Attach(host *app.App) *Board {
	b := &Board{host: host}
	b.Layer = toollayer.New(host, &b.view)
	b.MinHeight = cell.MaxSide
	host.AddCover(b)
	return b
}

// Show replaces the error and the line of news. Either may be empty. It is safe on any goroutine.
func (b *Board) Show(problem, status string) {
	b.host.Post(func() {
		if b.host.Config().ScreenReader {
			b.say(problem, b.problem)
			b.say(status, b.status)
		}
		b.dismissed = b.dismissed && problem == b.problem
		b.problem, b.status = problem, status
	})
}

func (b *Board) say(text, before string) {
	if text != "" && text != before {
		fmt.Fprintln(b.host, text)
	}
}

func (b *Board) shownProblem() string {
	if b.dismissed || b.host.Config().ScreenReader {
		return ""
	}
	return b.problem
}

// Take implements [app.Cover]. Esc hides an error, which may be in the way.
func (b *Board) Take(event tcell.Event) bool {
	if press, _ := key.Of(event); press.Name == "esc" && b.shownProblem() != "" {
		b.dismissed = true
		return true
	}
	return false
}

// Update implements [app.Cover].
func (b *Board) Update() bool {
	wasShowing := b.showing
	b.showing = b.shownProblem()+b.status != ""
	if b.showing || wasShowing {
		b.Do(func() { b.view.Set(content{shorten(b.shownProblem()), b.status, b.place()}) })
	}
	return b.Commit()
}

// place is at the foot of the screen, or below an inline frame that leaves room.
func (b *Board) place() string {
	if height, screen := b.host.Tree.Size().Y, b.host.ScreenSize().Y; b.host.Config().FitHeight && height < screen/2 {
		return fmt.Sprintf("top: %d; max-height: %d", height, screen-height-1)
	}
	return "bottom: 0; max-height: 60%"
}

// shorten keeps more of an error than any screen shows, but not all of a flood.
func shorten(problem string) string { return strings.TrimSpace(fmt.Sprintf("%.20000s", problem)) }

type content struct{ problem, status, place string }

type view struct{ tui.Ref[content] }

func (v *view) Render() tui.Node {
	switch c := v.Get(); {
	case c.problem != "":
		title := strings.TrimSuffix("Error · Esc hides it · "+c.status, " · ")
		return tui.Box(tui.Text(c.problem)).Class("problem").Style(c.place).Title(title)
	case c.status != "":
		return tui.Text(c.status).Class("status").Style(c.place)
	}
	return nil
}

func (*view) Styles() string {
	return `
.problem { position: fixed; left: 0; right: 0; border: round var(--error); padding: 0 1; overflow: hidden }
.status { position: fixed; right: 0; max-width: 100%; padding: 0 1; text-decoration: reverse }`
}
