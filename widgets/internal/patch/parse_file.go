package patch

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/sourcegraph/go-diff/diff"
)

const noFile = "/dev/null"

// file is what the lines before a file's hunks say.
type file struct {
	oldName, newName string
	oldMode          string
	notes            []string
}

func (p *parser) seesGitFile() bool {
	return p.sees(0, "diff --git ") || p.sees(0, "diff --cc ") || p.sees(0, "diff --combined ")
}

func (p *parser) readGitFile() *Fault {
	var f file
	firstLine := p.peek(0)
	f.oldName, f.newName = gitNames(firstLine)
	p.at++
	for f.readHeader(p.peek(0)) {
		p.at++
	}
	if p.peek(0) == "GIT binary patch" {
		f.notes = append(f.notes, "binary file")
		p.skipBinary()
	}
	if p.sees(0, "--- ") || p.sees(0, "+++ ") || p.sees(0, "@@") {
		return p.readFile(f)
	}
	f.newName = cmp.Or(f.newName, firstLine)
	p.addTitle(f)
	return nil
}

// gitNames returns the names in a file's first line, or none if spaces keep them from being told apart.
func gitNames(line string) (oldName, newName string) {
	if !strings.HasPrefix(line, "diff --git ") { // a merge has one name
		name := unquoted(strings.SplitN(line, " ", 3)[2])
		return name, name
	}
	// go-diff reads this line only for a few kinds of file, of which a new mode is the shortest.
	parsed, err := diff.NewFileDiffReader(strings.NewReader(line + "\nold mode 0\nnew mode 0\n")).ReadAllHeaders()
	if err != nil {
		return "", ""
	}
	return withoutPrefixes(parsed.OrigName, parsed.NewName)
}

func unquoted(name string) string {
	if text, err := strconv.Unquote(name); err == nil && name[0] == '"' {
		return text
	}
	return name
}

// withoutPrefixes drops a/ and b/, or the other letters that git may use for the two sides.
func withoutPrefixes(oldName, newName string) (string, string) {
	prefixed := func(name string) bool { return len(name) > 2 && name[1] == '/' && name[0] != '.' }
	if prefixed(oldName) && prefixed(newName) && oldName[0] != newName[0] {
		return oldName[2:], newName[2:]
	}
	return oldName, newName
}

// readHeader takes one of git's extended header lines, and reports whether it is one.
func (f *file) readHeader(line string) bool {
	value := ""
	starts := func(prefix string) (found bool) {
		value, found = strings.CutPrefix(line, prefix)
		return found
	}
	switch {
	case starts("index "), starts("similarity index "):
	case starts("dissimilarity index "):
		f.notes = append(f.notes, "rewritten")
	case starts("old mode "):
		f.oldMode = value
	case starts("new mode "):
		f.notes = append(f.notes, "mode "+f.oldMode+" → "+value)
	case starts("mode "): // of a merge
		f.notes = append(f.notes, "mode "+strings.Replace(value, "..", " → ", 1))
	case starts("new file mode "):
		f.notes = append(f.notes, "new "+kindOfFile(value))
	case starts("deleted file mode "):
		f.notes = append(f.notes, "deleted "+kindOfFile(value))
	case starts("rename from "), starts("copy from "):
		f.oldName = unquoted(value)
	case starts("rename to "):
		f.newName = unquoted(value)
		f.notes = append(f.notes, "renamed")
	case starts("copy to "):
		f.newName = unquoted(value)
		f.notes = append(f.notes, "copied")
	case starts("Binary files "):
		f.notes = append(f.notes, "binary file")
	default:
		return false
	}
	return true
}

func kindOfFile(mode string) string {
	switch mode {
	case "100755":
		return "executable file"
	case "120000":
		return "symbolic link"
	case "160000":
		return "submodule"
	}
	return "file"
}

// skipBinary passes the encoded contents of a file: a block for each direction, which a blank line ends.
func (p *parser) skipBinary() {
	p.at++
	for p.sees(0, "literal ") || p.sees(0, "delta ") {
		p.at++
		for p.peek(0) != "" && !p.seesGitFile() {
			p.at++
		}
		if p.peek(0) == "" {
			p.at++
		}
	}
}

// readFile reads a file from its --- line on.
func (p *parser) readFile(f file) *Fault {
	if !p.sees(0, "--- ") {
		return p.expected("the --- line with the file's old name")
	}
	oldLine := p.peek(0)
	for p.sees(0, "--- ") { // a merge may name each parent's
		p.at++
	}
	if !p.sees(0, "+++ ") {
		return p.expected("the +++ line with the file's new name")
	}
	if f.newName == "" {
		f.readNames(oldLine, p.peek(0))
	}
	p.at++
	if !p.skipToHunk() {
		return p.expected("a hunk's @@ line")
	}
	title := p.addTitle(f)
	fault := p.readHunks(f.newName)
	p.doc.Lines[title].Text += p.doc.tally(title)
	return fault
}

// readNames takes the names of a file that git did not introduce.
func (f *file) readNames(oldLine, newLine string) {
	// go-diff refuses the times of BSD diff and Subversion, and none is shown.
	oldLine, _, _ = strings.Cut(oldLine, "\t")
	newLine, _, _ = strings.Cut(newLine, "\t")
	oldName, newName, _, _, err := diff.NewFileDiffReader(strings.NewReader(oldLine + "\n" + newLine + "\n")).ReadFileHeaders()
	switch {
	case err != nil:
		f.oldName, f.newName = oldLine, newLine
	case oldName == noFile:
		f.newName = strings.TrimPrefix(newName, "b/")
		f.notes = append(f.notes, "new file")
	case newName == noFile:
		f.newName = strings.TrimPrefix(oldName, "a/")
		f.notes = append(f.notes, "deleted file")
	default:
		f.oldName, f.newName = withoutPrefixes(oldName, newName)
	}
}

// addTitle adds a file's name and notes, and returns the index of the name.
func (p *parser) addTitle(f file) int {
	p.found = true
	index, title := len(p.doc.Lines), f.newName
	if cmp.Or(f.oldName, title) != title {
		title = f.oldName + " → " + title
	}
	p.doc.add(Title, title)
	if len(f.notes) > 0 {
		p.doc.add(Note, strings.Join(f.notes, ", "))
	}
	return index
}
