package style

import (
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// InitGenerated makes n the node of an element's ::before or ::after. No selector sees or counts it.
func (n *Node) InitGenerated(find *Finder, after bool) {
	n.Init(find, anonymousTag, nil)
	if after {
		n.flags |= isAfter
	} else {
		n.flags |= isBefore
	}
}

// IsBefore reports whether n is its parent's ::before.
func (n *Node) IsBefore() bool { return n.flags&isBefore != 0 }

// MayHaveGenerated reports whether n may have a ::before or an ::after.
func (n *Node) MayHaveGenerated() bool { return n.flags&hasGenerated != 0 }

func (n *Node) isGenerated() bool { return n.flags&(isBefore|isAfter) != 0 }

func (n *Node) pseudo() selector.Pseudo {
	if n.flags&isAfter != 0 {
		return selector.PseudoAfter
	}
	return selector.PseudoBefore
}

// subject returns the node that n's rules are matched against.
func (n *Node) subject() *Node {
	if n.isGenerated() {
		return n.parent
	}
	return n
}

// part returns the profile that holds the rules for a pseudo-element of p's nodes.
func (p *profile) part(pseudo selector.Pseudo) *profile {
	if pseudo != selector.PseudoBefore && pseudo != selector.PseudoAfter {
		return p
	}
	if p.generated == nil {
		p.generated = &[2]profile{{tree: p.tree}, {tree: p.tree}}
	}
	return &p.generated[pseudo-selector.PseudoBefore]
}

func (n *Node) generatedChild(pseudo selector.Pseudo) *Node {
	child := n.first
	if pseudo == selector.PseudoAfter {
		child = n.Last()
	}
	if child == nil || !child.isGenerated() || child.pseudo() != pseudo {
		return nil
	}
	return child
}

// generate makes, restyles or removes n's ::before and ::after, once n has done some work and its children have heard of it.
func (t *Tree) generate(n *Node, done work, down change) {
	rematch := done&^(tick|inherited|following|revealed) != 0
	n.flags &^= hasGenerated
	for _, pseudo := range [...]selector.Pseudo{selector.PseudoBefore, selector.PseudoAfter} {
		child := n.generatedChild(pseudo)
		wanted := child != nil
		heard := change{work: down.work}
		if rematch {
			wanted = n.profile.generated != nil && n.profile.part(pseudo).givesContent(n)
			heard.work |= names
		}
		switch {
		case wanted && child == nil:
			n.element().Generate(pseudo == selector.PseudoAfter)
			child = n.generatedChild(pseudo)
		case !wanted && child != nil:
			t.queue.take(child)
			child.element().Discard()
		}
		if wanted {
			n.flags |= hasGenerated
			t.visit(child, heard)
		}
	}
}

// givesContent reports whether one of the rules matches n and sets content.
func (p *profile) givesContent(n *Node) bool {
	setsContent := func(d declaration) bool { return d.property != nil && d.property.name == "content" }
	return slices.ContainsFunc(p.candidates, func(c candidate) bool {
		return slices.ContainsFunc(c.rule.declarations, setsContent) && c.applies(n, p.tree)
	})
}
