package docs

import (
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/transform"
	"github.com/blocktui/blocktui/internal/frame/style"
)

func compile(language, text string) error {
	if language == "css" {
		_, err := style.Parse(text)
		return err
	}
	if !strings.Contains(text, "<template>") && !strings.HasPrefix(text, "<style") {
		text = "<template>" + text + "</template>"
	}
	file, err := source.Decode("snippet.tui", []byte(text))
	if err == nil {
		_, err = transform.Compile(file)
	}
	return err
}

func TestTemplateAndStyleSnippetsAreQuotedOrCompile(t *testing.T) {
	templates := joined(files(t, ".tui"))
	for page, text := range files(t, ".md") {
		for _, match := range snippet.FindAllStringSubmatch(text, -1) {
			if match[1] == "go" || strings.Contains(templates, unindented(match[2])) {
				continue
			}
			if err := compile(match[1], match[2]); err != nil {
				t.Errorf("%s: %v\n%s", page, err, match[2])
			}
		}
	}
}
