package gotest

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestArgs(t *testing.T) {
	tool := Tool{Flags: []string{"-race", "-args", "-own"}}
	got := tool.Args(Job{Packages: []string{"./a"}, Tests: []string{"TestB/a+b_(x)", "TestA", "TestA"}, Fresh: true})
	want := []string{"./a", "-count=1", "-race", "-run", `^TestA$|^TestB$/^a\+b_\(x\)$`, "-args", "-own"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAPatternThatIsTooLongTakesInMoreTests(t *testing.T) {
	var subtests, tests []string
	for i := range 5000 {
		subtests = append(subtests, fmt.Sprint("TestMany/", i))
		tests = append(tests, fmt.Sprint("Test", i))
	}
	if got := runPattern(subtests); got != "^TestMany$" {
		t.Errorf("for many subtests: %.40q", got)
	}
	if got := runPattern(tests); got != "" {
		t.Errorf("for many tests: %.40q", got)
	}
}

func TestEventsMayBeCutAnywhere(t *testing.T) {
	const stream = "not JSON\n" + `{"Action":"output","Output":"日本\n"}` + "\r\n{}\n" + `{"Action":"pass"}`
	want := []Event{{Action: "output", Output: "日本\n"}, {Action: "pass"}}
	for cut := range len(stream) {
		var got []Event
		d := &decoder{report: func(events []Event) { got = append(got, events...) }}
		fmt.Fprint(d, stream[:cut])
		fmt.Fprint(d, stream[cut:])
		d.flush()
		if !slices.Equal(got, want) {
			t.Fatalf("cut at %d: %+v", cut, got)
		}
	}
}

func TestAMissingGoIsAnError(t *testing.T) {
	err := Tool{Path: t.TempDir() + "/go"}.Run(t.Context(), Job{}, nil)
	if err == nil || !strings.HasPrefix(err.Error(), "cannot run go test: ") {
		t.Errorf("got %v", err)
	}
}
