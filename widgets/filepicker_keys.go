package widgets

import (
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// listen gives the root its keys. They come before the list's own, since J and K are part of a filter here.
func (p *FilePicker) listen(root *tui.Tag, filtering bool) *tui.Tag {
	if filtering {
		root.On("key.backspace.file-filter:erase.esc.ctrl+u.file-filter:clear.capture", p.editFilter)
	}
	return root.Bind("left.backspace.files:leave.capture", "", p.leave).On("key.right.files:enter.capture", p.enter).
		On("key.capture", p.typeText).On("paste", p.paste)
}

func (p *FilePicker) current() (entry folderEntry) {
	if entries := p.entries.Get(); len(entries) > 0 {
		entry = entries[p.position.Get()]
	}
	return entry
}

func (e folderEntry) canBeEntered() bool { return e.isDir && e.name != "." }

func (p *FilePicker) enter(event *tui.Event) {
	if current := p.current(); current.canBeEntered() {
		p.activate(current)
	} else {
		event.Pass()
	}
}

func (p *FilePicker) typeText(event *tui.Event) {
	if event.Text == "" {
		return
	}
	takeEvent(event)
	filter, current := p.filter.Get(), p.current()
	if event.Text == "/" && filter != "" && current.canBeEntered() {
		p.activate(current)
	} else {
		p.setFilter(filter + event.Text)
	}
}

func (p *FilePicker) editFilter(event *tui.Event) {
	if event.Binding == "file-filter:clear" {
		p.selected.Set(p.current().name)
		p.setFilter("")
		return
	}
	p.setFilter(withoutLastCharacter(p.filter.Get()))
}

func (p *FilePicker) paste(event *tui.Event) {
	takeEvent(event)
	p.setFilter(p.filter.Get() + strings.Join(strings.Fields(event.Text), " "))
}
