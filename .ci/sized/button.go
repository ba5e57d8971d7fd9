// The smallest app that has a widget.
package main

import (
	"log"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

func main() {
	if err := tui.Run(tui.Box(&widgets.Button{Label: "OK"})); err != nil {
		log.Fatal(err)
	}
}
