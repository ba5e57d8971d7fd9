package screen

import (
	"fmt"

	"github.com/gdamore/tcell/v2"
)

// Open returns a terminal that is ready for Init.
func Open(options Options) (Terminal, error) {
	stock, err := tcell.NewTerminfoScreenFromTty(options.Tty)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrNoTerminal, err)
	}
	return Adapt(stock), nil
}
