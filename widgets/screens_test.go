package widgets_test

import (
	"fmt"
	"image"
	"slices"
	"testing"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// stackPage is a screen that notes what happens to it.
type stackPage struct {
	widgets.Result[int]
	Name    string
	Content tui.Node

	ticks  int
	events []string
}

func (p *stackPage) Setup(ctx *tui.Context) {
	note := func(event string) func() { return func() { p.events = append(p.events, event) } }
	ctx.OnMounted(note("mounted"))
	ctx.OnDeactivated(note("covered"))
	ctx.OnActivated(note("uncovered"))
	ctx.OnUnmounted(note("unmounted"))
	ctx.Every(time.Second, func() { p.ticks++ })
}

func (p *stackPage) ScreenTitle() string { return p.Name }

func (p *stackPage) Render() tui.Node {
	return tui.Box(tui.Text(p.Name), p.Content).Bind("r", "Return", func() { p.Return(7) })
}

func (p *stackPage) expect(t *testing.T, events ...string) {
	t.Helper()
	if !slices.Equal(p.events, events) {
		t.Errorf("%s: got %v, want %v", p.Name, p.events, events)
	}
}

func startScreens(t *testing.T, content tui.Node) (*tuitest.App, *widgets.Screens) {
	screens := &widgets.Screens{Content: content}
	return tuitest.Start(t, screens, 30, 8), screens
}

func TestACoveredScreenKeepsItsStateScrollAndFocus(t *testing.T) {
	list := tui.Use(&widgets.List[int]{Items: []int{1, 2, 3, 4, 5}}).Style("flex: none; height: 2; scrollbar-width: none")
	app, screens := startScreens(t, tui.Box(tui.Use(list).Autofocus(), &widgets.Input{}))
	app.Press("end", "tab")
	app.Type("ab")
	before := app.Rows()
	page := &stackPage{Name: "page", Content: &widgets.Button{Label: "Go"}}
	app.Do(func() { screens.Push(page) })
	app.Expect("page", " Go")
	expectFocusedButton(t, app, "Go")
	app.Press("esc")
	app.Expect(before...)
	app.Type("c")
	if !app.Contains("abc") {
		t.Errorf("the focus did not return:\n%s", app)
	}
	page.expect(t, "mounted", "unmounted")
}

func TestACoveredScreenDoesNoWork(t *testing.T) {
	var count tui.Ref[int]
	var rows tui.ListRef[string]
	computed := 0
	double := tui.NewComputed(nil, func() int { computed++; return 2 * count.Get() })
	home := &stackPage{Name: "home", Content: tui.Group(
		tui.Func(func() tui.Node { return tui.Textf("%d", double.Get()) }),
		&widgets.Spinner{}, &widgets.List[string]{Source: &rows},
	)}
	app, screens := startScreens(t, home)
	app.Do(func() { screens.Push(tui.Text("over")) })
	frame := app.Stats().Frame
	computed = 0
	for i := range 3 {
		app.Do(func() {
			count.Set(i + 1)
			rows.Append(fmt.Sprint("row ", i))
		})
		app.Advance(time.Minute)
	}
	if frames := app.Stats().Frame - frame; frames != 0 || home.ticks != 0 || computed != 0 {
		t.Errorf("%d frames, %d ticks and %d computations while covered", frames, home.ticks, computed)
	}
	app.Press("esc")
	if !app.Contains("6") || !app.Contains("row 2") || home.ticks != 1 || computed != 1 {
		t.Errorf("%d ticks and %d computations on returning to:\n%s", home.ticks, computed, app)
	}
	spinner := app.Rows()[2]
	app.Advance(150 * time.Millisecond)
	if app.Rows()[2] == spinner {
		t.Error("the spinner did not start again")
	}
	home.expect(t, "mounted", "covered", "uncovered")
}

func TestPoppedScreensLeaveNoTimers(t *testing.T) {
	app, screens := startScreens(t, tui.Text("home"))
	var pages []*stackPage
	for range 20 {
		page := &stackPage{}
		pages = append(pages, page)
		app.Do(func() { screens.Push(page) })
		app.Do(screens.Pop)
	}
	app.Advance(time.Minute)
	for _, page := range pages {
		page.expect(t, "mounted", "unmounted")
		if page.ticks != 0 {
			t.Errorf("%d ticks", page.ticks)
		}
	}
}

func TestAScreenGivesItsOpenerOneResult(t *testing.T) {
	for name, c := range map[string]struct {
		close func(*tuitest.App, *widgets.Screens, *stackPage)
		want  string
	}{
		"returned by a key": {func(app *tuitest.App, _ *widgets.Screens, _ *stackPage) { app.Press("r") }, "7 true;"},
		"left with Esc":     {func(app *tuitest.App, _ *widgets.Screens, _ *stackPage) { app.Press("esc") }, "0 false;"},
		"replaced": {func(app *tuitest.App, s *widgets.Screens, _ *stackPage) {
			app.Do(func() { s.Replace(tui.Text("other")) })
			app.Press("esc")
		}, "0 false;"},
		"returned twice from beneath another": {func(app *tuitest.App, s *widgets.Screens, page *stackPage) {
			app.Do(func() { s.Push(tui.Text("other")) })
			app.Do(func() { page.Return(1); page.Return(2) })
		}, "1 true;"},
	} {
		t.Run(name, func(t *testing.T) {
			app, screens := startScreens(t, tui.Text("home"))
			page, got := &stackPage{Name: "page"}, ""
			app.Do(func() { widgets.PushFor(screens, page, func(n int, ok bool) { got += fmt.Sprint(n, " ", ok, ";") }) })
			c.close(app, screens, page)
			app.Expect("home")
			if got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestTheFirstScreenCanBeReplacedButNotPopped(t *testing.T) {
	login := &stackPage{Name: "login"}
	app, screens := startScreens(t, login)
	app.Do(screens.Pop)
	app.Expect("login")
	app.Do(func() { screens.Replace(&stackPage{Name: "main"}) })
	app.Press("esc", "r")
	app.Expect("main")
	login.expect(t, "mounted", "unmounted")
}

func TestSeveralChangesToScreensInOneHandler(t *testing.T) {
	app, screens := startScreens(t, tui.Text("home"))
	one, two := &stackPage{Name: "one"}, &stackPage{Name: "two"}
	app.Do(func() { screens.Push(one); screens.Push(two) })
	one.expect(t)
	app.Do(func() { screens.Pop(); screens.Push(two) })
	app.Expect("two")
	two.expect(t, "mounted", "unmounted", "mounted")
	app.Do(func() { screens.Push(one) })
	app.Expect("one")
	if screens.Depth() != 2 {
		t.Errorf("the depth is %d after going back to a screen", screens.Depth())
	}
}

func TestNestedScreensStayCoveredWhenTheOuterReturns(t *testing.T) {
	lower := &stackPage{Name: "lower"}
	inner := &widgets.Screens{Content: lower}
	app, outer := startScreens(t, inner)
	app.Do(func() { inner.Push(&stackPage{Name: "upper"}) })
	app.Do(func() { outer.Push(tui.Text("over")) })
	app.Press("esc")
	app.Expect("upper")
	lower.expect(t, "mounted", "covered")
	app.Press("esc")
	app.Expect("lower")
}

func TestBreadcrumbsGoBack(t *testing.T) {
	screens := &widgets.Screens{Title: "Pods", Breadcrumbs: true, Content: tui.Text("home")}
	app := tuitest.Start(t, screens, 30, 3)
	app.Do(func() { screens.Push(&stackPage{Name: "web"}) })
	app.Do(func() { screens.Push(&stackPage{Name: "Logs"}) })
	app.Expect("Pods › web › Logs", "Logs")
	app.Click(image.Pt(8, 0))
	app.Expect("Pods › web", "web")
}

func TestTheFocusReturnsPastADialogThatPushedAScreen(t *testing.T) {
	for _, closesFirst := range []bool{true, false} {
		var open tui.Ref[bool]
		var screens *widgets.Screens
		push := &widgets.Button{Label: "Push", OnPress: func() {
			open.Set(!closesFirst)
			screens.Push(&widgets.Button{Label: "Over"})
		}}
		var app *tuitest.App
		app, screens = startScreens(t, tui.Func(func() tui.Node {
			dialog := &widgets.Modal{Open: open.Get(), OnOpenChange: open.Set, Content: push}
			return tui.Box(&widgets.Button{Label: "A"}, modalOpener("B", &open), &widgets.Button{Label: "C"}, dialog)
		}))
		app.Press("tab", "enter", "enter")
		app.Expect(" Over")
		app.Press("esc", "esc")
		expectFocusedButton(t, app, "B")
	}
}

func TestAScreenHandsTheFocusToWhatLoadsLater(t *testing.T) {
	var loaded tui.Ref[bool]
	screens := &widgets.Screens{}
	app := tuitest.Start(t, tui.Box(&widgets.Button{Label: "Side"}, screens), 20, 4)
	app.Do(func() {
		screens.Push(&stackPage{Name: "page", Content: tui.Func(func() tui.Node {
			return tui.If(loaded.Get(), &widgets.Button{Label: "Late"})
		})})
	})
	app.Do(func() { loaded.Set(true) })
	expectFocusedButton(t, app, "Late")
}

func TestScreensOfServesTheParentToo(t *testing.T) {
	var ctx *tui.Context
	app := tuitest.Start(t, tui.Box(&contextOf{&ctx}, &widgets.Screens{Content: tui.Text("home")}), 20, 3)
	app.Do(func() { widgets.ScreensOf(ctx).Push(tui.Group(tui.Text("two"), tui.Text("roots"))) })
	app.Expect("two", "roots")
	app.Press("esc")
	app.Expect("home")
}
