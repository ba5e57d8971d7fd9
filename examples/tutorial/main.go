// Tutorial is the shopping list that docs/tutorial.md builds.
package main

import (
	_ "embed"
	"log"

	"github.com/blocktui/blocktui/tui"
)

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

//go:embed app.css
var styles string

func main() {
	if err := tui.Run(&App{}, tui.WithStyles("app.css", styles)); err != nil {
		log.Fatal(err)
	}
}
