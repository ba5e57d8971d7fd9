package widgets

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
	"github.com/blocktui/blocktui/widgets/virtual"
)

const (
	// popupRows is the most options that a popup shows at once.
	popupRows = 10
	// popupIndent is the cells before an option's text: the border, and room for a mark.
	popupIndent = 3
)

// popupList is what a widget that offers options and its popup know of each other.
type popupList struct {
	class  string // added to the popup's own
	anchor func() image.Rectangle
	texts  func() []string
	filter func() string
	match  func(texts []string, filter string) []int
	chosen func() int
	row    func(index int) *tui.Tag
	empty  func() string // what shows if no option does
	pick   func(index int)
	close  func()

	current tui.Ref[string] // the highlighted option, for a screen reader
	popup   *listPopup      // the last that was mounted
}

// listPopup is the options of an open Select, or an editor's completions. It is
// teleported to the screen, where nothing clips it, and never has the focus.
type listPopup struct {
	list *popupList

	ctx     *tui.Context
	cursor  rowCursor
	texts   []string
	matches []int // indexes of the options that pass the filter
	count   tui.Ref[int]
	widest  tui.Ref[int]
	anchor  tui.Ref[image.Rectangle]
}

// popupSearch is what a popup's rows depend on.
type popupSearch struct {
	texts  []string
	filter string
	chosen int
	empty  string
}

func (p *listPopup) Setup(ctx *tui.Context) {
	p.ctx = ctx
	p.list.popup = p
	p.cursor.setup(ctx, p)
	search := func() popupSearch {
		return popupSearch{p.list.texts(), p.list.filter(), p.list.chosen(), p.list.empty()}
	}
	p.search(search(), popupSearch{})
	tui.Watch(ctx, search, p.search)
	p.anchor.Set(p.list.anchor())
	ctx.OnMounted(p.follow)
	ctx.OnUpdated(p.follow)
	ctx.OnFrame(func(tui.Stats) { p.follow() })
}

func (p *listPopup) search(now, before popupSearch) {
	sameQuestion := before.texts != nil && now.filter == before.filter && now.chosen == before.chosen
	if !slices.Equal(now.texts, before.texts) || len(now.texts) == 0 {
		widest := 0
		if len(now.texts) == 0 {
			widest = p.ctx.Ruler().Width(now.empty)
		}
		for _, text := range now.texts {
			widest = max(widest, p.ctx.Ruler().Width(text))
		}
		p.widest.Set(widest)
	} else if sameQuestion {
		return
	}
	highlighted := p.list.current.Get()
	p.texts, p.matches = now.texts, p.list.match(now.texts, now.filter)
	position := -1
	if sameQuestion { // only the options have changed
		position = slices.IndexFunc(p.matches, func(index int) bool { return p.texts[index] == highlighted })
	}
	if position < 0 && now.filter == "" {
		position = slices.Index(p.matches, now.chosen)
	}
	p.count.Set(len(p.matches))
	p.cursor.reset(len(p.matches))
	p.choose(min(max(position, 0), len(p.matches)-1))
}

// matchingTexts returns the indexes of the texts that hold filter whatever their
// case and accents, with those that start with it first.
func matchingTexts(texts []string, filter string) []int {
	if filter == "" {
		return startingFirst(texts, "") // all of them, with none folded
	}
	folded := make([]string, len(texts))
	for i, text := range texts {
		folded[i] = find.Fold(text)
	}
	return startingFirst(folded, find.Fold(filter))
}

// follow keeps the popup with its anchor, which any layout may move.
func (p *listPopup) follow() { p.anchor.Set(p.list.anchor()) }

func (p *listPopup) bounds() image.Rectangle {
	const border = 2
	const least = 1 + border // with less room than that, the popup covers the anchor
	place := popupPlace{anchor: p.anchor.Get(), fullHeight: min(max(len(p.texts), 1), popupRows) + border, screen: p.ctx.Size()}
	above, below := place.room()
	width := max(place.anchor.Dx(), popupIndent+p.widest.Get()+border)
	height := min(max(p.count.Get(), 1), popupRows) + border
	place.size = image.Pt(min(width, place.screen.X), min(height, max(above, below, least), place.screen.Y))
	return place.bounds()
}

func (p *listPopup) Render() tui.Node {
	if p.ctx.Leaving() {
		return nil
	}
	window, r := &p.cursor.window, p.bounds()
	dismiss := func(*tui.Event) { p.list.close() }
	rows := window.Content().On("mousemove", p.hover).On("click", func(event *tui.Event) {
		if position, ok := p.cursor.under(event); ok {
			p.activate(position)
		}
	})
	return tui.Group(
		&overlayRoom{Lines: func() int { return p.bounds().Max.Y }},
		tui.Box().Class("select-backdrop").On("wheel", dismiss).
			On("click", dismiss).On("click.middle", dismiss).On("click.right", dismiss),
		tui.Box(rows, tui.If(p.count.Get() == 0, tui.Text(p.list.empty()).Class("select-empty"))).
			Class("select-popup").Class(p.list.class).ClassIf(r.Dy() < 3, "cramped").Role("listbox").Ref(&window.Element).
			Style(fmt.Sprintf("left: %d; top: %d; width: %d; height: %d", r.Min.X, r.Min.Y, r.Dx(), r.Dy())),
	)
}

func (p *listPopup) hover(event *tui.Event) {
	if position, ok := p.cursor.under(event); ok {
		p.choose(position)
	}
}

// popupKeys is the listener name for the keys of an open list.
const popupKeys = "key.up.popup:up.down.popup:down.pageup.popup:page-up.pagedown.popup:page-down" +
	".enter.popup:choose.esc.popup:close"

// key answers popupKeys, and the others that its widgets have for moving and choosing.
func (p *listPopup) key(event *tui.Event) {
	switch event.Binding {
	case "popup:close":
		p.list.close()
	case "popup:choose", "popup:complete", "select:choose":
		if p.cursor.at >= 0 {
			p.activate(p.cursor.at)
		}
	default:
		_, move, _ := strings.Cut(event.Binding, ":")
		p.cursor.step("list:" + move)
	}
}

func (p *listPopup) renderRow(position int) *tui.Tag {
	return p.list.row(p.matches[position]).Class("select-option")
}

func (p *listPopup) choose(position int) {
	p.cursor.moveTo(position)
	p.cursor.reveal()
	if position < 0 {
		p.list.current.Set(p.list.empty())
	} else {
		p.list.current.Set(p.texts[p.matches[position]])
	}
}

func (p *listPopup) activate(position int) { p.list.pick(p.matches[position]) }

func (*listPopup) Styles() string {
	return `@layer widgets {` + virtual.Rules + `
	.select-backdrop { position: fixed; inset: 0; z-index: 5000; user-select: none }
	.select-popup {
		position: fixed; z-index: 5000; overflow: hidden auto; border: round var(--focus); background: var(--surface);
		user-select: none;
	}
	.select-popup.cramped { border: none }
	.select-option { overflow: hidden; text-overflow: ellipsis }
	.select-option.selected { color: var(--on-selection); background: var(--selection) }
	.select-option:not(.selected) > .completion-detail { color: var(--muted) }
	.select-empty { padding-left: 2; white-space: pre; color: var(--muted) }
}`
}
