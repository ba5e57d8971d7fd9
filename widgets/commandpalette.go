package widgets

import (
	"cmp"

	"github.com/blocktui/blocktui/tui"
)

// Command is an entry of a [CommandPalette].
type Command struct {
	Title string
	Hint  string // shown at the right, such as a key or a category
	Run   func()
}

// CommandPalette lets the user find a command by typing some of its letters. It
// lists Commands, and the described keys that were active where it opened. Place
// it anywhere: while closed it takes no room, and listens for its key.
type CommandPalette struct {
	Commands     []Command
	Shortcut     string // opens it; the default is ctrl+p
	Placeholder  string
	Disabled     bool // its key does nothing
	Open         bool
	OnOpenChange func(bool)
	OnRun        func(Command) // after the command's own Run

	open    Model[bool]
	ctx     *tui.Context
	pending *Command
}

const paletteBinding = "Commands"

// Setup is called by the app.
func (p *CommandPalette) Setup(ctx *tui.Context) {
	p.ctx = ctx
	p.open.Bind(ctx, &p.Open, &p.OnOpenChange)
	ctx.OnUnmounted(p.runPending) // a parent may remove a palette that closes
}

// Render implements [tui.Node].
func (p *CommandPalette) Render() tui.Node {
	open := p.open.Get()
	root := tui.Box(&Modal{Open: open, OnOpenChange: p.open.Set, Width: 64, Content: &paletteSearch{
		Commands: p.Commands, Placeholder: cmp.Or(p.Placeholder, "Type a command"), OnChoose: p.choose,
	}}).Class("command-palette")
	if !p.Disabled {
		root.Bind(p.keys(), paletteBinding, func() { p.open.Set(true) })
	}
	return root
}

func (p *CommandPalette) keys() string {
	if p.Shortcut == "" {
		return "ctrl+p.palette:open.global"
	}
	return p.Shortcut + ".palette:open.global"
}

// choose runs a command once the focus is back where its key would have found it.
func (p *CommandPalette) choose(command Command) {
	p.pending = &command
	p.open.Set(false)
	p.ctx.Post(p.runPending)
}

func (p *CommandPalette) runPending() {
	command := p.pending
	p.pending = nil
	if command == nil {
		return
	}
	if command.Run != nil {
		command.Run()
	}
	emit(p.OnRun, *command)
}

// Styles returns the widget's stylesheet.
func (*CommandPalette) Styles() string {
	return `@layer widgets {
	.command-palette { position: absolute; top: 0; left: 0 }
	.command-palette > .modal { justify-content: start }
	.command-palette :deep(.modal-dialog) { padding: 0 }
	@media (height >= 20) { .command-palette > .modal { padding-top: 3 } }
}`
}
