package widgets

import (
	"cmp"
	"context"
	"image"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/edit"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// Completion is one way to go on from what has been typed.
type Completion struct {
	Text   string // what it puts in
	Label  string // what the popup shows; the default is Text
	Detail string // shown after that, more faintly
}

// Completer returns what may stand in place of the bytes of text from start up to the caret. With
// no items there is no popup, and an error is shown in their place. It runs on a goroutine of its
// own, so it may be slow. Its context is cancelled once the answer is no longer wanted.
type Completer func(ctx context.Context, text string, caret int) (start int, items []Completion, err error)

// completions asks an editor's Completer, and offers its answers in a popup.
type completions struct {
	editor *editor
	list   popupList
	answer tui.Ref[*completionAnswer] // nil while no popup shows

	cancel   context.CancelFunc // of the last question; nil once closed
	askedFor edit.Selection
}

type completionAnswer struct {
	head, typed string // the text up to the caret, cut where the items start
	items       []Completion
	lines       []string // of the popup, one for each item
	problem     string
}

func (c *completions) setup(e *editor) {
	c.editor = e
	c.list.class = "completions"
	c.list.anchor = c.anchor
	c.list.row = c.row
	c.list.texts = func() []string { return c.shown().lines }
	c.list.filter = func() string { return c.shown().typed }
	c.list.empty = func() string { return c.shown().problem }
	c.list.chosen = func() int { return -1 }
	c.list.match = func(texts []string, _ string) []int { return matchingTexts(texts, "") } // the source has filtered them
	c.list.pick = c.accept
	c.list.close = c.close
	e.ctx.OnDeactivated(c.close)
	e.ctx.OnUnmounted(c.close)
}

func (c *completions) shown() *completionAnswer { return cmp.Or(c.answer.Get(), &completionAnswer{}) }

// ask cancels the last question and puts a new one. The last answer shows meanwhile, if it still fits the text.
func (c *completions) ask() {
	e := c.editor
	complete, text, caret := e.host.options().complete, e.buffer.Text(), e.buffer.Caret()
	if complete == nil || e.buffer.Secret {
		c.close()
		return
	}
	if !strings.HasPrefix(text[:caret], c.shown().head) {
		c.answer.Set(nil)
	}
	if c.cancel != nil {
		c.cancel()
	}
	question, cancel := context.WithCancel(context.Background())
	c.cancel, c.askedFor = cancel, e.buffer.Selection()
	ruler := e.buffer.Ruler
	e.ctx.Go(func(context.Context) error {
		start, items, err := complete(question, text, caret)
		answer := newCompletionAnswer(ruler, text[:caret], start, items, err)
		e.ctx.Post(func() {
			if question.Err() == nil {
				c.answer.Set(answer)
			}
		})
		return nil
	})
}

func newCompletionAnswer(ruler tui.Ruler, beforeCaret string, start int, items []Completion, err error) *completionAnswer {
	start = min(max(start, 0), len(beforeCaret))
	answer := &completionAnswer{head: beforeCaret[:start], typed: beforeCaret[start:]}
	switch {
	case err != nil:
		answer.problem = virtual.OneLine(cmp.Or(err.Error(), "Failed"))
	case len(items) == 0:
		return nil
	default:
		answer.items, answer.lines = items, completionLines(ruler, items)
	}
	return answer
}

// maxLabelColumn keeps one long label from pushing all the details out of view.
const maxLabelColumn = 24

// completionLines lines the details up in a column.
func completionLines(ruler tui.Ruler, items []Completion) []string {
	column := 0
	for _, item := range items {
		if item.Detail != "" {
			column = max(column, min(ruler.Width(item.label()), maxLabelColumn))
		}
	}
	lines := make([]string, len(items))
	for i, item := range items {
		lines[i] = item.label()
		if item.Detail != "" {
			lines[i] += strings.Repeat(" ", max(column-ruler.Width(lines[i]), 0)) + item.detail()
		}
	}
	return lines
}

func (c Completion) label() string { return virtual.OneLine(cmp.Or(c.Label, c.Text)) }

func (c Completion) detail() string {
	if c.Detail == "" {
		return ""
	}
	return "  " + virtual.OneLine(c.Detail)
}

func (c *completions) close() {
	if c.cancel != nil {
		c.cancel()
		c.cancel = nil
		c.answer.Set(nil)
	}
}

// closeIfLeft closes once the caret has moved from where the question was put.
func (c *completions) closeIfLeft() {
	if c.editor.buffer.Selection() != c.askedFor {
		c.close()
	}
}

// accept puts an item in place of what has been typed of it.
func (c *completions) accept(index int) {
	answer, b := c.shown(), &c.editor.buffer
	c.close()
	if index < len(answer.items) {
		b.Replace(tui.Range{Start: len(answer.head), End: b.Caret()}, answer.items[index].Text)
		c.editor.offer(false)
	}
}

// popup returns what the widget renders for its completions.
func (c *completions) popup() tui.Node {
	if c.answer.Get() == nil {
		return nil
	}
	return &tui.Teleport{Content: &listPopup{list: &c.list}}
}

// listen gives the widget's focusable element what completions need of it.
func (c *completions) listen(tag *tui.Tag) {
	if c.editor.host.options().complete == nil {
		return
	}
	tag.On("blur", func(*tui.Event) { c.close() })
	tag.On("key.ctrl+space.edit:complete", c.askByKey)
	if c.answer.Get() != nil {
		tag.On(popupKeys, c.key).On("key.tab.popup:complete", c.key)
		tag.Value(c.list.current.Get()).State("expanded")
	}
}

func (c *completions) askByKey(event *tui.Event) {
	if c.editor.host.options().readOnly {
		event.Pass()
	} else {
		c.ask()
	}
}

// dropQuestion lets Esc, on its way to the app, call off a question that is still out.
func (c *completions) dropQuestion(event *tui.Event) {
	if event.Key == "esc" && c.editor.host.options().complete != nil && c.answer.Get() == nil {
		c.close()
	}
}

// key answers the keys of an open list, and passes on those that it has no use for.
func (c *completions) key(event *tui.Event) {
	answer := c.answer.Get()
	switch {
	case event.Binding == "popup:close":
		c.close()
	case answer == nil || len(answer.items) == 0:
		event.Pass()
	case event.Binding == "popup:choose" && c.isTyped(answer):
		event.Pass()
	default:
		c.list.popup.key(event)
	}
}

// isTyped reports whether the highlighted item is what stands in the text already, so that Enter is free to submit.
func (c *completions) isTyped(answer *completionAnswer) bool {
	b, index := &c.editor.buffer, c.list.popup.cursor.at
	return index >= 0 && index < len(answer.items) && answer.items[index].Text == b.Text()[len(answer.head):b.Caret()]
}

// anchor puts the items under the start of what they replace.
func (c *completions) anchor() image.Rectangle {
	b := &c.editor.buffer
	cell, _ := c.editor.host.caretCell()
	cell.X -= b.Ruler.Width(b.Text()[min(len(c.shown().head), b.Caret()):b.Caret()]) + popupIndent
	return cellAt(cell)
}

func (c *completions) row(index int) *tui.Tag {
	answer := c.shown()
	if index >= len(answer.items) {
		return tui.Text("")
	}
	detail := answer.items[index].detail()
	label := strings.TrimSuffix(answer.lines[index], detail)
	return tui.Text("  "+label, tui.Span(detail).Class("completion-detail"))
}
