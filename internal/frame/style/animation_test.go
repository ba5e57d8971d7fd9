package style

import (
	"strings"
	"testing"
	"time"
)

const keyframesSheet = `
	@keyframes grow { from { width: 0 } to { width: 100 } }
	@keyframes peak { 50% { width: 100; animation-timing-function: step-end } }
	@keyframes flip { from { font-weight: bold } to { font-weight: dim } }
	@keyframes late { 0%, 60% { width: 0 } to { width: 100 } }
	box { width: 20 }`

func TestAnimationsFollowTheirTiming(t *testing.T) {
	// The widths are 250 ms apart.
	for inline, widths := range map[string]string{
		"animation: grow 1s linear":                          "0 25 50 75 20",
		"animation: grow 1s linear forwards":                 "0 25 50 75 100 100",
		"animation: grow 500ms linear 500ms":                 "20 20 0 50 20",
		"animation: grow 500ms linear 500ms reverse both":    "100 100 100 50 0",
		"animation: grow 500ms linear infinite alternate":    "0 50 100 50 0 50",
		"animation: grow 500ms linear 1.5 forwards":          "0 50 0 50 50",
		"animation: grow 1s linear -500ms":                   "50 75 20",
		"animation: grow 1s steps(2)":                        "0 0 50 50 20",
		"animation: grow 1s linear -250ms paused":            "25 25",
		"animation: grow 0s forwards":                        "100",
		"animation: peak 1s linear":                          "20 60 100 100 20",
		"animation: grow 1s linear, peak 500ms linear":       "20 100 50 75",
		"animation: grow 1s; width: 7 !important":            "7 7",
		"animation: missing 1s":                              "20 20",
		"animation: grow 500ms linear; transition: width 1s": "0 50 20 20",
	} {
		t.Run(inline, func(t *testing.T) {
			p := newPage(t, keyframesSheet)
			e := p.top.add("box", nil)
			e.SetInline(inline)
			for width := range strings.FieldsSeq(widths) {
				p.expect(e, "width: "+width)
				p.clock = p.clock.Add(250 * time.Millisecond)
			}
		})
	}
}

func TestAnAnimationWaitsForItsNextChange(t *testing.T) {
	for animation, want := range map[string]time.Duration{
		"grow 1s": 0, "grow 1s 3s": 3 * time.Second, "grow 1s steps(10) infinite": 100 * time.Millisecond,
		"flip 1s linear": 500 * time.Millisecond, "late 1s": 600 * time.Millisecond,
		"grow 1s paused": never, "missing 1s infinite": never, "grow 0s infinite": never,
	} {
		p := newPage(t, keyframesSheet)
		p.top.add("box", nil).SetInline("animation: " + animation)
		got := p.frame()
		if got.Moving != (want != never) || got.Moving && got.Wait.Round(time.Millisecond) != want {
			t.Errorf("%s gives %+v, want a wait of %v", animation, got, want)
		}
		if want > 0 {
			p.costs(0, 0)
		}
	}
}

func TestAnAnimationGoesOnThroughOtherChanges(t *testing.T) {
	p := newPage(t, keyframesSheet+".a { animation: grow 1s linear } .a:hover { animation-play-state: paused }")
	outer := p.top.add("box", nil)
	e := outer.add("box.a", nil)
	p.frame()
	p.after(250 * time.Millisecond)
	e.SetState(Hover, true)
	p.frame()
	p.after(time.Hour)
	e.SetState(Hover, false)
	p.expect(e, "width: 25")
	if left := e.TransitionLeft(p.clock); left != 750*time.Millisecond {
		t.Errorf("%v are left", left)
	}
	if p.after(time.Second).Moving {
		t.Error("it never ends")
	}
	outer.SetHidden(true)
	p.frame()
	outer.SetHidden(false)
	p.expect(e, "width: 0") // displayed again, it starts over
}

func TestKeyframesBelongToTheirScope(t *testing.T) {
	scope := NewScope("A", mustParse(t, `@keyframes grow { from { width: 5 } }
		.a, :deep(.b) { animation: grow 1s } .c { animation: late 1s }`))
	p := newPage(t, keyframesSheet+".d { animation: grow 1s }")
	a := p.top.add("box.a", scope)
	p.expect(a, "width: 5")
	p.expect(a.add("box.b", nil), "width: 5")
	p.expect(a.add("box.c", scope), "width: 0")
	p.expect(a.add("box.d", nil), "width: 0")
	inline := a.add("box", scope)
	inline.SetInline("animation: grow 1s")
	p.expect(inline, "width: 5")
}
