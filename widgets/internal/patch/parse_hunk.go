package patch

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/sourcegraph/go-diff/diff"
)

// maxParents bounds the sides of a merge.
const maxParents = 100

// side is where a hunk has got to in one version of a file.
type side struct{ next, left int }

// take returns the number of the next line.
func (s *side) take() int {
	s.next++
	s.left--
	return s.next - 1
}

// skipToHunk passes blank lines if a hunk follows them, and reports whether one does.
func (p *parser) skipToHunk() bool {
	ahead := 0
	for p.at+ahead < len(p.lines) && p.peek(ahead) == "" {
		ahead++
	}
	found := p.sees(ahead, "@@")
	if found {
		p.at += ahead
	}
	return found
}

func (p *parser) readHunks(filename string) *Fault {
	for p.skipToHunk() {
		if fault := p.readHunk(filename); fault != nil {
			return fault
		}
	}
	return nil
}

func (p *parser) readHunk(filename string) *Fault {
	name := fmt.Sprintf("the hunk at line %d", p.at+1)
	sides := readRanges(p.peek(0))
	if sides == nil {
		return p.expected(`a hunk's header, such as "@@ -1,4 +1,5 @@"`)
	}
	p.doc.add(Header, p.peek(0))
	p.doc.startHunk(filename)
	p.at++
	for slices.ContainsFunc(sides, func(s side) bool { return s.left > 0 }) {
		if fault := p.readCode(sides, name); fault != nil {
			return fault
		}
	}
	if p.seesSpareCode() {
		return p.fault(name + " has more lines than its header says")
	}
	return nil
}

// readRanges returns the old sides of a hunk's header and then its new one, or nil if it is none.
func readRanges(header string) (sides []side) {
	marks, rest, _ := strings.Cut(header, " ")
	parents := len(marks) - 1
	fields := strings.SplitN(rest, " ", parents+3)
	if parents > maxParents || strings.Trim(marks, "@") != "" || len(fields) < parents+2 || fields[parents+1] != marks {
		return nil
	}
	var result side
	for _, parent := range fields[:parents] {
		hunks, err := diff.ParseHunks([]byte("@@ " + parent + " " + fields[parents] + " @@"))
		if err != nil || len(hunks) != 1 {
			return nil
		}
		sides = append(sides, side{int(hunks[0].OrigStartLine), int(hunks[0].OrigLines)})
		result = side{int(hunks[0].NewStartLine), int(hunks[0].NewLines)}
	}
	sides = append(sides, result)
	if slices.ContainsFunc(sides, func(s side) bool { return s.next < 0 || s.left < 0 || s.next > math.MaxInt32-s.left }) {
		return nil
	}
	return sides
}

// readCode reads a line of a hunk, which starts with a sign for each old side.
func (p *parser) readCode(sides []side, hunkName string) *Fault {
	parents := len(sides) - 1
	raw, hasCode := p.codeLine(parents)
	if !hasCode {
		lacking := slices.MaxFunc(sides, func(a, b side) int { return a.left - b.left }).left
		return p.expected("the rest of " + hunkName + ", which lacks " + countLines(lacking))
	}
	signs := raw[:parents]
	kind, inParent := Context, byte(' ')
	if strings.Contains(signs, "-") {
		kind, inParent = Removed, '-'
	} else if strings.Contains(signs, "+") {
		kind = Added
	}
	oldNumber, newNumber := 0, 0
	for i := range parents {
		if signs[i] == inParent && i == 0 {
			oldNumber = sides[i].take()
		} else if signs[i] == inParent {
			sides[i].take()
		}
	}
	if kind != Removed {
		newNumber = sides[parents].take()
	}
	if slices.ContainsFunc(sides, func(s side) bool { return s.left < 0 }) {
		return p.fault(excerpt(p.peek(0)) + " does not fit the counts in the header of " + hunkName)
	}
	p.doc.addCode(kind, raw[parents:], oldNumber, newNumber)
	if parents > 1 {
		hunk := &p.doc.Hunks[len(p.doc.Hunks)-1]
		hunk.Signs = append(hunk.Signs, signs)
	}
	p.at++
	if p.sees(0, `\`) { // the words after it depend on the locale
		p.doc.Lines[len(p.doc.Lines)-1].Unterminated = true
		p.at++
	}
	return nil
}

func countLines(count int) string {
	if count == 1 {
		return "1 line"
	}
	return fmt.Sprintf("%d lines", count)
}

// codeLine returns the next line if it has its signs. Editors and mailers strip those of a blank one.
func (p *parser) codeLine(parents int) (raw string, ok bool) {
	if !p.more() {
		return "", false
	}
	raw = p.lines[p.at]
	if line := p.peek(0); len(line) < parents && strings.TrimSpace(line) == "" {
		return strings.Repeat(" ", parents) + raw[len(line):], true
	}
	return raw, len(raw) >= parents && strings.Trim(raw[:parents], " +-") == ""
}

// seesSpareCode reports whether a line of a file follows a hunk that is complete.
func (p *parser) seesSpareCode() bool {
	line := strings.TrimRight(p.peek(0), " ")
	isSignature := line == "--" || line == "---"
	return line != "" && strings.ContainsAny(line[:1], " +-") && !isSignature && !p.seesNames(0)
}
