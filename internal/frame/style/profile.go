package style

import (
	"cmp"
	"encoding/binary"
	"math"
	"slices"
	"sort"
	"strings"
	"unique"

	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// profile is the rules that can match a node, given its kind and names. Nodes that have the same share one.
type profile struct {
	tree       *Tree
	candidates []candidate // weakest first
	uncertain  []*entry    // those of them that depend on more than kind and names
	above      causes
	// generated has the rules for the node's ::before and ::after, if there are any.
	generated *[2]profile
}

// candidate is an entry with its tier, which decides between equal specificities.
type candidate struct {
	*entry
	tier int32
}

// A scoped rule beats an app-wide one, and the further out its component is, the stronger it is.
const (
	appTier  = 0
	deepTier = math.MaxInt32
)

type profileKey struct {
	kind unique.Handle[kind]
	id   string
	root bool
}

func (t *Tree) profileOf(n *Node) *profile {
	if n.isGenerated() {
		return n.parent.profile.part(n.pseudo())
	}
	key := profileKey{n.kind, n.ID(), n.flags&isRoot != 0}
	p, ok := t.profiles.entries[key]
	if !ok {
		p = t.sharedProfile(t.rules.candidates(n))
		t.profiles.put(key, p, len(n.Class())+len(key.id))
	}
	return p
}

// sharedProfile lets nodes whose names differ in ways that no rule cares about share their styles.
func (t *Tree) sharedProfile(candidates []candidate) *profile {
	key := t.key[:0]
	for _, c := range candidates {
		key = binary.AppendUvarint(key, uint64(c.serial))
	}
	t.key = key
	if p, ok := t.sharedProfiles.entries[string(key)]; ok {
		return p
	}
	p := &profile{tree: t}
	for _, c := range candidates {
		p.above |= c.above
		p.part(c.selector.Pseudo).add(c)
	}
	t.sharedProfiles.put(string(key), p, 16*len(candidates))
	return p
}

func (p *profile) add(c candidate) {
	p.candidates = append(p.candidates, c)
	if !c.certain {
		p.uncertain = append(p.uncertain, c.entry)
	}
}

// candidates returns the entries whose subject has n's type and names, weakest first.
func (x *index) candidates(n *Node) []candidate {
	if n.flags&isAnonymous != 0 {
		return nil
	}
	names := []name{{sort: anyName}, {idName, n.ID()}}
	for class := range strings.FieldsSeq(n.Class()) {
		names = append(names, name{className, class})
	}
	if n.fieldClass() != "" {
		names = append(names, name{sort: placeholderName})
	}
	scopes := []*Scope{nil} // then from the outermost in
	for k := n.kind; k != noKind; k = k.Value().inner {
		names = append(names, name{typeName, strings.ToLower(k.Value().name)})
		if scope := k.Value().scope; !slices.Contains(scopes, scope) {
			scopes = append(scopes, scope)
		}
	}
	sort.Slice(names, func(i, j int) bool {
		a, b := names[i], names[j]
		return cmp.Or(cmp.Compare(a.sort, b.sort), cmp.Compare(a.text, b.text)) < 0
	})

	var found []candidate
	var refused map[*selector.List]bool
	if x.hasLargeLists {
		refused = map[*selector.List]bool{}
	}
	for _, name := range slices.Compact(names) {
		for i, scope := range scopes {
			for _, e := range x.buckets[bucket{scope, name}] {
				if n.admits(&e.compounds[0], refused) {
					found = append(found, candidate{e, e.tier(len(scopes) - i)})
				}
			}
		}
	}
	sort.Slice(found, func(i, j int) bool { return compareCandidates(found[i], found[j]) < 0 })
	return found
}

// tier takes how far out the entry's scope is among those of the node, from 1.
func (e *entry) tier(outwards int) int32 {
	switch {
	case e.anchor == 0:
		return int32(outwards)
	case e.isDeep():
		return deepTier
	}
	return appTier
}

func compareCandidates(a, b candidate) int {
	return cmp.Or(
		compareLayers(a.layer, b.layer),
		cmp.Compare(a.selector.Specificity, b.selector.Specificity),
		cmp.Compare(a.tier, b.tier),
		compareScopes(a.scope, b.scope),
		cmp.Compare(a.serial, b.serial),
	)
}

// compareScopes breaks the last ties in a way that does not depend on which component was mounted first.
func compareScopes(a, b *Scope) int {
	switch {
	case a == b:
		return 0
	case a == nil:
		return -1
	case b == nil:
		return 1
	}
	return cmp.Or(cmp.Compare(a.name, b.name), cmp.Compare(a.serial, b.serial))
}

// matchSet has a bit for each of a profile's uncertain entries.
type matchSet struct {
	first uint64
	rest  string // needed only past 64 entries
}

func (p *profile) match(n *Node) (set matchSet) {
	var rest []byte
	for i, e := range p.uncertain {
		switch {
		case !e.applies(n, p.tree):
		case i < 64:
			set.first |= 1 << i
		default:
			rest = binary.AppendUvarint(rest, uint64(i))
		}
	}
	set.rest = string(rest)
	return set
}
