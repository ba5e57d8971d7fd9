package stock_test

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/stock"
	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

var renderMethod = regexp.MustCompile(`(?m)^func \((?:\w+ )?\*([A-Z]\w*)(?:\[.*\])?\) Render\(\)`)

func TestEveryWidgetIsListed(t *testing.T) {
	paths, _ := filepath.Glob("../../../widgets/*.go")
	listed, found := stock.Components(), 0
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		for _, match := range renderMethod.FindAllStringSubmatch(compilertest.Read(t, path), -1) {
			found++
			if listed[match[1]] == nil {
				t.Errorf("widgets.%s is missing from the list in stock.go", match[1])
			}
		}
	}
	if found == 0 {
		t.Error("no widget was found")
	}
}
