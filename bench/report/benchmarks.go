package main

import (
	"fmt"
	"maps"
	"path"
	"runtime"
	"slices"
	"strconv"
	"strings"
)

const module = "github.com/blocktui/blocktui/"

// A suite is some Go benchmarks that make one section of the page.
type suite struct {
	section string
	runs    [][2]string // a package and a pattern
	// bySize compares each case with the first of its own name, and not with the first of all.
	bySize bool
	once   bool // one iteration is long enough
}

var suites = []suite{
	{section: "text", runs: [][2]string{{"bench/frames", "OneText"}}},
	{section: "without", runs: [][2]string{{"bench/frames", "Without"}}},
	{section: "keyed", runs: [][2]string{{"bench/frames", "Keyed"}}, bySize: true},
	{section: "screen", runs: [][2]string{{"bench/frames", "WholeScreen"}}},
	{section: "load", runs: [][2]string{{"bench/frames", "Flood|MillionMounts"}}, bySize: true, once: true},
	{section: "apps", runs: [][2]string{{"bench/frames", "TwoApps|RefGet"}}, bySize: true},
	{section: "crowd", runs: [][2]string{{"bench/frames", "TenThousandApps"}}, once: true},
	{section: "feed", runs: [][2]string{{"widgets", "Feed"}}, bySize: true},
	{section: "table", runs: [][2]string{{"bench/frames", "LiveTable"}}},
	{section: "diff", runs: [][2]string{{"bench/frames", "DiffStep|DiffOpen"}}, bySize: true},
	{section: "canvas", runs: [][2]string{{"bench/frames", "FullCanvas|OneCell"}}, bySize: true},
	{section: "editor", runs: [][2]string{{"internal/dev/lsp", "DiagnosticsAfterAnEdit|CompletionAfterAnEdit"}}, bySize: true},
	{section: "stages", bySize: true, runs: [][2]string{
		{"widgets", "Step|MoveSelection|MouseMove"},
		{"layout", "Nested/mixed|Nested/grids|FirstLayout"},
		{"internal/frame/text", "WrapOneLine"},
		{"internal/compiler/gogen", "Compile"},
	}},
}

// measured is one benchmark's figures: for each unit, one from each run.
type measured struct {
	name    string
	figures map[string][]float64
}

func runBenchmarks() (map[string]string, error) {
	sections := map[string]string{}
	for _, s := range suites {
		if !wanted(s.section) {
			continue
		}
		var all []measured
		for _, run := range s.runs {
			length := "300ms"
			if s.once {
				length = "1x"
			}
			out, err := output("go", "test", "-run", "^$", "-benchmem", "-benchtime", length, "-count", strconv.Itoa(*rounds),
				"-bench", "^Benchmark"+strings.ReplaceAll(run[1], "|", "|^Benchmark"), module+run[0])
			if err != nil {
				return nil, err
			}
			found := parseBenchmarks(out)
			if len(found) == 0 {
				return nil, fmt.Errorf("%s has no benchmark %s", run[0], run[1])
			}
			all = append(all, found...)
		}
		sections[s.section] = s.table(all)
	}
	return sections, nil
}

// parseBenchmarks reads lines of a name, a count, and then values with their units.
func parseBenchmarks(out string) (all []measured) {
	for line := range strings.Lines(out) {
		fields := strings.Fields(line)
		if len(fields) < 4 || !strings.HasPrefix(line, "Benchmark") {
			continue
		}
		name := strings.TrimSuffix(strings.TrimPrefix(fields[0], "Benchmark"), fmt.Sprint("-", runtime.GOMAXPROCS(0)))
		if len(all) == 0 || all[len(all)-1].name != name {
			all = append(all, measured{name, map[string][]float64{}})
		}
		for pair := range slices.Chunk(fields[2:], 2) {
			if value, err := strconv.ParseFloat(pair[0], 64); err == nil && len(pair) == 2 {
				figures := all[len(all)-1].figures
				figures[pair[1]] = append(figures[pair[1]], value)
			}
		}
	}
	return all
}

func (s suite) table(all []measured) string {
	rows := [][]string{{"benchmark", "µs", "over the first", "allocations"}}
	first := all[0]
	for _, m := range all {
		if s.bySize && (path.Dir(m.name) != path.Dir(first.name) || path.Dir(m.name) == ".") {
			first = m
		}
		took, ratio, name := median(m.figures["ns/op"]), "", m.name
		if m.name != first.name {
			ratio = times(took / median(first.figures["ns/op"]))
		}
		for _, unit := range slices.Sorted(maps.Keys(m.figures)) {
			if !strings.HasSuffix(unit, "/op") && unit != "MB/s" {
				name += fmt.Sprintf(", %s %s", number(median(m.figures[unit])), unit)
			}
		}
		rows = append(rows, []string{name, number(took / 1000), ratio, number(median(m.figures["allocs/op"]))})
	}
	return table(rows)
}
