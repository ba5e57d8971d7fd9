package patch

import (
	"encoding/binary"
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"
)

// show writes a document with a line for each of its own.
func show(doc *Document) string {
	if doc.Fault != nil {
		return doc.Fault.Error()
	}
	var rows []string
	for i, line := range doc.Lines {
		row := [...]string{"prose", "title", "note", "header", "", "", ""}[line.Kind] + " " + line.Text
		if line.Hunk != None {
			row = fmt.Sprintf("%d %d %s%s", line.Old, line.New, doc.Sign(i), line.Text)
		}
		if line.Unterminated {
			row += "$"
		}
		rows = append(rows, strings.TrimRight(row, " "))
	}
	return strings.Join(rows, "\n")
}

const (
	names     = "--- a/f\n+++ b/f\n"
	oneHunk   = "@@ -1,2 +1,2 @@ main\n k\n-a\n+b\n"
	hunkShown = "header @@ -1,2 +1,2 @@ main\n1 1  k\n2 0 -a\n0 2 +b"
)

var patches = map[string]struct{ patch, want string }{
	"git":         {"diff --git a/f b/f\nindex 1..2 100644\n" + names + oneHunk, "title f  +1 -1\n" + hunkShown},
	"hunks alone": {oneHunk, hunkShown},
	"diff -u":     {"--- old.c\t2026-12-24 10:00:00.0 +0100\n+++ new.c\tThu Dec 24 10:00:00 2026\n" + oneHunk, "title old.c → new.c  +1 -1\n" + hunkShown},
	"diff -ru": {
		"Only in a: x\nBinary files a/y and b/y differ\ndiff -ru a/f b/f\n" + names + oneHunk + names + oneHunk,
		"title Only in a: x\ntitle Binary files a/y and b/y differ" + strings.Repeat("\ntitle f  +1 -1\n"+hunkShown, 2),
	},
	"no prefix":       {"diff --git x/f x/f\n--- x/f\n+++ x/f\n" + oneHunk, "title x/f  +1 -1\n" + hunkShown},
	"mnemonic prefix": {"diff --git i/f w/f\n--- i/f\n+++ w/f\n" + oneHunk, "title f  +1 -1\n" + hunkShown},
	"rename": {
		"diff --git a/old name b/a new name\nsimilarity index 90%\nrename from old name\nrename to a new name\nindex 1..2\n" +
			"--- a/old name\t\n+++ b/a new name\t\n" + oneHunk,
		"title old name → a new name  +1 -1\nnote renamed\n" + hunkShown,
	},
	"two files whose names have spaces": {
		"diff --git a/one two b/three\nindex 1..2\n--- a/one two\t\n+++ b/three\n" + oneHunk, "title one two → three  +1 -1\n" + hunkShown,
	},
	"files without hunks": {
		"diff --git a/x b/y\nsimilarity index 100%\ncopy from x\ncopy to y\n" +
			"diff --git a/r un b/r un\nold mode 100644\nnew mode 100755\nindex 1..2\nBinary files a/r un and b/r un differ\n" +
			"diff --git a/empty b/empty\nnew file mode 100644\nindex 0..e\n",
		"title x → y\nnote copied\ntitle r un\nnote mode 100644 → 100755, binary file\ntitle empty\nnote new file",
	},
	"quoted": {`diff --git "a/\303\251\"q" "b/\303\251\"q"` + "\ndeleted file mode 120000\n", "title é\"q\nnote deleted symbolic link"},
	"no final newline": {
		"--- /dev/null\n+++ b/f\n@@ -0,0 +1 @@\n+a\n\\ Kein Zeilenumbruch am Dateiende.\n",
		"title f  +1 -0\nnote new file\nheader @@ -0,0 +1 @@\n0 1 +a$",
	},
	"lines that look like names": {
		names + "@@ -1 +1 @@\n--- a\n+++ b\n@@ -5 +5 @@\n-c\n+d\n",
		"title f  +2 -2\nheader @@ -1 +1 @@\n1 0 --- a\n0 1 +++ b\nheader @@ -5 +5 @@\n5 0 -c\n0 5 +d",
	},
	"a blank line that lost its space": {"@@ -1,2 +1 @@\n\n-a\n", "header @@ -1,2 +1 @@\n1 1\n2 0 -a"},
	"mail": {
		"Subject: [PATCH] Mend\n\n--- so\n@@ odd\n---\n f | 2 +-\n\ndiff --git a/p b/p\nindex 1..2\nGIT binary patch\n" +
			"literal 3\nKcmZQzWC8#H2LJ>B\n\nliteral 0\nHcmV?d00001\n\ndiff --git a/f b/f\n" + names + oneHunk + "-- \n2.39.5\n",
		"prose Subject: [PATCH] Mend\nprose\nprose --- so\nprose @@ odd\nprose ---\nprose  f | 2 +-\nprose\n" +
			"title p\nnote binary file\ntitle f  +1 -1\n" + hunkShown + "\nprose --\nprose 2.39.5",
	},
	"merge": {
		"diff --cc f\nindex 1,2..3\n" + names + "@@@ -2,2 -2,3 +2,3 @@@\n  k\n -side\n +ours\n++both\n -last\n",
		"title f  +2 -2\nheader @@@ -2,2 -2,3 +2,3 @@@\n2 2   k\n0 0  -side\n3 3  +ours\n0 4 ++both\n0 0  -last",
	},
	"prose alone": {"commit 1\n", "note No unified diff in this text\nprose commit 1"},
	"nothing":     {"\n", "note No changes"},
}

