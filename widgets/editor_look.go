package widgets

import (
	"image"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/edit"
)

// StyledRange gives a part of the text of an [Input] or a [TextArea] a look of its own.
type StyledRange struct {
	Start, End int    // its bytes in Value
	Class      string // which a scoped sheet reaches with :deep()
	Style      string // inline declarations, such as "color: red"
}

// editedRow returns a row of an editor's text, with the selection in spans of the given class.
func editedRow(shown edit.Shown, selectionClass string) *tui.Tag {
	first := ""
	if len(shown) > 0 && shown[0] == (edit.Part{Text: shown[0].Text}) {
		first, shown = shown[0].Text, shown[1:]
	}
	spans := make([]tui.Node, len(shown))
	for i, part := range shown {
		span := tui.Span(part.Text).ClassIf(part.Selected, selectionClass)
		if part.Selected && (part.Class != "" || part.Style != "") {
			span = tui.Span("", span) // so that the selection's colours win
		}
		spans[i] = span.Class(part.Class).Style(part.Style)
	}
	return tui.Text(first, spans...)
}

// cellOnScreen returns where a cell of the content of an element with no border is, and whether it can be seen.
func cellOnScreen(element *tui.Element, cell image.Point) (at image.Point, shown bool) {
	padding := element.Padding()
	at = element.Bounds().Min.Add(image.Pt(padding.Left, padding.Top)).Add(cell)
	return at, at.In(element.VisibleBounds())
}

// editorRules returns the look that the widgets which take text share, for the one
// with that class. The bar at the left shows the focus without colour.
func editorRules(class string) string {
	return strings.ReplaceAll(`
	.NAME { min-width: 0; padding-left: 1; border-left: single var(--border); background: var(--surface); user-select: none }
	.NAME:focus { border-left: heavy var(--focus) }
	.NAME.invalid { border-color: var(--error) }
	.NAME:disabled { color: var(--muted) }
	.NAME-placeholder { color: var(--muted); font-style: italic; overflow: hidden; text-overflow: ellipsis }
	.NAME:focus .NAME-selection {
		color: var(--\:\:selection-color, var(--on-selection)); /* as a ::selection rule sets them */
		background: var(--\:\:selection-background, var(--selection));
	}
	.NAME-chip { color: var(--accent); font-weight: bold }
	.NAME-error { flex: none; width: 0; min-width: 100%; color: var(--error) }`, "NAME", class)
}

// lineRules gives a widget of one line a natural width that its text does not change, and has the line fill it.
func lineRules(class string) string {
	return "." + class + `-line {
		flex: none; width: 20; min-width: 100%; max-width: 100%; height: 1; white-space: pre; overflow: hidden;
	}`
}
