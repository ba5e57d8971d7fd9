package input

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/internal/term/key"
)

// describePress gives a key's usual name, and then those that listeners can ask for.
func describePress(press *key.Press) string {
	return strings.Join(append([]string{press.Name}, press.Choices...), "|")
}

var keyCases = map[string][]string{
	// Kitty's protocol.
	"\x1b[13;2u\x1b[13;5u\x1b[13;3u":   {"enter|shift+enter", "enter|ctrl+enter", "alt+enter"},
	"\x1b[127;5u\x1b[27u\x1b[32;2u":    {"backspace|ctrl+backspace", "esc", "space|shift+space"},
	"\x1b[104;5u\x1b[105;5u\x1b[91;5u": {"backspace|ctrl+h", "tab|ctrl+i", "esc|ctrl+["},
	"\x1b[109;5u\x1b[106;5u":           {"enter|ctrl+m", "ctrl+j"},
	"\x1b[122:90;6u\x1b[122;6u":        {"ctrl+z|ctrl+shift+z", "ctrl+z|ctrl+shift+z"},
	"\x1b[9;2u\x1b[9;5u\x1b[9;6u":      {"shift+tab", "tab|ctrl+tab", "shift+tab|ctrl+shift+tab"},
	"\x1b[97:65;2u\x1b[97;2u":          {"A", "A"},
	"\x1b[97;;229u\x1b[49:33;2u":       {"å", "!"},
	"\x1b[49:33;4u\x1b[120:88;4u":      {"alt+!|alt+shift+1|alt+!", "alt+shift+x"},
	"\x1b[45:95;6u\x1b[47;5u":          {"ctrl+_|ctrl+shift+-|ctrl+_", "ctrl+_|ctrl+/"},
	"\x1b[49;5u\x1b[32;5u\x1b[104;7u":  {"1|ctrl+1", "ctrl+space", "alt+backspace|ctrl+alt+h"},
	"\x1b[99;69u\x1b[99;133u":          {"ctrl+c", "ctrl+c"}, // Caps Lock, Num Lock
	"\x1b[1;129A\x1b[3;133~\x1b[R":     {"Up", "Ctrl+Delete", "F3"},
	"\x1b[99;5:2u\x1b[1;5:1C":          {"ctrl+c", "Ctrl+Right"},
	"\x1b[57400;129u\x1b[57414;2u":     {"1", "enter|shift+enter"},
	"\x1b[57417;5u\x1b[57376u":         {"ctrl+left", "f13"},

	// Other layouts: Cyrillic, then Dvorak.
	"\x1b[1099::115;5u":     {"ctrl+s|ctrl+ы|ctrl+s"},
	"\x1b[1103:1071:122;6u": {"ctrl+z|ctrl+shift+я|ctrl+shift+z"},
	"\x1b[1080::98;3u":      {"alt+и|alt+и|alt+b"},
	"\x1b[1099::115u":       {"ы"},
	"\x1b[111::115;5u":      {"ctrl+o"},

	// modifyOtherKeys.
	"\x1b[27;2;13~\x1b[27;5;8~":     {"enter|shift+enter", "backspace|ctrl+backspace"},
	"\x1b[27;6;90~\x1b[27;5;67~":    {"ctrl+z|ctrl+shift+z", "ctrl+c"},
	"\x1b[27;2;65~\x1b[27;2;1067~":  {"A", "Ы"},
	"\x1b[27;2;115~\x1b[27;6;122~":  {"s", "ctrl+z|ctrl+shift+z"},
	"\x1b[27;3;98~\x1b[27;4;62~":    {"alt+b", "alt+>|alt+shift+>|alt+>"},
	"\x1b\x1b[27;5;99~\x1b[1;5Z":    {"Esc", "ctrl+c", "shift+tab|ctrl+shift+tab"},
	"\x1bOp\x1bOq\x1bOt\x1bOy":      {"0", "1", "4", "9"},
	"\x1bOj\x1bOk\x1bOl\x1bOm":      {"*", "+", ",", "-"},
	"\x1bOn\x1bOo\x1bOX\x1bO2M":     {".", "/", "=", "enter|shift+enter"},
	"\x1b[3^\x1b[6^\x1b[7@\x1b[11^": {"Ctrl+Delete", "Ctrl+PgDn", "Shift+Ctrl+Home", "Ctrl+F1"},

	"\x1b[<0;-4;2M":        {"mouse 0,1 buttons 1 mod 0"},
	"\x1b_ab\x1b[A":        {"Alt+_", "a", "b", "Up"},
	"\x1bXa\r\x1b]l\x03":   {"Alt+X", "a", "Enter", "Alt+]", "l", "Ctrl+C"},
	"\x1b[?5u\x1b[?62;22c": {`reply "\x1b[?u" [5] `, `reply "\x1b[c" [62 22] `},
}

