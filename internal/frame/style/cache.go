package style

import "github.com/blocktui/blocktui/layout"

// cache is a map that knows roughly how much memory it keeps alive.
type cache[K comparable, V any] struct {
	entries map[K]V
	bytes   int
}

const (
	cacheLimit = 4 << 20
	entryBytes = 320 // what a usual entry keeps alive
)

// put adds an entry that keeps about extra more bytes alive than most.
func (c *cache[K, V]) put(key K, value V, extra int) {
	if c.entries == nil {
		c.entries = map[K]V{}
	}
	c.entries[key] = value
	c.bytes += entryBytes + extra
}

func (c *cache[K, V]) reset() {
	clear(c.entries)
	c.bytes = 0
}

// caches let nodes that look alike share one style, and find it quickly. Nothing depends on a hit for being right.
type caches struct {
	profiles       cache[profileKey, *profile]
	sharedProfiles cache[string, *profile]
	styles         cache[styleKey, resolved]
	sharedStyles   cache[Computed, *Computed]
	layouts        cache[string, *layout.Style]
	sharedEffects  cache[effects, *effects]
	tracks         cache[tracksKey, tracks]
	inlines        cache[string, *Inline]
	variables      cache[variablesKey, *variables]
}

// trim empties the caches when they are full, so that ever-new values cannot grow
// the heap. They go together because the entries of one keep those of another alive.
func (c *caches) trim() {
	if c.profiles.bytes+c.sharedProfiles.bytes+c.styles.bytes+c.sharedStyles.bytes+
		c.layouts.bytes+c.sharedEffects.bytes+c.tracks.bytes+c.inlines.bytes+c.variables.bytes > cacheLimit {
		*c = caches{}
	}
}
