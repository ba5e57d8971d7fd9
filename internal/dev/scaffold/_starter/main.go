package main

import (
	_ "embed"
	"log"

	"github.com/blocktui/blocktui/tui"
)

//go:generate go tool blocktui generate

//go:embed app.css
var styles string

func main() {
	if err := tui.Run(&App{}, tui.WithStyles("app.css", styles)); err != nil {
		log.Fatal(err)
	}
}
