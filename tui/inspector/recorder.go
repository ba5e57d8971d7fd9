package inspector

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/reactive"
)

// maxRenders is how many of a frame's renders are listed.
const maxRenders = 200

// recorder remembers the renders of the last frame that had any. It runs while the
// inspector is closed too, so it only takes notes: names are found when they are shown.
type recorder struct {
	host          *app.App
	current, last []render
	again, first  int // renders in that frame: of mounted instances, and of new ones
	counting      int // again, for the frame under way
	rendering     int // that frame's number
}

type render struct {
	instance *block.Instance
	causes   []reactive.Cause
}

func record(host *app.App) *recorder {
	r := &recorder{host: host}
	context.AfterFunc(host.Context(), reactive.Trace(host.Renderer(), func(job reactive.Job, causes []reactive.Cause) {
		rendering, ok := job.(interface{ Instance() *block.Instance }) // and not a watcher
		if !ok {
			return
		}
		if r.counting++; len(r.current) < maxRenders {
			r.current = append(r.current, render{rendering.Instance(), causes})
		}
	}))
	host.Observe(func(stats app.Stats) {
		if stats.Rendered > 0 {
			clear(r.last)
			r.last, r.current = r.current, r.last[:0]
			r.again, r.first, r.counting, r.rendering = r.counting, stats.Rendered-r.counting, 0, stats.Frame
		}
	})
	return r
}

// frameReport is what the panel says of a frame.
type frameReport struct {
	title  string
	counts []line
	causes []line
}

func (r *recorder) describe(s app.Stats) frameReport {
	report := frameReport{title: fmt.Sprintf("Frame %d, %v", s.Frame, s.Time.Round(time.Microsecond))}
	for _, count := range []struct {
		stage string
		n     int
	}{
		{"rendered", s.Rendered}, {"compared", s.Compared}, {"mounted", s.Mounted}, {"moved", s.Moved},
		{"restyled", s.Restyled}, {"laid out", s.LaidOut}, {"painted", s.Painted}, {"flushed", s.Flushed}, {"bytes", s.Bytes},
	} {
		report.counts = append(report.counts, line{label: count.stage, text: fmt.Sprint(count.n)})
	}
	if r.rendering != s.Frame {
		report.causes = []line{{text: fmt.Sprintf("Nothing rendered. In frame %d:", r.rendering)}}
	}
	report.causes = append(report.causes, r.causes()...)
	return report
}

// causes has a line for each render, with equal ones counted together.
func (r *recorder) causes() (lines []line) {
	names, times := namer{host: r.host, known: map[*reactive.Signal]string{}}, map[line]int{}
	for _, render := range r.last {
		l := line{label: names.explain(render), text: "→ " + instanceName(render.instance)}
		if times[l]++; times[l] == 1 {
			lines = append(lines, l)
		}
	}
	for i, l := range lines {
		if times[l] > 1 {
			lines[i].text += fmt.Sprintf(" ×%d", times[l])
		}
	}
	if unlisted := r.again - len(r.last); unlisted > 0 {
		lines = append(lines, line{text: fmt.Sprintf("and %d more", unlisted)})
	}
	if r.first > 0 {
		lines = append(lines, line{label: "mounting", text: fmt.Sprintf("→ %d new", r.first)})
	}
	return lines
}

func (n namer) explain(r render) string {
	if len(r.causes) == 0 {
		return "props"
	}
	var names []string
	for _, cause := range r.causes {
		name := n.name(cause.Written, r.instance)
		if cause.Through != nil {
			name += " → " + n.name(cause.Through, r.instance)
		}
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return strings.Join(names, ", ")
}
