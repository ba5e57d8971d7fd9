// An app with the editor and the rows, which most widgets are made of.
package main

import (
	"log"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

func main() {
	view := tui.Box(&widgets.Button{Label: "OK"}, &widgets.TextArea{}, &widgets.List[string]{})
	if err := tui.Run(view); err != nil {
		log.Fatal(err)
	}
}
