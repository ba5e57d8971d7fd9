package widgets

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/virtual"
)

// selectPopupRows is the most options that a popup shows at once.
const selectPopupRows = 10

// selectList is what a Select and its popup know of each other.
type selectList struct {
	anchor *tui.Element
	texts  func() []string
	filter func() string
	chosen func() int
	pick   func(index int)
	close  func()

	open    tui.Ref[bool]
	current tui.Ref[string] // the highlighted option, for a screen reader
	// key is the popup's, and reports whether the key means anything to it.
	key func(name string, filtering bool) bool
}

// selectPopup is an open Select's options. It is teleported to the screen, where
// nothing clips it, and never has the focus.
type selectPopup struct {
	list *selectList

	ctx     *tui.Context
	cursor  rowCursor
	texts   []string
	matches []int // indexes of the options that pass the filter
	count   tui.Ref[int]
	widest  tui.Ref[int]
	anchor  tui.Ref[image.Rectangle]
}

// selectSearch is what a popup's rows depend on.
type selectSearch struct {
	texts  []string
	filter string
	chosen int
}

func (p *selectPopup) Setup(ctx *tui.Context) {
	p.ctx, p.list.key = ctx, p.key
	p.cursor.setup(ctx, p)
	search := func() selectSearch { return selectSearch{p.list.texts(), p.list.filter(), p.list.chosen()} }
	p.search(search(), selectSearch{})
	tui.Watch(ctx, search, p.search)
	p.anchor.Set(p.list.anchor.Bounds())
	ctx.OnMounted(p.follow)
	ctx.OnUpdated(p.follow)
	ctx.OnFrame(func(tui.Stats) { p.follow() })
}

func (p *selectPopup) search(now, before selectSearch) {
	sameQuestion := before.texts != nil && now.filter == before.filter && now.chosen == before.chosen
	if !slices.Equal(now.texts, before.texts) {
		widest := 0
		for _, text := range now.texts {
			widest = max(widest, p.ctx.Ruler().Width(text))
		}
		p.widest.Set(widest)
	} else if sameQuestion {
		return
	}
	highlighted := p.list.current.Get()
	p.texts, p.matches = now.texts, matchingTexts(now.texts, now.filter)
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

// matchingTexts returns the indexes of the texts that hold filter in any letter
// case, with those that start with it first.
func matchingTexts(texts []string, filter string) []int {
	var starting, holding []int
	filter = strings.ToLower(filter)
	for i, text := range texts {
		if filter == "" {
			starting = append(starting, i)
		} else if at := strings.Index(strings.ToLower(text), filter); at == 0 {
			starting = append(starting, i)
		} else if at > 0 {
			holding = append(holding, i)
		}
	}
	return append(starting, holding...)
}

// follow keeps the popup with its Select, which any layout may move.
func (p *selectPopup) follow() { p.anchor.Set(p.list.anchor.Bounds()) }

func (p *selectPopup) bounds() image.Rectangle {
	const border, marks = 2, 3
	anchor := p.anchor.Get()
	size := image.Pt(max(anchor.Dx(), p.widest.Get()+marks+border), min(max(p.count.Get(), 1), selectPopupRows)+border)
	return placePopup(anchor, size, min(max(len(p.texts), 1), selectPopupRows)+border, p.ctx.Size())
}

// placePopup puts a popup under its anchor, or over it if its full height fits
// better there, so that it does not change sides as a filter shortens it.
func placePopup(anchor image.Rectangle, size image.Point, fullHeight int, screen image.Point) image.Rectangle {
	const least = 3 // one row in a border; with less room, the popup covers the anchor
	above, below := anchor.Min.Y, screen.Y-anchor.Max.Y
	size.X, size.Y = min(size.X, screen.X), min(size.Y, max(above, below, least), screen.Y)
	at := image.Pt(anchor.Min.X, anchor.Max.Y)
	if below < fullHeight && above > below {
		at.Y = anchor.Min.Y - size.Y
	}
	at.X, at.Y = max(min(at.X, screen.X-size.X), 0), max(min(at.Y, screen.Y-size.Y), 0)
	return image.Rectangle{Min: at, Max: at.Add(size)}
}

func (p *selectPopup) Render() tui.Node {
	window, r := &p.cursor.window, p.bounds()
	dismiss := func(*tui.Event) { p.list.close() }
	rows := window.Content().On("mousemove", p.hover).On("click", func(event *tui.Event) {
		if position, ok := p.cursor.under(event); ok {
			p.activate(position)
		}
	})
	return tui.Group(
		&overlayRoom{Lines: func() int { return p.bounds().Max.Y }},
		tui.Box().Class("select-backdrop").On("click", dismiss).On("click.right", dismiss).On("wheel", dismiss),
		tui.Box(rows, tui.If(p.count.Get() == 0, tui.Text("No matches").Class("select-empty"))).
			Class("select-popup").ClassIf(r.Dy() < 3, "cramped").Role("listbox").Ref(&window.Element).
			Style(fmt.Sprintf("left: %d; top: %d; width: %d; height: %d", r.Min.X, r.Min.Y, r.Dx(), r.Dy())),
	)
}

func (p *selectPopup) hover(event *tui.Event) {
	if position, ok := p.cursor.under(event); ok {
		p.choose(position)
	}
}

func (p *selectPopup) key(name string, filtering bool) bool {
	switch {
	case name == "esc":
		p.list.close()
	case name == "enter" || name == "space" && !filtering:
		if p.cursor.at >= 0 {
			p.activate(p.cursor.at)
		}
	case name == "up" || name == "down" || name == "pageup" || name == "pagedown" || !filtering && (name == "home" || name == "end"):
		p.cursor.onKey(&tui.Event{Key: name})
	default:
		return false
	}
	return true
}

func (p *selectPopup) renderRow(position int) *tui.Tag {
	index, mark := p.matches[position], "  "
	if index == p.list.chosen() {
		mark = "✓ "
	}
	return tui.Text(mark + p.texts[index]).Class("select-option")
}

func (p *selectPopup) choose(position int) {
	p.cursor.moveTo(position)
	p.cursor.reveal()
	if position < 0 {
		p.list.current.Set("No matches")
	} else {
		p.list.current.Set(p.texts[p.matches[position]])
	}
}

func (p *selectPopup) activate(position int) { p.list.pick(p.matches[position]) }

func (*selectPopup) Styles() string {
	return `@layer widgets {` + virtual.Rules + `
	.select-backdrop { position: fixed; inset: 0; z-index: 5000; user-select: none }
	.select-popup { position: fixed; z-index: 5000; overflow: hidden auto; border: round var(--focus); background: var(--surface); user-select: none }
	.select-popup.cramped { border: none }
	.select-option { overflow: hidden; text-overflow: ellipsis }
	.select-option.selected { color: var(--on-selection); background: var(--selection) }
	.select-empty { padding-left: 2; white-space: pre; color: var(--muted) }
}`
}
