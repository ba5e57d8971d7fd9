// Package source reads templates and their data as people save them, and turns
// byte offsets into errors that name a line and a column.
package source

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"sort"
	"unicode/utf8"
)

// The limits of a template. Past one comes an error.
const (
	MaxSize  = 16 << 20 // bytes in the file
	MaxDepth = 1000     // levels of elements, or of one expression
)

// File is decoded text: UTF-8, with every line ended by a line feed alone.
// Positions in it are byte offsets into Text.
type File struct {
	Name string
	Text string

	lines []int32 // where each line starts
	runes []int32 // the characters before each stride of bytes
}

// stride keeps the column of a position cheap to find on a very long line.
const stride = 256

// Read loads and decodes a template.
func Read(path string) (*File, error) {
	data, err := ReadAtMost(path, MaxSize)
	if err != nil {
		return nil, err
	}
	return Decode(path, data)
}

// ReadAtMost loads a file, but stops one byte past limit: enough to refuse it.
func ReadAtMost(path string, limit int) ([]byte, error) {
	var data []byte
	file, err := os.Open(path)
	if err == nil {
		data, err = io.ReadAll(io.LimitReader(file, int64(limit)+1))
		err = errors.Join(err, file.Close())
	}
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, &Error{File: path, Line: 1, Column: 1, Cause: "cannot read the file: " + failed.Err.Error(), Err: err}
	}
	return data, err
}

// Decode turns the bytes of a template into a File.
func Decode(name string, data []byte) (*File, error) {
	if len(data) > MaxSize {
		return nil, &Error{File: name, Line: 1, Column: 1, Cause: "the file is larger than the limit of 16 MiB"}
	}
	return decode(name, data)
}

func newFile(name, text string) *File {
	f := &File{Name: name, Text: text, lines: []int32{0}}
	var runes int32
	for i := range len(text) {
		if i%stride == 0 {
			f.runes = append(f.runes, runes)
		}
		if utf8.RuneStart(text[i]) {
			runes++
		}
		if text[i] == '\n' {
			f.lines = append(f.lines, int32(i+1))
		}
	}
	f.runes = append(f.runes, runes)
	return f
}

// Position returns the line and column of an offset, both from 1. A column
// counts characters.
func (f *File) Position(offset int) (line, column int) {
	offset = min(max(offset, 0), len(f.Text))
	line = sort.Search(len(f.lines), func(i int) bool { return int(f.lines[i]) > offset })
	return line, f.runesBefore(offset) - f.runesBefore(int(f.lines[line-1])) + 1
}

// Offset is the inverse of Position. A place past the end of a line or of the
// file gives that end.
func (f *File) Offset(line, column int) int {
	if line > len(f.lines) {
		return len(f.Text)
	}
	start := int(f.lines[max(line, 1)-1])
	for i, r := range f.Text[start:] {
		column--
		if column <= 0 || r == '\n' {
			return start + i
		}
	}
	return len(f.Text)
}

func (f *File) runesBefore(offset int) int {
	count := int(f.runes[offset/stride])
	for i := offset - offset%stride; i < offset; i++ {
		if utf8.RuneStart(f.Text[i]) {
			count++
		}
	}
	return count
}
