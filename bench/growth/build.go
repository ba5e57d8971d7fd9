package main

import (
	"fmt"
	"os"
	"path/filepath"
)

// programs is the paths of the scenes' programs: in both forms on this tree, and with slices on the release.
type programs struct{ release, slice, listRef string }

func build(scratch, commit string) (programs, error) {
	built := programs{filepath.Join(scratch, "release"), filepath.Join(scratch, "slice"), filepath.Join(scratch, "listref")}
	if _, err := os.Stat("growth/scenes"); err != nil {
		return built, fmt.Errorf("run this from bench/: %w", err)
	}
	if _, err := output(".", "go", "build", "-o", scratch, "./growth/slice", "./growth/listref"); err != nil {
		return built, err
	}
	return built, buildRelease(scratch, commit, built.release)
}

// buildRelease puts today's scenes into a commit's bench/, where its own compiler generates their code.
func buildRelease(scratch, commit, program string) error {
	archive, tree := filepath.Join(scratch, "tree.tar"), filepath.Join(scratch, "tree")
	if _, err := output("..", "git", "archive", "--prefix=tree/", "-o", archive, commit); err != nil {
		return err
	}
	if _, err := output(scratch, "tar", "-xf", archive); err != nil {
		return err
	}
	bench := filepath.Join(tree, "bench")
	for _, folder := range []string{"growth/scenes", "growth/slice"} {
		if err := copySources(folder, filepath.Join(bench, folder)); err != nil {
			return err
		}
	}
	if _, err := output(bench, "go", "tool", "blocktui", "generate", "./growth/scenes", "./growth/slice"); err != nil {
		return err
	}
	_, err := output(bench, "go", "build", "-trimpath", "-o", program, "./growth/slice")
	return err
}

// copySources leaves out tests and generated code, which may need what the release lacks.
func copySources(from, to string) error {
	if err := os.RemoveAll(to); err != nil {
		return err
	}
	if err := os.CopyFS(to, os.DirFS(from)); err != nil {
		return err
	}
	for _, pattern := range []string{"*_tui.go", "*_test.go"} {
		paths, err := filepath.Glob(filepath.Join(to, pattern))
		if err != nil {
			return err
		}
		for _, path := range paths {
			if err := os.Remove(path); err != nil {
				return err
			}
		}
	}
	return nil
}
