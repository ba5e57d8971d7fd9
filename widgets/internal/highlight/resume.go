package highlight

import (
	"bytes"
	"slices"
	"sync"
	"unicode/utf8"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"
)

const (
	rootState    = "root"
	captureState = "blocktui-capture"
	// lookBehind is how much of the text before a checkpoint the rules can see.
	lookBehind = 256
	// matchEnd is the type of the token that the scout adds after those of each rule.
	matchEnd chroma.TokenType = -1000
)

// A checkpoint is a place from which a lexer can go on, whatever follows the first seen bytes.
type checkpoint struct {
	at     int
	marked int // where the tokens before it end, which is not at if a rule has left some text out
	seen   int
	stack  []string
}

// A resumer starts a lexer in the middle of a text. Chroma shows a lexer's state only to
// the rules, so this is a copy of the lexer with one more rule, which hands the state out.
type resumer struct {
	lexer      *chroma.RegexLexer
	scoutRules chroma.CompiledRules

	mutex    sync.Mutex
	captured *chroma.LexerState
}

func newResumer(lexer chroma.Lexer) *resumer {
	original, ok := lexer.(*chroma.RegexLexer)
	if !ok {
		return nil
	}
	rules, err := original.Rules()
	if err != nil {
		return nil
	}
	r := new(resumer)
	capture := chroma.EmitterFunc(func(_ []string, state *chroma.LexerState) chroma.Iterator {
		r.captured = state
		return chroma.Literator()
	})
	rules = rules.Merge(chroma.Rules{captureState: {{Pattern: ".", Type: capture}}})
	r.lexer, err = chroma.NewLexer(original.Config(), func() chroma.Rules { return rules })
	if err != nil {
		return nil
	}
	r.lexer.SetRegistry(lexers.GlobalLexerRegistry)
	if _, err := r.lexer.Rules(); err != nil {
		return nil
	}
	r.scoutRules = scoutRules(r.newState().Rules)
	return r
}

func (r *resumer) newState() *chroma.LexerState {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	options := &chroma.TokeniseOptions{State: captureState, Nested: true}
	next, _ := r.lexer.Tokenise(options, "x") // its rules are known to compile
	next()
	options.State = rootState // where it goes after an error
	state := r.captured
	r.captured = nil
	return state
}

// stateAt returns a lexer that stands at a checkpoint of the section from start to the end of text.
func (r *resumer) stateAt(text []byte, start int, from checkpoint) *chroma.LexerState {
	state := r.newState()
	before := bytes.Runes(text[max(start, from.at-lookBehind):from.at])
	state.Text = slices.Concat(before, bytes.Runes(text[from.at:]))
	state.Pos = len(before)
	state.Stack = slices.Clone(from.stack)
	return state
}

// tokens lexes the section from start to the end of text, from a checkpoint on.
func (l *language) tokens(text []byte, start int, from checkpoint) chroma.Iterator {
	if from.at == start {
		next, _ := l.lexer.Tokenise(&chroma.TokeniseOptions{State: rootState}, string(text[start:]))
		return next
	}
	state := l.resumer().stateAt(text, start, from)
	if l.lexer.Config().EnsureNL && !bytes.HasSuffix(text, []byte("\n")) {
		state.Text = append(state.Text, '\n')
	}
	return state.Iterator
}

// scout returns the last checkpoint after from. It lexes with rules that take all the
// rest once they look at the end of text, so no earlier match depends on what follows.
func (l *language) scout(text []byte, start int, from checkpoint) (last checkpoint, found bool) {
	seen := len(text)
	for len(text) > max(from.at, seen-utf8.UTFMax) && endsInvalid(text) {
		text = text[:len(text)-1] // the rest of its character may follow
	}
	if l.resumer() == nil || len(text) <= from.at {
		return last, false
	}
	defer func() { _ = recover() }() // as chroma's iterators report errors; the checkpoints so far hold
	state := l.resumer().stateAt(text, start, from)
	state.Rules = l.resumer().scoutRules
	at, marked, position := from.at, from.marked, state.Pos
	stalls := 0
	for token := state.Iterator(); token != chroma.EOF && stalls <= maxStalls; token = state.Iterator() {
		if token.Type != matchEnd {
			marked = skipRunes(text, marked, utf8.RuneCountInString(token.Value))
			continue
		}
		stalls++
		if state.Pos > position {
			stalls = 0
		}
		at = skipRunes(text, at, state.Pos-position)
		position = state.Pos
		// Some lexers keep more than a stack.
		if marked >= len(text) || len(state.Stack) == 0 || len(state.MutatorContext) > 0 {
			break
		}
		if at > from.at {
			last = checkpoint{at, marked, seen, append(last.stack[:0], state.Stack...)}
			found = true
		}
	}
	return last, found
}

func endsInvalid(text []byte) bool {
	r, size := utf8.DecodeLastRune(text)
	return r == utf8.RuneError && size == 1
}

func scoutRules(rules chroma.CompiledRules) chroma.CompiledRules {
	scouts := make(chroma.CompiledRules, len(rules))
	made := map[*chroma.CompiledRule]*chroma.CompiledRule{} // states share the rules that they include
	for state, list := range rules {
		scouts[state] = nil
		for _, rule := range list {
			if made[rule] == nil {
				made[rule] = scoutRule(rule)
			}
			scouts[state] = append(scouts[state], made[rule])
		}
	}
	return scouts
}

func scoutRule(rule *chroma.CompiledRule) *chroma.CompiledRule {
	scout := &chroma.CompiledRule{Rule: rule.Rule, Regexp: compilePartial(rule.Regexp)}
	scout.Type = chroma.EmitterFunc(func(groups []string, state *chroma.LexerState) chroma.Iterator {
		if state.Pos == len(state.Text) {
			return chroma.Literator()
		}
		end := chroma.Literator(chroma.Token{Type: matchEnd})
		if rule.Type == nil {
			return end
		}
		return chroma.Concaterator(rule.Type.Emit(groups, state), end)
	})
	return scout
}
