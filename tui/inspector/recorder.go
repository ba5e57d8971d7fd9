package inspector

import (
	"context"
	"fmt"
	"reflect"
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
	moves         int // how many of those only moved or removed rows
	rendering     int // that frame's number
}

type render struct {
	instance *block.Instance
	item     reflect.Value // of a list's row
	part     string        // of the instance, such as "row 3"
	causes   []reactive.Cause
}

func record(host *app.App) *recorder {
	r := &recorder{host: host}
	context.AfterFunc(host.Context(), reactive.Trace(app.RendererOf(host), func(job reactive.Job, causes []reactive.Cause) {
		rendering, ok := job.(interface{ Instance() *block.Instance }) // and not a watcher
		if !ok {
			return
		}
		r.counting++
		if len(r.current) == maxRenders {
			return
		}
		noted := render{instance: rendering.Instance(), causes: causes}
		if rows, ok := job.(interface{ Part() string }); ok {
			noted.part = rows.Part() + " of "
		}
		if row, ok := job.(interface{ Item() reflect.Value }); ok {
			noted.item = row.Item()
		}
		if _, ok := job.(interface{ OnlyMoves() }); ok {
			r.moves++
		}
		r.current = append(r.current, noted)
	}))
	host.Observe(func(stats app.Stats) {
		if stats.Rendered > 0 || r.moves > 0 {
			clear(r.last)
			r.last, r.current = r.current, r.last[:0]
			r.again, r.first = r.counting, stats.Rendered-(r.counting-r.moves)
			r.counting, r.moves = 0, 0
			r.rendering = stats.Frame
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
		l := line{label: names.explain(render), text: "→ " + render.part + instanceName(render.instance)}
		times[l]++
		if times[l] == 1 {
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
		name := n.name(cause.Written, r)
		if cause.Edit != "" {
			name += "." + cause.Edit
		}
		if cause.Through != nil {
			name += " → " + n.name(cause.Through, r)
		}
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return strings.Join(names, ", ")
}
