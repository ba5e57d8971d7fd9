package main

import (
	_ "embed"
	"fmt"
	"log"
	"os"
	"time"

	"github.com/blocktui/blocktui/tui"
)

//go:embed app.css
var styles string

// What follows is there for edits to use, and for the build to cope with.

const (
	third = 1.0 / 3
	huge  = 1 << 100
	wait  = 2 * time.Second
)

var unit = "clicks"

type number interface{ ~int | ~float64 }

func twice[T number](n T) T { return 2 * n }

func shout(text string) string { return text + "!" }

type fruit struct{ name string }

type App struct {
	count  tui.Ref[int]
	fruits []fruit
}

func (a *App) add() { a.count.Set(a.count.Get() + 1) }

func (a *App) crash() { go panic("on purpose") }

func (a *App) process() string { return fmt.Sprint("run by ", os.Getppid(), " with ", os.Args[1:]) }

func nameOf(f fruit) string { return f.name }

type badge struct{ label string }

func (b *badge) Render() tui.Node { return tui.Text("<" + b.label + ">") }

func main() {
	read, err := os.ReadFile("styles/read.css")
	if err != nil {
		log.Fatal(err)
	}
	root := &App{fruits: []fruit{{"apple"}, {"banana"}, {"cherry"}}}
	if err := tui.Run(root, tui.WithStyles("app.css", styles), tui.WithStyles("extra", string(read))); err != nil {
		log.Fatal(err)
	}
	fmt.Println("finished")
}

func (f fruit) label() string { return f.name }
