package markdown

import "sort"

// A place is a block that has no others in it, and a line of it if it is a listing. The zero value is nowhere.
type place struct {
	block *block
	line  int
}

// placeAt returns what shows at a row of a measured block, or last above it.
func (b *block) placeAt(row int32) place {
	if b.isListing() {
		return place{b, b.detail.listing.lines.IndexAt(int(row))}
	}
	if b.placed == 0 {
		return place{block: b}
	}
	index := sort.Search(int(b.placed)-1, func(i int) bool { return b.children[i+1].top > row })
	return b.children[index].placeAt(row - b.children[index].top)
}

// placeOf returns what shows for a line of the source, in a measured block.
func (b *block) placeOf(line int32) place {
	if b.isListing() {
		l := b.detail.listing
		return place{b, max(min(int(line-l.firstLine), l.len()-1), 0)}
	}
	if b.placed == 0 {
		return place{block: b}
	}
	index := min(max(b.childrenBefore(line+1), 1), int(b.placed)) - 1
	return b.children[index].placeOf(line)
}

// rows returns where a place is in its measured document.
func (p place) rows() span {
	b := p.block
	if b.kind == cellKind {
		b = b.parent
	}
	rows := span{0, b.height}
	if b.isListing() {
		rows = b.detail.listing.rows(p.line)
		if b.style.headed {
			rows = rows.shifted(1)
		}
	}
	for ; b != nil; b = b.parent {
		rows = rows.shifted(b.top)
	}
	return rows
}

// rebuild has a place built again, with no change to its size.
func (p place) rebuild() {
	if p.block != nil && p.block.isListing() && p.line < len(p.block.detail.listing.nodes) {
		p.block.detail.listing.nodes[p.line] = nil
	}
	for b := p.block; b != nil; b = b.parent {
		b.node = nil
	}
}
