package reactive

import "sync"

// derivation is the part of a computed value that does not depend on its type. One
// worker at a time evaluates it, and other readers wait for that one's result.
type derivation struct {
	signal   Signal
	observer observer
	// evaluate runs the function and keeps its result. It is called with graph held, and lets go of it meanwhile.
	evaluate func(w *Worker, mutated bool)

	// Guarded by graph.
	evaluator *Worker
	refreshes uint64 // how many have begun
	idle      sync.Cond
}

func (d *derivation) marked(c change, wasClean bool) {
	if wasClean {
		d.signal.mark(change{to: suspect, spare: c.spare}, &d.signal)
	}
}

// current reports whether the kept result can be used as it is, or is of no more use.
func (d *derivation) current() bool {
	return d.evaluator == nil && (d.observer.state == clean || d.observer.state == stopped)
}

// refresh brings the result up to date with the writes made before the call. It reports
// false if the value is needed to work itself out. The caller holds graph.
func (d *derivation) refresh(w *Worker) bool {
	// A refresh that begins from now on is new enough, so a flood of writes cannot starve w.
	for asked := d.refreshes; !d.current(); {
		if d.evaluator == nil {
			d.refreshOn(w)
			return true
		}
		awaited := d.refreshes
		if !d.await(w) {
			return false
		}
		if awaited > asked {
			return true
		}
	}
	return true
}

// await waits for the refresh that is under way, if any, unless that is waiting for w.
func (d *derivation) await(w *Worker) bool {
	if d.evaluator == nil {
		return true
	}
	if d.evaluator.waitsFor(w) {
		return false
	}
	w.waitingFor = d
	turnNews.Broadcast()
	for awaited := d.refreshes; d.evaluator != nil && d.refreshes == awaited; {
		d.idle.Wait()
	}
	w.waitingFor = nil
	return true
}

func (d *derivation) refreshOn(w *Worker) {
	d.evaluator = w
	d.refreshes++
	w.evaluates++
	defer func() {
		w.evaluates--
		d.evaluator = nil
		d.idle.Broadcast()
	}()
	changed, mutated := d.observer.takeChange(func(source *derivation) {
		if !source.refresh(w) {
			d.observer.state = max(d.observer.state, dirty) // evaluating will tell whether the circle is still there
		}
	})
	if changed {
		d.evaluate(w, mutated)
	}
}

// unlocked runs fn without graph, which the caller holds.
func unlocked(fn func()) {
	graph.Unlock()
	defer graph.Lock()
	fn()
}
