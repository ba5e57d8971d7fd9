package ir

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/names/spelling"
)

// FollowsContent reports whether e, which is a tui.Transition, is written as in Vue: with nothing that may set Show.
func (e *Element) FollowsContent() bool {
	decides := func(p *Prop) bool { return spelling.Same(p.Name, "show") || spelling.Same(p.Name, "auto") }
	return len(e.Spreads) == 0 && !slices.ContainsFunc(e.Props, decides)
}

// CheckTransition fails for a mode or a tag that e, which is a tui.Transition or a group, would panic on.
func (e *Element) CheckTransition(file *source.File) {
	for _, p := range e.Props {
		var allowed []string
		switch {
		case p.Value != nil || p.Text.Text == "":
		case spelling.Same(p.Name, "mode"):
			allowed = []string{"out-in", "in-out"}
		case spelling.Same(p.Name, "tag"):
			allowed = []string{"box", "text"}
		}
		if allowed != nil && !slices.Contains(allowed, p.Text.Text) {
			cure := source.DidYouMean(p.Text.Text, allowed, "write "+strings.Join(allowed, " or "))
			source.Fail(file.Errorf(p.Text.Pos, "<%s> has no %s %s", e.Tag, p.Name, p.Text.Text).WithCure(cure))
		}
	}
}
