package source

import "github.com/blocktui/blocktui/internal/textfile"

const byteOrderMark = '\uFEFF'

func decode(name string, data []byte) (*File, error) {
	text, fault := textfile.Decode(data)
	f := newFile(name, text)
	if fault != nil {
		return nil, f.Errorf(fault.Offset, "%s", fault.Cause).WithCure(fault.Cure)
	}
	return f, nil
}
