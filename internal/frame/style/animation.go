package style

import (
	"cmp"
	"slices"
	"time"

	"github.com/blocktui/blocktui/internal/frame/style/easing"
	"github.com/blocktui/blocktui/layout"
)

// player is the animations of one node, those that have ended too.
type player struct {
	target    *Computed // the node's style without them
	playbacks []playback
	wait      time.Duration // from posed until a value next changes
	posed     time.Time
	listed    bool // in the tree's playing
}

func (n *Node) player() *player {
	if n.extra == nil || n.extra.rare == nil {
		return nil
	}
	return n.extra.rare.player
}

// play starts, changes and ends n's animations. It returns their values by longhand, or nil if there are none.
func (t *Tree) play(n *Node, target *Computed, todo work) []pose {
	p := n.player()
	if animationOf(target).names == nil || target.Layout.Display == layout.DisplayNone {
		if p != nil {
			p.target, p.playbacks, p.wait = nil, nil, never
		}
		return nil
	}
	if p == nil {
		p = new(player)
		n.needRare().player = p
	}
	if todo&(arrival|revealed) != 0 {
		p.playbacks = nil
	}
	if todo != tick || p.target != target {
		p.target, p.playbacks = target, t.playbacksOf(n, target, p.playbacks)
		n.markAnimated()
	}
	t.cascade.poses = append(t.cascade.poses[:0], make([]pose, len(longhands))...)
	poses := t.cascade.poses
	p.posed, p.wait = t.now, never
	for i := range p.playbacks {
		p.wait = min(p.wait, p.playbacks[i].pose(t.now, poses))
	}
	if p.wait != never && !p.listed {
		p.listed = true
		t.playing = append(t.playing, n)
	}
	return poses
}

// markAnimated leaves a trail to n, by which it starts over when an ancestor is displayed again.
func (n *Node) markAnimated() {
	for ; n != nil && n.flags&holdsAnimated == 0; n = n.parent {
		n.flags |= holdsAnimated
	}
}

// playbacksOf returns the animations that a style names. Those that were named before go on (CSS Animations 1 §4.2).
func (t *Tree) playbacksOf(n *Node, target *Computed, old []playback) (all []playback) {
	lists := animationOf(target)
	for i, name := range *lists.names {
		s := t.scriptFor(n, name, lists.scope)
		if s == nil {
			continue
		}
		p := playback{name: name, start: t.now}
		if at := slices.IndexFunc(old, func(p playback) bool { return p.name == name }); at >= 0 {
			p = old[at]
			old = slices.Delete(old, at, at+1)
		}
		p.tracks = t.tracksOf(n, s, target)
		p.duration = cycle(lists.durations, i, 0)
		p.delay = cycle(lists.delays, i, 0)
		p.count = cycle(lists.counts, i, 1)
		p.curve = cycle(lists.curves, i, easing.Ease)
		p.direction = cycle(lists.directions, i, playDirection{})
		p.fill = cycle(lists.fills, i, fillMode{})
		p.setPaused(cycle(lists.paused, i, false), t.now)
		if len(p.tracks) > 0 {
			all = append(all, p)
		}
	}
	return all
}

// scriptFor looks in the scope of the rule that names an animation or, for any other, in those of the node.
func (t *Tree) scriptFor(n *Node, name string, scope *Scope) (found *script) {
	for k := n.subject().kind; scope == nil && k != noKind; k = k.Value().inner {
		if s := t.rules.findScript(name, k.Value().scope); s != nil && s.origin.scope != nil {
			found = cmp.Or(found, s)
		}
	}
	return cmp.Or(found, t.rules.findScript(name, scope))
}

// animationsLeft returns how long after now the last of the node's animations that will end does so.
func (n *Node) animationsLeft(now time.Time) (left time.Duration) {
	if n.player() == nil {
		return 0
	}
	for _, p := range n.player().playbacks {
		if !p.paused && p.length() != never {
			left = max(left, p.length()-p.elapsed(now))
		}
	}
	return left
}

func (t *Tree) queueAnimations() {
	for _, n := range t.playing {
		if p := n.player(); t.now.Sub(p.posed) >= p.wait {
			t.queue.add(n, task{work: tick})
		}
	}
}

// Animated says what a node's running animations can do.
type Animated struct {
	Moves   bool // change the size or the place of something
	Reveals bool // change its opacity or visibility
	Ends    bool // one that moves something will end
}

// Animated returns what n's animations can do from now on.
func (n *Node) Animated() (a Animated) {
	player := n.player()
	for _, p := range player.playbacks {
		for _, tr := range p.tracks {
			if p.elapsed(player.posed) >= p.length() {
				break
			}
			moves := tr.property.inLayout || tr.property.inFlow
			a.Moves = a.Moves || moves
			a.Ends = a.Ends || moves && p.length() != never
			a.Reveals = a.Reveals || tr.property.name == "opacity" || tr.property.name == "visibility"
		}
	}
	return a
}

// NextPose returns how long after the last Restyle an animation next changes a value, if any does.
// Those of a node that is not shown are left out, and stand still until it is restyled or resumed.
func (t *Tree) NextPose(shown func(*Node) bool) (wait time.Duration, moving bool) {
	wait = never
	t.playing = slices.DeleteFunc(t.playing, func(n *Node) bool {
		p := n.player()
		p.listed = p.wait != never && n.depthUnder(t.root) >= 0 && shown(n)
		if p.listed {
			wait = min(wait, p.wait-t.now.Sub(p.posed))
		}
		return !p.listed
	})
	return max(wait, 0), len(t.playing) > 0
}

// Resume has the next Restyle bring n's animations to where they would be, had they never stood still.
func (n *Node) Resume() { n.schedule(task{work: tick}) }
