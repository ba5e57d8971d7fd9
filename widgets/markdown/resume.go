package markdown

import (
	"bytes"
	"slices"

	"github.com/yuin/goldmark/ast"
	gfm "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/util"
)

// madeUp stands for the line number of a line that is not in the source.
const madeUp = -1

// A resumePoint is a line before which nothing can change, whatever is added to the source.
//
// The parser cannot be paused, so it is led back to where it was by a head: for each open
// quote or item, its first line with an empty heading for content; for an open code block
// or table, its first lines. The lines from the point on are then parsed after that head.
type resumePoint struct {
	line      int32
	head      []byte
	headLines []int32 // the line of the source that each line of the head is
	spine     []step  // the open blocks, from the document inwards
}

type step struct {
	block   *block
	settled int  // children, rows or lines
	loose   bool // something settled makes this list loose
}

// nextResumePoint returns the last point in the excerpt, if it is a new one, and its offset.
func (e *excerpt) nextResumePoint(root *block) (point resumePoint, offset int, found bool) {
	firstRow := len(e.from.headLines)
	for i, o := range slices.Backward(e.openings) {
		row := e.row(o.at)
		if i == len(e.openings)-1 {
			if inner, ok := e.innerPoint(o); ok && inner.row > firstRow {
				point, found = e.pointInside(root, o, inner)
				offset = e.starts[inner.row]
			}
		}
		if found || row <= firstRow {
			break
		}
		startsLine := i == 0 || e.row(e.openings[i-1].at) < row
		if startsLine && e.ended(row) && !o.underlines {
			point, found = e.pointBefore(root, o)
			offset = e.starts[row]
		}
		if found {
			break
		}
	}
	return point, offset, found
}

// pointBefore returns the point at which a block opens.
func (e *excerpt) pointBefore(root *block, o opening) (point resumePoint, ok bool) {
	row := e.row(o.at)
	point.line = e.sourceLine(row)
	ok = e.leadTo(&point, root, o)
	return point, ok
}

// An innerPoint is a row inside a code block or a table. The rows of the block before headEnd are needed to open it again.
type innerPoint struct{ row, headEnd int }

func (e *excerpt) innerPoint(o opening) (innerPoint, bool) {
	first := e.row(o.at)
	switch o.node.(type) {
	case *ast.FencedCodeBlock, *ast.CodeBlock, *ast.HTMLBlock:
		if e.github && o.node.Kind() == ast.KindHTMLBlock { // it is not shown line by line
			break
		}
		lines := o.node.Lines()
		for i := lines.Len() - 1; i >= 0; i-- {
			line := lines.At(i)
			row := e.row(line.Stop - 1)
			// Blank lines belong to indented code only if more follows.
			if e.ended(row) && !util.IsBlank(line.Value(e.text)) {
				return innerPoint{row, first + 1}, row > first
			}
		}
	case *ast.Paragraph:
		// A bracket may start a definition, whose title could yet take in the whole table.
		table, ok := o.parent.LastChild().(*gfm.Table)
		if !ok || bytes.HasPrefix(util.TrimLeftSpace(e.text[o.at:]), []byte("[")) {
			break
		}
		for last := table.LastChild(); last != table.FirstChild(); last = last.PreviousSibling() {
			if row := e.row(last.Pos()); e.ended(row) {
				return innerPoint{row, e.row(table.FirstChild().NextSibling().Pos())}, true
			}
		}
	}
	return innerPoint{}, false
}

func (e *excerpt) pointInside(root *block, o opening, inner innerPoint) (point resumePoint, ok bool) {
	point.line = e.sourceLine(inner.row)
	if !e.leadTo(&point, root, o) {
		return point, false
	}
	for row := e.row(o.at); row < inner.headEnd; row++ {
		point.addLine(e.sourceLine(row), e.text[e.starts[row]:e.starts[row+1]-1])
	}
	parent := point.spine[len(point.spine)-1].block
	leaf := parent.children[parent.childrenBefore(point.line)-1]
	settled := leaf.childrenBefore(point.line)
	if leaf.kind != tableKind {
		settled = int(point.line - leaf.detail.listing.firstLine)
	}
	point.spine = append(point.spine, step{block: leaf, settled: settled})
	return point, true
}

