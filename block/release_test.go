package block

import (
	"testing"

	"github.com/blocktui/blocktui/vnode"
)

func TestStoppedWatchersLeaveNothingBehind(t *testing.T) {
	i := NewRenderer[*int](nil, Config{}).newInstance(nil, Func(func() vnode.View { return nil }), unscoped, nil)
	for range 1000 {
		Watch(i, func() int { return 0 }, func(_, _ int) {})()
	}
	Watch(i, func() int { return 0 }, func(_, _ int) {})
	if kept := len(i.hooks) + len(i.watchers); kept != 1 {
		t.Errorf("the instance keeps %d watchers, want the 1 that runs", kept)
	}
}
