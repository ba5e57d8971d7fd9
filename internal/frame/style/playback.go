package style

import (
	"math"
	"sort"
	"time"

	"github.com/blocktui/blocktui/internal/frame/style/easing"
)

// playback is one animation on one node. Its timing is that of Web Animations §4.
type playback struct {
	name            string
	tracks          []track
	start           time.Time
	pausedAt        time.Time
	duration, delay time.Duration
	count           float64
	curve           easing.Curve
	direction       playDirection
	fill            fillMode
	paused          bool
}

// never is the wait of what does not change again.
const never = time.Duration(math.MaxInt64)

// elapsed returns the time since the delay ended.
func (p *playback) elapsed(now time.Time) time.Duration {
	if p.paused {
		now = p.pausedAt
	}
	return now.Sub(p.start) - p.delay
}

// length returns how long all the iterations take.
func (p *playback) length() time.Duration {
	if p.duration == 0 {
		return 0
	}
	if length := float64(p.duration) * p.count; length < float64(never/2) {
		return time.Duration(length)
	}
	return never
}

func (p *playback) setPaused(paused bool, now time.Time) {
	switch {
	case paused == p.paused:
	case paused:
		p.pausedAt = now
	default:
		p.start = p.start.Add(now.Sub(p.pausedAt))
	}
	p.paused = paused
}

// pose puts in poses, by longhand, the values at a moment. It returns how long those hold.
func (p *playback) pose(now time.Time, poses []pose) (wait time.Duration) {
	switch elapsed, length := p.elapsed(now), p.length(); {
	case elapsed < 0:
		if p.fill.backwards {
			p.poseAt(0, 0, poses)
		}
		wait = -elapsed
	case elapsed >= length:
		if p.fill.forwards {
			p.poseAtEnd(poses)
		}
		wait = never
	default:
		part := p.poseAt(int64(elapsed/p.duration), float64(elapsed%p.duration)/float64(p.duration), poses)
		wait = min(time.Duration(math.Round(part*float64(p.duration))), length-elapsed)
	}
	if p.paused {
		return never
	}
	return wait
}

func (p *playback) poseAtEnd(poses []pose) {
	whole, part := math.Modf(min(p.count, math.MaxInt32))
	if part == 0 && whole > 0 {
		whole, part = whole-1, 1
	}
	p.poseAt(int64(whole), part, poses)
}

// poseAt takes how far an iteration has come, and returns for how much of one the values hold.
func (p *playback) poseAt(iteration int64, progress float64, poses []pose) (holds float64) {
	backwards := p.direction.reverse != (p.direction.alternate && iteration%2 == 1)
	if backwards {
		progress = 1 - progress
	}
	holds = 1
	for i := range p.tracks {
		tr := &p.tracks[i]
		next := 1 + sort.Search(len(tr.stops)-2, func(i int) bool { return tr.stops[i+1].offset > progress })
		from, to := &tr.stops[next-1], &tr.stops[next]
		curve := p.curve
		if from.curve != nil {
			curve = *from.curve
		}
		span := to.offset - from.offset
		elapsed := (progress - from.offset) / span
		poses[tr.property.index] = pose{from, to.style, curve.At(elapsed)}
		holds = min(holds, span*math.Abs(from.nextChange(curve, elapsed, backwards)-elapsed))
	}
	return holds
}

// nextChange returns at what part of the way to the next stop the value may next change.
func (s *trackStop) nextChange(curve easing.Curve, elapsed float64, backwards bool) float64 {
	end := 1.0
	if backwards {
		end = 0
	}
	if s.stays {
		return end
	}
	if step, ok := curve.NextStep(elapsed, backwards); ok {
		return step
	}
	if s.blends {
		return elapsed
	}
	flipped := curve.At(elapsed) >= 0.5
	for range 24 {
		if middle := (elapsed + end) / 2; curve.At(middle) >= 0.5 == flipped {
			elapsed = middle
		} else {
			end = middle
		}
	}
	return end
}

// pose is the value of a longhand between two keyframes.
type pose struct {
	from     *trackStop // nil if no animation sets it
	to       *Computed
	progress float64
}

func (at pose) apply(p *property, c *Computed) {
	between := at.progress != 0 && at.progress != 1
	switch {
	case between && at.from.blends:
		p.blend(c, at.from.style, at.to, at.progress)
	case between && p.name == "visibility": // it shows all the way (Web Animations §A)
		c.Invisible = at.from.style.Invisible && at.to.Invisible
	case at.progress < 0.5:
		p.copy(c, at.from.style)
	default:
		p.copy(c, at.to)
	}
}
