package results

import (
	"slices"

	"github.com/blocktui/blocktui/examples/tests/gotest"
)

// Jobs returns the calls of go test that run some tests again. Each is for one package, since -run would apply to all.
func Jobs(tests []Test) (jobs []gotest.Job) {
	var packages []string
	names := map[string][]string{}
	for _, test := range tests {
		if names[test.Package] == nil {
			packages = append(packages, test.Package)
		}
		names[test.Package] = append(names[test.Package], test.Name)
	}
	for _, path := range packages {
		job := gotest.Job{Packages: []string{path}, Fresh: true}
		if isWhole := slices.Contains(names[path], ""); !isWhole {
			job.Tests = names[path]
		}
		jobs = append(jobs, job)
	}
	return jobs
}
