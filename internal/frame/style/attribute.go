package style

import "github.com/blocktui/blocktui/internal/frame/style/selector"

// classAttribute is the name under which rules ask for the whole of a node's classes.
var classAttribute = name{attributeName, "class"}

// Attribute returns a value that attribute selectors and attr() see. A node keeps none for their sake.
func (n *Node) Attribute(name string) (value string, ok bool) {
	switch name {
	case "id":
		value = n.ID()
	case "class":
		value = n.Class()
	default:
		return n.element().Attribute(name)
	}
	return value, value != ""
}

// AttributeChanged says that the element has a new answer for an attribute. It costs nothing unless a rule names that.
func (n *Node) AttributeChanged(attribute string) {
	if n.profile == nil || !n.profile.tree.rules.attributes[attribute] {
		return
	}
	var t task
	if n.asked&selector.Names != 0 {
		t.work = self
	}
	n.namesChanged(t, n.profile.tree.rules.ancestorNames[name{attributeName, attribute}])
}

func (n *Node) hasAttributes(c *selector.Compound) bool {
	for i := range c.Attributes {
		value, ok := n.Attribute(c.Attributes[i].Name)
		if !ok || !c.Attributes[i].Accepts(value) {
			return false
		}
	}
	return true
}
