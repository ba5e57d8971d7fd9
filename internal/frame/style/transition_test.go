package style

import (
	"testing"
	"time"
)

const ms = time.Millisecond

// newMover returns a page on which a box has just been given the class "on".
func newMover(t *testing.T, sheet string) (*page, *element) {
	p := newPage(t, sheet)
	e := p.top.add("box", nil)
	e.add("text", nil)
	if p.frame().Moving {
		t.Error("a new element makes a transition")
	}
	e.SetClass("on")
	p.frame()
	return p, e
}

func TestValuesHalfWay(t *testing.T) {
	for _, c := range []struct{ name, from, to, half string }{
		{"color", "#000", "#fa0064", "#7d0032"},
		{"background-color", "transparent", "red", "#ff000080"},
		{"border-top-color", "#000", "#646464", "#323232"},
		{"opacity", "1", "0", "0.5"},
		{"width", "10", "20", "15"},
		{"height", "10", "50%", "calc(25% + 5)"},
		{"left", "-4", "0", "-2"},
		{"margin-top", "initial", "4", "2"},
		{"flex-grow", "0", "3", "1.5"},
	} {
		p, e := newMover(t, "box { transition: all 1s linear; "+c.name+": "+c.from+" } .on { "+c.name+": "+c.to+" }")
		p.after(500 * ms)
		p.expect(e, c.name+": "+c.half)
	}
}

func TestATransitionRunsOnlyWhileSomethingMoves(t *testing.T) {
	p, e := newMover(t, "box { width: 0; height: 0; transition: width 1s linear 200ms } .on { width: 10; height: 10 }")
	p.expect(e, "width: 0; height: 10")
	if result := p.after(50 * ms); !result.Moving || result.Wait != 150*ms || e.TransitionLeft(p.clock) != 1150*ms {
		t.Errorf("in the delay: %+v, with %v left", result, e.TransitionLeft(p.clock))
	}
	if result := p.after(450 * ms); !result.Moving || result.Wait != 0 || result.Restyled != 1 {
		t.Errorf("on the way: %+v", result)
	}
	p.expect(e, "width: 3")
	if result := p.after(700 * ms); result.Moving || p.Dirty() || e.TransitionLeft(p.clock) != 0 {
		t.Errorf("at the end: %+v", result)
	}
	p.expect(e, "width: 10")
}

func TestAnInterruptedTransitionGoesOnFromWhereItIs(t *testing.T) {
	const sheet = "box { width: 0; transition: width 1s linear } .on { width: 100 } .far { width: 240 }"
	p, e := newMover(t, sheet)
	p.clock = p.clock.Add(400 * ms)
	e.SetClass("far")
	p.expect(e, "width: 40")
	p.after(500 * ms)
	p.expect(e, "width: 140")

	p, e = newMover(t, sheet)
	p.after(400 * ms)
	e.SetClass("")
	if p.frame(); e.TransitionLeft(p.clock) != 400*ms {
		t.Errorf("the way back takes %v, but the way out took 400ms", e.TransitionLeft(p.clock))
	}
	p.after(100 * ms)
	p.expect(e, "width: 30")
}

func TestListsOfTransitions(t *testing.T) {
	p, e := newMover(t, `
		box { inset: 0; transition-property: inset, top, left; transition-duration: 1s, 2s; transition-timing-function: linear, linear, steps(2) }
		.on { inset: 100 }`)
	p.after(750 * ms)
	p.expect(e, "right: 75; top: 37.5; left: 50")
}

func TestDescendantsAndCurrentColorFollowAColour(t *testing.T) {
	p, e := newMover(t, "* { transition: color 1s linear } box { color: #000; border: round } .on { color: #646464 }")
	text := e.first.element().(*element)
	layout := e.Computed().Layout
	p.after(500 * ms)
	p.expect(e, "border-left-color: #323232")
	p.expect(text, "color: #323232")
	if p.after(500*ms).Moving || e.Computed().Layout != layout {
		t.Error("the text made a transition of its own, or the layout style changed")
	}
	p.expect(text, "color: #646464")
}

func TestWhatMakesNoTransition(t *testing.T) {
	for _, sheet := range []string{
		"box { transition: width 1s } .on { width: 5 }",
		"box { width: 1; transition: height 1s } .on { width: 5 }",
		"box { width: 1; transition: width 1s } .on { width: 5; transition: none }",
		"box { width: 1; transition: width 1s -1s } .on { width: 5 }",
		"box { width: 1; transition: width 1s; display: none } .on { width: 5; display: flex }",
		"box { width: 1; transition: width 1s } .on { width: 5 } :root { display: none }",
	} {
		if p, e := newMover(t, sheet); p.frame().Moving || e.Computed().Value("width") != "5" {
			t.Errorf("%s makes a transition", sheet)
		}
	}
}

func TestWhatEndsATransition(t *testing.T) {
	for name, end := range map[string]func(p *page, e *element){
		"hiding":    func(_ *page, e *element) { e.SetHidden(true) },
		"unlisting": func(_ *page, e *element) { e.SetInline("transition: none") },
		"leaving": func(p *page, e *element) {
			if e.Remove(); p.frame().Moving {
				t.Error("a removed element still moves")
			}
			p.top.InsertAfter(&e.Node, nil)
		},
	} {
		p, e := newMover(t, "box { width: 1; transition: width 1s } .on { width: 5 }")
		p.after(100 * ms)
		if end(p, e); p.frame().Moving || e.Computed().Value("width") != "5" {
			t.Errorf("%s does not end a transition", name)
		}
	}
}
