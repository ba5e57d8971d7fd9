// Package habit warns of code that is valid in a template, but is almost surely a habit of JavaScript with another meaning.
// Some habits show in the syntax. The others take types, which each back end knows in its own way.
package habit

import (
	"errors"
	"slices"
	"sync"

	"github.com/blocktui/blocktui/internal/compiler/source"
)

// maxWarnings is how many are kept for one template.
const maxWarnings = 100

// Log keeps a template's warnings, one for each place. It is safe on many goroutines.
type Log struct {
	file *source.File

	mu       sync.Mutex
	warnings []error
	places   map[int]bool // their offsets
}

// NewLog returns a log that starts with the warnings of an earlier stage.
func NewLog(file *source.File, earlier ...error) *Log {
	l := &Log{file: file, warnings: slices.Clone(earlier), places: map[int]bool{}}
	for _, warning := range earlier {
		if located, ok := errors.AsType[*source.Error](warning); ok {
			l.places[file.Offset(located.Line, located.Column)] = true
		}
	}
	return l
}

// Warn adds a warning at an offset in the file.
func (l *Log) Warn(at int, cure, format string, args ...any) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if !l.places[at] && len(l.warnings) < maxWarnings {
		l.places[at] = true
		l.warnings = append(l.warnings, l.file.Warnf(at, format, args...).WithCure(cure))
	}
}

// Warnings returns a *source.Error for each so far.
func (l *Log) Warnings() []error {
	l.mu.Lock()
	defer l.mu.Unlock()
	return slices.Clone(l.warnings)
}
