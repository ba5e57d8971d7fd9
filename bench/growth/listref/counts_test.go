package main

import (
	"testing"

	"github.com/blocktui/blocktui/bench/growth/counts"
)

func TestAKeyCostsWhatChanged(t *testing.T) { counts.ExpectFlat(t, all, nil) }
