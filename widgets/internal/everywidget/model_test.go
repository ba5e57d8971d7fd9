package everywidget

import (
	"fmt"
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/template"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// bound is what the templates bind to.
type bound struct {
	On    tui.Ref[bool]
	Text  tui.Ref[string]
	Index tui.Ref[int]
	Share tui.Ref[float64]
	Sort  tui.Ref[widgets.Sort]
	Texts tui.Ref[[]string]
	Day   tui.Ref[time.Time]

	Fruit   []string
	Columns []widgets.Column[string]
	Files   fs.FS
}

func (b *bound) String() string {
	more := fmt.Sprintf(" texts=%v day=%s", b.Texts.Get(), b.Day.Get().Format(time.DateOnly))
	return fmt.Sprintf("on=%v text=%s index=%d share=%v sort=%s.", b.On.Get(), b.Text.Get(), b.Index.Get(), b.Share.Get(), b.Sort.Get().Column) + more
}

func (b *bound) reset() {
	b.On.Set(false)
	b.Text.Set("apple")
	b.Index.Set(0)
	b.Texts.Set(nil)
	b.Day.Set(time.Time{})
	b.Share.Set(0.5)
	b.Sort.Set(widgets.Sort{})
}

func TestVModelWorksBothWays(t *testing.T) {
	for _, c := range []struct{ markup, keys, want string }{
		{`<Checkbox v-model="On" />`, "space", "on=true"},
		{`<Switch v-model="On" />`, "space", "on=true"},
		{`<RadioGroup v-model="Text" :items="Fruit" />`, "down", "text=banana"},
		{`<Select v-model="Text" :items="Fruit" />`, "c enter", "text=cherry"},
		{`<MultiSelect v-model="Texts" :items="Fruit" />`, "space end space", "texts=[apple cherry]"},
		{`<NumberInput v-model="Index" min="0" max="50" />`, "4 2", "index=42"},
		{`<NumberInput v-model="Share" step="0.25" />`, "up", "share=0.75"},
		{`<Slider v-model="Index" max="10" />`, "end", "index=10"},
		{`<Slider v-model="Share" max="1" />`, "left", "share=0.49"},
		{`<DatePicker v-model="Day" />`, "2 0 2 6 1 2 2 4", "day=2026-12-24"},
		{`<Wizard v-model="Text"><Step title="apple" /><Step title="pear" /></Wizard>`, "enter", "text=pear"},
		{`<Input v-model="Text" />`, "end s", "text=apples"},
		{`<TextArea v-model="Text" />`, "end s", "text=apples"},
		{`<FilePicker v-model="Text" :FS="Files" />`, "end enter", "text=b.go"},
		{`<List v-model="Index" :items="Fruit" />`, "down", "index=1"},
		{`<Table v-model="Index" :items="Fruit" :columns="Columns" />`, "down", "index=1"},
		{`<Table v-model:sort="Sort" :items="Fruit" :columns="Columns" />`, "s", "sort=Name"},
		{`<Tree v-model="Text" :items="Fruit" />`, "down", "text=banana"},
		{`<Tabs v-model="Text"><Tab title="apple">a</Tab><Tab title="pear">p</Tab></Tabs>`, "right", "text=pear"},
		{`<Collapsible v-model:open="On" title="More">inside</Collapsible>`, "space", "on=true"},
		{`<Split v-model="Share" />`, "end", "share=0.9"},
		{`<box @key.o="On = true"><Modal v-model:open="On">inside</Modal></box>`, "o esc o", "on=true"},
		{`<CommandPalette v-model:open="On" />`, "ctrl+p", "on=true"},
	} {
		t.Run(c.markup, func(t *testing.T) {
			page, err := template.Parse("page.tui", "<template>"+c.markup+"</template>")
			if err != nil {
				t.Fatal(err)
			}
			data := &bound{
				Fruit: fruit, Files: fstest.MapFS{"apple": {}, "b.go": {}},
				Columns: []widgets.Column[string]{{Title: "Name", Text: strings.ToLower}},
			}
			data.reset()
			app := tuitest.Start(t, tui.Func(func() tui.Node { return page.Render(data) }), width, height)
			app.Wait()
			before := looks(app)
			app.Press(strings.Fields(c.keys)...)
			if got := data.String(); !strings.Contains(got, c.want) || looks(app) == before {
				t.Fatalf("the data is %q, want %q, and a new screen:\n%s", got, c.want, app)
			}
			changed := looks(app)
			if app.Do(data.reset); looks(app) == changed {
				t.Errorf("the screen has not followed the data back:\n%s", app)
			}
		})
	}
}
