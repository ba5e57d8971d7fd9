package docs

import (
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	code        = regexp.MustCompile("(?s)```.*?```|`[^`\n]*`")
	fence       = regexp.MustCompile("(?s)```.*?```")
	localLink   = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)$`)
	punctuation = regexp.MustCompile(`[^\pL\pN _-]`)
)

// A link leads to a file of the project, and may name one of its headings.
type link struct{ file, anchor string }

func linksOf(page, text string) (links []link) {
	for _, match := range localLink.FindAllStringSubmatch(code.ReplaceAllString(text, ""), -1) {
		file := page
		if match[1] != "" {
			file = path.Join(path.Dir(page), match[1])
		}
		links = append(links, link{file, match[2]})
	}
	return links
}

// anchorsOf names a page's headings as GitHub does.
func anchorsOf(text string) (anchors []string) {
	for _, match := range heading.FindAllStringSubmatch(fence.ReplaceAllString(text, ""), -1) {
		words := punctuation.ReplaceAllString(strings.ToLower(match[1]), "")
		anchors = append(anchors, strings.ReplaceAll(words, " ", "-"))
	}
	return anchors
}

func TestLinksLeadSomewhere(t *testing.T) {
	pages := files(t, ".md")
	for page, text := range pages {
		for _, to := range linksOf(page, text) {
			if _, err := fs.Stat(project, to.file); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if to.anchor != "" && !slices.Contains(anchorsOf(pages[to.file]), to.anchor) {
				t.Errorf("%s: %s has no heading %q", page, to.file, to.anchor)
			}
		}
	}
}

func TestTheReadmeLinksToEveryPage(t *testing.T) {
	pages := files(t, ".md")
	listed := map[string]bool{}
	for _, to := range linksOf("README.md", pages["README.md"]) {
		listed[to.file] = true
	}
	for page := range pages {
		if strings.HasPrefix(page, "docs/") && !listed[page] {
			t.Errorf("README.md has no link to %s", page)
		}
	}
}
