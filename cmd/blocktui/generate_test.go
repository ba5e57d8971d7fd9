package main

import (
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

func TestGeneratePrintsErrorsBeforeWarnings(t *testing.T) {
	t.Chdir(compilertest.Module(t, map[string]string{
		"ui/ui.go": "package ui\n\ntype A struct{}\n\ntype B struct{}\n",
		"ui/a.tui": "<template>{{ 1/2 }}</template>",
		"ui/b.tui": "<template>{{ Missing }}</template>",
	}))
	got := blocktui("", "generate", "ui")
	fault, warning := strings.Index(got.err, "no field or method Missing"), strings.Index(got.err, "warning: 1/2 is 0")
	if got.status != exitFailure || fault < 0 || warning < fault {
		t.Errorf("%+v", got)
	}
}
