package block

import "github.com/blocktui/blocktui/internal/reactive"

// Freeze stops or resumes the renders and watchers of the instance and of all inside it, and runs
// their hooks for [Deactivated] or [Activated]. On resuming, each that is out of date runs once.
// It is called from the instance's setup or from a watcher of one around it.
func (i *Instance) Freeze(frozen bool) {
	if frozen == i.frozen {
		return
	}
	e := i.engine
	i.frozen = frozen
	if frozen {
		e.everFrozen = true
		e.scheduler.Hold(isFrozen)
	} else {
		e.scheduler.Release()
	}
	if job, ok := i.effect.Job().(interface{ setAsleep(bool) }); ok {
		job.setAsleep(frozen || i.parent != nil && i.parent.asleep)
	}
}

// Frozen reports whether the instance, or one around it, is stopped by [Instance.Freeze].
func (i *Instance) Frozen() bool {
	if i == nil || !i.engine.everFrozen {
		return false
	}
	for i != nil && !i.frozen {
		i = i.parent
	}
	return i != nil
}

func (j *componentJob[E]) setAsleep(asleep bool) {
	j.instance.asleep = asleep
	if j.root != nil { // nil during setup, when what mounts takes after the instance
		j.renderer.setAsleep(j.root, asleep)
	}
}

// mountedJob is the job of any of the patcher's effects.
type mountedJob interface{ mountedIn() *Instance }

func (j *componentJob[E]) mountedIn() *Instance { return j.instance }
func (w *watcher) mountedIn() *Instance         { return w.instance }
func (l *list[E]) mountedIn() *Instance         { return l.fragment.instance }
func (w *row[E]) mountedIn() *Instance          { return w.list.fragment.instance }

func isFrozen(job reactive.Job) bool {
	mounted, ok := job.(mountedJob)
	return ok && mounted.mountedIn().Frozen()
}
