package goroutine

import "testing"

func TestBothWaysAgreeAndTellGoroutinesApart(t *testing.T) {
	here := ID()
	there := make(chan int64)
	go func() { there <- ID() }()
	if other := <-there; here == 0 || other == 0 || other == here {
		t.Errorf("two goroutines are %d and %d", here, other)
	}
	defer UseSlowWay()()
	if got := ID(); got != here {
		t.Errorf("the slow way gives %d, and the fast way %d", got, here)
	}
}

func TestAWayThatIsRightOnlyOnceIsRefused(t *testing.T) {
	here := fromStack()
	if agreesWithStack(func() int64 { return here }) {
		t.Error("a constant passed the check")
	}
	if !agreesWithStack(fromStack) {
		t.Error("the stack's own number failed the check")
	}
}
