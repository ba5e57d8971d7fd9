package monitor

import (
	"context"
	"strings"
	"time"

	"github.com/shirou/gopsutil/v4/process"
)

// Details is what is too costly to read for every process. A text that cannot
// be read is empty, and a number is Unknown.
type Details struct {
	State, Program, Folder string
	Parent, OpenFiles      int
	Age                    time.Duration
}

func detailsOf(pid int32) Source[Details] {
	return func(ctx context.Context) (Details, error) {
		handle, err := process.NewProcessWithContext(ctx, pid)
		if err != nil {
			return Details{}, err
		}
		d := Details{Parent: Unknown, OpenFiles: Unknown, Age: Unknown}
		d.Program, _ = handle.ExeWithContext(ctx)
		d.Folder, _ = handle.CwdWithContext(ctx)
		if states, err := handle.StatusWithContext(ctx); err == nil {
			d.State = strings.Join(states, ", ")
		}
		if parent, err := handle.PpidWithContext(ctx); err == nil {
			d.Parent = int(parent)
		}
		if files, err := handle.NumFDsWithContext(ctx); err == nil {
			d.OpenFiles = int(files)
		}
		if started, err := handle.CreateTimeWithContext(ctx); err == nil {
			d.Age = max(time.Since(time.UnixMilli(started)), 0)
		}
		return d, nil
	}
}
