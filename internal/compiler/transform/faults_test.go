package transform_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/transform"
)

func TestEachFaultInAFilesCSSIsReportedOnce(t *testing.T) {
	file, err := source.Decode("a.tui", []byte(`<template><box style="colr: red" :style="{widht: 1}" data-on /></template>
<style>
.a { top: 1px }
.b:hovr { left: x }
</style>`))
	if err != nil {
		t.Fatal(err)
	}
	if _, err = transform.Compile(file); err == nil {
		t.Fatal("it compiles")
	}
	places := regexp.MustCompile(`\d+:\d+`).FindAllString(err.Error(), -1)
	if got := strings.Join(places, " "); got != "1:23 1:43 3:11 4:4 4:17" {
		t.Errorf("the faults are at %s:\n%v", got, err)
	}
}
