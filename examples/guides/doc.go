// Package guides holds the code that the pages in docs/guides quote.
package guides

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate
