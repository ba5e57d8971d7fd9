package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/format"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

var fmtCommand = command{
	name:      "fmt",
	arguments: "[-w] [-l] [F.tui | folder]...",
	summary:   "give templates one standard form",
	details: `It prints the result, unless -w or -l is given. With no file, it reads standard input.
A file that does not parse is reported and left as it is.`,
	define: func(flags *flag.FlagSet) action {
		var f formatter
		flags.BoolVar(&f.write, "w", false, "write the result back to each file")
		flags.BoolVar(&f.list, "l", false, "print the names of the files that are not in standard form")
		return func(args []string, s streams) error {
			f.streams = s
			return f.run(args)
		}
	},
}

type formatter struct {
	streams
	write, list bool
}

func (f *formatter) run(paths []string) error {
	if len(paths) == 0 {
		if f.write {
			return usagef("-w needs a file")
		}
		data, err := io.ReadAll(io.LimitReader(f.in, source.MaxSize+1))
		if err != nil {
			return err
		}
		return f.format("<standard input>", data)
	}
	var faults []error
	for _, path := range paths {
		if folder, all := strings.CutSuffix(path, "..."); all {
			path = filepath.Clean(folder)
		}
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			faults = append(faults, f.file(path))
			continue
		}
		err := filepath.WalkDir(path, func(found string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil:
				faults = append(faults, err)
			case entry.IsDir() && found != path && strings.HasPrefix(entry.Name(), "."):
				return filepath.SkipDir
			case !entry.IsDir() && source.IsTemplate(found):
				faults = append(faults, f.file(found))
			}
			return nil
		})
		faults = append(faults, err)
	}
	return errors.Join(faults...)
}

func (f *formatter) file(path string) error {
	data, err := source.ReadAtMost(path, source.MaxSize)
	if err != nil {
		return err
	}
	return f.format(path, data)
}

func (f *formatter) format(path string, data []byte) error {
	file, err := source.Decode(path, data)
	if err != nil {
		return err
	}
	formatted, err := format.Source(file)
	switch {
	case err != nil:
		return err
	case !f.write && !f.list:
		_, err = f.out.Write(formatted)
		return err
	case bytes.Equal(formatted, data):
		return nil
	case f.list:
		fmt.Fprintln(f.out, source.Printable(path))
	}
	if f.write {
		return source.WriteFile(path, formatted)
	}
	return nil
}
