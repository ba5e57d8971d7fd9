// Pods is a live table in the manner of k9s, over made-up data: sort it, filter it, check rows, edit a cell.
package main

import (
	"log"

	"github.com/blocktui/blocktui/tui"
)

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

func main() {
	if err := tui.Run(&Pods{Count: 50_000}); err != nil {
		log.Fatal(err)
	}
}
