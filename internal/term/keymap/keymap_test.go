package keymap

import (
	"encoding/binary"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
)

func sample() *Map {
	m := new(Map)
	for name, keys := range map[string]string{
		"list:down": "down,j", "list:first": "home", "list:page-down": "pagedown", "list:clear": "esc",
		"table:reverse": "r", "table:cancel": "esc", "tree:open": "right", "app:find": "leader f",
	} {
		m.Define(name, strings.Split(keys, ","))
	}
	m.Overlap("list", "table")
	m.Overlap("list", "tree")
	m.Overlap("app", "list")
	return m
}

func TestKeysAsPeopleWriteThem(t *testing.T) {
	for value, want := range map[string]string{
		"Ctrl+D": "ctrl+d", "ctrl-d": "ctrl+d", "C-d": "ctrl+d", "<C-d>": "ctrl+d", "^D": "ctrl+d", "Ctrl + D": "ctrl+d",
		"Ctrl + Shift + Page Up": "ctrl+shift+pageup", "C-d, ctrl+D": "ctrl+d", "↑": "up", "G": "G", "Shift+g": "G",
		"g  g,G": "g g|G", "<Leader> g": "space g", "C-x C-s": "ctrl+x ctrl+s", "a, b,": "a|b",
		`"g g"`: "g g", `["g g", 'x', ","]`: "g g|x|,", "[a, b]": "a|b", "“g g”": "g g", `" "`: "space",
		`"a, C-n"`: "a|ctrl+n", `"g , x"`: "g , x", `"ctrl+,"`: "ctrl+,",
		",": ",", "ctrl+,": "ctrl+,", "ctrl+,, x": "ctrl+,|x", "g ,": "g ,", "comma": ",", "+, -": "+|-", "ctrl++, x": "ctrl++|x",
		"=": "=", "[, ]": "[|]", "[": "[", "[ ]": "[ ]", `"`: `"`, "'": "'",
		"#": "#", "x, #": "x|#", "#, x": "#|x", "x # the top": "x", "x\t#top": "x", `"g #"`: "g #",
		"none": "", "None": "", "": "", `""`: "", "[]": "", "none # gone": "",
	} {
		m := sample()
		err := m.Read("keys", strings.NewReader("table:reverse = "+value))
		if got := strings.Join(m.Keys("table:reverse"), "|"); err != nil || got != want {
			t.Errorf("%s gives %q (%v), want %q", value, got, err, want)
		}
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const clean = "# Mine\nleader = comma\nlist:page-down = C-d\ntable:reverse = é\n"
	wide := func(order binary.AppendByteOrder, text string) (data []byte) {
		for _, unit := range utf16.Encode([]rune(text)) {
			data = order.AppendUint16(data, unit)
		}
		return data
	}
	for name, text := range map[string]string{
		"clean": clean, "BOM": "\uFEFF" + clean, "CRLF": strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":       strings.ReplaceAll(clean, "\n", "\r"),
		"UTF-16LE": string(wide(binary.LittleEndian, "\uFEFF"+clean)), "UTF-16BE, no mark": string(wide(binary.BigEndian, clean)),
		"blank lines": strings.ReplaceAll(clean, "\n", " \n\t\n  "), "no last line end": strings.TrimSpace(clean),
		"case":     "LEADER = Comma\nList:Page-Down = CTRL+D\nTABLE:REVERSE=é",
		"sections": "; Mine\n[List] # rows\npage_down = \"C-d\"\nleader = \",\"\n\"table.reverse\"\u00a0=\u00a0é",
	} {
		m := sample()
		err := m.Read("keys", strings.NewReader(text))
		got := slices.Concat(m.Keys("app:find"), m.Keys("list:page-down"), m.Keys("table:reverse"))
		if want := []string{", f", "ctrl+d", "é"}; err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: got %q (%v), want %q", name, got, err, want)
		}
	}
}

