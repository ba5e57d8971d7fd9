// Package guides holds the code that the manual quotes, where no other example has it.
package guides

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate
