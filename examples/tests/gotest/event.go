package gotest

import (
	"bytes"
	"encoding/json"
)

// Event is a line of go test -json, as go doc cmd/test2json and go help buildjson describe it.
type Event struct {
	Action  string
	Package string
	Test    string
	Elapsed float64 // in seconds
	Output  string

	ImportPath  string // of a build-output or a build-fail
	FailedBuild string // the ImportPath whose failure kept a package from being tested
}

// decoder turns what is written to it into events. It skips lines that are not JSON, such as those of a wrapper around go.
type decoder struct {
	report func([]Event)
	line   []byte // the start of one that has not ended
	failed bool
}

func (d *decoder) Write(text []byte) (int, error) {
	var events []Event
	for piece := range bytes.Lines(text) {
		d.line = append(d.line, piece...)
		if piece[len(piece)-1] != '\n' {
			break
		}
		var event Event
		if json.Unmarshal(d.line, &event) == nil && event.Action != "" {
			events = append(events, event)
			d.failed = d.failed || event.Action == "fail"
		}
		d.line = d.line[:0]
	}
	if len(events) > 0 {
		d.report(events)
	}
	return len(text), nil
}

// flush reads a last line that has no end.
func (d *decoder) flush() { _, _ = d.Write([]byte("\n")) } // Write never fails
