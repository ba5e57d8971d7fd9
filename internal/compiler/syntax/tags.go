package syntax

import (
	"go/token"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/names/spelling"
)

// Tags lists every tag that is not the name of a component.
var Tags = []string{"box", "text", "span", "template", "slot", "component"}

// htmlCures says what to write in place of the tags that people bring from the web.
var htmlCures = func() map[string]string {
	cures := map[string]string{}
	for _, group := range []struct{ tags, cure string }{
		{"div section main header footer nav aside article ul ol form body html view", "use <box>"},
		{"p h1 h2 h3 h4 h5 h6 li label pre", "use <text>"},
		{"b i u s em strong code small mark", "use <span> with a class or a style"},
		{"a", `use <span href="…">`},
		{"br", "write &#10;, or start another <text>"},
		{"hr", `use <box style="border-top: single" />`},
		{"script", "logic goes in a Go struct, in a .go file beside the template"},
		{"style import", "it goes outside <template>"},
		{"button", "did you mean <Button>?"},
		{"input", "did you mean <Input>?"},
		{"textarea", "did you mean <TextArea>?"},
		{"select", "did you mean <Select>?"},
		{"transition", "did you mean <Transition>?"},
		{"teleport", "did you mean <Teleport>?"},
		{"suspense", "did you mean <Suspense>?"},
		{"table", "did you mean <Table>?"},
	} {
		for tag := range strings.FieldsSeq(group.tags) {
			cures[tag] = group.cure
		}
	}
	return cures
}()

// IsComponent reports whether tag is Name or pkg.Name.
func IsComponent(tag string) bool {
	if pkg, name, ok := strings.Cut(tag, "."); ok {
		return token.IsIdentifier(pkg) && token.IsIdentifier(name) && token.IsExported(name)
	}
	return token.IsExported(tag) && token.IsIdentifier(tag)
}

// checkTag runs before the element's content is read, so that a <br> or a
// <script> gets its own cure and not a complaint about what follows it.
func (p *parser) checkTag(e *Element) {
	if slices.Contains(Tags, e.Tag) || IsComponent(e.Tag) {
		return
	}
	p.fail(e.Pos, TagCure(e.Tag, nil), "unknown tag <%s>", e.Tag)
}

// TagCure suggests what an unknown tag should have been.
func TagCure(tag string, components []string) string {
	if cure, ok := htmlCures[strings.ToLower(tag)]; ok && !strings.Contains(cure, "<"+tag+">") {
		return cure
	}
	if name := pascalCase(tag); strings.Contains(tag, "-") && IsComponent(name) {
		return "write a component as <" + name + ">"
	}
	otherwise := "the elements are box, text and span; a component's name is capitalised"
	if IsComponent(tag) {
		otherwise = ""
	}
	return source.DidYouMean(tag, slices.Concat(Tags, components), otherwise)
}

func pascalCase(kebab string) string {
	var name strings.Builder
	for part := range strings.SplitSeq(kebab, "-") {
		name.WriteString(spelling.Capitalised(part))
	}
	return name.String()
}
