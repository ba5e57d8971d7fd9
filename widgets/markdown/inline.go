package markdown

import (
	"bufio"
	"bytes"
	"cmp"
	"html"
	"strings"

	"github.com/yuin/goldmark/ast"
	gfm "github.com/yuin/goldmark/extension/ast"
	renderer "github.com/yuin/goldmark/renderer/html"
)

// inline is the text of one block. Its runs are flat, however deep the markup nests.
type inline struct {
	reading
	runs []run // nil if there is no markup
}

// A reading is the part of an inline that its block keeps.
type reading struct {
	text   string
	labels []string // of the definitions that it looked for, found or not
}

// verbatim stands for any text that shows as it was written, so that such a text takes no more memory.
var verbatim = new(reading)

// A run gives a look to the text from the run before it up to end.
type run struct {
	end int
	look
}

// look is what the markup around a piece of text makes of it.
type look struct{ class, link string }

func (l look) with(class string) look {
	if !strings.Contains(l.class, class) {
		l.class += " " + class
	}
	return l
}

// An inlineWriter flattens the parser's tree.
type inlineWriter struct {
	options
	source []byte
	inCell bool

	text strings.Builder
	runs []run

	tags       []openTag
	spaceDue   bool // from HTML, which shows it only between words
	afterBreak bool // a br tag, after which white space shows as nothing
}

func (w *inlineWriter) addChildren(parent ast.Node, as look) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		w.addNode(n, as)
	}
}

func (w *inlineWriter) addNode(node ast.Node, as look) {
	switch n := node.(type) {
	case *ast.Text:
		w.add(w.textOf(n), as)
	case *ast.String:
		w.add(string(n.Value), as)
	case *ast.CodeSpan:
		w.addChildren(n, as.with("md-code"))
	case *ast.Emphasis:
		w.addChildren(n, as.with([...]string{"md-strong", "md-emphasis"}[n.Level%2]))
	case *gfm.Strikethrough:
		w.addChildren(n, as.with("md-deleted"))
	case *ast.RawHTML:
		if tag := string(n.Segments.Value(w.source)); w.github {
			w.addHTML(tag, as)
		} else {
			w.add(tag, as.with("md-html"))
		}
	case *citation:
		w.add("["+n.number+"]", as.with("md-citation"))
	case *ast.AutoLink:
		as.link = string(n.URL(w.source))
		if n.AutoLinkType == ast.AutoLinkEmail && !strings.Contains(as.link, ":") {
			as.link = "mailto:" + as.link
		}
		w.add(string(n.Label(w.source)), as.with("md-link"))
	case *ast.Link:
		w.addLink(n, unescape(n.Destination), as)
	case *ast.Image:
		w.add("[image: ", as)
		w.addLink(n, cmp.Or(as.link, unescape(n.Destination)), as)
		w.add("]", as)
	}
}

func (w *inlineWriter) textOf(n *ast.Text) string {
	if n.IsRaw() {
		code := strings.ReplaceAll(string(n.Value(w.source)), "\n", " ")
		if w.inCell { // a table needs the backslash, even in code
			code = strings.ReplaceAll(code, `\|`, "|")
		}
		return code
	}
	text := unescape(n.Value(w.source))
	switch {
	case n.HardLineBreak(), n.SoftLineBreak() && w.keepLineEnds:
		return text + "\n"
	case n.SoftLineBreak():
		return text + " "
	}
	return text
}

func (w *inlineWriter) addLink(n ast.Node, destination string, as look) {
	linked := look{as.class, destination}.with("md-link")
	if !n.HasChildren() {
		w.add(destination, linked)
		return
	}
	w.addChildren(n, linked)
	if w.showURLs && as.link == "" {
		w.add(" ("+destination+")", as.with("md-url"))
	}
}

// add joins pieces that look alike, since the parser cuts text at every word that might start a link.
func (w *inlineWriter) add(text string, as look) {
	if w.afterBreak {
		text = strings.TrimLeft(text, " ")
	}
	if text == "" {
		return
	}
	w.addDueSpace(as)
	w.afterBreak = false
	as = w.underTags(as)
	w.text.WriteString(text)
	if len(w.runs) == 0 || w.runs[len(w.runs)-1].look != as {
		w.runs = append(w.runs, run{look: as})
	}
	w.runs[len(w.runs)-1].end = w.text.Len()
}

func (w *inlineWriter) addDueSpace(as look) {
	isDue := w.spaceDue && w.text.Len() > 0 && !strings.HasSuffix(w.text.String(), " ")
	w.spaceDue = false
	if isDue {
		w.add(" ", as)
	}
}

func (w *inlineWriter) result() inline {
	if len(w.runs) == 1 && w.runs[0].look == (look{}) {
		w.runs = nil
	}
	return inline{reading{text: w.text.String()}, w.runs}
}

// unescape resolves backslashes and entities. Goldmark does both in one pass only
// as it writes HTML, whose own four escapes are then undone.
func unescape(source []byte) string {
	if !bytes.ContainsAny(source, `\&`) {
		return string(source)
	}
	var written strings.Builder
	buffer := bufio.NewWriterSize(&written, len(source))
	renderer.DefaultWriter.Write(buffer, source)
	_ = buffer.Flush() // a strings.Builder never fails
	return html.UnescapeString(written.String())
}
