package ui

import (
	"strings"

	"github.com/blocktui/blocktui/examples/tests/results"
)

// commands returns shell commands that run some tests.
func (s *Session) commands(tests []results.Test) string {
	var lines []string
	for _, job := range s.jobs(tests, true) {
		line := "go test"
		for _, arg := range s.Tool.Args(job) {
			line += " " + shellWord(arg)
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

func shellWord(word string) string {
	const plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_=./,"
	if word != "" && strings.Trim(word, plain) == "" {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}
