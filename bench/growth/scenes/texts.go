package scenes

import (
	"fmt"
	"image"
	"math"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Transcript is a scrolling column of notes, each a component. The last one grows.
type Transcript struct {
	Notes []*Words
	View  tui.Element
	ctx   *tui.Context
}

// Words is the text of a note.
type Words struct{ Text tui.Ref[string] }

// Note shows words.
type Note struct{ Of *Words }

func newTranscript(n int) tui.Node {
	t := &Transcript{Notes: make([]*Words, n)}
	for i := range t.Notes {
		t.Notes[i] = &Words{}
		t.Notes[i].Text.Set(strings.Repeat(fmt.Sprint("note ", i, " "), 1+i%40))
	}
	return t
}

// Setup is called by the app.
func (t *Transcript) Setup(ctx *tui.Context) {
	t.ctx = ctx
	ctx.OnMounted(t.toEnd)
}

func (t *Transcript) toEnd() { t.View.ScrollTo(image.Pt(0, math.MaxInt32)) }

func (t *Transcript) press() {
	t.Notes[len(t.Notes)-1].Text.Update(func(s string) string { return fmt.Sprint(s, "\nline ", len(s)) })
	t.ctx.Post(t.toEnd)
}

// Stream is Markdown that arrives a chunk at a time.
type Stream struct {
	Source tui.Ref[string]
	View   tui.Element
	ctx    *tui.Context
	text   *strings.Builder // so that the scene itself copies nothing
	chunk  func() string
}

func newStream(kilobytes int) tui.Node {
	var source strings.Builder
	for i := 0; source.Len() < kilobytes*1000; i++ {
		fmt.Fprintf(&source, "## Step %d\n\nRun `build %d`, then **check** the [log](https://example.com/%d).\n\n", i, i, i)
		fmt.Fprintf(&source, "- first of %d\n- second of %d\n\n```go\nfunc step%d() error { return nil }\n```\n\n", i, i, i)
	}
	return streamOf(&source, func() string { return "word " })
}

// newFence is a stream that is all one code block, which is not yet closed.
func newFence(kilobytes int) tui.Node {
	var source strings.Builder
	source.WriteString("```go\n")
	for i := 0; source.Len() < kilobytes*1000; i++ {
		fmt.Fprintf(&source, "func step%d() error {\n\treturn run(\"build\", %d)\n}\n\n", i, i)
	}
	// No two lines are alike, or a screen full of them would not change.
	return streamOf(&source, func() string { return fmt.Sprintf("var done%d = true\n", source.Len()) })
}

func streamOf(source *strings.Builder, chunk func() string) *Stream {
	s := &Stream{text: source, chunk: chunk}
	s.Source.Set(source.String())
	return s
}

// Setup is called by the app.
func (s *Stream) Setup(ctx *tui.Context) {
	s.ctx = ctx
	ctx.OnMounted(s.toEnd)
}

func (s *Stream) toEnd() { s.View.ScrollTo(image.Pt(0, math.MaxInt32)) }

func (s *Stream) press() {
	s.text.WriteString(s.chunk())
	s.Source.Set(s.text.String())
	s.ctx.Post(s.toEnd)
}

// Editor is a text area that holds one long line, and takes the key as text.
type Editor struct{ Text tui.Ref[string] }

func newEditor(kilobytes int) tui.Node {
	e := &Editor{}
	e.Text.Set(strings.Repeat(`{"key": 1234, "b": 5}`, kilobytes*1000/21))
	return e
}
