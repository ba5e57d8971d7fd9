package element

import "image"

// A rewrite is some columns of a one-line text, which have changed while all else about it has not.
type rewrite struct {
	element  *Element
	from, to int
}

// A Rewrite is cells of one row whose text has other characters, in the same style.
type Rewrite struct {
	Element *Element
	Cells   image.Rectangle
	// Glyphs has a byte for each cell. It is empty if it takes painting to find what they show.
	Glyphs string
}

// TakeRewrites appends the changes that are not in the damage, and follows TakeDamage.
func (t *Tree) TakeRewrites(all []Rewrite) []Rewrite {
	drain(&t.rewrites, func(r rewrite) {
		if placed := r.place(); !placed.Cells.Empty() {
			all = append(all, placed)
		}
	})
	return all
}

// place finds the cells. If the text has changed in another way since, they are damaged as well.
func (r rewrite) place() Rewrite {
	e := r.element
	w := e.words()
	lines := w.lines.grow()
	columns := image.Rectangle{image.Pt(lines.Min.X+r.from, lines.Min.Y), image.Pt(lines.Min.X+r.to, lines.Max.Y)}
	placed := Rewrite{Element: e, Cells: e.onScreen(e.throughViewport(columns))}

	look, text := e.look(), w.paragraph.PlainText()
	// Where some of the cells are clipped, which are left is not known here.
	whole := placed.Cells.Size() == image.Pt(r.to-r.from, 1) && r.to <= len(text)
	inked := !look.Invisible && look.Color.Alpha > 0
	mayBeCut := look.Ellipsis && len(text) > e.contentBox().Dx()
	if whole && inked && !mayBeCut && e.first() == nil {
		placed.Glyphs = text[r.from:r.to]
	}
	return placed
}

// SoleText returns the cells of e's text, if no other text shares them and nothing is painted over them.
func (t *Tree) SoleText(e *Element) (cells image.Rectangle, sole bool) {
	cells = e.onScreen(e.throughViewport(e.lines()))
	items, inFront := t.Stack(cells), false
	for i := range items {
		it := &items[i]
		switch {
		case it.Group > 0:
			return cells, false
		case it.Element == e:
			inFront = true
		case it.TextBounds().Overlaps(cells), inFront && it.decorates(cells):
			return cells, false
		}
	}
	return cells, true
}

// decorates reports whether the item paints anything but text in an area.
func (it *Item) decorates(area image.Rectangle) bool {
	covered := it.Rect.Intersect(it.Clip).Intersect(area)
	return !covered.Empty() && (it.Element.Fills() || it.Element.Draws() || it.hasEdgeIn(covered))
}

func (it *Item) hasEdgeIn(area image.Rectangle) bool {
	for _, edge := range it.Element.edges() {
		if edge.Add(it.Rect.Min).Overlaps(area) {
			return true
		}
	}
	return false
}
