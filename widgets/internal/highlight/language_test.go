package highlight

import (
	"fmt"
	"testing"

	"github.com/alecthomas/chroma/v2/lexers"
)

func TestFilesOfOneExtensionShareASearch(t *testing.T) {
	before := languages.searches
	for i := range 50 {
		findLanguage("", fmt.Sprintf("dir/file%d.zig", i))
	}
	if searches := languages.searches - before; searches > 1 {
		t.Errorf("%d searches", searches)
	}
	for _, name := range []string{"CMakeLists.txt", "notes.txt", "Makefile.bak", "Dockerfile.dev", "nginx.conf", ".bashrc", "a.b.go"} {
		if got, want := findLanguage("", name), lexers.Match(name); got == nil || got.lexer != want {
			t.Errorf("%s is not %s", name, want.Config().Name)
		}
	}
}
