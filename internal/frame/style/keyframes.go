package style

import (
	"slices"
	"sort"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/internal/frame/style/easing"
)

// keyframes is an @keyframes rule.
type keyframes struct {
	name   string
	frames []keyframe
	enclosure
}

type keyframe struct {
	offsets      []float64 // from 0 to 1
	declarations []declaration
	curve        *easing.Curve // from here to the next; nil for the animation's own
}

// maxKeyframes bounds the offsets of one rule, for each of which an element works out a style.
const maxKeyframes = 1000

func (p *sheetParser) keyframesRule(keyword css.Token, prelude []css.Token, end css.Token, in block) *Error {
	switch {
	case len(prelude) != 1 || !end.Is("{") || prelude[0].Is("none"):
		return keyword.Errorf("@keyframes needs a name and a block").Hint("write @keyframes name { from { ... } to { ... } }")
	case in.rule != nil:
		return keyword.Errorf("@keyframes cannot be inside a rule").Hint("move it out")
	}
	name, err := parseAnimationName(prelude[0])
	if err != nil {
		return err
	}
	k, count := &keyframes{name: name, enclosure: in.enclosure}, 0
	in = in.inner(end)
	p.statements(in, func(tokens []css.Token, end css.Token) {
		if !end.Is("{") {
			p.fail(tokens[0].Errorf("expected a keyframe, not %s", tokens[0].Quote()).Hint("write 50% { property: value }"))
			return
		}
		offsets, err := parseOffsets(tokens)
		p.fail(err)
		count += len(offsets)
		k.frames = append(k.frames, p.keyframe(offsets, in.inner(end)))
	})
	if count > maxKeyframes {
		p.fail(keyword.Errorf("@keyframes has more than the limit of 1,000 keyframes"))
	}
	p.sheet.keyframes = append(p.sheet.keyframes, k)
	return nil
}

func parseOffsets(tokens []css.Token) (offsets []float64, err *Error) {
	parts, err := css.Split(tokens, ",")
	for _, part := range parts {
		t := part[0]
		percent, unit, _ := t.Number()
		switch {
		case len(part) > 1:
			return nil, part[1].Unexpected()
		case t.Is("to"):
			percent = 100
		case !t.Is("from") && (unit != "%" || percent < 0 || percent > 100):
			return nil, t.Errorf("%s is not a place in an animation", t.Quote()).Hint("use from, to, or 0% to 100%")
		}
		offsets = append(offsets, percent/100)
	}
	return offsets, err
}

func (p *sheetParser) keyframe(offsets []float64, in block) keyframe {
	frame := keyframe{offsets: offsets}
	p.statements(in, func(tokens []css.Token, end css.Token) {
		if end.Is("{") {
			p.fail(end.Errorf("a keyframe has declarations only").Hint("close the one before with }"))
			p.skipBlock(in, end)
			return
		}
		p.fail(frame.add(tokens))
	})
	return frame
}

func (f *keyframe) add(tokens []css.Token) *Error {
	d, err := parseDeclaration(tokens)
	switch name := tokens[0]; {
	case err != nil:
		return err
	case d.important:
		return tokens[len(tokens)-1].Errorf("a keyframe cannot be !important").
			Hint("it beats all but important declarations as it is")
	case d.property == nil:
		return name.Errorf("a custom property cannot be animated").Hint("animate the properties that use it")
	case d.property.name == "animation-timing-function":
		curve, err := one(easing.Parse)(tokens[2:])
		f.curve = &curve
		return err
	case strings.HasPrefix(d.property.name, "animation") || strings.HasPrefix(d.property.name, "transition"):
		return name.Errorf("%s cannot be animated", d.property.name).Hint("move it to the rule that names the animation")
	}
	f.declarations = append(f.declarations, d)
	return nil
}

// script is an @keyframes rule as one tree uses it.
type script struct {
	*keyframes
	origin entry // its sheet, scope, layer and media
}

type scriptName struct {
	scope *Scope
	name  string
}

// findScript returns the keyframes of a name in a scope or, failing that, in the app-wide sheets.
func (x *index) findScript(name string, scope *Scope) (found *script) {
	for _, s := range x.scripts[scriptName{scope, name}] {
		holds := s.origin.media == nil || s.origin.media.holds
		if holds && (found == nil || compareLayers(s.origin.layer, found.origin.layer) >= 0) {
			found = s
		}
	}
	if found == nil && scope != nil {
		return x.findScript(name, nil)
	}
	return found
}

// track is the values that one longhand goes through.
type track struct {
	property *property
	stops    []trackStop // the first is at 0 and the last at 1
}

type trackStop struct {
	offset float64
	style  *Computed
	curve  *easing.Curve
	// How the value goes from here to the next stop. If neither is set, it flips halfway.
	stays, blends bool
}

// tracks is a script for the nodes of one style.
type tracks struct {
	list []track
	uses flags
}

type tracksKey struct {
	script *script
	styleKey
}

// tracksOf works out the style that each keyframe gives n, whose own is target.
func (t *Tree) tracksOf(n *Node, s *script, target *Computed) []track {
	key := tracksKey{s, n.styleKey()}
	made, ok := t.tracks.entries[key]
	if !ok {
		made = t.makeTracks(n, s, target)
		t.tracks.put(key, made, entryBytes*len(s.frames))
	}
	n.flags |= made.uses
	return made.list
}

func (t *Tree) makeTracks(n *Node, s *script, target *Computed) (made tracks) {
	stops := make([][]trackStop, len(longhands))
	for _, frame := range s.frames {
		style := t.compute(n, overrides{keyframe: frame.declarations, origin: &s.origin})
		made.uses |= style.uses
		for _, p := range longhands {
			sets := func(d declaration) bool { return slices.Contains(d.property.longhands, p) }
			if !slices.ContainsFunc(frame.declarations, sets) {
				continue
			}
			for _, offset := range frame.offsets {
				stops[p.index] = append(stops[p.index], trackStop{offset: offset, style: style.Computed, curve: frame.curve})
			}
		}
	}
	for _, p := range longhands {
		if stops[p.index] != nil {
			made.list = append(made.list, newTrack(p, stops[p.index], target))
		}
	}
	return made
}

// newTrack sorts the stops. Of two at one offset the later counts, and a missing end is the node's own style.
func newTrack(p *property, stops []trackStop, target *Computed) track {
	slices.Reverse(stops)
	stops = append(stops, trackStop{offset: 0, style: target}, trackStop{offset: 1, style: target})
	sort.SliceStable(stops, func(i, j int) bool { return stops[i].offset < stops[j].offset })
	stops = slices.CompactFunc(stops, func(a, b trackStop) bool { return a.offset == b.offset })
	for i := range stops[1:] {
		from, to := stops[i].style, stops[i+1].style
		stops[i].stays = p.format(from) == p.format(to)
		stops[i].blends = p.blend != nil && p.canBlend(from, to)
	}
	return track{p, stops}
}
