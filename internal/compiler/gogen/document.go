package gogen

import (
	"fmt"
	"go/types"
	"maps"
	"path/filepath"
	"strconv"
	"strings"
	"unicode"

	"github.com/blocktui/blocktui/block"
)

// renderBody goes through the whole template, and returns the statements of its render method.
func (g *generator) renderBody() string {
	g.importPackages()
	origin := g.global("Source", g.source())
	for _, h := range g.template.Hoists {
		g.hoists = append(g.hoists, g.hoist(h))
	}
	return call(g.builder+".Use", origin) + "\n" + g.body(g.template.Root)
}

// document puts the file together, unformatted.
func (g *generator) document(constraint, renderBody string) string {
	var out strings.Builder
	receiver, method := g.receiver+" "+g.selfName, g.methodName()
	node := g.tui("Node")
	fmt.Fprintf(&out, "// Render implements [%s] with the template in %s.\n", node, filepath.Base(g.file.Name))
	fmt.Fprintf(&out, "func (%s) Render() %s { return %s(%s.%s) }\n\n", receiver, node, g.block("Template"), g.receiver, method)
	fmt.Fprintf(&out, "func (%s) %s%s {\n%s}\n\n", receiver, method, g.templateSignature(), renderBody)
	for _, m := range g.methods {
		g.writeMethod(&out, m)
	}
	out.WriteString(strings.Join(g.globals, "\n\n") + "\n")

	head := Header + "\n\n"
	if constraint != "" {
		head += constraint + "\n\n"
	}
	return head + "package " + g.Types.Name() + "\n\n" + g.importDeclaration() + out.String()
}

func (g *generator) templateSignature() string {
	return fmt.Sprintf("(%s *%s) *%s", g.builder, g.block("Builder"), g.vnode("Node"))
}

func (g *generator) methodName() string {
	name := "render"
	for g.member(g.self, name) != nil {
		name += "Template"
	}
	return name
}

// source declares the template's identity, with the version of this format and its stylesheet.
func (g *generator) source() string {
	fields := []string{"Format: " + strconv.Itoa(block.Format)}
	scope := []string{"Name: " + strconv.Quote(g.component.Obj().Name()), "File: " + strconv.Quote(filepath.Base(g.file.Name))}
	css := g.template.Style
	if css != nil {
		name := g.globalName("Style")
		scope = append(scope, g.position(css.Pos), "CSS: "+name)
		g.stylesheet = "\nconst " + name + " = " + quoteLines(css.Text) + "\n"
	}
	if _, styled := g.member(g.self, "Styles").(*types.Func); !styled {
		fields = append(fields, "Scope: &"+literal(g.vnode("Scope"), scope))
	} else if css != nil {
		err := g.file.Errorf(css.Pos, "%s has both a <style> and a Styles method", g.component.Obj().Name())
		panic(err.WithCure("keep one of them"))
	}
	return "&" + literal(g.vnode("Source"), fields)
}

func (g *generator) position(offset int) string {
	line, column := g.file.Position(offset)
	return "Line: " + strconv.Itoa(line) + ", Column: " + strconv.Itoa(column)
}

// quoteLines keeps a stylesheet readable wherever a raw string can hold it.
func quoteLines(text string) string {
	if strings.ContainsFunc(text, func(r rune) bool { return r == '`' || r != '\n' && r != '\t' && !unicode.IsPrint(r) }) {
		return strconv.Quote(text)
	}
	return "`" + text + "`"
}

// global declares a package-level variable, or finds one with the same value.
func (g *generator) global(kind, value string) string {
	if name, ok := g.shared[value]; ok {
		return name
	}
	name := g.globalName(kind)
	g.shared[value] = name
	g.sharedValues = append(g.sharedValues, value)
	g.globals = append(g.globals, "var "+name+" = "+value)
	return name
}

// checkpoint is how far the file's imports and declarations have got.
type checkpoint struct {
	imported                       map[string]string
	methods, globals, sharedValues int
}

func (g *generator) checkpoint() checkpoint {
	return checkpoint{maps.Clone(g.imported), len(g.methods), len(g.globals), len(g.sharedValues)}
}

// rollBack takes back what has been imported and declared since a checkpoint.
func (g *generator) rollBack(to checkpoint) {
	for path, name := range g.imported {
		if to.imported[path] == "" {
			delete(g.taken, name)
		}
	}
	g.imported = to.imported
	clear(g.funcTypes) // they may name those imports
	for _, m := range g.methods[to.methods:] {
		delete(g.methodNames, m.name)
	}
	g.methods = g.methods[:to.methods]
	for _, value := range g.sharedValues[to.sharedValues:] {
		delete(g.shared, value)
	}
	g.sharedValues = g.sharedValues[:to.sharedValues]
	g.globals = g.globals[:to.globals]
}
