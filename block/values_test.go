package block_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/vnode"
)

func TestDisplay(t *testing.T) {
	type share float32
	n := 3
	for _, c := range []struct {
		value any
		want  string
	}{
		{nil, ""}, {(*int)(nil), ""}, {(*time.Location)(nil), ""}, {&n, "3"}, {uint8(7), "7"}, {true, "true"},
		{25e6, "25000000"}, {1e21, "1000000000000000000000"}, {1234567.5, "1234567.5"}, {1e-9, "1e-09"}, {float32(0.1), "0.1"}, {share(2e7), "20000000"},
		{90 * time.Second, "1m30s"}, {errors.New("no"), "no"}, {[]int{1, 2}, "[1 2]"},
	} {
		if got := block.Display(c.value); got != c.want {
			t.Errorf("%#v: got %q, want %q", c.value, got, c.want)
		}
	}
}

func TestClassesAndStylesFromValues(t *testing.T) {
	var b block.Builder
	for _, c := range [][2]string{
		{block.Class([]any{"a", nil, map[string]bool{"d": true, "c": true, "b": false}}), "a c d"},
		{block.Style([]any{"gap: 1", map[string]any{"minWidth": 2.0, "--myTone": "red", "color": nil}}), "gap: 1; --myTone: red; min-width: 2"},
		{b.Classes("", "a", block.When(false, "b"), "c"), "a c"},
		{b.Styles(b.Declare("color", ""), b.Declare("width", 3)), "width: 3"},
		{b.Declare("color", "red; display: none /*"), `color: red\; display: none /\*`},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

type gauge struct {
	MaxValue float64
	Content  vnode.View
	note     string
}

func (*gauge) Render() vnode.View { return nil }

func TestBindSetsFieldsAndPassesTheRestThrough(t *testing.T) {
	g := &gauge{note: "own"}
	props := map[string]any{"max-value": 3, "note": 4, "class": []string{"b"}, "title": "loses"}
	n := block.BindAll(vnode.Node{Component: g, Class: "a"}, props, "title")
	if want := []vnode.Prop{{Name: "note", Value: "4"}}; g.MaxValue != 3 || g.note != "own" || n.Class != "a b" || !slices.Equal(n.Props, want) {
		t.Errorf("got %+v and %+v", g, n)
	}
}

func TestAValueOfTheWrongTypePanicsWithItsName(t *testing.T) {
	for want, misuse := range map[string]func(){
		"gauge.MaxValue is of type float64, and cannot be set to a string": func() { block.Bind(vnode.Node{Component: &gauge{}}, "maxValue", "3") },
		"gauge has no slot top":                     func() { block.SetSlot(&gauge{}, "top", &vnode.Node{}) },
		"the class a needs a bool, not int":         func() { block.Class(map[string]int{"a": 1}) },
		`"a:b" is not the name of a style property`: func() { block.Style(map[string]int{"a:b": 1}) },
	} {
		func() {
			defer func() {
				if got := fmt.Sprint(recover()); got != want {
					t.Errorf("got %s, want %s", got, want)
				}
			}()
			misuse()
		}()
	}
}
