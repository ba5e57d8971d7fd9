package style

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/layout"
)

// Each row of a virtual list has an inline style that ends in a top of its own, so no cache would ever
// hit for it or its children. Such a style is a copy of the first row's, with only that number changed.

// cutTop takes a last declaration of top in whole cells off an inline style.
func cutTop(inline string) (rest string, top int, ok bool) {
	const property = "top: "
	digits := len(inline) - len(strings.TrimRight(inline, "0123456789"))
	rest, ok = strings.CutSuffix(inline[:len(inline)-digits], property)
	if !ok || rest != "" && !strings.HasSuffix(rest, "; ") {
		return "", 0, false
	}
	// The semicolon might be in a string, a comment or brackets, or be escaped.
	if strings.ContainsAny(rest, `"'/\([{`) {
		return "", 0, false
	}
	top, err := strconv.Atoi(inline[len(inline)-digits:])
	return rest, top, err == nil && top <= layout.MaxCells
}

// smallTop bounds the offsets that people write by hand, and that many elements may therefore share.
const smallTop = 16

// resolveAnew finds a style that is not in the cache under its own key.
func (t *Tree) resolveAnew(n *Node, key styleKey) resolved {
	rest, top, placed := cutTop(key.inline)
	like := key
	like.parent = cmp.Or(key.parent.original, key.parent)
	if placed {
		like.inline, like.placed = rest, true
	}
	offset := layout.Cells(float64(top))

	style, ok := t.styles.entries[like]
	if !ok || style.inheritsMore {
		style = t.compute(n, overrides{})
		if style.inheritsMore || placed && !t.tookTop(n, offset) {
			like = key
		}
		t.styles.put(like, style, len(like.inline))
		return style
	}
	if placed && offset != style.Layout.Inset.Top {
		style.Computed = style.movedTo(offset)
		if top < smallTop {
			t.styles.put(key, style, len(key.inline))
		}
	}
	return style
}

// tookTop reports whether the style that was just worked out has its inline top, and would have any other.
func (t *Tree) tookTop(n *Node, top layout.Length) bool {
	c := &t.cascade
	if c.layout.Inset.Top != top || len(t.inlineOf(n).errors) > 0 {
		return false
	}
	return !c.winners[propertyNamed["top"].index].important
}

func (c *Computed) movedTo(top layout.Length) *Computed {
	moved := &struct {
		style  Computed
		layout layout.Style
	}{*c, *c.Layout}
	moved.layout.Inset.Top = top
	moved.style.Layout, moved.style.original = &moved.layout, c
	return &moved.style
}
