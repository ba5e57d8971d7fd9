package transform_test

import (
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

func TestHabitsOfJavaScriptAreWarnedOf(t *testing.T) {
	for markup, want := range map[string]string{
		`{{ N + ‸'%' }}`:                      "'%' is the number 37 in Go (to join text, write fmt.Sprint(…) + `%`)",
		`{{ ‸'a' }}`:                          "takes backquotes: `a`",
		`{{ N + ‸'s' }}`:                      "'s' is the number 115",
		"{{ On ? `y` : ‸'n' }}":               "'n' is the number 110",
		`<box :class="On ? Tone : ‸'b'" />`:   "takes backquotes",
		`<box :title="‸'#' + N" />`:           "'#' is the number 35",
		`<box :style="{width: N + ‸'%'}" />`:  "'%' is the number 37",
		"<box :title=\"`Pods (‸${N})`\" />":   "Go does not fill in ${N} (write fmt.Sprintf(`…%v…`, N)",
		"<box @click=\"Say(`a ‸${b.c}`)\" />": "does not fill in ${b.c}",
		`<box @key.g.‸g="Top" />`:             "runs on a single g (for a sequence, write @key.g.then.g)",
		`{{ N * (‸1/2) }}`:                    "1/2 is 0",
		`<box ‸class="{on: Yes}" />`:          "did you mean :class?",
		`<box v-for="x in xs" ‸key="x.ID" />`: "did you mean :key?",
	} {
		warnings := compile(t, compilertest.Unmarked(markup)).Warnings
		if len(warnings) != 1 {
			t.Errorf("%s: got %v", markup, warnings)
			continue
		}
		compilertest.Fault(t, compilertest.Wrap(markup), warnings[0], "warning: … "+want)
	}
}

func TestGoThatLooksLikeAHabitIsNotWarnedOf(t *testing.T) {
	for _, markup := range []string{
		`{{ string(rune('a' + i)) }} {{ fmt.Sprintf("%c", ' '+i) }} {{ c - '0' }} {{ c == 'x' }} {{ 1.0/2 }} {{ 7/2 }}`,
		"{{ \"${HOME}\" }} {{ `$5 {a}` }} ${N}",
		`<Field :mask="'*'" @key.g.then.g="Top" @key.g.h="Other" key="fixed" />`,
	} {
		if warnings := compile(t, markup).Warnings; len(warnings) > 0 {
			t.Errorf("%s: got %v", markup, warnings)
		}
	}
}
