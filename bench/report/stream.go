package main

import "fmt"

const stream = "stream"

// runStream runs the one workload that has programs of its own, and returns its section.
func runStream(bin string) (string, error) {
	results := contest{}
	for range *rounds {
		err := results.play(bin, "", "-only", stream, bubbleTea+"="+bin+"/glamour", ours+"="+bin+"/stream")
		if err != nil {
			return "", err
		}
	}
	rows := [][]string{contestHeader, results.row(stream, bubbleTea), results.row(stream, ours)}
	ratio := times(1 / results.ratio(stream, cpu, bubbleTea))
	return fmt.Sprintf("%s\nBubble Tea with Glamour takes %s our CPU.\n", table(rows), ratio), nil
}
