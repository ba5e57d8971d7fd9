package markdown

import "strings"

// Finished returns the size of the blocks at the start of source that no added text can extend. They
// can be shown or printed apart from the rest, though a link or a footnote is then defined only in its own part.
func Finished(source string) int {
	d := newDocument(options{github: true}) // so that details are not cut in two
	d.grow(source)
	line := d.resume.line
	if len(d.resume.spine) > 1 {
		line = d.root.children[d.resume.spine[0].settled].line
	}
	size := 0
	for ; line > 0 && size < len(source); line-- {
		end := strings.IndexAny(source[size:], "\r\n")
		if end < 0 {
			return 0
		}
		size += end + 1
		if strings.HasPrefix(source[size-1:], "\r\n") {
			size++
		}
	}
	return size
}
