package block

import (
	"slices"

	"github.com/blocktui/blocktui/internal/reactive"
)

// Moment is a point in an instance's life.
type Moment uint8

// Hooks for Unmounted run at once. The others wait until the round's patches are
// done and laid out; children's run before their parent's Mounted.
const (
	Mounted Moment = iota
	Updated
	Unmounted
	Activated   // a keep-alive has brought it back, or it is no longer frozen
	Deactivated // a keep-alive has put it away, or it has been frozen
)

type hook struct {
	moment Moment
	run    func()
}

type dueHook struct {
	instance *Instance
	moment   Moment
}

// On adds a hook. One for Unmounted runs at once if that has already happened.
func (i *Instance) On(moment Moment, run func()) {
	if i.ended && moment == Unmounted {
		run()
		return
	}
	i.hooks = append(i.hooks, hook{moment, run})
}

func (i *Instance) schedule(moment Moment) {
	if moment == Updated && i.updateDue && i.kind.directs {
		return // a transition takes one step for each layout
	}
	for _, h := range i.hooks {
		if h.moment == moment {
			i.engine.hooks = append(i.engine.hooks, dueHook{i, moment})
			i.updateDue = i.updateDue || moment == Updated
			return
		}
	}
}

func (i *Instance) call(moment Moment) {
	for _, h := range i.hooks {
		if h.moment == moment {
			i.Guard(h.run)
		}
	}
}

func (e *engine) runHooks() (ran bool) {
	// A hook may queue another, which then waits for the next layout.
	count := len(e.hooks)
	for _, due := range e.hooks[:count] {
		if due.moment == Updated {
			due.instance.updateDue = false
		}
		if !due.instance.ended {
			due.instance.call(due.moment)
		}
	}
	e.hooks = slices.Delete(e.hooks, 0, count)
	return count > 0
}

// OnError makes the instance a boundary for the errors of those inside it.
// Handle returns false to pass an error further out.
func (i *Instance) OnError(handle func(error) bool) { i.onError = handle }

// Fail hands an error to the nearest boundary around the instance.
func (i *Instance) Fail(err error) { i.engine.fail(i, err) }

func (e *engine) caught(err error) bool { return e.config.Catch != nil && e.config.Catch(err) }

func (e *engine) fail(from *Instance, err error) {
	if !e.caught(err) {
		e.passOut(from, err)
	}
}

func (e *engine) passOut(from *Instance, err error) {
	for i := from; i != nil && i.parent != nil; i = i.parent {
		if boundary := i.parent; boundary.onError != nil && !boundary.ended {
			handled := false
			if failure := reactive.Guard(func() { handled = boundary.onError(err) }); failure != nil {
				err = failure
			}
			if handled {
				return
			}
		}
	}
	e.config.Fail(err)
}

// Guard runs the instance's own code, and reports whether it returned. A panic
// goes to [Instance.Fail].
func (i *Instance) Guard(fn func()) bool {
	err := reactive.Guard(fn)
	if err != nil {
		i.Fail(err)
	}
	return err == nil
}