func inUTF16(order binary.AppendByteOrder, text string) string {
	var encoded []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		encoded = order.AppendUint16(encoded, unit)
	}
	return string(encoded)
}

func TestPatchesAreReadHoweverTheyWereSaved(t *testing.T) {
	for name, c := range patches {
		crlf := strings.ReplaceAll(c.patch, "\n", "\r\n")
		for form, text := range map[string]string{
			"as written": c.patch, "BOM": bom + c.patch, "CRLF": crlf, "CR": strings.ReplaceAll(c.patch, "\n", "\r"),
			"no last line end": strings.TrimSuffix(c.patch, "\n"),
			"UTF-16LE":         inUTF16(binary.LittleEndian, bom+crlf), "UTF-16BE": inUTF16(binary.BigEndian, crlf),
			"colour": "\x1b[1m" + strings.ReplaceAll(c.patch, "\n", "\x1b[m\n\x1b[1;32m"),
		} {
			if got := show(Parse(text)); got != c.want {
				t.Errorf("%s, %s:\n%s\nwant\n%s", name, form, got, c.want)
			}
		}
	}
}

func TestAFilesOwnEscapeSequencesAreKept(t *testing.T) {
	if got := Parse("@@ -0,0 +1 @@\n+\x1b[31mred\n").Lines[1].Text; got != "\x1b[31mred" {
		t.Errorf("got %q", got)
	}
}

func TestABrokenPatchSaysWhereAndKeepsItsText(t *testing.T) {
	for text, want := range map[string]string{
		names + "@@ -1,3 +1,3 @@\n k\n":        "4: it ends before the rest of the hunk at line 3, which lacks 2 lines",
		names + "@@ -1,2 +1,2 @@\n k\noops\n":  `5: expected the rest of the hunk at line 3, which lacks 1 line, not "oops"`,
		names + oneHunk + "+c\n":               "7: the hunk at line 3 has more lines than its header says",
		names + "@@ -1 +1 @@\n-a\n-b\n+c\n":    `5: "-b" does not fit the counts in the header of the hunk at line 3`,
		names + "@@ -x +1 @@\n":                `3: expected a hunk's header, such as "@@ -1,4 +1,5 @@", not "@@ -x +1 @@"`,
		"@@ -1,-1 +1 @@\n":                     `1: expected a hunk's header`,
		"@@ -2147483647,2 +1 @@\n":             `1: expected a hunk's header`,
		names + "-a\n+b\n":                     `3: expected a hunk's @@ line, not "-a"`,
		"--- a/f\n" + oneHunk:                  "2: expected the +++ line with the file's new name",
		"diff --git a/f b/f\n+++ b/f\n":        "2: expected the --- line with the file's old name",
		"diff --git a/f b/f\nindex 1\n--- a/f": "3: it ends before the +++ line",
	} {
		doc := Parse(text)
		if got := show(doc); !strings.HasPrefix(got, "The patch breaks at line "+want) {
			t.Errorf("%q: %s", text, got)
		}
		var kept []string
		for _, line := range doc.Lines {
			kept = append(kept, line.Text)
		}
		if got := strings.Join(kept, "\n"); got != strings.TrimSuffix(text, "\n") {
			t.Errorf("of %q there is %q", text, got)
		}
	}
}

func TestInputPastALimitIsRefused(t *testing.T) {
	large, long := strings.Repeat("x", maxBytes+1), strings.Repeat("\n", maxLines+1)
	for want, doc := range map[string]*Document{
		"The patch is too large to show: the limit is 64 MiB":          Parse(large),
		"The new text is too long to show: the limit is 2000000 lines": Compare("", long, ""),
	} {
		if got := show(doc); got != want {
			t.Errorf("got %.80q, want %q", got, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, c := range patches {
		f.Add(c.patch)
	}
	f.Fuzz(func(t *testing.T, text string) {
		doc := Parse(text)
		if doc.Fault != nil && (doc.Fault.Line < 1 || doc.Fault.Line > len(doc.Lines)) {
			t.Fatalf("%v, of %d lines", doc.Fault, len(doc.Lines))
		}
		for i, line := range doc.Lines {
			if line.Partner != None && int(doc.Lines[line.Partner].Partner) != i {
				t.Fatalf("the partner of line %d has another", i)
			}
			if line.Hunk != None && doc.Sign(i) == "" {
				t.Fatalf("line %d has no sign", i)
			}
			doc.ChangedWords(i)
		}
	})
}
