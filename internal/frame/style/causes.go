package style

import (
	"strings"

	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// listUse is a list as a subject must match it, or as an ancestor must.
type listUse struct {
	list      *selector.List
	ofSubject bool
}

// causesAbove returns what can change, above a node, whether it matches the compounds.
func (x *index) causesAbove(compounds []selector.Compound) causes {
	subject := &compounds[0]
	var all causes
	if subject.Placeholder {
		all = x.causeOf(classAttribute)
	}
	for _, attribute := range subject.Attributes {
		x.attributes[attribute.Name] = true
	}
	for _, group := range subject.Groups {
		all |= x.causesOfList(listUse{group.List, true})
	}
	for _, relation := range subject.Relations {
		x.causesOfList(listUse{relation.Target, true}) // for its names to be known
	}
	for i := range compounds[1:] {
		all |= x.causesOf(compounds[i+1 : i+2])
	}
	return all
}

// causesOf returns what can change whether an ancestor matches the compounds.
func (x *index) causesOf(compounds []selector.Compound) causes {
	c := &compounds[0]
	all := causes(c.Facts) | x.causesAbove(compounds)
	if c.Adjacent {
		all |= causes(selector.Before)
	}
	if len(c.Relations) > 0 {
		all |= causes(selector.Related)
	}
	for _, nth := range c.Nth {
		all |= causes(nth.Of)
	}
	for _, class := range c.Classes {
		all |= x.causeOf(name{className, class})
	}
	for _, id := range c.IDs {
		all |= x.causeOf(name{idName, id})
	}
	for _, attribute := range c.Attributes {
		all |= x.causeOf(name{attributeName, attribute.Name})
	}
	for _, group := range c.Groups {
		all |= x.causesOfList(listUse{group.List, false})
	}
	return all
}

// causesOfList remembers its answers, since nested rules share lists.
func (x *index) causesOfList(use listUse) causes {
	all, known := x.listCauses[use]
	if known {
		return all
	}
	for _, s := range use.list.Selectors {
		if use.ofSubject {
			all |= x.causesAbove(s.Compounds)
		} else {
			all |= x.causesOf(s.Compounds)
		}
	}
	x.listCauses[use] = all
	x.hasLargeLists = x.hasLargeLists || use.list.Large
	return all
}

func (x *index) causeOf(n name) causes {
	if x.ancestorNames[n] == 0 {
		x.ancestorNames[n] = firstNameCause << (len(x.ancestorNames) % nameCauses)
	}
	return x.ancestorNames[n]
}

// changedNames returns the causes of the names that are in only one of old and now.
func (x *index) changedNames(sort nameSort, old, now string) causes {
	if sort == idName {
		return x.ancestorNames[name{sort, old}] | x.ancestorNames[name{sort, now}] | x.ancestorNames[name{attributeName, "id"}]
	}
	return x.classesNotIn(old, now) | x.classesNotIn(now, old) | x.ancestorNames[classAttribute]
}

func (x *index) classesNotIn(classes, others string) (all causes) {
	for class := range strings.FieldsSeq(classes) {
		if cause := x.ancestorNames[name{className, class}]; cause&^all != 0 && !hasWord(others, class) {
			all |= cause
		}
	}
	return all
}
