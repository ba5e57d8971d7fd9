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
	// These are asked only where there is an aspect ratio.
	askMinWidth // an intrinsic width, when the content box is as high as size[vertical]
	askMaxWidth
	askFilledHeight // askHeight, when the children may stretch to size[vertical] and take shares of it
)

// A memo is a question with its answer. A box keeps every one that its parent's layout rests on:
// they spare work, and they show whether a change matters to the parent.
type memo struct {
	size   pair
	number float64 // the limit for askSpill, and else the answer
	basis  float32
	side   side
	topic  topic
	marks  marks
}

// marks are a memo's small parts, packed because most boxes keep a few memos.
type marks uint8

const (
	spillAnswer  marks = 0b11 // the answer to askSpill
	definiteMark marks = 2 << iota
	used               // asked in this pass
	fresh              // worked out in this pass
	idle               // true, but nothing rests on it
)

func newMemo(q question, answer float64, state marks) memo {
	m := memo{size: q.size, number: q.limit, basis: q.basis, side: q.side, topic: q.topic, marks: state}
	if q.definite {
		m.marks |= definiteMark
	}
	m.setAnswer(answer)
	return m
}

func (m *memo) is(state marks) bool { return m.marks&state != 0 }

func (m *memo) question() question {
	q := question{size: m.size, basis: m.basis, definite: m.is(definiteMark), topic: m.topic, side: m.side}
	if m.topic == askSpill {
		q.limit = m.number
	}
	return q
}

func (m *memo) answer() float64 {
	if m.topic == askSpill {
		return float64(m.marks & spillAnswer)
	}
	return m.number
}

func (m *memo) setAnswer(answer float64) {
	if m.topic == askSpill {
		m.marks = m.marks&^spillAnswer | marks(answer)
	} else {
		m.number = answer
	}
}

func (b *Box) memos() []memo {
	if b.memory == nil {
		return nil
	}
	return b.memory.memos
}

// fewMemos is more than most boxes ever keep. Up to there, a box has no room to spare.
const fewMemos = 6

func (b *Box) remember(m memo) {
	memory := b.needMemory()
	if count := len(memory.memos); count == cap(memory.memos) && count < fewMemos {
		memory.memos = append(make([]memo, 0, count+1), memory.memos...)
	}
	memory.memos = append(memory.memos, m)
}

// forget drops some memos, and reports whether there were any.
func (b *Box) forget(unwanted func(memo) bool) bool {
	had := len(b.memos())
	if had > 0 {
		b.memory.memos = slices.DeleteFunc(b.memory.memos, unwanted)
	}
	return len(b.memos()) < had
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
		b.widths[kind] = e.measureWidth(b, kind, indefinite)
		b.flags |= kind.flag()
	}
	return b.widths[kind]
}

func (e *Engine) ask(b *Box, q question) float64 {
	e.enter(b)
	memos := b.memos()
	for i := range memos {
		if m := &memos[i]; m.topic == q.topic && m.question() == q {
			m.marks = m.marks&^idle | used
			return m.answer()
		}
	}
	if answer, ok := e.answerUnwrapped(b, q); ok {
		return answer
	}
	e.count(b)
	b.forgetUnused()
	answer := e.answer(b, q)
	b.remember(newMemo(q, answer, used|fresh))
	return answer
}

// answerUnwrapped answers for a leaf that is given its full width, as most texts in a row are.
// Such answers rest on that width and on the leaf's rows, so they need no memo.
func (e *Engine) answerUnwrapped(b *Box, q question) (answer float64, ok bool) {
	s := b.Style()
	if b.content == nil || b.flags&knowsMaxWidth == 0 || s.Clips() {
		return 0, false
	}
	widest := b.widths[maxContent]
	if q.topic == askSpill && q.side == (side{axis: horizontal}) {
		return nothingSpills, s.edges(horizontal, q.basis)+widest <= q.limit
	}
	width := max(q.size[horizontal]-s.edges(horizontal, q.basis), 0)
	if q.topic != askHeight || wrapWidth(width) != wrapWidth(widest) {
		return 0, false
	}
	if b.flags&knowsRows == 0 {
		e.count(b)
		b.rows = b.measureRows()
		b.flags |= knowsRows
	}
	return s.edges(vertical, q.basis) + float64(b.rows), true
}

func (b *Box) measureRows() int32 {
	return int32(cells(b.content.Height(wrapWidth(b.widths[maxContent]))))
}

func (e *Engine) answer(b *Box, q question) float64 {
	switch q.topic {
	case askHeight:
		return e.measureHeight(b, q.space())
	case askBaseline:
		return e.measureBaseline(b, q.space())
	case askMinWidth, askMaxWidth:
		return e.measureWidth(b, widthKind(q.topic-askMinWidth), q.size[vertical])
	case askFilledHeight:
		return e.measureFilledHeight(b, q.space())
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
	for i := range b.memos() {
		b.memos()[i].marks &^= used | fresh
	}
}

// forgetUnused runs when a new question comes, which usually means that the old ones are outdated.
// In case they are not, the parent is made to ask everything that it still needs in this pass.
func (b *Box) forgetUnused() {
	forgot := b.forget(func(m memo) bool { return !m.is(used) })
	switch {
	case !forgot || b.parent == nil:
	case b.Style().floats():
		b.mark(0)
		b.parent.flags |= floatsChanged
	default:
		b.outdateChunks()
		b.parent.mark(unplaced | childForgot)
	}
}

func (b *Box) forgetAll() {
	b.forget(func(memo) bool { return true })
	b.flags &^= knowsMinWidth | knowsMaxWidth | knowsRows
}

// askAgain repeats the work behind b's older memos, so that its children remember their part in them.
func (e *Engine) askAgain(b *Box) {
	e.enter(b)
	for i := range b.memos() {
		if m := &b.memos()[i]; !m.is(fresh) || b.mayBeList() {
			e.answer(b, m.question())
			m.marks |= fresh
		}
	}
	// Only these widths depend on heights; a child never forgets its widths unprompted.
	if s := b.Style(); s.wrapsColumns() || s.mayTakeGutter(vertical) || b.flags&(widthRestsOnHeight|askedAtHeight) != 0 {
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
	b.forget(func(m memo) bool { return m.is(idle) })
	for i := range b.memos() {
		m := &b.memos()[i]
		m.marks |= fresh
		if answer := e.answer(b, m.question()); answer != m.answer() {
			kept := newMemo(m.question(), answer, fresh|idle)
			b.forgetAll()
			b.remember(kept)
			return false
		}
	}
	return true
}

func (e *Engine) widthsHold(b *Box) bool {
	rested := b.flags & widthRestsOnHeight
	for _, kind := range [...]widthKind{maxContent, minContent} {
		if b.flags&kind.flag() != 0 && e.measureWidth(b, kind, indefinite) != b.widths[kind] {
			return false
		}
	}
	if b.flags&widthRestsOnHeight != rested {
		return false // the parent has more to ask
	}
	return b.flags&knowsRows == 0 || b.measureRows() == b.rows
}

// floatingAnswersHold renews the only answers that floating children have a part in.
func (e *Engine) floatingAnswersHold(b *Box) bool {
	hold := true
	for i := range b.memos() {
		if m := &b.memos()[i]; m.topic == askSpill && m.answer() != flowSpills {
			answer := e.measureFloatingSpill(b, m.question())
			hold = hold && answer == m.answer()
			m.setAnswer(answer)
		}
	}
	return hold
}
