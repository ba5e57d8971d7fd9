package syntax_test

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

func FuzzLooseParsingAgreesWithStrict(f *testing.F) {
	paths, _ := filepath.Glob("../fixtures/*.tui") // the pattern is well formed
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(text)
	}
	f.Add([]byte("<!-- a --><TEMPLATE><box a=b/></template ><Style>a</b></STYLE>"))
	f.Fuzz(func(t *testing.T, text []byte) {
		file, err := source.Decode("t.tui", text)
		if err != nil {
			return
		}
		loose := slices.DeleteFunc(syntax.ParseLoosely(file).Nodes, func(n syntax.Node) bool {
			_, between := n.(*syntax.Text)
			return between
		})
		if strict, err := syntax.Parse(file); err == nil && !reflect.DeepEqual(loose, strict.Parts) {
			t.Errorf("the trees of %q differ", text)
		}
	})
}
