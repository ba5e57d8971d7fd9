// Growth asks whether a frame costs what changed, in apps that grow. It runs each scene at its smallest size and
// at a hundred times that, on this tree and on the release, and prints a table. Run it from bench/ on an idle machine.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
)

var (
	release = flag.String("release", "576085c", "the commit to compare with")
	rounds  = flag.Int("rounds", 5, "runs of each measurement, of which the median counts")
	only    = flag.String("only", "", "scenes to run, between commas; all by default")
)

var scales = [2]int{1, 100}

func main() {
	log.SetFlags(0)
	flag.Parse()
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() (err error) {
	if *rounds < 1 {
		return errors.New("-rounds must be at least 1")
	}
	scratch, err := os.MkdirTemp("", "growth")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	built, err := build(scratch, *release)
	if err != nil {
		return err
	}
	scenes, err := listScenes(built.slice)
	if err != nil {
		return err
	}
	ofLists, err := listScenes(built.listRef)
	if err != nil {
		return err
	}
	if *only != "" {
		scenes = slices.DeleteFunc(scenes, func(s scene) bool { return !slices.Contains(strings.Split(*only, ","), s.name) })
	}
	if len(scenes) == 0 {
		return fmt.Errorf("no scene is among %q: `go run ./growth/slice` lists them", *only)
	}

	fmt.Printf("CPU µs for a key, as medians of %d runs, beside %s.\n\n%s\n", *rounds, *release, heading)
	for _, s := range scenes {
		contestants, forms := []string{built.release, built.slice}, []string{""}
		if slices.Contains(ofLists, s) {
			contestants, forms = append(contestants, built.listRef), []string{"slice", "ListRef"}
		}
		costs, err := compare(s, contestants)
		if err != nil {
			return err
		}
		for i, form := range forms {
			fmt.Println(row(s, form, costs[0], costs[i+1]))
		}
	}
	return nil
}

type scene struct{ name, size string }

func listScenes(program string) (scenes []scene, err error) {
	listing, err := output(".", program)
	for line := range strings.Lines(listing) {
		name, size, _ := strings.Cut(strings.TrimSpace(line), " ")
		scenes = append(scenes, scene{name, size})
	}
	return scenes, err
}

// cost is microseconds at each scale.
type cost [len(scales)]float64

// compare runs the programs by turns, so that a slow spell of the machine falls on all alike.
func compare(s scene, programs []string) ([]cost, error) {
	costs := make([]cost, len(programs))
	for column, scale := range scales {
		runs := make([][]float64, len(programs))
		for range *rounds {
			for i, program := range programs {
				printed, err := output(".", program, "-scene", s.name, "-scale", strconv.Itoa(scale))
				if err != nil {
					return nil, err
				}
				micros, err := strconv.ParseFloat(strings.TrimSpace(printed), 64)
				if err != nil {
					return nil, err
				}
				runs[i] = append(runs[i], micros)
			}
		}
		for i := range programs {
			slices.Sort(runs[i])
			costs[i][column] = (runs[i][(*rounds-1)/2] + runs[i][*rounds/2]) / 2
		}
	}
	return costs, nil
}

const heading = `| scene       | form    | smallest   | release |  ×100 size |     now | ×100 size |  growth | speed-up | ×100 size |
|-------------|---------|------------|--------:|-----------:|--------:|----------:|--------:|---------:|----------:|`

func row(s scene, form string, before, now cost) string {
	return fmt.Sprintf("| %-11s | %-7s | %-10s | %7.0f | %10.0f | %7.0f | %9.0f | %6.1f× | %7.1f× | %8.1f× |",
		s.name, form, s.size, before[0], before[1], now[0], now[1], now[1]/now[0], before[0]/now[0], before[1]/now[1])
}

// output runs a command in a folder. If it fails, the error holds what it complained of.
func output(folder, program string, args ...string) (string, error) {
	var complaints strings.Builder
	command := exec.Command(program, args...)
	command.Dir, command.Stderr = folder, &complaints
	printed, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", command, err, &complaints)
	}
	return string(printed), nil
}
