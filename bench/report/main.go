// Report runs every measurement, and writes the figures and the chart of
// docs/performance.md. Run it from bench/ on an idle Linux machine.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

const (
	page  = "../docs/performance.md"
	chart = "../docs/performance.svg"
)

var (
	rounds = flag.Int("rounds", 5, "runs of each measurement, of which the median counts")
	only   = flag.String("only", "", "the page's marked sections to measure, between commas; all by default")
)

func wanted(section string) bool {
	return *only == "" || slices.Contains(strings.Split(*only, ","), section)
}

func main() {
	log.SetFlags(0)
	flag.Parse()
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() (err error) {
	text, err := os.ReadFile(page)
	if err != nil {
		return fmt.Errorf("run this from bench/: %w", err)
	}
	bin, err := os.MkdirTemp("", "report")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(bin)) }()
	if err := build(bin); err != nil {
		return err
	}
	sections, err := runBenchmarks()
	if err != nil {
		return err
	}
	if err := addPrograms(sections, bin); err != nil {
		return err
	}
	sections["machine"] = machine()
	filled, err := fill(string(text), sections)
	if err != nil {
		return err
	}
	return os.WriteFile(page, []byte(filled), 0o644)
}

func build(bin string) error {
	for _, command := range [][]string{
		{"go", "build", "-o", bin, "./referee", "./peers/...", "./scenes/..."},
		{"go", "build", "-modfile", "peers/tview/own.mod", "-o", bin + "/tview-own", "./peers/tview"},
		{"cc", "-O2", "-o", bin + "/limit", "peers/limit/limit.c"},
	} {
		if _, err := output(command[0], command[1:]...); err != nil {
			return err
		}
	}
	return nil
}

// addPrograms adds the sections that measure whole programs, and draws the chart.
func addPrograms(sections map[string]string, bin string) (err error) {
	sections["sizes"], err = sizes(bin)
	if err != nil {
		return err
	}
	if wanted(stream) {
		sections[stream], err = runStream(bin)
		if err != nil {
			return err
		}
	}
	if !wanted("contest") {
		return nil
	}
	contest, err := runContest(bin)
	if err != nil {
		return err
	}
	sections["contest"], sections["ratios"] = contest.table(), contest.ratios()
	return os.WriteFile(chart, []byte(contest.chart()), 0o644)
}

// fill puts each section between the page's marks of that name.
func fill(text string, sections map[string]string) (string, error) {
	for name, body := range sections {
		mark := "<!-- " + name + " -->\n"
		before, rest, opened := strings.Cut(text, mark)
		_, after, closed := strings.Cut(rest, "<!-- end -->")
		if !opened || !closed {
			return "", fmt.Errorf("%s has no place for %s", page, name)
		}
		text = before + mark + body + "<!-- end -->" + after
	}
	return text, nil
}

func output(name string, args ...string) (string, error) {
	log.Println(name, strings.Join(args, " "))
	cmd := exec.Command(name, args...)
	cmd.Stderr, cmd.Env = os.Stderr, append(os.Environ(), "CGO_ENABLED=0")
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", name, err, out)
	}
	return string(out), nil
}

func machine() string {
	cpu := "an unknown processor"
	if info, err := os.ReadFile("/proc/cpuinfo"); err == nil {
		if model := regexp.MustCompile(`model name\s*: (.*)`).FindSubmatch(info); model != nil {
			cpu = string(model[1])
		}
	}
	return fmt.Sprintf("Measured on %d cores of %s, %s/%s, %s. Each figure is the median of %d runs.\n",
		runtime.NumCPU(), cpu, runtime.GOOS, runtime.GOARCH, runtime.Version(), *rounds)
}

func sizes(bin string) (string, error) {
	rows := [][]string{{"program", "binary, MiB"}}
	for _, c := range contestants[2:] {
		info, err := os.Stat(bin + "/" + c.binary)
		if err != nil {
			return "", err
		}
		rows = append(rows, []string{c.name, number(float64(info.Size()) / (1 << 20))})
	}
	return table(rows), nil
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

// number prints about three digits.
func number(v float64) string {
	switch {
	case v >= 999.5:
		return fmt.Sprintf("%s,%03d", number(float64(int(v+0.5)/1000)), int(v+0.5)%1000)
	case v >= 100 || v == float64(int(v)):
		return fmt.Sprintf("%.0f", v)
	case v >= 10:
		return fmt.Sprintf("%.1f", v)
	}
	return fmt.Sprintf("%.2f", v)
}

// times prints two digits, since no more repeat from run to run.
func times(ratio float64) string {
	places := 1 - int(math.Floor(math.Log10(ratio)))
	unit := math.Pow10(-places)
	units := math.Round(ratio / unit)
	if units == 100 { // as 9.96 becomes 10
		places--
	}
	return fmt.Sprintf("%.*f×", max(places, 0), units*unit)
}

func table(rows [][]string) string {
	var out strings.Builder
	for i, row := range rows {
		fmt.Fprintf(&out, "| %s |\n", strings.Join(row, " | "))
		if i == 0 {
			fmt.Fprintf(&out, "|---%s|\n", strings.Repeat("|--:", len(row)-1))
		}
	}
	return out.String()
}
