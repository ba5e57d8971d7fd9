package markdown

import (
	"strconv"

	"github.com/blocktui/blocktui/tui"
)

// maxProbes bounds the probes of a document. Further styles are taken to have the stock spacing.
const maxProbes = 128

// A probe is an invisible block of one style, inside blocks of the styles around it. It
// shows what the app's stylesheets do to that style, so that no real block need be mounted.
type probe struct {
	outer, content tui.Element
	extra          int32 // rows, of the whole chain
	known          bool
}

// styles is the styles of a document.
type styles struct {
	ruler       tui.Ruler
	codeHeaders bool
	root        *style
	all         []*style // parents first
	probes      tui.Node // nil if stale
	epoch       uint32   // goes up when any spacing changes
}

func newStyles(ruler tui.Ruler, width int) *styles {
	root := &style{nesting: 1, probe: new(probe)}
	root.spacing = root.stockSpacing(float64(width), ruler)
	return &styles{ruler: ruler, root: root, all: []*style{root}, epoch: 1}
}

func (t *styles) of(b *block, parent *style) *style {
	if parent == nil {
		return t.root
	}
	role := roleOf(b, parent)
	role.headed = b.kind == codeKind && t.codeHeaders
	if known := parent.children[role]; known != nil {
		return known
	}
	s := parent.newChild(role)
	s.spacing = s.stockSpacing(parent.width, t.ruler)
	if len(t.all) < maxProbes {
		s.probe = new(probe)
		t.probes = nil
	}
	t.all = append(t.all, s)
	return s
}

// probed returns the styles that have probes.
func (t *styles) probed() []*style { return t.all[:min(len(t.all), maxProbes)] }

// node returns the probes, in a box that asks for the width of the whole document.
func (t *styles) node(naturalWidth int32) tui.Node {
	if t.probes == nil {
		t.probes = tui.Static(tui.For(t.probed(), func(s *style, _ int) tui.Node { return s.probeNode() }))
	}
	return tui.Box(t.probes).Class("md-probes").Style("grid-template-columns: minmax(0, " + strconv.Itoa(int(naturalWidth)) + ")")
}

func (s *style) probeNode() tui.Node {
	row := func() tui.Node { return tui.Box().Style("flex: none; height: 1") }
	content := tui.Box(row())
	switch {
	case s.holdsBlocks():
		content = tui.Box(row(), row())
	case s.kind == tableKind:
		content.Style("align-self: stretch")
	case s.holdsText():
		content = tui.Text(" ")
	}
	node := s.frame(content.Ref(&s.probe.content), s.markerNode(0))
	for outer := s.parent; outer != nil; outer = outer.parent {
		node = outer.frame(tui.Box(node), outer.markerNode(0))
	}
	return tui.Box(node).Class("md-probe").Ref(&s.probe.outer)
}

// read returns what the last layout made of a style. It is reactive.
func (t *styles) read(s *style) spacing {
	if s.probe != nil {
		width := s.probe.content.ExactWidth()
		rows, outerRows := s.probe.content.Size().Y, s.probe.outer.Size().Y
		s.probe.known = width > 0 && rows > 0
		if s.probe.known {
			s.probe.extra = int32(outerRows - rows)
			return s.spacingFrom(width, rows)
		}
	}
	if s.parent == nil || s.probe != nil && !t.root.probe.known {
		return s.spacing // hidden, so nothing has changed
	}
	return s.stockSpacing(s.parent.width, t.ruler)
}

func (s *style) spacingFrom(width float64, rows int) spacing {
	measured := spacing{width: width, extra: s.probe.extra}
	if s.parent != nil {
		measured.extra -= s.parent.probe.extra
	}
	if s.holdsBlocks() {
		measured.gap = int32(rows - 2)
	}
	return measured
}

// stale reports whether the last layout gave any style another spacing. It is reactive.
func (t *styles) stale() (stale bool) {
	for _, s := range t.probed() {
		stale = t.read(s) != s.spacing || stale
	}
	return stale
}

// update takes those spacings over.
func (t *styles) update() {
	t.epoch++
	for _, s := range t.all {
		s.spacing = t.read(s)
	}
}
