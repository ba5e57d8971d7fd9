package markdown

// references is the definitions of links, and the blocks that have looked for each.
// A definition may come long after its use, and changes with every byte while it arrives.
type references struct {
	destinations map[string]string
	definitions  []definition // in the order of the source
	users        map[string]map[*block]struct{}
	stable       int // definitions that the present parse has left alone
}

type definition struct {
	label, destination string
	line               int32
}

// define adds a definition. The first one of a label counts.
func (r *references) define(d definition) {
	if _, defined := r.destinations[d.label]; defined {
		return
	}
	r.destinations[d.label] = d.destination
	r.definitions = append(r.definitions, d)
}

// dropFrom removes the definitions from a line on, and returns their destinations by label.
func (r *references) dropFrom(line int32) (dropped map[string]string) {
	for r.stable = len(r.definitions); r.stable > 0 && r.definitions[r.stable-1].line >= line; r.stable-- {
		last := r.definitions[r.stable-1]
		if dropped == nil {
			dropped = map[string]string{}
		}
		dropped[last.label] = last.destination
		delete(r.destinations, last.label)
	}
	r.definitions = r.definitions[:r.stable]
	return dropped
}

// affected returns the users of the labels that have come, gone or changed since dropFrom.
func (r *references) affected(dropped map[string]string) (users []*block) {
	for _, d := range r.definitions[r.stable:] {
		if before, was := dropped[d.label]; !was || before != d.destination {
			users = r.appendUsers(users, d.label)
		}
		delete(dropped, d.label)
	}
	for label := range dropped {
		users = r.appendUsers(users, label)
	}
	return users
}

func (r *references) appendUsers(users []*block, label string) []*block {
	for user := range r.users[label] {
		users = append(users, user)
	}
	return users
}

func (r *references) addUser(b *block) {
	for _, label := range b.reading.labels {
		if r.users == nil {
			r.users = map[string]map[*block]struct{}{}
		}
		if r.users[label] == nil {
			r.users[label] = map[*block]struct{}{}
		}
		r.users[label][b] = struct{}{}
	}
}

func (r *references) dropUser(b *block) {
	if b.reading == nil {
		return
	}
	for _, label := range b.reading.labels {
		delete(r.users[label], b)
		if len(r.users[label]) == 0 {
			delete(r.users, label)
		}
	}
}
