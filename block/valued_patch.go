package block

import "github.com/blocktui/blocktui/vnode"

func (r *Renderer[E]) mountValued(m *record[E], rows valuedRows, at position[E]) position[E] {
	m.children = make([]*record[E], rows.count())
	for i := range m.children {
		m.children[i] = &record[E]{parent: m, index: int32(i)}
		at = r.mountRow(m.children[i], rows, i, at)
	}
	r.checkKeys(m, m.children)
	m.keepValues(rows)
	return at
}

func (r *Renderer[E]) mountRow(m *record[E], rows valuedRows, i int, at position[E]) position[E] {
	defer r.workspace.recycleTo(r.workspace.level())
	return r.mount(m, rows.build(i), at)
}

func (m *record[E]) keepValues(rows valuedRows) {
	if m.extra == nil {
		m.extra = &extra[E]{}
	}
	m.extra.values = rows.keep(m.extra.values)
}

// valuedPatch is the keyed diff of a loop's rows. It builds only those that have changed,
// and makes a key only for those that have changed or moved.
type valuedPatch[E comparable] struct {
	renderer *Renderer[E]
	old      []*record[E]
	rows     valuedRows
	mutated  bool
}

func (r *Renderer[E]) patchValued(m *record[E], rows valuedRows) {
	if m.list() != nil {
		m.forgetRowSource()
	}
	if m.extra != nil {
		rows.compareWith(m.extra.values)
	}
	p := valuedPatch[E]{r, m.children, rows, m.instance.changedInPlace()}
	head, oldEnd, newEnd := 0, len(p.old), rows.count()
	for head < oldEnd && head < newEnd && p.patchIfSameKey(head, head) {
		head++
	}
	for oldEnd > head && newEnd > head && p.patchIfSameKey(oldEnd-1, newEnd-1) {
		oldEnd, newEnd = oldEnd-1, newEnd-1
	}
	if head < oldEnd || head < newEnd {
		sources := p.patchMiddle(head, oldEnd, newEnd)
		r.rearrange(m, head, oldEnd, sources, func(child *record[E], i int, at position[E]) position[E] {
			return r.mountRow(child, rows, head+i, at)
		})
	}
	m.keepValues(rows)
}

// patchIfSameKey makes a mounted row show the ith, and reports false if it has another key.
func (p *valuedPatch[E]) patchIfSameKey(mounted, i int) bool {
	if p.rows.unchanged(mounted, i, p.mutated) {
		return true
	}
	if p.old[mounted].key != p.rows.key(i) {
		return false
	}
	r := p.renderer
	defer r.workspace.recycleTo(r.workspace.level())
	r.patch(p.old[mounted], p.rows.build(i), false)
	return true
}

// patchMiddle patches the rows from start on that are mounted somewhere, and returns their sources.
func (p *valuedPatch[E]) patchMiddle(start, oldEnd, newEnd int) []int {
	sources := make([]int, newEnd-start)
	taken := make([]bool, oldEnd-start)
	var strays []int
	next := 0 // most rows come after the same one as before, or after one that has gone
	for i := range sources {
		sources[i] = unpaired
		for _, guess := range [...]int{next, next + 1, i + oldEnd - newEnd} {
			if 0 <= guess && guess < len(taken) && !taken[guess] && p.rows.unchanged(start+guess, start+i, p.mutated) {
				sources[i], taken[guess] = guess, true
				next = guess + 1
				break
			}
		}
		if sources[i] == unpaired {
			strays = append(strays, i)
		}
	}

	untaken := map[vnode.Key]int{}
	for source := len(taken) - 1; source >= 0 && len(strays) > 0; source-- {
		if !taken[source] {
			untaken[p.old[start+source].key] = source
		}
	}
	for _, i := range strays {
		key := p.rows.key(start + i)
		if source, ok := untaken[key]; ok {
			delete(untaken, key)
			sources[i] = source
			p.patchIfSameKey(start+source, start+i)
		}
	}
	return sources
}
