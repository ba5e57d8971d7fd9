package layout

import (
	"math"
	"slices"
	"strings"
)

// A template is the explicit grid along one axis (§7). Its lines are numbered from 0.
type template struct {
	axis    axis
	repeats []Repeat
	areas   [][]string
	auto    []Track
	fill    int // how often the auto-fill or auto-fit run occurs
	sized   int // tracks that repeats give a size
	count   int // tracks, with those that only areas call for
}

// newTemplate fits the template to a content box of the given size, which may be indefinite.
func newTemplate(s *Style, a axis, room float64) template {
	g := s.grid()
	t := template{axis: a, repeats: pick(a, g.Columns, g.Rows), areas: g.Areas, auto: pick(a, g.AutoColumns, g.AutoRows)}
	t.fill = t.repeatToFill(s, room)
	for i := range t.repeats {
		t.sized = min(t.sized+t.times(i)*min(len(t.repeats[i].Tracks), MaxTracks), MaxTracks)
	}
	t.count = t.sized
	for row, names := range t.areas {
		t.count = min(max(t.count, pick(a, len(names), row+1)), MaxTracks)
	}
	return t
}

// times returns how often the i-th run occurs.
func (t *template) times(i int) int {
	if count := t.repeats[i].Count; count >= 0 {
		return min(max(count, 1), MaxTracks)
	}
	return t.fill
}

// repeatToFill returns the number of automatic repetitions (§7.2.3.2).
func (t *template) repeatToFill(s *Style, room float64) int {
	if !slices.ContainsFunc(t.repeats, func(r Repeat) bool { return r.Count < 0 && len(r.Tracks) > 0 }) {
		return 1
	}
	gap := s.gap(t.axis, room)
	others, each := -gap, 0.0
	for i, r := range t.repeats {
		for _, track := range r.Tracks {
			size := max(track.Min.size(room, 0), track.Max.size(room, 0))
			if r.Count < 0 {
				each += max(size, 1) + gap
			} else {
				others += (size + gap) * float64(t.times(i))
			}
		}
	}
	edges := s.edges(t.axis, 0)
	if most := pick(t.axis, s.MaxWidth, s.MaxHeight); room < 0 && most.resolves(indefinite) {
		room = max(most.size(indefinite, 0)-edges, 0)
	}
	times := math.Floor((room - others + noise) / each)
	if room < 0 {
		least := pick(t.axis, s.MinWidth, s.MinHeight).size(indefinite, 0) - edges
		times = math.Ceil((least - others - noise) / each)
	}
	return int(min(max(times, 1), MaxTracks))
}

// implicit returns the size of a track that the template gives none. The index may be negative.
func (t *template) implicit(index int) Track {
	n := len(t.auto)
	if n == 0 {
		return Track{}
	}
	if index >= 0 {
		index -= t.sized
	}
	return t.auto[(index%n+n)%n]
}

// A span runs from one grid line to a later one.
type span struct{ start, end int32 }

func (s span) len() int32 { return s.end - s.start }

// resolve turns a placement into lines (§8.3). If it leaves the position open, only the length counts.
func (t *template) resolve(p Placement) (s span, definite bool) {
	var start, end int
	switch {
	case p.Start.definite() && p.End.definite():
		start, end = t.line(p.Start, "-start"), t.line(p.End, "-end")
		start, end = min(start, end), max(start, end)
	case p.Start.definite():
		start = t.line(p.Start, "-start")
		end = t.walk(start, p.End.length(), p.End.Name)
	case p.End.definite():
		end = t.line(p.End, "-end")
		start = t.walk(end, -p.Start.length(), p.Start.Name)
	default:
		l := p.Start
		if !l.Span {
			l = p.End
		}
		if l.Name != "" {
			return span{0, 1}, false
		}
		return span{0, int32(l.length())}, false
	}
	start = min(max(start, -MaxTracks), MaxTracks-1)
	return span{int32(start), int32(min(max(end, start+1), MaxTracks))}, true
}

func (l Line) definite() bool { return !l.Span && (l.Index != 0 || l.Name != "") }
func (l Line) length() int    { return min(max(l.Index, 1), MaxTracks) }

// line finds a definite line. The suffix is that of the area edge which a bare name stands for.
func (t *template) line(l Line, suffix string) int {
	if l.Index < 0 {
		return t.walk(t.count+1, max(l.Index, -2*MaxTracks), l.Name)
	}
	if l.Index == 0 {
		edge := t.areaEdge(l.Name, suffix)
		for line := range t.count + 1 {
			if line == edge || t.hasName(line, l.Name, suffix) {
				return line
			}
		}
	}
	return t.walk(-1, min(max(l.Index, 1), 2*MaxTracks), l.Name)
}

// walk returns the n-th line with a name after from, or before it if n is negative.
// Every line has the empty name, and those beyond the explicit grid have all names.
func (t *template) walk(from, n int, name string) int {
	if name == "" {
		return from + n
	}
	edge := -1
	for _, suffix := range [...]string{"-start", "-end"} {
		if area, ok := strings.CutSuffix(name, suffix); ok {
			edge = t.areaEdge(area, suffix)
		}
	}
	step := n / max(n, -n)
	for n != 0 {
		from += step
		beyond := step > 0 && from > t.count || step < 0 && from < 0
		if beyond || from >= 0 && (from == edge || t.hasName(from, name, "")) {
			n -= step
		}
	}
	return from
}

// areaEdge returns the line at the "-start" or "-end" of a named area, or -1.
func (t *template) areaEdge(name, suffix string) int {
	if name == "" || name == "." {
		return -1
	}
	edge := -1
	for row, names := range t.areas {
		for column := range names {
			if names[column] != name {
				continue
			}
			if suffix == "-start" {
				return pick(t.axis, column, row)
			}
			edge = pick(t.axis, column, row) + 1
		}
	}
	return edge
}

// hasName reports whether the template calls a line name+suffix.
func (t *template) hasName(line int, name, suffix string) bool {
	for i := 0; i < len(t.repeats) && line >= 0; i++ {
		r := &t.repeats[i]
		n := len(r.Tracks)
		total := n * t.times(i)
		// Where two repetitions meet, the line has the names of both.
		if line < total && r.hasName(line%n, name, suffix) ||
			line <= total && (n == 0 || line > 0 && line%n == 0) && r.hasName(n, name, suffix) {
			return true
		}
		line -= total
	}
	return false
}

func (r *Repeat) hasName(line int, name, suffix string) bool {
	return line < len(r.Names) && slices.ContainsFunc(r.Names[line], func(full string) bool {
		stem, ok := strings.CutSuffix(full, suffix)
		return ok && stem == name
	})
}
