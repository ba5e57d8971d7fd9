package main

import (
	"flag"
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/blocktui/blocktui/block"
)

var versionCommand = command{
	name:    "version",
	summary: "print the version, and the format of the code that it generates",
	define: func(*flag.FlagSet) action {
		return func(args []string, s streams) error {
			if len(args) > 0 {
				return usagef("it takes no arguments")
			}
			version := "(devel)"
			if build, ok := debug.ReadBuildInfo(); ok && build.Main.Version != "" {
				version = build.Main.Version
			}
			_, err := fmt.Fprintf(s.out, "blocktui %s, format %d, %s\n", version, block.Format, runtime.Version())
			return err
		}
	},
}
