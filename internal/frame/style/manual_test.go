package style

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

func readManual(t *testing.T) string {
	t.Helper()
	page, err := os.ReadFile("../../../docs/styles.md")
	if err != nil {
		t.Fatal(err)
	}
	return string(page)
}

func TestTheManualNamesEverything(t *testing.T) {
	var firstColumn strings.Builder
	for line := range strings.Lines(readManual(t)) {
		if cells := strings.Split(line, "|"); len(cells) > 2 {
			firstColumn.WriteString(cells[1])
		}
	}
	names := append(themed(t, Terminal(), "").variables.names(), propertyNames...)
	for _, name := range selector.PseudoClasses() {
		names = append(names, ":"+name)
	}
	for _, name := range names {
		if !regexp.MustCompile("`" + name + "[`(]").MatchString(firstColumn.String()) {
			t.Errorf("no table has a row for %s", name)
		}
	}
}

func TestTheManualsExamplesParse(t *testing.T) {
	examples := regexp.MustCompile("(?s)```css(.*?)```").FindAllStringSubmatch(readManual(t), -1)
	if len(examples) == 0 {
		t.Error("there are no examples")
	}
	for _, example := range examples {
		mustParse(t, example[1])
	}
}