// useless are reports and replies that must give no event at all.
var useless = []string{
	"\x1b[<128;3;1M", "\x1b[<129;3;1m", "\x1b[<160;3;1M", "\x1b[<256;3;1M", "\x1b[M\xa0!!", "\x1b[<64;3;1m",
	"\x1b[<0;3M", "\x1b[<0;3;1;9M", "\x1b[<;3;1M", "\x1b[<0;1.5;2M", "\x1b[<0:1;3;1M", "\x1b[<35;NaN;NaNM", "\x1b[<-1;1;1M",
	"\x1b[<0;99999999999;1M", "\x1b[<0;3;1X", "\x1b[M \x00!", "\x1b[32;10;5M",
	"\x1b[1;1R", "\x1b[1;80R", "\x1b[12;40R", "\x1b[?3;4;1R", "\x1b[0n", "\x1b[8;24;80t", "\x1b[1;2t", "\x1b[1;1;1;112;112;1;0x",
	"\x1b[4;2$y", "\x1b[=1c", "\x1b[0c", "\x1b[>4;2m", "\x1b[1;2;3A", "\x1b[2J", "\x1b[201;2~", "\x1b[E", "\x1bOE",
	"\x1b[97;1:3u", "\x1b[1;1:3A", "\x1b[57441;2u", "\x1b[57428u", "\x1b[57358u", "\x1b[97;999u", "\x1b[u", "\x1b[55296u",
	"\x1b[27;5;3~", "\x1b[?" + strings.Repeat("1;", 500) + "c",
	"\x1b]10;rgb:0/0/0\a", "\x1b]1337;a=b\x1b\\", "\x1b]ltitle\x1b\\", "\x1b]112\a", "\x1bP1$r0m\x1b\\", "\x1bP!|00000000\x1b\\",
	"\x1bP1+r544e=78\x1b\\", "\x1bP=1s\x1b\\", "\x1b_Gi=1;OK\x1b\\", "\x1b^message\x1b\\", "\x1bXstring\x1b\\",
	"\x1bPq" + strings.Repeat("#", 500) + "\x1b\\",
}

func checkEveryCut(t *testing.T, decoder Decoder, input string, want []string) {
	t.Helper()
	for cut := range len(input) {
		fresh := decoder
		if got := play(&fresh, 30*time.Millisecond, input[:cut], input[cut:]); !slices.Equal(got, want) {
			t.Errorf("%.40q then %.40q: got %q, want %q", input[:cut], input[cut:], got, want)
			return
		}
	}
}

func TestKeysOfEveryDialect(t *testing.T) {
	for input, want := range keyCases {
		checkEveryCut(t, Decoder{}, input, want)
	}
}

func TestKeysOfST(t *testing.T) {
	checkEveryCut(t, Decoder{ST: true}, "\x1b[2J\x1b[J\x1b[K\x1b[4h\x1b[P\x1b[2K\x1b[Mabc",
		[]string{"Shift+Home", "Ctrl+End", "Shift+End", "Insert", "Delete", "Shift+Delete", "Ctrl+Delete", "a", "b", "c"})
}

func TestKeysThatNeedTheTerminalsWord(t *testing.T) {
	checkEveryCut(t, Decoder{Kitty: true}, "\x1b[1;129R", []string{"F3"})
	checkEveryCut(t, Decoder{CtrlBackspace: '\b'}, "\b\x7f", []string{"backspace|ctrl+backspace", "Backspace"})
}

func TestWhatIsOddOrUselessIsDroppedWhole(t *testing.T) {
	for _, input := range useless {
		checkEveryCut(t, Decoder{}, "a"+input+"b", []string{"a", "b"})
	}
}

func TestKeysAfterAltWaitNoLongerThanEsc(t *testing.T) {
	for _, input := range []string{"\x1b]a", "\x1bPaste", "\x1b_", "\x1bXyz"} {
		var d Decoder
		d.Feed(nil, []byte(input))
		if got := d.Patience(); got != EscapeDelay {
			t.Errorf("%q waits %v", input, got)
		}
	}
}
