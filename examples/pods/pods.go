package main

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Pod is a row of the table.
type Pod struct {
	Name, Status, Region, Owner string
	CPU                         int
}

func (p Pod) key() string { return p.Name }

func (p Pod) failing() bool { return p.Status != "Running" }

func (p Pod) class() string {
	if p.failing() {
		return "error"
	}
	return ""
}

var columns = []widgets.Column[Pod]{
	{Title: "Name", Natural: true},
	{Title: "Status"},
	{Title: "CPU", Descending: true},
	{Title: "Region"},
	{Title: "Owner", Width: 12, Editable: true, Validate: func(owner string) error {
		if strings.TrimSpace(owner) == "" {
			return errors.New("a pod needs an owner")
		}
		return nil
	}},
}

// Pods is the whole app.
type Pods struct {
	Count int

	pods        tui.ListRef[Pod]
	current     tui.Ref[Pod]
	checked     tui.Ref[[]string]
	filter      tui.Ref[string]
	onlyFailing tui.Ref[bool]
	shown       tui.Ref[int]
	where       func(Pod) bool

	ctx    *tui.Context
	table  *widgets.Table[Pod]
	search tui.Element
}

// Setup is called by the app.
func (p *Pods) Setup(ctx *tui.Context) {
	p.ctx = ctx
	p.where = func(pod Pod) bool { return pod.failing() || !p.onlyFailing.Get() }
	random := rand.New(rand.NewPCG(1, 1))
	p.pods.Set(madeUpPods(p.Count, random))
	ctx.Every(25*time.Millisecond, func() { p.changeOne(random) })
}

func madeUpPods(count int, random *rand.Rand) []Pod {
	pods := make([]Pod, count)
	for i := range pods {
		region := []string{"São Paulo", "Zürich", "東京"}[i%3]
		pods[i] = Pod{fmt.Sprint("web-", i), "Running", region, "shop", random.IntN(1000)}
		if i%7 == 6 {
			pods[i].Status = "CrashLoopBackOff"
		}
	}
	return pods
}

// changeOne stands in for news from a cluster.
func (p *Pods) changeOne(random *rand.Rand) {
	if count := p.pods.Len(); count > 0 {
		i := random.IntN(count)
		pod := p.pods.At(i)
		pod.CPU = random.IntN(1020)
		p.pods.SetAt(i, pod)
	}
}

func (p *Pods) setOwner(edit widgets.CellEdit[Pod]) {
	edit.Item.Owner = edit.Text
	p.pods.SetAt(edit.Index, edit.Item)
}

// remove deletes the checked pods or, with none, the selected one.
func (p *Pods) remove() {
	doomed := map[string]bool{p.current.Get().Name: len(p.checked.Get()) == 0}
	for _, name := range p.checked.Get() {
		doomed[name] = true
	}
	var pods []Pod
	for _, pod := range p.pods.All() {
		pods = append(pods, pod)
	}
	p.pods.Set(slices.DeleteFunc(pods, func(pod Pod) bool { return doomed[pod.Name] }))
	p.checked.Set(nil)
}
