// Package wire is what "blocktui dev" and the app that it runs say to each other.
// They talk over two pipes that the app inherits, so nothing else can join in, and
// each learns at once when the other has gone.
package wire

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
)

// Order goes to the app. One of its fields is set.
type Order struct {
	Template *Edit   `json:",omitempty"`
	Sheet    *Edit   `json:",omitempty"`
	Show     *Notice `json:",omitempty"`
	Stop     bool    `json:",omitempty"`
}

// Edit is a file that has been saved.
type Edit struct {
	Path        string // absolute
	Name        string // as errors show it
	Text, Built []byte // now, and when the app was built
	Embedded    bool
}

// Notice is all that shows over the app.
type Notice struct{ Problem, Status string }

// Report comes from the app. One of its fields is set.
type Report struct {
	Outcome *Outcome `json:",omitempty"`
	Began   *Began   `json:",omitempty"`
	Ended   *Ended   `json:",omitempty"`
}

// Outcome answers an edit. Another follows if a fault in it shows only later.
type Outcome struct {
	Path    string
	Problem string // empty if the edit was served
	Rebuild bool   // only a new build can serve it
}

// Began says that an app has taken a terminal.
type Began struct {
	FullScreen bool
	Sheets     []string // the names of its stylesheets, as absolute paths
}

// Ended says that an app has given its terminal back.
type Ended struct {
	Failure string // empty if its user ended it
}

// The variables that tell a child where its pipes and its scratch folder are.
const (
	pipesVariable  = "BLOCKTUI_DEV_PIPES"
	folderVariable = "BLOCKTUI_DEV_FOLDER"
)

// CrashFile is where, in the scratch folder, the Go runtime reports the app's crash.
const CrashFile = "crash"

// End is one side's hold on the pipes.
type End struct {
	In, Out *os.File
	Folder  string // the scratch folder
}

// Start starts cmd with a pair of pipes, and returns the parent's end.
func Start(cmd *exec.Cmd, folder string) (*End, error) {
	childIn, out, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	in, childOut, err := os.Pipe()
	if err != nil {
		return nil, errors.Join(err, childIn.Close(), out.Close())
	}
	defer (&End{In: childIn, Out: childOut}).Close()
	end := &End{in, out, folder}
	first, second, err := handDown(cmd, childIn, childOut)
	if err == nil {
		cmd.Env = append(cmd.Environ(), fmt.Sprintf("%s=%d,%d", pipesVariable, first, second), folderVariable+"="+folder)
		err = cmd.Start()
	}
	if err != nil {
		end.Close()
		return nil, err
	}
	return end, nil
}

// Inherit returns the child's end, or nil if this process was not given one. Its own children get none.
func Inherit() *End {
	var in, out uintptr
	if _, err := fmt.Sscanf(os.Getenv(pipesVariable), "%d,%d", &in, &out); err != nil {
		return nil
	}
	end := &End{adopt(in), adopt(out), os.Getenv(folderVariable)}
	_, _ = os.Unsetenv(pipesVariable), os.Unsetenv(folderVariable) // they are known to be set
	return end
}

// Close lets go of both pipes.
func (e *End) Close() { _, _ = e.In.Close(), e.Out.Close() }
