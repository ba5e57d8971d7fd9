package text

import "slices"

// heightsKept is how many widths a paragraph remembers being asked about.
const heightsKept = 4

// A lineCache is what a paragraph of more than one line remembers.
type lineCache struct {
	// wraps has the last used first. Only a paragraph whose tail changes keeps more than one.
	wraps   []cachedWrap
	wrapped int // how often all the lines were found, for tests

	// heights holds the answers of Height that took a wrap, so that Set can tell
	// whether layout would get the same ones again.
	heights  [heightsKept]struct{ width, height int32 }
	answered int

	tail *tailCache
}

type cachedWrap struct {
	wrap
	kept int // lines at the top that the last Set left as they were
}

func (p *Paragraph) cache() *lineCache {
	if p.detail == nil {
		return nil
	}
	return p.detail.cache
}

func (p *Paragraph) needCache() *lineCache {
	d := p.needDetail()
	if d.cache == nil {
		d.cache = &lineCache{}
	}
	return d.cache
}

// onlyHeights returns a cache that has nothing of c but its answers. A nil c has none.
func (c *lineCache) onlyHeights() *lineCache {
	if c == nil {
		return nil
	}
	return &lineCache{heights: c.heights, answered: c.answered}
}

// forgetText drops all that was found from the text, but keeps the memory of one wrap.
func (c *lineCache) forgetText() {
	if c != nil {
		clear(c.wraps[min(len(c.wraps), 1):])
		c.wraps = c.wraps[:0]
		c.tail = nil
	}
}

// wrapWidth returns the width under which the lines at a width are cached. All that wrap nothing are one.
func (p *Paragraph) wrapWidth(width int) int32 {
	if p.Wraps(width) {
		return int32(max(width, 0))
	}
	return unlimited
}

func (c *lineCache) indexOf(width int32) int {
	return slices.IndexFunc(c.wraps, func(w cachedWrap) bool { return w.width == width })
}

// wrap returns the lines at the given width. They last until the next call.
func (p *Paragraph) wrap(width int) []line {
	d, c := p.shaped(), p.needCache()
	n := c.indexOf(p.wrapWidth(width))
	if n < 0 {
		if len(c.wraps) == 0 || c.tail != nil && len(c.wraps) <= heightsKept {
			c.wraps = slices.Grow(c.wraps, 1)[:len(c.wraps)+1]
		}
		n = len(c.wraps) - 1
		w := &c.wraps[n]
		w.width = p.wrapWidth(width)
		w.splitWords = p.options.OverflowWrap != KeepWords
		w.kept = 0
		w.fillAll(&d.shape)
		c.wrapped++
	}
	for ; n > 0; n-- {
		c.wraps[n], c.wraps[n-1] = c.wraps[n-1], c.wraps[n]
	}
	return c.wraps[0].lines
}
