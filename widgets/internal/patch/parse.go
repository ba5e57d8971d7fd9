package patch

import (
	"slices"
	"strings"
)

// parser finds where the parts of a patch start and end, and go-diff reads their headers. That library
// cannot do both: it does not count a hunk's lines, so it misses a broken one and takes a mail's
// signature for a removed line. Nor does it know merges, or in which line a fault is.
type parser struct {
	lines []string // without line feeds
	at    int      // the index of the next one
	doc   Document
	found bool // it is a diff, and not only prose
}

// Parse reads what git diff, git show, git log -p, git format-patch and diff -u write.
func Parse(text string) *Document {
	text, fault := decode(text, "patch")
	if fault != nil {
		return &Document{Fault: fault}
	}
	text = strings.TrimLeft(withoutColour(text), bom)
	if strings.TrimSpace(text) == "" {
		return noted("No changes")
	}
	p := &parser{lines: strings.Split(strings.TrimSuffix(text, "\n"), "\n")}
	p.doc.Lines = make([]Line, 0, len(p.lines)+1)
	for p.more() {
		if fault := p.readPart(); fault != nil {
			return p.asText(fault)
		}
	}
	if !p.found {
		p.doc.Lines = slices.Insert(p.doc.Lines, 0, plainLine(Note, "No unified diff in this text"))
	}
	p.doc.pair()
	return &p.doc
}

func (p *parser) more() bool { return p.at < len(p.lines) }

// peek returns the line that is so far ahead, without its line end, or nothing past the last.
func (p *parser) peek(ahead int) string {
	if p.at+ahead >= len(p.lines) {
		return ""
	}
	return strings.TrimRight(p.lines[p.at+ahead], "\r")
}

func (p *parser) sees(ahead int, prefix string) bool { return strings.HasPrefix(p.peek(ahead), prefix) }

func (p *parser) fault(cause string) *Fault {
	return &Fault{Line: min(p.at+1, len(p.lines)), Cause: cause}
}

// expected says that something else is next.
func (p *parser) expected(what string) *Fault {
	if !p.more() {
		return p.fault("it ends before " + what)
	}
	return p.fault("expected " + what + ", not " + excerpt(p.peek(0)))
}

func (p *parser) readPart() *Fault {
	line := p.peek(0)
	switch {
	case p.seesGitFile():
		return p.readGitFile()
	case p.sees(0, "diff ") && p.seesNames(1):
		p.at++ // the command that diff -r ran
		return nil
	case p.seesNames(0):
		return p.readFile(file{})
	case p.sees(0, "@@ -") || p.sees(0, "@@@ -"):
		p.found = true
		return p.readHunks("")
	case isFileMessage(line):
		p.found = true
		p.doc.add(Title, line)
	default:
		p.doc.add(Prose, line)
	}
	p.at++
	return nil
}

// seesNames reports whether a file starts so far ahead. A commit's message may have a line of dashes too.
func (p *parser) seesNames(ahead int) bool {
	return p.sees(ahead, "--- ") && (p.sees(ahead+1, "+++ ") || p.sees(ahead+1, "@@ -"))
}

// isFileMessage reports whether a line is all that diff -r says of a file.
func isFileMessage(line string) bool {
	differ := strings.HasSuffix(line, " differ")
	return strings.HasPrefix(line, "Only in ") && strings.Contains(line, ": ") ||
		differ && (strings.HasPrefix(line, "Binary files ") || strings.HasPrefix(line, "Files "))
}

// asText returns the patch as it is written, with its own line numbers.
func (p *parser) asText(fault *Fault) *Document {
	doc := &Document{Fault: fault, Lines: p.doc.Lines[:0]}
	for i, text := range p.lines {
		doc.add(Prose, strings.TrimRight(text, "\r"))
		doc.Lines[i].New = int32(i + 1)
	}
	return doc
}
