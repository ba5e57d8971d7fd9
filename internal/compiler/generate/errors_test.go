package generate_test

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/generate"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

const declarations = `package trial

import "github.com/blocktui/blocktui/tui"

type Todo struct {
	ID    int
	Title string
}

type base struct {
	Count   tui.Ref[int]
	Todos   tui.Ref[[]Todo]
	Queue   tui.ListRef[Todo]
	Total   *tui.Computed[int]
	ByTodo  map[Todo]int
	Name    string
	Content tui.Node
	Row     tui.Slot[Todo]
}

func (*base) Save()           {}
func (*base) Rename(n string) {}

type Card struct {
	Title   string
	Size    int8
	Hits    tui.Ref[int]
	Header  tui.Node
	Row     tui.Slot[Todo]
	OnClose func(int)
	OnAsk   func() bool
	Étage int
}

func (*Card) Render() tui.Node { return nil }

type Sum[N int | float64] struct{ Values []N }

func (*Sum[N]) Render() tui.Node { return nil }
`

var mistakes = map[string]string{
	`<text v-for="t in Todos" :key="t.ID">{{ t.‸Titel }}</text>`: "Todo has no field or method Titel (did you mean Title?)",

	"\n<text>é {{ 1 + ‸Cuont }}</text>":                "has no field or method Cuont (did you mean Count?)",
	`{{ Todos[0].‸type }}`:                             "Todo has no field or method type",
	`{{ ‸range }}`:                                     "has no field or method range",
	`<text v-for="t in Todos" v-if="‸t.ID > 0" />`:     "has no field or method t (v-if runs before the v-for beside it",
	`{{ ‸math.Pi }}`:                                   "name it in <import>",
	`{{ strings.‸ToUper(Name) }}`:                      "did you mean ToUpper?",
	`{{ ‸Count + Name }}`:                              "Count + Name (mismatched types int and string)",
	`{{ strings.Repeat(Name, ‸Name) }}`:                "cannot use Name",
	`{{ Count > 0 ‸? Count : Name }}`:                  "the branches of ?: have mismatched types int and string",
	`{{ ‸Name ? 1 : 2 }}`:                              "a condition must be a bool",
	`{{ ‸Count + (true ? Name : Name) }}`:              "Count + (true ? Name : Name) (mismatched types",
	`<Card :size="true ? 1 : ‸300" />`:                 "300 … int8",
	`<Input v-model.number="‸Name" />`:                 "v-model.number needs a number, and Name is string",
	`<Input v-model.trim="‸Count" />`:                  "as string for the prop value",
	`<Input v-model="‸Nmae" />`:                        "did you mean Name?",
	`<Modal ‸v-model:opne="Name" />`:                   "did you mean open?",
	`<Transition mode="‸outin" />`:                     "has no mode outin (did you mean out-in?)",
	`<TransitionGroup tag="‸ul" />`:                    "has no tag ul (write box or text)",
	`{{ ‸this.Name }}`:                                 "without this.",
	`{{ Count.‸value }}`:                               "a ref unwraps itself",
	`{{ ‸Save }}`:                                      "call it: Save()",
	`{{ ‸Save() }}`:                                    "gives 0 values",
	`<box v-if="‸Todos" />`:                            "a condition must be a bool, and Todos is []Todo (write len(Todos) > 0)",
	`<box :class="{a: ‸Count}" />`:                     "must be a bool",
	`<box :class="‸Count" />`:                          "a class is a string, a list or a map, not int",
	`<box v-for="x in ‸Save" />`:                       "cannot range over Save",
	`<box v-for="x in ‸ByTodo" />`:                     "have no order",
	`<box v-bind="‸Todos" />`:                          "takes a map",
	`<box ref="‸Name" />`:                              "needs tui.Element",
	`<box @click="‸Rename" />`:                         "Rename is a func(string), and the event needs a func(*tui.Event)",
	`<box @click="‸Count" />`:                          "a handler is a function or a statement",
	`<box @click="Count = ‸Name" />`:                   "cannot use Name … as int for Count",
	`<box @click="‸Total++" />`:                        "is computed",
	`<box @click="$event.‸Kye" />`:                     "did you mean Key?",
	`<box v-for="t in Todos" @click="‸t.ID++" />`:      "t.ID is a copy",
	`‸<Crad />`:                                        "unknown component <Crad> (did you mean Card?)",
	`‸<Buton />`:                                       "did you mean Button?",
	`‸<Todo />`:                                        "not a struct with a Render method",
	`<‸ui.Card />`:                                     "unknown package ui",
	`<Card ‸titel="a" />`:                              "<Card> has no prop titel (did you mean title?)",
	`<Card :title="‸Count" />`:                         "cannot use Count … as string for the prop title",
	`<Card size="‸big" />`:                             "size takes a whole number",
	`<Card size="‸300" />`:                             "300 … int8",
	`<Card ‸:hits="1" />`:                              "its own state",
	`<Card ‸@clsoe="Save" />`:                          "<Card> has no event clsoe (did you mean close?)",
	`<Card ‸@close.once="Save" />`:                     "takes no modifiers",
	`<Card ‸étge="1" />`:                               "did you mean étage?",
	`<Card @close="‸Rename" />`:                        "the event needs a func(int)",
	`<Card @ask="Save(); ‸Save()" />`:                  "missing return",
	`<Button @press="Name = ‸$event" />`:               "this event has no value",
	`<Input v-model="‸Count" />`:                       "as string for the prop value",
	`<Modal ‸v-model="Name" />`:                        "it takes v-model:open",
	`<component :is="Content" ‸v-model="Name" />`:      "its type is not known here",
	`<Card>‸text</Card>`:                               "<Card> takes no content",
	`<Card><template ‸#haeder /></Card>`:               "has no slot haeder (did you mean header?)",
	`<Card><template ‸#header="x" /></Card>`:           "gives no value",
	`<Card><template #row="{‸titel}" /></Card>`:        "Todo has no field titel (did you mean Title?)",
	`‸<slot name="rwo" />`:                             "has no slot rwo (did you mean row?)",
	`<slot name="row" :id="‸Name" />`:                  "as int for id",
	`‸<List items="Todos" />`:                          "write :items, since without the colon",
	`<List :items="Todos">‸text</List>`:                "as in <template #",
	`<List ‸:items="Queue" />`:                         "items takes a slice, and Queue is a ListRef (bind it as :source)",
	`<Table ‸:source="Todos" />`:                       "source takes a ListRef, and Todos is a slice (bind it as :items)",
	`<Card :title="‸func() int { return 1 }" />`:       "cannot use func() int { return 1 } … as string for the prop title",
	`‸<List />`:                                        "cannot infer T for <List>",
	`‸<Sum :values="[Name]" />`:                        "string does not satisfy int | float64",
	`<List :items="Todos" :text="‸strings.ToUpper" />`: "as func(Todo) string for the prop text",
	`<component :is="‸Name" />`:                        "cannot use Name",
}

