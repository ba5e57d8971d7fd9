package reactive

// Hold keeps back the effects whose jobs holds picks, from now on. Such an effect stays out
// of date, so further writes neither queue it nor wake the app. Holds must touch nothing reactive.
func (s *Scheduler) Hold(holds func(Job) bool) {
	graph.Lock()
	defer graph.Unlock()
	s.holds = holds
}

// Release queues the effects that were kept back. Those that are still picked are kept again.
func (s *Scheduler) Release() {
	graph.Lock()
	defer graph.Unlock()
	for _, e := range s.held {
		if e.place == nowhere {
			s.push(e, 1)
		}
	}
	s.held = nil
}

// keepsBack is called with graph held, for an effect that has left the queue.
func (s *Scheduler) keepsBack(e *Effect) bool {
	if s.holds == nil || e.observer.state == stopped || !s.holds(e.job) {
		return false
	}
	s.held = append(s.held, e)
	return true
}

// Job returns what the effect does.
func (e *Effect) Job() Job { return e.job }
