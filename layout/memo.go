package layout

import "slices"

// A pair holds a number for each axis.
type pair [2]float64

// A space is all that a parent tells a box about the room it gets.
type space struct {
	size pair
	// basis is what percentages of padding refer to. It is 0 if there are none, so that it seldom changes.
	basis float32
	// definite says whether the children's percentages may refer to the height.
	definite bool
}

// A question is something that a parent needs to know before it can place a box.
// Answering one changes no result, so it can be asked at any time, and again.
type question struct {
	size     pair    // with basis and definite, a space; spelled out, it packs tighter
	limit    float64 // for askSpill
	basis    float32
	definite bool
	topic    topic
	side     side // for askSpill
}

func (s space) question(t topic) question {
	return question{size: s.size, basis: s.basis, definite: s.definite, topic: t}
}

func (q *question) space() space { return space{q.size, q.basis, q.definite} }

type topic uint8

const (
	askHeight   topic = iota // the content's height; size[vertical] is where columns wrap
	askBaseline              // the distance from the top to the first baseline
	askSpill                 // whether anything inside lies beyond limit
)

// A memo is a question with its answer. A box keeps every one that its parent's layout rests on:
// they spare work, and they show whether a change matters to the parent.
type memo struct {
	question
	answer float64
	used   bool // asked in this pass
	fresh  bool // worked out in this pass
	idle   bool // true, but nothing rests on it
}

// A widthKind is one of the two intrinsic widths.
type widthKind uint8

const (
	minContent widthKind = iota
	maxContent
)

func (k widthKind) flag() flags { return knowsMinWidth << k }

// contentWidth returns an intrinsic width of b's content box.
func (e *Engine) contentWidth(b *Box, kind widthKind) float64 {
	if b.flags&kind.flag() == 0 {
		e.count(b)
		b.widths[kind] = e.measureWidth(b, kind)
		b.flags |= kind.flag()
	}
	return b.widths[kind]
}

func (e *Engine) ask(b *Box, q question) float64 {
	e.enter(b)
	for i := range b.memos {
		if m := &b.memos[i]; m.question == q {
			m.used, m.idle = true, false
			return m.answer
		}
	}
	e.count(b)
	b.forgetUnused()
	answer := e.answer(b, q)
	if b.memos == nil {
		b.memos = b.oneMemo[:0]
	}
	b.memos = append(b.memos, memo{question: q, answer: answer, used: true, fresh: true})
	return answer
}

func (e *Engine) answer(b *Box, q question) float64 {
	switch q.topic {
	case askHeight:
		return e.measureHeight(b, q.space())
	case askBaseline:
		return e.measureBaseline(b, q.space())
	}
	return e.measureSpill(b, q)
}

// enter clears what earlier passes noted on b.
func (e *Engine) enter(b *Box) {
	if b.pass == e.pass {
		return
	}
	b.pass = e.pass
	b.flags &^= counted
	for i := range b.memos {
		b.memos[i].used, b.memos[i].fresh = false, false
	}
}

// forgetUnused runs when a new question comes, which usually means that the old ones are outdated.
// In case they are not, the parent is made to ask everything that it still needs in this pass.
func (b *Box) forgetUnused() {
	had := len(b.memos)
	b.memos = slices.DeleteFunc(b.memos, func(m memo) bool { return !m.used })
	switch {
	case len(b.memos) == had || b.parent == nil:
	case b.Style().floats():
		b.mark(0)
		b.parent.flags |= floatsChanged
	default:
		b.outdateChunks()
		b.parent.mark(unplaced | childForgot)
	}
}

func (b *Box) forgetAll() {
	b.memos = b.memos[:0]
	b.flags &^= knowsMinWidth | knowsMaxWidth
}

// askAgain repeats the work behind b's older memos, so that its children remember their part in them.
func (e *Engine) askAgain(b *Box) {
	e.enter(b)
	for i := range b.memos {
		if m := &b.memos[i]; !m.fresh || b.mayBeList() {
			e.answer(b, m.question)
			m.fresh = true
		}
	}
	// Only these widths depend on heights; a child never forgets its widths unprompted.
	if s := b.Style(); s.wrapsColumns() || s.mayTakeGutter(vertical) {
		e.widthsHold(b)
	}
}

// answersHold answers b's questions again. At the first answer that differs it drops the rest,
// since the parent will now ask for what it needs.
func (e *Engine) answersHold(b *Box) bool {
	e.enter(b)
	if !e.widthsHold(b) {
		b.forgetAll()
		return false
	}
	b.memos = slices.DeleteFunc(b.memos, func(m memo) bool { return m.idle })
	for i := range b.memos {
		m := &b.memos[i]
		m.fresh = true
		if answer := e.answer(b, m.question); answer != m.answer {
			kept := memo{question: m.question, answer: answer, fresh: true, idle: true}
			b.forgetAll()
			b.memos = append(b.memos, kept)
			return false
		}
	}
	return true
}

func (e *Engine) widthsHold(b *Box) bool {
	for _, kind := range [...]widthKind{maxContent, minContent} {
		if b.flags&kind.flag() != 0 && e.measureWidth(b, kind) != b.widths[kind] {
			return false
		}
	}
	return true
}

// floatingAnswersHold renews the only answers that floating children have a part in.
func (e *Engine) floatingAnswersHold(b *Box) bool {
	hold := true
	for i := range b.memos {
		if m := &b.memos[i]; m.topic == askSpill && m.answer != flowSpills {
			answer := e.measureFloatingSpill(b, m.question)
			hold = hold && answer == m.answer
			m.answer = answer
		}
	}
	return hold
}