func TestFaultsNameThePlaceAndTheCure(t *testing.T) {
	for text, want := range map[string]string{
		"\nlist:dwon = x":              `keys:2: unknown binding "list:dwon" (did you mean list:down?)`,
		"reverse = x":                  `keys:1: unknown binding "reverse" (did you mean table:reverse?)`,
		"table:shuffle-all = x":        `there are table:cancel, table:reverse`,
		"ctrl+n = list:down":           `the name comes first`,
		"list:down = entr":             `keys:1: list:down: unknown key "entr" (did you mean enter?)`,
		"list:down = crtl+n":           `(did you mean ctrl+n?)`,
		"list:down = gg":               `(did you mean the sequence g g?)`,
		"list:down = j|k":              `separate keys with commas`,
		"list:down = ctrl+":            `unknown key "ctrl+"`,
		"list:down = shift+1":          `write the character that it types`,
		"list:down = a,, b":            `a comma has no key before it`,
		"list:down = \x1b[2J":          `unknown key "\x1b[2J"`,
		"list:down: j":                 `keys:1: "list:down: j" has no =`,
		"list:down = a\nlist:down = b": `keys:2: list:down is set already, on line 1`,
		"leader = a b":                 `keys:1: the leader is one key`,
		"leader = none":                `keys:1: the leader is one key`,
		"#\nlist:down = \xe9":          `keys:2: byte 0xE9 is not UTF-8`,

		"table:reverse = j": `keys:1: table:reverse: "j" clashes with list:down, which has "j" by default`,

		"list:first = C-d\nlist:down = Ctrl+D": `keys:2: list:down: "ctrl+d" clashes with list:first, ` +
			`which has "ctrl+d" from keys:1`,
		"list:first = g g\ntable:reverse = g": `keys:2: table:reverse: "g" clashes with list:first, ` +
			`which has "g g" from keys:1`,
		"table:reverse = j\nlist:down = j":        `keys:1: table:reverse: "j" clashes with list:down, which has "j" from keys:2`,
		"\n\nleader = j":                          `keys:3: app:find: "j f" clashes with list:down`,
		"list:down = x\nlist:frist = y\nnonsense": "(did you mean list:first?)\nkeys:3: ",

		"list:down = " + strings.Repeat("a,", 17):  "at most 16 keys",
		"list:down = " + strings.Repeat("a", 1000): "keys:1: the line is longer than the limit",
		strings.Repeat("nonsense\n", 1000): "keys:20: \"nonsense\" has no = " +
			"(write a name and its keys, as in list:down = j, ctrl+n)\nand more",
		strings.Repeat("# a comment\n", 1<<20/12+1): "keys: the keymap is larger than the limit of 1 MiB",
	} {
		m := sample()
		err := m.Read("keys", strings.NewReader(text))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q gives %v, want %s", text, err, want)
		}
		if m.String() != sample().String() {
			t.Errorf("%.60q has a fault, but changed the keymap", text)
		}
	}
}

func TestWhatIsNoClash(t *testing.T) {
	for _, text := range []string{
		"table:reverse = j\nlist:down = down",       // a later line frees the key
		"table:reverse = home\nlist:first = r",      // a swap
		"table:reverse = right",                     // a table is never a tree
		"list:clear = esc, x\ntable:cancel = esc",   // shared by default
		"list:first = g g\nlist:page-down = g e, f", // f is not the start of the leader's f
	} {
		if err := sample().Read("keys", strings.NewReader(text)); err != nil {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestMistakesInCode(t *testing.T) {
	m := sample()
	m.Define("quit", []string{"q"})
	m.Set("table:revers", nil)
	m.Set("list:first", []string{"r"})
	for _, want := range []string{"write scope:action", "did you mean table:reverse?", `Keymap.Set: list:first: "r" clashes`} {
		if err := m.Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// FuzzRead holds that an error is safe to print, and that a keymap which was read prints as a file that reads the same.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		"leader = ,\nlist:first = g g, leader #", `[table]` + "\n" + `reverse = ["[", "]", '"']`, "\x1b = \x1b",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		m, again := sample(), sample()
		if err := m.Read("keys", strings.NewReader(text)); err != nil {
			if strings.ContainsAny(err.Error(), "\x1b\x07\r") {
				t.Fatalf("%q", err)
			}
			return
		}
		if err := again.Read("printed", strings.NewReader(m.String())); err != nil || again.String() != m.String() {
			t.Fatalf("%s\nreads as\n%s\n%v", m, again, err)
		}
	})
}
