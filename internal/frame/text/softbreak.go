package text

// SoftBreak reports whether the line ends only because it was full, and how many spaces lie between it and the next.
func (l Line) SoftBreak() (spaces int, soft bool) {
	if l.unshaped {
		return 0, false
	}
	marks := l.paragraph.detail.marks
	inked := l.end
	for inked > l.start && marks[inked-1]&blank != 0 {
		inked--
	}
	next := inked
	for next < len(marks) && marks[next]&blank != 0 {
		next++
	}
	return next - inked, next < len(marks) && marks[next]&lineEnd == 0
}