// leadTo gives a point the spine and the head that lead to where a block opens.
func (e *excerpt) leadTo(point *resumePoint, root *block, o opening) (ok bool) {
	path, ok := e.pathTo(o)
	if !ok {
		return false
	}
	parent := root
	for i, outer := range path[:len(path)-1] {
		index := parent.childrenBefore(point.line) - 1
		point.spine = append(point.spine, step{block: parent, settled: index})
		parent = parent.children[index]
		inner := path[i+1]
		if inner.node.Kind() == ast.KindList && i+2 < len(path) { // a list is opened by its item
			inner = path[i+2]
		}
		if outer.node.Kind() != ast.KindList && e.row(outer.at) < e.row(inner.at) {
			point.addLine(madeUp, e.opener(outer))
		}
	}
	row := e.row(o.at)
	point.spine = append(point.spine, step{block: parent, settled: parent.childrenBefore(e.sourceLine(row))})
	e.settleLooseness(point, path)

	// A blank line between the children of an item makes its list loose, unless the second becomes a table.
	if o.parent.Kind() == ast.KindListItem && o.node.HasBlankPreviousLines() && e.row(path[len(path)-2].at) < row {
		indent := e.text[e.starts[row]:o.at]
		if !bytes.ContainsFunc(indent, func(r rune) bool { return r != '>' && r != ' ' && r != '\t' }) {
			point.addLine(madeUp, indent)
		}
	}
	return true
}

// pathTo returns the openings of the blocks around o, outermost first, and then o. It fails if they cannot be opened again.
func (e *excerpt) pathTo(o opening) (path []opening, ok bool) {
	path = append(path, o)
	nesting := 0
	for o.parent != e.tree {
		isOddChild := o.parent.Kind() == ast.KindList && o.node.Kind() != ast.KindListItem
		kind := o.parent.Kind()
		o = e.containers[o.parent]
		switch kind {
		case ast.KindList:
		case ast.KindListItem, ast.KindBlockquote:
			nesting++
		default:
			return nil, false
		}
		// Part of a tab is not a place to cut a line.
		if isOddChild || o.content.Padding != 0 || nesting >= maxNesting {
			return nil, false
		}
		path = append(path, o)
	}
	slices.Reverse(path)
	// What comes first in an item is special, so it is parsed with the item.
	last := len(path) - 1
	isFirst := last > 0 && path[last].parent.Kind() == ast.KindListItem && !e.followsSibling(path[last])
	return path, !isFirst || e.row(path[last].at) == e.row(path[last-1].at)
}

func (e *excerpt) followsSibling(o opening) bool {
	first := o.parent.FirstChild()
	return first != nil && e.lineOf(first) < e.sourceLine(e.row(o.at))
}

// opener returns the first line of a quote or an item, with an empty heading for content.
func (e *excerpt) opener(o opening) []byte {
	row := e.row(o.at)
	line := e.text[e.starts[row] : e.starts[row+1]-1]
	if o.content.Start == o.at { // the marker is all that there is
		return slices.Concat(util.TrimRightSpace(line), []byte(" #"))
	}
	return slices.Concat(line[:o.content.Start-e.starts[row]], []byte("#"))
}

func (p *resumePoint) addLine(number int32, line []byte) {
	p.head = append(append(p.head, line...), '\n')
	p.headLines = append(p.headLines, number)
}

// settleLooseness notes which lists on a path are loose for what the head leaves out.
func (e *excerpt) settleLooseness(point *resumePoint, path []opening) {
	last := path[len(path)-1]
	for i, o := range path[:len(path)-1] {
		list, isList := o.node.(*ast.List)
		if !isList {
			continue
		}
		at := &point.spine[i+1]
		wasOpen := i+1 < len(e.from.spine) && e.from.spine[i+1].block == at.block
		at.loose = wasOpen && e.from.spine[i+1].loose || !list.IsTight && e.looseBefore(list, last)
	}
}

// looseBefore reports whether a blank line parts two items of a list, or two children of an item, before o.
func (e *excerpt) looseBefore(list *ast.List, o opening) bool {
	line := e.sourceLine(e.row(o.at))
	followsBlank := func(n ast.Node) bool {
		mayChange := n.Kind() == ast.KindParagraph || n.Kind() == ast.KindLinkReferenceDefinition
		isSettled := e.lineOf(n) < line || e.lineOf(n) == line && !mayChange
		return isSettled && n.PreviousSibling() != nil && n.HasBlankPreviousLines()
	}
	for item := list.FirstChild(); item != nil; item = item.NextSibling() {
		if followsBlank(item) {
			return true
		}
		for child := item.FirstChild(); child != nil; child = child.NextSibling() {
			if followsBlank(child) {
				return true
			}
		}
	}
	return false
}
