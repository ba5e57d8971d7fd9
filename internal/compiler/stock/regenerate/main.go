// Regenerate writes the generated files of the stock widgets, or of the packages that it is given.
// The blocktui command links the widgets, so it cannot be built while one of those files is
// broken or missing. This links none.
package main

import (
	"fmt"
	"os"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/generate"
)

func main() {
	patterns := os.Args[1:]
	if len(patterns) == 0 {
		patterns = []string{expr.Module + "/widgets"}
	}
	if _, err := generate.Run(generate.Options{Patterns: patterns}); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}
