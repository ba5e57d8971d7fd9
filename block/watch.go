package block

import (
	"fmt"

	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/internal/reactive/same"
)

// Watch calls changed, before the instance next renders, whenever read gives a
// new value. It ends with the instance, or when stop is called.
func Watch[T any](i *Instance, read func() T, changed func(now, before T)) (stop func()) {
	var value T
	return i.watch(func() { value = read() }, func(w *watcher, reach same.Reach) {
		before := value
		w.collect()
		if same.Compare(&value, before, reach) != same.Equal {
			changed(value, before)
		}
	})
}

// watcher is all of a [Watch] but its value, so that it is compiled once and not for each type.
type watcher struct {
	instance *Instance
	effect   *reactive.Effect
	read     func()
	// check collects, and tells of a change. Memory within reach counts as changed.
	check func(w *watcher, reach same.Reach)
}

func (i *Instance) watch(read func(), check func(*watcher, same.Reach)) (stop func()) {
	w := &watcher{instance: i, read: read, check: check}
	w.effect = i.engine.scheduler.NewEffect(i.rank(watcherStage), w)
	if i.watchers == nil {
		i.watchers = map[*reactive.Effect]struct{}{}
	}
	i.watchers[w.effect] = struct{}{}
	if i.ended {
		w.stop()
	}
	w.collect()
	return w.stop
}

func (w *watcher) stop() {
	w.effect.Stop()
	delete(w.instance.watchers, w.effect)
}

func (w *watcher) collect() {
	w.effect.Collect(func() {
		w.instance.TrackProps()
		w.read()
	})
}

func (w *watcher) Run(mutated bool) {
	reach := same.NoReferences
	if mutated {
		reach = same.ContainersAndPointers
	}
	w.instance.Guard(func() { w.check(w, reach) })
}

func (w *watcher) Fail(err error) {
	w.instance.Fail(fmt.Errorf("a watcher of %s: %w", w.instance.Name(), err))
}
