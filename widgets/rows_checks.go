package widgets

import (
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// checkWidth is the cells that a row's check mark takes, with the space after it.
const checkWidth = 4

const checkKeys = "key.space.list:check.shift+up.list:check-up.shift+down.list:check-down" +
	".ctrl+a.list:check-all.esc.list:check-none"

// rowChecks is the keys of the rows that are checked, in a widget that lets the user select several.
type rowChecks[T any] struct {
	ctx   *tui.Context
	rows  *rowSet[T]
	value Model[[]string]

	// Keys and set are ahead of the value from a change until the parent has had its say.
	keys    []string
	set     map[string]bool
	ahead   bool
	changes tui.Ref[int]

	run     []bool // for each row that Shift and an arrow have covered: whether that checked it
	runKey  string // of the last
	runStep int    // the direction in which the run grows
}

func (c *rowChecks[T]) bind(ctx *tui.Context, rows *rowSet[T], value *[]string, onChange *func([]string)) {
	c.ctx, c.rows, c.run, c.ahead = ctx, rows, nil, false
	c.value.Bind(ctx, value, onChange)
	c.adopt(*value)
	type answer struct {
		keys    []string
		changes int
	}
	tui.Watch(ctx, func() answer { return answer{c.value.Get(), c.changes.Get()} }, func(now, _ answer) {
		if !c.ahead || !slices.Equal(now.keys, c.keys) {
			c.adopt(now.keys)
			rows.cursor.window.Refresh()
		}
		c.ahead = false
		ctx.Rerender()
	})
}

func (c *rowChecks[T]) adopt(keys []string) {
	c.keys, c.set = keys, nil
	if len(keys) > 0 {
		c.set = make(map[string]bool, len(keys))
	}
	for _, key := range keys {
		c.set[key] = true
	}
}

func (c *rowChecks[T]) enabled() bool { return c.rows.source.props().multiple }

func (c *rowChecks[T]) has(position int) bool {
	return len(c.set) > 0 && c.enabled() && c.set[c.rows.source.keyAt(position)]
}

// mark returns what stands before a row's content, or nil.
func (c *rowChecks[T]) mark(position int, as func(string, ...tui.Node) *tui.Tag) tui.Node {
	switch {
	case !c.enabled():
		return nil
	case c.has(position):
		return as("[x] ").Class("row-check")
	}
	return as("[ ] ").Class("row-check")
}

// width returns the cells that the marks take.
func (c *rowChecks[T]) width() int {
	if c.enabled() {
		return checkWidth
	}
	return 0
}

func (c *rowChecks[T]) describe() string {
	switch at := c.rows.cursor.at; {
	case at < 0 || !c.enabled():
		return ""
	case c.has(at):
		return "checked, "
	}
	return "not checked, "
}

// put checks or unchecks the rows from first to last, and reports whether any changed.
func (c *rowChecks[T]) put(first, last int, checked bool) bool {
	if c.set == nil {
		c.set = map[string]bool{}
	}
	keys, changed := slices.Clone(c.keys), map[string]bool{}
	for position := first; position <= last; position++ {
		key := c.rows.source.keyAt(position)
		switch {
		case c.set[key] == checked:
			continue
		case checked:
			c.set[key], keys = true, append(keys, key)
		default:
			delete(c.set, key)
		}
		changed[key] = true
	}
	if len(changed) == 0 {
		return false
	}
	if !checked {
		keys = slices.DeleteFunc(keys, func(key string) bool { return changed[key] })
	}
	c.rows.cursor.refreshWhere(func(position int) bool { return changed[c.rows.source.keyAt(position)] })
	c.offer(keys)
	return true
}

func (c *rowChecks[T]) offer(keys []string) {
	c.keys, c.ahead, c.rows.cursor.untouched = keys, true, false
	c.changes.Set(c.changes.Get() + 1)
	c.value.Set(keys)
}

func (c *rowChecks[T]) toggle(position int) {
	c.endRun()
	c.put(position, position, !c.has(position))
}

func (c *rowChecks[T]) listen(root *tui.Tag) {
	if c.enabled() {
		root.On(checkKeys, c.onKey)
	}
}

func (c *rowChecks[T]) onKey(e *tui.Event) {
	cursor := c.rows.cursor
	switch {
	case e.Binding == "list:check-none" && len(c.keys) > 0:
		c.endRun()
		c.set = nil
		cursor.window.Refresh()
		c.offer(nil)
	case e.Binding == "list:check-all" && cursor.count > 0:
		c.endRun()
		if !c.put(0, cursor.count-1, true) {
			c.put(0, cursor.count-1, false)
		}
	case cursor.at < 0:
		e.Pass()
	case e.Binding == "list:check":
		c.toggle(cursor.at)
		cursor.reveal()
	case e.Binding == "list:check-up":
		c.extend(-1)
	case e.Binding == "list:check-down":
		c.extend(1)
	default:
		e.Pass()
	}
}

// extend moves by a row and checks it. Going back undoes that, as it shrinks a selection of text.
func (c *rowChecks[T]) extend(step int) {
	cursor, run := c.rows.cursor, c.run
	from, to := cursor.at, cursor.at+step
	if len(run) == 0 || c.rows.source.keyAt(from) != c.runKey {
		run = nil
		c.put(from, from, true)
	}
	switch last := len(run) - 1; {
	case to < 0 || to >= cursor.count:
	case last >= 0 && step != c.runStep:
		if run[last] {
			c.put(from, from, false)
		}
		run = run[:last]
	default:
		run, c.runStep = append(run, c.put(to, to, true)), step
	}
	cursor.goTo(to)
	c.run, c.runKey = run, c.rows.source.keyAt(min(max(to, 0), cursor.count-1))
}

func (c *rowChecks[T]) endRun() { c.run = nil }

// press answers a press on a row, before that is selected. X counts from the marks' left edge.
func (c *rowChecks[T]) press(e *tui.Event, position, x int) (checks bool) {
	switch at := c.rows.cursor.at; {
	case !c.enabled() || e.Button != tui.LeftButton:
		return false
	case e.Shift && at >= 0:
		c.put(min(at, position), max(at, position), true)
	case e.Ctrl || x >= 0 && x < checkWidth-1:
		c.toggle(position)
	default:
		return false
	}
	return true
}
