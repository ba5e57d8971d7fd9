package main

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/blocktui/blocktui/examples/tests/gotest"
	"github.com/blocktui/blocktui/examples/tests/results"
	"github.com/blocktui/blocktui/examples/tests/ui"
)

var errFailed = errors.New("FAIL")

// printResults is for a pipe or a file, where a screenful would leave tests out. It prints a line for each, and why any failed.
func printResults(out io.Writer, tool ui.Tool, packages []string) error {
	var all results.Results
	all.Begin(nil)
	err := tool.Run(context.Background(), gotest.Job{Packages: packages}, func(events []gotest.Event) {
		for _, event := range events {
			all.Apply(event)
		}
	})
	all.End(err == nil)
	for _, test := range all.Tests.All() {
		fmt.Fprintf(out, "%s\t%s\t%s\n", test.Status, test.Package, test.Title())
	}
	failures := all.Failures()
	for _, test := range failures {
		fmt.Fprintln(out)
		for _, line := range test.Output.Lines() {
			fmt.Fprintln(out, line)
		}
	}
	if err == nil && len(failures) > 0 {
		return errFailed
	}
	return err
}
