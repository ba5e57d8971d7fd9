package gallery

import (
	"fmt"

	"github.com/blocktui/blocktui/widgets"
)

// journal is what the user has done, in coloured lines for a Log.
type journal struct {
	lines widgets.LogBuffer
	count int
}

func (j *journal) info(format string, args ...any) { j.write("\x1b[32mINFO", format, args) }
func (j *journal) warn(format string, args ...any) { j.write("\x1b[33mWARN", format, args) }

func (j *journal) write(level, format string, args []any) {
	j.count++
	fmt.Fprintf(&j.lines, "\x1b[2m%03d\x1b[m %s\x1b[m %s\n", j.count, level, fmt.Sprintf(format, args...))
}
