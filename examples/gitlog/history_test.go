package main

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func fakeGit(_ context.Context, args ...string) (string, error) {
	if args[0] == "log" {
		return "c3 Mend the bell\nb2 Add a bell\na1 Start\n", nil
	}
	if hash := args[len(args)-2]; hash != "a1" {
		return "commit " + hash + "\n@@ -1 +1 @@\n-old\n+new\n", nil
	}
	return "", errors.New("bad object a1")
}

func TestTheDiffFollowsTheSelection(t *testing.T) {
	app := tuitest.Start(t, &History{Git: fakeGit}, 50, 6)
	app.Wait()
	app.Expect(
		"│ Search",
		"c3 Mend the bell    │commit c3",
		"b2 Add a bell       │@@ -1 +1 @@",
		"a1 Start            │1   -old",
		"                    │  1 +new",
		"y Copy the hash  / Search  q Quit  s Side by side",
	)
	app.Press("s")
	if !app.Contains("1 -old        │1 +new") {
		t.Errorf("side by side:\n%s", app)
	}

	app.Type("/ADD\ny")
	app.Wait()
	if !app.Contains("commit b2") || app.Contains("Mend") || app.Clipboard() != "b2" {
		t.Errorf("copied %q after a search:\n%s", app.Clipboard(), app)
	}

	app.Type("/x")
	if !app.Contains("No commits") || app.Contains("commit b2") {
		t.Errorf("with no match:\n%s", app)
	}
}

func TestAFailedDiffLeavesTheAppRunning(t *testing.T) {
	app := tuitest.Start(t, &History{Git: fakeGit}, 44, 5)
	app.Wait()
	app.Press("end")
	app.WaitFor("bad object a1")
	app.Press("up")
	app.WaitFor("commit b2")
}

func TestMovingOnCancelsASlowDiff(t *testing.T) {
	slow := func(ctx context.Context, args ...string) (string, error) {
		if args[len(args)-2] == "c3" {
			<-ctx.Done()
			return "too late", ctx.Err()
		}
		return fakeGit(ctx, args...)
	}
	app := tuitest.Start(t, &History{Git: slow}, 44, 5)
	app.WaitFor("Add a bell")
	app.Press("down")
	app.Wait()
	if !app.Contains("commit b2") {
		t.Errorf("the screen is:\n%s", app)
	}
}

func TestAFailedLogEndsTheApp(t *testing.T) {
	broken := func(context.Context, ...string) (string, error) { return "", errors.New("not a git repository") }
	_, err := tui.RenderString(&History{Git: broken}, 44)
	if err == nil || !strings.Contains(err.Error(), "not a git repository") {
		t.Errorf("got %v", err)
	}
}
