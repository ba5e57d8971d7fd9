package edit

import (
	"strings"
	"testing"
)

// parse reads a text in which | is the caret and ^ is the anchor.
func parse(marked string, multiline bool) *Buffer {
	b := &Buffer{Multiline: multiline}
	b.Reset(strings.NewReplacer("|", "", "^", "").Replace(marked))
	b.Move(strings.Index(strings.Replace(marked, "^", "", 1), "|"), false)
	if anchor := strings.Index(strings.Replace(marked, "|", "", 1), "^"); anchor >= 0 {
		b.Select(anchor, b.Caret())
	}
	return b
}

func format(b *Buffer) string {
	r, marks := b.selection.Range(), [2]string{"^", "|"}
	switch {
	case b.selection.Empty():
		marks[0] = ""
	case b.Caret() == r.Start:
		marks = [2]string{"|", "^"}
	}
	return b.text[:r.Start] + marks[0] + b.Selected() + marks[1] + b.text[r.End:]
}

// accept adopts whatever was proposed.
func accept(b *Buffer) Splice {
	text, ok := b.Proposal()
	if !ok {
		text = b.text
	}
	return b.Adopt(text)
}

// bindingOf returns the name that follows a key in Keys.
func bindingOf(key string) string {
	_, after, _ := strings.Cut(Keys, "."+key+".")
	for word := range strings.SplitSeq(after, ".") {
		if strings.HasPrefix(word, "edit:") {
			return word
		}
	}
	return ""
}

// press takes names of keys, and types a word that starts with a quote, with _ for a space.
func press(t *testing.T, b *Buffer, keys string) {
	t.Helper()
	for key := range strings.FieldsSeq(keys) {
		typed, isText := strings.CutPrefix(key, "'")
		if !isText {
			if !b.Do(bindingOf(key)) {
				t.Fatalf("%s means nothing", key)
			}
			accept(b)
			continue
		}
		for _, r := range strings.ReplaceAll(typed, "_", " ") {
			b.Type(string(r))
			accept(b)
		}
	}
}

func TestKeys(t *testing.T) {
	for _, c := range []struct{ start, keys, want string }{
		{"one two|", "alt+b ctrl+b", "one| two"},
		{"|one, 接続 two", "alt+f ctrl+right", "one, 接続| two"},
		{"a|bc", "shift+right shift+right shift+left", "a^b|c"},
		{"a^bc|d", "left", "a|bcd"},
		{"a|bc^d", "right", "abc|d"},
		{"a|bc^d", "'x", "ax|d"},
		{"a^b|", "'b", "ab|"},
		{"one\ntw|o\r\nthree", "ctrl+a shift+end", "one\n^two|\r\nthree"},
		{"one\r\n|two", "left", "one|\r\ntwo"},
		{"cd /usr/lo|cal", "ctrl+w", "cd |cal"},
		{"cd /usr/lo|cal", "alt+backspace", "cd /usr/|cal"},
		{"a b c| d", "ctrl+w ctrl+w alt+d home ctrl+y", "b c d|a "},
		{"a b c|", "ctrl+w left ctrl+w ctrl+y", "a b| "},
		{"o|ne\r\ntwo", "ctrl+k ctrl+k ctrl+e ctrl+y", "otwone\r\n|"},
		{"one\ntw|o", "ctrl+u ctrl+u", "one|o"},
		{"a|接b", "ctrl+t", "接a|b"},
		{"ae\u0301|", "ctrl+t", "e\u0301a|"},
		{"a\nb|", "ctrl+t", "a\nb|"},
		{"|", "backspace delete ctrl+t ctrl+k ctrl+u ctrl+w ctrl+y ctrl+z alt+z left right", "|"},
		{"e|x", "'\u0301 left", "|e\u0301x"},
		{"e|x", "'\u0301 backspace", "|x"},
		{"🇩🇪🇫🇷🇯🇵|", "left backspace", "🇩🇪|🇯🇵"},
		{"👩|👧", "'\u200d", "👩\u200d👧|"},
		{"a\xff\x80|", "backspace", "a\xff|"},
		{"|", "'one_two ctrl+z", "one |"},
		{"|", "'one_two ctrl+z ctrl+z alt+z", "one |"},
		{"|", "'ab left 'c ctrl+z", "a|b"},
		{"abc|de", "backspace delete backspace ctrl+z", "abc|de"},
		{"a^bc|", "'xy ctrl+z", "a^bc|"},
		{"|", "'a ctrl+z 'b alt+z", "b|"},
		{"|", "'ab alt+a 'ab ctrl+z ctrl+z", "|"},
	} {
		b := parse(c.start, true)
		if press(t, b, c.keys); format(b) != c.want {
			t.Errorf("%q after %s is %q, want %q", c.start, c.keys, format(b), c.want)
		}
	}
}

func TestTheCaretFollowsARewrite(t *testing.T) {
	for _, c := range []struct{ start, typed, want string }{
		{"123|", "4", "123-4|"},
		{"12|", "3", "123-|"},
		{"A|C", "b", "AB|C"},
		{"1|,234", "0", "10|,234"},
		{"a|bc", "x", "ax|b"},
	} {
		b := parse(c.start, false)
		b.Type(c.typed)
		if b.Adopt(strings.Replace(c.want, "|", "", 1)); format(b) != c.want {
			t.Errorf("%q after %s is %q, want %q", c.start, c.typed, format(b), c.want)
		}
	}
}

func TestAParentThatAnswersLate(t *testing.T) {
	b := parse("a|a", false)
	b.Type("a")
	b.Adopt("aa")
	if b.Adopt("aaa"); format(b) != "aa|a" {
		t.Errorf("got %q", format(b))
	}
}

func TestTheHistoryIsBounded(t *testing.T) {
	b := parse("|", false)
	for range maxSteps + 50 {
		b.Insert("x")
		accept(b)
	}
	press(t, b, strings.Repeat("ctrl+z ", maxSteps+50))
	if len(b.text) != 50 {
		t.Errorf("%d bytes cannot be undone, want 50", len(b.text))
	}
	for _, letter := range "abcdefghijkl" {
		b.Select(0, len(b.text))
		b.Insert(strings.Repeat(string(letter), 1<<20))
		if accept(b); b.history.bytes > maxBytes {
			t.Fatalf("the history holds %d bytes", b.history.bytes)
		}
	}
	b.Insert(strings.Repeat("z", maxBytes+1))
	accept(b)
	if press(t, b, "ctrl+z"); len(b.text) != 1<<20 {
		t.Error("the newest step was dropped")
	}
}

func BenchmarkKeyInOneLongLine(b *testing.B) {
	buffer := parse(strings.Repeat("接続 e\u0301 ", 1<<20/11)+"|", false)
	var window Window
	for b.Loop() {
		buffer.Do("edit:left")
		window.Show(buffer, 80)
		buffer.Do("edit:right")
		window.Show(buffer, 80)
	}
}
