// Package terminal runs a command in a pane. It stands apart from package widgets
// so that only the apps that use it link a terminal emulator.
package terminal

import (
	"cmp"
	"fmt"
	"image"
	"path/filepath"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/terminal/internal/emulator"
)

const (
	defaultScrollback = 10_000
	mostScrollback    = 1_000_000
)

// Terminal runs a command on a pseudo-terminal of the widget's size. While it has the focus the command
// gets every key but Ctrl+], which moves the focus on. The command, and all that it started, ends with the widget.
type Terminal struct {
	// Command is the program and its arguments, which no shell reads. By default it is the user's shell.
	// A new Command or Dir starts afresh.
	Command []string
	Dir     string   // by default the app's
	Env     []string // entries such as "EDITOR=vi", added to the app's environment
	// Scrollback is how many lines are kept above the screen: 10,000 by default, a million at most, and none if it is negative.
	Scrollback int
	Label      string // for a screen reader; by default the program's name
	Disabled   bool

	OnExit  func(status int) // the command has ended; a signal gives 128 plus its number
	OnError func(error)      // the command could not be started, which the pane also says
	OnTitle func(string)     // the command has set a title
	OnBell  func()

	ctx     *tui.Context
	element tui.Element
	surface tui.Surface
	session *session // nil until the command has started
	endings *endings
	view    view
	title   string

	running tui.Ref[bool]
	failure tui.Ref[string]
	caret   tui.Ref[caret]
	spoken  tui.Ref[string]
	status  tui.Ref[string]
}

// caret is the command's cursor, as the view shows it.
type caret struct {
	at    image.Point
	shape emulator.Shape
}

func (c caret) class() string {
	switch c.shape {
	case emulator.Block:
		return "terminal-block"
	case emulator.Underscore:
		return "terminal-underscore"
	case emulator.Bar:
		return "terminal-bar"
	}
	return ""
}

// unseen is off every screen. A caret there shows no cursor, but still says that letters are typed.
var unseen = image.Pt(-1<<20, -1<<20)

// Setup is called by the app.
func (t *Terminal) Setup(ctx *tui.Context) {
	t.ctx = ctx
	ctx.OnMounted(t.Restart)
	ctx.OnUnmounted(t.unmounted)
	tui.Watch(ctx, func() string { return fmt.Sprintf("%q %q", t.Command, t.Dir) }, func(_, _ string) { t.Restart() })
	tui.Watch(ctx, func() bool { return t.element.Focused() && ctx.WindowFocused() }, func(focused, _ bool) {
		t.send(func(e *emulator.Emulator) string { return e.Focus(focused) })
	})
}

// Restart ends the command if it still runs, waits for that, and runs it again on a blank screen.
func (t *Terminal) Restart() {
	if t.ctx == nil || t.ctx.Still() {
		return
	}
	if last := t.detach(); last != nil {
		last.child.End() // at once, since the next run may need what this one holds, such as a port
	}
	t.surface.Clear()
	t.status.Set("")
	t.failure.Set("")
	cmd := t.command()
	scrollback := min(max(cmp.Or(t.Scrollback, defaultScrollback), 0), mostScrollback)
	started, err := start(cmd, emulator.New(t.firstSize(), scrollback, t.ctx.Ruler()))
	if err != nil {
		t.fail(fmt.Errorf("cannot run %s: %w", cmd.Args[0], err))
		return
	}
	t.session = started
	t.endings = endingsOf(t.ctx)
	t.running.Set(true)
	t.refresh()
	// Not a task, which a Suspense or a test would wait for.
	go started.run(t.ctx, t.refresh, t.exited)
}

// firstSize is the widget's size, or a usual one while it is hidden.
func (t *Terminal) firstSize() image.Point {
	if size := t.surface.Size(); size.X > 0 && size.Y > 0 {
		return size
	}
	return image.Pt(80, 24)
}

func (t *Terminal) unmounted() {
	if last := t.detach(); last != nil {
		t.endings.run(last.child.End)
	}
}

// detach lets go of the session, and returns it, if there is one, for its command to be ended.
func (t *Terminal) detach() *session {
	t.view.selection.clear()
	t.view = view{}
	t.running.Set(false)
	last := t.session
	t.session = nil
	if last != nil {
		last.ended.Store(true)
	}
	return last
}

func (t *Terminal) fail(err error) {
	t.failure.Set(err.Error())
	if t.OnError != nil {
		t.OnError(err)
	}
}

func (t *Terminal) exited(status int) {
	t.running.Set(false)
	t.status.Set(exitNotice(status))
	if t.OnExit != nil {
		t.OnExit(status)
	}
}

// Send gives the command text as though it were typed: "\r" is Enter. It does nothing while no command runs.
func (t *Terminal) Send(text string) {
	t.typeIn(func(*emulator.Emulator) string { return text })
}

// SelectedText returns the text that the user has selected.
func (t *Terminal) SelectedText() (text string) {
	t.with(func(e *emulator.Emulator) { text = t.view.selection.text(e) })
	return text
}

// Focus gives the widget the focus.
func (t *Terminal) Focus() { t.element.Focus() }

// Render implements [tui.Node].
func (t *Terminal) Render() tui.Node {
	content := tui.Box().Class("terminal-room")
	if failure := t.failure.Get(); failure != "" {
		content = tui.Text(failure).Class("terminal-error").Role("alert").Live()
	}
	root := tui.Box(content).Class("terminal").Surface(&t.surface).Ref(&t.element)
	root.Role("terminal").Label(cmp.Or(t.Label, filepath.Base(t.arguments()[0]))).Value(t.spoken.Get()).State(t.status.Get())
	root.Focusable().Disabled(t.Disabled).On("resize", t.resized)
	t.listenToKeys(root)
	if t.failure.Get() == "" {
		t.listenToMouse(root)
	}
	if !t.running.Get() {
		return root.Class("ended").Cursor()
	}
	caret := t.caret.Get()
	return root.Caret(caret.at).Class(caret.class())
}

// Styles returns the widget's stylesheet.
func (*Terminal) Styles() string {
	return `@layer widgets {
	.terminal { flex: auto; overflow: hidden }
	.terminal:focus { border-color: var(--focus) }
	.terminal:disabled { color: var(--muted) }
	.terminal-room { width: 40; height: 10; max-width: 100%; overflow: hidden }
	.terminal-block { caret-shape: block }
	.terminal-underscore { caret-shape: underscore }
	.terminal-bar { caret-shape: bar }
	.terminal-error { color: var(--error) }
}`
}
