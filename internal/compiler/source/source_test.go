package source_test

import (
	"encoding/binary"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

func wide(text string, order binary.AppendByteOrder) (data []byte) {
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return data
}

// saved returns text in the forms that editors and shells write.
func saved(text string) map[string][]byte {
	crlf := strings.ReplaceAll(text, "\n", "\r\n")
	var utf32 []byte
	for _, r := range "\uFEFF" + text {
		utf32 = binary.LittleEndian.AppendUint32(utf32, uint32(r))
	}
	return map[string][]byte{
		"a byte-order mark":    []byte("\uFEFF" + text),
		"CRLF":                 []byte(crlf),
		"CR":                   []byte(strings.ReplaceAll(text, "\n", "\r")),
		"Ctrl+Z at the end":    []byte(text + "\x1a"),
		"UTF-16LE":             wide("\uFEFF"+crlf, binary.LittleEndian),
		"UTF-16BE":             wide("\uFEFF"+text, binary.BigEndian),
		"UTF-16LE and no mark": wide(text, binary.LittleEndian),
		"UTF-16BE and no mark": wide(text, binary.BigEndian),
		"UTF-32":               utf32,
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const text = "{\n\"a\": [\"é😀\", 1]\n}\n"
	for form, data := range saved(text) {
		if file, err := source.Decode("f", data); err != nil || file.Text != text {
			t.Errorf("a template with %s: %+v, %v", form, file, err)
		}
		object, err := source.DecodeData("f", data)
		if err != nil || !reflect.DeepEqual(object, map[string]any{"a": []any{"é😀", 1.0}}) {
			t.Errorf("data with %s: %v, %v", form, object, err)
		}
	}
}

func TestAnEncodingInDoubtIsAnError(t *testing.T) {
	for data, want := range map[string]string{
		"a\ncaf\xe9":            "f:2:4: byte 0xE9 is not UTF-8, so the file's encoding is in doubt (it may be a code page",
		"abc\x00":               "f:1:4: the file holds a NUL byte",
		"\xff\xfea\x00b":        "f:1:2: the file starts as UTF-16, but is cut",
		"\xff\xfe\x00\xd8a\x00": "f:1:1: the file starts as UTF-16, but is cut or damaged",
	} {
		if _, err := source.Decode("f", []byte(data)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v", data, err)
		}
	}
}

func TestBadData(t *testing.T) {
	for marked, want := range map[string]string{
		"‸":                 "must be a JSON object",
		"\n‸[1]":            "must be a JSON object",
		"{\"a\": 1,\n‸}":    "remove the comma",
		`{‸'a': 1}`:         "double quotes",
		`{"é": [1‸`:         "ends too soon",
		`{} ‸{}`:            "after top-level value",
		`{"a": ‸1e999}`:     "does not fit",
		`{"a": 1 ‸// one }`: "no comments",
		`{"a":` + strings.Repeat("[", 999) + "‸[": "limit of 1,000 levels",
	} {
		_, err := source.DecodeData("f", []byte(compilertest.Unmarked(marked)))
		compilertest.Fault(t, marked, err, want)
	}
}

func TestAnErrorShowsThePlaceAndNoControls(t *testing.T) {
	file := compilertest.File(t, "one\n\t日本\x1b[2J here\n")
	got := file.Errorf(strings.Index(file.Text, "here"), "bad %s", "\a").WithCure("mend it").Error()
	if want := "t.tui:2:9: bad ␇ (mend it)\n    日本␛[2J here\n             ^"; got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestPositionsOnALongLine(t *testing.T) {
	file := compilertest.File(t, "\n"+strings.Repeat("é", 5000))
	if line, column := file.Position(1 + 2*4000); line != 2 || column != 4001 || file.Offset(line, column) != 1+2*4000 {
		t.Errorf("got %d:%d", line, column)
	}
	if message := file.Errorf(8001, "%s", file.Text).Error(); len(message) > 1000 {
		t.Errorf("the error is %d bytes long", len(message))
	}
}

func TestSizeLimit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "big.tui")
	for size, refused := range map[int]bool{source.MaxSize: false, source.MaxSize + 1: true} {
		compilertest.Write(t, "", map[string]string{path: strings.Repeat(" ", size)})
		if _, err := source.Read(path); refused != (err != nil && strings.Contains(err.Error(), "limit of 16 MiB")) {
			t.Errorf("%d bytes: %v", size, err)
		}
	}
	if _, err := source.Read(path + "x"); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("a missing file: %v", err)
	}
}

func TestWriteFileKeepsTheModeAndLeavesNoDraft(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "a.tui")
	if err := errors.Join(os.WriteFile(path, nil, 0o600), source.WriteFile(path, []byte("new"))); err != nil {
		t.Fatal(err)
	}
	entries, _ := os.ReadDir(dir)
	if info, _ := entries[0].Info(); len(entries) != 1 || info.Mode().Perm()&0o077 != 0 || compilertest.Read(t, path) != "new" {
		t.Errorf("got %v with mode %v", entries, info.Mode())
	}
}

func FuzzDecodeData(f *testing.F) {
	for _, data := range saved("{\"a\": [1e9, \"é\", {}]}\n") {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		object, err := source.DecodeData("f", data)
		if _, located := errors.AsType[*source.Error](err); located == (object != nil) {
			t.Errorf("got %v and %v", object, err)
		}
	})
}
