package style

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/layout"
)

// Each row of a virtual list has an inline style that ends in a top of its own, and the box around the rows one
// that ends in an ever new height. No cache would hit for them or their children. So such a style is a copy of
// the first of its kind, with only that number changed.

// A placement is the property whose number ends an inline style.
type placement string

const (
	notPlaced placement = ""
	byTop     placement = "top"
	byHeight  placement = "height"
)

func (p placement) in(s *layout.Style) *layout.Length {
	if p == byTop {
		return &s.Inset.Top
	}
	return &s.Height
}

// cutPlacement takes a last declaration of top or height in whole cells off an inline style.
func cutPlacement(inline string) (rest string, by placement, cells int) {
	start := strings.LastIndexByte(inline, ';') + 1
	name, value, _ := strings.Cut(strings.TrimPrefix(inline[start:], " "), ": ")
	by = placement(name)
	// The semicolon might be in a string, a comment or brackets, or be escaped.
	if by != byTop && by != byHeight || strings.ContainsAny(inline, `"'/\([{+`) {
		return "", notPlaced, 0
	}
	cells, err := strconv.Atoi(value)
	if err != nil || value[0] == '-' || cells > layout.MaxCells {
		return "", notPlaced, 0
	}
	return inline[:start], by, cells
}

// fewCells bounds the numbers that people write by hand, and that many elements may therefore share.
const fewCells = 16

// resolveAnew finds a style that is not in the cache under its own key.
func (t *Tree) resolveAnew(n *Node, key styleKey) resolved {
	rest, by, cells := cutPlacement(key.inline)
	like := key
	like.parent = cmp.Or(key.parent.original, key.parent)
	if by != notPlaced {
		like.inline, like.placed = rest, by
	}
	length := layout.Cells(float64(cells))

	style, ok := t.styles.entries[like]
	if !ok || style.inheritsMore {
		style = t.compute(n, overrides{})
		if style.inheritsMore || by != notPlaced && !t.tookInline(n, by, length) {
			like = key
		}
		t.styles.put(like, style, len(like.inline))
		return style
	}
	if by != notPlaced && length != *by.in(style.Layout) {
		style.Computed = style.placed(by, length)
		if cells < fewCells {
			t.styles.put(key, style, len(key.inline))
		}
	}
	return style
}

// tookInline reports whether the style that was just worked out has its inline length, and would have any other.
func (t *Tree) tookInline(n *Node, by placement, length layout.Length) bool {
	c := &t.cascade
	if *by.in(&c.layout) != length || len(t.inlineOf(n).errors) > 0 {
		return false
	}
	return !c.winners[propertyNamed[string(by)].index].important
}

func (c *Computed) placed(by placement, length layout.Length) *Computed {
	copied := &struct {
		style  Computed
		layout layout.Style
	}{*c, *c.Layout}
	*by.in(&copied.layout) = length
	copied.style.Layout, copied.style.original = &copied.layout, c
	return &copied.style
}
