package tui_test

import (
	"strings"
	"sync"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

type lockedSettings struct {
	mu   sync.Mutex
	Name string
}

type guardedChild struct {
	Shown    int
	Settings lockedSettings
	n        int
	seen     map[int]bool
	once     sync.Once
}

func (g *guardedChild) Render() tui.Node {
	g.once.Do(func() {})
	g.Settings.mu.Lock()
	defer g.Settings.mu.Unlock()
	g.seen[g.Shown] = true
	return tui.Textf("%d %d %s", g.Shown, g.n, g.Settings.Name)
}

func TestAValueThatIsNotAPropIsNamedWhenItChanges(t *testing.T) {
	for want, give := range map[string]func(*guardedChild, int){
		"": func(g *guardedChild, _ int) { g.n = 5 },
		"guardedChild.n was given a new value, but is not a prop: it is unexported": func(g *guardedChild, n int) { g.n = 1 - n },
		"guardedChild.Settings was given a new value, but is not a prop: it holds": func(g *guardedChild, n int) {
			g.Settings.Name = []string{"a", "b"}[n]
		},
	} {
		var n tui.Ref[int]
		var warnings []string
		screen := show(t, 20, 1, func() tui.Node {
			child := &guardedChild{Shown: n.Get(), seen: map[int]bool{}}
			give(child, n.Get())
			return child
		}, tui.WithWarnings(func(err error) { warnings = append(warnings, err.Error()) }))
		screen.Do(func() { raise(&n) })
		got := strings.Join(warnings, "\n")
		if !strings.HasPrefix(got, want) || len(warnings) != min(len(want), 1) {
			t.Errorf("the warnings are %q, want %q", got, want)
		}
	}
}

type logger struct {
	*testing.T
	lines int
}

func (l *logger) Logf(string, ...any) { l.lines++ }

func TestThatWarningOnlyLogsInATest(t *testing.T) {
	var n tui.Ref[int]
	log := &logger{T: t}
	screen := tuitest.Start(log, tui.Func(func() tui.Node { return &guardedChild{n: n.Get(), seen: map[int]bool{}} }), 9, 1)
	screen.Do(func() { raise(&n) })
	equal(t, "logged lines", log.lines, 1)
}

type firstOf struct{ Items []string }

func (f *firstOf) Render() tui.Node { return tui.Text(f.Items[0]) }

func TestRerenderShowsPlainFields(t *testing.T) {
	var ctx *tui.Context
	title, items := "a", []string{"b"}
	screen := tuitest.Start(t, &view{
		setup:  func(c *tui.Context) { ctx = c },
		render: func() tui.Node { return tui.Box(tui.Text(title), &firstOf{items}) },
	}, 5, 2)
	screen.Do(func() {
		title, items[0] = "c", "d"
		ctx.Rerender()
	})
	screen.Expect("c", "d")
}

func failDeepDown() tui.Node { panic("broken") }

func TestABoundaryGetsThePanicsStack(t *testing.T) {
	var stack string
	tuitest.Start(t, &tui.ErrorBoundary{Content: tui.Func(failDeepDown), Fallback: func(f tui.Failure) tui.Node {
		stack = tui.PanicStack(f.Err)
		return nil
	}}, 5, 1)
	if !strings.Contains(stack, "failDeepDown") {
		t.Errorf("the stack is %q", stack)
	}
	equal(t, "the stack of a plain error", tui.PanicStack(tui.ErrNoTerminal), "")
}
