package tui_test

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/blocktui/blocktui/tui"
)

func printFrame(root tui.Node) {
	frame, err := tui.RenderString(root, 24)
	if err != nil {
		panic(err)
	}
	fmt.Println(frame)
}

type Card struct {
	Title   string   // a prop
	Width   int      // a prop with a default
	Content tui.Node // the default slot
	OnClose func()   // an event
}

func (c *Card) Defaults() {
	if c.Width == 0 {
		c.Width = 20
	}
}

func (c *Card) Styles() string { return `.card { border: round; padding: 0 1 }` }

func (c *Card) Render() tui.Node {
	return tui.Box(c.Content).Class("card").Title(c.Title).
		Style(fmt.Sprintf("width: %d", c.Width)).
		Bind("esc", "Close", c.OnClose)
}

func Example_props() {
	card := &Card{Title: "Note", Content: tui.Text("Buy milk")}
	printFrame(card)
	// Output:
	// ╭─ Note ───────────╮
	// │ Buy milk         │
	// ╰──────────────────╯
}

type Bullets[T any] struct {
	Items []T
	Item  tui.Slot[T]
}

func (b *Bullets[T]) Render() tui.Node {
	return tui.For(b.Items, func(item T, _ int) tui.Node {
		return tui.Text("• ", b.Item(item))
	})
}

func ExampleSlot() {
	printFrame(&Bullets[int]{
		Items: []int{2, 3},
		Item:  func(n int) tui.Node { return tui.Span(strings.Repeat("*", n)) },
	})
	// Output:
	// • **
	// • ***
}

type Search struct {
	Words   []string
	Query   tui.Ref[string]
	Matches *tui.Computed[[]string]
}

func (s *Search) Setup(ctx *tui.Context) {
	s.Matches = tui.NewComputed(ctx, func() (found []string) {
		for _, word := range s.Words {
			if strings.Contains(word, s.Query.Get()) {
				found = append(found, word)
			}
		}
		return found
	})
}

func (s *Search) Render() tui.Node { return tui.Textf("%q", s.Matches.Get()) }

func ExampleNewComputed() {
	search := &Search{Words: []string{"grid", "flex", "block"}}
	search.Query.Set("l")
	printFrame(search)
	// Output: ["flex" "block"]
}

type Status struct {
	Now  tui.Ref[time.Time]
	Host tui.Ref[string]
}

func (s *Status) Setup(ctx *tui.Context) {
	ctx.Every(time.Second, func() { s.Now.Set(ctx.Now()) })
	ctx.Go(func(task context.Context) error {
		host, err := lookUpHost(task)
		s.Host.Set(host)
		return err
	})
}

func (s *Status) Render() tui.Node { return tui.Text(s.Host.Get()) }

func lookUpHost(task context.Context) (string, error) {
	<-task.Done() // a slow network
	return "", task.Err()
}

func ExampleSuspense() {
	printFrame(&tui.ErrorBoundary{
		Content: &tui.Suspense{Content: &Status{}, Fallback: tui.Text("Loading…")},
	})
	// Output: Loading…
}

type Session struct{ User tui.Ref[string] }

type Shell struct{ session Session }

func (s *Shell) Setup(ctx *tui.Context) { tui.Provide(ctx, &s.session) }
func (s *Shell) Render() tui.Node       { return tui.Box(&Greeting{}) }

type Greeting struct{ session *Session }

func (g *Greeting) Setup(ctx *tui.Context) { g.session, _ = tui.Inject[*Session](ctx) }
func (g *Greeting) Render() tui.Node       { return tui.Text("Hello, " + g.session.User.Get()) }

func ExampleProvide() {
	shell := &Shell{}
	shell.session.User.Set("root")
	printFrame(shell)
	// Output: Hello, root
}
