// Counter is the smallest app with a template: counter.tui renders the struct of the same name.
package main

import (
	"log"

	"github.com/blocktui/blocktui/tui"
)

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

type Counter struct{ Count tui.Ref[int] }

func main() {
	if err := tui.Run(&Counter{}); err != nil {
		log.Fatal(err)
	}
}
