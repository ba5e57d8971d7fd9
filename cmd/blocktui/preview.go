package main

import (
	"flag"

	"github.com/blocktui/blocktui/internal/compiler/interp"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/stock"
	"github.com/blocktui/blocktui/internal/compiler/transform"
	"github.com/blocktui/blocktui/widgets/code"
	"github.com/blocktui/blocktui/widgets/diff"
	"github.com/blocktui/blocktui/widgets/markdown"
	"github.com/blocktui/blocktui/widgets/picture"
	"github.com/blocktui/blocktui/widgets/terminal"
)

// preview is a template that is interpreted on JSON data.
type preview struct {
	program *interp.Program
	data    map[string]any
}

func dataFlag(flags *flag.FlagSet) *string {
	return flags.String("data", "", "a JSON `file` whose object gives the template its names")
}

// previewOptions gives the interpreter every widget.
func previewOptions() interp.Options {
	components := stock.Components(&markdown.Markdown{}, &code.Code{}, &diff.Diff{}, &picture.Image{}, &terminal.Terminal{})
	return interp.Options{Components: components}
}

// oneTemplate returns the only argument.
func oneTemplate(args []string) (string, error) {
	if len(args) != 1 {
		return "", usagef("it takes one template, not %d", len(args))
	}
	return args[0], nil
}

// loadPreview reads a template and its data. With no dataPath, the data is empty.
func loadPreview(path, dataPath string) (*preview, error) {
	compiled, err := compileFile(path)
	if err != nil {
		return nil, err
	}
	p := &preview{data: map[string]any{}}
	p.program, err = interp.New(compiled, previewOptions())
	if err == nil && dataPath != "" {
		p.data, err = source.ReadData(dataPath)
	}
	return p, err
}

func compileFile(path string) (*ir.Template, error) {
	file, err := source.Read(path)
	if err != nil {
		return nil, err
	}
	return transform.Compile(file)
}
