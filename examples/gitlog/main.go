// Gitlog browses the history of the repository that it is run in: a search, a
// list of commits, and the diff of the selected one, which loads in a task.
package main

import (
	"log"

	"github.com/blocktui/blocktui/tui"
)

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

func main() {
	if err := tui.Run(&History{Git: runGit}); err != nil {
		log.Fatal(err)
	}
}
