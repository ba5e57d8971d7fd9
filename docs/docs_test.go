// Package docs has no code. Its tests hold the manual to the programs that it quotes.
package docs

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"
	"testing"
)

var (
	project = os.DirFS("..")
	snippet = regexp.MustCompile("(?ms)^ *```(go|html|css)\n(.*?)^ *```")
)

// files returns the contents of the project's files with an extension, by path.
func files(t *testing.T, extension string) map[string]string {
	t.Helper()
	found := map[string]string{}
	err := fs.WalkDir(project, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && (entry.Name() == "testdata" || entry.Name() == ".git"):
			return fs.SkipDir
		case path.Ext(name) == extension:
			content, err := fs.ReadFile(project, name)
			found[name] = string(content)
			return err
		}
		return nil
	})
	if err != nil || len(found) == 0 {
		t.Fatalf("found %d %s files: %v", len(found), extension, err)
	}
	return found
}

func unindented(text string) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		out.WriteString("\n" + strings.Join(strings.Fields(line), " "))
	}
	return out.String() + "\n"
}

func joined(files map[string]string) string {
	var all strings.Builder
	for _, content := range files {
		all.WriteString(unindented(content))
	}
	return all.String()
}

func TestGoSnippetsAreQuotedFromCodeThatIsBuilt(t *testing.T) {
	built := joined(files(t, ".go"))
	for page, text := range files(t, ".md") {
		for _, match := range snippet.FindAllStringSubmatch(text, -1) {
			if match[1] == "go" && !strings.Contains(built, unindented(match[2])) {
				t.Errorf("%s quotes Go that no file has:\n%s", page, match[2])
			}
		}
	}
}
