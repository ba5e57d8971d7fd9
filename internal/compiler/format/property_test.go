package format_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/compiler/explain"
	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/testkit/compilertest"
	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/template"
)

func show(t *testing.T, text string, state *compilertest.State) (*cell.Grid, explain.Block) {
	t.Helper()
	parsed, err := template.Parse("t.tui", text,
		template.WithComponent("Panel", &compilertest.Panel{}),
		template.WithComponent("Each", &compilertest.Each[compilertest.Item]{}))
	if err != nil {
		t.Fatal(err)
	}
	picture, err := app.Still(parsed.Render(state), app.Config{Public: tui.Configure().Public, Width: 60, Height: 80})
	if err != nil {
		t.Fatal(err)
	}
	return picture.Grid, explain.Tree(new(block.Builder).Build(parsed.Render(state).(block.Template)))
}

func TestFormattingIsStableAndChangesNothingThatShows(t *testing.T) {
	for seed := range seeds.Count(t, 400) {
		text := compilertest.Random(seed)
		once := formatted(t, text)
		if twice := formatted(t, once); twice != once {
			t.Fatalf("seed %d: once\n%s\ntwice\n%s", seed, once, twice)
		}
		if got, want := strings.Count(once, "<!--"), strings.Count(text, "<!--"); got != want {
			t.Fatalf("seed %d: %d comments are left of %d", seed, got, want)
		}
		state := compilertest.NewState(seed)
		screen, blocks := show(t, once, state)
		wantScreen, wantBlocks := show(t, text, state)
		if !reflect.DeepEqual(blocks, wantBlocks) {
			t.Fatalf("seed %d: the blocks changed from\n%s\nto\n%s", seed, wantBlocks, blocks)
		}
		for y := range screen.Bounds().Dy() {
			if !slices.Equal(screen.Row(y), wantScreen.Row(y)) {
				t.Fatalf("seed %d: row %d changed from %q to %q:\n%s\n%s",
					seed, y, wantScreen.Lines()[y], screen.Lines()[y], text, once)
			}
		}
	}
}
