package main

import (
	"encoding/json"
	"flag"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/compiler/explain"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

var explainCommand = command{
	name:      "explain",
	arguments: "[-data F.json] [-json] F.tui",
	summary:   "show a template's blocks, flags and hoists",
	details:   "With -data, it also shows the nodes that a patch of the first render visits.",
	define: func(flags *flag.FlagSet) action {
		data := dataFlag(flags)
		asJSON := flags.Bool("json", false, "print only the first render's block tree, as JSON")
		return func(args []string, s streams) error {
			path, err := oneTemplate(args)
			if err != nil {
				return err
			}
			if *asJSON || *data != "" {
				return explainRender(path, *data, *asJSON, s)
			}
			// Nothing is run, so the template may use its own package's components.
			compiled, err := compileFile(path)
			if err != nil {
				return err
			}
			return writeString(s.out, explain.Outline(compiled))
		}
	},
}

func explainRender(path, dataPath string, asJSON bool, s streams) error {
	p, err := loadPreview(path, dataPath)
	if err != nil {
		return err
	}
	var tree explain.Block
	if err := source.Catch(func() { tree = explain.Tree(new(block.Builder).Build(p.program.Render(p.data))) }); err != nil {
		return err
	}
	if asJSON {
		return json.NewEncoder(s.out).Encode(tree)
	}
	return writeString(s.out, explain.Outline(p.program.Template)+"\nA patch of the first render visits:\n\n"+tree.String())
}
