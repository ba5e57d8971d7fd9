package layout

import (
	"cmp"
	"math"
)

// resolveFlexibleLengths grows or shrinks the items of each line to fill it (§9.7).
func (f *flex) resolveFlexibleLengths() {
	for i := range f.lines {
		line := &f.lines[i]
		if math.Abs(line.length-f.size[f.main]) < noise/16 {
			continue
		}
		growing := line.length < f.size[f.main]
		if !f.freezeInflexibleItems(line.items, growing) {
			continue
		}
		initialFree := f.freeSpace(line.items)
		for flexible := true; flexible; {
			flexible = freezeViolators(line.items, f.distributeFreeSpace(line.items, initialFree, growing))
		}
	}
}

func (it *item) flexFactor(growing bool) float64 {
	if growing {
		return factor(it.style.Grow)
	}
	return it.style.Shrink.Factor()
}

// freezeInflexibleItems reports whether any item is left to flex.
func (f *flex) freezeInflexibleItems(items []item, growing bool) (flexible bool) {
	for i := range items {
		it := &items[i]
		size := it.size[f.main]
		it.frozen = it.flexFactor(growing) == 0 || growing && it.base > size || !growing && it.base < size
		if !it.frozen && !growing {
			f.applyAutomaticMinimum(it)
		}
		flexible = flexible || !it.frozen
	}
	return flexible
}

func (f *flex) freeSpace(items []item) float64 {
	free := f.size[f.main] - gaps(f.gap[f.main], len(items))
	for i := range items {
		if it := &items[i]; it.frozen {
			free -= it.outer(f.main)
		} else {
			free -= it.base + it.margins(f.main)
		}
	}
	return free
}

// weight is the item's share of the free space. Large items give up more of it.
func (it *item) weight(main axis, growing bool) float64 {
	if growing {
		return it.flexFactor(true)
	}
	return it.flexFactor(false) * (it.base - it.edges[main])
}

// distributeFreeSpace sizes the unfrozen items, and returns how much their limits added in all.
func (f *flex) distributeFreeSpace(items []item, initialFree float64, growing bool) (violation float64) {
	var factors, weights float64
	for i := range items {
		if it := &items[i]; !it.frozen {
			factors += it.flexFactor(growing)
			weights += it.weight(f.main, growing)
		}
	}
	free := f.freeSpace(items)
	if factors < 1 && math.Abs(initialFree*factors) < math.Abs(free) {
		free = initialFree * factors
	}
	for i := range items {
		it := &items[i]
		if it.frozen {
			continue
		}
		target := it.base
		if weights > 0 && free > 0 == growing {
			target += free * it.weight(f.main, growing) / weights
		}
		it.size[f.main] = it.clamp(f.main, target)
		it.violation = int8(cmp.Compare(it.size[f.main], target))
		violation += it.size[f.main] - target
	}
	return violation
}

// freezeViolators reports whether any item is left to flex.
func freezeViolators(items []item, violation float64) (flexible bool) {
	way := int8(cmp.Compare(violation, 0))
	for i := range items {
		it := &items[i]
		it.frozen = it.frozen || way == 0 || it.violation == way
		flexible = flexible || !it.frozen
	}
	return flexible
}
