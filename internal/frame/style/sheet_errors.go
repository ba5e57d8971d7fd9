package style

import "strings"

// Errors is the faults of a sheet or an inline style, in the order of the source.
type Errors []*Error

// maxErrors bounds the time spent on finding cures for a text that is no style at all.
const maxErrors = 100

// Error returns a line for each fault.
func (all Errors) Error() string {
	lines := make([]string, len(all))
	for i, err := range all {
		lines[i] = err.Error()
	}
	return strings.Join(lines, "\n")
}

// Unwrap returns the faults, so that errors.As finds the first.
func (all Errors) Unwrap() []error {
	each := make([]error, len(all))
	for i, err := range all {
		each[i] = err
	}
	return each
}

func (all Errors) locate(source string) Errors {
	for i, err := range all {
		all[i] = err.Locate(source)
	}
	return all
}