func flatten(err error) (all []error) {
	joined, ok := err.(interface{ Unwrap() []error })
	if !ok {
		return []error{err}
	}
	for _, inner := range joined.Unwrap() {
		all = append(all, flatten(inner)...)
	}
	return all
}

// moduleOf lays out a template for each key of cases. It also returns the keys, by the names of their files.
func moduleOf(t *testing.T, cases map[string]string) (dir string, marked map[string]string) {
	files := map[string]string{"types.go": declarations}
	marked = map[string]string{}
	for markup := range cases {
		name := fmt.Sprint("case", len(marked))
		marked[name+".tui"] = markup
		files[name+".tui"] = compilertest.Wrap(compilertest.Unmarked(markup))
		files["types.go"] += "\ntype " + name + " struct{ base }\n"
	}
	return compilertest.Module(t, files), marked
}

func TestAMistakeIsReportedAtItsPlaceInTheTemplate(t *testing.T) {
	t.Parallel()
	dir, marked := moduleOf(t, mistakes)
	result, err := generate.Run(generate.Options{Dir: dir})
	first := map[string]error{}
	places := map[string]bool{}
	for _, err := range flatten(err) {
		fault, ok := errors.AsType[*source.Error](err)
		if !ok {
			continue
		}
		if first[filepath.Base(fault.File)] == nil {
			first[filepath.Base(fault.File)] = err
		}
		place := fmt.Sprint(fault.File, fault.Line, fault.Column)
		if places[place] {
			t.Errorf("a second error at the same place: %v", err)
		}
		places[place] = true
	}
	for name, markup := range marked {
		compilertest.Fault(t, compilertest.Wrap(markup), first[name], mistakes[markup])
	}
	if len(result.Written) > 0 {
		t.Errorf("it wrote %s", strings.Join(result.Written, ", "))
	}
}

var habits = map[string]string{
	`{{ Count + ‸'%' }}`:                      "'%' is the number 37",
	`{{ ‸Name[0] }}`:                          "write string(Name[0])",
	`<text v-for="r in Name">{{ ‸r }}</text>`: "r is a rune, which shows as a number",
	`<box v-if="Count == ‸'1'" />`:            "remove the quotes",
	`{{ Count ‸/ Total * 100 }}`:              "write Count*100/Total",
	`{{ string(Name[0]) }}{{ Name[0] == 'a' }}{{ Count * 100 / Total }}{{ Count / 100 * 100 }}`: "",
}

func TestAHabitOfJavaScriptIsWarnedOfOnceAndStillBuilds(t *testing.T) {
	t.Parallel()
	dir, marked := moduleOf(t, habits)
	result, err := generate.Run(generate.Options{Dir: dir})
	if err != nil || len(result.Written) != len(habits) || len(result.Warnings) != len(habits)-1 {
		t.Fatalf("it wrote %d files, with the warnings %v and the error %v", len(result.Written), result.Warnings, err)
	}
	for _, warning := range result.Warnings {
		fault, _ := errors.AsType[*source.Error](warning)
		markup := marked[filepath.Base(fault.File)]
		compilertest.Fault(t, compilertest.Wrap(markup), warning, "warning: … "+habits[markup])
	}
}
