package main

import (
	"bytes"
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// How many bytes a preview takes. Markdown is laid out whole, so a longer one shows as its source.
const (
	textLimit     = 1 << 20
	markdownLimit = 128 << 10
	binaryLimit   = 4 << 10
)

// Entry is a file or a folder.
type Entry struct {
	Path, Name string
	Folder     bool
}

func pathOf(e Entry) string { return e.Path }
func nameOf(e Entry) string { return e.Name }
func isFolder(e Entry) bool { return e.Folder }

// readFolder lists folders first. A link counts as what it leads to.
func readFolder(_ context.Context, folder Entry) ([]Entry, error) {
	found, err := os.ReadDir(folder.Path)
	if err != nil {
		return nil, cause(err)
	}
	var folders, files []Entry
	for _, f := range found {
		e := Entry{filepath.Join(folder.Path, f.Name()), f.Name(), f.IsDir()}
		if f.Type() == fs.ModeSymlink {
			target, err := os.Stat(e.Path)
			e.Folder = err == nil && target.IsDir()
		}
		if e.Folder {
			folders = append(folders, e)
		} else {
			files = append(files, e)
		}
	}
	return slices.Concat(folders, files), nil
}

// cause drops the path from an error, since the screen already shows it.
func cause(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}

// Preview is what the right pane shows.
type Preview struct {
	Entry
	Text             string
	Note             string // under the text, or in its place
	Markdown, Binary bool
	Picture          bool
	Failed           bool
}

func previewOf(e Entry) Preview {
	p := Preview{Entry: e}
	if err := p.read(); err != nil {
		p.Note, p.Failed = "Cannot read it: "+cause(err).Error(), true
	}
	return p
}

func (p *Preview) read() error {
	info, err := os.Stat(p.Path)
	switch {
	case err != nil:
		return err
	case info.IsDir():
		p.Note = "A folder"
		return nil
	case !info.Mode().IsRegular():
		p.Note = "A pipe, socket or device" // even to open one may block, or have an effect
		return nil
	}
	file, err := os.Open(p.Path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // nothing was written
	data, err := io.ReadAll(io.LimitReader(file, textLimit))
	if err == nil {
		p.fill(data, max(info.Size(), int64(len(data))))
	}
	return err
}

// isPicture goes by the content, and then by the name, so that a damaged picture is said to be one.
func isPicture(name string, data []byte) bool {
	signatures := []string{"\x89PNG", "\xff\xd8\xff", "GIF87a", "GIF89a"}
	hasSignature := slices.ContainsFunc(signatures, func(start string) bool { return bytes.HasPrefix(data, []byte(start)) })
	return hasSignature || slices.Contains([]string{".png", ".jpg", ".jpeg", ".gif"}, strings.ToLower(filepath.Ext(name)))
}

func (p *Preview) fill(data []byte, size int64) {
	if isPicture(p.Name, data) {
		p.Picture = true
		p.Note = fmt.Sprint("A picture, ", size, " bytes")
		return
	}
	text, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	p.Binary = err != nil || bytes.IndexByte(text, 0) >= 0
	if p.Binary {
		data = data[:min(len(data), binaryLimit)]
		p.Text, p.Note = hex.Dump(data), "Binary, "
	} else {
		p.Text = string(text)
		p.Markdown = len(text) <= markdownLimit && strings.EqualFold(filepath.Ext(p.Name), ".md")
	}
	p.Note += fmt.Sprint(size, " bytes")
	if int64(len(data)) < size {
		p.Note += fmt.Sprintf("; the first %d KiB shown", len(data)>>10)
	}
}
