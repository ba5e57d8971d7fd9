package gogen

import (
	"bytes"
	"go/format"
)

// gofmt formats a draft as format.Source does, in a fraction of the time.
//
// The printer prints each member of a list that spans lines once more for every
// list around it, and a render is one deep expression. But what stands between
// two braces is formatted the same wherever it is. So each such piece is lifted
// out, laid out by itself if it is plain and by the printer if not, and put back.
//
// It relies on the shape of a draft: no string spans lines, and braces that do
// end one line and start another.
func gofmt(draft []byte) (formatted []byte, err error) {
	pieces := lift(draft)
	file := pieces[0]
	file.code, err = format.Source(file.code)
	if err != nil {
		return nil, err
	}
	var others []*piece
	for _, p := range pieces[1:] {
		if code, ok := layOutPlain(p.code); ok && !p.isStruct {
			p.code = code
		} else {
			others = append(others, p)
		}
	}
	if err := formatPieces(others); err != nil {
		return nil, err
	}
	return file.restore(make([]byte, 0, 2*len(draft)), nil), nil
}

func formatPieces(pieces []*piece) error {
	file := []byte("package p\n")
	for _, p := range pieces {
		head := "func _() {\n"
		switch {
		case p.isStruct:
			head = "type _ struct {\n"
		case p.isList():
			head = "var _ = _{\n"
		}
		file = append(append(append(file, pieceMark+head...), p.code...), "}\n"...)
	}
	formatted, err := format.Source(file)
	if err != nil {
		return err
	}
	for i, code := range bytes.Split(formatted, []byte(pieceMark))[1:] {
		pieces[i].code = code[bytes.IndexByte(code, '\n')+1 : len(code)-len("}\n")]
	}
	return nil
}

const pieceMark = "\n// piece\n"

// piece is the lines between two braces, with a blank name in place of each piece inside.
type piece struct {
	code     []byte
	inside   []*piece
	isStruct bool // it is the fields of a struct type
}

func (p *piece) isList() bool { return bytes.HasSuffix(p.code, []byte(",\n")) }

// lift returns the whole draft, and then every piece in it.
func lift(draft []byte) []*piece {
	pieces := []*piece{{}}
	open := []*piece{pieces[0]}
	for line := range bytes.Lines(draft) {
		if line[0] == '}' {
			inner, outer := open[len(open)-1], open[len(open)-2]
			open = open[:len(open)-1]
			if len(inner.code) > 0 {
				pieces, outer.inside = append(pieces, inner), append(outer.inside, inner)
				outer.code = append(outer.code, '_')
				if inner.isList() {
					outer.code = append(outer.code, ',')
				}
				outer.code = append(outer.code, '\n')
			}
		}
		current := open[len(open)-1]
		current.code = append(current.code, line...)
		if bytes.HasSuffix(line, []byte("{\n")) {
			open = append(open, &piece{isStruct: bytes.HasSuffix(line, []byte(" struct {\n"))})
		}
	}
	return pieces
}

// restore appends p's lines with an indent, and the pieces inside it in their places.
func (p *piece) restore(to, indent []byte) []byte {
	inside := p.inside
	for line := range bytes.Lines(p.code) {
		switch rest := bytes.TrimLeft(line, "\t"); string(rest) {
		case "_\n", "_,\n":
			// A piece's lines have one tab of their own.
			to, inside = inside[0].restore(to, append(indent, line[1:len(line)-len(rest)]...)), inside[1:]
		case "\n":
			to = append(to, '\n')
		default:
			to = append(append(to, indent...), line...)
		}
	}
	return to
}
