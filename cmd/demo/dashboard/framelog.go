package dashboard

import (
	"time"

	"github.com/blocktui/blocktui/tui"
)

const (
	keptFrames = 120
	// showDelay gives the counts a frame of their own, apart from the one that they are about.
	showDelay = 50 * time.Millisecond
)

// frameLog keeps what the latest frames cost. Showing them draws a frame too,
// which it leaves out, or the app would never rest.
type frameLog struct {
	shown tui.Ref[[]tui.Stats] // oldest first

	ctx              *tui.Context
	flashing         func() bool
	frames           []tui.Stats
	watched, waiting bool
	showing          bool // the next frame is the log's own
}

func logFrames(ctx *tui.Context, flashing func() bool) *frameLog {
	log := &frameLog{ctx: ctx, flashing: flashing}
	ctx.OnFrame(log.record)
	return log
}

// watch keeps shown up to date for as long as ctx's component is mounted.
func (l *frameLog) watch(ctx *tui.Context) {
	l.watched = true
	l.shown.Set(l.frames)
	ctx.OnUnmounted(func() { l.watched = false })
}

func (l *frameLog) record(frame tui.Stats) {
	fading := l.flashing() && frame.Rendered+frame.Restyled+frame.LaidOut == 0
	if l.showing || fading {
		l.showing = false
		return
	}
	l.frames = append(l.frames[max(len(l.frames)+1-keptFrames, 0):], frame)
	if l.watched && !l.waiting {
		l.waiting = true
		l.ctx.After(showDelay, l.show)
	}
}

func (l *frameLog) show() {
	l.waiting = false
	if l.watched {
		l.showing = true
		l.shown.Set(l.frames)
	}
}
